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

void write_camera(const SQLite::Database& database, const Camera& camera, int place,
                  const fs::path& folder) {
  Query(database, "INSERT INTO cameras VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
      .run(camera.id, place, camera.name, camera.size.width, camera.size.height, camera.moving,
           camera.clock.rate_hz, camera.clock.frame_count, camera.clock.offset_s,
           camera.calibration.size.width, camera.calibration.size.height,
           blob(camera.calibration.outlines), blob(camera.masks), blob(camera.warnings),
           camera.calibration.frame, camera.calibration.origin);
  write_recording(database, camera, folder);
  write_imported_tracks(database, camera);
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

std::optional<Plan> read_plan(const SQLite::Database& database) {
  Query row(
      database,
      "SELECT name, picture, width, height, floor_from_plan, has_scale FROM plan, plan_picture");
  if (!row.next()) return std::nullopt;
  return Plan{row.take<std::string>(),
              std::make_shared<const std::string>(row.take<std::string>()),
              {row.take<int>(), row.take<int>()},
              row.take_packed<Affine>(),
              row.take<bool>()};
}

void write_corrections(const SQLite::Database& database,
                       const std::vector<Correction>& corrections) {
  Query insert(database, "INSERT INTO corrections VALUES (?, ?, ?, ?, ?)");
  Query insert_anchor(database, "INSERT INTO anchors VALUES (?, ?, ?, ?, ?, ?, ?)");
  for (const Correction& correction : corrections) {
    insert.run(correction.id, correction.fact, correction.name, correction.deed,
               correction.part_of);
    for (const Anchor& anchor : correction.anchors())
      insert_anchor.run(correction.id, anchor.camera, anchor.frame, anchor.box);
  }
}

std::vector<PointPair> read_pairs(const SQLite::Database& database, CameraId camera) {
  Query row(database,
            "SELECT image_x, image_y, floor_x, floor_y, planes, enabled, tie FROM pairs "
            "WHERE camera = ? ORDER BY rowid");
  std::vector<PointPair> pairs;
  for (row.with(camera); row.next();) {
    pairs.push_back({{row.take<double>(), row.take<double>()},
                     {row.take<double>(), row.take<double>()},
                     row.take_packed<std::vector<std::string>>(),
                     row.take<bool>(),
                     row.take<int>()});
  }
  return pairs;
}

std::vector<Camera> read_cameras(const Connection& connection, const fs::path& folder) {
  const SQLite::Database& database = *connection.database;
  // One at a time: to sort them, SQLite would copy all their detections.
  Query row(database,
            "SELECT id, name, width, height, moving, rate_hz, frame_count, offset_s, uneven_times, "
            "started_at, pairs_width, pairs_height, outlines, pairs_frame, pairs_origin, masks, "
            "warnings FROM cameras LEFT "
            "JOIN recordings ON camera = id WHERE id = ?");
  std::vector<Camera> cameras;
  for (Query order(database, "SELECT id FROM cameras ORDER BY place"); order.next();) {
    row.with(order.take<CameraId>()).next();
    Camera& camera = cameras.emplace_back();
    camera.id = row.take<CameraId>();
    camera.name = row.take<std::string>();
    camera.size = {row.take<int>(), row.take<int>()};
    camera.moving = row.take<bool>();
    camera.clock = {row.take<double>(), row.take<int>(), row.take<double>(),
                    row.take_packed<std::vector<double>>(),
                    row.take_packed_or_empty<std::optional<TimeOfDay>>()};
    camera.calibration = {{row.take<int>(), row.take<int>()},
                          read_pairs(database, camera.id),
                          row.take_packed<decltype(Calibration::outlines)>(),
                          row.take<int>(),
                          row.take<Calibration::Origin>()};
    camera.masks = row.take_packed<decltype(Camera::masks)>();
    camera.given = std::make_shared<const Given>(read_given(connection, camera.id));
    camera.warnings = row.take_packed_or_empty<std::vector<Warning>>();
    camera.footage = read_footage(database, camera.id, folder);
    if (Query tracks(database, "SELECT tracks FROM imported_tracks WHERE camera = ?");
        tracks.with(camera.id).next())
      camera.tracks = std::make_shared<const ImportedTracks>(tracks.take_packed<ImportedTracks>());
    // Exports are named after cameras, and a project may come from anybody.
    if (camera.name.find_first_of(std::string_view("/\0", 2)) != std::string::npos ||
        !(camera.clock.rate_hz > 0))
      throw DamagedData();
  }
  return cameras;
}

std::vector<Correction> read_corrections(const SQLite::Database& database) {
  Query row(database,
            "SELECT id, fact, camera, frame, x, y, width, height, name, deed, part_of "
            "FROM corrections JOIN anchors ON correction = id ORDER BY id, anchors.rowid");
  std::vector<Correction> corrections;
  while (row.next()) {
    const Correction read{row.take<CorrectionId>(),
                          row.take<Fact>(),
                          {row.take<CameraId>(), row.take<int>(), row.take<Box>()},
                          {},
                          {},
                          row.take<std::string>(),
                          row.take<Deed>(),
                          row.take_optional<CorrectionId>()};
    if (read.fact < Fact::same_person || read.fact > Fact::box_kept || read.deed < Deed::answer ||
        read.deed > Deed::move_stretch)
      throw DamagedData();
    if (!corrections.empty() && corrections.back().id == read.id) {
      Correction& own = corrections.back();
      if (own.b) own.via.push_back(*own.b);
      own.b = read.a;
    } else {
      corrections.push_back(read);
    }
  }
  return corrections;
}

}  // namespace

void write_scene(SQLite::Database& database, const Scene& scene, const fs::path& folder) {
  database.exec(
      "DELETE FROM cameras; DELETE FROM pairs; DELETE FROM area; DELETE FROM corrections; DELETE "
      "FROM anchors; DELETE FROM part_paths");
  for (int place = 0; place < std::ssize(scene.cameras); ++place)
    write_camera(database, scene.cameras[place], place, folder);
  database.exec("DELETE FROM recordings WHERE camera NOT IN (SELECT id FROM cameras)");
  database.exec("DELETE FROM imported_tracks WHERE camera NOT IN (SELECT id FROM cameras)");
  database.exec("DELETE FROM gauges");
  for (const Gauge& gauge : scene.gauges)
    Query(database, "INSERT INTO gauges VALUES (?, ?, ?)")
        .run(gauge.name, blob(gauge.corners), gauge.dead_band_m);
  Query insert_corner(database, "INSERT INTO area VALUES (?, ?)");
  for (const FloorPoint corner : scene.area) insert_corner.run(corner.x, corner.y);
  write_plan(database, scene.plan);
  write_corrections(database, scene.corrections);
  database.exec("DELETE FROM pins");
  Query insert_pin(database, "INSERT INTO pins VALUES (?, ?, ?, ?, ?, ?, ?)");
  for (const Pin& pin : scene.pins)
    insert_pin.run(pin.number, pin.anchor.camera, pin.anchor.frame, pin.anchor.box);
  Query(database, "REPLACE INTO scene (rowid, last_camera_id, warnings, epsg) VALUES (1, ?, ?, ?)")
      .run(scene.last_camera_id, blob(scene.warnings), scene.grid.epsg);
}

Scene read_scene(const Connection& connection, const fs::path& folder) {
  const SQLite::Database& database = *connection.database;
  Scene scene{.cameras = read_cameras(connection, folder),
              .plan = read_plan(database),
              .corrections = read_corrections(database)};
  if (Query row(database, "SELECT last_camera_id, warnings, epsg FROM scene"); row.next()) {
    scene.last_camera_id = row.take<int>();
    scene.warnings = row.take_packed_or_empty<std::vector<Warning>>();
    scene.grid.epsg = row.take<int>();
  }
  for (Query row(database, "SELECT * FROM pins ORDER BY rowid"); row.next();) {
    scene.pins.push_back(
        {row.take<PersonId>(), {row.take<CameraId>(), row.take<int>(), row.take<Box>()}});
  }
  for (Query row(database, "SELECT name, corners, dead_band_m FROM gauges ORDER BY rowid");
       row.next();) {
    scene.gauges.push_back({row.take<std::string>(), row.take_packed<std::vector<FloorPoint>>(),
                            row.take_optional<double>()});
    if (scene.gauges.back().corners.size() < 2) throw DamagedData();
  }
  for (Query row(database, "SELECT x, y FROM area ORDER BY rowid"); row.next();) {
    scene.area.push_back({row.take<double>(), row.take<double>()});
  }
  return scene;
}

}  // namespace floortrace::sql
