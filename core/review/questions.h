#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/margins.h"
#include "core/review/revision.h"

namespace floortrace {

enum class Reason {
  // Reasons to doubt two boxes that are now one person.
  doubtful_join,
  doubtful_handover,
  misfit,
  possible_cut,
  // Reasons to doubt two boxes that are now two people.
  doubtful_cut,
  possible_link,
  lost_in_the_open,
  may_have_returned,
  better_fit,
};

// Before a moment, or from it on.
enum class Side { before, after };

// Are these two boxes one person?
struct Question {
  // Made from the two boxes alone.
  std::string id;
  Anchor a;
  Anchor b;
  TrackletId tracklet_a{};
  TrackletId tracklet_b{};
  Reason reason = Reason::doubtful_join;
  double chance = 0;  // The probability that the result is wrong here.
  // The seconds of boxes, summed over cameras, that would then have the wrong identity.
  double stake_s = 0;
  // Set if the question is about this stretch of `b`'s person alone.
  std::optional<TimeSpan> stretch;
  // A box of each tracklet that changes person if the answer differs from the result. Empty if that
  // is a whole person.
  std::vector<Anchor> subject;

  bool is_same_now() const { return reason < Reason::doubtful_cut; }
};

// A doubt with no second box to compare.
struct Notice {
  enum class Kind { may_be_nobody, begins_in_the_open, ends_in_the_open };
  Kind kind = Kind::may_be_nobody;
  Spot spot;
};

// A stretch whose chance of being wrong is below this is not marked as doubtful.
constexpr double kDoubtfulChance = 0.1;

struct Misfits {
  // The chance that a tracklet, alone or with its stretch, is not the same person as the rest.
  std::map<TrackletId, double> chances;
  // The tracklets that are doubtful, and more so than their stretches.
  std::set<TrackletId> strays;
};

struct Queue {
  std::vector<Question> questions;  // By expected gain, greatest first.
  std::vector<Notice> notices;
  Misfits misfits;
  double seen_s = 0;  // The seconds of everybody's boxes, summed over cameras.

  // Whether the next ten answers are expected to give less than 1% of those another number.
  bool is_safe_to_stop() const;
};

// Somebody else that a stretch or a person might be.
struct Candidate {
  TrackletId tracklet{};  // Any one of that person's tracklets.
  double chance = 0;
  // A correction says that they are different people, which may have been a slip.
  bool was_parted = false;
};

// A revision with the solver's margins for it, kept for asking who else somebody may be. Making it
// takes as long as making the queue. It serves one thread at a time.
class Assessment {
 public:
  Assessment(std::shared_ptr<const Revision> revision, Scene scene);

  const Result& result() const { return revision_->result; }
  Queue queue(const Monitor& monitor = {});
  // Other identities for some or all of a person's tracklets, likeliest first. People who are seen
  // beside those tracklets for more than a moment are left out.
  std::vector<Candidate> candidates_for(const std::vector<TrackletId>& tracklets,
                                        std::size_t most) const;

 private:
  std::shared_ptr<const Revision> revision_;
  Scene scene_;
  Margins margins_;
};

// What is worth asking about, less whatever has been answered or follows from the answers.
Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor = {});

// The questions of an earlier revision's queue whose tracklets no correction has touched since.
// This is fast, and serves until the new queue is ready.
Queue untouched_part(Queue queue, const Result& before, const Result& now);

std::string question_id(const Anchor& a, const Anchor& b);
std::string reason_text(Reason reason);

}  // namespace floortrace
