#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <sqlite3.h>

#include "core/store/tables.h"

namespace floortrace::sql {
namespace {

constexpr int kApplicationId = 0x466C5472;  // "FlTr"

// Step n takes a project from format version n to n + 1. A released step never changes. One that
// alters a table with checksums must do so within `carrying_checksums`.
constexpr std::array kMigrations{R"sql(
  -- What the user has told us.
  CREATE TABLE scene (last_camera_id INTEGER NOT NULL);
  CREATE TABLE cameras (
    id INTEGER PRIMARY KEY, place INTEGER NOT NULL, name TEXT NOT NULL,
    width INTEGER NOT NULL, height INTEGER NOT NULL, moving INTEGER NOT NULL,
    rate_hz REAL NOT NULL, frame_count INTEGER NOT NULL, offset_s REAL NOT NULL,
    pairs_width INTEGER NOT NULL, pairs_height INTEGER NOT NULL,
    outlines BLOB NOT NULL, masks BLOB NOT NULL, footage_path TEXT, footage_full_path TEXT);
  CREATE TABLE recordings (
    camera INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL,
    uneven_times BLOB NOT NULL, given BLOB NOT NULL, footage_index BLOB);
  CREATE TABLE pairs (
    camera INTEGER NOT NULL, image_x REAL NOT NULL, image_y REAL NOT NULL,
    floor_x REAL NOT NULL, floor_y REAL NOT NULL, planes BLOB NOT NULL, enabled INTEGER NOT NULL);
  CREATE TABLE plan (
    name TEXT NOT NULL, width INTEGER NOT NULL, height INTEGER NOT NULL,
    floor_from_plan BLOB NOT NULL, has_scale INTEGER NOT NULL);
  CREATE TABLE plan_picture (picture BLOB NOT NULL);
  CREATE TABLE area (x REAL NOT NULL, y REAL NOT NULL);
  CREATE TABLE corrections (id INTEGER PRIMARY KEY, fact INTEGER NOT NULL);
  CREATE TABLE anchors (
    correction INTEGER NOT NULL, camera INTEGER NOT NULL, frame INTEGER NOT NULL,
    x REAL NOT NULL, y REAL NOT NULL, width REAL NOT NULL, height REAL NOT NULL);
  CREATE INDEX anchors_by_correction ON anchors (correction);
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);

  -- What has been learned on the site.
  CREATE TABLE networks (kind INTEGER PRIMARY KEY, weights BLOB NOT NULL);

  -- What the last finished run found.
  CREATE TABLE run (
    inputs_key TEXT NOT NULL, rate_hz REAL NOT NULL,
    gate_pairs INTEGER NOT NULL, gate_removed INTEGER NOT NULL);
  CREATE TABLE people (id INTEGER PRIMARY KEY, tracks BLOB NOT NULL, path BLOB NOT NULL);
  CREATE TABLE tracklets (
    id INTEGER PRIMARY KEY, camera INTEGER NOT NULL, person INTEGER,
    detections BLOB NOT NULL, doubts BLOB NOT NULL, purity BLOB NOT NULL);
  CREATE TABLE cuts (
    earlier INTEGER NOT NULL, later INTEGER NOT NULL, reason INTEGER NOT NULL,
    log_odds REAL NOT NULL, gap_s REAL NOT NULL, miss_m REAL, appearance_distance REAL);
  CREATE TABLE links (
    earlier INTEGER NOT NULL, later INTEGER NOT NULL, kind INTEGER NOT NULL,
    log_odds REAL NOT NULL, gap_s REAL NOT NULL, miss_m REAL, appearance_distance REAL);

  CREATE TABLE links_passed_over (
    earlier INTEGER NOT NULL, later INTEGER NOT NULL, kind INTEGER NOT NULL,
    log_odds REAL NOT NULL, gap_s REAL NOT NULL, miss_m REAL, appearance_distance REAL);

  -- What can be computed again.
  CREATE TABLE cache (key TEXT PRIMARY KEY, value BLOB NOT NULL);
  CREATE TABLE embeddings (
    source TEXT NOT NULL, frame INTEGER NOT NULL,
    x REAL NOT NULL, y REAL NOT NULL, width REAL NOT NULL, height REAL NOT NULL,
    vector BLOB NOT NULL, PRIMARY KEY (source, frame, x, y, width, height));
)sql",
                                 R"sql(
ALTER TABLE corrections ADD name TEXT NOT NULL DEFAULT '';
ALTER TABLE corrections ADD deed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE corrections ADD part_of INTEGER;
CREATE TABLE pins (
  number INTEGER NOT NULL, camera INTEGER NOT NULL, frame INTEGER NOT NULL,
  x REAL NOT NULL, y REAL NOT NULL, width REAL NOT NULL, height REAL NOT NULL);

-- What review needs of a run. An earlier run lacks it until the project is run again.
ALTER TABLE tracklets ADD feet BLOB;
ALTER TABLE tracklets ADD glimpses BLOB;
ALTER TABLE run ADD last_number INTEGER NOT NULL DEFAULT 0;
ALTER TABLE run ADD even_distance REAL NOT NULL DEFAULT 0;
ALTER TABLE run ADD look_slope REAL NOT NULL DEFAULT 0;
ALTER TABLE run ADD motions BLOB;
ALTER TABLE run ADD strides BLOB;
UPDATE run SET last_number = (SELECT IFNULL(MAX(id), 0) FROM people);
)sql",
                                 R"sql(
