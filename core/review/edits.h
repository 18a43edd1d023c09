#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/review/clash.h"
#include "core/review/questions.h"
#include "core/review/refusal.h"
#include "core/review/revision.h"

namespace floortrace {

// Somebody as the user pointed at them: at a moment, and in one camera or in all.
struct Pick {
  PersonId person{};
  double time_s = 0;
  std::optional<CameraId> camera;
};

// The person's box nearest to the pick.
Anchor anchor_of(const Pick& pick, const Result& result, const Scene& scene);

// The outcome of a partial merge: the united person, the person left over, and the reason.
struct Remainder {
  PersonId united{};
  PersonId rest{};
  Obstacle obstacle;
};

// Turns what a user does to a revision into facts. Each function returns the scene with them, or
// throws Refusal. The arguments must outlive it.
class Editor {
 public:
  Editor(const Result& found, const Revision& revision, const Scene& scene,
         const AssemblyOptions& assembly, EditPermissions permissions = {})
      : found_(found),
        revision_(revision),
        result_(revision.result),
        scene_(scene),
        assembly_(assembly),
        permissions_(std::move(permissions)) {}

  // `fact` is same_person, different_people or unsure. With a `subject`, as in a Question, only
  // that changes person.
  Scene answer(const Anchor& a, const Anchor& b, Fact fact,
               const std::vector<Anchor>& subject = {}) const;
  Scene answer(const Question& question, Fact fact) const {
    return answer(question.a, question.b, fact, question.subject);
  }
  // From the pick's moment on, it is somebody else.
  Scene split(const Pick& pick) const;
  // Like the answer "same", this leaves one person unless the two are seen together for long. In
  // that case it joins what can be joined, and sets `remainder()`.
  Scene merge(const Pick& one, const Pick& other) const;
  // Merges both people wholly, under the number of `other`, or refuses.
  Scene unite(PersonId one, PersonId other) const;
  // Some tracklets of one person, but not all, go to another or to somebody new. The rest of both
  // stay as they are.
  Scene move(const std::vector<TrackletId>& stretch, std::optional<PersonId> to) const;
  // Swaps the two people's identities from the pick's moment on.
  Scene exchange(const Pick& one, PersonId other) const;
  // A cut or link that a correction made is undone by withdrawing that correction.
  Scene undo(const Cut& cut) const;
  Scene undo(const Link& link) const;
  Scene move(const Cut& cut, double time_s) const;
  // Marks the tracklets' boxes between two scene times as false detections.
  Scene remove(const std::vector<TrackletId>& tracklets, double from_s, double to_s) const;
  // Adds the person's box in that frame, or moves it there. With no person, it is somebody new.
  Scene draw(const Anchor& box, std::optional<PersonId> person) const;
  // An empty name removes the person's name.
  Scene name(PersonId person, const std::string& name) const {
    return note(person, Fact::named, EditKind::name, name);
  }
  // With an empty kind, the person is again what the run found.
  Scene tag(PersonId person, const std::string& kind) const {
    return note(person, Fact::of_kind, EditKind::tag, kind);
  }
  Scene set_checked(PersonId person, bool checked) const;
  // Also withdraws the other corrections of the same edit.
  Scene withdraw(CorrectionId correction) const;

  // The revision of the scene that was returned last, if it had to be made to test the edit.
  const std::shared_ptr<const Revision>& outcome() const { return outcome_; }
  const std::optional<Remainder>& remainder() const { return remainder_; }

 private:
  using Parting = std::vector<std::pair<Anchor, Anchor>>;

  Scene note(PersonId person, Fact fact, EditKind edit_kind, const std::string& words) const;
  Parting parting_at(const Pick& pick) const;
  std::vector<Correction> without_notes(const Person& person, Fact fact) const;
  std::optional<std::pair<Anchor, Anchor>> gap_at(const Pick& pick) const;
  // Fact::box_kept corrections for the frames on either side of a moment that lies between two
  // boxes.
  std::vector<Correction> kept_boxes(const Anchor& before, const Anchor& after,
                                     double time_s) const;
  void add_parting(const Parting& parting, double time_s, std::vector<Correction>& facts) const;

  // In uniting.cpp.
  const Person* person_at(const Anchor& anchor) const;
  std::vector<TrackletId> tracklets_at(const std::vector<Anchor>& anchors) const;
  Anchor clearest_box(const std::vector<TrackletId>& tracklets) const;
  // The latest correction in force that states `fact` between a tracklet of `one` and one of
  // `other`.
  std::optional<CorrectionId> said_of(const std::vector<TrackletId>& one,
                                      const std::vector<TrackletId>& other, Fact fact,
                                      const std::vector<Correction>& corrections) const;
  void overcome(const Clash& clash, std::vector<Correction>& facts) const;
  Scene join(std::vector<Correction> corrections, EditKind edit_kind, const Anchor& a,
             const Anchor& b, const std::vector<Anchor>& subject = {}) const;
  std::vector<TrackletId> rest_beside(const std::vector<TrackletId>& stretch) const;
  std::vector<Correction> superseded_by_move(const std::vector<TrackletId>& stretch,
                                             const std::vector<TrackletId>& rest,
                                             const Anchor& stays, const Person* to) const;

  // In commit.cpp. Adds the facts to `corrections`, refuses contradictions, and pins people's
  // numbers. No number follows the tracklets that are `leaving` their person.
  Scene commit(std::vector<Correction> corrections, EditKind edit_kind,
               std::vector<Correction> facts, const std::vector<TrackletId>& leaving = {}) const;
  bool is_as_found(const Person& person) const;
  void pin_numbers(Scene& scene, const std::vector<TrackletId>& leaving) const;
  // The people whom the corrections may affect, before or after an edit.
  std::set<PersonId> people_near(const std::vector<Correction>& corrections) const;
  void require_obeyed(const Revision& trial, const Scene& scene, CorrectionId first_new) const;
  Refusal refusal_of(const Conflict& conflict, const Scene& scene, CorrectionId first_new) const;
  Refusal doubling_at(const Anchor& place, double seconds = 0,
                      std::optional<EditPermissions> way = {}) const;
  Refusal contradiction_of(CorrectionId earlier) const;
  static Refusal one_already();

  const Result& found_;
  const Revision& revision_;
  const Result& result_;
  const Scene& scene_;
  const AssemblyOptions& assembly_;
  EditPermissions permissions_;
  mutable std::shared_ptr<const Revision> outcome_;
  mutable std::optional<Remainder> remainder_;
};

}  // namespace floortrace
