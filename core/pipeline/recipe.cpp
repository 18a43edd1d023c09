#include "core/pipeline/recipe.h"

namespace floortrace {
namespace {

Recipe automatic_recipe(const AutoOptions& options, const std::set<NetworkKind>& learned) {
  Recipe recipe{
      .refines_looks = options.appearance_head || learned.contains(NetworkKind::appearance),
      .compares_by_siamese =
          options.reconnection_network || learned.contains(NetworkKind::reconnection),
      .adapts_to_site = true};
  if (options.cleaving_network || learned.contains(NetworkKind::cleaving))
    recipe.cleaving = Recipe::Cleaving::network_heads;
  if (options.motion_network) recipe.motion = Recipe::Motion::lstm_box;
  return recipe;
}

}  // namespace

std::set<NetworkKind> Recipe::networks() const {
  std::set<NetworkKind> kinds;
  if (motion == Motion::lstm_centre || motion == Motion::lstm_box)
    kinds.insert(NetworkKind::motion);
  if (refines_looks) kinds.insert(NetworkKind::appearance);
  if (cleaving == Cleaving::network_heads) kinds.insert(NetworkKind::cleaving);
  if (compares_by_siamese) kinds.insert(NetworkKind::reconnection);
  if (joining == Joining::tracklet_graph) kinds.insert(NetworkKind::trackletnet);
  if (needs_poses()) kinds.insert(NetworkKind::orientation);
  return kinds;
}

Recipe recipe_of(const Options& options, const std::set<NetworkKind>& learned) {
  using R = Recipe;
  switch (options.method) {
    case Method::ma2021:
      return {.motion = R::Motion::lstm_centre,
              .memory = R::Memory::latest_look,
              .lost_factor = 2.2,
              .refines_looks = true,
              .cleaving = R::Cleaving::network_heads,
              .joining = R::Joining::distance_gate,
              .compares_by_siamese = true,
              .crossing = R::Crossing::gate_and_siamese,
              .links_one_camera = false,
              .embeds_densely = true,
              .crossing_horizon_s = 50};
    case Method::trajectory_factory:
      return {.motion = R::Motion::lstm_box,
              .memory = R::Memory::latest_look,
              .cleaving = R::Cleaving::siamese_peak,
              .joining = R::Joining::overlap_gate,
              .compares_by_siamese = true,
              .links_one_camera = false,
              .gap_curve = GapCurve::parabola,
              .embeds_densely = true};
    case Method::state_aware:
      return {.memory = R::Memory::fused_feature,
              .lost_factor = 1.5,
              .cleaving = R::Cleaving::none,
              .joining = R::Joining::rectify_and_cluster,
              .crossing = R::Crossing::gate_and_fused,
              .links_one_camera = false,
              .embeds_densely = true};
    case Method::trackletnet:
      return {.motion = R::Motion::epipolar,
              .memory = R::Memory::latest_look,
              .lost_factor = 0,
              .cleaving = R::Cleaving::close_rivals,
              .joining = R::Joining::tracklet_graph,
              .links_one_camera = false,
              .embeds_densely = true};
    case Method::transform_space:
      return {.motion = R::Motion::ground,
              .memory = R::Memory::gallery,
              .lost_factor = 2,
              .refines_looks = true,
              .cleaving = R::Cleaving::none,
              .joining = R::Joining::none,
              .embeds_densely = true};
    default:
      return automatic_recipe(options.automatic, learned);
  }
}

ObserveOptions observe_options_of(const Options& options, const Recipe& recipe) {
  return {.quality = options.method == Method::automatic ? options.quality : Quality::best,
          .detect = options.detect,
          .embed = options.embed,
          .all_cameras_move = options.all_cameras_move,
          .span = options.span,
          .searches_everything = options.method != Method::automatic,
          .embeds_densely = recipe.embeds_densely,
          .needs_poses = recipe.needs_poses(),
          .needs_epipolar_geometry = recipe.motion == Recipe::Motion::epipolar};
}

ObserveOptions observe_options_of(const Project& project) {
  return observe_options_of(options_from(project.load_settings()), {});
}

}  // namespace floortrace
