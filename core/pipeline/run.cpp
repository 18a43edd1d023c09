#include "core/pipeline/run.h"

#include <algorithm>

#include <fmt/core.h>
#include <malloc.h>

#include "core/base/files.h"
#include "core/formats/box_writers.h"
#include "core/formats/floor_writers.h"
#include "core/formats/inputs.h"
#include "core/pipeline/associate.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/observe.h"
#include "core/pipeline/review.h"
#include "core/review/numbers.h"
#include "core/video/index.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

void check_camera(const Camera& camera, const Options& options, const Monitor& monitor) {
  const auto notice = [&](std::string_view text) {
    monitor.notice(worded("camera {} {}", camera.name, text));
  };
  if (camera.footage) require_unchanged(*camera.footage);
  if (!camera.is_calibrated()) {
    notice(
        camera.moving && !camera.calibration.pairs.empty()
            ? worded("moves, so its point pairs do not hold: it is tracked, but left off the floor")
            : worded("has no point pairs: it is tracked, but left off the floor"));
  }
  if (camera.footage) return;
  if (options.detect.always)
    notice(worded("has no footage to detect in: its given detections are used"));
  if (camera.moving && !camera.given->motion)
    notice(worded("moves, but has neither footage nor a gmc.txt to tell how"));
}

// Their fingerprints stay, so keys are the same and saving the scene leaves the stored ones alone.
void shed_given_detections(Scene& scene) {
  for (Camera& camera : scene.cameras) {
    if (camera.given->detections)
      camera.given = std::make_shared<const Given>(
          Given{camera.given->fingerprint, std::vector<Detection>(), camera.given->motion});
  }
}

// Corrections name cameras by id, so each input takes over the id of its namesake, unless it
// is other footage.
void inherit(Scene& scene, const Scene& earlier) {
  scene.last_camera_id = earlier.last_camera_id;
  for (Camera& camera : scene.cameras) {
    const auto namesake = std::ranges::find(earlier.cameras, camera.name, &Camera::name);
    const bool is_same = namesake != earlier.cameras.end() &&
                         (!camera.footage || !namesake->footage ||
                          camera.footage->fingerprint == namesake->footage->fingerprint);
    camera.id = is_same ? namesake->id : CameraId{++scene.last_camera_id};
    // What was drawn or imported is no part of the inputs.
    if (namesake == earlier.cameras.end() || namesake->size != camera.size) continue;
    camera.masks = namesake->masks;
    if (is_same && namesake->clock.frame_count == camera.clock.frame_count)
      camera.tracks = namesake->tracks;
  }
  scene.plan = earlier.plan;
  scene.gauges = earlier.gauges;
  scene.corrections = earlier.corrections;
  scene.pins = earlier.pins;
}

// Running again is how a damaged result is mended.
std::optional<Result> sound_result_of(const Project& project) {
  try {
    return project.load_result();
  } catch (const DamagedFile&) {
    return std::nullopt;
  }
}

// People keep the numbers of the run before; and a run that has been made before has its own again.
void keep_numbers(Result& result, Project& project, const Scene& scene, const std::string& key) {
  const std::optional<Result> before = sound_result_of(project);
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

void keep_copy(const fs::path& file, const Monitor& monitor) {
  fs::path copy;
  for (int number = 1; copy.empty() || fs::exists(copy); ++number) {
    copy = fs::path(file).replace_extension(
        fmt::format(".before-{}{}", number, file.extension().string()));
  }
  std::error_code error;
  fs::copy_file(file, copy, error);
  if (error) throw FileError(copy, worded("cannot be written: {}", error.message()));
  monitor.notice(worded("{} was made from other inputs; it is kept as {}", file.string(),
                        copy.filename().string()));
}

}  // namespace

RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& monitor) {
  RunOutcome outcome{.scene = project.load_scene()};
  const Scene& scene = outcome.scene;
  if (scene.cameras.empty()) throw FileError(project.file(), worded("has no cameras yet"));

  // Whatever can be refused is refused before the long work.
  if (environment.device == Device::cuda) resolve_device(environment.device);
  for (const Camera& camera : scene.cameras) check_camera(camera, options, monitor);
  const std::vector<Weights> learned = project.load_networks();
  std::set<NetworkKind> learned_kinds;
  for (const Weights& weights : learned) learned_kinds.insert(weights.kind);
  const Recipe recipe = recipe_of(options, learned_kinds);
  const Models models = find_models(scene, options, recipe, environment);
  Projections projections = fit_cameras(scene, options.projection);

  {
    const StageTimer timer(outcome.seconds, Stage::project);
    outcome.trained_on = train_cameras(projections, scene, options.projection, environment,
                                       project.cache(), monitor);
  }
  const Hardware hardware = environment.hardware();
  std::vector<Observations> observations =
      observe(scene, models, options, recipe, hardware, project.cache(), monitor, &outcome.seconds);
  outcome.inference_s = hardware.clock->seconds();
  const Networks networks(recipe.networks(), learned, environment.models_folder,
                          embedding_kind(scene, observations, models, options), environment.device,
                          monitor);
  outcome.method = option_spec("method").text(options);
  for (const NetworkKind kind : recipe.networks()) {
    if (networks.weights(kind) != nullptr) outcome.networks.push_back(name_of(kind));
  }
  for (const Observations& each : observations) {
    outcome.detection_counts.push_back(static_cast<int>(each.detections.size()));
    outcome.embedding_counts.push_back(static_cast<int>(std::ranges::count_if(
        each.detections, [](const Detection& one) { return one.embedding != nullptr; })));
  }

  shed_given_detections(outcome.scene);

  // Mended footage may have the fingerprint that it had while it was damaged.
  const bool met_damage = std::ranges::any_of(observations, &Observations::met_damage);
  const std::string key = result_key(
      scene, options, models.identity() + networks.identity() + (met_damage ? " damaged" : ""));
  std::optional<Result> stored =
      key == project.result_inputs_key() ? sound_result_of(project) : std::nullopt;
  outcome.was_up_to_date = stored.has_value();
  if (stored) {
    outcome.found = std::move(*stored);
  } else {
    outcome.found =
        associate({scene, std::move(observations), projections, options, recipe, networks, monitor},
                  outcome.seconds);
    // The embeddings have left holes too small for what follows.
    malloc_trim(0);
    keep_numbers(outcome.found, project, scene, key);
    project.save_result(outcome.found, key);
  }
  Revision revision = revise(outcome.found, scene, assembly_of(options));
  report_unheeded(revision, monitor);
  outcome.result = std::move(revision.result);
  return outcome;
}

Project project_for_inputs(const fs::path& file, const std::vector<fs::path>& inputs,
                           const Monitor& monitor) {
  const auto read_inputs = [&] {
    Scene scene;
    add_inputs(scene, inputs, monitor);
    return scene;
  };
  if (!fs::exists(file)) return Project::create(file, read_inputs());
  Project project(file);
  Scene earlier = project.load_scene();
  shed_given_detections(earlier);
  Scene scene = read_inputs();
  inherit(scene, earlier);
  if (scene_key(scene) != scene_key(earlier)) keep_copy(file, monitor);
  project.save_scene(scene);
  return project;
}

void write_outputs(const RunOutcome& outcome, const fs::path& folder) {
  Staging files;
  const Excerpt all = excerpt_of(outcome.result, outcome.scene, {});
  for (const Camera& camera : outcome.scene.cameras)
    files.add(folder / (camera.name + ".txt"), mot_text(all, camera));
  files.add(folder / "floor.csv", floor_csv_text(all));
  files.add(folder / "summary.json", outcome.json());
  files.commit();
}

}  // namespace floortrace