CREATE TABLE gauges (name TEXT NOT NULL, corners BLOB NOT NULL);
CREATE TABLE imported_tracks (camera INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL, tracks BLOB NOT NULL);
)sql",
                                 R"sql(
-- Null where the embeddings are still inside `given`.
ALTER TABLE recordings ADD embedded BLOB;
CREATE TABLE given_embeddings (
  camera INTEGER NOT NULL, fingerprint TEXT NOT NULL, block INTEGER NOT NULL,
  vectors BLOB NOT NULL, PRIMARY KEY (camera, fingerprint, block));
)sql",
                                 R"sql(
-- What the identity solver learned. A result without it is corrected by its links alone.
ALTER TABLE run ADD site_model BLOB;
ALTER TABLE run DROP even_distance;
ALTER TABLE run DROP look_slope;
ALTER TABLE cuts ADD correction INTEGER;
ALTER TABLE cuts ADD transit BLOB;
ALTER TABLE links ADD correction INTEGER;
ALTER TABLE links ADD transit BLOB;
ALTER TABLE links_passed_over ADD correction INTEGER;
ALTER TABLE links_passed_over ADD transit BLOB;
-- The links as re-connection left them.
CREATE TABLE joins AS SELECT * FROM links WHERE kind = 0;
)sql",
                                 R"sql(
-- Null where the one part is still in `footage_index`.
ALTER TABLE recordings ADD parts BLOB;
ALTER TABLE recordings ADD timing_key TEXT;
ALTER TABLE recordings ADD started_at BLOB;
CREATE TABLE part_paths (camera INTEGER NOT NULL, path TEXT NOT NULL, full_path TEXT NOT NULL);
INSERT INTO part_paths
  SELECT id, footage_path, footage_full_path FROM cameras WHERE footage_path NOT NULL;
ALTER TABLE cameras DROP footage_path;
ALTER TABLE cameras DROP footage_full_path;
ALTER TABLE cameras ADD warnings BLOB;
ALTER TABLE scene ADD warnings BLOB;
ALTER TABLE run ADD warnings BLOB;
ALTER TABLE pairs ADD tie INTEGER NOT NULL DEFAULT 0;
ALTER TABLE cameras ADD pairs_frame INTEGER NOT NULL DEFAULT 0;
ALTER TABLE cameras ADD pairs_origin INTEGER NOT NULL DEFAULT 0;
ALTER TABLE scene ADD epsg INTEGER NOT NULL DEFAULT 0;
-- The span that was tracked; null for no limit.
ALTER TABLE run ADD from_s REAL;
ALTER TABLE run ADD to_s REAL;
)sql",
                                 R"sql(
ALTER TABLE run ADD provenance BLOB;
ALTER TABLE gauges ADD dead_band_m REAL;
)sql",
                                 R"sql(
-- For each table that checksums.h lists, a checksum of each row.
CREATE TABLE checksums (name TEXT PRIMARY KEY, of_rows BLOB NOT NULL);
DROP INDEX anchors_by_correction;
ALTER TABLE tracklets RENAME glimpses TO look_samples;
)sql",
                                 R"sql(
ALTER TABLE cameras ADD as_read BLOB;
ALTER TABLE cameras ADD found_offset_s REAL NOT NULL DEFAULT 0;
ALTER TABLE cameras ADD pane BLOB;
ALTER TABLE scene ADD as_read BLOB;
ALTER TABLE run ADD off_floor BLOB;
ALTER TABLE run ADD projection_networks BLOB;
ALTER TABLE run ADD unexplained BLOB;
ALTER TABLE tracklets ADD assumed BLOB;
ALTER TABLE tracklets ADD is_on_bicycle INTEGER NOT NULL DEFAULT 0;
ALTER TABLE gauges ADD camera INTEGER;
ALTER TABLE gauges ADD pixels BLOB;
ALTER TABLE gauges ADD forward_name TEXT NOT NULL DEFAULT '';
ALTER TABLE gauges ADD back_name TEXT NOT NULL DEFAULT '';
ALTER TABLE gauges ADD verdicts BLOB;
ALTER TABLE gauges ADD tallies BLOB;
ALTER TABLE scene ADD landmarks BLOB;
ALTER TABLE scene ADD time_at_zero_s REAL;
ALTER TABLE scene ADD zone_min INTEGER;
CREATE TABLE receipts (receipt TEXT NOT NULL);
CREATE TABLE marks (
  camera INTEGER NOT NULL, frame INTEGER NOT NULL, is_complete INTEGER NOT NULL,
  people BLOB NOT NULL, unsure BLOB NOT NULL);
