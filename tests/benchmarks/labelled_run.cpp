#include "tests/benchmarks/labelled_run.h"

#include <algorithm>

#include "core/base/assignment.h"
#include "core/formats/labels.h"

namespace floortrace {
namespace {

constexpr double kLeastFit = 0.5;

int most_matches(const std::vector<ComparedFrame>& frames) {
  std::size_t count = 0;
  for (const ComparedFrame& frame : frames) {
    std::vector<Offer> offers;
    for (int row = 0; row < std::ssize(frame.labelled_ids); ++row) {
      for (int column = 0; column < std::ssize(frame.found_ids); ++column) {
        if (frame.at(row, column) >= kLeastFit)
          offers.push_back({row, column, frame.at(row, column)});
      }
    }
    count += best_assignment(offers).size();
  }
  return static_cast<int>(count);
}

void sort_by_frame(Labels& labels) {
  for (auto& own : labels.boxes) std::ranges::stable_sort(own.second, {}, &NumberedBox::frame);
  std::ranges::stable_sort(labels.points, {}, &NumberedPoint::frame);
}

}  // namespace

LabelledRun::LabelledRun(const std::filesystem::path& folder,
                         const std::filesystem::path& project) {
  const Project opened(project, Project::Access::read);
  scene = opened.load_scene();
  options = options_from(opened.load_settings());
  found = opened.load_result().value();
  if (std::filesystem::exists(folder / "floor_gt.csv"))
    labels.points = read_floor_points(folder / "floor_gt.csv");
  for (const std::filesystem::path& camera : cameras_with_labels(folder)) {
    const auto own = std::ranges::find(scene.cameras, camera.filename().string(), &Camera::name);
    if (own != scene.cameras.end()) labels.boxes[own->id] = read_labels(camera);
  }
  sort_by_frame(labels);
}

LabelledRun::LabelledRun(const testing::OpenSite& site)
    : scene(site.scene()),
      options(testing::quick_options()),
      found(testing::track(scene)),
      labels{site.labels()} {
  sort_by_frame(labels);
}

double LabelledRun::idf1(const Result& result, bool perfect_ids) const {
  std::vector<ComparedFrame> frames;
  if (labels.points.empty()) {
    for (const auto& [camera, own] : labels.boxes)
      std::ranges::move(compare_boxes(own, found_boxes(result, camera)),
                        std::back_inserter(frames));
  } else {
    frames = compare_points(labels.points, found_points(result));
  }
  Scores scores = score_sequence(frames);
  if (perfect_ids) scores.identity_matched = most_matches(frames);
  return scores.idf1();
}

std::optional<int> LabelledRun::who_is_at(const Tracklet& tracklet, int frame) const {
  std::optional<int> who;
  // A viewer can tell who is in a box that fits too badly to be scored.
  constexpr double kLeastToTell = 0.3;
  double best = kLeastToTell;
  const auto consider = [&](int id, double fit) {
    if (fit >= best) std::tie(best, who) = std::pair(fit, id);
  };
  if (labels.boxes.contains(tracklet.camera)) {
    for (const NumberedBox& label : within(labels.boxes.at(tracklet.camera), frame + 1, frame + 1))
      consider(label.id, overlap(label.box, tracklet.nearest(frame).box));
    return who;
  }
  // On the floor, that is within a metre.
  for (const FootPosition& foot : within(tracklet.feet, frame, frame)) {
    for (const NumberedPoint& label : within(labels.points, frame + 1, frame + 1))
      consider(label.id, 1 - (1 - kLeastToTell) * distance(label.point, foot.estimate.point));
  }
  return who;
}

}  // namespace floortrace
