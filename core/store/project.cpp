#include "core/store/project.h"

#include <SQLiteCpp/Backup.h>

#include "core/base/files.h"
#include "core/store/tables.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// One transaction, so that a save by another thread cannot fall between two reads.
template <typename Read>
auto read_consistently(const fs::path& file, SQLite::Database& database, Read read) {
  return sql::guarded(file, [&] {
    const SQLite::Transaction snapshot(database);
    return read();
  });
}

std::vector<std::string> texts_of(sql::Query row) {
  std::vector<std::string> texts;
  while (row.next()) texts.push_back(row.take<std::string>());
  return texts;
}

}  // namespace

Project Project::create(const fs::path& file, const Scene& scene) {
  make_folder(sql::folder_of(file));
  // Claimed first, so that no other process can make the file once it is seen to be absent.
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  require_absent(file);
  return replace(file, scene);
}

Project Project::replace(const fs::path& file, const Scene& scene) {
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  sql::write_whole(file, [&](const std::shared_ptr<SQLite::Database>& database) {
    sql::create_schema(*database);
    sql::write_scene(*database, scene, sql::folder_of(file));
    sql::write_settings(*database, {});
  });
  return Project(file);
}

Project::Project(const fs::path& file, Access access) : file_(file) {
  require_file(file);
  if (access == Access::write) claim_ = ProjectClaim::on(file);
  database_ = sql::open_database(file);
  sql::guarded(file_, [&] {
    if (sql::format_version_of(*database_, file_) == sql::kFormatVersion) return;
    if (access == Access::read) {
      std::shared_ptr<SQLite::Database> copy = sql::open_in_memory();
      SQLite::Backup(*copy, *database_).executeStep();
      database_ = std::move(copy);
    }
    sql::transact(file_, *database_, [&] { sql::migrate_schema({database_, file_}); });
  });
}

Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;

Scene Project::load_scene() const {
  return read_consistently(file_, *database_, [&] { return sql::read_scene({database_, file_}); });
}

void Project::save_scene(const Scene& scene) {
  sql::transact(file_, *database_,
                [&] { sql::write_scene(*database_, scene, sql::folder_of(file_)); });
}

std::vector<std::string> Project::camera_names() const {
  return sql::guarded(file_, [&] {
    return texts_of({*database_, "SELECT name FROM cameras ORDER BY place"});
  });
}

std::set<std::string> Project::load_receipts() const {
  const std::vector<std::string> all = sql::guarded(file_, [&] {
    return texts_of({*database_, "SELECT receipt FROM receipts"});
  });
  return {all.begin(), all.end()};
}

void Project::save_receipts(const std::set<std::string>& receipts) {
  sql::transact(file_, *database_, [&] {
    database_->exec("DELETE FROM receipts");
    sql::Query insert(*database_, "INSERT INTO receipts VALUES (?)");
    for (const std::string& receipt : receipts) insert.run(receipt);
  });
}

Settings Project::load_settings() const {
  return read_consistently(file_, *database_, [&] {
    return sql::read_settings({database_, file_});
  });
}

void Project::save_settings(const Settings& settings) {
  if (settings == load_settings()) return;
  sql::transact(file_, *database_, [&] { sql::write_settings(*database_, settings); });
}

std::vector<Weights> Project::load_networks() const {
  return sql::guarded(file_, [&] {
    std::vector<Weights> networks;
    for (sql::Query row(*database_, "SELECT weights FROM networks ORDER BY kind"); row.next();)
      networks.push_back(row.take_packed<Weights>());
    return networks;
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

}  // namespace floortrace
