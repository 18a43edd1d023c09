#include "core/pipeline/associate.h"

#include <algorithm>

#include "core/pipeline/people.h"
#include "core/repair/joins.h"

namespace floortrace {
namespace {

// Where other cameras may have seen what happened, a doubtful join waits for them.
constexpr double kSurenessAmongCameras = 3;

class Association {
 public:
  Association(const Scene& scene, const std::vector<Observations>& observations,
              const Projections& projections, const Options& options, const Monitor& monitor)
      : scene_(scene),
        observations_(observations),
        projections_(projections),
        options_(options),
        monitor_(monitor) {
    result_.clock = scene.clock();
  }

  // Motion alone first: its sure tracklets show what appearance is worth here.
  void track() {
    track_cameras();
    appearance_ = AppearanceModel(scene_, result_.tracklets);
    if (appearance_.is_informative()) track_cameras();
  }

  void cleave_tracklets() {
    Cleaved cleaved = cleave(result_.tracklets, [this](const Tracklet& tracklet) {
      monitor_.throw_if_stopped();
      return find_cuts(tracklet, scene_.camera(tracklet.camera).clock, appearance_,
                       options_.cleave);
    });
    result_.tracklets = std::move(cleaved.pieces);
    result_.cuts = std::move(cleaved.cuts);
  }

  void reconnect_cameras() {
    const bool are_linked =
        options_.link.enabled && std::ranges::count_if(scene_.cameras, &Camera::is_calibrated) > 1;
    for (std::size_t i = 0; i < scene_.cameras.size(); ++i) {
      report(Stage::reconnect, i);
      const ReconnectContext context{
          .camera = scene_.cameras[i],
          .motion = observations_[i].motion,
          .appearance = appearance_,
          .judge =
              [this](const Chain& earlier, const Chain& later) {
                return appearance_.log_ratio(earlier.look, later.look);
              },
          .box_motion = options_.tracklets.motion,
          .least_sureness = are_linked && projections_[i] ? kSurenessAmongCameras : 0};
      add(reconnect(result_.tracklets, context, options_.reconnect, monitor_));
    }
  }

  void link() {
    fixes_.resize(result_.tracklets.size());
    for (std::size_t i = 0; i < scene_.cameras.size(); ++i) {
      if (const std::optional<Projection>& projection = projections_[i])
        put_on_floor(scene_.cameras[i], *projection);
    }
    add(link_on_floor(scene_, result_.tracklets, fixes_, result_.links, appearance_, options_.link,
                      monitor_));
  }

  Result finish() {
    result_.people = assemble_people(scene_, observations_, result_, fixes_, options_, monitor_);
    return std::move(result_);
  }

 private:
  void add(const Linking& linking) {
    Linking all{std::move(result_.links), std::move(result_.passed_over)};
    std::ranges::copy(linking.made, std::back_inserter(all.made));
    std::ranges::copy(linking.passed_over, std::back_inserter(all.passed_over));
    tidy_passed_over(all);
    result_.links = std::move(all.made);
    result_.passed_over = std::move(all.passed_over);
  }
  void report(Stage stage, std::size_t camera) const {
    monitor_.report({stage, scene_.cameras[camera].name,
                     static_cast<double>(camera) / static_cast<double>(scene_.cameras.size())});
  }

  void track_cameras() {
    result_.tracklets.clear();
    for (std::size_t i = 0; i < scene_.cameras.size(); ++i) {
      report(Stage::tracklets, i);
      std::ranges::move(find_tracklets(scene_.cameras[i], observations_[i], appearance_,
                                       options_.tracklets, monitor_),
                        std::back_inserter(result_.tracklets));
    }
  }

  void put_on_floor(const Camera& camera, const Projection& projection) {
    std::vector<Box> seen;
    for (const Tracklet& tracklet : result_.tracklets) {
      if (tracklet.camera != camera.id) continue;
      for (const Detection& detection : tracklet.detections) seen.push_back(detection.box);
    }
    const FootLocator feet(projection, seen, options_.feet);
    for (const Tracklet& tracklet : result_.tracklets) {
      if (tracklet.camera != camera.id) continue;
      monitor_.throw_if_stopped();
      for (const Detection& detection : tracklet.detections) {
        const std::optional<FloorEstimate> estimate = feet.locate(detection.box);
        if (!estimate) continue;
        fixes_[number_of(tracklet.id)].push_back(
            {camera.clock.time_of(detection.frame), estimate->point, estimate->covariance});
      }
    }
  }

  const Scene& scene_;
  const std::vector<Observations>& observations_;
  const Projections& projections_;
  const Options& options_;
  const Monitor& monitor_;
  AppearanceModel appearance_;
  std::vector<Fixes> fixes_;  // By tracklet.
  Result result_;
};

}  // namespace

Result associate(const Scene& scene, const std::vector<Observations>& observations,
                 const Projections& projections, const Options& options, StageSeconds& seconds,
                 const Monitor& monitor) {
  Association association(scene, observations, projections, options, monitor);
  const auto timed = [&](Stage stage, auto step) {
    monitor.report({stage, "", 0});
    const StageTimer timer(seconds, stage);
    return (association.*step)();
  };
  timed(Stage::tracklets, &Association::track);
  timed(Stage::cleave, &Association::cleave_tracklets);
  timed(Stage::reconnect, &Association::reconnect_cameras);
  timed(Stage::link, &Association::link);
  return timed(Stage::fill, &Association::finish);
}

}  // namespace floortrace
