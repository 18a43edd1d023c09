#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/constraints.h"
#include "core/identity/coverage.h"
#include "core/identity/options.h"

namespace floortrace {

// Another way to group some tracklets, which scores nearly as well as the result. The lists are by
// start.
struct NearTie {
  std::vector<TrackletId> piece;
  std::vector<TrackletId> rest;    // Of the piece's person. Empty if the piece is all of them.
  std::vector<TrackletId> target;  // Whom it would join. Empty for somebody new.
  // Whether the piece is a stretch within its person, and not all of them from a moment on.
  bool is_stretch = false;
  // Where the piece meets the rest, and where it would meet the target.
  std::optional<Link> parting;
  std::optional<Link> joining;
  double gain = 0;     // What it would add to the score.
  double stake_s = 0;  // The seconds of boxes, summed over cameras, that would change number.
};

// Another person whom some tracklets might belong to.
struct Contender {
  TrackletId tracklet{};  // Any one of that person's tracklets.
  double log_odds = 0;
};

// What looks say of a step within a tracklet. Both are 0 where they say nothing.
struct LookAtStep {
  double log_odds = 0;  // That the tracklet is one person before it and after it.
  // How much more the part before it looks like the person's other tracklets than the part after.
  double head_leads = 0;
};

// How sure the score is of a result's people, by the model that the run learned. The arguments must
// outlive it. For one thread at a time.
class Margins {
 public:
  Margins(const Result& result, const std::vector<Constraint>& constraints, const Scene& scene,
          const Coverage& coverage, const IdentityOptions& options);
  ~Margins();

  // Those that the constraints allow, and that lose less than `most_loss`.
  std::vector<NearTie> near_ties(double most_loss, const Monitor& monitor) const;
  // The people who look most like `part`, or are near it; likeliest first, and not checked for
  // contradictions.
  std::vector<Contender> contenders_for(const std::vector<TrackletId>& part) const;
  double total_score(const std::vector<std::vector<TrackletId>>& people) const;

  // For the step to each of the frames.
  std::vector<LookAtStep> looks_at(TrackletId id, const std::vector<int>& frames) const;
  // Whether anybody could see at a glance that the two are different people.
  bool look_unlike(const std::vector<TrackletId>& a, const std::vector<TrackletId>& b) const;
  // The one that stands best for all of them: it is long, and looks like the rest.
  TrackletId most_typical(const std::vector<TrackletId>& tracklets) const;

 private:
  struct People;
  std::unique_ptr<People> people_;
};

}  // namespace floortrace
