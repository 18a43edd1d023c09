#include "core/pipeline/run.h"

#include <algorithm>

#include "core/base/files.h"
#include "core/formats/box_writers.h"
#include "core/formats/floor_writers.h"
#include "core/observation/observe.h"
#include "core/pipeline/associate.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/review.h"
#include "core/review/numbers.h"
#include "core/scene/warnings.h"
#include "core/trajectory/pace.h"
#include "core/video/fingerprint.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

void check_camera(const Camera& camera, const Scene& scene, const Options& options,
                  const Monitor& monitor) {
  const auto about = [&](std::string_view text) {
    return worded("camera {} {}", camera.name, text);
  };
  if (camera.footage) std::ranges::for_each(camera.footage->parts, require_unchanged);
  if (camera.moving && !camera.calibration.pairs.empty()) {
    monitor.warn(about(
        worded("moves, so its point pairs do not hold: it is tracked, but left off the floor")));
  } else if (!camera.is_calibrated()) {
    const std::string text =
        about(worded("has no point pairs: it is tracked, but left off the floor"));
    // With no floor at all, nothing is missing from it.
    std::ranges::any_of(scene.cameras, &Camera::is_calibrated) ? monitor.warn(text)
                                                               : monitor.notice(text);
  }
  if (camera.footage) return;
  if (options.detect.always)
    monitor.notice(about(worded("has no footage to detect in: its given detections are used")));
  if (camera.moving && !camera.given->motion)
    monitor.warn(about(worded("moves, but has neither footage nor a gmc.txt to tell how")));
}

// Running again is how a damaged result is mended.
template <typename Value>
std::optional<Value> if_sound(const Project& project,
                              std::optional<Value> (Project::*load)() const) {
  try {
    return (project.*load)();
  } catch (const DamagedFile&) {
    return std::nullopt;
  }
}

// People keep the numbers of the run before; and a run that has been made before has its own again.
void keep_numbers(Result& result, Project& project, const Scene& scene, const std::string& key) {
  const std::optional<Numbering> before = if_sound(project, &Project::load_numbering);
  const auto known = project.cache().find<std::vector<PersonId>>("numbers " + key);
  if (known && known->size() == result.tracklets.size()) {
    std::vector<Claim> claims;
    for (const Tracklet& tracklet : result.tracklets)
      claims.push_back({tracklet.id, (*known)[number_of(tracklet.id)]});
    result.last_number = before ? before->last_number : 0;
    give_numbers(result, claims);
    return;
  }
  if (before) {
    inherit_numbers(result, *before, scene);
  } else {
    take_imported_numbers(result);
  }
  std::vector<PersonId> numbers;  // By tracklet.
  for (const std::optional<PersonId> owner : result.owners())
    numbers.push_back(owner.value_or(PersonId()));
  project.cache().store("numbers " + key, numbers);
}

}  // namespace

RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& outer) {
  RunOutcome outcome{.scene = project.load_scene()};
  const Scene& scene = outcome.scene;
  for (const Warning& warning : warnings_of(scene)) outer.warn(warning);
  std::vector<Warning> warnings;
  const Monitor monitor = outer.keeping_warnings_in(warnings);
  if (scene.cameras.empty()) throw FileError(project.file(), worded("has no cameras yet"));

  // Whatever can be refused is refused before the long work.
  if (environment.device == Device::cuda) resolve_device(environment.device);
  for (const Camera& camera : scene.cameras) check_camera(camera, scene, options, monitor);
  check_stated_starts(scene, monitor);
  const std::vector<Weights> learned = project.load_networks();
  std::set<NetworkKind> learned_kinds;
  for (const Weights& weights : learned) learned_kinds.insert(weights.kind);
  const Recipe recipe = recipe_of(options, learned_kinds);
  const ObserveOptions observing = observe_options_of(options, recipe);
  const Models models = find_models(scene, observing, environment);
  Projections projections = fit_cameras(scene, options.projection);

  {
    const StageTimer timer(outcome.seconds, Stage::project);
    outcome.trained_on = train_cameras(projections, scene, options.projection, environment,
                                       project.cache(), monitor);
  }
  const Hardware hardware = environment.hardware();
  const auto observe_all = [&](const Scene& whole) {
    return observe(whole, models, observing, hardware, project.cache(), monitor, &outcome.seconds);
  };
  std::vector<Observations> observations = observe_all(scene);
  outcome.inference_s = hardware.clock->seconds();
  const Networks networks(recipe.networks(), learned, environment.models_folder,
                          embedding_kind(scene, observations, models, observing),
                          environment.device, monitor);
  outcome.method = option_spec("method").text(options);
  for (const NetworkKind kind : recipe.networks()) {
    if (networks.weights(kind) != nullptr) outcome.networks.push_back(name_of(kind));
  }
  for (const Observations& each : observations) {
    outcome.detection_counts.push_back(static_cast<int>(each.detections.size()));
    outcome.leftovers.push_back(strong_among(each.detections, options.tracklets));
    outcome.embedding_counts.push_back(static_cast<int>(std::ranges::count_if(
        each.detections, [](const Detection& one) { return one.embedding != nullptr; })));
  }

  outcome.scene.shed_given_detections();

  // Mended footage may have the fingerprint that it had while it was damaged.
  const bool met_damage = std::ranges::any_of(observations, &Observations::met_damage);
  const std::string key = result_key(scene, options,
                                     models.identity() + networks.identity() +
                                         constraints_key(scene) + (met_damage ? " damaged" : ""));
  std::optional<Result> stored;
  if (key == project.result_inputs_key()) {
    // The two would take more room together than a run does.
    observations.clear();
    stored = if_sound(project, &Project::load_result);
    if (!stored) observations = observe_all(project.load_scene());
  }
  outcome.was_up_to_date = stored.has_value();
  if (stored) {
    outcome.found = std::move(*stored);
  } else {
    outcome.found =
        associate({scene, std::move(observations), projections, options, recipe, networks, monitor},
                  outcome.seconds);
    keep_numbers(outcome.found, project, scene, key);
    project.save_result(outcome.found, key);
  }
  settle_leftovers(outcome.leftovers, outcome.found, scene, monitor);
  check_pace(outcome.found, scene, monitor);
  Revision revision = revise(outcome.found, scene, assembly_of(options));
  report_unheeded(revision, monitor);
  outcome.result = std::move(revision.result);
  project.save_run_warnings(warnings);
  outcome.found.warnings = outcome.result.warnings = warnings;
  return outcome;
}

void write_outputs(const RunOutcome& outcome, const fs::path& folder) {
  Staging files;
  Excerpt all = excerpt_of(outcome.result, outcome.scene, {});
  use_stored_pixels(all);
  for (const Camera& camera : outcome.scene.cameras)
    files.add(folder / (camera.name + ".txt"),
              [&](const TextSink& sink) { write_mot(all, camera, sink); });
  files.add(folder / "floor.csv", [&](const TextSink& sink) { write_floor_csv(all, sink); });
  files.add(folder / "summary.json", outcome.json());
  files.commit();
}

}  // namespace floortrace
