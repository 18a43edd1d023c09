#include "core/store/checksums.h"

#include <algorithm>
#include <bit>
#include <map>

#include <fmt/format.h>
#include <xxhash.h>

namespace floortrace::sql {
namespace {

struct RowChecksums {
  std::vector<std::int64_t> rowids;
  std::vector<std::uint64_t> values;
};

// Least significant byte first, so that it is the same on every machine.
std::uint64_t hash_of_number(std::uint64_t number, std::uint64_t seed) {
  std::array<unsigned char, sizeof number> bytes{};
  for (std::size_t i = 0; i < bytes.size(); ++i)
    bytes.at(i) = static_cast<unsigned char>(number >> (8 * i));
  return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

std::uint64_t hash_of(const SQLite::Column& column, std::uint64_t seed) {
  seed += column.getType();
  if (column.isInteger()) return hash_of_number(column.getInt64(), seed);
  if (column.isFloat())
    return hash_of_number(std::bit_cast<std::uint64_t>(column.getDouble()), seed);
  const void* bytes = column.getBlob();
  return XXH3_64bits_withSeed(bytes, column.getBytes(), seed);
}

RowChecksums checksums_of_rows(const SQLite::Database& database, const CheckedTable& table) {
  RowChecksums rows;
  // An earlier format may not have it yet.
  if (!database.tableExists(table.name)) return rows;
  SQLite::Statement row(
      database, fmt::format("SELECT rowid, {} FROM {} ORDER BY rowid", table.columns, table.name));
  while (row.executeStep()) {
    std::uint64_t hash = 0;
    for (int i = 1; i < row.getColumnCount(); ++i) hash = hash_of(row.getColumn(i), hash);
    rows.rowids.push_back(row.getColumn(0).getInt64());
    rows.values.push_back(hash);
  }
  return rows;
}

std::optional<std::vector<std::uint64_t>> stored_checksums(const SQLite::Database& database,
                                                           const CheckedTable& table) {
  Query row(database, "SELECT of_rows FROM checksums WHERE name = ?");
  if (!row.with(std::string(table.name)).next()) return std::nullopt;
  try {
    return row.take_packed<std::vector<std::uint64_t>>();
  } catch (const DamagedData&) {
    return std::nullopt;
  }
}

}  // namespace

void write_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables) {
  Query insert(database, "REPLACE INTO checksums VALUES (?, ?)");
  for (const CheckedTable& table : tables)
    insert.run(std::string(table.name), blob(checksums_of_rows(database, table).values));
}

void carrying_checksums(const SQLite::Database& database, const std::function<void()>& alter) {
  std::vector<CheckedTable> tables(kSceneTables.begin(), kSceneTables.end());
  tables.insert(tables.end(), kSettingsTables.begin(), kSettingsTables.end());
  tables.insert(tables.end(), kResultTables.begin(), kResultTables.end());
  std::vector<RowChecksums> before(tables.size());
  std::ranges::transform(tables, before.begin(), [&](const CheckedTable& table) {
    return checksums_of_rows(database, table);
  });
  alter();
  for (std::size_t i = 0; i < tables.size(); ++i) {
    std::optional<std::vector<std::uint64_t>> stored = stored_checksums(database, tables[i]);
    if (!stored) continue;
    const RowChecksums after = checksums_of_rows(database, tables[i]);
    std::map<std::uint64_t, std::uint64_t> successors;
    for (std::size_t row = 0; row < after.values.size(); ++row)
      successors[before[i].values.at(row)] = after.values[row];
    for (std::uint64_t& value : *stored) {
      if (successors.contains(value)) value = successors.at(value);
    }
    Query(database, "REPLACE INTO checksums VALUES (?, ?)")
        .run(std::string(tables[i].name), blob(*stored));
  }
}

bool has_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables) {
  return std::ranges::any_of(tables, [&](const CheckedTable& table) {
    return Query(database, "SELECT 1 FROM checksums WHERE name = ?")
        .with(std::string(table.name))
        .next();
  });
}

Mismatch mismatch_of(const SQLite::Database& database, const CheckedTable& table) {
  std::optional<std::vector<std::uint64_t>> stored = stored_checksums(database, table);
  if (!stored) return {.is_all_suspect = true};
  const RowChecksums rows = checksums_of_rows(database, table);
  if (rows.values == *stored) return {};

  Mismatch mismatch{
      .lost_rows = std::max(0, static_cast<int>(std::ssize(*stored) - std::ssize(rows.values)))};
  std::ranges::sort(*stored);
  for (std::size_t i = 0; i < rows.values.size(); ++i) {
    if (!std::ranges::binary_search(*stored, rows.values[i]))
      mismatch.changed_rowids.push_back(rows.rowids[i]);
  }
  mismatch.is_all_suspect = mismatch.is_none();
  return mismatch;
}

bool match_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables) {
  return std::ranges::all_of(
      tables, [&](const CheckedTable& table) { return mismatch_of(database, table).is_none(); });
}

}  // namespace floortrace::sql
