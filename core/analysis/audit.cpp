#include "core/analysis/audit.h"

#include <algorithm>
#include <random>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kNormal95 = 1.96;
// So that a crossing on the bound between two spans lies in one of them.
constexpr double kBoundSlackS = 1e-4;

// Student's t for 95%, by its series.
double t_95(double degrees) {
  return kNormal95 + 2.4 / degrees + 3 / square(degrees);
}

int automatic_in(const TimeSpan& span, bool is_forward, const std::vector<Crossing>& crossings) {
  return static_cast<int>(std::count_if(
      std::ranges::lower_bound(crossings, span.from_s - kBoundSlackS, {}, &Crossing::time_s),
      std::ranges::lower_bound(crossings, span.to_s - kBoundSlackS, {}, &Crossing::time_s),
      [=](const Crossing& each) {
        return each.is_forward == is_forward && each.status != Crossing::Status::added;
      }));
}

}  // namespace

// A ratio estimate of the error in the time that was not tallied. False crossings come with counted
// ones, and misses also where none is counted, so a span's weight is half its count and half its
// time.
Estimate estimate_total(int automatic, double recorded_s, const std::vector<AuditedSpan>& spans) {
  const auto weight_of = [&](const AuditedSpan& span) {
    return span.automatic + (automatic + 1) * span.recorded_s / recorded_s;
  };
  double weight = 0;
  int manual = 0;
  int error = 0;
  int mistakes = 0;
  for (const AuditedSpan& span : spans) {
    weight += weight_of(span);
    manual += span.manual;
    error += span.manual - span.automatic;
    mistakes += std::abs(span.manual - span.automatic);
  }
  double scatter = 0;
  for (const AuditedSpan& span : spans)
    scatter += square(span.manual - span.automatic - error * weight_of(span) / weight);

  // The time that is left, in units of the tallied time.
  const double left = std::max(0.0, 2 * automatic + 1 - weight) / weight;
  const auto count = static_cast<double>(spans.size());
  // A lone span shows no scatter, and its misses and false crossings may cancel.
  constexpr double kAssumedMistakeShare = 0.25;
  const double by_scatter = count > 1 ? t_95(count - 1) * std::sqrt(scatter * count / (count - 1))
                                      : kNormal95 * std::sqrt(kAssumedMistakeShare * manual);
  // Mistakes are rare events, and finding none does not show that there are none.
  const double by_chance = kNormal95 * std::sqrt(mistakes + 1);
  const double reach = std::max(by_scatter, by_chance) * std::sqrt(left * (1 + left));
  const double total = automatic + error * (1 + left);
  const auto whole = [manual](double value) {
    return std::max(manual, static_cast<int>(std::lround(value)));
  };
  return {whole(total), whole(total - reach), whole(total + reach)};
}

Accuracy accuracy_of(const Gauge& line, bool is_forward, const std::vector<Crossing>& crossings,
                     const RecordedTime& recorded, const TimeSpan& chosen, const Scene& scene) {
  Accuracy accuracy{automatic_in({}, is_forward, crossings)};
  std::vector<AuditedSpan> spans;
  for (const Tally& tally : line.tallies) {
    const std::optional<TimeSpan> span = scene.span_of(tally);
    if (!span || span->from_s < chosen.from_s - kTallyOverhangS ||
        span->to_s > chosen.to_s + kTallyOverhangS)
      continue;
    const AuditedSpan audited{recorded.within(*span).total_s(),
                              automatic_in(*span, is_forward, crossings),
                              is_forward ? tally.forward : tally.back};
    if (audited.recorded_s < span->to_s - span->from_s - kTallyOverhangS || audited.recorded_s == 0)
      continue;
    spans.push_back(audited);
    accuracy.audited_automatic += audited.automatic;
    accuracy.audited_manual += audited.manual;
    accuracy.audited_s += audited.recorded_s;
  }
  accuracy.spans = static_cast<int>(spans.size());
  if (!spans.empty())
    accuracy.estimate = estimate_total(accuracy.automatic, recorded.total_s(), spans);
  return accuracy;
}

std::optional<TimeSpan> next_span_to_tally(const Gauge& line, const RecordedTime& recorded,
                                           const Scene& scene) {
  // Many short spans tell more than few long ones, but somebody on a bound may be put in either.
  const double length_s = std::clamp(recorded.total_s() / 20, 5.0, 30.0);
  std::vector<TimeSpan> tallied;
  for (const Tally& tally : line.tallies) {
    if (const std::optional<TimeSpan> span = scene.span_of(tally)) tallied.push_back(*span);
  }
  const RecordedTime done(tallied);
  std::vector<TimeSpan> open;
  for (const TimeSpan& span : recorded.spans()) {
    const double count = std::max(1.0, std::round((span.to_s - span.from_s) / length_s));
    for (double i = 0; i < count; ++i) {
      const TimeSpan own{std::lerp(span.from_s, span.to_s, i / count),
                         std::lerp(span.from_s, span.to_s, (i + 1) / count)};
      if (done.within(own).total_s() < kBoundSlackS) open.push_back(own);
    }
  }
  if (open.empty()) return std::nullopt;
  return open[std::mt19937(open.size())() % open.size()];
}

}  // namespace floortrace
