#include <algorithm>
#include <sstream>

#include "core/base/receipts.h"
#include "core/base/system.h"
#include "core/projection/diagnosis.h"
#include "core/projection/feet.h"
#include "core/scene/keys.h"
#include "core/store/tables.h"
#include "core/store/version_9_answers.h"

// Brings what earlier formats hold into today's shape, so that no other code need know of them.
namespace floortrace::sql {
namespace {

// Passes each value that `select` gives, with its rowid, through `convert` and into `update`. A
// damaged one stays as it is, to be found when it is read.
template <typename Old, typename Convert>
void convert_each(const SQLite::Database& database, const char* select, const char* update,
                  Convert convert) {
  std::vector<std::pair<Blob, std::int64_t>> converted;
  for (Query row(database, select); row.next();) {
    const auto rowid = row.take<std::int64_t>();
    const auto bytes = row.take<std::string>();
    if (passes_checksum(bytes)) converted.emplace_back(blob(convert(unpack<Old>(bytes))), rowid);
  }
  for (const auto& [value, rowid] : converted) Query(database, update).run(value, rowid);
}

void convert_warnings(const SQLite::Database& database) {
  using Sentences = std::vector<WarningBeforeVersion9>;
  for (const char* table : {"scene", "cameras", "run"}) {
    convert_each<Sentences>(
        database, fmt::format("SELECT rowid, warnings FROM {}", table).c_str(),
        fmt::format("UPDATE {} SET warnings = ? WHERE rowid = ?", table).c_str(),
        [](const Sentences& old) {
          std::vector<Warning> warnings(old.size());
          std::ranges::transform(old, warnings.begin(), &WarningBeforeVersion9::warning);
          return warnings;
        });
  }
}

void convert_site_model(const SQLite::Database& database) {
  using Old = std::optional<SiteModelBeforeVersion9>;
  convert_each<Old>(database, "SELECT rowid, site_model FROM run",
                    "UPDATE run SET site_model = ? WHERE rowid = ?",
                    [](const Old& old) { return old ? std::optional(old->model) : std::nullopt; });
}

// Before version 6 the size of the stored pixels was not known, nor the part's own clock.
FootagePart completed(FootagePart part) {
  part.is_provisional = part.stored_size.width == 0 || !part.flaws.empty();
  if (part.stored_size.width == 0) part.stored_size = part.size;
  return part;
}

void convert_parts(SQLite::Database& database) {
  constexpr const char* kUpdate =
      "UPDATE recordings SET parts = ?, footage_index = NULL WHERE rowid = ?";
  convert_each<std::vector<PartBeforeVersion9>>(
      database, "SELECT rowid, parts FROM recordings WHERE footage_index IS NULL", kUpdate,
      [](const std::vector<PartBeforeVersion9>& old) {
        std::vector<FootagePart> parts(old.size());
        std::ranges::transform(old, parts.begin(), completed, &PartBeforeVersion9::part);
        return parts;
      });
  convert_each<PartBeforeVersion6>(
      database, "SELECT rowid, footage_index FROM recordings", kUpdate,
      [](const PartBeforeVersion6& old) { return std::vector{completed(old.part)}; });
  // Those that are left are damaged.
  database.exec("UPDATE recordings SET parts = footage_index WHERE footage_index NOT NULL");
}

// Only the appearance head can still be made for one embedder. No run could use the others.
void drop_unusable_networks(const SQLite::Database& database) {
  std::vector<NetworkKind> kinds;
  for (Query row(database, "SELECT weights FROM networks"); row.next();) {
    const auto bytes = row.take<std::string>();
    if (!passes_checksum(bytes)) continue;
    const auto weights = unpack<Weights>(bytes);
    if (reads_embeddings(weights.kind) && !weights.reads_site_looks() &&
        weights.kind != NetworkKind::appearance)
      kinds.push_back(weights.kind);
  }
  for (const NetworkKind kind : kinds)
    Query(database, "DELETE FROM networks WHERE kind = ?").run(kind);
}

// A result of version 1 has no floor positions for its boxes, and corrections need them.
void add_feet(const SQLite::Database& database, const Camera& camera) {
  const std::string select =
      fmt::format("SELECT rowid, detections FROM tracklets WHERE feet IS NULL AND camera = {}",
                  number_of(camera.id));
  if (!Query(database, select.c_str()).next() || !try_fit(camera.calibration)) return;
  const Projection projection(camera.calibration, camera.size, {ProjectionMethod::fit});
  const FootLocator feet(projection, {}, {});
  convert_each<std::vector<Detection>>(
      database, select.c_str(), "UPDATE tracklets SET feet = ? WHERE rowid = ?",
      [&feet](const std::vector<Detection>& boxes) { return feet.locate_all(boxes); });
}

// A release's key of a result was a digest of the scene and of every option, in this order.
struct ReleasedKey {
  int format_version;
  int result_revision;
  const char* defaults;
};
constexpr std::array<ReleasedKey, 2> kReleasedKeys{
    {{4, 5,
      "method=auto quality=balanced method.auto_head=false method.auto_motion=false "
      "method.auto_cleaving=false method.auto_reconnection=false detect.model= "
      "detect.always=false detect.size_px=0 detect.person_px=0 detect.min_score=0.1 "
      "detect.max_overlap=0.65 detect.shard_s=300 embed.model= embed.enabled=true "
      "embed.interval_s=1.5 embed.dense_hz=7.5 embed.min_score=0.45 projection.method=ppn "
      "projection.steps=1200 projection.foot_noise=0.04 projection.floor_noise_m=0.12 "
      "tracklets.all_cameras_move=false tracklets.start_score=0.6 tracklets.strong_score=0.45 "
      "tracklets.min_score=0.1 tracklets.max_lost_s=0.75 tracklets.step_prior=1.5 "
      "tracklets.box_noise=0.03 tracklets.box_turn=0.45 tracklets.box_drift=0.06 "
      "cleave.enabled=true cleave.min_margin=1.5 cleave.max_gap_s=0.35 cleave.min_piece_s=0.4 "
      "cleave.appearance_odds=1.2 cleave.network_odds=0 reconnect.enabled=true "
      "reconnect.max_gap_s=5 reconnect.prior=1.5 reconnect.patience_s=1.5 link.enabled=true "
      "link.max_gap_s=8 link.patience_s=3 link.gap_prior=4 link.overlap_prior=2.5 "
      "link.turn_mps=0.3 link.returns=false fill.max_gap_s=2 fill.smooth_s=0.2 "
      "people.min_seen_s=0.5 "},
     {8, 9,
      "method=auto quality=balanced method.auto_head=false method.auto_motion=false "
      "method.auto_cleaving=false method.auto_reconnection=false detect.model= "
      "detect.always=false detect.half_precision=false detect.size_px=0 detect.person_px=0 "
      "detect.min_score=0.1 detect.max_overlap=0.65 detect.shard_s=300 embed.model= "
      "embed.enabled=true embed.interval_s=1.5 embed.dense_hz=7.5 embed.min_score=0.45 "
      "projection.method=ppn projection.steps=1200 projection.foot_noise=0.04 "
      "projection.floor_noise_m=0.12 tracklets.all_cameras_move=false tracklets.start_score=0.6 "
      "tracklets.strong_score=0.45 tracklets.min_score=0.1 tracklets.max_lost_s=0.75 "
      "tracklets.step_prior=1.5 tracklets.box_noise=0.03 tracklets.box_turn=0.45 "
      "tracklets.box_drift=0.06 cleave.enabled=true cleave.min_margin=1.5 cleave.max_gap_s=0.35 "
      "cleave.min_piece_s=0.4 cleave.appearance_odds=1.2 cleave.network_odds=0 "
      "reconnect.enabled=true reconnect.max_gap_s=5 reconnect.prior=1.5 "
      "reconnect.patience_s=1.5 link.enabled=true link.max_gap_s=86400 link.patience_s=3 "
      "link.gap_prior=4 link.overlap_prior=2.5 link.turn_mps=0.3 link.returns=true "
      "fill.max_gap_s=2 fill.max_floor_gap_s=8 fill.smooth_s=0.2 people.min_seen_s=0.5 "}}};

std::string key_by(const ReleasedKey& release, const Scene& scene, const Settings& settings,
                   const TimeSpan& span) {
  Digest digest;
  digest.add(joined(release.result_revision, scene_key(scene)));
  std::istringstream words(release.defaults);
  for (std::string word; words >> word;) {
    const std::string option = word.substr(0, word.find('='));
    digest.add(settings.contains(option) ? settings.at(option) : word.substr(option.size() + 1));
  }
  if (!span.is_all()) digest.add(joined(span.from_s, span.to_s));
  return digest.finish();
}

// A result that was up to date stays so. The keys of other versions cannot be made again, so their
// results are taken to be.
void rekey_result(const SQLite::Database& database, const Scene& scene, int version) {
  Settings settings;
  for (Query row(database, "SELECT key, value FROM settings"); row.next();) {
    std::string& value = settings[row.take<std::string>()];
    value = row.take<std::string>();
  }
  Query run(database, "SELECT inputs_key, from_s, to_s FROM run");
  if (!run.next()) return;
  const auto key = run.take<std::string>();
  const TimeSpan span{run.take_optional<double>().value_or(TimeSpan().from_s),
                      run.take_optional<double>().value_or(TimeSpan().to_s)};
  const auto is_its_key = [&](const ReleasedKey& release) {
    return key.starts_with(key_by(release, scene, settings, span));
  };
  const bool was_current =
      std::ranges::any_of(kReleasedKeys, is_its_key) ||
      std::ranges::count(kReleasedKeys, version, &ReleasedKey::format_version) == 0;
  // Wrong pairs were fitted with the others, so such a result must be made again.
  const auto has_wrong_pairs = [](const Camera& camera) {
    return camera.is_calibrated() && without_wrong_pairs(camera.calibration) != camera.calibration;
  };
  if (was_current && std::ranges::none_of(scene.cameras, has_wrong_pairs))
    Query(database, "UPDATE run SET inputs_key = ?")
        .run(project_key(scene, without_retired_options(settings)) + key);
  // The first keys name no models. There was no choice then.
  Query(database,
        "UPDATE run SET inputs_key = inputs_key || ? WHERE inputs_key NOT LIKE '% from %'")
      .run(std::string(" from yolov8n f59b3d833e2f osnet_x1_0_msmt17 b7d73dc67c01 "));
  // Before version 7 nothing recorded what made a result.
  Query(database, "UPDATE run SET provenance = ? WHERE provenance IS NULL")
      .run(blob(Provenance{
          "(version not recorded)", "not recorded", {"not recorded"}, {"not recorded"}, settings}));
}

// What the inputs said is not known, but what changes from here on is.
void add_record_of_inputs(const SQLite::Database& database, const Scene& scene) {
  Query(database, "UPDATE scene SET as_read = ?").run(blob(SceneAsRead{scene.area}));
  for (const Camera& camera : scene.cameras) {
    const CameraAsRead now{
        {}, camera.calibration.pairs, camera.clock.rate_hz, camera.clock.offset_s, camera.moving};
    Query(database, "UPDATE cameras SET as_read = ? WHERE id = ?").run(blob(now), camera.id);
  }
}

// `track` kept no receipts. It wrote summary.json last, so a file that is newer has been changed.
void add_receipts(const Connection& connection, const Scene& scene) {
  namespace fs = std::filesystem;
  const fs::path folder = folder_of(connection.file);
  if (connection.file.filename() != "project.floortrace" ||
      !fs::is_regular_file(folder / "summary.json"))
    return;
  std::vector<std::string> names{"summary.json", "floor.csv"};
  for (const Camera& camera : scene.cameras) names.push_back(camera.name + ".txt");
  for (const std::string& name : names) {
    const fs::path file = folder / name;
    // A folder that was copied has its files in any order, but within moments.
    if (fs::is_regular_file(file) && is_readable(file) &&
        fs::last_write_time(file) <
            fs::last_write_time(folder / "summary.json") + std::chrono::seconds(2))
      Query(*connection.database, "INSERT INTO receipts VALUES (?)").run(receipt_for(file));
  }
}

}  // namespace

Settings without_retired_options(Settings settings) {
  for (const char* key : {"method.auto_head",       "method.auto_motion",
                          "method.auto_cleaving",   "method.auto_reconnection",
                          "detect.max_overlap",     "embed.dense_hz",
                          "projection.foot_noise",  "projection.floor_noise_m",
                          "tracklets.step_prior",   "tracklets.box_noise",
                          "tracklets.box_turn",     "tracklets.box_drift",
                          "cleave.min_margin",      "cleave.min_piece_s",
                          "cleave.appearance_odds", "cleave.network_odds",
                          "reconnect.prior",        "reconnect.patience_s",
                          "link.patience_s",        "link.gap_prior",
                          "link.overlap_prior",     "link.turn_mps",
                          "detect.person_px",       "embed.interval_s",
                          "tracklets.strong_score", "tracklets.min_score",
                          "tracklets.max_lost_s",   "cleave.max_gap_s",
                          "reconnect.max_gap_s"})
    settings.erase(key);
  return settings;
}

void keep_outcome_of_corrections(const Connection& connection) {
  try {
    const Scene scene = read_scene(connection);
    const std::optional<Result> found =
        scene.pins.empty() ? std::nullopt : read_result(*connection.database);
    const auto is_of_scene = [&scene](const Tracklet& each) {
      return scene.find(each.camera) != nullptr;
    };
    if (!found || !found->model || !std::ranges::all_of(found->tracklets, is_of_scene)) return;
    const std::vector<Correction> all = with_leftovers_merged(*found, scene).corrections;
    write_corrections(*connection.database,
                      {all.begin() + std::ssize(scene.corrections), all.end()});
    write_checksums(*connection.database, kSceneTables);
  } catch (const DamagedData&) {
    return;  // Damage is reported when the project is read.
  } catch (const DamagedFile&) {
    return;
  }
}

void convert_to_version_9(const Connection& connection, int version) {
  SQLite::Database& database = *connection.database;
  convert_warnings(database);
  convert_site_model(database);
  convert_parts(database);
  drop_unusable_networks(database);
  const Scene scene = read_damaged_scene(connection, [](const std::string& /*lost*/) {});
  for (const Camera& camera : scene.cameras) {
    if (camera.is_calibrated()) add_feet(database, camera);
  }
  rekey_result(database, scene, version);
  add_record_of_inputs(database, scene);
  add_receipts(connection, scene);
}

}  // namespace floortrace::sql
