#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "core/evaluation/matching.h"
#include "core/pipeline/options.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// Sites whose answers are known: ideal cameras, and walkers on given paths.
namespace floortrace::testing {

constexpr double kWalkerStatureM = 1.7;

using GroundHeight = std::function<double(FloorPoint)>;
// A lawn that rises and falls by 0.35 m.
double rolling_ground(FloorPoint point);

struct Pinhole {
  FloorPoint place;
  double height_m = 6;
  FloorPoint looking_at{0, 10};
  double focal_px = 900;
  double barrel = 0;  // Radial distortion, in the polynomial model; negative bends inwards.
  PictureSize size{1280, 720};
  bool is_fisheye = false;  // Then angles grow evenly from the centre, up to 90 degrees.

  // None behind the camera or outside the picture.
  std::optional<Pixel> see(FloorPoint point, double above_m = 0) const;
  // The box of somebody who stands there, even where it reaches outside the picture.
  Box box_of(FloorPoint point, double stature_m = kWalkerStatureM) const;
  // Spread over the picture, with the noise of careful clicks times `noise`.
  Calibration pairs(int count, double noise = 0, unsigned seed = 1) const;
  // The same on ground of that height.
  Calibration pairs_on(const GroundHeight& height_at, int count, double noise = 0,
                       unsigned seed = 1) const;
};

// From corner to corner at an even pace.
struct Walk {
  std::vector<FloorPoint> corners;
  double start_s = 0;
  double speed_mps = 1.3;
  double stature_m = kWalkerStatureM;

  std::optional<FloorPoint> at(double time_s) const;
};

struct Site {
  std::vector<Pinhole> cameras;
  std::vector<Walk> walks;
  double duration_s = 12;
  double rate_hz = 10;
  double box_noise = 0.005;  // In heights.
  double miss_chance = 0;
  bool has_embeddings = false;
  // How far embeddings wander over seconds, in dimensions that say nothing of who it is.
  double look_drift = 0;
  unsigned seed = 1;
  std::function<bool(std::size_t camera, std::size_t walk, double time_s)> is_hidden;
  // In place of the plain embeddings; null for a box that has none.
  std::function<EmbeddingHandle(std::size_t camera, std::size_t walk, int frame)> embedding_of;

  // Cameras c1, c2 and so on, with pairs and given detections.
  Scene scene() const;
  // Where each walk is at each tick, from 0, while it is under way.
  std::vector<NumberedPoint> floor_labels(const SceneClock& clock) const;
  Scores floor_scores(const Result& result) const;
};

// One camera looking along y, and two people who cross in front of it.
Site crossing_site();
// Two cameras along a street, with three metres that neither sees, and three people.
Site street_site();
// Two cameras facing each other over the same ground, with `count` people on seeded paths.
Site square_site(int count, unsigned seed);

// One camera and one walk, which the detector has as two that overlap for three frames.
Site doubled_site();
// At 25 frames a second, of which every third was searched.
Site with_skipped_frames(Site site);

// With the analytic projection, which needs no training.
Options quick_options();
// For tests that count tracklets: people who pass each other are not cut there.
Options without_rival_cuts(Options options = quick_options());
Result track(const Scene& scene, const Options& options = quick_options());

// The tracklets that `track` finds, with the given embeddings, which a result does not keep.
std::vector<Tracklet> embedded_tracklets(const Scene& scene);

// As a scene folder, without embeddings.
void write_scene_folder(const Scene& scene, const std::filesystem::path& folder);

// Whether any person has two boxes in one frame of one camera.
bool has_doubled_boxes(const Result& result);

}  // namespace floortrace::testing
