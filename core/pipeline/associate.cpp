#include <algorithm>
#include <utility>

#include "core/methods/fused_feature.h"
#include "core/methods/learned_cleaving.h"
#include "core/methods/look_cues.h"
#include "core/methods/motion_cues.h"
#include "core/methods/site_looks.h"
#include "core/pipeline/association.h"
#include "core/pipeline/people.h"
#include "core/tracking/belief.h"
#include "core/tracking/imported.h"
#include "core/tracking/riders.h"
#include "core/trajectory/unexplained.h"

namespace floortrace {

std::vector<Box> calibrated_boxes(const Camera& camera, const Observations& seen,
                                  const Options& options) {
  const ViewHistory history(camera, seen.motion, seen.off_floor);
  std::vector<Box> boxes;
  for (const Detection& detection : seen.detections) {
    if (!options.tracklets.is_strong(detection)) continue;
    if (const std::optional<Box> box = history.as_calibrated(detection)) boxes.push_back(*box);
  }
  return boxes;
}

Association::Association(AssociationInputs inputs) : in_(std::move(inputs)) {
  result_.clock = in_.scene.clock();
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    if (in_.observations[i].stride > 1)
      result_.strides[in_.scene.cameras[i].id] = in_.observations[i].stride;
    if (!in_.observations[i].motion.empty())
      result_.motions[in_.scene.cameras[i].id] = in_.observations[i].motion;
    if (!in_.observations[i].off_floor.empty())
      result_.off_floor[in_.scene.cameras[i].id] = in_.observations[i].off_floor;
  }
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    std::optional<FootLocator>& feet = feet_.emplace_back();
    if (const std::optional<Projection>& projection = in_.projections[i]) {
      const Camera& camera = in_.scene.cameras[i];
      const Observations& seen = in_.observations[i];
      FootOptions options = in_.options.feet;
      options.is_from_above = camera.sees_from_above();
      feet.emplace(*projection, calibrated_boxes(camera, seen, in_.options), options,
                   ViewHistory(camera, seen.motion, seen.off_floor));
      if (projection->network()) result_.projection_networks[camera.id] = projection->network();
    } else if (in_.recipe.motion == Recipe::Motion::ground) {
      in_.monitor.notice(
          worded("camera {} is not on the floor, so it is tracked in the picture instead",
                 in_.scene.cameras[i].name));
    }
  }
}

void Association::report(Stage stage, std::size_t camera) const {
  in_.monitor.report({stage, in_.scene.cameras[camera].name,
                      static_cast<double>(camera) / static_cast<double>(in_.scene.cameras.size())});
}

bool Association::has_help(std::size_t camera) const {
  return in_.options.link.enabled && in_.projections[camera] &&
         std::ranges::count_if(in_.scene.cameras, &Camera::is_calibrated) > 1;
}

Cues Association::cues_for(std::size_t camera) const {
  using Motion = Recipe::Motion;
  using Memory = Recipe::Memory;
  const Recipe& recipe = in_.recipe;
  const FrameClock& clock = in_.scene.cameras[camera].clock;
  const Observations& seen = in_.observations[camera];
  Cues cues = kalman_cues(clock, seen.motion, appearance_,
                          in_.options.tracklets.motion.as_seen_by(in_.scene.cameras[camera]),
                          recipe.memory == Memory::latest_look ? 1 : 4);
  if (const Network* lstm = in_.networks.find(NetworkKind::motion))
    cues.motion = lstm_cue(*lstm, recipe.motion == Motion::lstm_box, clock, seen.motion);
  if (recipe.motion == Motion::epipolar) cues.motion = epipolar_cue(seen.epipolar, seen.motion);
  if (const auto& feet = feet_[camera]; feet && recipe.motion == Motion::ground)
    cues.motion = ground_cue(*feet, clock, in_.options.link.turn_mps);
  if (recipe.memory == Memory::gallery) cues.look = gallery_cue(appearance_);
  if (recipe.memory == Memory::fused_feature) {
    cues.look = fused_cue(appearance_);
    cues.confirms = is_unoccluded;
  }
  return cues;
}

void Association::track_camera(std::size_t index, const Cues& cues, const TrackerOptions& options) {
  report(Stage::tracklets, index);
  const Camera& camera = in_.scene.cameras[index];
  const Observations& seen = in_.observations[index];
  TrackerOptions own = options;
  own.stride = seen.stride;
  // The further people move between frames, the less a step is to be trusted, if other cameras
  // can say more.
  constexpr double kCautionPerS = 4;
  if (in_.recipe.adapts_to_site && has_help(index))
    own.step_prior -= kCautionPerS * std::min(0.5, seen.stride / camera.clock.rate_hz);
  std::vector<Tracklet> found =
      find_tracklets(camera, seen.detections, seen.searches, cues, appearance_, own, in_.monitor);
  if (in_.recipe.adapts_to_site)
    follow_riders(found, camera, seen.motion, appearance_, own, in_.monitor);
  if (camera.tracks) {
    found = imported_tracklets(camera.id, seen.detections, found);
  } else if (own.start_score == 0) {
    keep_people(found, camera, seen.stride);
  }
  std::ranges::move(found, std::back_inserter(result_.tracklets));
}

