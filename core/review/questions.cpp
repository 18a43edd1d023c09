#include "core/review/questions.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/base/disjoint_sets.h"
#include "core/identity/exclusion.h"
#include "core/identity/steps.h"
#include "core/review/clash.h"
#include "core/review/facts.h"
#include "core/review/stretches.h"
#include "core/review/suspicions.h"
namespace floortrace {
namespace {

constexpr double kLeastGainS = 0.02;

bool is_in_misfit(const Suspicion& suspicion, Spot spot) {
  return std::ranges::count(suspicion.misfit, spot.tracklet) > 0;
}

class Asker {
 public:
  Asker(const Revision& revision, const Scene& scene, Margins& margins, const Monitor& monitor)
      : result_(revision.result),
        monitor_(monitor),
        finder_(revision, scene, margins, monitor),
        index_(revision.box_index(scene)),
        certain_(result_.tracklets.size()) {
    for (const Constraint& constraint : revision.constraints) {
      if (constraint.fact == Fact::same_person)
        certain_.unite(number_of(constraint.a.tracklet), number_of(constraint.b.tracklet));
      note(constraint);
    }
    for (const Tracklet& tracklet : result_.tracklets)
      certain_members_[certain_.find(number_of(tracklet.id))].push_back(&tracklet);
  }

  Queue ask() {
    std::vector<Suspicion> suspicions = finder_.suspicions();
    std::erase_if(suspicions, [](const Suspicion& each) {
      return each.chance < kLeastChance || each.chance * each.stake_s < kLeastGainS;
    });
    std::ranges::stable_sort(suspicions, std::greater(),
                             [](const Suspicion& each) { return each.chance * each.stake_s; });
    Queue queue{.misfits = finder_.misfits()};
    std::set<Spot> asked_about;
    for (const Suspicion& suspicion : suspicions) {
      monitor_.throw_if_stopped();
      const PersonHistory& one = *finder_.history_of(suspicion.a.tracklet);
      const PersonHistory& other = *finder_.history_of(suspicion.b.tracklet);
      const bool are_two = &one != &other;
      const Constraint shown = boxes_to_show(suspicion, one, other);
      if (are_two ? is_known_different(suspicion, shown, one, other)
                  : is_known_same(suspicion, shown, one))
        continue;
      // Its answer will settle the lesser doubts about the same thing.
      note(shown);
      asked_about.insert({suspicion.a, suspicion.b});
      const Anchor a = anchor_at(shown.a, result_);
      const Anchor b = anchor_at(shown.b, result_);
      queue.questions.push_back({question_id(a, b), a, b, shown.a.tracklet, shown.b.tracklet,
                                 suspicion.reason, suspicion.chance, suspicion.stake_s,
                                 suspicion.misfit});
    }
    queue.notices = finder_.notices();
    std::erase_if(queue.notices,
                  [&](const Notice& notice) { return asked_about.contains(notice.spot); });
    return queue;
  }

 private:
  using Pair = std::pair<const PersonHistory*, const PersonHistory*>;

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

  // In the tracklet itself, unless that is too brief to have a clear box.
  Spot clear_beside(Spot spot, Side side, const PersonHistory& history, bool in_any_camera) const {
    if (seconds_seen({spot.tracklet}, result_, index_.scene()) < 1)
      return history.clear_spot(spot, side, in_any_camera, index_);
    const double from_s = finder_.time_of(spot) - (side == Side::before ? kReachS : 0);
    return clearest_spot({spot.tracklet}, index_, from_s, from_s + kReachS);
  }

  Constraint boxes_to_show(const Suspicion& suspicion, const PersonHistory& one,
                           const PersonHistory& other) const {
    Constraint shown{.fact = Fact::unsure, .a = suspicion.a, .b = suspicion.b};
    if (suspicion.reason == Reason::possible_cut) {
      shown.a = well_aside(suspicion.a, Side::before);
      shown.b = well_aside(suspicion.b, Side::after);
    } else if (suspicion.misfit.empty()) {
      shown.a = clear_beside(suspicion.a, Side::before, one, &one != &other);
      shown.b = clear_beside(suspicion.b, Side::after, other, &one != &other);
    }
    return shown;
  }

  CameraId camera_of(Spot spot) const { return result_.tracklet(spot.tracklet).camera; }
  void note(const Constraint& constraint) {
    said_of_[std::minmax({finder_.history_of(constraint.a.tracklet),
                          finder_.history_of(constraint.b.tracklet)})]
        .push_back(constraint);
  }
  bool are_certainly_one(Spot a, Spot b) {
    return certain_.find(number_of(a.tracklet)) == certain_.find(number_of(b.tracklet));
  }

