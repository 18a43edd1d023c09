#include <map>

#include "core/papers/fused_feature.h"
#include "core/papers/look_cues.h"
#include "core/papers/network_inputs.h"
#include "core/papers/papers.h"
#include "core/papers/parts.h"

namespace floortrace {
namespace {

// Each group's fused feature, made once for each size that the group has.
class FusedFeatures {
 public:
  explicit FusedFeatures(const Association& association) : association_(association) {}

  WalkerJudge judge(bool by_clusters) {
    return [this, by_clusters](const Walker& a, const Walker& b, Evidence& evidence) {
      evidence.appearance_distance =
          by_clusters ? of(a).cluster_distance(of(b)) : of(a).overall_distance(of(b));
      evidence.log_odds += association_.appearance().log_ratio(evidence.appearance_distance);
    };
  }

 private:
  const FusedFeature& of(const Walker& walker) {
    const auto [entry, is_new] =
        features_.try_emplace({walker.spans.front().tracklet, walker.spans.size()});
    for (std::size_t i = 0; is_new && i < walker.spans.size(); ++i) {
      const Span& span = walker.spans[i];
      for (const Detection& detection : association_.result().tracklet(span.tracklet).detections) {
        if (detection.embedding)
          entry->second.add(detection,
                            association_.appearance().look_of(span.camera, {&detection, 1}));
      }
    }
    return entry->second;
  }

  const Association& association_;
  std::map<std::pair<TrackletId, std::size_t>, FusedFeature> features_;
};

Result track_as_state_aware(Association& association, const Networks& networks) {
  constexpr double kLongestCrossingS = 8;
  PaperParts parts(association, networks);
  if (const Network* orientation = networks.find(NetworkKind::orientation)) {
    const StageTimer timer = association.begin(Stage::tracklets);
    for (View& view : association.views()) apply_orientation(*orientation, view.seen.detections);
  }
  parts.read_looks();
  association.track(
      [&](const View& view) {
        Cues cues = association.kalman_cues_for(view, 1);
        cues.look = fused_cue(association.appearance());
        cues.confirms = is_unoccluded;
        return cues;
      },
      {.lost_factor = 1.5});
  association.cleave({});

  // Rectifying takes up those who were just lost, by their clusters; clustering takes all the rest.
  association.reconnect([&](const View& view) {
    FusedFeatures features(association);
    const double max_gap_s = association.options().reconnect.max_gap_s;
    parts.join_by_gate(view, PictureGate::top_speed, max_gap_s / 2, features.judge(true));
    parts.join_by_gate(view, PictureGate::top_speed, max_gap_s, features.judge(false));
  });
  FusedFeatures features(association);
  parts.link_cameras_by_gate(kLongestCrossingS, features.judge(false));
  return association.finish();
}

}  // namespace

Paper state_aware_paper() {
  return {
      .track = track_as_state_aware, .networks = {NetworkKind::orientation}, .needs_poses = true};
}

}  // namespace floortrace
