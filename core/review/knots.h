#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "core/linking/coverage.h"
#include "core/review/facts.h"

namespace floortrace {

// What every revision of one run needs to know of it.
struct Survey {
  Survey(const Result& found, const Scene& scene);

  // The first of the tracklets that the run linked it to. A drawn one stands alone.
  TrackletId found_as(TrackletId id) const {
    return number_of(id) < std::ssize(firsts) ? firsts[number_of(id)] : id;
  }
  std::optional<PersonId> owner(TrackletId id) const {
    return number_of(id) < std::ssize(owners) ? owners[number_of(id)] : std::nullopt;
  }

  Coverage coverage;
  std::shared_ptr<const BoxIndex::Periods> periods;
  std::vector<TrackletId> firsts;  // By tracklet, as are the owners.
  std::vector<std::optional<PersonId>> owners;
};

// People of the run whom corrections touch, and who bear on each other. Nothing outside a knot
// bears on what becomes of it, so an edit need only untangle those that it changes.
struct Knot {
  std::vector<TrackletId> tracklets;  // All of theirs, ascending.
  std::vector<Tie> ties;              // In the order stated; none is unsure.
  std::vector<Spot> voids;            // Ascending.
  std::vector<std::pair<Anchor, Spot>> drawn;

  // These follow from the tracklets, and last only as long as the run's result.
  std::vector<const Link*> links;
  std::vector<const Link*> rivals;  // Passed over, but likely enough to take a link's place.

  // Whether the detection there shows nobody.
  bool is_void(Spot spot) const { return std::ranges::binary_search(voids, spot); }
  // Whether a box of it has been drawn or taken out.
  bool alters(TrackletId id) const {
    return std::ranges::binary_search(voids, id, {}, &Spot::tracklet) ||
           std::ranges::any_of(drawn, [id](const auto& box) { return box.second.tracklet == id; });
  }
  bool says_the_same_as(const Knot& other) const {
    return tracklets == other.tracklets && ties == other.ties && voids == other.voids &&
           drawn == other.drawn;
  }
};

// By first tracklet. `tracklet_count` includes the drawn ones.
std::vector<Knot> knots_of(const Result& found, std::size_t tracklet_count, const Facts& facts,
                           const Survey& survey);

}  // namespace floortrace
