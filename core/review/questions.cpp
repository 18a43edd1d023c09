#include "core/review/questions.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/base/disjoint_sets.h"
#include "core/identity/exclusion.h"
#include "core/identity/steps.h"
#include "core/review/doubts.h"
namespace floortrace {
namespace {

constexpr double kLeastGainS = 0.05;

class Asker {
 public:
  Asker(const Revision& revision, const Scene& scene, const Monitor& monitor)
      : result_(revision.result),
        monitor_(monitor),
        doubts_(revision, scene, monitor),
        index_(result_.tracklets, scene),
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
    std::vector<Suspicion> suspicions = doubts_.suspicions();
    std::erase_if(suspicions, [](const Suspicion& each) {
      return each.chance < kLeastChance || each.chance * each.stake_s < kLeastGainS;
    });
    std::ranges::stable_sort(suspicions, std::greater(),
                             [](const Suspicion& each) { return each.chance * each.stake_s; });
    Queue queue;
    std::set<Spot> asked_about;
    for (const Suspicion& suspicion : suspicions) {
      monitor_.throw_if_stopped();
      const Life& one = *doubts_.life_of(suspicion.a.tracklet);
      const Life& other = *doubts_.life_of(suspicion.b.tracklet);
      const bool are_two = &one != &other;
      const Constraint shown{.fact = Fact::unsure,
                             .a = one.clear_spot(suspicion.a, Side::before, are_two, index_),
                             .b = other.clear_spot(suspicion.b, Side::after, are_two, index_)};
      if (are_two ? is_known_different(shown, one, other) : is_known_same(suspicion, shown, one))
        continue;
      // Its answer will settle the lesser doubts about the same thing.
      note(shown);
      asked_about.insert({suspicion.a, suspicion.b});
      const Anchor a = anchor_at(shown.a, result_);
      const Anchor b = anchor_at(shown.b, result_);
      queue.questions.push_back({question_id(a, b), a, b, shown.a.tracklet, shown.b.tracklet,
                                 suspicion.reason, suspicion.chance, suspicion.stake_s});
    }
    queue.notices = doubts_.notices();
    std::erase_if(queue.notices,
                  [&](const Notice& notice) { return asked_about.contains(notice.spot); });
    return queue;
  }

 private:
  using Pair = std::pair<const Life*, const Life*>;

  CameraId camera_of(Spot spot) const { return result_.tracklet(spot.tracklet).camera; }
  void note(const Constraint& constraint) {
    said_of_[std::minmax(
                 {doubts_.life_of(constraint.a.tracklet), doubts_.life_of(constraint.b.tracklet)})]
        .push_back(constraint);
  }
  bool are_certainly_one(Spot a, Spot b) {
    return certain_.find(number_of(a.tracklet)) == certain_.find(number_of(b.tracklet));
  }

  bool is_known_same(const Suspicion& suspicion, const Constraint& shown, const Life& life) {
    if (life.person().is_checked || shown.a == shown.b) return true;
    if (shown.a.tracklet != shown.b.tracklet && are_certainly_one(shown.a, shown.b)) return true;
    return std::ranges::any_of(said_of_[{&life, &life}], [&](const Constraint& constraint) {
      if (std::minmax({camera_of(constraint.a), camera_of(constraint.b)}) !=
          std::minmax({camera_of(shown.a), camera_of(shown.b)}))
        return false;
      const auto [start_s, end_s] =
          std::minmax({doubts_.time_of(constraint.a), doubts_.time_of(constraint.b)});
      return start_s <= doubts_.time_of(suspicion.a) && doubts_.time_of(suspicion.b) <= end_s;
    });
  }

  bool is_known_different(const Constraint& shown, const Life& one, const Life& other) {
    if (!said_of_[std::minmax({&one, &other})].empty()) return true;
    // Whoever has been watched throughout goes on as they do, and takes over nobody's walk.
    const auto is_followed_through = [this](const Life& life, Spot spot) {
      return life.person().is_checked && doubts_.time_of(spot) > life.start_s() &&
             doubts_.time_of(spot) < life.end_s();
    };
    if (is_followed_through(one, shown.b) || is_followed_through(other, shown.a)) return true;
    for (const Tracklet* a : certain_members_[certain_.find(number_of(shown.a.tracklet))]) {
      for (const Tracklet* b : certain_members_[certain_.find(number_of(shown.b.tracklet))]) {
        if (shown_together(*a, *b)) return true;
      }
    }
    return false;
  }

  const Result& result_;
  const Monitor& monitor_;
  Doubts doubts_;
  BoxIndex index_;
  DisjointSets certain_;  // Tracklets that the corrections alone make one person.
  std::map<int, std::vector<const Tracklet*>> certain_members_;
  std::map<Pair, std::vector<Constraint>> said_of_;
};

}  // namespace

Queue open_questions(const Revision& revision, const Scene& scene, const Monitor& monitor) {
  return Asker(revision, scene, monitor).ask();
}

Queue untouched_part(Queue queue, const Result& before, const Result& now) {
  const auto is_touched = [&](TrackletId id) { return !now.shares(id, before); };
  std::erase_if(queue.questions, [&](const Question& each) {
    return is_touched(each.tracklet_a) || is_touched(each.tracklet_b);
  });
  std::erase_if(queue.notices, [&](const Notice& each) { return is_touched(each.spot.tracklet); });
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
                              "a doubtful match between two cameras' views",
                              "the track may change person here",
                              "the speed jumps here",
                              "a doubtful cut",
                              "a possible link that was not made",
                              "a track ends or begins in the open",
                              "somebody may have returned"};
  return kTexts.at(static_cast<std::size_t>(reason));
}

}  // namespace floortrace
