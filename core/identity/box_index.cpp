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

const std::vector<TrackletId>& BoxIndex::Periods::at(CameraId camera, int period) const {
  static const std::vector<TrackletId> kNone;
  const auto found = own.find({camera, period});
  if (found != own.end()) return found->second;
  return base ? base->at(camera, period) : kNone;
}

std::shared_ptr<const BoxIndex::Periods> BoxIndex::with_further(std::shared_ptr<const Periods> base,
                                                                std::span<const Tracklet> further,
                                                                const Scene& scene) {
  Periods periods{.base = std::move(base)};
  for (const Tracklet& tracklet : further) {
    const int reach =
        static_cast<int>(std::ceil(kAnchorReachS * scene.camera(tracklet.camera).clock.rate_hz));
    for (int period = (tracklet.first_frame() - reach) / kPeriodFrames;
         period <= (tracklet.last_frame() + reach) / kPeriodFrames; ++period) {
      const auto [entry, is_new] = periods.own.try_emplace({tracklet.camera, period});
      if (is_new && periods.base) entry->second = periods.base->at(tracklet.camera, period);
      entry->second.push_back(tracklet.id);
    }
  }
  return std::make_shared<const Periods>(std::move(periods));
}

const std::vector<TrackletId>& BoxIndex::near(CameraId camera, int frame) const {
  return by_period_->at(camera, frame / kPeriodFrames);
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
