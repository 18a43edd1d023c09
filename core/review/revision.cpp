#include "core/review/revision.h"

#include <algorithm>
#include <utility>

#include "core/identity/exclusion.h"
#include "core/identity/steps.h"
#include "core/review/numbers.h"

namespace floortrace {
namespace {

// With room for what corrections add, so that it need not all be moved again.
Result roomy_copy(const Result& found, std::size_t correction_count) {
  Result copy;
  copy.tracklets.reserve(found.tracklets.size() + 4 * correction_count);
  copy.people.reserve(found.people.size() + 2 * correction_count);
  copy = found;
  return copy;
}

// Erases the person's filled-in boxes in those frames that pass the test. If there are none, their
// track stays shared with the run's.
void erase_filled(Person& person, CameraId camera, int first, int last, const auto& test) {
  const auto goes = [&](const TrackBox& each) {
    return each.source == Source::filled && each.frame >= first && each.frame <= last && test(each);
  };
  const CameraTrack* track = person.track_in(camera);
  if (track == nullptr || std::ranges::none_of(within(track->boxes, first, last), goes)) return;
  const auto place = track - person.tracks.data();
  std::erase_if(person.tracks.edit()[place].boxes.edit(), goes);
}

// Puts what has become of each scope into a copy of the run.
class Reviser {
 public:
  Reviser(const Result& found, const Scene& scene, const std::shared_ptr<const RunIndex>& index)
      : found_(found),
        scene_(scene),
        index_(*index),
        out_{.result = roomy_copy(found, scene.corrections.size()), .index = index},
        constraints_({found.tracklets, scene, index->periods}, scene, out_.result),
        scope_of_(out_.result.tracklets.size(), kNoScope) {}

  Revision run(const AssemblyOptions& assembly, const Amendments& earlier) {
    out_.amendments = amend(scopes_of(found_, scope_of_.size(), constraints_, index_, scene_),
                            out_.result, index_, scene_, assembly, earlier);
    out_.result.cuts.clear();
    for (const std::shared_ptr<const Amendment>& amendment : out_.amendments)
      place_tracklets(*amendment);
    carry_over_marks();
    add_constraints();
    replace_people();
    remove_filled_boxes();
    unfill_other_people();
    keep_boxes();
    give_out_numbers();
    add_notes();
    out_.unmatched = constraints_.unmatched();
    return std::move(out_);
  }

 private:
  static constexpr std::size_t kNoScope = -1;

  std::size_t scope_of(TrackletId id) const { return scope_of_[number_of(id)]; }
  // Of a spot in some scope.
  int group_at(Spot spot) const {
    const Solution& solution = out_.amendments[scope_of(spot.tracklet)]->solution;
    return solution.parts[solution.part_at(spot)].group;
  }
  std::optional<TrackletId> id_of(std::size_t scope, std::size_t part) const {
    const std::optional<TrackletId> own = out_.amendments[scope]->ids[part];
    return own ? std::optional(ids_[scope][number_of(*own)]) : std::nullopt;
  }
  std::optional<TrackletId> tracklet_at(Spot spot) const {
    const std::size_t scope = scope_of(spot.tracklet);
    return scope == kNoScope ? spot.tracklet
                             : id_of(scope, out_.amendments[scope]->solution.part_at(spot));
  }

  // A tracklet's first piece keeps its id.
  void place_tracklets(const Amendment& amendment) {
    std::vector<Tracklet>& tracklets = out_.result.tracklets;
    for (const TrackletId id : amendment.scope.problem.tracklets)
      scope_of_[number_of(id)] = ids_.size();
    std::vector<TrackletId>& ids = ids_.emplace_back();
    std::optional<TrackletId> last_placed;
    for (std::size_t i = 0; i < amendment.ids.size(); ++i) {
      const Part& part = amendment.solution.parts[i];
      const std::optional<TrackletId> own = amendment.ids[i];
      if (!own) {
        // Unshare the boxes, so that Result::shares is false: the tracklet's person has changed.
        if (part.is_whole()) tracklets[number_of(part.tracklet)].detections.edit();
        continue;
      }
      TrackletId id = part.tracklet;
      if (std::exchange(last_placed, part.tracklet) == part.tracklet) {
        id = TrackletId{static_cast<int>(tracklets.size())};
        tracklets.emplace_back();
        out_.result.cuts.push_back(
            {ids.back(), id, CutReason::corrected, {.correction = part.cut_by}});
      }
      ids.push_back(id);
      tracklets[number_of(id)] = amendment.tracklets[number_of(*own)];
      tracklets[number_of(id)].id = id;
    }
    out_.contradicted.insert(amendment.solution.contradicted.begin(),
                             amendment.solution.contradicted.end());
    std::ranges::copy(amendment.solution.torn, std::back_inserter(out_.torn));
  }

