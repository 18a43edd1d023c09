#include "core/pipeline/lookless.h"

#include <algorithm>

#include "core/pipeline/stages.h"
#include "core/review/numbers.h"
#include "core/review/revision.h"

namespace floortrace {
namespace {

// Whether a scrap counts as a person depends on whether the run went by looks, and on whether the
// scrap showed one. So those two facts stay, as a forgotten model and as empty samples.
Result with_blank_looks(Result result) {
  for (Tracklet& tracklet : result.tracklets) {
    if (!result.model) tracklet.look_samples = {};
    for (LookSample& sample : tracklet.look_samples.edit()) sample.look = {};
  }
  if (result.model) {
    SiteModel model = *result.model;
    model.looks = model.looks.axes.empty() ? LookModel() : LookModel::forgotten();
    result.model = std::make_shared<const SiteModel>(std::move(model));
  }
  return result;
}

bool are_same_people(const Result& one, const Result& other) {
  const auto box_key = [](const TrackBox& each) {
    return std::tie(each.frame, each.box, each.score, each.source);
  };
  const auto point_key = [](const PathPoint& each) {
    return std::tie(each.tick, each.point.x, each.point.y, each.source);
  };
  const auto is_same_track = [&](const CameraTrack& a, const CameraTrack& b) {
    return a.camera == b.camera && std::ranges::equal(a.boxes, b.boxes, {}, box_key, box_key);
  };
  return std::ranges::equal(one.people, other.people, [&](const Person& a, const Person& b) {
    return a.id == b.id && a.name == b.name && a.is_checked == b.is_checked &&
           std::ranges::equal(a.tracks, b.tracks, is_same_track) &&
           std::ranges::equal(a.path, b.path, {}, point_key, point_key);
  });
}

// Facts that say who each part of a corrected tracklet is, as the solver has decided it.
std::vector<Correction> facts_of(const Amendment& amendment, const Result& found) {
  std::map<int, std::vector<Anchor>> groups;
  for (const Part& part : amendment.solution.parts) {
    if (number_of(part.tracklet) >= std::ssize(found.tracklets)) continue;
    const Tracklet& tracklet = found.tracklet(part.tracklet);
    const std::span<const Detection> boxes = within(tracklet.detections, part.first, part.last);
    if (boxes.empty()) continue;
    groups[part.group].push_back(tracklet.anchor(boxes.front()));
    groups[part.group].push_back(tracklet.anchor(boxes.back()));
  }
  std::vector<Correction> facts;
  for (const auto& [group, anchors] : groups) {
    for (std::size_t i = 1; i < anchors.size(); ++i)
      facts.push_back({.fact = Fact::same_person, .a = anchors[i - 1], .b = anchors[i]});
    for (auto other = groups.begin(); other->first != group; ++other)
      facts.push_back({.fact = Fact::different_people, .a = other->second[0], .b = anchors[0]});
  }
  return facts;
}

// The detections that a person is made of; none if any was drawn.
std::optional<std::size_t> count_found_boxes(const Person& person, const Result& result) {
  std::size_t count = 0;
  for (const TrackletId id : person.tracklets) {
    const Bulk<Detection>& boxes = result.tracklet(id).detections;
    if (std::ranges::any_of(boxes, &Detection::is_drawn)) return std::nullopt;
    count += boxes.size();
  }
  return count;
}

// Gives everybody the number that they have in `shown` and, if their boxes are the same, the tracks
// and the path too.
void take_people_of(const Revision& shown, const Scene& scene, Result& settled) {
  const BoxIndex index = shown.box_index(scene);
  const std::vector<int> holders = shown.result.holders();
  const auto counterpart_of = [&](const Person& person) -> const Person* {
    for (const TrackletId id : person.tracklets) {
      const Tracklet& tracklet = settled.tracklet(id);
      for (const Detection& box : tracklet.detections) {
        const std::optional<Spot> spot = index.find(tracklet.anchor(box));
        const int holder = spot ? holders[number_of(spot->tracklet)] : -1;
        if (holder >= 0 && shown.result.tracklet(spot->tracklet).nearest(box.frame).box == box.box)
          return &shown.result.people[holder];
      }
    }
    return nullptr;
  };
  std::vector<Claim> claims;
  for (Person& person : settled.people) {
    const Person* other = counterpart_of(person);
    if (other == nullptr) continue;
    claims.push_back({person.tracklets.front(), other->id});
    if (count_found_boxes(*other, shown.result) == count_found_boxes(person, settled)) {
      person.tracks = other->tracks;
      person.path = other->path;
    }
  }
  settled.last_number = shown.result.last_number;
  give_numbers(settled, claims);
}

// The run's boxes, cut and linked as `shown` has them. Drawn and removed boxes are no part of a
// run's result, so they are left to the corrections.
Result with_identities_of(const Revision& shown, const Result& found, const Scene& scene,
                          const AssemblyOptions& assembly) {
  // The user's corrections stay only by their ids, which the run's cuts and links may name.
  Scene stated = scene;
  stated.pins.clear();
  for (Correction& each : stated.corrections) each = {each.id, each.fact, {}, Anchor()};
  const CorrectionId last_own =
      scene.corrections.empty() ? CorrectionId() : scene.corrections.back().id;
  int last_id = number_of(last_own);
  for (const std::shared_ptr<const Amendment>& amendment : shown.amendments) {
    for (Correction& fact : facts_of(*amendment, found)) {
      fact.id = CorrectionId{++last_id};
      stated.corrections.push_back(std::move(fact));
    }
  }
  Result settled = revise(found, stated, assembly).result;
  const auto forget_fact = [last_own](auto& edge) {
    if (edge.evidence.correction > last_own) edge.evidence.correction.reset();
  };
  std::ranges::for_each(settled.cuts, forget_fact);
  std::ranges::for_each(settled.links, forget_fact);
  for (Person& person : settled.people) person.is_corrected = false;
  take_people_of(shown, scene, settled);
  return settled;
}

}  // namespace

std::optional<Result> without_looks(const Result& found, const Scene& scene,
                                    const AssemblyOptions& assembly) {
  Result blank = with_blank_looks(found);
  if (!belongs_to(found, scene)) return blank;
  const Revision shown = revise(found, scene, assembly);
  if (are_same_people(revise(blank, scene, assembly).result, shown.result)) return blank;
  // Looks have decided where the other pieces of a corrected person belong, so that is kept.
  blank = with_blank_looks(with_identities_of(shown, found, scene, assembly));
  if (are_same_people(revise(blank, scene, assembly).result, shown.result)) return blank;
  return std::nullopt;
}

}  // namespace floortrace
