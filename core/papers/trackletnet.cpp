#include "core/papers/motion_cues.h"
#include "core/papers/papers.h"
#include "core/papers/parts.h"
#include "core/papers/tracklet_graph.h"

namespace floortrace {
namespace {

Result track_as_trackletnet(Association& association, const Networks& networks) {
  // TrackletNet was trained on even odds, but a tracklet that ends is usually continued.
  constexpr double kPriorOdds = 1;
  constexpr NetworkKind kKind = NetworkKind::trackletnet;
  PaperParts parts(association, networks);
  parts.read_looks();

  // Tracklets hold consecutive frames only, and end wherever a rival comes close.
  association.track(
      [&](const View& view) {
        Cues cues = association.kalman_cues_for(view, 1);
        cues.motion = epipolar_cue(view.seen.epipolar, view.seen.motion);
        return cues;
      },
      {.lost_factor = 0});
  association.cleave(
      [](const Tracklet& tracklet, const FrameClock& clock, const CleaveOptions& options) {
        return find_cuts(tracklet, clock, {}, options);
      });

  const AppearanceModel& appearance = association.appearance();
  const bool reads_looks = appearance.is_informative() && networks.suits_embeddings(kKind);
  association.reconnect([&](const View& view) {
    const TrackletScorer scorer{*networks.find(kKind), networks.weights(kKind)->embedding_size,
                                reads_looks ? nullptr : &appearance, kPriorOdds};
    association.add(
        link_tracklet_graph(association.result().tracklets, view.camera, view.seen.motion, scorer,
                            association.options().reconnect.max_gap_s, association.monitor()));
  });
  parts.link_cameras_by_solver();
  return association.finish();
}

}  // namespace

Paper trackletnet_paper() {
  return {.track = track_as_trackletnet,
          .networks = {NetworkKind::trackletnet},
          .needs_epipolar_geometry = true};
}

}  // namespace floortrace
