#include "core/store/cache.h"

#include "core/base/files.h"
#include "core/store/sql.h"

namespace floortrace {

std::string Cache::find_bytes(const std::string& key) const {
  return sql::guarded(file_, [&] {
    sql::Query row(*database_, "SELECT value FROM cache WHERE key = ?");
    return row.with(key).next() ? row.take<std::string>() : "";
  });
}

EmbeddingHandle Cache::find_embedding(const std::string& source, const Detection& detection) const {
  std::optional<Embedding> found = unpacked<Embedding>(sql::guarded(file_, [&] {
    sql::Query row(*database_,
                   "SELECT vector FROM embeddings WHERE (source, frame, x, y, width, height) = (?, "
                   "?, ?, ?, ?, ?)");
    return row.with(source, detection.frame, detection.box).next() ? row.take<std::string>() : "";
  }));
  return found ? hold_embedding(std::move(*found)) : nullptr;
}

std::vector<std::string> Cache::keys() const {
  return sql::guarded(file_, [&] {
    std::vector<std::string> all;
    for (sql::Query row(*database_, "SELECT key FROM cache"); row.next();)
      all.push_back(row.take<std::string>());
    return all;
  });
}

EmbeddingSpool Cache::new_spool() const {
  return EmbeddingSpool(full_path(file_).parent_path());
}

void Cache::take_all(const Cache& other) {
  Batch batch;
  sql::guarded(other.file_, [&] {
    for (sql::Query row(*other.database_, "SELECT key, value FROM cache"); row.next();)
      batch.entries_.push_back({row.take<std::string>(), row.take<std::string>()});
    for (sql::Query row(*other.database_, "SELECT * FROM embeddings"); row.next();) {
      const auto source = row.take<std::string>();
      batch.put_embedding(source, {.frame = row.take<int>(),
                                   .box = row.take<Box>(),
                                   .embedding = hold_embedding(row.take_packed<Embedding>())});
    }
  });
  store(batch);
}

void Cache::store(const Batch& batch) {
  if (batch.entries_.empty() && batch.embedded_.empty()) return;
  sql::transact(file_, *database_, [&] {
    sql::Query insert(*database_, "REPLACE INTO cache VALUES (?, ?)");
    for (const auto& [key, bytes] : batch.entries_) insert.run(key, sql::Blob{bytes});
    sql::Query insert_embedding(*database_, "REPLACE INTO embeddings VALUES (?, ?, ?, ?, ?, ?, ?)");
    for (const auto& [source, detection] : batch.embedded_) {
      if (detection.embedding)
        insert_embedding.run(source, detection.frame, detection.box,
                             sql::blob(detection.embedding->values()));
    }
  });
}

}  // namespace floortrace
