#include "core/identity/fix.h"

#include <algorithm>

namespace floortrace {
namespace {

constexpr double kWalkingSpeedMps = 1.2;
constexpr double kSwerveMps = 0.5;

Fix fused_fix(const Fix& a, const Fix& b) {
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

std::optional<Fix> fix_beside(const Fix& fix, double time_s, double slack_s) {
  if (std::abs(time_s - fix.time_s) > slack_s) return std::nullopt;
  return Fix{time_s, fix.point,
             fix.covariance + round_covariance(kWalkingSpeedMps * (time_s - fix.time_s))};
}

}  // namespace

Fixes fixes_of(const std::vector<FootPosition>& feet, const FrameClock& clock) {
  Fixes fixes(feet.size());
  std::ranges::transform(feet, fixes.begin(),
                         [&clock](const FootPosition& foot) { return fix_of(foot, clock); });
  return fixes;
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

Fixes fused(const Fixes& one, const Fixes& other, const SceneClock& ticks) {
  Fixes both;
  both.reserve(one.size() + other.size());
  std::ranges::merge(one, other, std::back_inserter(both), {}, &Fix::time_s, &Fix::time_s);
  std::size_t kept = 0;
  for (const Fix& fix : both) {
    if (kept > 0 && ticks.tick_at(both[kept - 1].time_s) == ticks.tick_at(fix.time_s)) {
      both[kept - 1] = fused_fix(both[kept - 1], fix);
    } else {
      both[kept++] = fix;
    }
  }
  both.resize(kept);
  return both;
}

std::optional<Fix> fix_at(const Fixes& fixes, double time_s, double slack_s, double longest_gap_s) {
  if (fixes.empty()) return std::nullopt;
  const auto after = std::ranges::lower_bound(fixes, time_s, {}, &Fix::time_s);
  if (after == fixes.begin()) return fix_beside(fixes.front(), time_s, slack_s);
  if (after == fixes.end()) return fix_beside(fixes.back(), time_s, slack_s);
  const Fix& before = *(after - 1);
  const double gap_s = after->time_s - before.time_s;
  const double share = (time_s - before.time_s) / gap_s;
  if (gap_s > longest_gap_s) return fix_beside(share < 0.5 ? before : *after, time_s, slack_s);
  return Fix{time_s,
             {std::lerp(before.point.x, after->point.x, share),
              std::lerp(before.point.y, after->point.y, share)},
             (1 - share) * before.covariance + share * after->covariance +
                 round_covariance(kSwerveMps * gap_s * share * (1 - share) * 2)};
}

}  // namespace floortrace
