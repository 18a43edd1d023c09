#pragma once

#include <vector>

#include "core/identity/margins.h"
#include "core/review/questions.h"

namespace floortrace {

// The chance that a choice is right, if making it adds that much to the score.
double chance_of(double gain);

// Two boxes whose being one person, or two, may be wrong.
struct Suspicion {
  Reason reason = Reason::doubtful_join;
  Spot a;
  Spot b;
  double chance = 0;  // Of being wrong.
  double stake_s = 0;
  // What would leave its person: whole tracklets, or one side of a step.
  std::vector<TrackletId> leaving;
  std::optional<Side> leaving_side;
};

// Finds where a result may be wrong: the near ties in the score, and the tracker's least sure
// steps. Private to core/review.
class SuspicionFinder {
 public:
  SuspicionFinder(const Revision& revision, const Scene& scene, const Margins& margins,
                  const Monitor& monitor);

  // Null for a tracklet that was judged false.
  const Person* holder_of(TrackletId tracklet) const;
  double time_of(Spot spot) const;
  // Unfiltered: some may have been answered already, and many may be about the same mistake.
  const std::vector<Suspicion>& suspicions() const { return suspicions_; }
  const Misfits& misfits() const { return misfits_; }
  std::vector<Notice> notices() const;

 private:
  std::pair<Spot, Spot> ends_of(const Person& person) const;
  bool is_in_the_open(Spot spot) const;
  Spot portrait_of(const std::vector<TrackletId>& tracklets) const;
  double seconds_of(const std::vector<TrackletId>& tracklets) const;
  Reason reason_to_join(const Link& link) const;
  void note_misfit(const std::vector<TrackletId>& leaving, double chance);
  void doubt(const NearTie& tie);
  void doubt_steps(const Tracklet& tracklet);

  const Result& result_;
  const Scene& scene_;
  const Margins& margins_;
  BoxIndex index_;
  std::set<std::pair<TrackletId, TrackletId>> cuts_;
  std::vector<int> holders_;
  std::vector<Suspicion> suspicions_;
  Misfits misfits_;
};

}  // namespace floortrace
