#pragma once

#include <map>
#include <vector>

#include "core/scene/geometry.h"
#include "core/scene/ids.h"

// What a run learns of a site while it decides who is who. It is kept with the result, so that
// questions weigh evidence exactly as the run did.
namespace floortrace {

// A time in which a camera's light stays the same, as from its switch to grey at dusk.
struct Light {
  int first_frame = 0;
  // The average embedding, which says nothing of who somebody is.
  std::vector<float> centre;
};

struct LookModel {
  // By frame, from frame 0.
  std::map<CameraId, std::vector<Light>> lights;
  // Directions in the embeddings' space, each scaled down by how much one person varies along it.
  // Empty where appearance is not used.
  std::vector<std::vector<float>> axes;
  // The cosine of two single looks of one tracklet.
  double repeatability = 1;
  // The cosine of the noise-free looks of two tracklets of one person.
  double in_one_camera = 0;
  double across_cameras = 0;
  // The standard deviation of that cosine for two people, and the share of them who dress alike.
  double strangers_deviation = 1;
  double lookalike_share = 0;

  // What stands for a model whose looks were erased. Its one empty axis records that appearance was
  // used.
  static LookModel forgotten() { return {.axes = {std::vector<float>()}}; }
  bool is_forgotten() const { return !axes.empty() && axes.front().empty(); }
};

// A part of one camera's picture where people come into view or leave it.
struct Portal {
  CameraId camera{};
  Pixel place;  // Of the boxes' centres.
  // How many people left the view here, and how many of them were never seen again.
  double exits = 0;
  double last_exits = 0;
  double entries = 0;
  double newcomers = 0;  // The entries by people who had not been seen before.
};

// From where people leave one view to where they enter another, or the same.
struct Route {
  int from = 0;  // Indices into `TransitModel::portals`.
  int to = 0;
  double count = 0;
  double usual_s = 0;  // The median transit time.
  double spread = 1;   // The spread of the transit time's logarithm.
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
  // For two cameras with no floor in common, the lower id first: the prior log odds that people
  // whom both see at once are the same. Pairs that are not listed do not overlap.
  std::map<std::pair<CameraId, CameraId>, double> overlaps;
  // How far cameras disagree about where people stand, beyond what the feet's covariances say.
  double disagreement_m = 0;
};

}  // namespace floortrace
