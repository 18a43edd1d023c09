#include "core/store/connection.h"

#include <sqlite3.h>

#include "core/base/files.h"

namespace floortrace::sql {
namespace fs = std::filesystem;
namespace {

constexpr int kPatienceMs = 10'000;
constexpr int kShareable = SQLITE_OPEN_READWRITE | SQLITE_OPEN_FULLMUTEX;

}  // namespace

std::shared_ptr<SQLite::Database> open_database(const fs::path& file) {
  return guarded(file, [&] {
    return std::make_shared<SQLite::Database>(full_path(file).string(), kShareable, kPatienceMs);
  });
}

std::shared_ptr<SQLite::Database> open_in_memory() {
  return std::make_shared<SQLite::Database>(":memory:", kShareable);
}

fs::path folder_of(const fs::path& file) {
  return full_path(file).parent_path();
}

void stop_on_request(const SQLite::Database& database, const Monitor& monitor) {
  constexpr int kStepsBetweenAsking = 1000;
  if (!monitor.should_stop) return;
  sqlite3_progress_handler(
      database.getHandle(), kStepsBetweenAsking,
      [](void* own) { return static_cast<const Monitor*>(own)->should_stop() ? 1 : 0; },
      const_cast<Monitor*>(&monitor));
}

void write_whole(const fs::path& file,
                 const std::function<void(const std::shared_ptr<SQLite::Database>&)>& fill) {
  // Renaming over a link would replace the link.
  const std::string whole = fs::weakly_canonical(fs::absolute(file)).string();
  // Always the same name, so the next try clears what a killed one has left.
  const std::string partial = whole + ".part";
  std::error_code error;
  fs::remove(partial, error);
  try {
    guarded(file, [&] {
      const auto database =
          std::make_shared<SQLite::Database>(partial, kShareable | SQLITE_OPEN_CREATE);
      transact(file, *database, [&] { fill(database); });
    });
    // SQLite would roll the journal of an earlier file's killed save into this one.
    fs::remove(whole + "-journal", error);
    fs::rename(partial, whole, error);
    if (error) throw FileError(file, worded("cannot be written: {}", error.message()));
  } catch (const Error&) {
    fs::remove(partial, error);
    throw;
  }
}

}  // namespace floortrace::sql
