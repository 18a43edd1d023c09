#include "core/tracking/belief.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// Keeps logarithms and quotients finite.
constexpr double kTiny = 1e-3;

struct BeliefParameters {
  // A tracklet walks if its ends are this many heights apart, with so many boxes and seconds.
  double walk_heights = 0.5;
  std::size_t walk_boxes = 4;
  double walk_s = 1.5;
  // One that does not walk, and is over sooner than this, is taken for chance.
  double chance_s = 2;
  // What a clear person scores until the camera's walkers show otherwise, and how many boxes that
  // guess is worth.
  double usual_clear_score = 0.9;
  std::size_t usual_score_boxes = 10;
  // Likewise for the weights of the logistic curve: its constant, the score's and the height's.
  Eigen::Vector3d usual_weights{2.5, 2.5, 0};
  Eigen::Vector3d weight_firmness{10, 10, 100};

  // The mean probability from which a tracklet is a person.
  double least_probability = 0.6;
  // A tracklet stays on its spot if its ends are closer than this, in heights.
  double still_heights = 0.25;
  // Two such tracklets are on one spot if their boxes overlap by more.
  double same_spot_overlap = 0.5;
  // Once so much has been found on a spot, how steadily it is found there counts too.
  double telling_s = 8;
  // What is found without a break then needs only this probability, and what flickers needs that.
  double least_steady_probability = 0.25;
  double sure_probability = 0.95;
};

const BeliefParameters& parameters() {
  static const BeliefParameters kParameters;
  return kParameters;
}

std::vector<Tracklet> tracklets_by_motion(const Camera& camera, const Observations& seen,
                                          const Monitor& monitor) {
  const AppearanceModel no_looks;
  const TrackerOptions options{.stride = seen.stride};
  return find_tracklets(
      camera, seen.detections, seen.searches,
      kalman_cues(camera.clock, seen.motion, no_looks, options.motion.as_seen_by(camera)), no_looks,
      options, monitor);
}

double seconds_of(const Tracklet& tracklet, const Camera& camera, int stride) {
  return static_cast<double>(tracklet.detections.size()) * stride / camera.clock.rate_hz;
}

// What sways with a fixed camera has not moved. A moving camera's motion is too rough to tell.
const CameraMotion& sway_of(const Camera& camera, const Observations& seen) {
  static const CameraMotion kNone;
  return camera.moving || camera.given->motion ? kNone : seen.motion;
}

Box as_seen_in(const Detection& detection, int to_frame, const CameraMotion& sway) {
  return sway.empty() ? detection.box
                      : motion_between(sway, detection.frame, to_frame)(detection.box);
}

double heights_moved(const Tracklet& tracklet, const CameraMotion& sway) {
  const Box first = as_seen_in(tracklet.detections.front(), tracklet.last_frame(), sway);
  const Box& last = tracklet.detections.back().box;
  return 2 * distance(first.centre(), last.centre()) / (first.height + last.height);
}

// A box whose tracklet shows what it was, with that tracklet's mean score.
struct Example {
  double score = 0;
  double height_px = 0;
  bool is_person = false;
};

// Whatever stays long on one spot may be a sitter or a chair, and so teaches nothing.
std::vector<Example> examples_in(const std::vector<Tracklet>& tracklets, const Camera& camera,
                                 const Observations& seen) {
  const BeliefParameters& given = parameters();
  std::vector<Example> examples;
  for (const Tracklet& tracklet : tracklets) {
    const double seconds = seconds_of(tracklet, camera, seen.stride);
    const bool walks = heights_moved(tracklet, sway_of(camera, seen)) > given.walk_heights &&
                       tracklet.detections.size() >= given.walk_boxes && seconds >= given.walk_s;
    if (!walks && seconds >= given.chance_s) continue;
    // A clear person's few weak boxes say nothing for tracklets that have only weak ones.
    double mean_score = 0;
    for (const Detection& each : tracklet.detections)
      mean_score += each.score / static_cast<double>(tracklet.detections.size());
    for (const Detection& each : tracklet.detections) {
      if (!each.is_assumed) examples.push_back({mean_score, each.box.height, walks});
    }
  }
  return examples;
}

// A logistic curve over the logarithms of a box's score and height.
class ScoreWorth {
 public:
  explicit ScoreWorth(const std::vector<Example>& examples) {
    const BeliefParameters& given = parameters();
    std::vector<double> scores(given.usual_score_boxes, given.usual_clear_score);
    std::vector<double> heights;
    for (const Example& each : examples) {
      if (each.is_person) scores.push_back(each.score);
      heights.push_back(each.height_px);
    }
    clear_score_ = quantile(std::move(scores), 0.75);
    if (!heights.empty()) usual_height_px_ = median(std::move(heights));

    // Newton's method, from the flat curve: from a steep one it can overshoot.
    constexpr int kSteps = 10;
    for (int step = 0; step < kSteps; ++step) {
      Eigen::Vector3d slope = given.weight_firmness.cwiseProduct(given.usual_weights - weights_);
      Eigen::Matrix3d curvature = given.weight_firmness.asDiagonal();
      for (const Example& each : examples) {
        const Eigen::Vector3d features = features_of(each.score, each.height_px);
        const double chance = probability_of(weights_.dot(features));
        slope += ((each.is_person ? 1 : 0) - chance) * features;
        curvature += chance * (1 - chance) * features * features.transpose();
      }
      weights_ += curvature.ldlt().solve(slope);
    }
  }

