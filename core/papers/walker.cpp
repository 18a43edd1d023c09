#include "core/papers/walker.h"

#include <algorithm>
#include <limits>

#include "core/identity/agreement.h"
#include "core/identity/exclusion.h"
#include "core/identity/steps.h"

namespace floortrace {
namespace {

bool span_order(const Span& a, const Span& b) {
  return std::pair(a.camera, a.start_s) < std::pair(b.camera, b.start_s);
}

}  // namespace

void Walker::absorb(const Walker& other, const SceneClock& ticks) {
  const auto own_spans = std::ssize(spans);
  spans.insert(spans.end(), other.spans.begin(), other.spans.end());
  std::inplace_merge(spans.begin(), spans.begin() + own_spans, spans.end(), span_order);
  look.add(other.look);

  fixes = fused(fixes, other.fixes, ticks);
}

std::vector<Walker> walkers_of(const Scene& scene, const std::vector<Tracklet>& tracklets,
                               const std::vector<Link>& made, const AppearanceModel& appearance) {
  const SceneClock ticks = linking_clock(scene);
  std::vector<Segment> segments = segments_of(tracklets, scene);
  add_disagreement(segments,
                   measure_disagreement(segments, find_encounters(segments, ticks), ticks));
  std::vector<Walker> walkers;
  for (const std::vector<TrackletId>& group : linked_groups(tracklets.size(), made)) {
    Walker& walker = walkers.emplace_back();
    for (const TrackletId id : group) {
      Segment& segment = segments[number_of(id)];
      walker.absorb({{{id, segment.camera(), segment.start_s, segment.end_s}},
                     std::move(segment.fixes),
                     appearance.look_of(segment.camera(), segment.tracklet.detections)},
                    ticks);
    }
  }
  return walkers;
}

bool shown_together(const Walker& a, const Walker& b, const std::vector<Tracklet>& tracklets) {
  return std::ranges::any_of(a.spans, [&](const Span& one) {
    return std::ranges::any_of(b.spans, [&](const Span& other) {
      return one.start_s <= other.end_s && other.start_s <= one.end_s &&
             shown_together(tracklets[number_of(one.tracklet)],
                            tracklets[number_of(other.tracklet)]);
    });
  });
}

Link link_between(const Walker& a, const Walker& b, const Evidence& evidence) {
  Link link{.evidence = evidence};
  double least_gap_s = std::numeric_limits<double>::infinity();
  for (const Span& one : a.spans) {
    for (const Span& other : b.spans) {
      const double gap_s = std::max(one.start_s, other.start_s) - std::min(one.end_s, other.end_s);
      if (gap_s >= least_gap_s) continue;
      least_gap_s = gap_s;
      link.from = (one.start_s <= other.start_s ? one : other).tracklet;
      link.to = (one.start_s <= other.start_s ? other : one).tracklet;
      link.kind = link_kind(one.camera, other.camera, gap_s);
    }
  }
  link.evidence.gap_s = least_gap_s;
  return link;
}

}  // namespace floortrace
