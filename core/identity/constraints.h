#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// What a correction says of two spots: same_person, different_people or unsure.
struct Constraint {
  CorrectionId correction{};
  Fact fact = Fact::same_person;
  Spot a;
  Spot b;
  // The move of a stretch that it is of: those that hold the stretch together, and the one that
  // parts it from whom it was.
  std::optional<CorrectionId> move;

  bool operator==(const Constraint&) const = default;
};

// A scene's corrections, found again among one run's tracklets.
class Constraints {
 public:
  // Puts the drawn boxes into `result`, which starts as a copy of the run that `found` indexes.
  Constraints(BoxIndex found, const Scene& scene, Result& result);

  std::optional<Spot> find(const Anchor& anchor) const;
  // In the order stated.
  const std::vector<Constraint>& pairs() const { return pairs_; }
  const std::set<CorrectionId>& unmatched() const { return unmatched_; }
  // Where the detection shows nobody.
  const std::set<Spot>& voids() const { return voids_; }
  // In the order drawn.
  const std::vector<std::pair<Anchor, Spot>>& drawn() const { return drawn_; }

 private:
  void draw(const Correction& correction, Result& result);
  void blot_out(const Correction& correction, const Result& result);
  void relate(const Correction& correction);

  BoxIndex index_;
  std::vector<std::pair<Anchor, Spot>> drawn_;
  std::vector<Constraint> pairs_;
  std::set<CorrectionId> unmatched_;
  std::set<Spot> voids_;
};

// The boxes of a correction that says `nobody`, to be interpolated between.
std::vector<Detection> trail_of(const Correction& correction);

}  // namespace floortrace
