#include "core/pipeline/split_screens.h"

#include <algorithm>

#include <opencv2/imgproc.hpp>

#include "core/detection/fisheye.h"
#include "core/projection/floor_fit.h"
#include "core/scene/parting.h"
#include "core/video/frame_reader.h"
#include "core/video/seams.h"

namespace floortrace {
namespace {

constexpr int kLeastPanePx = 120;

cv::Mat pixels_of(const Pane& pane, const cv::Mat& picture) {
  const Box area = pane.area_in({picture.cols, picture.rows});
  return picture(cv::Rect(cv::Rect2d(area.left, area.top, area.width, area.height)));
}

// The pane cut one way at its seams. Recorders cut into halves, thirds and quarters.
std::vector<Pane> cut_at_seams(const cv::Mat& picture, const Pane& pane, bool is_sideways,
                               double least_share) {
  const cv::Mat grey =
      is_sideways ? cv::Mat(pixels_of(pane, picture).t()) : pixels_of(pane, picture);
  std::vector<Pane> pieces;
  double from = 0;
  for (const double to : {1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0, 1.0}) {
    if (to < 1 && (std::min(to - from, 1 - to) * grey.rows < kLeastPanePx ||
                   seam_share(grey, cvRound(to * grey.rows)) < least_share))
      continue;
    Box& piece = pieces.emplace_back(pane).shares;
    double& length = is_sideways ? piece.width : piece.height;
    (is_sideways ? piece.left : piece.top) += from * length;
    length *= to - from;
    from = to;
  }
  return pieces;
}

std::vector<Pane> panes_by_seams(const cv::Mat& grey, double least_share) {
  std::vector<Pane> done;
  for (std::vector<Pane> open(1); !open.empty();) {
    const Pane pane = open.back();
    open.pop_back();
    std::vector<Pane> pieces = cut_at_seams(grey, pane, false, least_share);
    if (pieces.size() == 1) pieces = cut_at_seams(grey, pane, true, least_share);
    std::ranges::copy(pieces, std::back_inserter(pieces.size() == 1 ? done : open));
  }
  std::ranges::sort(done, {}, [&](const Pane& pane) {
    const Box area = pane.area_in({grey.cols, grey.rows});
    return std::pair(area.top, area.left);
  });
  return done;
}

// Not a black bar, a bare wall or the sky.
bool shows_something(const cv::Mat& grey) {
  constexpr int kEdgeGrey = 12;
  constexpr int kInsetPx = 8;
  const cv::Rect inner(kInsetPx, kInsetPx, grey.cols - 2 * kInsetPx, grey.rows - 2 * kInsetPx);
  cv::Mat steps;
  cv::absdiff(grey(inner), grey(inner + cv::Point(2, 2)), steps);
  return cv::countNonZero(steps > kEdgeGrey) > 0.02 * inner.area();
}

// How many clicks' error the pairs are from one plane. None if they are too few to tell.
std::optional<double> misfit_as_one_plane(Calibration calibration) {
  constexpr std::size_t kLeastPairs = 6;
  if (calibration.pairs.size() < kLeastPairs) return std::nullopt;
  for (PointPair& pair : calibration.pairs) pair.planes.clear();
  const std::optional<FloorFit> fit = try_fit(calibration);
  return fit ? fit->misfit_in_clicks() : INFINITY;
}

std::vector<Pane> panes_in(const cv::Mat& picture, const Calibration& calibration) {
  // A camera that sees all round has two image circles, with darkness between them.
  if (std::vector<Pane> halves = grid_of_panes(1, 2);
      picture.cols == 2 * picture.rows && std::ranges::all_of(halves, [&](const Pane& half) {
        return fisheye_of_image_circle({pixels_of(half, picture)}).has_value();
      }))
    return halves;
  cv::Mat grey;
  cv::cvtColor(picture, grey, cv::COLOR_BGR2GRAY);
  std::vector<Pane> faint = panes_by_seams(grey, kFaintSeam);
  if (faint.size() == 1) return faint;
  std::vector<Pane> clear = panes_by_seams(grey, kClearSeam);
  // Pairs on both sides of a seam tell whether the floor goes on across it.
  const std::optional<double> as_one = misfit_as_one_plane(calibration);
  for (const std::vector<Pane>& panes : {clear, faint}) {
    const auto calibrated = std::ranges::count_if(
        panes, [&](const Pane& pane) { return !calibration_in(pane, calibration).pairs.empty(); });
    if (!as_one || calibrated < 2) continue;
    if (*as_one < 2 * kCarelessClicks) return {Pane()};
    constexpr double kFarBetter = 10;
    if (std::ranges::all_of(panes, [&](const Pane& pane) {
          return kFarBetter * misfit_as_one_plane(calibration_in(pane, calibration)).value_or(0) <
                 *as_one;
        }))
      return panes;
  }
  const auto views = std::ranges::count_if(
      clear, [&](const Pane& pane) { return shows_something(pixels_of(pane, grey)); });
  return views > 1 ? clear : std::vector<Pane>(1);
}

// The cameras that were made of the same input.
std::vector<const Camera*> made_of(const Camera& camera, const Scene& known) {
  std::vector<const Camera*> found;
  for (const Camera& each : known.cameras) {
    if (each.footage &&
        each.footage->parts.front().fingerprint == camera.footage->parts.front().fingerprint &&
        (each.footage->pane.is_whole() || each.as_read.name.starts_with(camera.name + "-")))
      found.push_back(&each);
  }
  return found;
}

}  // namespace

std::vector<Pane> panes_of(const Camera& camera) {
  if (!camera.footage) return {Pane()};
  const Footage& footage = *camera.footage;
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, footage.size);
  return panes_in(reader->decode_alone(footage.keyframe_before(footage.frame_count / 2)).picture(),
                  camera.calibration);
}

void part_split_screens(Scene& scene, const StatedPanes& stated, const Scene& known,
                        const Monitor& monitor) {
  for (const auto& [name, panes] : stated) {
    if (!name.empty()) scene.camera_named(name);
  }
  for (const Camera& camera : std::vector(scene.cameras)) {
    if (!camera.footage) continue;
    const auto own = stated.find(stated.contains(camera.name) ? camera.name : "");
    const std::vector<const Camera*> earlier =
        own == stated.end() ? made_of(camera, known) : std::vector<const Camera*>();
    std::vector<Pane> panes = own == stated.end() ? std::vector<Pane>() : own->second;
    for (const Camera* each : earlier) panes.push_back(each->footage->pane);
    if (panes.empty()) panes = panes_of(camera);
    if (std::ranges::any_of(panes, &Pane::is_whole)) continue;
    const std::vector<CameraId> ids = part_camera(scene, camera.id, panes);
    for (std::size_t i = 0; i < earlier.size(); ++i)
      scene.camera(ids[i]).name = earlier[i]->as_read.name;
    if (own == stated.end() && earlier.empty())
      monitor.notice(
          worded("camera {} holds {} views in one picture, and is parted into as many cameras",
                 camera.name, panes.size()));
  }
}

}  // namespace floortrace
