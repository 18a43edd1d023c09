#pragma once

#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/review/revision.h"

namespace floortrace {

enum class Reason {
  // Now one person.
  doubtful_join,
  doubtful_handover,
  doubtful_overlap,
  possible_cut,
  speed_jump,
  // Now two.
  doubtful_cut,
  possible_link,
  lost_in_the_open,
  may_have_returned,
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

  bool is_same_now() const { return reason < Reason::doubtful_cut; }
};

// A doubt with no second box to compare.
struct Notice {
  enum class Kind { may_be_nobody, begins_in_the_open, ends_in_the_open };
  Kind kind = Kind::may_be_nobody;
  Spot spot;
};

struct Queue {
  std::vector<Question> questions;  // By expected gain, greatest first.
  std::vector<Notice> notices;
};

// What is worth asking about, less whatever has been answered or follows from the answers.
Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor = {});

// Those of an earlier revision's queue whose tracklets no correction has touched. It is instant,
// and serves until the new queue has been made.
Queue untouched_part(Queue queue, const Result& before, const Result& now);

std::string question_id(const Anchor& a, const Anchor& b);
std::string reason_text(Reason reason);

}  // namespace floortrace
