#include "core/review/revision.h"

#include <algorithm>
#include <utility>

#include "core/projection/feet.h"
#include "core/review/numbers.h"
#include "core/review/steps.h"

namespace floortrace {
namespace {

// Puts on the floor, by the analytic fit, the boxes that no run has: drawn ones, and all those of
// a result from format version 1.
class FootFinder {
 public:
  explicit FootFinder(const Scene& scene) : scene_(scene) {}

  void complete(Tracklet& tracklet) {
    const bool has_none = tracklet.feet.empty();
    for (const Detection& box : tracklet.detections) {
      const Projection* projection =
          has_none || box.is_drawn ? projection_of(tracklet.camera) : nullptr;
      if (projection == nullptr) continue;
      const std::optional<FloorEstimate> estimate =
          FootLocator(*projection, {}, {}).locate(box.box);
      // The path must pass through what the user drew, whatever the detector says about it.
      constexpr double kDrawnErrorM = 0.02;
      if (estimate)
        tracklet.feet.push_back({box.frame,
                                 {estimate->point, box.is_drawn ? round_covariance(kDrawnErrorM)
                                                                : estimate->covariance}});
    }
    std::ranges::stable_sort(tracklet.feet.edit(), {}, &Footing::frame);
  }

 private:
  const Projection* projection_of(CameraId id) {
    const auto [entry, is_new] = projections_.try_emplace(id);
    const Camera& camera = scene_.camera(id);
    try {
      if (is_new && camera.is_calibrated())
        entry->second.emplace(camera.calibration, camera.size,
                              ProjectionOptions{ProjectionMethod::homography});
    } catch (const CalibrationError&) {
      return nullptr;  // Its pairs are being edited; until they fit, it is off the floor.
    }
    return entry->second ? &*entry->second : nullptr;
  }

  const Scene& scene_;
  std::map<CameraId, std::optional<Projection>> projections_;
};

class Reviser {
 public:
  Reviser(const Result& found, const Scene& scene, const Assembly& assembly,
          const std::shared_ptr<const Revision::Survey>& survey)
      : found_(found),
        scene_(scene),
        assembly_(assembly),
        out_{.result = found, .survey = survey},
        facts_({found.tracklets, scene, survey->periods}, scene, out_.result),
        regrouping_(regroup(out_.result, facts_, scene)) {}

  Revision run(const Revision* earlier) {
    std::ranges::copy_if(scene_.corrections, std::back_inserter(out_.removals),
                         [](const Correction& each) { return each.fact == Fact::nobody; });
    if (earlier != nullptr && earlier->removals == out_.removals) earlier_ = &earlier->result;
    cut_pieces();
    carry_over_marks();
    for (const Tie& tie : facts_.ties()) add_tie(tie);
    regather_people();
    give_out_numbers();
    add_notes();
    out_.unmatched = facts_.unmatched();
    out_.contradicted = std::move(regrouping_.contradicted);
    out_.torn = std::move(regrouping_.torn);
    return std::move(out_);
  }

 private:
  // Neighbouring parts of one group, as a tracklet of the revision; none if no box is left.
  struct Piece {
    Part part;
    std::optional<TrackletId> id;
  };

  void cut_pieces() {
    for (const Part& part : regrouping_.parts) {
      std::vector<Piece>& own = pieces_[part.tracklet];
      if (!own.empty() && own.back().part.group == part.group) {
        own.back().part.last = part.last;
      } else {
        own.push_back({part, {}});
      }
    }
    FootFinder feet(scene_);
    for (auto& [id, own] : pieces_) cut_tracklet(Tracklet(out_.result.tracklet(id)), own, feet);
  }

  void cut_tracklet(const Tracklet& whole, std::vector<Piece>& own, FootFinder& feet) {
    std::vector<Tracklet>& tracklets = out_.result.tracklets;
    std::optional<TrackletId> before;
    for (Piece& piece : own) {
      Tracklet cut = whole.slice(piece.part.first, piece.part.last);
      const auto is_void = [&](const auto& each) { return facts_.is_void({whole.id, each.frame}); };
      std::erase_if(cut.detections.edit(), is_void);
      std::erase_if(cut.feet.edit(), is_void);
      if (cut.detections.empty()) continue;
      feet.complete(cut);
      if (before) {
        cut.id = TrackletId{static_cast<int>(tracklets.size())};
        tracklets.emplace_back();
        new_cuts_.push_back(
            {*before, cut.id, CutReason::corrected, {.correction = piece.part.cut_by}});
      }
      before = piece.id = cut.id;
      groups_[piece.part.group].push_back(cut.id);
      group_of_[cut.id] = piece.part.group;
      origins_[cut.id] = whole.id;
      tracklets[number_of(cut.id)] = std::move(cut);
    }
  }

  const Piece* piece_at(Spot spot) const {
    const auto own = pieces_.find(spot.tracklet);
    if (own == pieces_.end()) return nullptr;
    return &*std::ranges::find_if(
        own->second, [&](const Piece& piece) { return spot.frame <= piece.part.last; });
  }

