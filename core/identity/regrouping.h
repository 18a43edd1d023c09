#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"

namespace floortrace {

// A part of a person that may be somebody else: one member, with those after it or before it as far
// as its scope goes.
struct Piece {
  // A stay lasts until all cameras lose the person.
  enum class Scope { member, stay, person };

  const Segment* anchor = nullptr;
  Scope scope = Scope::member;
  bool is_backwards = false;
};

// A piece goes to the person of `target`, or to somebody new. Whatever is in its way there takes
// its place, or leaves too. So this is also a split, a swap, and a merge that drops some strays.
struct Move {
  Piece piece;
  const Segment* target = nullptr;
  // Whether the target gives up its like piece, and not only the members that clash.
  bool is_exchange = false;
};

// What a move makes of one or two people.
struct Regrouping {
  std::vector<Members> people;  // The first has the piece.
  Members piece;
  double gain = 0;  // What it adds to the total score.
};

// Finds moves, and makes those that raise the total score. The arguments must outlive it.
class Regrouper {
 public:
  Regrouper(Partition& partition, const Neighbours& neighbours, const Judge& judge,
            const Monitor& monitor)
      : partition_(partition),
        neighbours_(neighbours),
        gallery_(partition, neighbours),
        judge_(judge),
        monitor_(monitor) {}

  // Calls `visit` with each of the cluster's moves that gain more than `least_gain`.
  void for_each_move(int cluster, double least_gain,
                     const std::function<void(const Move&, const Regrouping&)>& visit) const;
  // Makes the moves that gain more than `least_gain`, the best first. Returns how many.
  int improve(double least_gain);

 private:
  std::vector<int> targets_for(const Members& members, int home, double hold) const;
  Members in_the_way(const Move& move, const Members& piece) const;
  double add_best_of(std::vector<Members> one, std::vector<Members> other,
                     std::vector<Members>& people) const;
  std::optional<Regrouping> outcome_of(const Move& move, const Members& piece,
                                       double least_gain) const;

  Partition& partition_;
  const Neighbours& neighbours_;
  Gallery gallery_;
  const Judge& judge_;
  const Monitor& monitor_;
};

}  // namespace floortrace
