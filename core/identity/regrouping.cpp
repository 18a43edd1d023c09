#include "core/identity/regrouping.h"

#include <algorithm>
#include <queue>
#include <unordered_set>

namespace floortrace {
namespace {

using Scope = Piece::Scope;

// A piece's hold is what the score would lose without it. Above the first of these, its look alone
// will not draw it away. Above the second, nothing will.
constexpr double kFirmHold = 12;
constexpr double kUnshakableHold = 40;

// The members of `person` that the piece takes, by start.
Members members_of(const Piece& piece, const Members& person) {
  // A longer gap ends a stay.
  constexpr double kMomentS = 1.5;
  if (piece.scope == Scope::member) return {piece.anchor};
  Members within;
  bool holds_anchor = false;
  double end_s = 0;
  for (const Segment* member : person) {
    if (piece.scope != Scope::person && !within.empty() && member->start_s > end_s + kMomentS) {
      if (holds_anchor) break;
      within.clear();
    }
    if (member == piece.anchor && !piece.is_backwards) within.clear();
    end_s = within.empty() ? member->end_s : std::max(end_s, member->end_s);
    within.push_back(member);
    holds_anchor = holds_anchor || member == piece.anchor;
    if (holds_anchor && piece.is_backwards) break;
  }
  return within;
}

std::vector<Members> each_alone(const Members& members) {
  std::vector<Members> people;
  for (const Segment* member : members) people.push_back({member});
  return people;
}

std::vector<Members> cut_before(const Segment* first_after, const Members& members) {
  const auto cut = std::ranges::lower_bound(members, first_after, starts_before);
  return {{members.begin(), cut}, {cut, members.end()}};
}

}  // namespace

// The people of the likeliest neighbours at the piece's ends, and its look-alikes.
std::vector<int> Regrouper::targets_for(const Members& members, int home, double hold) const {
  constexpr double kLeastTargetOdds = -2;
  constexpr std::size_t kMostTargets = 3;
  std::vector<int> targets;
  std::size_t room = 0;
  const auto add = [&](int cluster) {
    if (room == 0 || cluster == home || std::ranges::count(targets, cluster) > 0) return;
    targets.push_back(cluster);
    --room;
  };
  const Cluster piece(members);
  for (const std::vector<Neighbour>& side :
       {neighbours_.beside(piece.first()), neighbours_.beside(piece.last()),
        gallery_.before(piece.first()), gallery_.after(piece.last())}) {
    room = kMostTargets;
    for (const Neighbour& each : side) {
      if (each.log_odds > kLeastTargetOdds) add(partition_.cluster_of(*each.segment));
    }
  }
  if (hold < kFirmHold) {
    room = kMostTargets;
    std::ranges::for_each(gallery_.looking_alike(piece), add);
  }
  return targets;
}

Members Regrouper::in_the_way(const Move& move, const Members& piece) const {
  const Cluster& target = partition_[partition_.cluster_of(*move.target)];
  Members clashing;
  for (const Segment* member : piece) {
    for (const Segment* other : target.during(member->start_s, member->end_s)) {
      if (judge_.clash(*member, *other)) clashing.push_back(other);
    }
  }
  std::ranges::sort(clashing, starts_before);
  clashing.erase(std::unique(clashing.begin(), clashing.end()), clashing.end());
  if (!move.is_exchange) return clashing;

  Members seeds = clashing;
  if (move.piece.scope == Scope::person)
    seeds = joined(seeds, cut_before(piece.front(), target.members()).back());
  if (seeds.empty()) return clashing;
  Piece like = move.piece;
  like.anchor = like.is_backwards ? seeds.back() : seeds.front();
  return joined(clashing, members_of(like, target.members()));
}

// Adds the better of two ways to group the same members to `people`, and returns its score.
double Regrouper::add_best_of(std::vector<Members> one, std::vector<Members> other,
                              std::vector<Members>& people) const {
  const auto total_of = [this](const std::vector<Members>& way) {
    double total = 0;
    for (const Members& person : way) total += judge_.score(person);
    return total;
  };
  const double of_one = total_of(one);
  const double of_other = total_of(other);
  std::ranges::move(of_one >= of_other ? one : other, std::back_inserter(people));
  return std::max(of_one, of_other);
}

std::optional<Regrouping> Regrouper::outcome_of(const Move& move, const Members& piece,
                                                double least_gain) const {
  const Members& home = partition_[partition_.cluster_of(*move.piece.anchor)].members();
  const Members nobody;
  const Members& target =
      move.target == nullptr ? nobody : partition_[partition_.cluster_of(*move.target)].members();
  if (&target == &home) return std::nullopt;
  const Members ousted = move.target == nullptr ? Members() : in_the_way(move, piece);
  const Members staying = without(target, ousted);
  // The piece would do better alone, which is another move.
  constexpr double kHopelessGain = -2;
  if (move.target != nullptr &&
      (staying.empty() || judge_.gain(staying, piece) < std::min(least_gain, kHopelessGain)))
    return std::nullopt;

  Regrouping outcome{.people = {joined(staying, piece)}, .piece = piece};
  const Members rest = without(home, piece);
  std::vector<Members> apart;
  // The piece may have been all that held the rest together.
  add_best_of({rest}, cut_before(piece.front(), rest), apart);
  add_best_of({ousted}, each_alone(ousted), apart);
  outcome.gain = judge_.score(outcome.people.front()) - judge_.score(home) - judge_.score(target);
  outcome.gain += add_best_of(std::move(apart), {joined(rest, ousted)}, outcome.people);
  std::erase_if(outcome.people, [](const Members& person) { return person.empty(); });
  if (outcome.gain <= least_gain || !partition_.permits(outcome.people)) return std::nullopt;
  return outcome;
}

void Regrouper::for_each_move(
    int cluster, double least_gain,
    const std::function<void(const Move&, const Regrouping&)>& visit) const {
  const Members& person = partition_[cluster].members();
  std::unordered_set<std::uint64_t> tried;
  const std::vector<bool> witnessed = judge_.witnessed_arrivals(person);
  for (std::size_t i = 0; i < person.size(); ++i) {
    if (witnessed[i]) continue;
    const Segment* anchor = person[i];
    monitor_.throw_if_stopped();
    for (const Piece& piece : {Piece{anchor, Scope::person}, Piece{anchor, Scope::stay},
                               Piece{anchor, Scope::stay, true}, Piece{anchor}}) {
      const Members members = members_of(piece, person);
      // A person's head changes places as their tail does.
      if (!tried.insert(stamp_of(members)).second ||
          (piece.is_backwards && members.front() == person.front() && members.back() == anchor &&
           members.size() == i + 1))
        continue;
      const double hold = judge_.gain(members, without(person, members));
      if (hold > kUnshakableHold) continue;
      const auto consider = [&](const Move& move) {
        if (const std::optional<Regrouping> outcome = outcome_of(move, members, least_gain))
          visit(move, *outcome);
      };
      if (members.size() < person.size()) consider({piece});
      for (const int target : targets_for(members, cluster, hold)) {
        const Move plain{piece, &partition_[target].first()};
        const Move exchange{piece, plain.target, true};
        consider(plain);
        if (in_the_way(exchange, members) != in_the_way(plain, members)) consider(exchange);
      }
    }
  }
}

int Regrouper::improve(double least_gain) {
  std::vector<Move> moves;
  std::priority_queue<std::pair<double, std::size_t>> queue;  // Gains, and places in `moves`.
  for (int cluster = 0; cluster < partition_.size(); ++cluster) {
    for_each_move(cluster, least_gain, [&](const Move& move, const Regrouping& outcome) {
      queue.emplace(outcome.gain, moves.size());
      moves.push_back(move);
    });
  }
  int count = 0;
  while (!queue.empty()) {
    monitor_.throw_if_stopped();
    const auto [gain, place] = queue.top();
    queue.pop();
    // Earlier moves may have changed these people.
    const Move& move = moves[place];
    const Members& home = partition_[partition_.cluster_of(*move.piece.anchor)].members();
    const std::optional<Regrouping> outcome =
        outcome_of(move, members_of(move.piece, home), least_gain);
    if (outcome && outcome->gain < gain) {
      queue.emplace(outcome->gain, place);
    } else if (outcome) {
      partition_.regroup(outcome->people);
      ++count;
    }
  }
  return count;
}

}  // namespace floortrace
