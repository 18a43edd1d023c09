#include "core/trajectory/unexplained.h"

#include <algorithm>
#include <cmath>

#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

bool is_explained(const Stir& stir, const std::vector<const CameraTrack*>& tracks) {
  // Room for limbs, bags and shadows, in heights of the box.
  constexpr double kSideMargin = 0.2;
  constexpr double kEndMargin = 0.1;
  return std::ranges::any_of(tracks, [&](const CameraTrack* track) {
    const TrackBox* now = track->box_at(stir.frame);
    if (now == nullptr) return false;
    const Box& box = now->box;
    return std::abs(stir.place.x - box.centre().x) <= box.width / 2 + kSideMargin * box.height &&
           std::abs(stir.place.y - box.centre().y) <= box.height / 2 + kEndMargin * box.height;
  });
}

}  // namespace

Unexplained unexplained_in(const Camera& camera, const std::vector<Stir>& stirs,
                           const Result& result) {
  // Doors, shadows and passing cars make up to a third of the movement in well-tracked footage.
  constexpr double kLargeShare = 0.5;
  // About what one person makes who crosses the picture.
  constexpr double kLeastAmount = 0.02;
  constexpr double kMostPlaces = 500;

  std::vector<const CameraTrack*> tracks;
  for (const Person& person : result.people) {
    if (const CameraTrack* track = person.track_in(camera.id)) tracks.push_back(track);
  }
  double all = 0;
  double missed = 0;
  std::vector<const Stir*> missed_stirs;
  for (const Stir& stir : stirs) {
    if (!could_be_people(stir.figure, camera.size) || camera.is_masked(stir.place) ||
        !result.span.holds(camera.clock.time_of(stir.frame)) ||
        count_frames_away({stir.frame, stir.frame + 1}, camera, result) > 0)
      continue;
    all += stir.amount;
    if (is_explained(stir, tracks)) continue;
    missed += stir.amount;
    missed_stirs.push_back(&stir);
  }
  if (missed <= 0) return {};

  // A place stands for a share of all movement, so a camera that sees well has few.
  const double amount_per_place = all / kMostPlaces;
  std::vector<Pixel> places;
  double unplaced = 0;
  for (const Stir* stir : missed_stirs) {
    unplaced += stir->amount;
    if (unplaced < amount_per_place) continue;
    places.push_back(stir->place);
    unplaced = std::fmod(unplaced, amount_per_place);
  }
  return {.share = missed / all,
          .is_large = missed >= kLargeShare * all && missed >= kLeastAmount,
          .places = std::move(places)};
}

}  // namespace floortrace
