#pragma once

#include <filesystem>
#include <optional>

#include "core/scene/numbering.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/store/checksums.h"
#include "core/store/connection.h"
#include "core/store/project.h"

// Private to core/store. The caller holds the transaction.
namespace floortrace::sql {

constexpr int kFormatVersion = 9;
constexpr int kFirstVersionWithChecksums = 8;

// Gives an empty database its tables.
void create_schema(SQLite::Database& database, int version = kFormatVersion);
// Refuses what is no project, or is from a later release.
int format_version_of(SQLite::Database& database, const std::filesystem::path& file);
// Early builds of some versions wrote fewer columns, which migrating adds.
bool may_lack_column(int version, std::string_view table, std::string_view name);
void migrate_schema(const Connection& connection);
// Drops the options that releases up to 18af99c had, and today's has not.
Settings without_retired_options(Settings settings);
// The part of the step to version 9 that SQL cannot do. `version` is the one that the project had.
void convert_to_version_9(const Connection& connection, int version);

// The last part of that step, which reads the project as today's.
void keep_outcome_of_corrections(const Connection& connection);

// A camera's parts, its frames' times and what was given with it.
void write_recording(const SQLite::Database& database, const Camera& camera,
                     const std::filesystem::path& folder);
// Null for a camera that has none.
std::shared_ptr<const Footage> read_footage(const SQLite::Database& database, CameraId camera,
                                            const std::filesystem::path& folder);

// Adds them to those that are stored.
void write_corrections(const SQLite::Database& database,
                       const std::vector<Correction>& corrections);

// Footage paths are stored relative to `folder`.
void write_scene(SQLite::Database& database, const Scene& scene,
                 const std::filesystem::path& folder);
Scene read_scene(const Connection& connection);
// Ignores the rows' checksums, and leaves out what cannot be read, naming it to `on_loss`.
using OnLoss = std::function<void(const std::string& what)>;
Scene read_damaged_scene(const Connection& connection, const OnLoss& on_loss);

void write_settings(SQLite::Database& database, const Settings& settings);
Settings read_settings(const Connection& connection);

// Returns which of the given detections have one. A removed camera's stay until the project is
// compacted, since undoing the removal needs them.
std::vector<bool> write_given_embeddings(const SQLite::Database& database, const Camera& camera);
// How many rows of `given_embeddings` they take.
int count_embedding_blocks(const Given& given);
// Its embeddings are left in the project until they are needed.
Given read_given(const Connection& connection, CameraId camera);

void delete_result(SQLite::Database& database);
void write_result(SQLite::Database& database, const Result& result, const std::string& inputs_key);
std::optional<Result> read_result(const SQLite::Database& database);
std::optional<Numbering> read_numbering(const SQLite::Database& database);

}  // namespace floortrace::sql
