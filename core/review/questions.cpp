#include "core/review/questions.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/identity/steps.h"
#include "core/review/clash.h"
#include "core/review/facts.h"
#include "core/review/stretches.h"
#include "core/review/suspicions.h"

namespace floortrace {
namespace {

constexpr double kLeastGainS = 0.02;
// How far from a step a clear box is looked for.
constexpr double kReachS = 3;

class Asker {
 public:
  Asker(const Revision& revision, const Scene& scene, const Margins& margins,
        const Monitor& monitor)
      : result_(revision.result),
        monitor_(monitor),
        finder_(revision, scene, margins, monitor),
        index_(revision.box_index(scene)) {
    for (const Constraint& constraint : revision.constraints) note(constraint);
  }

  Queue ask() {
    std::vector<Suspicion> suspicions = finder_.suspicions();
    std::erase_if(suspicions,
                  [](const Suspicion& each) { return each.chance * each.stake_s < kLeastGainS; });
    std::ranges::stable_sort(suspicions, std::greater(),
                             [](const Suspicion& each) { return each.chance * each.stake_s; });
    Queue queue{.misfits = finder_.misfits()};
    for (const Person& person : result_.people)
      queue.seen_s += seconds_seen(person.tracklets, result_, index_.scene());
    std::set<Spot> asked_about;
    for (const Suspicion& suspicion : suspicions) {
      monitor_.throw_if_stopped();
      const Constraint shown = boxes_to_show(suspicion);
      if (is_settled(suspicion)) continue;
      if (shown.a == shown.b) continue;
      // Its answer will settle the lesser doubts about the same thing.
      note(shown);
      asked_about.insert({suspicion.a, suspicion.b});
      const Anchor a = anchor_at(shown.a, result_);
      const Anchor b = anchor_at(shown.b, result_);
      queue.questions.push_back({question_id(a, b), a, b, shown.a.tracklet, shown.b.tracklet,
                                 suspicion.reason, suspicion.chance, suspicion.stake_s,
                                 stretch_of(suspicion), subject_of(suspicion, shown)});
    }
    queue.notices = finder_.notices();
    std::erase_if(queue.notices,
                  [&](const Notice& notice) { return asked_about.contains(notice.spot); });
    return queue;
  }

 private:
  using Pair = std::pair<const Person*, const Person*>;

  // A change of person within a tracklet is gradual, and the least sure step may be at its end. So
  // the boxes are from well to each side, but not from the tracklet's very ends, where people are
  // half hidden.
  Spot well_aside(Spot spot, Side side) const {
    const Tracklet& tracklet = result_.tracklet(spot.tracklet);
    const double time_s = finder_.time_of(spot);
    const double end_s = finder_.time_of(
        {spot.tracklet, side == Side::before ? tracklet.first_frame() : tracklet.last_frame()});
    const double reach_s = std::clamp(end_s - time_s, -kReachS, kReachS);
    const auto [from_s, to_s] = std::minmax({time_s + reach_s / 2, time_s + 0.8 * reach_s});
    return clearest_spot({spot.tracklet}, index_, from_s, to_s);
  }

  std::optional<TimeSpan> stretch_of(const Suspicion& suspicion) const {
    if (suspicion.reason != Reason::misfit && suspicion.reason != Reason::better_fit)
      return std::nullopt;
    TimeSpan span{HUGE_VAL, -HUGE_VAL};
    for (const TrackletId id : suspicion.leaving) {
      const auto [start_s, end_s] = index_.scene().span_of(result_.tracklet(id));
      span = {std::min(span.from_s, start_s), std::max(span.to_s, end_s)};
    }
    return span;
  }

  std::vector<Anchor> subject_of(const Suspicion& suspicion, const Constraint& shown) const {
    if (suspicion.leaving_side)
      return {anchor_at(suspicion.leaving_side == Side::before ? shown.a : shown.b, result_)};
    std::vector<Anchor> boxes;
    boxes.reserve(suspicion.leaving.size());
    for (const TrackletId id : suspicion.leaving) boxes.push_back(middle_of(result_.tracklet(id)));
    return boxes;
  }

  Constraint boxes_to_show(const Suspicion& suspicion) const {
    Constraint shown{.fact = Fact::unsure, .a = suspicion.a, .b = suspicion.b};
    if (suspicion.reason == Reason::possible_cut) {
      shown.a = well_aside(suspicion.a, Side::before);
      shown.b = well_aside(suspicion.b, Side::after);
    }
    return shown;
  }

