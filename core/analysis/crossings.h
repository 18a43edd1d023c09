#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/analysis/gauge_ground.h"

namespace floortrace {

struct Crossing {
  // One that the user has added is nobody's: its person is 0.
  enum class Status { found, rejected, added };

  PersonId person{};
  double time_s = 0;  // When they last passed the line: the time of the first position beyond it.
  bool is_forward = false;
  std::string kind;
  Status status = Status::found;
  std::size_t verdict = 0;  // Unless it is as found, an index into the line's verdicts.
};

// Positions jitter, so a person has crossed only on leaving the dead band on the far side.
std::vector<Crossing> crossings_of(const Person& person, const GaugeGround& line);

// Everybody's crossings as they were found, by time, with the user's verdicts: some are marked as
// rejected, and others added.
std::vector<Crossing> with_verdicts(std::vector<Crossing> found, const Gauge& line,
                                    const Result& result, const Scene& scene);

Verdict rejection_of(const Crossing& crossing, const Result& result, const Scene& scene);
// For a crossing that was missed at that frame. `known` are as `with_verdicts` gives them.
Verdict addition_at(const Camera& camera, int frame, bool is_forward, const std::string& kind,
                    const std::vector<Crossing>& known);

}  // namespace floortrace
