#include "tests/support/synthetic.h"

#include <algorithm>
#include <numbers>
#include <random>

#include <fmt/core.h>

#include "core/base/files.h"
#include "core/pipeline/calibrate.h"
#include "core/pipeline/method.h"
#include "core/pipeline/review.h"
#include "core/tracking/belief.h"

namespace floortrace::testing {
namespace {

// Where a ray of light meets the picture's plane, and whether the lens really passes it.
std::pair<Pixel, bool> image_of(const Pinhole& camera, FloorPoint point, double above_m) {
  const auto& [place, height_m, looking_at, focal_px, barrel, size, is_fisheye] = camera;
  const double reach = distance(place, looking_at);
  const FloorPoint ahead{(looking_at.x - place.x) / reach, (looking_at.y - place.y) / reach};
  const double forward = (point.x - place.x) * ahead.x + (point.y - place.y) * ahead.y;
  const double right = (point.x - place.x) * ahead.y - (point.y - place.y) * ahead.x;
  const double tilt = std::atan2(height_m, reach);
  const double depth = forward * std::cos(tilt) + (height_m - above_m) * std::sin(tilt);
  const double x = right / depth;
  const double y = ((height_m - above_m) * std::cos(tilt) - forward * std::sin(tilt)) / depth;
  if (is_fisheye) {
    const double aside = std::max(1e-12, std::hypot(x, y) * std::abs(depth));
    const double scale = focal_px * std::atan2(aside, depth) / aside * depth;
    return {{size.width / 2.0 + scale * x, size.height / 2.0 + scale * y}, depth > 0};
  }
  const double bend = 1 + barrel * (x * x + y * y);
  return {{size.width / 2.0 + focal_px * x * bend, size.height / 2.0 + focal_px * y * bend},
          depth > 0 && bend > 0.75};
}

EmbeddingHandle look_of(std::size_t walk, double time_s, double drift, std::mt19937& random) {
  std::normal_distribution<float> noise(0, 0.08F);
  Embedding values(32);
  for (float& value : values) value = noise(random);
  if (drift == 0) values[walk % values.size()] += 1;
  static std::map<std::size_t, std::array<unsigned, 32>> traits;
  if (!traits.contains(walk)) std::ranges::generate(traits[walk], std::mt19937(walk));
  for (std::size_t i = 0; i < values.size() && drift > 0; ++i) {
    const double trait = static_cast<double>(traits[walk].at(i) % 1000) / 1000;
    values[i] += static_cast<float>(i % 2 == 0 ? 0.8 * (trait - 0.5)
                                               : drift * std::sin(time_s + 100 * trait));
  }
  return make_embedding(values);
}

// For each second, the walks that may be under way in it.
std::vector<std::vector<std::size_t>> walks_by_second(const Site& site) {
  std::vector<std::vector<std::size_t>> walks(static_cast<std::size_t>(site.duration_s) + 1);
  for (std::size_t walk = 0; walk < site.walks.size(); ++walk) {
    const double start_s = std::max(0.0, site.walks[walk].start_s);
    for (auto second = static_cast<std::size_t>(start_s);
         second < walks.size() &&
         site.walks[walk].at(std::max(start_s, static_cast<double>(second)));
         ++second)
      walks[second].push_back(walk);
  }
  return walks;
}

std::vector<Detection> detections_of(const Site& site, std::size_t camera, int frame_count,
                                     std::mt19937& random) {
  std::normal_distribution<double> noise(0, 1);
  std::bernoulli_distribution misses(site.miss_chance);
  std::vector<Detection> detections;
  const std::vector<std::vector<std::size_t>> under_way = walks_by_second(site);
  for (int frame = 0; frame < frame_count; ++frame) {
    const double time_s = frame / site.rate_hz;
    for (const std::size_t walk : under_way[static_cast<std::size_t>(time_s)]) {
      const std::optional<FloorPoint> point = site.walks[walk].at(time_s);
      if (!point || misses(random) || (site.is_hidden && site.is_hidden(camera, walk, time_s)))
        continue;
      const Pinhole& seen_by = site.cameras[camera];
      const double stature_m = site.walks[walk].stature_m;
      if (!seen_by.see(*point) || !seen_by.see(*point, stature_m)) continue;
      const Box box = seen_by.box_of(*point, stature_m);
      const auto slip = [&] { return site.box_noise * box.height * noise(random); };
      detections.push_back(
          {frame,
           {box.left + slip(), box.top + slip(), box.width, box.height + slip()},
           0.9,
           site.has_embeddings ? look_of(walk, time_s, site.look_drift, random) : nullptr});
      if (site.embedding_of) detections.back().embedding = site.embedding_of(camera, walk, frame);
    }
  }
  return detections;
}

}  // namespace

std::optional<Pixel> Pinhole::see(FloorPoint point, double above_m) const {
  const auto [pixel, is_passed] = image_of(*this, point, above_m);
  const bool is_inside =
      pixel.x >= 0 && pixel.y >= 0 && pixel.x <= size.width && pixel.y <= size.height;
  return is_passed && is_inside ? std::optional(pixel) : std::nullopt;
}

Box Pinhole::box_of(FloorPoint point, double stature_m) const {
  // The radius and the height, in statures, of the stride, the swinging arms and the head.
  constexpr std::array<std::pair<double, double>, 3> kRings{{{0.07, 0}, {0.18, 0.7}, {0.04, 1}}};
  Pixel least{1e9, 1e9};
  Pixel most{-1e9, -1e9};
  for (const auto& [radius, height] : kRings) {
    for (int step = 0; step < 16; ++step) {
      const double angle = step * std::numbers::pi / 8;
      const FloorPoint on_ring{point.x + radius * stature_m * std::cos(angle),
                               point.y + radius * stature_m * std::sin(angle)};
      const Pixel pixel = image_of(*this, on_ring, height * stature_m).first;
      least = {std::min(least.x, pixel.x), std::min(least.y, pixel.y)};
      most = {std::max(most.x, pixel.x), std::max(most.y, pixel.y)};
    }
  }
  return {least.x, least.y, most.x - least.x, most.y - least.y};
}

double rolling_ground(FloorPoint point) {
  return 0.35 * std::sin(point.x / 3 + 1) * std::cos(point.y / 4);
}

Calibration Pinhole::pairs(int count, double noise, unsigned seed) const {
  return pairs_on([](FloorPoint) { return 0.0; }, count, noise, seed);
}

Calibration Pinhole::pairs_on(const GroundHeight& height_at, int count, double noise,
                              unsigned seed) const {
  std::mt19937 random(seed);
  std::normal_distribution<double> slip(0, 1);
  std::uniform_real_distribution<double> across(-10, 10);
  Calibration calibration{.size = size};
  while (std::ssize(calibration.pairs) < count) {
    // Of several tries, the one furthest from the others.
    std::optional<PointPair> best;
    double widest = -1;
    for (int tries = 0; tries < 30; ++tries) {
      const FloorPoint point{looking_at.x + across(random), looking_at.y + across(random)};
      const std::optional<Pixel> pixel = see(point, height_at(point));
      if (!pixel) continue;
      double room = 1e9;
      for (const PointPair& other : calibration.pairs)
        room = std::min(room, distance(other.pixel, *pixel));
      if (room > widest) std::tie(widest, best) = std::pair(room, PointPair{*pixel, point});
    }
    if (best) calibration.pairs.push_back(*best);
  }
  for (PointPair& pair : calibration.pairs) {
    pair.pixel = {pair.pixel.x + noise * slip(random), pair.pixel.y + noise * slip(random)};
    pair.floor = {pair.floor.x + 0.02 * noise * slip(random),
                  pair.floor.y + 0.02 * noise * slip(random)};
  }
  return calibration;
}

std::optional<FloorPoint> Walk::at(double time_s) const {
  double left_m = (time_s - start_s) * speed_mps;
  for (std::size_t i = 1; i < corners.size() && left_m >= 0; ++i) {
    const double share = left_m / distance(corners[i - 1], corners[i]);
    if (share <= 1)
      return FloorPoint{std::lerp(corners[i - 1].x, corners[i].x, share),
                        std::lerp(corners[i - 1].y, corners[i].y, share)};
    left_m -= distance(corners[i - 1], corners[i]);
  }
  return std::nullopt;
}

Scene Site::scene() const {
  std::mt19937 random(seed);
  Scene made;
  for (std::size_t i = 0; i < cameras.size(); ++i) {
    const FrameClock clock{.rate_hz = rate_hz,
                           .frame_count = static_cast<int>(duration_s * rate_hz)};
    made.add({.name = fmt::format("c{}", i + 1),
              .size = cameras[i].size,
              .clock = clock,
              .calibration = cameras[i].pairs(12),
              .given = std::make_shared<const Given>(
                  Given{fmt::format("site {} {}", seed, i),
                        detections_of(*this, i, clock.frame_count, random),
                        {}})});
  }
  return made;
}

std::vector<NumberedPoint> Site::floor_labels(const SceneClock& clock) const {
  const std::vector<std::vector<std::size_t>> under_way = walks_by_second(*this);
  std::vector<NumberedPoint> labelled;
  for (int tick = 0; tick < clock.tick_at(duration_s); ++tick) {
    for (const std::size_t walk : under_way[static_cast<std::size_t>(clock.time_of(tick))]) {
      if (const auto point = walks[walk].at(clock.time_of(tick)))
        labelled.push_back({tick, static_cast<int>(walk), *point});
    }
  }
  return labelled;
}

Scores Site::floor_scores(const Result& result) const {
  std::vector<NumberedPoint> found;
  for (const Person& person : result.people) {
    for (const PathPoint& each : person.path)
      found.push_back({each.tick, number_of(person.id), each.point});
  }
  return score_sequence(compare_points(floor_labels(result.clock), found));
}

Site crossing_site() {
  return {.cameras = {Pinhole{}},
          .walks = {Walk{{{-5, 10}, {5, 10.4}}}, Walk{{{5, 10}, {-5, 10.4}}}},
          .duration_s = 8};
}

Site street_site() {
  return {
      .cameras = {Pinhole{.place = {-6, 0}, .looking_at = {-6, 10}, .focal_px = 1600},
                  Pinhole{.place = {6, 0}, .looking_at = {6, 10}, .focal_px = 1600}},
      .walks = {Walk{{{-9, 9}, {9, 9}}}, Walk{{{9, 11}, {-9, 11}}}, Walk{{{-9, 11.5}, {9, 10}}, 3}},
      .duration_s = 18};
}

Site doubled_site() {
  return {.cameras = {Pinhole{}},
          .walks = {Walk{{{-5, 10}, {0, 10}}}, Walk{{{0.8, 10}, {5, 10}}, 3.55}},
          .duration_s = 8};
}

Site with_skipped_frames(Site site) {
  site.rate_hz = 25;
  site.is_hidden = [](std::size_t, std::size_t, double time_s) {
    return std::lround(25 * time_s) % 3 != 0;
  };
  return site;
}

Site square_site(int count, unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> share(0, 1);
  Site site{.cameras = {Pinhole{.place = {0, -3}}, Pinhole{.place = {2, 23}}},
            .duration_s = 20,
            .seed = seed};
  const auto somewhere = [&] { return FloorPoint{-5 + 10 * share(random), 6 + 8 * share(random)}; };
  for (int i = 0; i < count; ++i)
    site.walks.push_back(
        {{somewhere(), somewhere(), somewhere()}, 8 * share(random), 1 + 0.5 * share(random)});
  return site;
}

Options quick_options() {
  return {.projection = {.method = ProjectionMethod::homography}};
}

Options without_rival_cuts(Options options) {
  options.cleave.min_margin = 0;
  return options;
}

Result track(const Scene& scene, const Options& options) {
  std::vector<Observations> observations;
  observations.reserve(scene.cameras.size());
  for (const Camera& camera : scene.cameras) {
    Observations& seen = observations.emplace_back(Observations{
        camera.given->detections.value(), camera.given->motion.value_or(CameraMotion())});
    seen.stride = stride_of(seen.detections);
    weigh_scores(camera, seen);
  }
  StageSeconds seconds;
  const Networks networks(paper_of(options.method).value_or(Paper()).networks, {},
                          default_models_folder(), {}, Device::cpu);
  return associate(options.method,
                   {scene,
                    std::move(observations),
                    fit_cameras(scene, options.projection),
                    options,
                    assembly_of(options),
                    {},
                    seconds},
                   networks);
}

std::vector<Tracklet> embedded_tracklets(const Scene& scene) {
  std::vector<Tracklet> tracklets = track(scene).tracklets;
  for (Tracklet& tracklet : tracklets) {
    const std::vector<Detection>& given = *scene.camera(tracklet.camera).given_boxes();
    for (Detection& each : tracklet.detections.edit()) {
      each.embedding =
          std::ranges::find(within(given, each.frame, each.frame), each.box, &Detection::box)
              ->embedding;
    }
  }
  return tracklets;
}

void write_scene_folder(const Scene& scene, const std::filesystem::path& folder) {
  for (const Camera& camera : scene.cameras) {
    write_file(
        folder / camera.name / "seqinfo.ini",
        fmt::format(
            "[Sequence]\nframeRate={}\nseqLength={}\nimWidth={}\nimHeight={}\ntimeOffset={}\n",
            camera.clock.rate_hz, camera.clock.frame_count, camera.size.width, camera.size.height,
            camera.clock.offset_s));
    std::string pairs = "image_x,image_y,floor_x,floor_y\n";
    for (const PointPair& pair : camera.calibration.pairs)
      pairs += fmt::format("{},{},{},{}\n", pair.pixel.x, pair.pixel.y, pair.floor.x, pair.floor.y);
    write_file(folder / camera.name / "pairs.csv", pairs);
    std::string rows;
    for (const Detection& each : camera.given->detections.value()) {
      rows += fmt::format("{},-1,{},{},{},{},{},-1,-1,-1\n", each.frame + 1, each.box.left,
                          each.box.top, each.box.width, each.box.height, each.score);
    }
    write_file(folder / camera.name / "det" / "det.txt", rows);
  }
}

bool has_doubled_boxes(const Result& result) {
  return std::ranges::any_of(result.people, [](const Person& person) {
    return std::ranges::any_of(person.tracks, [](const CameraTrack& own) {
      return std::ranges::adjacent_find(own.boxes, std::greater_equal(), &TrackBox::frame) !=
             own.boxes.end();
    });
  });
}

}  // namespace floortrace::testing
