#pragma once

#include <vector>

#include "core/linking/coverage.h"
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

// The people of a result, and what may be wrong with them. Private to core/review.
class Doubts {
 public:
  Doubts(const Result& result, const Scene& scene, const Monitor& monitor);

  // Null for a tracklet that was judged false.
  const Life* life_of(TrackletId tracklet) const;
  double time_of(Spot spot) const;
  // Whatever earlier answers say, and many about the same thing.
  std::vector<Suspicion> suspicions() const;
  std::vector<Notice> notices() const;

 private:
  // Log odds for one person, by how one looked before a time and the other after.
  double look_odds(const Life& earlier, const Life& later, double time_s) const;
  bool is_in_the_open(Spot spot) const;
  bool walks_off_site(const Life& life) const;
  std::optional<double> metres_between(Spot a, Spot b) const;

  void doubt_links(std::vector<Suspicion>& found) const;
  void doubt_steps(const Life& life, const Tracklet& tracklet, std::vector<Suspicion>& found) const;
  void doubt_speed(const Life& life, std::vector<Suspicion>& found) const;
  void doubt_parting(Reason reason, const Link& link, std::vector<Suspicion>& found) const;
  void doubt_end(const Life& life, const std::vector<const Life*>& by_start,
                 std::vector<Suspicion>& found) const;
  void doubt_within(const Life& life, Reason reason, Spot a, Spot b, double log_odds,
                    std::vector<Suspicion>& found) const;

  const Result& result_;
  const Scene& scene_;
  const Monitor& monitor_;
  Coverage coverage_;
  std::vector<Life> lives_;
  std::vector<const Life*> by_tracklet_;
};

}  // namespace floortrace
