#include "core/store/tables.h"

namespace floortrace::sql {
namespace fs = std::filesystem;
namespace {

void write_imported_tracks(const SQLite::Database& database, const Camera& camera) {
  Query(database, "DELETE FROM imported_tracks WHERE camera = ? AND fingerprint != ?")
      .run(camera.id, camera.tracks ? camera.tracks->fingerprint : "");
  if (!camera.tracks ||
      Query(database, "SELECT 1 FROM imported_tracks WHERE camera = ?").with(camera.id).next())
    return;
  Query(database, "INSERT INTO imported_tracks VALUES (?, ?, ?)")
      .run(camera.id, camera.tracks->fingerprint, blob(*camera.tracks));
}

void write_teaching(const SQLite::Database& database, const Camera& camera) {
  Query insert(database, "INSERT INTO marks VALUES (?, ?, ?, ?, ?)");
  for (const MarkedFrame& marked : camera.marks)
    insert.run(camera.id, marked.frame, marked.is_complete, blob(marked.people),
               blob(marked.unsure));
  Query(database, "DELETE FROM taught WHERE camera = ? AND fingerprint != ?")
      .run(camera.id, camera.taught ? camera.taught->fingerprint : "");
  if (camera.taught &&
      !Query(database, "SELECT 1 FROM taught WHERE camera = ?").with(camera.id).next())
    Query(database, "INSERT INTO taught VALUES (?, ?, ?)")
        .run(camera.id, camera.taught->fingerprint, blob(*camera.taught));
}

void write_camera(const SQLite::Database& database, const Camera& camera, int place,
                  const fs::path& folder) {
  Query(database,
        "INSERT INTO cameras VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
      .run(camera.id, place, camera.name, camera.size.width, camera.size.height, camera.moving,
           camera.clock.rate_hz, camera.clock.frame_count, camera.clock.offset_s,
           camera.calibration.size.width, camera.calibration.size.height,
           blob(camera.calibration.outlines), blob(camera.masks), blob(camera.warnings),
           camera.calibration.frame, camera.calibration.origin, blob(camera.as_read),
           camera.found_offset_s, blob(camera.footage ? camera.footage->pane : Pane()));
  write_recording(database, camera, folder);
  write_imported_tracks(database, camera);
  write_teaching(database, camera);
  Query insert(database, "INSERT INTO pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
  for (const PointPair& pair : camera.calibration.pairs) {
    insert.run(camera.id, pair.pixel.x, pair.pixel.y, pair.floor.x, pair.floor.y, blob(pair.planes),
               pair.enabled, pair.tie);
  }
}

void write_plan(SQLite::Database& database, const std::optional<Plan>& plan) {
  database.exec("DELETE FROM plan");
  const Blob picture{plan ? *plan->picture : ""};
  Query(database, "DELETE FROM plan_picture WHERE picture != ?").run(picture);
  if (!plan) return;
  Query(database, "INSERT INTO plan VALUES (?, ?, ?, ?, ?)")
      .run(plan->name, plan->size.width, plan->size.height, blob(plan->floor_from_plan),
           plan->has_scale);
  Query(database, "INSERT INTO plan_picture SELECT ? WHERE NOT EXISTS (SELECT 1 FROM plan_picture)")
      .run(picture);
}

}  // namespace

void write_corrections(const SQLite::Database& database,
                       const std::vector<Correction>& corrections) {
  Query insert(database, "INSERT INTO corrections VALUES (?, ?, ?, ?, ?)");
  Query insert_anchor(database, "INSERT INTO anchors VALUES (?, ?, ?, ?, ?, ?, ?)");
  for (const Correction& correction : corrections) {
    insert.run(correction.id, correction.fact, correction.name, correction.edit_kind,
               correction.part_of);
    for (const Anchor& anchor : correction.anchors())
      insert_anchor.run(correction.id, anchor.camera, anchor.frame, anchor.box);
  }
}

void write_scene(SQLite::Database& database, const Scene& scene, const fs::path& folder) {
  database.exec(
      "DELETE FROM cameras; DELETE FROM pairs; DELETE FROM area; DELETE FROM corrections; DELETE "
      "FROM anchors; DELETE FROM part_paths; DELETE FROM marks");
  for (int place = 0; place < std::ssize(scene.cameras); ++place)
    write_camera(database, scene.cameras[place], place, folder);
  database.exec("DELETE FROM recordings WHERE camera NOT IN (SELECT id FROM cameras)");
  database.exec("DELETE FROM imported_tracks WHERE camera NOT IN (SELECT id FROM cameras)");
  database.exec("DELETE FROM taught WHERE camera NOT IN (SELECT id FROM cameras)");
  database.exec("DELETE FROM gauges");
  for (const Gauge& gauge : scene.gauges)
    Query(database, "INSERT INTO gauges VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")
        .run(gauge.name, blob(gauge.corners), gauge.dead_band_m, gauge.camera, blob(gauge.pixels),
             gauge.forward_name, gauge.back_name, blob(gauge.verdicts), blob(gauge.tallies));
  Query insert_corner(database, "INSERT INTO area VALUES (?, ?)");
  for (const FloorPoint corner : scene.area) insert_corner.run(corner.x, corner.y);
  write_plan(database, scene.plan);
  write_corrections(database, scene.corrections);
  database.exec("DELETE FROM pins");
  Query insert_pin(database, "INSERT INTO pins VALUES (?, ?, ?, ?, ?, ?, ?)");
  for (const Pin& pin : scene.pins)
    insert_pin.run(pin.number, pin.anchor.camera, pin.anchor.frame, pin.anchor.box);
  Query(database,
        "REPLACE INTO scene (rowid, last_camera_id, warnings, epsg, as_read, landmarks, "
        "time_at_zero_s, zone_min) VALUES (1, ?, ?, ?, ?, ?, ?, ?)")
      .run(scene.last_camera_id, blob(scene.warnings), scene.grid.epsg, blob(scene.as_read),
           blob(scene.landmarks), scene.stated_time.at_zero_s, scene.stated_time.zone_min);
  write_checksums(database, kSceneTables);
}

void write_settings(SQLite::Database& database, const Settings& settings) {
  database.exec("DELETE FROM settings");
  Query insert(database, "INSERT INTO settings VALUES (?, ?)");
  for (const auto& [key, value] : settings) insert.run(key, value);
  write_checksums(database, kSettingsTables);
}

}  // namespace floortrace::sql
