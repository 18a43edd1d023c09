#include "tests/support/open_site.h"

#include <algorithm>
#include <map>
#include <set>

namespace floortrace::testing {
namespace {

constexpr int kCameras = 3;
constexpr double kCameraSpacingM = 64;
// Each view is a little narrower than this, to either side.
constexpr double kHalfViewM = 6;

Embedding sum_of(Embedding a, const Embedding& b) {
  std::ranges::transform(a, b, a.begin(), std::plus());
  return a;
}

// As measured on one real passage: 19 to 60 s, and 34 to 50 s for four in five.
double transit_time_s(std::mt19937& random) {
  return std::bernoulli_distribution(0.75)(random)
             ? std::clamp(std::normal_distribution(42.0, 4.5)(random), 19.0, 60.0)
             : std::uniform_real_distribution(19.0, 60.0)(random);
}

}  // namespace

EmbeddingSimulator::EmbeddingSimulator(int people, int cameras, unsigned seed) : random_(seed) {
  constexpr std::size_t kOutfits = 30;
  constexpr double kOutfitShare = 0.75;  // Of how people differ.
  std::vector<Embedding> outfits(kOutfits);
  for (Embedding& outfit : outfits) outfit = noise(std::sqrt(kOutfitShare));
  for (int i = 0; i < people; ++i)
    people_.push_back(sum_of(noise(std::sqrt(1 - kOutfitShare)), outfits[random_() % kOutfits]));
  Embedding anybody = unit_vector(noise(1));
  for (float& value : anybody) value *= 1.47F;
  for (int i = 0; i < cameras; ++i) cameras_.push_back(sum_of(noise(0.2), anybody));
}

Embedding EmbeddingSimulator::noise(double length) {
  constexpr int kValues = 64;
  std::normal_distribution<float> normal(0, static_cast<float>(length / std::sqrt(kValues)));
  Embedding values(kValues);
  for (float& value : values) value = normal(random_);
  return values;
}

// Some views show far less of a person than others.
Embedding EmbeddingSimulator::view_of(int person, int camera) {
  return sum_of(noise(0.52 * std::lognormal_distribution(0.0, 0.45)(random_)),
                sum_of(people_[person], cameras_[camera]));
}

Embedding EmbeddingSimulator::crop_of(const Embedding& view) {
  return unit_vector(sum_of(noise(0.9), view));
}

// Returns when it ends. A fifth of those between two cameras turn off, and as many join there.
double OpenSite::add_visit(int person, double start_s, std::mt19937& random) {
  std::uniform_real_distribution<double> share(0, 1);
  const int step = share(random) < 0.5 ? 1 : -1;
  int camera = (step > 0 ? 0 : kCameras - 1) + (share(random) < 0.2 ? step : 0);
  const double speed_mps = 1 + 0.6 * share(random);
  for (;; camera += step) {
    const double x = camera * kCameraSpacingM;
    const double lane_y = 8 + 4 * share(random);
    site_.walks.push_back(
        {{{x - step * kHalfViewM, lane_y}, {x + step * kHalfViewM, lane_y + share(random) - 0.5}},
         start_s,
         speed_mps});
    sightings_.push_back({person, static_cast<std::size_t>(camera)});
    start_s += 2 * kHalfViewM / speed_mps;
    if (camera + step < 0 || camera + step >= kCameras || share(random) < 0.2) return start_s;
    // The views end about a second's walk before the walks do.
    start_s += transit_time_s(random) - 2;
  }
}

OpenSite::OpenSite(const OpenSiteOptions& options)
    : site_{.duration_s = 0,
            .rate_hz = 5,
            .box_noise = 0.015,
            .miss_chance = 0.05,
            .seed = options.seed},
      people_(options.people) {
  for (int i = 0; i < kCameras; ++i) {
    const double x = i * kCameraSpacingM;
    site_.cameras.push_back({.place = {x, 0}, .looking_at = {x, 10}, .focal_px = 1500});
  }
  std::mt19937 random(options.seed);
  std::uniform_real_distribution<double> share(0, 1);
  for (int person = 0; person < options.people; ++person) {
    double end_s =
        add_visit(person, 60 * options.people / options.people_per_minute * share(random), random);
    if (share(random) < options.return_share)
      end_s = add_visit(person, end_s + 60 + 240 * share(random), random);
    site_.duration_s = std::max(site_.duration_s, end_s);
  }

  EmbeddingSimulator simulator(options.people, kCameras, options.seed);
  std::vector<Embedding> views;
  views.reserve(sightings_.size());
  for (const Sighting& each : sightings_)
    views.push_back(simulator.view_of(each.person, static_cast<int>(each.camera)));
  site_.is_hidden = [this](std::size_t camera, std::size_t walk, double) {
    return sightings_[walk].camera != camera;
  };
  // About as often as crops are taken from footage.
  constexpr std::size_t kFramesPerCrop = 6;
  site_.embedding_of = [&](std::size_t, std::size_t walk, int frame) {
    return (frame + walk) % kFramesPerCrop == 0 ? hold_embedding(simulator.crop_of(views[walk]))
                                                : nullptr;
  };
  scene_ = site_.scene();
  site_.is_hidden = nullptr;
  site_.embedding_of = nullptr;
  for (Camera& camera : scene_.cameras) {
    if (!options.has_pairs) camera.calibration = {};
  }
}

std::size_t OpenSite::walk_in(const Tracklet& tracklet) const {
  const Detection& box = tracklet.detections[tracklet.detections.size() / 2];
  const auto camera = static_cast<std::size_t>(number_of(tracklet.camera) - 1);
  std::pair<double, std::size_t> nearest{INFINITY, 0};
  for (std::size_t walk = 0; walk < sightings_.size(); ++walk) {
    const std::optional<FloorPoint> point = sightings_[walk].camera == camera
                                                ? site_.walks[walk].at(box.frame / site_.rate_hz)
                                                : std::nullopt;
    const std::optional<Pixel> foot = point ? site_.cameras[camera].see(*point) : std::nullopt;
    if (foot) nearest = std::min(nearest, {distance(*foot, box.box.foot()), walk});
  }
  return nearest.second;
}

std::map<CameraId, std::vector<NumberedBox>> OpenSite::labels() const {
  std::map<CameraId, std::vector<NumberedBox>> labels;
  for (const Camera& camera : scene_.cameras) {
    for (const Detection& box : *camera.given_boxes()) {
      labels[camera.id].push_back(
          {box.frame + 1, 1 + person_in({.camera = camera.id, .detections = {box}}), box.box});
    }
  }
  return labels;
}

LinkScores OpenSite::score(const Result& result) const {
  // Each sighting goes to the number that has most of its boxes.
  std::vector<std::map<PersonId, std::size_t>> boxes(sightings_.size());
  for (const Person& person : result.people) {
    for (const TrackletId id : person.tracklets)
      boxes[walk_in(result.tracklet(id))][person.id] += result.tracklet(id).detections.size();
  }
  std::map<PersonId, std::map<double, std::size_t>> walks;  // By number and start.
  std::vector<std::optional<PersonId>> numbers(sightings_.size());
  for (std::size_t walk = 0; walk < sightings_.size(); ++walk) {
    if (boxes[walk].empty()) continue;
    numbers[walk] =
        std::ranges::max_element(boxes[walk], {}, [](auto& each) { return each.second; })->first;
    walks[*numbers[walk]][site_.walks[walk].start_s] = walk;
  }
  double links = 0;
  double right = 0;
  std::set<int> merged;
  for (const auto& [number, own] : walks) {
    for (auto later = std::next(own.begin()); later != own.end(); ++later) {
      const int before = sightings_[std::prev(later)->second].person;
      const int after = sightings_[later->second].person;
      ++links;
      right += before == after ? 1 : 0;
      if (before != after) merged.insert({before, after});
    }
  }
  double passages = 0;
  double made = 0;
  for (std::size_t walk = 1; walk < sightings_.size(); ++walk) {
    if (sightings_[walk].person != sightings_[walk - 1].person) continue;
    ++passages;
    made += numbers[walk] && numbers[walk] == numbers[walk - 1] ? 1 : 0;
  }
  return {right / std::max(1.0, links), made / std::max(1.0, passages),
          static_cast<double>(merged.size()) / people_};
}

}  // namespace floortrace::testing
