#pragma once

#include <optional>
#include <vector>

#include "core/analysis/crossings.h"

// How good a line's count is, from spans that were drawn at random and tallied by the user.
namespace floortrace {

// So much of a tally's span may lie outside the recorded time.
constexpr double kTallyOverhangS = 1;

// One direction in one tallied span.
struct AuditedSpan {
  double recorded_s = 0;
  int automatic = 0;
  int manual = 0;
};

struct Estimate {
  int total = 0;
  // The 95% interval.
  int low = 0;
  int high = 0;
};

// One direction of one line. The automatic counts are without the user's verdicts, which may have
// been given only where the tallies were made.
struct Accuracy {
  int automatic = 0;
  int audited_automatic = 0;
  int audited_manual = 0;
  int spans = 0;
  double audited_s = 0;
  std::optional<Estimate> estimate;  // None without a tally.
};

// `automatic` is the count over all of `recorded_s`. There must be at least one span.
Estimate estimate_total(int automatic, double recorded_s, const std::vector<AuditedSpan>& spans);

// From the tallies that lie within `chosen`, which is also where `recorded` and the crossings lie.
Accuracy accuracy_of(const Gauge& line, bool is_forward, const std::vector<Crossing>& crossings,
                     const RecordedTime& recorded, const TimeSpan& chosen, const Scene& scene);

// A short span that has no tally yet, at random. Asking again gives the same one, so that no span
// can be passed over for being hard. None when all has been tallied.
std::optional<TimeSpan> next_span_to_tally(const Gauge& line, const RecordedTime& recorded,
                                           const Scene& scene);

}  // namespace floortrace
