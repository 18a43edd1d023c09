#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "core/base/monitor.h"
#include "core/store/sql.h"

// Private to core/store.
namespace floortrace::sql {

// Given embeddings are read later than the rest of a scene, and keep this open.
struct Connection {
  std::shared_ptr<SQLite::Database> database;
  std::filesystem::path file;
};

// Any thread may use it. Where the file may not be written, it is opened for reading.
std::shared_ptr<SQLite::Database> open_database(const std::filesystem::path& file);
std::shared_ptr<SQLite::Database> open_in_memory();

// Footage paths are stored relative to it.
std::filesystem::path folder_of(const std::filesystem::path& file);

// Long statements then throw Cancelled when the monitor, which must outlive them, asks to stop.
void stop_on_request(const SQLite::Database& database, const Monitor& monitor);

// `fill` gets an empty database, in a transaction. It then replaces `file`, whole or not at all.
void write_whole(const std::filesystem::path& file,
                 const std::function<void(const std::shared_ptr<SQLite::Database>&)>& fill);

}  // namespace floortrace::sql
