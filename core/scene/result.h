#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/base/warning.h"
#include "core/scene/clock.h"
#include "core/scene/provenance.h"
#include "core/scene/site_model.h"
#include "core/scene/tracklet.h"

namespace floortrace {

struct Camera;
struct LearnedProjection;

// Projects store these numbers.
enum class Source {
  seen = 0,    // A camera measured the person at that instant.
  filled = 1,  // Across a gap in which they were looked for, and not found.
  corrected = 2,
  interpolated = 3,  // Between two instants at which they were looked for, and found.
};

struct TrackBox {
  int frame = 0;
  Box box;
  double score = 0;
  Source source = Source::seen;
};

// One person in one camera, filled and smoothed.
struct CameraTrack {
  CameraId camera{};
  Bulk<TrackBox> boxes;  // Frames rise, and skip where the person was out of view.

  // Null if there is none.
  const TrackBox* box_at(int frame) const;
};

struct PathPoint {
  int tick = 0;  // Of the scene clock.
  FloorPoint point;
  Source source = Source::seen;
};

struct Person {
  PersonId id{};
  Bulk<TrackletId> tracklets;
  Bulk<CameraTrack> tracks;  // One for each camera that saw them.
  Bulk<PathPoint> path;      // Ticks rise; empty if no calibrated camera saw them.

  // What corrections have added; a run leaves these as they are.
  std::string name;
  std::string kind;  // As the user has tagged them. `kind_of` also knows the others.
  bool is_checked = false;
  std::vector<CorrectionId> notes;  // The corrections that name, tag or check them.
  bool is_corrected = false;        // Whether their boxes differ from the run's.

  // Null if there is none.
  const CameraTrack* track_in(CameraId camera) const;
  const PathPoint* point_at(int tick) const;
};

// Movement of a person's size in one camera that no person's box covers.
struct Unexplained {
  double share = 0;       // Of all such movement.
  bool is_large = false;  // Whether people are surely being missed, if people make it.
  Bulk<Pixel> places;     // Each stands for as much of it.
};

// What a run found. Tracklets are the pieces after cleaving; with the cuts and links between them
// they also give the state after each earlier stage. A tracklet that no person holds was judged
// false. The tracklets' detections have no embeddings.
struct Result {
  SceneClock clock;
  std::vector<Tracklet> tracklets;
  std::vector<Cut> cuts;
  std::vector<Link> links;
  std::vector<Link> passed_over;  // Links that were weighed and not made.
  std::vector<Person> people;     // By id.
  GateCount gate;
  // The highest person number given by a run, or by a correction still in force. New people are
  // numbered after it.
  int last_number = 0;
  std::map<CameraId, CameraMotion> motions;  // Of the cameras that move.

  std::map<CameraId, int> strides;  // For the cameras that were not searched in every frame.

  // The frames in which a calibrated camera gives no floor positions, since its pairs do not hold.
  std::map<CameraId, std::vector<FrameSpan>> off_floor;
  // The projection networks that placed the feet, so that drawn boxes are placed alike.
  std::map<CameraId, std::shared_ptr<const LearnedProjection>> projection_networks;
  // For the cameras whose movement was watched.
  std::map<CameraId, Unexplained> unexplained;

  // Null if the identity solver did not find the people.
  std::shared_ptr<const SiteModel> model;
  // The links as re-connection left them. Linking may have undone some.
  Bulk<Link> joins;
  // The warnings that the run itself gave.
  std::vector<Warning> warnings;
  // The span of time that was tracked.
  TimeSpan span;
  Provenance provenance;

  int stride_of(CameraId camera) const { return strides.contains(camera) ? strides.at(camera) : 1; }
  const CameraMotion& motion_of(CameraId camera) const;
  const std::vector<FrameSpan>& frames_off_floor(CameraId camera) const;
  // Null if there is none.
  const Person* find(PersonId id) const;
  // Whether the tracklet is unchanged from `other`, an earlier or later revision of the same run.
  // If it is, so is its person.
  bool shares(TrackletId id, const Result& other) const;
  // Both are by tracklet. `holders` gives its person's index in `people`, or -1. `owners` gives its
  // person's number.
  std::vector<int> holders() const;
  std::vector<std::optional<PersonId>> owners() const;

  // Call this on a finished result, since each correction copies it.
  void make_cheap_to_copy();

  const Tracklet& tracklet(TrackletId id) const { return tracklets[number_of(id)]; }
};

// Whether the camera gives floor positions in any of its frames.
bool is_on_floor(const Camera& camera, const Result& result);

}  // namespace floortrace
