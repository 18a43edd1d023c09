#pragma once

#include <map>
#include <vector>

#include "core/scene/geometry.h"
#include "core/scene/ids.h"

// What a run learns of a site while it decides who is who. It is kept with the result, so that an
// edit weighs evidence exactly as the run did. core/identity learns and reads it.
namespace floortrace {

// How the cosine of two looks is spread, were both known exactly: for one person, and for two.
struct Likeness {
  double same_mean = 0;
  double same_deviation = 1;
  double different_mean = 0;
  double different_deviation = 1;
  // The share of pairs of two people who dress alike, and their mean.
  double lookalike_share = 0;
  double lookalike_mean = 0;
};

struct LookModel {
  // Each camera's average embedding, which says nothing of who somebody is.
  std::map<CameraId, std::vector<float>> centres;
  // Directions in the embeddings' space, each scaled down by how much one person varies along it.
  // None where looks have no say.
  std::vector<std::vector<float>> axes;
  // The cosine of two single looks of one tracklet.
  double repeatability = 1;
  Likeness in_one_camera;
  Likeness across_cameras;
};

// A part of one camera's picture where people come into view or leave it.
struct Portal {
  CameraId camera{};
  Pixel place;  // Of the boxes' centres.
  // Those who left view here, and of them those who were never seen again.
  double exits = 0;
  double last_exits = 0;
  double entries = 0;
  double newcomers = 0;  // Of the entries, those who had not been seen before.
};

// From where people leave one view to where they enter another, or the same.
struct Route {
  int from = 0;  // Places in `TransitModel::portals`.
  int to = 0;
  double count = 0;
  double usual_s = 0;  // The median transit time.
  double spread = 1;   // Of its logarithm.
};

struct TransitModel {
  std::vector<Portal> portals;
  std::vector<Route> routes;  // By `from`, then `to`.
  // The share of exits that are followed by a return along no usual route.
  double return_share = 0;
};

struct SiteModel {
  LookModel looks;
  TransitModel transits;
  // For two cameras with no floor in common, the lower id first: the log odds that what both see at
  // once is one person. Those that are not listed do not overlap.
  std::map<std::pair<CameraId, CameraId>, double> overlaps;
  // How far cameras disagree about where people stand, beyond what the feet's covariances say.
  double disagreement_m = 0;
};

}  // namespace floortrace