  bool is_known_same(const Suspicion& suspicion, const Constraint& shown,
                     const PersonHistory& history) {
    if (history.person().is_checked || shown.a == shown.b) return true;
    if (shown.a.tracklet != shown.b.tracklet && are_certainly_one(shown.a, shown.b)) return true;
    return std::ranges::any_of(said_of_[{&history, &history}], [&](const Constraint& constraint) {
      if (!suspicion.misfit.empty())
        return is_in_misfit(suspicion, constraint.a) != is_in_misfit(suspicion, constraint.b);
      // Between boxes that are further apart, a stretch may still be somebody else.
      if (std::abs(finder_.time_of(constraint.a) - finder_.time_of(constraint.b)) >
          2 * kReachS + std::abs(finder_.time_of(suspicion.b) - finder_.time_of(suspicion.a)))
        return false;
      if (std::minmax({camera_of(constraint.a), camera_of(constraint.b)}) !=
          std::minmax({camera_of(shown.a), camera_of(shown.b)}))
        return false;
      const auto [start_s, end_s] =
          std::minmax({finder_.time_of(constraint.a), finder_.time_of(constraint.b)});
      return start_s <= finder_.time_of(suspicion.a) && finder_.time_of(suspicion.b) <= end_s;
    });
  }

  bool is_known_different(const Suspicion& suspicion, const Constraint& shown,
                          const PersonHistory& one, const PersonHistory& other) {
    const auto settles = [&](const Constraint& constraint) {
      return suspicion.misfit.empty() || is_in_misfit(suspicion, constraint.a) ||
             is_in_misfit(suspicion, constraint.b);
    };
    if (std::ranges::any_of(said_of_[std::minmax({&one, &other})], settles)) return true;
    if (!suspicion.misfit.empty() && other.person().is_checked &&
        suspicion.misfit.size() < other.person().tracklets.size())
      return true;
    // A checked person has been watched throughout, so nothing within their time is asked
    // about.
    const auto is_followed_through = [this](const PersonHistory& history, Spot spot) {
      return history.person().is_checked && finder_.time_of(spot) > history.start_s() &&
             finder_.time_of(spot) < history.end_s();
    };
    if (is_followed_through(one, shown.b) || is_followed_through(other, shown.a)) return true;
    if (!suspicion.misfit.empty()) return false;
    for (const Tracklet* a : certain_members_[certain_.find(number_of(shown.a.tracklet))]) {
      for (const Tracklet* b : certain_members_[certain_.find(number_of(shown.b.tracklet))]) {
        if (shown_together(*a, *b)) return true;
      }
    }
    return false;
  }

  const Result& result_;
  const Monitor& monitor_;
  SuspicionFinder finder_;
  BoxIndex index_;
  DisjointSets certain_;  // Tracklets that the corrections alone make one person.
  std::map<int, std::vector<const Tracklet*>> certain_members_;
  std::map<Pair, std::vector<Constraint>> said_of_;
};

SolverContext setting_of(const Revision& revision, const Scene& scene) {
  return {scene, revision.result, revision.index->coverage, revision.identity};
}

}  // namespace

Assessment::Assessment(std::shared_ptr<const Revision> revision, Scene scene)
    : revision_(std::move(revision)),
      scene_(std::move(scene)),
      margins_(setting_of(*revision_, scene_)) {}

Queue Assessment::queue(const Monitor& monitor) {
  return Asker(*revision_, scene_, margins_, monitor).ask();
}

std::vector<Candidate> Assessment::candidates_for(const std::vector<TrackletId>& tracklets,
                                                  std::size_t most) const {
  const std::vector<int> holders = result().holders();
  std::vector<Candidate> candidates;
  for (const Contender& match : margins_.contenders_for(tracklets, true)) {
    if (candidates.size() == most) break;
    const Person& other = result().people[holders[number_of(match.tracklet)]];
    const Clash clash = clash_between(tracklets, other.tracklets, result(), scene_);
    const auto parts_them = [&](const Constraint& each) {
      return each.fact == Fact::different_people && is_between(each, tracklets, other.tracklets);
    };
    if (clash.is_brief())
      candidates.push_back({match.tracklet, chance_against(-match.log_odds),
                            std::ranges::any_of(revision_->constraints, parts_them)});
  }
  return candidates;
}

Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor) {
  if (revision.result.people.empty()) return {};
  Margins margins(setting_of(revision, scene));
  return Asker(revision, scene, margins, monitor).ask();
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
                              "the speed jumps here",
                              "a doubtful cut",
                              "a possible link that was not made",
                              "a track ends or begins in the open",
                              "somebody may have returned",
                              "a stretch may be somebody else"};
  return kTexts.at(static_cast<std::size_t>(reason));
}

}  // namespace floortrace
