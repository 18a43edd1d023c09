#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// What a correction says of two spots: same_person, different_people or unsure. A subject has one
// spot, twice.
struct Constraint {
  CorrectionId correction{};
  Fact fact = Fact::same_person;
  Spot a;
  Spot b;
  CorrectionId edit{};  // The first correction of its edit.
  // Whether its spots are in a stretch that the edit takes out of its person.
  bool detaches = false;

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
  // The spots whose detections the user has removed as false.
  const std::set<Spot>& voids() const { return voids_; }
  // In the order drawn.
  const std::vector<std::pair<Anchor, Spot>>& drawn() const { return drawn_; }

 private:
  void draw(const Correction& correction, Result& result);
  void remove_boxes(const Correction& correction, const Result& result);
  void relate(const Correction& correction);

  BoxIndex index_;
  std::vector<std::pair<Anchor, Spot>> drawn_;
  std::vector<Constraint> pairs_;
  std::set<CorrectionId> unmatched_;
  std::set<Spot> voids_;
};

// The boxes that a Fact::nobody correction lists. It also covers the boxes interpolated between
// them.
std::vector<Detection> trail_of(const Correction& correction);

}  // namespace floortrace
