#include <algorithm>

#include "core/store/tables.h"

namespace floortrace::sql {
namespace {

class SceneReader {
 public:
  // Without `on_loss`, any damage throws DamagedData.
  SceneReader(const Connection& connection, OnLoss on_loss)
      : connection_(connection), database_(*connection.database), on_loss_(std::move(on_loss)) {}

  Scene read() const {
    Scene scene{.plan = read_plan(), .corrections = read_corrections()};
    // One at a time: to sort them, SQLite would copy all their detections.
    for (Query order(database_, "SELECT id FROM cameras ORDER BY place"); order.next();)
      scene.cameras.push_back(read_camera(order.take<CameraId>(), scene));
    scene.gauges = read_gauges(scene);
    if (Query row(database_,
                  "SELECT last_camera_id, epsg, time_at_zero_s, zone_min, warnings, as_read, "
                  "landmarks FROM scene");
        row.next()) {
      scene.last_camera_id = row.take<int>();
      scene.grid.epsg = row.take<int>();
      scene.stated_time = {row.take_optional<double>(), row.take_optional<int>()};
      attempt(worded("warnings about the inputs"),
              [&] { scene.warnings = row.take_packed_or_empty<std::vector<Warning>>(); });
      attempt(worded("the record of the inputs"),
              [&] { scene.as_read = row.take_packed_or_empty<SceneAsRead>(); });
      attempt(worded("where lines, zones and the area lie in the pictures"),
              [&] { scene.landmarks = row.take_packed_or_empty<std::vector<Landmark>>(); });
    }
    for (Query row(database_, "SELECT * FROM pins ORDER BY rowid"); row.next();) {
      scene.pins.push_back(
          {row.take<PersonId>(), {row.take<CameraId>(), row.take<int>(), row.take<Box>()}});
    }
    for (Query row(database_, "SELECT x, y FROM area ORDER BY rowid"); row.next();)
      scene.area.push_back({row.take<double>(), row.take<double>()});
    return scene;
  }

 private:
  void lose(const std::string& what) const {
    if (!on_loss_) throw DamagedData();
    on_loss_(what);
  }

  template <typename Read>
  void attempt(const std::string& what, Read read) const {
    try {
      read();
    } catch (const DamagedData&) {
      lose(what);
    }
  }

  std::optional<Plan> read_plan() const {
    Query row(
        database_,
        "SELECT name, picture, width, height, has_scale, floor_from_plan FROM plan, plan_picture");
    if (!row.next()) return std::nullopt;
    Plan plan{.name = row.take<std::string>(),
              .picture = std::make_shared<const std::string>(row.take<std::string>()),
              .size = {row.take<int>(), row.take<int>()}};
    const bool has_scale = row.take<bool>();
    attempt(worded("the plan's scale and place"), [&] {
      plan.floor_from_plan = row.take_packed<Affine>();
      plan.has_scale = has_scale;
    });
    return plan;
  }

  std::vector<Gauge> read_gauges(const Scene& so_far) const {
    std::vector<Gauge> gauges;
    for (Query row(database_,
                   "SELECT name, corners, dead_band_m, camera, pixels, forward_name, back_name, "
                   "verdicts, tallies FROM gauges ORDER BY rowid");
         row.next();) {
      const auto name = row.take<std::string>();
      attempt(worded("the line or zone \"{}\"", name), [&] {
        Gauge gauge{name,
                    row.take_packed<std::vector<FloorPoint>>(),
                    row.take_optional<double>(),
                    row.take_optional<CameraId>(),
                    row.take_packed_or_empty<std::vector<Pixel>>(),
                    row.take<std::string>(),
                    row.take<std::string>()};
        if (gauge.camera ? gauge.pixels.size() < 2 || so_far.find(*gauge.camera) == nullptr
                         : gauge.corners.size() < 2)
          throw DamagedData();
        attempt(worded("the rejected and added crossings of \"{}\"", name),
                [&] { gauge.verdicts = row.take_packed_or_empty<std::vector<Verdict>>(); });
        attempt(worded("the tallies of \"{}\"", name),
                [&] { gauge.tallies = row.take_packed_or_empty<std::vector<Tally>>(); });
        gauges.push_back(std::move(gauge));
      });
    }
    return gauges;
  }