  // A name or a number stays with the person even if its own box has been removed.
  std::optional<TrackletId> any_tracklet_of(const Anchor& anchor) const {
    const std::optional<Spot> spot = constraints_.find(anchor);
    if (!spot) return std::nullopt;
    if (const std::optional<TrackletId> own = tracklet_at(*spot)) return own;
    const std::size_t scope = scope_of(spot->tracklet);
    const std::vector<Part>& parts = out_.amendments[scope]->solution.parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (parts[i].group == group_at(*spot) && id_of(scope, i)) return id_of(scope, i);
    }
    return std::nullopt;
  }

  // Where neither tracklet has been cut, any frames will do, and no box need be looked at.
  std::pair<Spot, Spot> rough_ends_of(const Link& link) const {
    const auto is_whole = [this](TrackletId id) {
      if (scope_of(id) == kNoScope) return true;
      const Solution& solution = out_.amendments[scope_of(id)]->solution;
      return solution.parts[solution.part_at({id, 0})].is_whole();
    };
    return is_whole(link.from) && is_whole(link.to) ? std::pair(Spot{link.from}, Spot{link.to})
                                                    : ends_of(link, found_, scene_);
  }

  // A link of the run, between the tracklets that now hold its ends; none if an end is gone.
  std::optional<Link> moved(const Link& link, const std::pair<Spot, Spot>& ends) const {
    const std::optional<TrackletId> from = tracklet_at(ends.first);
    const std::optional<TrackletId> to = tracklet_at(ends.second);
    return from && to ? std::optional(Link{*from, *to, link.kind, link.evidence}) : std::nullopt;
  }
  std::optional<Link> moved(const Link& link) const { return moved(link, rough_ends_of(link)); }

  // Copies a link of the run. If corrections have parted its ends, it goes to `passed_over`.
  void carry_over(const Link& link) {
    const std::pair<Spot, Spot> ends = rough_ends_of(link);
    const std::optional<Link> now = moved(link, ends);
    if (!now) return;
    if (scope_of(link.from) != kNoScope) {
      if (group_at(ends.first) != group_at(ends.second)) {
        out_.result.passed_over.push_back(*now);
        return;
      }
      links_in_scopes_.try_emplace(std::minmax(now->from, now->to), out_.result.links.size());
    }
    out_.result.links.push_back(*now);
  }

  void carry_over_marks() {
    Result& result = out_.result;
    result.links.clear();
    result.passed_over.clear();
    for (const Cut& cut : found_.cuts) {
      const std::optional<Link> ends = moved({cut.before, cut.after});
      const bool is_withdrawn =
          cut.evidence.correction &&
          std::ranges::count(scene_.corrections, cut.evidence.correction, &Correction::id) == 0;
      if (ends && !is_withdrawn)
        result.cuts.push_back({ends->from, ends->to, cut.reason, cut.evidence});
    }
    for (const Link& link : found_.links) carry_over(link);
    for (Link each : found_.passed_over) {
      if (is_reinstated(each, scene_)) {
        each.evidence.correction.reset();
        carry_over(each);
      } else if (const std::optional<Link> link = moved(each)) {
        result.passed_over.push_back(*link);
      }
    }
  }

  void add_constraints() {
    std::vector<Link>& links = out_.result.links;
    for (const Constraint& constraint : constraints_.pairs()) {
      const std::optional<TrackletId> a = tracklet_at(constraint.a);
      const std::optional<TrackletId> b = tracklet_at(constraint.b);
      if (!a || !b || constraint.fact == Fact::subject ||
          out_.contradicted.contains(constraint.correction))
        continue;
      out_.constraints.push_back({constraint.correction,
                                  constraint.fact,
                                  {*a, constraint.a.frame},
                                  {*b, constraint.b.frame},
                                  constraint.edit,
                                  constraint.detaches});
      if (constraint.fact != Fact::same_person || a == b) continue;

      const std::pair<TrackletId, TrackletId> ends = std::minmax(*a, *b);
      if (!links_in_scopes_.contains(ends)) {
        // A check or a move confirms the links that exist, and adds none.
        if (constraint.detaches ||
            std::ranges::lower_bound(scene_.corrections, constraint.correction, {}, &Correction::id)
                    ->fact == Fact::checked)
          continue;
        links_in_scopes_[ends] = links.size();
        links.push_back(link_of(out_.result.tracklet(*a), out_.result.tracklet(*b), scene_));
      }
      links[links_in_scopes_.at(ends)].evidence.correction = constraint.correction;
    }
  }

  void replace_people() {
    std::vector<Person>& people = out_.result.people;
    std::erase_if(people, [this](const Person& person) {
      return scope_of(person.tracklets.front()) != kNoScope;
    });
    for (std::size_t i = 0; i < out_.amendments.size(); ++i) {
      for (const Person& person : out_.amendments[i]->people) {
        std::vector<TrackletId>& own = people.emplace_back(person).tracklets.edit();
        for (TrackletId& id : own) id = ids_[i][number_of(id)];
        std::ranges::sort(own);
      }
    }
  }

