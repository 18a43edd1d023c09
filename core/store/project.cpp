#include "core/store/project.h"

#include <SQLiteCpp/Backup.h>

#include "core/base/files.h"
#include "core/store/tables.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

constexpr int kPatienceMs = 10'000;
// A scene's given embeddings are read through the connection that loaded it, by any thread.
const int kShareable = SQLite::OPEN_READWRITE | SQLite::OPEN_FULLMUTEX;

fs::path folder_of(const fs::path& file) {
  return full_path(file).parent_path();
}

// One transaction, so that a save by another thread cannot fall between two reads.
template <typename Read>
auto read_consistently(const fs::path& file, SQLite::Database& database, Read read) {
  return sql::guarded(file, [&] {
    const SQLite::Transaction snapshot(database);
    return read();
  });
}

// `fill` writes a database at the path that it is given, which then becomes `file`. Unlike
// Staging's, that path is always the same, so the next try clears what a killed one has left.
template <typename Fill>
void write_whole(const fs::path& file, Fill fill) {
  // Renaming over a link would replace the link.
  const std::string whole = fs::weakly_canonical(fs::absolute(file)).string();
  const std::string partial = whole + ".part";
  std::error_code error;
  fs::remove(partial, error);
  try {
    fill(partial);
    // SQLite would roll what a killed save has left of an earlier file into this one.
    fs::remove(whole + "-journal", error);
    fs::rename(partial, whole, error);
    if (error) throw FileError(file, worded("cannot be written: {}", error.message()));
  } catch (const Error&) {
    fs::remove(partial, error);
    throw;
  }
}

}  // namespace

Project Project::create(const fs::path& file, const Scene& scene) {
  make_folder(folder_of(file));
  // From before the look, so that no other process can make the file after it.
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  if (fs::exists(fs::symlink_status(file)))
    throw FileError(file, worded("already exists; choose another name, or remove it first"));
  return replace(file, scene);
}

Project Project::replace(const fs::path& file, const Scene& scene) {
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  write_whole(file, [&](const std::string& partial) {
    sql::guarded(file, [&] {
      SQLite::Database database(partial, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
      sql::transact(file, database, [&] {
        sql::create_schema(database);
        sql::write_scene(database, scene, folder_of(file));
      });
    });
  });
  return Project(file);
}

Project::Project(const fs::path& file, Access access) : file_(file) {
  require_file(file);
  if (access == Access::write) claim_ = ProjectClaim::on(file);
  sql::guarded(file_, [&] {
    // SQLite falls back to reading only where it may not write.
    database_ =
        std::make_unique<SQLite::Database>(full_path(file).string(), kShareable, kPatienceMs);
    if (sql::is_schema_current(*database_, file_)) return;
    if (access == Access::read) {
      auto copy = std::make_unique<SQLite::Database>(":memory:", kShareable);
      SQLite::Backup(*copy, *database_).executeStep();
      database_ = std::move(copy);
    }
    sql::transact(file_, *database_, [&] { sql::migrate_schema(*database_); });
  });
}

Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;

Scene Project::load_scene() const {
  return read_consistently(file_, *database_, [&] {
    return sql::read_scene({database_, file_}, folder_of(file_));
  });
}

void Project::save_scene(const Scene& scene) {
  sql::transact(file_, *database_, [&] { sql::write_scene(*database_, scene, folder_of(file_)); });
}

Settings Project::load_settings() const {
  return sql::guarded(file_, [&] {
    Settings settings;
    for (sql::Query row(*database_, "SELECT key, value FROM settings"); row.next();) {
      std::string& value = settings[row.take<std::string>()];
      value = row.take<std::string>();
    }
    return settings;
  });
}

void Project::save_settings(const Settings& settings) {
  if (settings == load_settings()) return;
  sql::transact(file_, *database_, [&] {
    database_->exec("DELETE FROM settings");
    sql::Query insert(*database_, "INSERT INTO settings VALUES (?, ?)");
    for (const auto& [key, value] : settings) insert.run(key, value);
  });
}

std::vector<Weights> Project::load_networks() const {
  return sql::guarded(file_, [&] {
    std::vector<Weights> networks;
    for (sql::Query row(*database_, "SELECT weights FROM networks ORDER BY kind"); row.next();)
      networks.push_back(row.take_packed<Weights>());
    return networks;
  });
}

void Project::save_network(const Weights& weights) {
  sql::transact(file_, *database_, [&] {
    sql::Query(*database_, "REPLACE INTO networks VALUES (?, ?)")
        .run(weights.kind, sql::blob(weights));
  });
}

void Project::forget_networks() {
  sql::transact(file_, *database_, [&] { database_->exec("DELETE FROM networks"); });
}

std::optional<Result> Project::load_result() const {
  return read_consistently(file_, *database_, [&] { return sql::read_result(*database_); });
}

std::optional<Numbering> Project::load_numbering() const {
  return read_consistently(file_, *database_, [&] { return sql::read_numbering(*database_); });
}

std::string Project::result_inputs_key() const {
  return sql::guarded(file_, [&] {
    sql::Query row(*database_, "SELECT inputs_key FROM run");
    return row.next() ? row.take<std::string>() : "";
  });
}

void Project::save_result(const Result& result, const std::string& inputs_key) {
  sql::transact(file_, *database_, [&] { sql::write_result(*database_, result, inputs_key); });
}

void Project::save_run_warnings(const std::vector<Warning>& warnings) {
  sql::transact(file_, *database_, [&] {
    sql::Query(*database_, "UPDATE run SET warnings = ?1 WHERE warnings IS NOT ?1")
        .run(sql::blob(warnings));
  });
}

Project Project::copy_to(const fs::path& file, const Scene& scene) const {
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  write_whole(file, [&](const std::string& partial) {
    sql::guarded(file, [&] { sql::Query(*database_, "VACUUM INTO ?").run(partial); });
    Project(partial).save_scene(scene);
  });
  return Project(file);
}

}  // namespace floortrace
