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
  // Now one person.
  doubtful_join,
  doubtful_handover,
  misfit,
  possible_cut,
  speed_jump,
  // Now two.
  doubtful_cut,
  possible_link,
  lost_in_the_open,
  may_have_returned,
  better_fit,
};

// Are these two boxes one person?
struct Question {
  // Made from the two boxes alone.
  std::string id;
  Anchor a;
  Anchor b;
  TrackletId tracklet_a{};
  TrackletId tracklet_b{};
  Reason reason = Reason::doubtful_join;
  double chance = 0;  // That the result is wrong here.
  // Of boxes, summed over cameras, that would then be given to the wrong person.
  double stake_s = 0;
  // If it is asked who some tracklets are, whatever the rest of their person is: those, with `b`
  // among them.
  std::vector<TrackletId> misfit;

  bool is_same_now() const { return reason < Reason::doubtful_cut; }
};

// A doubt with no second box to compare.
struct Notice {
  enum class Kind { may_be_nobody, begins_in_the_open, ends_in_the_open };
  Kind kind = Kind::may_be_nobody;
  Spot spot;
};

// Below this chance a stretch is no cause to look twice.
constexpr double kDoubtfulChance = 0.1;

struct Misfits {
  // That a tracklet is not who the rest of its person is, alone or with its stretch.
  std::map<TrackletId, double> chances;
  // Those that are doubtful, and more so than their stretches.
  std::set<TrackletId> strays;
};

struct Queue {
  std::vector<Question> questions;  // By expected gain, greatest first.
  std::vector<Notice> notices;
  Misfits misfits;
};

// Somebody else that a stretch or a person might be.
struct Candidate {
  TrackletId tracklet{};  // One of theirs.
  double chance = 0;
  bool was_parted = false;  // A correction says that they are not; it may have been a slip.
};

// A revision with the solver's margins for it, kept for asking who else somebody may be. Making it
// takes as long as making the queue. It serves one thread at a time.
class Assessment {
 public:
  Assessment(std::shared_ptr<const Revision> revision, Scene scene);

  const Result& result() const { return revision_->result; }
  Queue queue(const Monitor& monitor = {});
  // For some or all of a person's tracklets; likeliest first. Whoever is seen beside them for more
  // than a moment is left out.
  std::vector<Candidate> candidates_for(const std::vector<TrackletId>& tracklets,
                                        std::size_t most) const;

 private:
  std::shared_ptr<const Revision> revision_;
  Scene scene_;
  Margins margins_;
};

// What is worth asking about, less whatever has been answered or follows from the answers.
Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor = {});

// Those of an earlier revision's queue whose tracklets no correction has touched. It is instant,
// and serves until the new queue has been made.
Queue untouched_part(Queue queue, const Result& before, const Result& now);

std::string question_id(const Anchor& a, const Anchor& b);
std::string reason_text(Reason reason);

}  // namespace floortrace
