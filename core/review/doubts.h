#pragma once

#include <vector>

#include "core/identity/look_history.h"
#include "core/identity/solver.h"
#include "core/review/life.h"
#include "core/review/questions.h"

namespace floortrace {

// Less is not worth a key press.
constexpr double kLeastChance = 0.02;

// A place where the result may be wrong: `a` ends there, or is seen there, and `b` begins.
struct Suspicion {
  Reason reason = Reason::doubtful_join;
  Spot a;
  Spot b;
  double chance = 0;  // Of being wrong.
  double stake_s = 0;
};

// The people of a result, and what may be wrong with them: by the identity solver's margins, and
// the tracker's for each step. It weighs nothing itself. Private to core/review.
class Doubts {
 public:
  Doubts(const Revision& revision, const Scene& scene, const Monitor& monitor);

  // Null for a tracklet that was judged false.
  const Life* life_of(TrackletId tracklet) const;
  double time_of(Spot spot) const;
  // Whatever earlier answers say, and many about the same thing.
  std::vector<Suspicion> suspicions() const;
  std::vector<Notice> notices() const;

 private:
  // For one person on both sides of the spot.
  double look_odds(const Life& life, Spot spot) const;
  bool is_in_the_open(Spot spot) const;

  void doubt_links(std::vector<Suspicion>& found) const;
  void doubt_steps(const Life& life, const Tracklet& tracklet, std::vector<Suspicion>& found) const;
  void doubt_speed(const Life& life, std::vector<Suspicion>& found) const;
  void doubt_parting(const Link& alternative, bool was_cut, std::vector<Suspicion>& found) const;
  void doubt_within(const Life& life, Reason reason, Spot a, Spot b, double log_odds,
                    std::vector<Suspicion>& found) const;

  const Result& result_;
  const Scene& scene_;
  const Monitor& monitor_;
  Margins margins_;
  std::vector<Life> lives_;
  std::vector<LookHistory> looks_;  // As the lives are.
  std::vector<const Life*> by_tracklet_;
};

}  // namespace floortrace
