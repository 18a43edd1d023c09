#include "core/scene/embedding.h"

#include <cmath>
#include <numeric>

namespace floortrace {
namespace {

class HeldEmbedding : public KeptEmbedding {
 public:
  explicit HeldEmbedding(Embedding values) : values_(std::move(values)) {}
  Embedding values() const override { return values_; }

 private:
  Embedding values_;
};

class RefinedEmbedding : public KeptEmbedding {
 public:
  RefinedEmbedding(EmbeddingHandle raw, Embedding look)
      : raw_(std::move(raw)), look_(std::move(look)) {}
  Embedding values() const override { return raw_->values(); }
  Embedding look() const override { return look_; }

 private:
  EmbeddingHandle raw_;
  Embedding look_;
};

}  // namespace

Embedding unit_vector(std::vector<float> values) {
  double sum = 0;
  for (const double value : values) sum += value * value;
  if (sum == 0 || !std::isfinite(sum)) return {};
  const double length = std::sqrt(sum);
  for (float& value : values) value = static_cast<float>(value / length);
  return values;
}

double cosine_distance(const Embedding& a, const Embedding& b) {
  if (a.size() != b.size()) return 1;
  return 1 - std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0F);
}

EmbeddingHandle hold_embedding(Embedding values) {
  return values.empty() ? nullptr : std::make_shared<const HeldEmbedding>(std::move(values));
}

EmbeddingHandle make_embedding(std::vector<float> values) {
  return hold_embedding(unit_vector(std::move(values)));
}

EmbeddingHandle refine_embedding(EmbeddingHandle raw, Embedding look) {
  if (look.empty()) return raw;
  return std::make_shared<const RefinedEmbedding>(std::move(raw), std::move(look));
}

}  // namespace floortrace