  std::optional<TrackletId> tracklet_at(Spot spot) const {
    const Piece* piece = piece_at(spot);
    return piece == nullptr ? spot.tracklet : piece->id;
  }

  // A name or a number stays with the person even if its own box has been removed.
  std::optional<TrackletId> any_tracklet_of(const Anchor& anchor) const {
    const std::optional<Spot> spot = facts_.find(anchor);
    if (!spot) return std::nullopt;
    if (const std::optional<TrackletId> own = tracklet_at(*spot)) return own;
    const auto group = groups_.find(piece_at(*spot)->part.group);
    return group == groups_.end() ? std::nullopt : std::optional(group->second.front());
  }

  // Links that have given way join those that were passed over.
  void carry_over_marks() {
    Result& result = out_.result;
    const auto moved = [this](Link link) -> std::optional<Link> {
      if (!pieces_.contains(link.from) && !pieces_.contains(link.to)) return link;
      const auto [from_spot, to_spot] = ends_of(link, found_, scene_);
      const std::optional<TrackletId> from = tracklet_at(from_spot);
      const std::optional<TrackletId> to = tracklet_at(to_spot);
      return from && to ? std::optional(Link{*from, *to, link.kind, link.evidence}) : std::nullopt;
    };
    result.cuts = new_cuts_;
    result.links.clear();
    result.passed_over.clear();
    for (const Cut& cut : found_.cuts) {
      if (const auto ends = moved({cut.before, cut.after}))
        result.cuts.push_back({ends->from, ends->to, cut.reason, cut.evidence});
    }
    for (const std::vector<Link>* links : {&found_.links, &std::as_const(regrouping_.revived)}) {
      for (const Link& each : *links) {
        const std::optional<Link> link = moved(each);
        if (!link) continue;
        const bool holds =
            !group_of_.contains(link->from) || group_of_.at(link->from) == group_of_.at(link->to);
        (holds ? result.links : result.passed_over).push_back(*link);
      }
    }
    for (const Link& each : found_.passed_over) {
      if (const std::optional<Link> link = moved(each)) result.passed_over.push_back(*link);
    }
  }

  void add_tie(const Tie& tie) {
    const std::optional<TrackletId> a = tracklet_at(tie.a);
    const std::optional<TrackletId> b = tracklet_at(tie.b);
    if (!a || !b || regrouping_.contradicted.contains(tie.correction)) return;
    out_.ties.push_back({tie.correction, tie.fact, {*a, tie.a.frame}, {*b, tie.b.frame}});
    if (tie.fact != Fact::same_person || a == b) return;

    std::vector<Link>& links = out_.result.links;
    auto link = std::ranges::find_if(links, [&](const Link& each) {
      return std::minmax(each.from, each.to) == std::minmax(*a, *b);
    });
    if (link == links.end()) {
      // A check confirms the links that there are, and draws no more.
      if (std::ranges::find(scene_.corrections, tie.correction, &Correction::id)->fact ==
          Fact::checked)
        return;
      link =
          links.insert(link, link_of(out_.result.tracklet(*a), out_.result.tracklet(*b), scene_));
    }
    link->evidence.correction = tie.correction;
  }

  // Whether the group is just as the run found it, to the last box.
  const Person* found_as(const std::vector<TrackletId>& group) const {
    const Person* person = found_.holder_of(group.front());
    const auto is_whole = [this](TrackletId id) {
      return pieces_.at(id).size() == 1 && !facts_.altered().contains(id);
    };
    return person != nullptr && person->tracklets == group && std::ranges::all_of(group, is_whole)
               ? person
               : nullptr;
  }

  const Person* made_earlier(const std::vector<TrackletId>& group) const {
    if (earlier_ == nullptr) return nullptr;
    const auto key_of = [](const Detection& each) {
      return std::tie(each.frame, each.box, each.is_drawn);
    };
    const auto is_same = [&](TrackletId then, TrackletId now) {
      const Tracklet& a = earlier_->tracklet(then);
      const Tracklet& b = out_.result.tracklet(now);
      return a.camera == b.camera &&
             std::ranges::equal(a.detections, b.detections, {}, key_of, key_of);
    };
    const auto person = std::ranges::find_if(earlier_->people, [&](const Person& each) {
      return each.is_corrected && std::ranges::equal(each.tracklets, group, is_same);
    });
    return person == earlier_->people.end() ? nullptr : &*person;
  }

  // What was removed is not filled in again.
  void blot_out_filled(Person& person) const {
    for (const Correction& correction : out_.removals) {
      const auto track =
          std::ranges::find(person.tracks, correction.a.camera, &CameraTrack::camera);
      if (track == person.tracks.end()) continue;
      std::erase_if(track->boxes.edit(), [trail = trail_of(correction)](const TrackBox& each) {
        return each.source == Source::filled && each.frame >= trail.front().frame &&
               each.frame <= trail.back().frame &&
               overlap(each.box, box_between(trail, each.frame)) >= kSameThingOverlap;
      });
    }
  }

