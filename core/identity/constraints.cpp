#include "core/identity/constraints.h"

#include <algorithm>

#include "core/identity/exclusion.h"

namespace floortrace {
std::vector<Detection> trail_of(const Correction& correction) {
  std::vector<Detection> trail;
  for (const Anchor& anchor : correction.anchors()) trail.push_back({anchor.frame, anchor.box});
  std::ranges::stable_sort(trail, {}, &Detection::frame);
  return trail;
}

Constraints::Constraints(BoxIndex found, const Scene& scene, Result& result)
    : index_(std::move(found)) {
  for (const Correction& correction : scene.corrections) {
    if (correction.fact == Fact::box_kept) continue;
    if (correction.fact != Fact::box_here && correction.fact != Fact::nobody) {
      relate(correction);
    } else if (!scene.holds(correction.a)) {
      unmatched_.insert(correction.id);
    } else if (correction.fact == Fact::box_here) {
      draw(correction, result);
    } else {
      remove_boxes(correction, result);
    }
  }
}

std::optional<Spot> Constraints::find(const Anchor& anchor) const {
  const auto drawn = std::ranges::find(drawn_, anchor, &std::pair<Anchor, Spot>::first);
  return drawn == drawn_.end() ? index_.find(anchor) : drawn->second;
}

void Constraints::draw(const Correction& correction, Result& result) {
  const Anchor& place = correction.a;
  const Detection box{.frame = place.frame, .box = place.box, .is_drawn = true};
  const std::optional<Spot> beside = correction.b ? find(*correction.b) : std::nullopt;
  if (correction.b && !beside) unmatched_.insert(correction.id);

  // A moved box replaces the original; an added box is a tracklet of its own.
  const bool is_moved =
      beside && correction.b->camera == place.camera && correction.b->frame == place.frame;
  std::optional<TrackletId> host = is_moved ? std::optional(beside->tracklet) : std::nullopt;
  if (host) {
    Tracklet& tracklet = result.tracklets[number_of(*host)];
    std::erase_if(tracklet.detections.edit(),
                  [&](const Detection& each) { return each.frame == box.frame; });
    std::erase_if(tracklet.feet.edit(),
                  [&](const FootPosition& each) { return each.frame == box.frame; });
    tracklet.detections.edit().insert(
        std::ranges::lower_bound(tracklet.detections, box.frame, {}, &Detection::frame), box);
  } else {
    host = TrackletId{static_cast<int>(result.tracklets.size())};
    result.tracklets.push_back({*host, place.camera, {box}});
  }
  const Spot spot{*host, place.frame};
  if (beside && beside->tracklet != *host)
    pairs_.push_back({correction.id, Fact::same_person, *beside, spot, correction.edit_id()});
  drawn_.emplace_back(place, spot);
  voids_.erase(spot);
}

void Constraints::remove_boxes(const Correction& correction, const Result& result) {
  const CameraId camera = correction.a.camera;
  const std::vector<Detection> trail = trail_of(correction);
  bool has_matched = false;
  for (int frame = trail.front().frame; frame <= trail.back().frame; ++frame) {
    std::vector<TrackletId> candidates = index_.near(camera, frame);
    for (const auto& [place, spot] : drawn_) {
      if (place.camera == camera && place.frame == frame) candidates.push_back(spot.tracklet);
    }
    const auto fit = [&, expected = box_between(trail, frame)](TrackletId id) {
      const Detection& nearest = result.tracklet(id).nearest(frame);
      return nearest.frame == frame ? overlap(nearest.box, expected) : 0;
    };
    // Remove only the best match, since somebody real may be passing behind.
    const auto best = std::ranges::max_element(candidates, {}, fit);
    if (best == candidates.end() || fit(*best) < kSameThingOverlap) continue;
    voids_.insert({*best, frame});
    has_matched = true;
  }
  if (!has_matched) unmatched_.insert(correction.id);
}

void Constraints::relate(const Correction& correction) {
  const std::vector<Anchor> anchors = correction.anchors();
  std::vector<Spot> spots;
  for (const Anchor& anchor : anchors) {
    if (const std::optional<Spot> spot = find(anchor)) spots.push_back(*spot);
  }
  if (correction.fact == Fact::subject) {
    for (const Spot spot : spots)
      pairs_.push_back({correction.id, Fact::subject, spot, spot, correction.edit_id(), true});
    return;
  }
  // A check holds for whatever is left of the person.
  const bool is_check = correction.fact == Fact::checked;
  if (is_check ? spots.empty() : spots.size() < anchors.size()) unmatched_.insert(correction.id);
  const bool detaches = correction.edit_kind == EditKind::move_stretch && !correction.part_of;
  for (std::size_t i = 1; i < spots.size(); ++i) {
    pairs_.push_back({correction.id, is_check ? Fact::same_person : correction.fact, spots[i - 1],
                      spots[i], correction.edit_id(), detaches});
  }
}

}  // namespace floortrace
