#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/scene/detection.h"
#include "core/store/embedding_spool.h"
#include "core/store/packing.h"

namespace SQLite {
class Database;
}

namespace floortrace {

// What stages have computed, kept in the project under a digest of all that went into it. An entry
// that is damaged counts as missing. Throws FileError.
class Cache {
 public:
  // Entries that are stored together or not at all.
  class Batch {
   public:
    template <typename Value>
    void put(const std::string& key, const Value& value) {
      entries_.emplace_back(key, pack(value));
    }
    // `source` stands for the footage and the model.
    void put_embedding(const std::string& source, const Detection& detection) {
      embedded_.emplace_back(source, detection);
    }

   private:
    friend class Cache;
    std::vector<std::pair<std::string, std::string>> entries_;
    std::vector<std::pair<std::string, Detection>> embedded_;
  };

  Cache(SQLite::Database& database, std::filesystem::path file)
      : database_(&database), file_(std::move(file)) {}

  template <typename Value>
  std::optional<Value> find(const std::string& key) const {
    return unpacked<Value>(find_bytes(key));
  }

  // By the detection's frame and box; null if there is none.
  EmbeddingHandle find_embedding(const std::string& source, const Detection& detection) const;

  std::vector<std::string> keys() const;

  // In the project's folder, since the system's temporary one may be too small.
  EmbeddingSpool new_spool() const;

  // Every entry of another project's, such as a shard's.
  void take_all(const Cache& other);

  void store(const Batch& batch);

  template <typename Value>
  void store(const std::string& key, const Value& value) {
    Batch batch;
    batch.put(key, value);
    store(batch);
  }

 private:
  template <typename Value>
  static std::optional<Value> unpacked(const std::string& bytes) {
    if (bytes.empty()) return std::nullopt;
    try {
      return unpack<Value>(bytes);
    } catch (const DamagedData&) {
      return std::nullopt;
    }
  }

  std::string find_bytes(const std::string& key) const;

  SQLite::Database* database_;
  std::filesystem::path file_;
};

}  // namespace floortrace