  // The tracker loses clear people too, so the curve is scaled to take a clear score as certain,
  // whatever the size.
  double of(const Detection& detection) const {
    const double odds = weights_.dot(features_of(detection.score, detection.box.height));
    const double clear_odds = weights_.dot(features_of(clear_score_, detection.box.height));
    return std::min(1.0, probability_of(odds) / probability_of(clear_odds));
  }

 private:
  Eigen::Vector3d features_of(double score, double height_px) const {
    return {1, std::log(std::max(kTiny, score) / std::max(kTiny, clear_score_)),
            std::log(std::max(kTiny, height_px) / usual_height_px_)};
  }

  double clear_score_ = 1;
  double usual_height_px_ = 1;
  Eigen::Vector3d weights_ = Eigen::Vector3d::Zero();
};

double mean_probability(const Tracklet& tracklet) {
  double sum = 0;
  double count = 0;
  for (const Detection& each : tracklet.detections) {
    if (each.is_assumed) continue;
    sum += each.probability;
    ++count;
  }
  return sum / count;
}

// All that has been found on one spot of the picture without moving, over the whole recording.
struct RestingPlace {
  Box box;
  int first_frame = 0;
  int last_frame = 0;
  double found_s = 0;

  // A chair comes and goes with the light and the noise. Somebody who sits is found all the time.
  bool holds_somebody(double probability, const Camera& camera, int stride) const {
    const BeliefParameters& given = parameters();
    if (found_s < given.telling_s) return probability >= given.least_probability;
    const double watched_s = (last_frame - first_frame + stride) / camera.clock.rate_hz;
    const double steadiness = std::min(1.0, found_s / watched_s);
    return probability >= given.sure_probability ||
           probability * square(steadiness) >= given.least_steady_probability;
  }
};

}  // namespace

void weigh_scores(const Camera& camera, Observations& seen, const Monitor& monitor) {
  if (seen.detections.empty()) return;
  // The first guess only ranks the boxes, and mildly, so that their tracks tell the rest.
  std::vector<double> scores(seen.detections.size());
  std::ranges::transform(seen.detections, scores.begin(), &Detection::score);
  const double high_score = std::max(kTiny, quantile(std::move(scores), 0.9));
  for (Detection& each : seen.detections)
    each.probability = static_cast<float>(std::sqrt(std::clamp(each.score / high_score, 0.0, 1.0)));

  const ScoreWorth worth(examples_in(tracklets_by_motion(camera, seen, monitor), camera, seen));
  for (Detection& each : seen.detections) each.probability = static_cast<float>(worth.of(each));
}

void keep_people(std::vector<Tracklet>& tracklets, const Camera& camera, const Observations& seen) {
  const BeliefParameters& given = parameters();
  const int stride = seen.stride;
  const CameraMotion& sway = sway_of(camera, seen);
  // Spots are in the view of the first tracklet's first frame.
  Affine first_from_latest;
  int latest = tracklets.empty() ? 0 : tracklets.front().first_frame();
  std::vector<RestingPlace> spots;
  std::vector<std::optional<std::size_t>> spot_of(tracklets.size());
  for (std::size_t i = 0; i < tracklets.size(); ++i) {
    const Tracklet& tracklet = tracklets[i];
    const double seconds = seconds_of(tracklet, camera, stride);
    if (camera.moving || heights_moved(tracklet, sway) >= given.still_heights) continue;
    first_from_latest = first_from_latest * motion_between(sway, tracklet.first_frame(), latest);
    latest = tracklet.first_frame();
    Box box = as_seen_in(tracklet.detections[tracklet.detections.size() / 2], latest, sway);
    if (!sway.empty()) box = first_from_latest(box);
    auto spot = std::ranges::find_if(spots, [&](const RestingPlace& each) {
      return overlap(each.box, box) > given.same_spot_overlap;
    });
    if (spot == spots.end()) spot = spots.insert(spot, {box, tracklet.first_frame()});
    spot->last_frame = std::max(spot->last_frame, tracklet.last_frame());
    spot->found_s += seconds;
    spot_of[i] = spot - spots.begin();
  }
  std::vector<Tracklet> people;
  for (std::size_t i = 0; i < tracklets.size(); ++i) {
    const double probability = mean_probability(tracklets[i]);
    const bool is_person = spot_of[i]
                               ? spots[*spot_of[i]].holds_somebody(probability, camera, stride)
                               : probability >= given.least_probability;
    if (is_person) people.push_back(std::move(tracklets[i]));
  }
  tracklets = std::move(people);
}

std::vector<Tracklet> people_by_motion(const Camera& camera, Observations& seen,
                                       const Monitor& monitor) {
  weigh_scores(camera, seen, monitor);
  std::vector<Tracklet> tracklets = tracklets_by_motion(camera, seen, monitor);
  keep_people(tracklets, camera, seen);
  return tracklets;
}

}  // namespace floortrace
