#include "core/store/rescue.h"

#include "core/base/files.h"
#include "core/store/given_embeddings.h"
#include "core/store/salvage.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

void replace_own_work(SQLite::Database& copy, const Scene& scene, const Settings& settings,
                      const fs::path& file) {
  // Saving would skip these where their fingerprints are the same, and they may be damaged.
  copy.exec(
      "DELETE FROM recordings; DELETE FROM imported_tracks; DELETE FROM taught; DELETE FROM scene");
  sql::write_scene(copy, scene, sql::folder_of(file));
  sql::write_settings(copy, settings);
}

void notice_losses(const CheckReport& report, const fs::path& from, const Monitor& monitor) {
  for (const std::string& fault : report.given_embeddings) monitor.notice(fault);
  for (const std::string& fault : report.networks) monitor.notice(fault);
  if (!report.result.empty())
    monitor.notice(worded("{} is damaged, so the copy has your own work but not the last run's",
                          from.string()));
}

}  // namespace

CheckReport rescue_project(const fs::path& from, const fs::path& file, const Monitor& monitor) {
  require_file(from);
  std::error_code absent;
  if (fs::equivalent(from, file, absent))
    throw FileError(file, worded("is the project itself; choose another name for the copy"));
  make_folder(sql::folder_of(file));
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  CheckReport report;
  sql::write_whole(file, [&](const std::shared_ptr<SQLite::Database>& copy) {
    sql::Salvage salvage(from, copy, sql::Salvage::Caches::copy, monitor);
    salvage.check_structure();
    const sql::Salvage::OwnWork work = salvage.read_own_work();
    replace_own_work(*copy, work.scene, work.settings, file);
    report = salvage.report();
  });
  return report;
}

Project copy_or_rescue(const fs::path& from, const fs::path& file, Scene scene,
                       const Settings& settings, const Monitor& monitor) {
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  std::error_code unreachable;
  const bool is_there = fs::exists(from, unreachable);
  CheckReport report;
  sql::write_whole(file, [&](const std::shared_ptr<SQLite::Database>& copy) {
    std::optional<sql::Salvage> salvage;
    try {
      if (is_there) salvage.emplace(from, copy, sql::Salvage::Caches::copy, monitor);
    } catch (const DamagedFile& error) {
      report.result.emplace_back(error.what());
    }
    if (salvage) {
      for (Camera& camera : scene.cameras) salvage->secure_embeddings(camera);
      report = salvage->report();
    } else {
      sql::create_schema(*copy);
      for (Camera& camera : scene.cameras) {
        if (std::optional<std::string> loss = drop_unreadable_embeddings(camera, is_there, monitor))
          report.given_embeddings.push_back(std::move(*loss));
      }
    }
    replace_own_work(*copy, scene, settings, file);
  });
  notice_losses(report, from, monitor);
  return Project(file);
}

}  // namespace floortrace
