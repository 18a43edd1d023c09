#include "core/store/readable_rows.h"

#include <algorithm>

#include <fmt/format.h>
#include <sqlite3.h>

namespace floortrace::sql {
namespace {

// Between two batches the file is unlocked, so that the window can save.
constexpr int kRowsABatch = 256;
// A page holds fewer rows than this. Past that many unreadable ones the steps grow.
constexpr std::int64_t kSingleSteps = 1000;
constexpr std::int64_t kHighestRowid = std::int64_t{1} << 40;

// False if it failed because of damage.
template <typename Read>
bool try_reading(const std::filesystem::path& file, Read read) {
  try {
    read();
    return true;
  } catch (const SQLite::Exception& error) {
    if (!is_damage(error)) throw_explained(file, error);
    return false;
  }
}

}  // namespace

bool is_damage(const SQLite::Exception& error) {
  const std::array codes{SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR, SQLITE_TOOBIG};
  return std::ranges::count(codes, error.getErrorCode()) > 0;
}

bool for_each_readable_row(const Connection& connection, const std::string& table,
                           const std::function<void(SQLite::Statement&)>& visit,
                           const Monitor& monitor) {
  std::optional<SQLite::Statement> row;
  if (!try_reading(connection.file, [&] {
        row.emplace(*connection.database,
                    fmt::format("SELECT rowid, * FROM {} WHERE rowid >= ? ORDER BY rowid LIMIT {}",
                                table, kRowsABatch));
      }))
    return false;

  bool is_whole = true;
  for (std::int64_t from = 0, skipped = 0; from < kHighestRowid;) {
    monitor.throw_if_stopped();
    row.value().tryReset();
    row.value().bind(1, from);
    int count = 0;
    bool is_readable = true;
    while ((is_readable = try_reading(connection.file, [&] { row.value().executeStep(); })) &&
           row.value().hasRow()) {
      visit(row.value());
      const std::int64_t rowid = std::min(row.value().getColumn(0).getInt64(), kHighestRowid);
      from = std::max(from, rowid) + 1;
      skipped = 0;
      ++count;
    }
    if (is_readable && count < kRowsABatch) break;
    if (is_readable) continue;
    is_whole = false;
    const std::int64_t step = 1 + skipped / kSingleSteps;
    from += step;
    skipped += step;
  }
  return is_whole;
}

}  // namespace floortrace::sql
