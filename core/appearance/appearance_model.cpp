#include "core/appearance/appearance_model.h"

#include <algorithm>
#include <utility>

#include "core/appearance/fitting.h"
#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr int kMostLookSamples = 16;

// In frames. Neighbouring frames look alike whoever is in them, so it is at least a second.
int sample_period_of(const Tracklet& tracklet, const FrameClock& clock) {
  return std::max(static_cast<int>(std::ceil(clock.rate_hz)),
                  (tracklet.last_frame() - tracklet.first_frame()) / kMostLookSamples + 1);
}

LookSample sample_of(const Detection& detection) {
  return {detection.frame, {.sum = detection.embedding->look(), .sum_of_squares = 1, .count = 1}};
}

// Adds the tracklet's pieces between its doubtful steps, each with a few single looks as its
// samples. A model that was fitted across a swap would learn to overlook it.
void add_sure_pieces(const Tracklet& tracklet, const FrameClock& clock,
                     std::vector<Tracklet>& pieces) {
  constexpr double kSureMargin = 3;
  int first = tracklet.first_frame();
  const auto add_up_to = [&](int last) {
    Tracklet piece = tracklet.slice(std::exchange(first, last + 1), last);
    if (piece.detections.empty()) return;
    const int period = sample_period_of(piece, clock);
    for (const Detection& each : piece.detections) {
      if (each.embedding &&
          (piece.look_samples.empty() || each.frame >= piece.look_samples.back().frame + period))
        piece.look_samples.push_back(sample_of(each));
    }
    if (!piece.look_samples.empty()) pieces.push_back(std::move(piece));
  };
  for (const DoubtfulStep& doubt : tracklet.doubts) {
    if (doubt.margin < kSureMargin) add_up_to(doubt.frame - 1);
  }
  add_up_to(tracklet.last_frame());
}

std::map<CameraId, double> usual_shapes_of(const std::vector<Tracklet>& tracklets) {
  std::map<CameraId, std::vector<double>> shapes;
  for (const Tracklet& tracklet : tracklets) {
    for (const Detection& each : tracklet.detections) {
      if (each.embedding) shapes[tracklet.camera].push_back(each.box.width / each.box.height);
    }
  }
  std::map<CameraId, double> usual;
  for (auto& [camera, own] : shapes) usual[camera] = median(std::move(own));
  return usual;
}

}  // namespace

AppearanceModel::AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets,
                                 const LookWeights& weights)
    : usual_shapes_(usual_shapes_of(tracklets)) {
  std::vector<Tracklet> pieces;
  for (const Tracklet& each : tracklets)
    add_sure_pieces(each, scene.camera(each.camera).clock, pieces);
  std::vector<SeenTracklet> seen;
  for (const Tracklet& piece : pieces) {
    const auto [start_s, end_s] = scene.span_of(piece);
    seen.push_back({&piece, start_s, end_s, static_cast<int>(seen.size())});
  }
  model_ = fit_looks(std::move(seen), weights).model;
  likeness_ = Likeness(model_, weights);
}

Look AppearanceModel::look_of(CameraId camera, std::span<const Detection> detections) const {
  Look look;
  for (const Detection& each : detections) {
    if (each.embedding && is_informative())
      look.add(floortrace::look_of(model_, camera, sample_of(each)));
  }
  return look;
}

double AppearanceModel::log_ratio(const Look& a, const Look& b) const {
  const std::optional<double> cosine = cosine_of(a, b);
  return cosine ? likeness_.odds(*cosine, a.count, b.count) : 0;
}

double AppearanceModel::log_ratio(std::optional<double> distance) const {
  return distance ? likeness_.odds(1 - *distance, 1, 1) : 0;
}

std::vector<LookSample> AppearanceModel::look_samples_of(const Tracklet& tracklet,
                                                         const FrameClock& clock) const {
  const auto usual = usual_shapes_.find(tracklet.camera);
  const auto is_partial = [&](const Detection& each) {
    constexpr double kSquatter = 1.7;
    return usual != usual_shapes_.end() &&
           each.box.width > kSquatter * usual->second * each.box.height;
  };
  // Whoever keeps that shape for long is sitting, and looks like themselves.
  constexpr double kSittingS = 5;
  const bool is_sitting =
      clock.time_of(tracklet.last_frame()) - clock.time_of(tracklet.first_frame()) > kSittingS &&
      2 * std::ranges::count_if(tracklet.detections, is_partial) > std::ssize(tracklet.detections);
  const int period = sample_period_of(tracklet, clock);
  std::vector<LookSample> look_samples;
  for (int first = tracklet.first_frame(); first <= tracklet.last_frame(); first += period) {
    const std::span<const Detection> boxes = within(tracklet.detections, first, first + period - 1);
    Look look;
    for (const Detection& each : boxes) {
      if (each.embedding && (is_sitting || !is_partial(each))) look.add(sample_of(each).look);
    }
    if (look.count > 0) look_samples.push_back({boxes[boxes.size() / 2].frame, std::move(look)});
  }
  return look_samples;
}

}  // namespace floortrace