std::vector<Tracklet> Association::track_by_motion() {
  const TrackerOptions& options = in_.options.tracklets;
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    track_camera(i,
                 kalman_cues(in_.scene.cameras[i].clock, in_.observations[i].motion, appearance_,
                             options.motion.as_seen_by(in_.scene.cameras[i])),
                 options);
  }
  return std::exchange(result_.tracklets, {});
}

void Association::learn_appearance() {
  const Network* head = in_.networks.find(NetworkKind::appearance);
  const auto apply_head = [&] {
    for (Observations& seen : in_.observations) apply_appearance_head(*head, seen.detections);
  };
  // A head that was learned on site reads the raw embeddings.
  const bool head_comes_first =
      head != nullptr && !in_.networks.weights(NetworkKind::appearance)->reads_site_looks();
  if (head_comes_first) apply_head();
  if (in_.networks.want_site_looks()) {
    const SiteLooks site_looks(in_.scene, without_jumps(in_.scene, track_by_motion()));
    for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i)
      site_looks.apply_to(in_.scene.cameras[i].id, in_.observations[i].detections);
  }
  if (head != nullptr && !head_comes_first) apply_head();
  appearance_ = AppearanceModel(in_.scene, track_by_motion());
  if (in_.networks.want_site_looks() && !appearance_.is_informative())
    in_.monitor.notice(
        worded("too few people are seen at once, or their embeddings differ too little, for the "
               "networks to judge looks: motion alone decides"));
}

const Network* Association::reader_of_looks(NetworkKind kind) const {
  return appearance_.is_informative() ? in_.networks.find(kind) : nullptr;
}

void Association::track() {
  const Network* orientation = in_.networks.find(NetworkKind::orientation);
  bool has_looks = false;
  for (Observations& seen : in_.observations) {
    has_looks = has_looks || std::ranges::any_of(seen.detections, [](const Detection& each) {
                  return each.embedding != nullptr;
                });
    if (orientation != nullptr) apply_orientation(*orientation, seen.detections);
  }
  if (has_looks) learn_appearance();

  TrackerOptions options = in_.options.tracklets;
  options.max_lost_s *= in_.recipe.lost_factor;
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    track_camera(i, cues_for(i), options);
    // The tracklets now hold the detections that matter.
    in_.observations[i].detections = std::vector<Detection>();
  }
}

void Association::cleave_tracklets() {
  const Network* siamese = reader_of_looks(NetworkKind::reconnection);
  CleavingReader reader;
  if (const Network* cleaving = reader_of_looks(NetworkKind::cleaving))
    reader = heads_reader(*cleaving);
  if (siamese != nullptr && in_.recipe.cleaving == Recipe::Cleaving::siamese_peak)
    reader = peak_reader(*siamese);
  Cleaved cleaved = cleave(std::move(result_.tracklets), [&](const Tracklet& tracklet) {
    in_.monitor.throw_if_stopped();
    const Camera& camera = in_.scene.camera(tracklet.camera);
    const FrameClock& clock = camera.clock;
    CleaveOptions options = in_.options.cleave;
    options.stride = result_.stride_of(camera.id);
    // Whoever made an imported track may have known more across a gap than we can.
    if (camera.tracks) options.max_gap_s = INFINITY;
    if (in_.recipe.cleaving == Recipe::Cleaving::none) return CleaveVerdict();
    if (in_.recipe.cleaving == Recipe::Cleaving::close_rivals)
      return find_cuts(tracklet, clock, {}, options);
    if (!reader) return find_cuts(tracklet, clock, appearance_, options);
    const CleaveVerdict by_network = find_cuts_with(reader, tracklet, clock, options);
    // Joining by likelihood counts on every doubtful step having been cut, and the rule finds
    // changes between few embeddings that the network misses.
    return in_.recipe.joining == Recipe::Joining::likelihood
               ? merged(find_cuts(tracklet, clock, appearance_, options), by_network)
               : by_network;
  });
  result_.tracklets = std::move(cleaved.pieces);
  result_.cuts = std::move(cleaved.cuts);
}

Result Association::finish() {
  for (Tracklet& tracklet : result_.tracklets) {
    // The look samples replace the embeddings from here on, so their files can be released.
    for (Detection& each : tracklet.detections.edit()) each.embedding = nullptr;
  }
  result_.people = assemble_people(in_, result_);
  result_.span = in_.options.span;
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    const Camera& camera = in_.scene.cameras[i];
    if (const auto& stirs = in_.observations[i].stirs)
      result_.unexplained[camera.id] = unexplained_in(camera, *stirs, result_);
  }
  result_.last_number = static_cast<int>(result_.people.size());
  result_.make_cheap_to_copy();
  return std::move(result_);
}

Result associate(AssociationInputs inputs, StageSeconds& seconds) {
  const Monitor& monitor = inputs.monitor;
  Association association(std::move(inputs));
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
