#include "core/association/association.h"

#include <algorithm>
#include <utility>

#include "core/identity/solver.h"
#include "core/repair/joins.h"
#include "core/review/numbers.h"
#include "core/tracking/belief.h"
#include "core/tracking/imported.h"
#include "core/tracking/riders.h"
#include "core/trajectory/unexplained.h"

namespace floortrace {

std::vector<Box> calibrated_boxes(const Camera& camera, const Observations& seen) {
  const ViewHistory history(camera, seen.motion, seen.off_floor);
  std::vector<Box> boxes;
  for (const Detection& detection : seen.detections) {
    if (!detection.is_probable()) continue;
    if (const std::optional<Box> box = history.as_calibrated(detection)) boxes.push_back(*box);
  }
  return boxes;
}

Association::Association(AssociationInputs inputs) : in_(std::move(inputs)) {
  result_.clock = scene().clock();
  // A foot locator refers to its view's observations, which must therefore stay where they are.
  views_.reserve(scene().cameras.size());
  for (std::size_t i = 0; i < scene().cameras.size(); ++i) {
    const Camera& camera = scene().cameras[i];
    View& view = views_.emplace_back(View{camera, std::move(in_.observations[i])});
    const Observations& seen = view.seen;
    if (seen.stride > 1) result_.strides[camera.id] = seen.stride;
    if (!seen.motion.empty()) result_.motions[camera.id] = seen.motion;
    if (!seen.off_floor.empty()) result_.off_floor[camera.id] = seen.off_floor;
    const std::optional<Projection>& projection = in_.projections[i];
    if (!projection) continue;
    FootOptions feet = options().feet;
    feet.is_from_above = camera.sees_from_above();
    view.feet.emplace(*projection, calibrated_boxes(camera, seen), feet,
                      ViewHistory(camera, seen.motion, seen.off_floor));
    if (projection->learned()) result_.projection_networks[camera.id] = projection->learned();
  }
}

StageTimer Association::begin(Stage stage) const {
  monitor().report({stage, "", 0});
  return {in_.seconds, stage};
}

void Association::report(Stage stage, const View& view) const {
  monitor().report(
      {stage, view.camera.name,
       static_cast<double>(&view - views_.data()) / static_cast<double>(views_.size())});
}

bool Association::has_embeddings() const {
  return std::ranges::any_of(views_, [](const View& view) {
    return std::ranges::any_of(view.seen.detections,
                               [](const Detection& each) { return each.embedding != nullptr; });
  });
}

bool Association::has_help(const View& view) const {
  return options().link.enabled && view.feet &&
         std::ranges::count_if(scene().cameras, &Camera::is_calibrated) > 1;
}

Cues Association::kalman_cues_for(const View& view, std::size_t remembered_looks) const {
  return kalman_cues(view.camera.clock, view.seen.motion, appearance_,
                     options().tracklets.motion.as_seen_by(view.camera), remembered_looks);
}

std::vector<Tracklet> Association::tracklets_in(const View& view, const Cues& cues,
                                                const TrackerHabits& habits) const {
  report(Stage::tracklets, view);
  const Camera& camera = view.camera;
  const Observations& seen = view.seen;
  TrackerOptions own = options().tracklets;
  own.stride = seen.stride;
  own.max_lost_s *= habits.lost_factor;
  // The further people move between frames, the less a step is to be trusted, if other cameras
  // can say more.
  constexpr double kCautionPerS = 4;
  if (habits.adapts_to_site && has_help(view))
    own.step_prior -= kCautionPerS * std::min(0.5, seen.stride / camera.clock.rate_hz);
  std::vector<Tracklet> found =
      find_tracklets(camera, seen.detections, seen.searches, cues, appearance_, own, monitor());
  if (habits.adapts_to_site) follow_riders(found, camera, seen.motion, appearance_, own, monitor());
  if (camera.tracks) return imported_tracklets(camera.id, seen.detections, found);
  if (own.start_score == 0) keep_people(found, camera, seen);
  return found;
}

std::vector<Tracklet> Association::track_by_motion(const TrackerHabits& habits) const {
  std::vector<Tracklet> all;
  for (const View& view : views_)
    std::ranges::move(tracklets_in(view, kalman_cues_for(view, 1), habits),
                      std::back_inserter(all));
  return all;
}

void Association::learn_appearance(const TrackerHabits& habits) {
  const StageTimer timer = begin(Stage::tracklets);
  if (has_embeddings())
    appearance_ = AppearanceModel(scene(), track_by_motion(habits), options().link.looks);
}

void Association::track(const std::function<Cues(const View&)>& cues_for,
                        const TrackerHabits& habits) {
  const StageTimer timer = begin(Stage::tracklets);
  for (View& view : views_) {
    std::ranges::move(tracklets_in(view, cues_for(view), habits),
                      std::back_inserter(result_.tracklets));
    // The tracklets now hold the detections that matter.
    view.seen.detections = std::vector<Detection>();
  }
}

void Association::cleave(const TrackletCutter& cutter) {
  const StageTimer timer = begin(Stage::cleave);
  Cleaved cleaved = floortrace::cleave(std::move(result_.tracklets), [&](const Tracklet& tracklet) {
    monitor().throw_if_stopped();
    const Camera& camera = scene().camera(tracklet.camera);
    CleaveOptions own = options().cleave;
    own.stride = result_.stride_of(camera.id);
    // Whoever made an imported track may have known more across a gap than we can.
    if (camera.tracks) own.max_gap_s = INFINITY;
    return cutter ? cutter(tracklet, camera.clock, own) : CleaveVerdict();
  });
  result_.tracklets = std::move(cleaved.pieces);
  result_.cuts = std::move(cleaved.cuts);
}

void Association::add(const Linking& linking) {
  Linking all{std::move(result_.links), std::move(result_.passed_over)};
  std::ranges::copy(linking.made, std::back_inserter(all.made));
  std::ranges::copy(linking.passed_over, std::back_inserter(all.passed_over));
  tidy_passed_over(all);
  result_.links = std::move(all.made);
  result_.passed_over = std::move(all.passed_over);
  result_.gate = {result_.gate.pairs + linking.gate.pairs,
                  result_.gate.removed + linking.gate.removed};
}

void Association::reconnect(const std::function<void(const View&)>& join) {
  const StageTimer timer = begin(Stage::reconnect);
  if (!options().reconnect.enabled || !join) return;
  for (const View& view : views_) {
    report(Stage::reconnect, view);
    join(view);
  }
}

void Association::solve_identities() {
  identify(result_, scene(), in_.assembly.identity, monitor());
}

void Association::link(const std::function<void()>& join) {
  const StageTimer timer = begin(Stage::link);
  result_.joins = result_.links;
  for (Tracklet& tracklet : result_.tracklets) {
    monitor().throw_if_stopped();
    const View& view = views_[&scene().camera(tracklet.camera) - scene().cameras.data()];
    tracklet.look_samples = appearance_.look_samples_of(tracklet, view.camera.clock);
    if (view.feet) tracklet.feet = view.feet->locate_all(tracklet.detections);
  }
  if (options().link.enabled) join();
}

std::vector<Person> people_of(const Result& result, const Scene& scene,
                              const AssemblyOptions& assembly, const Monitor& monitor) {
  std::vector<std::vector<TrackletId>> groups =
      linked_groups(result.tracklets.size(), result.links);
  std::erase_if(groups,
                [&](const auto& group) { return !is_believable(group, result, scene, assembly); });
  sort_by_first_seen(groups, result, scene);

  const Coverage coverage(result.tracklets);
  std::vector<Person> people;
  for (const std::vector<TrackletId>& group : groups) {
    monitor.report(
        {Stage::fill, "", static_cast<double>(people.size()) / static_cast<double>(groups.size())});
    people.push_back(assemble_person(group, result, coverage, scene, assembly));
    people.back().id = PersonId{static_cast<int>(people.size())};
  }
  return people;
}

Result Association::finish() {
  const StageTimer timer = begin(Stage::fill);
  for (Tracklet& tracklet : result_.tracklets) {
    // The look samples replace the embeddings from here on, so their files can be released.
    for (Detection& each : tracklet.detections.edit()) each.embedding = nullptr;
  }
  result_.people = people_of(result_, scene(), in_.assembly, monitor());
  result_.span = options().span;
  for (const View& view : views_) {
    if (view.seen.stirs)
      result_.unexplained[view.camera.id] = unexplained_in(view.camera, *view.seen.stirs, result_);
  }
  result_.last_number = static_cast<int>(result_.people.size());
  result_.make_cheap_to_copy();
  return std::move(result_);
}

}  // namespace floortrace
