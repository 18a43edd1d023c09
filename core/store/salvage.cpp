#include "core/store/salvage.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/store/given_embeddings.h"
#include "core/store/readable_rows.h"
#include "core/store/suspects.h"

namespace floortrace::sql {
namespace {

// Their last column is packed, and nothing else in them needs a checksum.
constexpr std::array<std::string_view, 4> kPackedTables{"networks", "given_embeddings", "cache",
                                                        "embeddings"};

std::vector<std::string> tables_in(const SQLite::Database& database) {
  std::vector<std::string> names;
  for (Query row(database, "SELECT name FROM sqlite_master WHERE type = 'table'"); row.next();)
    names.push_back(row.take<std::string>());
  return names;
}

struct ColumnDefinition {
  std::string name;
  std::string type;  // It decides how a value is read.

  bool operator==(const ColumnDefinition&) const = default;
};

std::vector<ColumnDefinition> columns_of(const SQLite::Database& database,
                                         const std::string& table) {
  std::vector<ColumnDefinition> columns;
  Query row(database, "SELECT name, type || pk FROM pragma_table_info(?)");
  for (row.with(table); row.next();)
    columns.push_back({row.take<std::string>(), row.take<std::string>()});
  return columns;
}

bool is_last_column_sound(SQLite::Statement& row) {
  const SQLite::Column column = row.getColumn(row.getColumnCount() - 1);
  const auto* bytes = static_cast<const char*>(column.getBlob());
  return passes_checksum({bytes, static_cast<std::size_t>(column.getBytes())});
}

void bind_column(SQLite::Statement& insert, int place, const SQLite::Column& column) {
  if (column.isNull()) {
    insert.bind(place);
  } else if (column.isInteger()) {
    insert.bind(place, column.getInt64());
  } else if (column.isFloat()) {
    insert.bind(place, column.getDouble());
  } else if (column.isText()) {
    insert.bind(place, column.getString());
  } else {
    // SQLite gives an empty blob as a null pointer, and would take that back as NULL.
    const void* bytes = column.getBlob();
    insert.bindNoCopy(place, bytes == nullptr ? "" : bytes, column.getBytes());
  }
}

}  // namespace

Salvage::Salvage(const std::filesystem::path& original, std::shared_ptr<SQLite::Database> copy,
                 Caches caches, const Monitor& monitor)
    : original_{nullptr, original}, copy_(std::move(copy)), monitor_(monitor) {
  const std::shared_ptr<SQLite::Database> database = open_database(original);
  original_.database = database;
  std::optional<SQLite::Transaction> snapshot;
  guarded(original, [&] {
    // With a writable schema, SQLite reads what is left of a truncated file instead of refusing it.
    database->exec("PRAGMA writable_schema = ON; PRAGMA query_only = ON");
    snapshot.emplace(*database);
    report_.format_version = format_version_of(*database, original);
  });
  create_schema(*copy_, report_.format_version);
  for (const std::string& table : tables_in(*copy_)) {
    if (std::ranges::count(kPackedTables, table) == 0) copy_table(table);
  }
  snapshot.reset();
  copy_packed_tables(caches);
  migrate_schema({copy_, original_.file});
  verify_result();
}

std::vector<std::string> Salvage::columns_to_fill(const std::string& table) {
  std::vector<ColumnDefinition> found;
  try {
    found = columns_of(*original_.database, table);
  } catch (const SQLite::Exception& error) {
    if (!is_damage(error)) throw_explained(original_.file, error);
  }
  const std::vector<ColumnDefinition> all = columns_of(*copy_, table);
  std::vector<ColumnDefinition> expected = all;
  std::erase_if(expected, [&](const ColumnDefinition& column) {
    return std::ranges::count(found, column) == 0 &&
           may_lack_column(report_.format_version, table, column.name);
  });
  const bool is_as_made = std::ranges::is_permutation(found, expected);
  if (!is_as_made && report_.structure.empty())
    report_.structure.push_back(worded("its tables are not those of its format version"));
  // Where the definition is damaged, the values are still in their usual order.
  std::vector<std::string> names;
  std::ranges::transform(is_as_made ? found : all, std::back_inserter(names),
                         &ColumnDefinition::name);
  return names;
}

void Salvage::copy_table(const std::string& table, const RowTest& wants) {
  const std::vector<std::string> names = columns_to_fill(table);
  const int columns = static_cast<int>(names.size());
  SQLite::Statement insert(
      *copy_, fmt::format("INSERT OR IGNORE INTO {} ({}) VALUES ({})", table,
                          fmt::join(names, ", "), fmt::join(std::vector(columns, '?'), ", ")));
  bool is_whole = true;
  const auto copy_row = [&](SQLite::Statement& row) {
    if (row.getColumnCount() != columns + 1) {
      is_whole = false;
    } else if (!wants || wants(row)) {
      insert.tryReset();
      for (int i = 1; i <= columns; ++i) bind_column(insert, i, row.getColumn(i));
      is_whole = insert.exec() == 1 && is_whole;
    }
  };
  if (!for_each_readable_row(original_, table, copy_row, monitor_) || !is_whole)
    broken_tables_.insert(table);
}

void Salvage::copy_packed_tables(Caches caches) {
  const auto copy_sound_rows = [&](const std::string& table, bool copies,
                                   const std::function<void(SQLite::Statement&)>& if_sound = {}) {
    copy_table(table, [&](SQLite::Statement& row) {
      const bool is_sound = is_last_column_sound(row);
      if (!is_sound) broken_tables_.insert(table);
      if (is_sound && if_sound) if_sound(row);
      return is_sound && copies;
    });
    return !broken_tables_.contains(table);
  };
  if (!copy_sound_rows("networks", true))
    report_.networks.push_back(worded("what was learned on the site is lost, in part or whole"));

  const bool copies = caches == Caches::copy;
  const auto note_block = [this](SQLite::Statement& row) {
    sound_blocks_.emplace(row.getColumn(1).getInt(), row.getColumn(2).getString(),
                          row.getColumn(3).getInt());
  };
  if (copy_->tableExists("given_embeddings"))
    copy_sound_rows("given_embeddings", copies, note_block);
  const bool is_cache_sound = copy_sound_rows("cache", copies);
  if (!copy_sound_rows("embeddings", copies) || !is_cache_sound)
    report_.caches.push_back(worded("some entries are lost; a run makes again those it needs"));
}

void Salvage::verify_result() {
  bool is_sound = std::ranges::none_of(kResultTables, [this](const CheckedTable& table) {
    return broken_tables_.contains(table.name);
  });
  try {
    report_.has_result = is_sound && read_result(*copy_);
  } catch (const DamagedData&) {
    is_sound = false;
  }
  if (is_sound) return;
  delete_result(*copy_);
  report_.result.push_back(worded("it is lost; a run makes it again"));
}

void Salvage::check_structure() {
  const std::shared_ptr<SQLite::Database> database = open_database(original_.file);
  stop_on_request(*database, monitor_);
  try {
    if (database->execAndGet("PRAGMA integrity_check(1)").getString() == "ok") return;
  } catch (const SQLite::Exception& error) {
    if (!is_damage(error)) throw_explained(original_.file, error);
  }
  report_.structure.push_back(worded("some of its pages are broken or missing"));
}

void Salvage::note_own_fault(std::string fault) {
  if (std::ranges::count(report_.own_work, fault) == 0)
    report_.own_work.push_back(std::move(fault));
}

void Salvage::verify_own_tables(std::span<const CheckedTable> tables) {
  for (const CheckedTable& table : tables) {
    const Mismatch mismatch = mismatch_of(*copy_, table);
    for (std::string& fault : describe(*copy_, table.name, mismatch))
      note_own_fault(std::move(fault));
    // Without checksums, nothing says how many rows a broken page held.
    const bool is_counted =
        report_.format_version >= kFirstVersionWithChecksums && !mismatch.is_all_suspect;
    if (!is_counted && broken_tables_.contains(table.name))
      note_own_fault(worded("lost, in part or whole: {}", contents_of(table.name)));
  }
}

Salvage::OwnWork Salvage::read_own_work() {
  verify_own_tables(kSceneTables);
  verify_own_tables(kSettingsTables);
  for (const std::int64_t rowid : mismatch_of(*copy_, kSettingsTables[0]).changed_rowids)
    Query(*copy_, "DELETE FROM settings WHERE rowid = ?").run(rowid);
  write_checksums(*copy_, kSettingsTables);

  OwnWork work{read_damaged_scene(
                   {copy_, original_.file},
                   [this](const std::string& what) { note_own_fault(worded("lost: {}", what)); }),
               read_settings({copy_, original_.file})};
  for (Camera& camera : work.scene.cameras) secure_embeddings(camera);
  if (report_.given_embeddings.empty() && broken_tables_.contains("given_embeddings"))
    report_.given_embeddings.push_back(worded("only some that no camera uses are lost"));
  return work;
}

void Salvage::secure_embeddings(Camera& camera) {
  bool has_all = true;
  for (int block = count_embedding_blocks(*camera.given) - 1; block >= 0 && has_all; --block)
    has_all = sound_blocks_.contains({number_of(camera.id), camera.given->fingerprint, block});
  if (has_all) return;
  // They may still be in memory, or in the camera's det.npy.
  Query(*copy_, "DELETE FROM given_embeddings WHERE camera = ?").run(camera.id);
  if (std::optional<std::string> loss = drop_unreadable_embeddings(camera, true, monitor_))
    report_.given_embeddings.push_back(std::move(*loss));
}

}  // namespace floortrace::sql
