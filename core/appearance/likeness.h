#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "core/appearance/look_space.h"

namespace floortrace {

// What the recording cannot show of looks. docs/benchmarks.md says how these were fitted.
struct LookWeights {
  // The share of the likeness measured within people that is believed, since those people were put
  // together by their looks.
  double trust = 0.75;
  // How much noisier a look is than its tracklet shows, where one pose and background flatter it.
  double noise = 2.4;
  // The share of the looks' dimensions that count as independent evidence.
  double independence = 0.62;
  // The correlation of the noise in two looks of one tracklet.
  double sharing = 0.1;
  // How alike two people in like clothes are, as a share of how alike one person is.
  double lookalike = 0.75;
  // After a longer gap, somebody in like clothes may have taken a person's place.
  double absence_s = 3;
};

// Looks that are taken to be of one person, each divided by the variance of its noise, and summed.
struct Appearance {
  std::array<float, kMostLookAxes> sum{};
  double weight = 0;          // The sum of the inverse variances.
  std::uint64_t cameras = 0;  // A bit for each that saw them.

  bool is_empty() const { return weight == 0; }
  void add(const Appearance& other);
};

double product_of(const Appearance& a, const Appearance& b);
// None if either is empty.
std::optional<double> cosine_of(const Appearance& a, const Appearance& b);

// The one model of look. A person's look is drawn from a normal distribution, each camera sees it a
// little differently, and each tracklet adds noise. Some strangers dress alike. All values are log
// likelihood ratios, and 0 where nothing can be said.
class Likeness {
 public:
  // One tracklet of a person, and for how long they had been out of view before it.
  struct Sighting {
    const Appearance* appearance = nullptr;
    double gap_s = 0;
  };

  Likeness() = default;
  Likeness(const LookModel& model, const LookWeights& weights);

  // `look` is a sum of looks from one tracklet.
  Appearance appearance_of(const Look& look, CameraId camera) const;

  // For one person against two, from the cosine of two sums of so many looks in one camera.
  double odds(double cosine, int count_a, int count_b) const;
  // The same, for any two sets of tracklets.
  double odds(const Appearance& a, const Appearance& b) const;
  // The same, where `b` might be any stranger, and so perhaps one in like clothes.
  double odds_after_absence(const Appearance& a, const Appearance& b) const;
  // For two people in like clothes against any two.
  double lookalike_odds(const Appearance& a, const Appearance& b) const;

  // For the sightings, which are in time order, being one person, against clutter. Putting two sets
  // together gains what the odds above give for them.
  double score(std::span<const Sighting> sightings) const;

 private:
  double noise_of(int count) const;
  double covariance_of(const Appearance& a, const Appearance& b) const;
  double shared_odds(const Appearance& a, const Appearance& b, double covariance) const;
  double doubt_of_lookalikes(const Appearance& a, const Appearance& b) const;
  double doubt_of_absences(std::span<const Sighting> sightings) const;

  LookWeights weights_;
  double dimensions_ = 0;
  double noise_ = 1;  // Of one look. This and the next two are shares of a clean look's variance.
  double in_one_camera_ = 0;  // What two tracklets of one person have in common.
  double across_cameras_ = 0;
  double lookalike_share_ = 0;
};

}  // namespace floortrace
