#include "core/store/embedding_spool.h"

#include <optional>

#include "core/base/error.h"
#include "core/base/open_file.h"

namespace floortrace {

class EmbeddingSpool::Rows : public EmbeddingRows {
 public:
  explicit Rows(std::filesystem::path folder) : folder_(std::move(folder)) {}

  EmbeddingHandle add(Embedding values) {
    if (width_ == 0) width_ = values.size();
    if (values.size() != width_) return hold_embedding(std::move(values));
    unwritten_.insert(unwritten_.end(), values.begin(), values.end());
    if (has_room_ && unwritten_.size() >= kWrittenAtOnce) write_out();
    return handle(count_++);
  }

 private:
  static constexpr std::size_t kWrittenAtOnce = 1U << 17U;  // Values.

  void write_out() {
    try {
      if (!file_) file_.emplace(OpenFile::Nameless(), folder_);
      file_->append(std::as_bytes(std::span(unwritten_)));
      unwritten_.clear();
    } catch (const FileError&) {
      has_room_ = false;
    }
  }

  Embedding read(std::size_t row) const override {
    const std::size_t first = row * width_;
    const std::size_t written = file_ ? file_->size() / sizeof(float) : 0;
    if (!file_ || first >= written) {
      const std::span held = std::span(unwritten_).subspan(first - written, width_);
      return {held.begin(), held.end()};
    }
    Embedding values(width_);
    file_->read(first * sizeof(float), std::as_writable_bytes(std::span(values)));
    return values;
  }

  std::filesystem::path folder_;
  std::optional<OpenFile> file_;
  bool has_room_ = true;
  std::size_t width_ = 0;
  std::size_t count_ = 0;
  std::vector<float> unwritten_;  // The rows that follow those of the file.
};

EmbeddingSpool::EmbeddingSpool(const std::filesystem::path& folder)
    : rows_(std::make_shared<Rows>(folder)) {}

EmbeddingHandle EmbeddingSpool::take(const EmbeddingHandle& embedding) {
  return embedding ? rows_->add(embedding->values()) : nullptr;
}

void EmbeddingSpool::take(std::span<Detection> detections) {
  for (Detection& detection : detections) detection.embedding = take(detection.embedding);
}

}  // namespace floortrace
