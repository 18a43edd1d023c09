#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// A set of embeddings, summed so that sets join and compare in constant time.
struct Look {
  std::vector<float> sum;
  double sum_of_squares = 0;
  int count = 0;

  void add(const Look& other);
};

// The mean cosine distance between the members of two sets; none if one is empty, or they come
// from different embedders.
std::optional<double> look_distance(const Look& a, const Look& b);

// What a distance says about two things being one person, from samples of each case. With too few
// of either, it says nothing.
class DistanceOdds {
 public:
  DistanceOdds() = default;
  DistanceOdds(const std::vector<double>& same, const std::vector<double>& different);

  bool is_informative() const { return slope_ > 0; }
  // `sureness` is 1 for things like the samples. 0 for no distance.
  double log_ratio(std::optional<double> distance, double sureness = 1) const;

 private:
  double even_distance_ = 0;  // Where one person and two are equally likely.
  double slope_ = 0;
};

// What appearance is worth on this site. Embedders and sites differ too much for a fixed
// threshold, so it is measured: boxes of one sure tracklet are one person, and tracklets seen at
// once in one camera are two. With too few of either, appearance has no say.
class AppearanceModel {
 public:
  AppearanceModel() = default;
  AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets);

  bool is_informative() const { return odds_.is_informative(); }
  // For the distance between two single looks.
  const DistanceOdds& odds() const { return odds_; }

  // The embeddings among `detections`, less the camera's colour cast.
  Look look_of(CameraId camera, std::span<const Detection> detections) const;

  // Log of the likelihood ratio for one person; 0 where nothing can be said.
  double log_ratio(const Look& a, const Look& b) const;

 private:
  void learn_casts(const std::vector<Tracklet>& tracklets);

  DistanceOdds odds_;
  std::map<CameraId, std::vector<float>> casts_;
};

}  // namespace floortrace