  void regather_people() {
    std::vector<Person>& people = out_.result.people;
    std::erase_if(people, [this](const Person& person) {
      return pieces_.contains(person.tracklets.front());
    });

    for (auto& entry : groups_) {
      std::vector<TrackletId>& group = entry.second;
      std::ranges::sort(group);
      const auto is_vouched_for = [this](TrackletId id) {
        return std::ranges::any_of(out_.result.tracklet(id).detections, &Detection::is_drawn) ||
               std::ranges::any_of(out_.ties, [id](const Tie& tie) {
                 return tie.fact != Fact::unsure && (tie.a.tracklet == id || tie.b.tracklet == id);
               });
      };
      if (const Person* same = found_as(group)) {
        people.push_back(*same);
      } else if (is_believable(group, out_.result, scene_, assembly_) ||
                 std::ranges::any_of(group, is_vouched_for)) {
        const Person* made = made_earlier(group);
        people.push_back(
            made == nullptr
                ? assemble_person(group, out_.result, out_.survey->coverage, scene_, assembly_)
                : Person{.tracklets = group, .tracks = made->tracks, .path = made->path});
        people.back().is_corrected = true;
        blot_out_filled(people.back());
      }
    }
  }

  // Pins come first. Then each number of the run goes to whoever has its earliest piece, so the
  // start of a split or swapped person keeps it.
  void give_out_numbers() {
    Result& result = out_.result;
    std::vector<Claim> claims;
    for (const Pin& pin : scene_.pins) {
      if (const std::optional<TrackletId> id = any_tracklet_of(pin.anchor))
        claims.push_back({*id, pin.number});
      result.last_number = std::max(result.last_number, number_of(pin.number));
    }
    const auto pinned = std::ssize(claims);
    const std::vector<std::optional<PersonId>> owners = found_.owners();
    for (const Tracklet& tracklet : result.tracklets) {
      const auto origin = static_cast<std::size_t>(
          origins_.contains(tracklet.id) ? origins_.at(tracklet.id) : tracklet.id);
      if (origin < owners.size() && owners[origin])
        claims.push_back({tracklet.id, owners[origin].value()});
    }
    // Only those who were taken apart compete for a number.
    const auto untouched = std::stable_partition(
        claims.begin() + pinned, claims.end(),
        [this](const Claim& claim) { return origins_.contains(claim.tracklet); });
    std::ranges::stable_sort(claims.begin() + pinned, untouched, {}, [&](const Claim& claim) {
      return scene_.span_of(result.tracklet(claim.tracklet)).first;
    });
    give_numbers(result, claims);
  }

  Person* person_at(const Anchor& anchor) {
    const std::optional<TrackletId> id = any_tracklet_of(anchor);
    const Person* holder = id ? out_.result.holder_of(*id) : nullptr;
    return holder == nullptr ? nullptr : &out_.result.people[holder - out_.result.people.data()];
  }

  // Somebody who has since gained more than was watched is no longer checked.
  void add_notes() {
    constexpr double kUnwatchedS = 2;
    std::map<Person*, std::set<double>> watched_s;
    for (const Correction& correction : scene_.corrections) {
      if (correction.fact != Fact::named && correction.fact != Fact::checked) continue;
      for (const Anchor& anchor : correction.anchors()) {
        Person* person = person_at(anchor);
        if (person == nullptr) continue;
        if (std::ranges::count(person->notes, correction.id) == 0)
          person->notes.push_back(correction.id);
        if (correction.fact == Fact::named) person->name = correction.name;
        if (correction.fact == Fact::checked) watched_s[person].insert(scene_.time_of(anchor));
      }
    }
    for (const auto& [person, times] : watched_s) {
      person->is_checked = std::ranges::all_of(
          person->tracklets, [&, from_s = *times.begin(), to_s = *times.rbegin()](TrackletId id) {
            const auto [start_s, end_s] = scene_.span_of(out_.result.tracklet(id));
            return start_s >= from_s - kUnwatchedS && end_s <= to_s + kUnwatchedS;
          });
    }
  }

  const Result& found_;
  const Scene& scene_;
  const Assembly& assembly_;
  Revision out_;
  Facts facts_;
  Regrouping regrouping_;
  std::map<TrackletId, std::vector<Piece>> pieces_;  // By the run's tracklet.
  std::map<int, std::vector<TrackletId>> groups_;
  std::map<TrackletId, int> group_of_;
  std::map<TrackletId, TrackletId> origins_;
  std::vector<Cut> new_cuts_;
  const Result* earlier_ = nullptr;
};

}  // namespace

Revision revise(const Result& found, const Scene& scene, const Assembly& assembly,
                const Revision* earlier) {
  const auto survey =
      earlier != nullptr && earlier->survey
          ? earlier->survey
          : std::make_shared<const Revision::Survey>(Revision::Survey{
                Coverage(found.tracklets), BoxIndex(found.tracklets, scene).periods()});
  if (scene.corrections.empty() && scene.pins.empty()) return {.result = found, .survey = survey};
  return Reviser(found, scene, assembly, survey).run(earlier);
}

}  // namespace floortrace
