#include "core/review/facts.h"

#include <algorithm>

namespace floortrace {
namespace {

// Enough of the boxes for all to be found again by interpolation.
std::vector<Anchor> outline_of(const Tracklet& tracklet, std::span<const Detection> boxes) {
  constexpr double kCloseEnough = 0.85;
  constexpr std::size_t kLongestLeap = 200;
  std::vector<Anchor> kept{tracklet.anchor(boxes.front())};
  for (std::size_t from = 0, to = 1; to < boxes.size(); ++to) {
    const auto is_passed = [&](const Detection& box) {
      const double share = static_cast<double>(box.frame - boxes[from].frame) /
                           (boxes[to + 1].frame - boxes[from].frame);
      return overlap(box.box, blend(boxes[from].box, boxes[to + 1].box, share)) > kCloseEnough;
    };
    if (to + 1 < boxes.size() && to - from < kLongestLeap &&
        std::ranges::all_of(boxes.subspan(from + 1, to - from), is_passed))
      continue;
    kept.push_back(tracklet.anchor(boxes[to]));
    from = to;
  }
  return kept;
}

}  // namespace

Anchor middle_of(const Tracklet& tracklet) {
  return tracklet.anchor(tracklet.detections[tracklet.detections.size() / 2]);
}

Correction same(const Anchor& a, const Anchor& b) {
  return {.fact = Fact::same_person, .a = a, .b = b};
}
Correction different(const Anchor& a, const Anchor& b) {
  return {.fact = Fact::different_people, .a = a, .b = b};
}

Correction along(Fact fact, const std::vector<Anchor>& anchors) {
  Correction correction{.fact = fact, .a = anchors.front()};
  if (anchors.size() < 2) return correction;
  correction.b = anchors.back();
  correction.via = {anchors.begin() + 1, anchors.end() - 1};
  return correction;
}

Correction nobody_in(const Tracklet& tracklet, std::span<const Detection> boxes) {
  return along(Fact::nobody, outline_of(tracklet, boxes));
}

bool is_between(const Constraint& constraint, const std::vector<TrackletId>& one,
                const std::vector<TrackletId>& other) {
  const auto leads = [&](Spot from, Spot to) {
    return std::ranges::count(one, from.tracklet) > 0 && std::ranges::count(other, to.tracklet) > 0;
  };
  return leads(constraint.a, constraint.b) || leads(constraint.b, constraint.a);
}

std::vector<Correction> without(std::vector<Correction> corrections, CorrectionId id) {
  const auto own = std::ranges::find(corrections, id, &Correction::id);
  if (own != corrections.end())
    std::erase_if(corrections, [edit = own->edit_id()](const Correction& each) {
      return each.edit_id() == edit;
    });
  return corrections;
}

void replace_anchor(Correction& correction, const Anchor& old_anchor, const Anchor& new_anchor) {
  if (correction.a == old_anchor) correction.a = new_anchor;
  if (correction.b == old_anchor) correction.b = new_anchor;
  std::ranges::replace(correction.via, old_anchor, new_anchor);
}

}  // namespace floortrace