  // What was removed is not filled in again.
  void remove_filled_boxes() {
    for (const Correction& correction : scene_.corrections) {
      if (correction.fact != Fact::nobody) continue;
      const std::vector<Detection> trail = trail_of(correction);
      const auto is_on_trail = [&trail](const TrackBox& each) {
        return overlap(each.box, box_between(trail, each.frame)) >= kSameThingOverlap;
      };
      for (Person& person : out_.result.people) {
        if (person.is_corrected)
          erase_filled(person, correction.a.camera, trail.front().frame, trail.back().frame,
                       is_on_trail);
      }
    }
  }

  // Somebody is not filled in over a box that was said to be somebody else.
  void unfill_other_people() {
    constexpr double kOverIt = 0.3;
    for (const Correction& correction : scene_.corrections) {
      if (correction.fact != Fact::different_people || !correction.b) continue;
      for (const auto& sides :
           {std::pair(correction.a, *correction.b), std::pair(*correction.b, correction.a)}) {
        const Anchor& place = sides.first;
        const auto is_over_it = [&place](const TrackBox& each) {
          return overlap(each.box, place.box) >= kOverIt;
        };
        if (Person* other = person_at(sides.second))
          erase_filled(*other, place.camera, place.frame, place.frame, is_over_it);
      }
    }
  }

  void keep_boxes() {
    for (const Correction& correction : scene_.corrections) {
      if (correction.fact != Fact::box_kept || !correction.b) continue;
      if (Person* person = person_at(*correction.b))
        extend_track(*person, *correction.b, correction.a, out_.result, scene_);
    }
    holders_.clear();  // Numbering sorts the people.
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
    std::vector<std::tuple<double, TrackletId, PersonId>> pieces;  // With their starts.
    for (std::size_t scope = 0; scope < out_.amendments.size(); ++scope) {
      const std::vector<Part>& parts = out_.amendments[scope]->solution.parts;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::optional<TrackletId> id = id_of(scope, i);
        const std::optional<PersonId> owner = index_.owner(parts[i].tracklet);
        if (id && owner)
          pieces.emplace_back(scene_.span_of(result.tracklet(*id)).first, *id, *owner);
      }
    }
    std::ranges::sort(pieces);
    for (const auto& [start_s, id, owner] : pieces) claims.push_back({id, owner});
    for (const Person& person : found_.people) {
      if (scope_of(person.tracklets.front()) == kNoScope)
        claims.push_back({person.tracklets.front(), person.id});
      result.last_number = std::max(result.last_number, number_of(person.id));
    }
    give_numbers(result, claims);
  }

  Person* person_at(const Anchor& anchor) {
    const std::optional<TrackletId> id = any_tracklet_of(anchor);
    if (holders_.empty()) holders_ = out_.result.holders();
    const int holder = id ? holders_[number_of(*id)] : -1;
    return holder < 0 ? nullptr : &out_.result.people[holder];
  }

  // Somebody who has since gained more than was watched is no longer checked.
  void add_notes() {
    constexpr double kUnwatchedS = 2;
    std::map<Person*, std::set<double>> watched_s;
    for (const Correction& correction : scene_.corrections) {
      if (correction.fact != Fact::named && correction.fact != Fact::of_kind &&
          correction.fact != Fact::checked)
        continue;
      for (const Anchor& anchor : correction.anchors()) {
        Person* person = person_at(anchor);
        if (person == nullptr) continue;
        if (std::ranges::count(person->notes, correction.id) == 0)
          person->notes.push_back(correction.id);
        if (correction.fact == Fact::named) person->name = correction.name;
        if (correction.fact == Fact::of_kind) person->kind = correction.name;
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
  const RunIndex& index_;
  Revision out_;
  Constraints constraints_;
  std::vector<std::size_t> scope_of_;         // By tracklet, before any is cut.
  std::vector<std::vector<TrackletId>> ids_;  // By scope, and its own id for the tracklet.
  // Indices into the links.
  std::map<std::pair<TrackletId, TrackletId>, std::size_t> links_in_scopes_;
  std::vector<int> holders_;  // Made when first needed, once people have their places.
};

}  // namespace

Revision revise(const Result& found, const Scene& scene, const AssemblyOptions& assembly,
                const Revision* earlier) {
  const Revision none;
  const Revision& known = earlier == nullptr ? none : *earlier;
  const auto index = known.index ? known.index : std::make_shared<const RunIndex>(found, scene);
  const bool is_as_found = scene.corrections.empty() && scene.pins.empty() &&
                           std::ranges::none_of(found.passed_over, [&](const Link& link) {
                             return is_reinstated(link, scene);
                           });
  Revision revision = is_as_found ? Revision{.result = found, .index = index}
                                  : Reviser(found, scene, index).run(assembly, known.amendments);
  revision.identity = assembly.identity;
  revision.periods = BoxIndex::with_further(
      index->periods, std::span(revision.result.tracklets).subspan(found.tracklets.size()), scene);
  return revision;
}

}  // namespace floortrace
