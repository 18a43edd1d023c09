#include "core/papers/tracklet_graph.h"

#include <algorithm>
#include <map>

#include "core/papers/graph_clustering.h"
#include "core/papers/network_inputs.h"
#include "core/repair/joins.h"

namespace floortrace {
namespace {

void score_edges(std::span<GraphEdge> edges, const std::vector<const Tracklet*>& own,
                 const Camera& camera, const CameraMotion& motion, const TrackletScorer& scorer) {
  Arrays batch(3);
  for (const GraphEdge& edge : edges) {
    append_tracklet_pair(own[edge.a]->detections, own[edge.b]->detections, camera.clock, motion,
                         scorer.embedding_size, batch);
  }
  shape_tracklet_pairs(batch, std::ssize(edges), scorer.embedding_size);
  if (scorer.stand_in != nullptr) std::ranges::fill(batch[1].values, 0.0F);
  const std::vector<float> log_odds = scorer.trackletnet.infer(batch)[0].values;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    edges[i].log_odds = scorer.prior + log_odds[i];
    if (const AppearanceModel* looks = scorer.stand_in) {
      edges[i].log_odds += looks->log_ratio(looks->look_of(camera.id, own[edges[i].a]->detections),
                                            looks->look_of(camera.id, own[edges[i].b]->detections));
    }
  }
}

}  // namespace

Linking link_tracklet_graph(const std::vector<Tracklet>& tracklets, const Camera& camera,
                            const CameraMotion& motion, const TrackletScorer& scorer,
                            double max_gap_s, const Monitor& monitor) {
  constexpr std::size_t kEdgesAtOnce = 64;
  std::vector<const Tracklet*> own;
  for (const Tracklet& tracklet : tracklets) {
    if (tracklet.camera == camera.id) own.push_back(&tracklet);
  }
  std::ranges::stable_sort(own, {}, &Tracklet::first_frame);
  const auto gap_s = [&](int a, int b) {
    return camera.clock.time_of(own[b]->first_frame()) - camera.clock.time_of(own[a]->last_frame());
  };

  std::vector<GraphVertex> vertices;
  std::vector<GraphEdge> edges;
  for (int a = 0; a < std::ssize(own); ++a) {
    vertices.push_back({own[a]->first_frame(), own[a]->last_frame()});
    for (int b = a + 1;
         b < std::ssize(own) && gap_s(a, b) <= std::min(max_gap_s, kWindowLongestGapS); ++b) {
      if (gap_s(a, b) > 0 &&
          is_within_walking_reach(own[a]->detections.back(), own[b]->detections.front(),
                                  camera.clock, motion))
        edges.push_back({a, b});
    }
  }
  for (std::size_t first = 0; first < edges.size(); first += kEdgesAtOnce) {
    monitor.throw_if_stopped();
    score_edges(std::span(edges).subspan(first, std::min(kEdgesAtOnce, edges.size() - first)), own,
                camera, motion, scorer);
  }

  Linking linking;
  linking.gate.pairs = std::ssize(own) * (std::ssize(own) - 1) / 2;
  linking.gate.removed = linking.gate.pairs - std::ssize(edges);
  std::map<std::pair<int, int>, double> odds;
  const auto link_of = [&](int a, int b) {
    return Link{own[a]->id,
                own[b]->id,
                LinkKind::reconnection,
                {.log_odds = odds[{a, b}], .gap_s = gap_s(a, b)}};
  };
  for (const GraphEdge& edge : edges) {
    odds[{edge.a, edge.b}] = edge.log_odds;
    if (edge.log_odds > kLeastRivalOdds) linking.passed_over.push_back(link_of(edge.a, edge.b));
  }
  for (const std::vector<int>& cluster : cluster_graph(vertices, edges, monitor)) {
    for (std::size_t i = 1; i < cluster.size(); ++i)
      linking.made.push_back(link_of(cluster[i - 1], cluster[i]));
  }
  tidy_passed_over(linking);
  return linking;
}

}  // namespace floortrace