CREATE TABLE taught (camera INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL, detector BLOB NOT NULL);
)sql"};

static_assert(kMigrations.size() == kFormatVersion);

// Added to a step after builds had written its version, so a project may lack them.
struct LateColumn {
  int version;
  std::string_view table;
  std::string_view name;
  std::string_view type;
};
constexpr std::string_view kZeroByDefault = "INTEGER NOT NULL DEFAULT 0";
constexpr std::array<LateColumn, 7> kLateColumns{{{2, "run", "strides", "BLOB"},
                                                  {6, "pairs", "tie", kZeroByDefault},
                                                  {6, "cameras", "pairs_frame", kZeroByDefault},
                                                  {6, "cameras", "pairs_origin", kZeroByDefault},
                                                  {6, "scene", "epsg", kZeroByDefault},
                                                  {6, "run", "from_s", "REAL"},
                                                  {6, "run", "to_s", "REAL"}}};

void add_late_columns(SQLite::Database& database, int version) {
  for (const LateColumn& column : kLateColumns) {
    const bool is_there = Query(database, "SELECT 1 FROM pragma_table_info(?) WHERE name = ?")
                              .with(std::string(column.table), std::string(column.name))
                              .next();
    if (column.version <= version && !is_there)
      database.exec(
          fmt::format("ALTER TABLE {} ADD {} {}", column.table, column.name, column.type));
  }
}

void migrate(SQLite::Database& database, int from_version, int to_version) {
  for (int version = from_version; version < to_version; ++version)
    database.exec(kMigrations.at(version));
  database.exec(fmt::format("PRAGMA user_version = {}", to_version));
}

// Not for the result, which gets them from its next run: reading it here would let a damaged one
// keep the project from opening.
void add_checksums(const SQLite::Database& database) {
  write_checksums(database, kSceneTables);
  write_checksums(database, kSettingsTables);
}

}  // namespace

void create_schema(SQLite::Database& database, int version) {
  database.exec(fmt::format("PRAGMA application_id = {}", kApplicationId));
  migrate(database, 0, version);
}

int format_version_of(SQLite::Database& database, const std::filesystem::path& file) {
  if (database.execAndGet("PRAGMA application_id").getInt() != kApplicationId) {
    throw DamagedFile(file, worded("is not a Floortrace project"));
  }
  const int version = database.execAndGet("PRAGMA user_version").getInt();
  if (version < 1) throw DamagedFile(file, worded("is damaged: it has no format version"));
  if (version > kFormatVersion) {
    throw FileError(file, worded("was saved by a newer Floortrace: its format is version {}, "
                                 "and this one reads up to {}",
                                 version, kFormatVersion));
  }
  return version;
}

bool may_lack_column(int version, std::string_view table, std::string_view name) {
  return version < kFirstVersionWithChecksums &&
         std::ranges::any_of(kLateColumns, [&](const LateColumn& column) {
           return column.table == table && column.name == name;
         });
}

void migrate_schema(const Connection& connection) {
  SQLite::Database& database = *connection.database;
  const int version = database.execAndGet("PRAGMA user_version").getInt();
  if (version == kFormatVersion) return;
  add_late_columns(database, version);
  if (version < kFirstVersionWithChecksums) {
    migrate(database, version, kFirstVersionWithChecksums);
    add_checksums(database);
  }
  carrying_checksums(database, [&] {
    migrate(database, kFirstVersionWithChecksums, kFormatVersion);
    convert_to_version_9(connection, version);
  });
  write_checksums(database, std::array<CheckedTable, 2>{{{"marks"}, {"taught"}}});
  keep_outcome_of_corrections(connection);
}

void throw_explained(const std::filesystem::path& file, const SQLite::Exception& error) {
  switch (error.getErrorCode()) {
    case SQLITE_NOTADB:
      throw DamagedFile(file, worded("is not a Floortrace project"));
    case SQLITE_INTERRUPT:
      throw Cancelled();
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
      throw FileError(
          file, worded("is being written by another program; try again when that has finished"));
    case SQLITE_FULL:
      throw FileError(file, worded("cannot be written: the disk is full"));
    case SQLITE_TOOBIG:
      throw FileError(file, worded("cannot hold more than 1 GB of one camera's given detections"));
    case SQLITE_READONLY:
      throw FileError(file, worded("cannot be written: it or its folder is read-only"));
    case SQLITE_CANTOPEN:
    case SQLITE_IOERR:
      throw FileError(file, worded("cannot be read or written: {}", error.what()));
    default:
      throw DamagedFile(file, worded("is damaged or truncated: {}", error.what()));
  }
}

}  // namespace floortrace::sql
