#pragma once

#include <random>

#include "tests/support/synthetic.h"

// A typical site: a path past three cameras, most of a minute's walk apart, along which strangers
// come and go.
namespace floortrace::testing {

// Synthetic embeddings with the statistics of the shipped embedder between two real cameras. Two
// tracklets' means have a cosine of 0.86 for one person and 0.59 for two; with each camera's mean
// taken off, 0.68 and -0.01. Many dress alike, so that among 80 people the best match is right 87
// times in 100.
class EmbeddingSimulator {
 public:
  EmbeddingSimulator(int people, int cameras, unsigned seed);

  // How somebody looks for one pass through a camera's view.
  Embedding view_of(int person, int camera);
  Embedding crop_of(const Embedding& view);

 private:
  Embedding noise(double length);

  std::mt19937 random_;
  std::vector<Embedding> people_;
  std::vector<Embedding> cameras_;
};

struct OpenSiteOptions {
  int people = 240;
  double people_per_minute = 12;
  // The share of people who come by once more, minutes later.
  double return_share = 0;
  bool has_pairs = false;
  unsigned seed = 1;
};

// Shares, from 0 to 1.
struct LinkScores {
  double right = 0;   // Precision of the links made across gaps between sightings.
  double made = 0;    // Recall of the true links.
  double merged = 0;  // People who share a number with somebody else.
};

class OpenSite {
 public:
  explicit OpenSite(const OpenSiteOptions& options);

  const Scene& scene() const { return scene_; }
  // Who is in the tracklet.
  int person_in(const Tracklet& tracklet) const { return sightings_[walk_in(tracklet)].person; }
  // Every detection, with who it is; frames count from 1.
  std::map<CameraId, std::vector<NumberedBox>> labels() const;
  LinkScores score(const Result& result) const;

 private:
  // One pass through one camera's view. A person's sightings are in time order.
  struct Sighting {
    int person = 0;
    std::size_t camera = 0;
  };

  double add_visit(int person, double start_s, std::mt19937& random);
  std::size_t walk_in(const Tracklet& tracklet) const;

  Site site_;
  std::vector<Sighting> sightings_;  // By walk.
  int people_ = 0;
  Scene scene_;
};

}  // namespace floortrace::testing
