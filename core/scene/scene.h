#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/warning.h"
#include "core/scene/calibration.h"
#include "core/scene/clock.h"
#include "core/scene/correction.h"
#include "core/scene/detection.h"
#include "core/scene/footage.h"
#include "core/scene/gauge.h"
#include "core/scene/teaching.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// Detections and camera motion that came with a camera, to be used in place of our own.
struct Given {
  // Of the files that it was read from.
  std::string fingerprint;
  std::optional<std::vector<Detection>> detections;  // By frame.
  std::optional<CameraMotion> motion;
};

// Another tracker's work. It takes the place of detections, given or our own.
struct ImportedTracks {
  std::string fingerprint;
  std::vector<Detection> boxes;  // By frame; each has its `track`.
};

// What the inputs of `new` or `track` last said of a camera. By it, a repeated `track` tells a
// change in the inputs from a change made in the project.
struct CameraAsRead {
  std::string
      name;  // Empty if no such command has read it. The rest is then how the camera once was.
  std::vector<PointPair> pairs;
  double rate_hz = 0;
  double offset_s = 0;
  bool moving = false;
};

// The same for the rest of a project.
struct SceneAsRead {
  std::vector<FloorPoint> area;
  std::map<std::string, std::string> options;  // Those that flags have set, by key.
};

struct Camera {
  CameraId id{};
  // Unique in its scene, and fit to be a file's name.
  std::string name;
  // Boxes are in pixels of this size, and footage is scaled to it.
  PictureSize size;
  FrameClock clock;
  double found_offset_s =
      0;  // What the people last showed the offset to be. Any other was set by the user.
  bool moving = false;
  Calibration calibration;
  // Outlines of what to ignore: a box whose centre is in one is never tracked.
  std::vector<std::vector<Pixel>> masks;
  std::vector<MarkedFrame> marks;                // By frame.
  std::shared_ptr<const TaughtDetector> taught;  // Null if it has only the stock detector.
  // At least one of footage and given detections is there. Shared, so that a scene is cheap to
  // copy.
  std::shared_ptr<const Footage> footage;
  std::shared_ptr<const Given> given = std::make_shared<const Given>();  // Never null.

  std::shared_ptr<const ImportedTracks> tracks;
  // The warnings from reading the camera's files.
  std::vector<Warning> warnings;
  CameraAsRead as_read;

  // Frames then come evenly, within each part. Warnings of a doubtful rate are withdrawn.
  void set_frame_rate(double rate_hz);
  // Replaces the earlier imported tracks and their warnings. Null removes them.
  void set_tracks(std::shared_ptr<const ImportedTracks> imported, std::vector<Warning> theirs = {});

  // Warnings that reading the earlier pairs gave are withdrawn.
  void set_calibration(Calibration pairs);

  // The boxes of the imported tracks, or else the given detections; null without either.
  const std::vector<Detection>* given_boxes() const;
  // The picture that other tools' boxes are in. It differs from `size` where the footage's pixels
  // are not square, since those tools take them as they are stored.
  PictureSize stored_size() const;
  bool sees_from_above() const { return taught && taught->is_from_above; }
  bool is_masked(Pixel place) const;
  // False for a moving camera, whose pairs hold for one frame only.
  bool is_calibrated() const;
  bool is_approximate() const {
    return is_calibrated() && calibration.origin == Calibration::Origin::heights;
  }
};

// A floor plan or an aerial picture. It is only ever looked at; tracking does not read it.
struct Plan {
  std::string name;
  // The picture's file, whole, so that it cannot go missing.
  std::shared_ptr<const std::string> picture;
  PictureSize size;
  Affine floor_from_plan;
  // False while the scale is only a guess.
  bool has_scale = false;
};

// The map that the floor's x and y are on.
struct MapGrid {
  // The EPSG code of a projected system, whose x and y, in metres, are the floor's. It is set by
  // the first input that is on a map; 0 until then.
  int epsg = 0;
};

// Everything that the user has told us.
struct Scene {
  std::vector<Camera> cameras;
  // The outline of the area to track; empty for everywhere.
  std::vector<FloorPoint> area;
  std::optional<Plan> plan;
  std::vector<Correction> corrections;  // By id, which is the order that they were made in.
  std::vector<Pin> pins;
  // Results and corrections name cameras by id, so a removed camera's is never given again.
  int last_camera_id = 0;
  std::vector<Gauge> gauges;
  // Warnings about input files that became no camera.
  std::vector<Warning> warnings;
  MapGrid grid;
  SceneAsRead as_read;
  std::vector<Landmark> landmarks;
  StatedTime stated_time;

  SceneClock clock() const;
  // The span, clipped to the time from the first camera's start to the last camera's end.
  TimeSpan recorded_part_of(const TimeSpan& span) const;
  // The times of the first and last frames of any camera.
  double start_s() const;
  double end_s() const;
  // As it was stated, or else from the first camera that knows it, preferring local time to UTC.
  std::optional<TimeOfDay> time_of_day(double time_s) const;

  // Null if there is none.
  const Camera* find(CameraId id) const;
  // Throws Error, listing the names that there are.
  const Camera& camera_named(const std::string& name) const;
  // The camera must be there.
  const Camera& camera(CameraId id) const;
  Camera& camera(CameraId id);

  // Whether the anchor's camera and frame are there.
  bool holds(const Anchor& anchor) const;
  // On the scene clock; none if its camera has been removed.
  std::optional<TimeSpan> span_of(const Tally& tally) const;
  double time_of(const Anchor& anchor) const {
    return camera(anchor.camera).clock.time_of(anchor.frame);
  }
  // The scene times of a tracklet's first and last box.
  std::pair<double, double> span_of(const Tracklet& tracklet) const;

  // Gives the camera an id, and a name like its own that no other has.
  Camera& add(Camera camera);

  // `wanted`, made fit to be a file's name and different from those of all cameras but `own`.
  std::string free_name(std::string wanted, CameraId own) const;

  // Frees the given detections. Their fingerprints stay, so keys are unchanged, and saving the
  // scene to its own project leaves the stored detections alone.
  void shed_given_detections();

  // Adds the gauge, replacing any line or zone of the same name. It takes over the verdicts and the
  // tallies of one that it lies as.
  void put(Gauge gauge);
  // Gives the pairs, the area and the shapes other coordinates. The plan is left alone.
  void move_points(const Affine& new_from_old);
  // Anticlockwise about the origin, with all that lies on the floor.
  void turn_floor(double radians);
  // Scales the plan about the floor's origin and, if asked, whatever was clicked on it.
  void scale_plan(double factor, bool with_pairs_and_area);
};

}  // namespace floortrace
