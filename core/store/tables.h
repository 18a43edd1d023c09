#pragma once

#include <filesystem>
#include <optional>

#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/store/sql.h"

// Private to core/store. The caller holds the transaction.
namespace floortrace::sql {

// Gives an empty database its tables.
void create_schema(SQLite::Database& database);
// Refuses what is no project, or is from a later release.
bool is_schema_current(SQLite::Database& database, const std::filesystem::path& file);
void migrate_schema(SQLite::Database& database);

// Footage paths are stored relative to `folder`.
void write_scene(SQLite::Database& database, const Scene& scene,
                 const std::filesystem::path& folder);
Scene read_scene(const SQLite::Database& database, const std::filesystem::path& folder);

void write_result(SQLite::Database& database, const Result& result, const std::string& inputs_key);
std::optional<Result> read_result(const SQLite::Database& database);

}  // namespace floortrace::sql
