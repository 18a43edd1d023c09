#pragma once

#include <map>
#include <set>

#include "core/identity/problem.h"

namespace floortrace {

// A problem's tracklets, cut into parts where its constraints require it. Each constrained spot has
// a part of its own, so that constraints never conflict over boxes far from those that they name.
class Cutting {
 public:
  // `run` holds the problem's tracklets. Both must outlive it.
  Cutting(const Problem& problem, const Result& run);

  // By tracklet and frame.
  const std::vector<Part>& parts() const { return parts_; }
  int part_at(Spot spot) const;

  // If two parts are seen at once and yet are constrained to be one person, their tracklets have
  // swapped between the two spots, most likely where they come closest. This cuts both there, and
  // numbers the parts anew. False if there is nothing to cut.
  bool cut_at_crossing(int a, int b);

 private:
  void make_parts();
  int constrained_frame_in(int part) const;

  const Problem& problem_;
  const Result& run_;
  // For each tracklet, the frames at which its parts begin.
  std::map<TrackletId, std::set<int>> seams_;
  std::vector<Part> parts_;
};

}  // namespace floortrace
