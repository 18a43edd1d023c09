#pragma once

#include <optional>
#include <string>
#include <vector>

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
  nobody = 2,    // The boxes from `a` through `via` to `b`, in one camera, show no person.
  box_here = 3,  // Somebody is at `a`: the person at `b`, if there is one.
  named = 4,     // The person at `a` is called `name`.
  checked = 5,   // `a`, `via` and `b` are one person, whom the user has watched throughout.
  unsure = 6,    // The user could not tell whether `a` and `b` are one person.
  // The person at `b` keeps the filled-in box `a`, which a split would otherwise remove.
  box_kept = 7,
  // The answer of the same edit was about these boxes' tracklets, and so moves only them. It says
  // nothing else, and no run is bound by it.
  subject = 8,
  of_kind = 9,  // The person at `a` is of the kind `name`.
};

// What the user did to state a fact. Projects store these numbers.
enum class EditKind {
  answer = 0,
  split = 1,
  merge = 2,
  swap = 3,
  undo_cut = 4,
  undo_link = 5,
  move_cut = 6,
  remove = 7,
  draw = 8,
  name = 9,
  check = 10,
  // States that a stretch is one person, that it differs from its former person, and perhaps who it
  // is.
  move_stretch = 11,
  tag = 12,
};

// Something that a user knows to be true of the footage; never an edit of one run's result.
struct Correction {
  CorrectionId id{};
  Fact fact = Fact::same_person;
  Anchor a;
  std::optional<Anchor> b;
  std::vector<Anchor> via;  // Only with `b`.
  std::string name;
  EditKind edit_kind = EditKind::answer;
  // One edit may state several facts, which are withdrawn together. Each but the first holds the id
  // of the first here.
  std::optional<CorrectionId> part_of;

  CorrectionId edit_id() const { return part_of.value_or(id); }
  // `a`, `via` and `b`, in that order.
  std::vector<Anchor> anchors() const {
    std::vector<Anchor> all{a};
    all.insert(all.end(), via.begin(), via.end());
    if (b) all.push_back(*b);
    return all;
  }

  bool operator==(const Correction&) const = default;
};

// Keeps a number with a person whom corrections have changed.
struct Pin {
  PersonId number{};
  Anchor anchor;

  bool operator==(const Pin&) const = default;
};

}  // namespace floortrace
