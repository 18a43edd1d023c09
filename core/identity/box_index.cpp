#include "core/identity/box_index.h"

#include <algorithm>
#include <cmath>

namespace floortrace {
namespace {

constexpr int kPeriodFrames = 128;
constexpr double kAnchorReachS = 0.5;
constexpr double kLeastFit = 0.3;

double fit_of(const Tracklet& tracklet, const Anchor& anchor, double rate_hz) {
  const Detection& nearest = tracklet.nearest(anchor.frame);
  if (nearest.frame == anchor.frame) return overlap(nearest.box, anchor.box);
  const double apart_s = std::abs(nearest.frame - anchor.frame) / rate_hz;
  if (apart_s > kAnchorReachS) return 0;
  return (0.9 - 0.4 * apart_s) *
         overlap(box_between(tracklet.detections, anchor.frame), anchor.box);
}

}  // namespace

BoxIndex::BoxIndex(const std::vector<Tracklet>& tracklets, const Scene& scene,
                   std::optional<CameraId> only)
    : tracklets_(tracklets), scene_(scene) {
  Periods periods;
  for (const Tracklet& tracklet : tracklets) {
    if (only && tracklet.camera != only) continue;
    const int reach =
        static_cast<int>(std::ceil(kAnchorReachS * scene.camera(tracklet.camera).clock.rate_hz));
    for (int period = (tracklet.first_frame() - reach) / kPeriodFrames;
         period <= (tracklet.last_frame() + reach) / kPeriodFrames; ++period) {
      periods[{tracklet.camera, period}].push_back(tracklet.id);
    }
  }
  by_period_ = std::make_shared<const Periods>(std::move(periods));
}

const std::vector<TrackletId>& BoxIndex::near(CameraId camera, int frame) const {
  static const std::vector<TrackletId> kNone;
  const auto found = by_period_->find({camera, frame / kPeriodFrames});
  return found == by_period_->end() ? kNone : found->second;
}

std::optional<Spot> BoxIndex::find(const Anchor& anchor) const {
  if (!scene_.holds(anchor)) return std::nullopt;
  const double rate_hz = scene_.camera(anchor.camera).clock.rate_hz;
  std::optional<Spot> best;
  double best_fit = kLeastFit;
  for (const TrackletId id : near(anchor.camera, anchor.frame)) {
    const double fit = fit_of(tracklets_[number_of(id)], anchor, rate_hz);
    if (fit <= best_fit) continue;
    best_fit = fit;
    best = {id, anchor.frame};
  }
  return best;
}

}  // namespace floortrace
