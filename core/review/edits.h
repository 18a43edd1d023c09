#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/review/revision.h"

namespace floortrace {

// An edit that cannot be made. Nothing has changed.
class Refusal : public Error {
 public:
  enum class Cause {
    twice_in_a_frame,  // At `place`.
    contradiction,     // With the correction `earlier`, which is at `place`.
    nothing_to_cut,    // The person has no box on one side of the moment.
    same_person,       // The two that were chosen are one already.
  };

  Refusal(Cause why, const std::string& message, std::optional<Anchor> where = {},
          std::optional<CorrectionId> with = {})
      : Error(message), cause(why), place(where), earlier(with) {}

  Cause cause;
  std::optional<Anchor> place;
  std::optional<CorrectionId> earlier;
};

// Somebody as the user pointed at them: at a moment, and in one camera or in all.
struct Pick {
  PersonId person{};
  double time_s = 0;
  std::optional<CameraId> camera;
};

// The person's box nearest to the pick.
Anchor anchor_of(const Pick& pick, const Result& result, const Scene& scene);

// Turns what a user does to a revision into facts. Each function returns the scene with them, or
// throws Refusal. The arguments must outlive it.
class Editor {
 public:
  Editor(const Result& found, const Revision& revision, const Scene& scene,
         const Assembly& assembly)
      : found_(found),
        revision_(revision),
        result_(revision.result),
        scene_(scene),
        assembly_(assembly) {}

  // `fact` is same_person, different_people or unsure.
  Scene answer(const Anchor& a, const Anchor& b, Fact fact) const;
  // From the pick's moment on, it is somebody else.
  Scene split(const Pick& pick) const;
  Scene merge(const Pick& one, const Pick& other) const;
  // From the first pick's moment on, each is the other.
  Scene exchange(const Pick& one, PersonId other) const;
  // One that a correction made is undone by withdrawing that.
  Scene undo(const Cut& cut) const;
  Scene undo(const Link& link) const;
  Scene move(const Cut& cut, double time_s) const;
  // Their boxes between two scene times show nobody.
  Scene remove(const std::vector<TrackletId>& tracklets, double from_s, double to_s) const;
  // Adds the person's box in that frame, or moves it there. With no person, it is somebody new.
  Scene draw(const Anchor& box, std::optional<PersonId> person) const;
  // An empty name takes theirs away.
  Scene name(PersonId person, const std::string& name) const;
  Scene set_checked(PersonId person, bool checked) const;
  // With all else that the same deed stated.
  Scene withdraw(CorrectionId correction) const;

  // The revision of the scene that was returned last, if it had to be made to test the edit.
  const std::shared_ptr<const Revision>& outcome() const { return outcome_; }

 private:
  using Parting = std::vector<std::pair<Anchor, Anchor>>;

  Parting parting_at(const Pick& pick) const;
  std::vector<Correction> without_notes(const Person& person, Fact fact) const;
  std::optional<std::pair<Anchor, Anchor>> gap_at(const Pick& pick) const;
  // Adds the facts to `corrections`, refuses what cannot be, and keeps people's numbers.
  Scene commit(std::vector<Correction> corrections, Deed deed, std::vector<Correction> facts) const;
  // Those whom the corrections may touch, before or after an edit.
  std::set<PersonId> people_near(const std::vector<Correction>& corrections) const;
  Refusal refusal_of(const Conflict& conflict, CorrectionId first_new) const;

  const Result& found_;
  const Revision& revision_;
  const Result& result_;
  const Scene& scene_;
  const Assembly& assembly_;
  mutable std::shared_ptr<const Revision> outcome_;
};

}  // namespace floortrace
