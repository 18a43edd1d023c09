#pragma once

#include <filesystem>
#include <optional>

#include "core/scene/numbering.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/store/sql.h"

// Private to core/store. The caller holds the transaction.
namespace floortrace::sql {

// What is read later than the rest keeps this open.
struct Connection {
  std::shared_ptr<const SQLite::Database> database;
  std::filesystem::path file;
};

// Gives an empty database its tables.
void create_schema(SQLite::Database& database);
// Refuses what is no project, or is from a later release.
bool is_schema_current(SQLite::Database& database, const std::filesystem::path& file);
void migrate_schema(SQLite::Database& database);

// A camera's parts, its frames' times and what was given with it.
void write_recording(const SQLite::Database& database, const Camera& camera,
                     const std::filesystem::path& folder);
// Null for a camera that has none.
std::shared_ptr<const Footage> read_footage(const SQLite::Database& database, CameraId camera,
                                            const std::filesystem::path& folder);

// Footage paths are stored relative to `folder`.
void write_scene(SQLite::Database& database, const Scene& scene,
                 const std::filesystem::path& folder);
Scene read_scene(const Connection& connection, const std::filesystem::path& folder);

// Returns which of the given detections have one. Those of a camera that is removed stay, as its
// caches do: undoing the removal needs them.
std::vector<bool> write_given_embeddings(const SQLite::Database& database, const Camera& camera);
// Its embeddings are left in the project until they are needed.
Given read_given(const Connection& connection, CameraId camera);

void write_result(SQLite::Database& database, const Result& result, const std::string& inputs_key);
std::optional<Result> read_result(const SQLite::Database& database);
std::optional<Numbering> read_numbering(const SQLite::Database& database);

}  // namespace floortrace::sql
