#pragma once

#include "core/appearance/appearance_model.h"
#include "core/base/monitor.h"
#include "core/networks/network.h"
#include "core/scene/scene.h"

namespace floortrace {

struct TrackletScorer {
  const Network& trackletnet;
  int embedding_size = 0;
  // Set if the embeddings are not the kind that TrackletNet was trained on. The network then sees
  // only boxes, and this model scores appearance.
  const AppearanceModel* stand_in = nullptr;
  double prior = 0;  // Log odds, added to every edge.
};

// Wang et al. (2019): TrackletNet scores each two of the camera's tracklets that are near in time,
// and the graph is clustered.
Linking link_tracklet_graph(const std::vector<Tracklet>& tracklets, const Camera& camera,
                            const CameraMotion& motion, const TrackletScorer& scorer,
                            double max_gap_s, const Monitor& monitor = {});

}  // namespace floortrace
