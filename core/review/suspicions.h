#pragma once

#include <cmath>
#include <map>
#include <vector>

#include "core/identity/look_history.h"
#include "core/identity/margins.h"
#include "core/review/person_history.h"
#include "core/review/questions.h"

namespace floortrace {

// A question with a lower chance of finding a mistake is not asked.
constexpr double kLeastChance = 0.005;

// The chance that a decision is wrong, given the solver's log odds for it.
double chance_against(double margin);

// A place where the result may be wrong: `a` ends there, or is seen there, and `b` begins.
struct Suspicion {
  Reason reason = Reason::doubtful_join;
  Spot a;
  Spot b;
  double chance = 0;  // Of being wrong.
  double stake_s = 0;
  std::vector<TrackletId> misfit;  // As in Question.
};

// Finds where a result may be wrong, from the identity solver's margins and the tracker's margin at
// each step. It computes no evidence of its own. Private to core/review.
class SuspicionFinder {
 public:
  SuspicionFinder(const Revision& revision, const Scene& scene, Margins& margins,
                  const Monitor& monitor);

  // Null for a tracklet that was judged false.
  const PersonHistory* history_of(TrackletId tracklet) const;
  double time_of(Spot spot) const;
  // Unfiltered: some may have been answered already, and many may be about the same mistake.
  const std::vector<Suspicion>& suspicions() const { return suspicions_; }
  const Misfits& misfits() const { return misfits_; }
  std::vector<Notice> notices() const;

 private:
  // A tracklet's look sample that is clearest, and most like the rest of its person.
  struct Portrait {
    double worth = -HUGE_VAL;
    int frame = 0;
  };

  const LookHistory& looks_of(const PersonHistory& history) const {
    return looks_[&history - histories_.data()];
  }
  bool is_in_the_open(Spot spot) const;

  void doubt_link(const Link& link);
  void doubt_parting(const Link& alternative, bool was_cut);
  void doubt_stretches(const PersonHistory& history);
  const Portrait& portrait_in(TrackletId id);
  Spot portrait_of(const std::vector<TrackletId>& tracklets);
  bool is_tied_to_the_rest(const std::vector<TrackletId>& part) const;
  double doubt_misfit(const PersonHistory& history, const std::vector<TrackletId>& part);
  void doubt_steps(const PersonHistory& history, const Tracklet& tracklet);
  void doubt_speed(const PersonHistory& history);
  void doubt_within(const PersonHistory& history, Reason reason, Spot a, Spot b, double chance);

  const Result& result_;
  const Scene& scene_;
  const Margins& margins_;
  BoxIndex index_;
  std::multimap<TrackletId, TrackletId>
      ties_;  // What the user says is one person, both ways round.
  std::vector<PersonHistory> histories_;
  std::vector<LookHistory> looks_;  // One for each history.
  std::vector<const PersonHistory*> by_tracklet_;
  std::vector<Suspicion> suspicions_;
  Misfits misfits_;
  std::map<TrackletId, Portrait> portraits_;  // Made when first needed.
};

}  // namespace floortrace