  std::vector<PointPair> read_pairs(const Camera& camera) const {
    Query row(database_,
              "SELECT image_x, image_y, floor_x, floor_y, enabled, tie, planes FROM pairs "
              "WHERE camera = ? ORDER BY rowid");
    const std::string planes = worded("the planes of some pairs of camera {}", camera.name);
    std::vector<PointPair> pairs;
    for (row.with(camera.id); row.next();) {
      pairs.push_back({.pixel = {row.take<double>(), row.take<double>()},
                       .floor = {row.take<double>(), row.take<double>()},
                       .enabled = row.take<bool>(),
                       .tie = row.take<int>()});
      attempt(planes, [&] { pairs.back().planes = row.take_packed<std::vector<std::string>>(); });
    }
    return pairs;
  }

  void read_teaching(Camera& camera) const {
    Query row(database_, "SELECT frame, is_complete, people, unsure FROM marks WHERE camera = ?");
    for (row.with(camera.id); row.next();) {
      MarkedFrame marked{.frame = row.take<int>(), .is_complete = row.take<bool>()};
      attempt(worded("the marks of frame {} of camera {}", marked.frame + 1LL, camera.name), [&] {
        marked.people = row.take_packed<std::vector<Box>>();
        marked.unsure = row.take_packed<std::vector<Box>>();
        put_marks(camera.marks, std::move(marked));
      });
    }
    attempt(worded("what camera {} was taught", camera.name), [&] {
      Query taught(database_, "SELECT detector FROM taught WHERE camera = ?");
      if (taught.with(camera.id).next())
        camera.taught =
            std::make_shared<const TaughtDetector>(taught.take_packed<TaughtDetector>());
    });
  }

  void read_recording(Camera& camera) const {
    attempt(worded("the times of the frames of camera {}", camera.name), [&] {
      Query row(database_, "SELECT uneven_times, started_at FROM recordings WHERE camera = ?");
      if (!row.with(camera.id).next()) throw DamagedData();
      camera.clock.uneven_times_s = row.take_packed<std::vector<double>>();
      camera.clock.started_at = row.take_packed_or_empty<std::optional<TimeOfDay>>();
    });
    attempt(worded("any given detections of camera {}", camera.name), [&] {
      camera.given = std::make_shared<const Given>(read_given(connection_, camera.id));
    });
    attempt(worded("the index of any footage of camera {}", camera.name), [&] {
      camera.footage = read_footage(database_, camera.id, folder_of(connection_.file));
    });
    attempt(worded("the imported tracks of camera {}", camera.name), [&] {
      Query row(database_, "SELECT tracks FROM imported_tracks WHERE camera = ?");
      if (row.with(camera.id).next())
        camera.tracks = std::make_shared<const ImportedTracks>(row.take_packed<ImportedTracks>());
    });
    // A camera that has lost its recording stays, for the sake of its pairs and corrections.
    if (on_loss_ && !camera.footage && !camera.given->detections)
      camera.given = std::make_shared<const Given>(Given{"lost", std::vector<Detection>()});
  }

  Camera read_camera(CameraId id, const Scene& so_far) const {
    Query row(database_,
              "SELECT name, width, height, moving, rate_hz, frame_count, offset_s, pairs_width, "
              "pairs_height, pairs_frame, pairs_origin, outlines, masks, warnings, as_read, "
              "found_offset_s FROM cameras "
              "WHERE id = ?");
    if (!row.with(id).next()) throw DamagedData();
    Camera camera{.id = id, .name = row.take<std::string>()};
    camera.size = {row.take<int>(), row.take<int>()};
    camera.moving = row.take<bool>();
    camera.clock = {row.take<double>(), row.take<int>(), row.take<double>()};
    // Exports are named after cameras, and a project may come from anybody.
    if (camera.name.find_first_of(std::string_view("/\0", 2)) != std::string::npos) {
      camera.name = so_far.free_name(std::to_string(number_of(id)), id);
      lose(worded("the name of camera {}", camera.name));
    }
    if (!(camera.clock.rate_hz > 0)) {
      camera.clock.rate_hz = FrameClock().rate_hz;
      lose(worded("the frame rate of camera {}", camera.name));
    }
    camera.calibration = {.size = {row.take<int>(), row.take<int>()},
                          .pairs = read_pairs(camera),
                          .frame = row.take<int>(),
                          .origin = row.take<Calibration::Origin>()};
    attempt(worded("the outlines of the planes of camera {}", camera.name), [&] {
      camera.calibration.outlines = row.take_packed<decltype(Calibration::outlines)>();
    });
    attempt(worded("the masks of camera {}", camera.name),
            [&] { camera.masks = row.take_packed<decltype(Camera::masks)>(); });
    attempt(worded("warnings about the inputs"),
            [&] { camera.warnings = row.take_packed_or_empty<std::vector<Warning>>(); });
    attempt(worded("the record of the inputs"),
            [&] { camera.as_read = row.take_packed_or_empty<CameraAsRead>(); });
    camera.found_offset_s = row.take<double>();
    read_recording(camera);
    read_teaching(camera);
    return camera;
  }

