#pragma once

#include <deque>
#include <memory>
#include <vector>

namespace floortrace {

// How somebody looks, as a vector of length 1.
using Embedding = std::vector<float>;

// Scaled to length 1. Empty for a vector of zeros, which says nothing about anybody.
Embedding unit_vector(std::vector<float> values);

// 0 for the same direction, 1 for unrelated ones and for those of different sizes.
double cosine_distance(const Embedding& a, const Embedding& b);

// An embedding that is held in memory or in a file, since a long recording's embeddings are many
// times as large as its result. Any thread may read it. Throws FileError.
class KeptEmbedding {
 public:
  virtual ~KeptEmbedding() = default;

  virtual Embedding values() const = 0;
  // The vector that the rules compare. The appearance head may have refined it.
  virtual Embedding look() const { return values(); }
};

using EmbeddingHandle = std::shared_ptr<const KeptEmbedding>;

// Holds the values in memory, unchanged. Null if there are none.
EmbeddingHandle hold_embedding(Embedding values);
// Holds the values in memory, scaled to length 1.
EmbeddingHandle make_embedding(std::vector<float> values);
// A handle whose `values()` are those of `raw`, and whose `look()` is `look`.
EmbeddingHandle refine_embedding(EmbeddingHandle raw, Embedding look);

// Embeddings in a file, by row. It must be owned by a shared_ptr, and lives as long as any of its
// handles.
class EmbeddingRows : public std::enable_shared_from_this<EmbeddingRows> {
 public:
  virtual ~EmbeddingRows() = default;

  EmbeddingHandle handle(std::size_t row) {
    return {shared_from_this(), &rows_.emplace_back(*this, row)};
  }

 private:
  class Row : public KeptEmbedding {
   public:
    Row(const EmbeddingRows& rows, std::size_t row) : rows_(rows), row_(row) {}
    Embedding values() const override { return rows_.read(row_); }

   private:
    const EmbeddingRows& rows_;
    std::size_t row_;
  };

  virtual Embedding read(std::size_t row) const = 0;

  std::deque<Row> rows_;
};

}  // namespace floortrace