  Pair people_at(Spot a, Spot b) const {
    return std::minmax({finder_.holder_of(a.tracklet), finder_.holder_of(b.tracklet)});
  }
  void note(const Constraint& said) { said_of_[people_at(said.a, said.b)].push_back(said); }

  // Whether something that was said, or is asked first, sets the same two things side by side. The
  // score has left out what the constraints forbid, but an answer may have been "unsure".
  bool is_settled(const Suspicion& suspicion) {
    const Pair people = people_at(suspicion.a, suspicion.b);
    const bool are_two = people.first != people.second;
    if (!are_two && people.first->is_checked) return true;
    const auto is_in_subject = [&](Spot spot) {
      return suspicion.leaving_side
                 ? spot.tracklet == suspicion.b.tracklet && spot.frame >= suspicion.b.frame
                 : std::ranges::count(suspicion.leaving, spot.tracklet) > 0;
    };
    return std::ranges::any_of(said_of_[people], [&](const Constraint& said) {
      if (suspicion.leaving_side && said.a.tracklet != said.b.tracklet) return false;
      return (are_two && suspicion.leaving.empty()) ||
             is_in_subject(said.a) != is_in_subject(said.b);
    });
  }

  const Result& result_;
  const Monitor& monitor_;
  SuspicionFinder finder_;
  BoxIndex index_;
  std::map<Pair, std::vector<Constraint>> said_of_;
};

Margins margins_of(const Revision& revision, const Scene& scene) {
  return {revision.result, revision.constraints, scene, revision.index->coverage,
          revision.identity};
}

}  // namespace

bool Queue::is_safe_to_stop() const {
  constexpr std::size_t kNextQuestions = 10;
  constexpr double kNegligibleShare = 0.01;
  double expected_s = 0;
  for (const Question& each :
       std::span(questions).first(std::min(kNextQuestions, questions.size())))
    expected_s += each.chance * each.stake_s;
  return expected_s <= kNegligibleShare * seen_s;
}

Assessment::Assessment(std::shared_ptr<const Revision> revision, Scene scene)
    : revision_(std::move(revision)),
      scene_(std::move(scene)),
      margins_(margins_of(*revision_, scene_)) {}

Queue Assessment::queue(const Monitor& monitor) {
  return Asker(*revision_, scene_, margins_, monitor).ask();
}

std::vector<Candidate> Assessment::candidates_for(const std::vector<TrackletId>& tracklets,
                                                  std::size_t most) const {
  const std::vector<int> holders = result().holders();
  std::vector<Candidate> candidates;
  for (const Contender& match : margins_.contenders_for(tracklets)) {
    if (candidates.size() == most) break;
    const Person& other = result().people[holders[number_of(match.tracklet)]];
    const Clash clash = clash_between(tracklets, other.tracklets, result(), scene_);
    const auto parts_them = [&](const Constraint& each) {
      return each.fact == Fact::different_people && is_between(each, tracklets, other.tracklets);
    };
    if (clash.is_brief())
      candidates.push_back({match.tracklet, chance_of(match.log_odds),
                            std::ranges::any_of(revision_->constraints, parts_them)});
  }
  return candidates;
}

Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor) {
  if (revision.result.people.empty()) return {};
  return Asker(revision, scene, margins_of(revision, scene), monitor).ask();
}

Queue untouched_part(Queue queue, const Result& before, const Result& now) {
  const auto is_touched = [&](TrackletId id) { return !now.shares(id, before); };
  std::erase_if(queue.questions, [&](const Question& each) {
    return is_touched(each.tracklet_a) || is_touched(each.tracklet_b);
  });
  std::erase_if(queue.notices, [&](const Notice& each) { return is_touched(each.spot.tracklet); });
  std::erase_if(queue.misfits.chances, [&](const auto& each) { return is_touched(each.first); });
  return queue;
}

std::string question_id(const Anchor& a, const Anchor& b) {
  Digest digest;
  for (const Anchor& each : {a, b})
    digest.add(fmt::format("{} {} {:.1f} {:.1f}", number_of(each.camera), each.frame, each.box.left,
                           each.box.top));
  return 'q' + digest.finish().substr(0, 9);
}

std::string reason_text(Reason reason) {
  constexpr std::array kTexts{"a doubtful join across a gap",
                              "a doubtful hand-over between cameras",
                              "a stretch fits its person badly",
                              "the track may change person here",
                              "a doubtful cut",
                              "a possible link that was not made",
                              "a track ends or begins in the open",
                              "somebody may have returned",
                              "a stretch may be somebody else"};
  return kTexts.at(static_cast<std::size_t>(reason));
}

}  // namespace floortrace
