#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/scene/correction.h"

namespace floortrace {

// What an edit may do to get past what is in its way.
struct EditPermissions {
  // Where one person would briefly have two boxes in a frame, remove one of the boxes.
  bool drops_doubled = false;
  std::vector<CorrectionId> withdraws;
};

// Why an edit cannot be made, or two people cannot wholly become one.
struct Obstacle {
  enum class Cause {
    twice_in_a_frame,  // At `place`.
    in_two_places,     // On the floor, by two cameras, at `place`.
    contradiction,     // With the correction `earlier`, which is at `place`.
    only_a_stretch,    // The question was about a stretch, not the whole person.
    nothing_to_cut,    // The person has no box on one side of the moment.
    too_brief,         // The piece that would be split off is too brief to be a person.
    same_person,       // The two that were chosen are one already.
  };

  Cause cause = Cause::contradiction;
  std::optional<Anchor> place;
  std::optional<CorrectionId> earlier;
  double doubled_s = 0;  // For how long one person would have two boxes, where that is known.
};

// An edit that cannot be made. Nothing has changed.
class Refusal : public Error, public Obstacle {
 public:
  Refusal(const Obstacle& obstacle, const std::string& message,
          std::optional<EditPermissions> way = {})
      : Error(message), Obstacle(obstacle), way_out(std::move(way)) {}

  // With this, the same edit gets past the obstacle.
  std::optional<EditPermissions> way_out;
};

}  // namespace floortrace
