#include <algorithm>
#include <mutex>

#include "core/store/tables.h"

namespace floortrace::sql {
namespace {

// Part of the format.
constexpr std::size_t kEmbeddingsABlock = 256;

// It reads a block at a time, so it is quick only in order. For any other order, copy them to an
// EmbeddingSpool first.
class StoredEmbeddings : public EmbeddingRows {
 public:
  StoredEmbeddings(Connection connection, CameraId camera, std::string fingerprint)
      : connection_(std::move(connection)), camera_(camera), fingerprint_(std::move(fingerprint)) {}

 private:
  Embedding read(std::size_t row) const override {
    const std::lock_guard lock(mutex_);
    return guarded(connection_.file, [&] {
      if (const auto wanted = static_cast<int>(row / kEmbeddingsABlock); wanted != number_) {
        Query found(
            *connection_.database,
            "SELECT vectors FROM given_embeddings WHERE (camera, fingerprint, block) = (?, ?, ?)");
        if (!found.with(camera_, fingerprint_, wanted).next()) throw DamagedData();
        block_ = found.take_packed<std::vector<Embedding>>();
        number_ = wanted;
      }
      if (row % kEmbeddingsABlock >= block_.size()) throw DamagedData();
      return block_[row % kEmbeddingsABlock];
    });
  }

  Connection connection_;
  CameraId camera_;
  std::string fingerprint_;
  mutable std::mutex mutex_;
  mutable int number_ = -1;  // Of the block that was read last.
  mutable std::vector<Embedding> block_;
};

}  // namespace

std::vector<bool> write_given_embeddings(const SQLite::Database& database, const Camera& camera) {
  const Given& given = *camera.given;
  Query(database, "DELETE FROM given_embeddings WHERE camera = ? AND fingerprint != ?")
      .run(camera.id, given.fingerprint);
  if (!given.detections) return {};
  std::vector<bool> is_embedded;
  std::vector<const KeptEmbedding*> all;
  for (const Detection& detection : *given.detections) {
    is_embedded.push_back(detection.embedding != nullptr);
    if (detection.embedding) all.push_back(detection.embedding.get());
  }
  if (Query(database, "SELECT 1 FROM given_embeddings WHERE camera = ?").with(camera.id).next())
    return is_embedded;
  Query insert(database, "INSERT INTO given_embeddings VALUES (?, ?, ?, ?)");
  std::vector<Embedding> block;
  for (std::size_t row = 0; row < all.size(); ++row) {
    block.push_back(all[row]->values());
    if (block.size() < kEmbeddingsABlock && row + 1 < all.size()) continue;
    insert.run(camera.id, given.fingerprint, static_cast<int>(row / kEmbeddingsABlock),
               blob(block));
    block.clear();
  }
  return is_embedded;
}

int count_embedding_blocks(const Given& given) {
  if (!given.detections) return 0;
  const std::size_t count = std::ranges::count_if(
      *given.detections, [](const Detection& each) { return each.embedding != nullptr; });
  return static_cast<int>((count + kEmbeddingsABlock - 1) / kEmbeddingsABlock);
}

Given read_given(const Connection& connection, CameraId camera) {
  Query row(*connection.database,
            "SELECT embedded IS NULL, given, embedded FROM recordings WHERE camera = ?");
  if (!row.with(camera).next()) throw DamagedData();
  if (row.take<bool>()) return row.take_packed<GivenBeforeVersion4>().given;
  auto given = row.take_packed<Given>();
  const auto is_embedded = row.take_packed<std::vector<bool>>();
  if (!given.detections) return given;
  if (is_embedded.size() != given.detections->size()) throw DamagedData();
  const auto stored = std::make_shared<StoredEmbeddings>(connection, camera, given.fingerprint);
  for (std::size_t i = 0, count = 0; i < is_embedded.size(); ++i) {
    if (is_embedded[i]) (*given.detections)[i].embedding = stored->handle(count++);
  }
  return given;
}

}  // namespace floortrace::sql
