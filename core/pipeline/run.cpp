#include "core/pipeline/run.h"

#include <algorithm>

#include "core/analysis/fixtures.h"
#include "core/base/files.h"
#include "core/formats/box_writers.h"
#include "core/formats/floor_writers.h"
#include "core/observation/knocks.h"
#include "core/observation/observe.h"
#include "core/pipeline/associate.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/review.h"
#include "core/projection/floor_warnings.h"
#include "core/projection/upright.h"
#include "core/review/numbers.h"
#include "core/scene/warnings.h"
#include "core/store/given_embeddings.h"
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
    std::string text = about(worded("has no point pairs: it is tracked, but left off the floor"));
    if (!camera.moving)
      text = worded("{}. Aligning the cameras (--align) may find some from the people", text);
    // With no floor at all, nothing is missing from it.
    std::ranges::any_of(scene.cameras, &Camera::is_calibrated)
        ? monitor.warn(
              Warning{text, camera.moving ? Warning::Remedy::none : Warning::Remedy::align})
        : monitor.notice(text);
  }
  if (camera.footage) return;
  if (has_dropped_embeddings(camera))
    monitor.notice(about(
        worded("no longer has its given embeddings, so a new result cannot go by looks there")));
  if (options.detect.always)
    monitor.notice(about(worded("has no footage to detect in: its given detections are used")));
  if (camera.moving && !camera.given->motion)
    monitor.warn(about(worded("moves, but has neither footage nor a gmc.txt to tell how")));
}

void check_span(const TimeSpan& span, const Scene& scene) {
  const TimeSpan recorded = scene.recorded_part_of({});
  if (span.from_s > recorded.to_s || span.to_s < recorded.from_s)
    throw Error(worded(
        "nothing was recorded in the span to track: the cameras run from {:.1f} s to {:.1f} s",
        recorded.from_s, recorded.to_s));
}

void note_models_off_gpu(const Models& models, const Monitor& monitor) {
  for (const ModelSpec* model : models.all()) {
    if (!model->find_script)
      monitor.notice(
          worded("{}: runs on the processor; only models that `floortrace models fetch` has "
                 "converted run on the GPU",
                 model->file.string()));
  }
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

// People keep their numbers from the last run. If this very run has been made before, they get the
// numbers that they had then.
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

// One pass from a project's footage to its people. It works on the scene with every camera turned
// upright.
class Run {
 public:
  // Whatever can be refused is refused here, before the long work.
  Run(Project& project, const Scene& as_filmed, const Options& options,
      const Environment& environment, const Monitor& monitor)
      : project_(project),
        scene_(upright(as_filmed)),
        options_(options),
        environment_(environment),
        monitor_(monitor) {
    if (scene_.cameras.empty()) throw FileError(project.file(), worded("has no cameras yet"));
    for (const Camera& camera : scene_.cameras) check_camera(camera, scene_, options, monitor);
    recipe_ = recipe_of(options);
    observing_ = observe_options_of(options, recipe_);
    models_ = find_models(scene_, observing_, environment, project.result_inputs_key());
    check_span(options.span, scene_);
    // Looking for a GPU loads LibTorch, which is not worth it if no model will run.
    Environment used = environment;
    if (models_.all().empty() && used.device == Device::automatic) used.device = Device::cpu;
    hardware_ = used.hardware();
    if (hardware_.torch_device) note_models_off_gpu(models_, monitor);
    projections_ = fit_cameras(scene_, options.projection);
  }

  const Scene& scene() const { return scene_; }

  // Trains the projections and looks at the footage, as far as the cache has not.
  void observe(RunOutcome& outcome) {
    ProjectionTraining training(projections_, scene_, options_.projection, environment_,
                                project_.cache());
    const auto finish_training = [&] {
      const StageTimer timer(outcome.seconds, Stage::project);
      outcome.trained_on = training.finish(monitor_);
    };
    // Training takes one core for each camera, so detection goes on beside it.
    const bool runs_beside = hardware_.threads > 1 && models_.detector;
    if (!runs_beside) finish_training();
    observe_cameras(scene_, outcome.seconds);
    if (runs_beside) finish_training();
    outcome.inference_s = hardware_.clock->seconds();
    choose_networks();
    for (const Observations& each : observations_) {
      outcome.detection_counts.push_back(static_cast<int>(each.detections.size()));
      outcome.leftovers.push_back(strong_among(each.detections, options_.tracklets));
      outcome.embedding_counts.push_back(static_cast<int>(std::ranges::count_if(
          each.detections, [](const Detection& one) { return one.embedding != nullptr; })));
    }
    scene_.shed_given_detections();
  }

  // A digest of all that the result comes from.
  std::string key(const Scene& as_filmed) const {
    // Mended footage may have the fingerprint that it had while it was damaged.
    const bool met_damage = std::ranges::any_of(observations_, &Observations::met_damage);
    return result_key(as_filmed, options_,
                      models_.identity() + networks_.value().identity() +
                          constraints_key(as_filmed) + (met_damage ? " damaged" : ""));
  }

  // The stored result; none if it is damaged.
  std::optional<Result> load_stored(StageSeconds& seconds) {
    // Freed first: beside the loaded result they would take more memory than a whole run.
    observations_.clear();
    std::optional<Result> stored = if_sound(project_, &Project::load_result);
    if (!stored) observe_cameras(upright(project_.load_scene()), seconds);
    return stored;
  }

  Result find_people(StageSeconds& seconds) {
    Result result = associate({scene_, std::move(observations_), projections_, options_, recipe_,
                               networks_.value(), monitor_},
                              seconds);
    result.provenance = {.version = FLOORTRACE_VERSION,
                         .method = option_spec("method").text(options_),
                         .networks = networks_.value().called(),
                         .options = settings_from(options_)};
    for (const ModelSpec* model : models_.all())
      result.provenance.models.push_back(model->source + (model->is_stand_in ? " (stand-in)" : ""));
    return result;
  }

 private:
  // Which learned networks can be used depends on the kind of the embeddings, so this comes after.
  void choose_networks() {
    const EmbeddingKind embeddings = embedding_kind(scene_, observations_, models_, observing_);
    const std::vector<Weights> learned = project_.load_networks();
    std::set<NetworkKind> usable;
    for (const Weights& weights : learned) {
      if (is_usable(weights, embeddings)) {
        usable.insert(weights.kind);
      } else {
        monitor_.notice(
            worded("the {} network that this project has learned is for other embeddings, or of an "
                   "earlier design, and is not used; `floortrace learn` trains it anew",
                   name_of(weights.kind)));
      }
    }
    recipe_ = recipe_of(options_, usable);
    networks_.emplace(recipe_.networks(), learned, environment_.models_folder, embeddings,
                      environment_.device, monitor_);
  }

  void observe_cameras(const Scene& whole, StageSeconds& seconds) {
    observations_ = floortrace::observe(whole, models_, observing_, hardware_, project_.cache(),
                                        monitor_, &seconds);
    const StageTimer timer(seconds, Stage::detect);
    for (std::size_t i = 0; i < whole.cameras.size(); ++i) {
      if (observations_[i].motion.empty())
        observations_[i].motion = follow_knocks(whole.cameras[i], project_.cache(), monitor_);
    }
  }

  Project& project_;
  Scene scene_;
  const Options& options_;
  const Environment& environment_;
  const Monitor& monitor_;
  Hardware hardware_;
  Recipe recipe_;
  ObserveOptions observing_;
  Models models_;
  Projections projections_;
  std::vector<Observations> observations_;
  std::optional<Networks> networks_;
};

void check_result(const Result& result, const Scene& scene, std::vector<Leftovers>& leftovers,
                  const Monitor& monitor) {
  settle_leftovers(leftovers, result, scene, monitor);
  check_pace(result, scene, monitor);
  for (const Camera& camera : scene.cameras) check_against_people(camera, result, monitor);
  check_clocks(scene, result, monitor);
}

}  // namespace

RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& monitor, const OnAccepted& on_accepted) {
  RunOutcome outcome{.scene = project.load_scene()};
  const Scene& scene = outcome.scene;
  for (const Warning& warning : warnings_of(scene)) monitor.warn(warning);
  std::vector<Warning> warnings;
  const Monitor keeping = monitor.keeping_warnings_in(warnings);
  Run run(project, scene, options, environment, keeping);
  if (on_accepted) on_accepted();
  outcome.scene.shed_given_detections();
  check_stated_starts(scene, keeping);
  for (const Camera& camera : scene.cameras) check_pairs(camera, keeping);
  check_one_map(scene, keeping);
  run.observe(outcome);

  const std::string key = run.key(scene);
  std::optional<Result> stored =
      key == project.result_inputs_key() ? run.load_stored(outcome.seconds) : std::nullopt;
  outcome.was_up_to_date = stored.has_value();
  if (stored) {
    outcome.found = std::move(*stored);
  } else {
    outcome.found = run.find_people(outcome.seconds);
    outcome.found.span = options.span;
    turn_back(outcome.found, scene);
    keep_numbers(outcome.found, project, scene, key);
    project.save_result(outcome.found, key);
  }
  Result found_upright = outcome.found;
  turn_upright(found_upright, scene);
  check_result(found_upright, run.scene(), outcome.leftovers, keeping);
  Revision revision = revise(outcome.found, scene, assembly_of(options));
  report_unheeded(revision, keeping);
  note_dropped_fixtures(outcome.found, scene, keeping);
  warn_of_fixtures(revision.result, scene, keeping);
  outcome.result = std::move(revision.result);
  project.save_run_warnings(warnings);
  outcome.found.warnings = outcome.result.warnings = warnings;
  return outcome;
}

Alignment align_project(Project& project, Options options, const Environment& environment,
                        const Monitor& monitor, const OnAccepted& on_accepted) {
  // Each camera is tracked by itself, since the others are not yet to be trusted. What there is to
  // warn of is left to the run that follows.
  options.link.enabled = false;
  const Monitor quiet{.on_progress = monitor.on_progress, .should_stop = monitor.should_stop};
  Run run(project, project.load_scene(), options, environment, quiet);
  if (on_accepted) on_accepted();
  RunOutcome unheeded;
  run.observe(unheeded);
  return align_cameras(run.scene(), run.find_people(unheeded.seconds), monitor);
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
