#pragma once

#include <optional>

#include "core/scene/geometry.h"
#include "core/scene/ids.h"

namespace floortrace {

// A place in the footage. It names no detection, tracklet or person, so it outlives them all.
struct Anchor {
  CameraId camera{};
  int frame = 0;
  Box box;
  bool operator==(const Anchor&) const = default;
};

// Projects store these numbers.
enum class Fact {
  same_person = 0,
  different_people = 1,
  nobody = 2,    // Whatever is tracked from `a` to `b` is no person.
  box_here = 3,  // Somebody is at `a`: the person at `b`, if there is one.
};

// Something that a user knows to be true of the footage; never an edit of one run's result.
struct Correction {
  CorrectionId id{};
  Fact fact = Fact::same_person;
  Anchor a;
  std::optional<Anchor> b;
  bool operator==(const Correction&) const = default;
};

}  // namespace floortrace
