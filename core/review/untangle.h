#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/review/regroup.h"
#include "core/trajectory/assemble.h"

namespace floortrace {

// What becomes of a knot. It numbers its own tracklets from 0, and so fits into any revision that
// has the same knot. Private to core/review.
struct Untangled {
  // Neighbouring parts of one group.
  struct Piece {
    Part part;
    std::optional<TrackletId> id;  // None if no box is left.
    double start_s = 0;
  };

  Knot knot;  // Without its links.
  Regrouping regrouping;
  std::vector<Piece> pieces;  // By the run's tracklet and frame.
  std::vector<Tracklet> tracklets;
  std::vector<Person> people;  // With no numbers or notes yet.

  // The spot must be in one of the knot's tracklets.
  const Piece& piece_at(Spot spot) const;
};

using UntangledKnots = std::vector<std::shared_ptr<const Untangled>>;

// `result` is the run's, with the drawn boxes put in. Whatever is the same in `earlier`, a knot or
// a person, is taken from there.
UntangledKnots untangle(std::vector<Knot> knots, const Result& result, const Survey& survey,
                        const Scene& scene, const Assembly& assembly,
                        const UntangledKnots& earlier);

}  // namespace floortrace
