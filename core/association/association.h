#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/association/options.h"
#include "core/base/stage_timer.h"
#include "core/detection/observe.h"
#include "core/trajectory/assemble.h"

namespace floortrace {

// `observations` and `projections` are in the order of the scene's cameras.
struct AssociationInputs {
  const Scene& scene;
  std::vector<Observations> observations;  // The detections are freed once they are tracked.
  const std::vector<std::optional<Projection>>& projections;
  const AssociationOptions& options;
  AssemblyOptions assembly;
  const Monitor& monitor;
  StageSeconds& seconds;
};

// One camera, with what was seen in it.
struct View {
  const Camera& camera;
  Observations seen;
  std::optional<FootLocator> feet;  // None off the floor.
};

// How a method runs the frame-to-frame tracker.
struct TrackerHabits {
  // Multiplies the time for which a lost track waits.
  double lost_factor = 1;
  // Whether it follows riders, and its caution follows the frame rate.
  bool adapts_to_site = false;
};

// The stages that all methods share, from detections to people. A method calls them in this order,
// each with its own part to do the work. It touches no file.
class Association {
 public:
  using TrackletCutter =
      std::function<CleaveVerdict(const Tracklet&, const FrameClock&, const CleaveOptions&)>;

  explicit Association(AssociationInputs inputs);

  // Fits the appearance model, on tracklets that are made by motion alone.
  void learn_appearance(const TrackerHabits& habits = {});
  void track(const std::function<Cues(const View&)>& cues_for, const TrackerHabits& habits = {});
  // With no cutter, tracklets stay whole.
  void cleave(const TrackletCutter& cutter);
  // `join` is called for each camera, and adds its links.
  void reconnect(const std::function<void(const View&)>& join);
  // Gives the tracklets their look samples and floor positions, and lets `join` add links.
  void link(const std::function<void()>& join);
  Result finish();

  // Parts for those stages.
  std::vector<Tracklet> track_by_motion(const TrackerHabits& habits = {}) const;
  // A track's look is the mean of its last few embeddings.
  Cues kalman_cues_for(const View& view, std::size_t remembered_looks) const;
  void add(const Linking& linking);
  void solve_identities();

  const Scene& scene() const { return in_.scene; }
  const AssociationOptions& options() const { return in_.options; }
  const Monitor& monitor() const { return in_.monitor; }
  const AppearanceModel& appearance() const { return appearance_; }
  const Result& result() const { return result_; }
  std::vector<View>& views() { return views_; }
  bool has_embeddings() const;
  // Whether other cameras are linked to this one, and so may resolve its ambiguities.
  bool has_help(const View& view) const;
  // Reports the stage, and times it for as long as the timer lives.
  StageTimer begin(Stage stage) const;

 private:
  void report(Stage stage, const View& view) const;
  std::vector<Tracklet> tracklets_in(const View& view, const Cues& cues,
                                     const TrackerHabits& habits) const;

  AssociationInputs in_;
  std::vector<View> views_;
  AppearanceModel appearance_;
  Result result_;
};

// The strong detections, in the view that the camera's pairs were clicked on.
std::vector<Box> calibrated_boxes(const Camera& camera, const Observations& seen);

// The people whom the result's links make, numbered in the order in which they are first seen.
std::vector<Person> people_of(const Result& result, const Scene& scene,
                              const AssemblyOptions& assembly, const Monitor& monitor);

}  // namespace floortrace
