#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/store/sql.h"

// Private to core/store. Each row of these tables has a checksum in the table `checksums`, so a
// changed number is noticed, and so is a lost row. The caller holds the transaction.
namespace floortrace::sql {

struct CheckedTable {
  const char* name;
  // Part of the format. Bulk data is left out where it has a checksum of its own.
  const char* columns = "*";
};

inline constexpr std::array<CheckedTable, 15> kSceneTables{
    {{"scene"},
     {"cameras"},
     {"recordings", "camera, fingerprint"},
     {"part_paths"},
     {"imported_tracks", "camera, fingerprint"},
     {"pairs"},
     {"marks"},
     {"taught", "camera, fingerprint"},
     {"plan"},
     {"plan_picture"},
     {"area"},
     {"gauges"},
     {"corrections"},
     {"anchors"},
     {"pins"}}};
inline constexpr std::array<CheckedTable, 1> kSettingsTables{{{"settings"}}};
inline constexpr std::array<CheckedTable, 7> kResultTables{
    {{"run", "inputs_key, rate_hz, gate_pairs, gate_removed, last_number, from_s, to_s"},
     {"people", "id"},
     {"tracklets", "id, camera, person"},
     {"cuts"},
     {"links"},
     {"links_passed_over"},
     {"joins"}}};

// How a table differs from its checksums.
struct Mismatch {
  std::vector<std::int64_t> changed_rowids;
  int lost_rows = 0;
  // The checksums are gone, or the rows are in another order.
  bool is_all_suspect = false;

  bool is_none() const { return changed_rowids.empty() && lost_rows == 0 && !is_all_suspect; }
};

void write_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables);
// Runs `alter`, which may add tables and change their columns and values, but keeps their rows. A
// row that matched its checksum gets a new one; one that did not is still found out.
void carrying_checksums(const SQLite::Database& database, const std::function<void()>& alter);
bool has_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables);
Mismatch mismatch_of(const SQLite::Database& database, const CheckedTable& table);
bool match_checksums(const SQLite::Database& database, std::span<const CheckedTable> tables);

}  // namespace floortrace::sql