  static bool makes_sense(const Correction& correction, std::size_t anchor_count) {
    const Fact fact = correction.fact;
    const bool is_of_two =
        fact == Fact::same_person || fact == Fact::different_people || fact == Fact::unsure;
    return fact >= Fact::same_person && fact <= Fact::of_kind &&
           correction.edit_kind >= EditKind::answer && correction.edit_kind <= EditKind::tag &&
           anchor_count >= (is_of_two ? 2U : 1U);
  }

  std::vector<Correction> read_corrections() const {
    std::map<CorrectionId, std::vector<Anchor>> anchors;
    for (Query row(database_, "SELECT * FROM anchors ORDER BY rowid"); row.next();) {
      std::vector<Anchor>& own = anchors[row.take<CorrectionId>()];
      own.push_back({row.take<CameraId>(), row.take<int>(), row.take<Box>()});
    }
    std::vector<Correction> corrections;
    for (Query row(database_, "SELECT id, fact, name, deed, part_of FROM corrections ORDER BY id");
         row.next();) {
      Correction correction{.id = row.take<CorrectionId>(),
                            .fact = row.take<Fact>(),
                            .name = row.take<std::string>(),
                            .edit_kind = row.take<EditKind>(),
                            .part_of = row.take_optional<CorrectionId>()};
      const std::vector<Anchor>& own = anchors[correction.id];
      if (!makes_sense(correction, own.size())) {
        lose(worded("correction {}", number_of(correction.id)));
        continue;
      }
      correction.a = own.front();
      if (own.size() > 1) {
        correction.via.assign(own.begin() + 1, own.end() - 1);
        correction.b = own.back();
      }
      corrections.push_back(std::move(correction));
    }
    return corrections;
  }

  const Connection& connection_;
  const SQLite::Database& database_;
  OnLoss on_loss_;
};

[[noreturn]] void throw_own_work_damaged(const Connection& connection) {
  throw DamagedFile(
      connection.file,
      worded("is damaged: your own work in it has been changed") +
          by_audience(". `floortrace check` says where, and with --rescue saves the rest", {}));
}

}  // namespace

Scene read_scene(const Connection& connection) {
  if (!match_checksums(*connection.database, kSceneTables)) throw_own_work_damaged(connection);
  try {
    return SceneReader(connection, {}).read();
  } catch (const DamagedData&) {
    throw_own_work_damaged(connection);
  }
}

Scene read_damaged_scene(const Connection& connection, const OnLoss& on_loss) {
  Scene scene = SceneReader(connection, on_loss).read();
  // The id of a lost camera must not be given again, since corrections may name it.
  Query highest(*connection.database,
                "SELECT MAX(id) FROM (SELECT id FROM cameras UNION SELECT camera FROM anchors "
                "UNION SELECT camera FROM recordings)");
  if (highest.next()) scene.last_camera_id = std::max(scene.last_camera_id, highest.take<int>());
  return scene;
}

Settings read_settings(const Connection& connection) {
  if (!match_checksums(*connection.database, kSettingsTables)) throw_own_work_damaged(connection);
  Settings settings;
  for (Query row(*connection.database, "SELECT key, value FROM settings"); row.next();) {
    std::string& value = settings[row.take<std::string>()];
    value = row.take<std::string>();
  }
  return without_retired_options(std::move(settings));
}

}  // namespace floortrace::sql
