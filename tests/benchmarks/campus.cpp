#include "tests/benchmarks/campus.h"

#include <random>

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/store/project.h"
#include "tests/support/synthetic.h"

namespace floortrace {
namespace {

testing::Site campus_site(double minutes, double people_a_minute) {
  // The street's two ends, and the doors below the pictures.
  constexpr std::array kGatesX{-13, 0, 33, 46, 79, 99, 125};
  testing::Site site{.duration_s = 60 * minutes,
                     .box_noise = 0.015,
                     .miss_chance = 0.05,
                     .has_embeddings = true,
                     .look_drift = 0.1};
  for (const double x : {0, 13, 33, 46, 66, 79, 99, 112})
    site.cameras.push_back({.place = {x, 0}, .looking_at = {x, 10}});
  std::mt19937 random(1);
  std::uniform_real_distribution<double> share(0, 1);
  for (int i = 0; i < people_a_minute * minutes; ++i) {
    const std::size_t from = random() % kGatesX.size();
    const std::size_t to = (from + 1 + random() % (kGatesX.size() - 1)) % kGatesX.size();
    const double from_x = kGatesX.at(from) + 4 * share(random) - 2;
    const double to_x = kGatesX.at(to) + 4 * share(random) - 2;
    const double lane_y = 7.5 + 6 * share(random);
    const double inward_m = from < to ? 3 : -3;
    const auto gate = [&](std::size_t index, double x) {
      return FloorPoint{x, index == 0 || index + 1 == kGatesX.size() ? lane_y : 4};
    };
    site.walks.push_back({{gate(from, from_x),
                           {from_x + inward_m, lane_y},
                           {(from_x + to_x) / 2, lane_y + 2 * share(random) - 1},
                           {to_x - inward_m, lane_y},
                           gate(to, to_x)},
                          site.duration_s * share(random),
                          1 + 0.6 * share(random)});
  }
  return site;
}

std::string npy_of(const std::vector<Detection>& detections, std::size_t size) {
  const std::string header = fmt::format(
      "{{'descr': '<f4', 'fortran_order': False, 'shape': ({}, {})}}", detections.size(), size);
  std::string bytes = fmt::format("\x93NUMPY\x01{0:c}v{0:c}{1:<117}\n", 0, header);
  for (const Detection& each : detections) {
    const Embedding own = each.embedding->values();
    Embedding row(size);
    for (std::size_t i = 0; i < size; ++i) row[i] = own[i % own.size()];
    bytes.append(reinterpret_cast<const char*>(row.data()), size * sizeof(float));
  }
  return bytes;
}

}  // namespace

void write_campus(const std::filesystem::path& folder, double minutes, std::size_t embedding_size) {
  const testing::Site site = campus_site(minutes, 2800 / 85.0);
  const Scene scene = site.scene();
  testing::write_scene_folder(scene, folder);
  for (const Camera& camera : scene.cameras)
    write_file(folder / camera.name / "det" / "det.npy",
               npy_of(*camera.given_boxes(), embedding_size));
  std::string labels = "frame,id,x,y\n";
  for (const NumberedPoint& each : site.floor_labels(scene.clock()))
    labels +=
        fmt::format("{},{},{:.2f},{:.2f}\n", each.frame + 1, each.id, each.point.x, each.point.y);
  write_file(folder / "floor_gt.csv", labels);
}

void write_week(const std::filesystem::path& project) {
  constexpr int kHourS = 3600;
  constexpr int kPeaks = 14;
  testing::Site site = campus_site(60 * kPeaks, 200 / 60.0);
  site.cameras.resize(6);
  // Otherwise a walk would go on after a pause.
  constexpr double kLongestWalkS = 150;
  for (testing::Walk& walk : site.walks)
    walk.start_s -= std::fmod(walk.start_s, kHourS) * kLongestWalkS / kHourS;
  Scene scene = site.scene();
  scene.stated_time = {parse_time_of_day("2026-03-02 08:00:00").since_1970_s};
  for (Camera& camera : scene.cameras) {
    for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
      const double recorded_s = frame / site.rate_hz;
      const int peak = static_cast<int>(recorded_s) / kHourS;
      const int hour = 24 * (peak / 2) + 9 * (peak % 2);
      camera.clock.uneven_times_s.push_back(recorded_s + (hour - peak) * kHourS);
    }
  }
  Project::create(project, scene);
}

}  // namespace floortrace
