#include "core/pipeline/method.h"

#include "core/repair/reconnect.h"

namespace floortrace {
namespace {

Result track_as_auto(Association& association) {
  constexpr TrackerHabits kHabits{.adapts_to_site = true};
  constexpr std::size_t kRememberedLooks = 4;
  // Where looks or other cameras can say more, a less sure join waits for the identity solver.
  constexpr double kSureJoinOdds = 4;
  const AssociationOptions& options = association.options();
  const AppearanceModel& appearance = association.appearance();

  association.learn_appearance(kHabits);
  association.track(
      [&](const View& view) { return association.kalman_cues_for(view, kRememberedLooks); },
      kHabits);
  association.cleave(
      [&](const Tracklet& tracklet, const FrameClock& clock, const CleaveOptions& own) {
        return find_cuts(tracklet, clock, appearance, own);
      });
  association.reconnect([&](const View& view) {
    const bool waits =
        association.has_help(view) || (options.link.enabled && appearance.is_informative());
    association.add(reconnect(association.result().tracklets,
                              {view.camera, view.seen.motion, appearance, options.tracklets.motion,
                               waits ? kSureJoinOdds : 0},
                              options.reconnect, association.monitor()));
  });
  association.link([&] { association.solve_identities(); });
  return association.finish();
}

}  // namespace

std::optional<Paper> paper_of(Method method) {
  switch (method) {
    case Method::ma2021:
      return ma2021_paper();
    case Method::trajectory_factory:
      return trajectory_factory_paper();
    case Method::state_aware:
      return state_aware_paper();
    case Method::trackletnet:
      return trackletnet_paper();
    case Method::transform_space:
      return transform_space_paper();
    default:
      return std::nullopt;
  }
}

Result associate(Method method, AssociationInputs inputs, const Networks& networks) {
  Association association(std::move(inputs));
  const std::optional<Paper> paper = paper_of(method);
  return paper ? paper->track(association, networks) : track_as_auto(association);
}

ObserveOptions observe_options_of(const Options& options) {
  const std::optional<Paper> paper = paper_of(options.method);
  return {.quality = paper ? Quality::best : options.quality,
          .detect = options.detect,
          .embed = options.embed,
          .all_cameras_move = options.all_cameras_move,
          .span = options.span,
          .searches_everything = paper.has_value(),
          .embeds_densely = paper.has_value(),
          .needs_poses = paper && paper->needs_poses,
          .needs_epipolar_geometry = paper && paper->needs_epipolar_geometry};
}

ObserveOptions observe_options_of(const Project& project) {
  ObserveOptions options = observe_options_of(options_from(project.load_settings()));
  options.embeds_densely = options.needs_poses = options.needs_epipolar_geometry = false;
  return options;
}

}  // namespace floortrace
