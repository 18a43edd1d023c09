#include "core/linking/walker.h"

#include <algorithm>
#include <limits>

namespace floortrace {
namespace {

constexpr double kWalkingSpeedMps = 1.2;
constexpr double kSwerveMps = 0.5;

Fix fused(const Fix& a, const Fix& b) {
  const FloorCovariance& p = a.covariance;
  const FloorCovariance total = p + b.covariance;
  const double d = determinant(total);
  // The gain p / total, by rows.
  const double xx = (p.xx * total.yy - p.xy * total.xy) / d;
  const double xy = (p.xy * total.xx - p.xx * total.xy) / d;
  const double yx = (p.xy * total.yy - p.yy * total.xy) / d;
  const double yy = (p.yy * total.xx - p.xy * total.xy) / d;
  const double x = b.point.x - a.point.x;
  const double y = b.point.y - a.point.y;
  return {
      std::lerp(a.time_s, b.time_s, (xx + yy) / 2),
      {a.point.x + xx * x + xy * y, a.point.y + yx * x + yy * y},
      {p.xx - xx * p.xx - xy * p.xy, p.xy - xx * p.xy - xy * p.yy, p.yy - yx * p.xy - yy * p.yy}};
}

bool span_order(const Span& a, const Span& b) {
  return std::pair(a.camera, a.start_s) < std::pair(b.camera, b.start_s);
}

}  // namespace

std::optional<Fix> Walker::at(double time_s, double slack_s) const {
  if (time_s < start_s() - slack_s || time_s > end_s() + slack_s) return std::nullopt;
  const auto after = std::ranges::lower_bound(fixes, time_s, {}, &Fix::time_s);
  if (after == fixes.begin() || after == fixes.end()) {
    const Fix& end = after == fixes.begin() ? fixes.front() : fixes.back();
    return Fix{time_s, end.point,
               end.covariance + round_covariance(kWalkingSpeedMps * (time_s - end.time_s))};
  }
  const Fix& before = *(after - 1);
  const double gap_s = after->time_s - before.time_s;
  const double share = (time_s - before.time_s) / gap_s;
  return Fix{time_s,
             {std::lerp(before.point.x, after->point.x, share),
              std::lerp(before.point.y, after->point.y, share)},
             (1 - share) * before.covariance + share * after->covariance +
                 round_covariance(kSwerveMps * gap_s * share * (1 - share) * 2)};
}

void Walker::absorb(const Walker& other, const SceneClock& ticks) {
  const auto own_spans = std::ssize(spans);
  spans.insert(spans.end(), other.spans.begin(), other.spans.end());
  std::inplace_merge(spans.begin(), spans.begin() + own_spans, spans.end(), span_order);
  look.add(other.look);

  Fixes both;
  std::ranges::merge(fixes, other.fixes, std::back_inserter(both), {}, &Fix::time_s, &Fix::time_s);
  fixes.clear();
  for (const Fix& fix : both) {
    if (!fixes.empty() && ticks.tick_at(fixes.back().time_s) == ticks.tick_at(fix.time_s)) {
      fixes.back() = fused(fixes.back(), fix);
    } else {
      fixes.push_back(fix);
    }
  }
}

Fixes thinned(const Fixes& fixes, const SceneClock& ticks) {
  Fixes kept;
  double count = 0;
  for (const Fix& fix : fixes) {
    if (kept.empty() || ticks.tick_at(kept.back().time_s) != ticks.tick_at(fix.time_s)) {
      kept.push_back(fix);
      count = 1;
      continue;
    }
    Fix& mean = kept.back();
    const double share = 1 / ++count;
    mean = {
        std::lerp(mean.time_s, fix.time_s, share),
        {std::lerp(mean.point.x, fix.point.x, share), std::lerp(mean.point.y, fix.point.y, share)},
        (1 - share) * mean.covariance + share * fix.covariance};
  }
  return kept;
}

bool seen_together(const Walker& a, const Walker& b) {
  auto one = a.spans.begin();
  auto other = b.spans.begin();
  while (one != a.spans.end() && other != b.spans.end()) {
    if (one->camera == other->camera && one->start_s <= other->end_s &&
        other->start_s <= one->end_s)
      return true;
    ++(span_order(*one, *other) ? one : other);
  }
  return false;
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
      link.kind = gap_s <= 0 ? LinkKind::overlap : LinkKind::handover;
      if (one.camera == other.camera) link.kind = LinkKind::reconnection;
    }
  }
  link.evidence.gap_s = least_gap_s;
  return link;
}

}  // namespace floortrace
