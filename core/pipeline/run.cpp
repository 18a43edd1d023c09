#include "core/pipeline/run.h"

#include <algorithm>

#include "core/analysis/fixtures.h"
#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/detection/bicycles.h"
#include "core/detection/calibrated_view.h"
#include "core/detection/knocks.h"
#include "core/detection/observe.h"
#include "core/pipeline/calibrate.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/method.h"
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
    monitor.warn(WarningCode::moves, camera.name);
  } else if (!camera.is_calibrated()) {
    const Warning warning(camera.moving ? WarningCode::moves : WarningCode::no_pairs, camera.name);
    // With no floor at all, nothing is missing from it.
    std::ranges::any_of(scene.cameras, &Camera::is_calibrated) ? monitor.warn(warning)
                                                               : monitor.notice(warning.text());
  }
  if (camera.footage) return;
  if (has_dropped_embeddings(camera))
    monitor.notice(about(
        worded("no longer has its given embeddings, so a new result cannot go by looks there")));
  if (options.detect.always)
    monitor.notice(about(worded("has no footage to detect in: its given detections are used")));
  if (camera.moving && !camera.given->motion)
    monitor.warn(WarningCode::unknown_motion, camera.name);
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
          worded("{}: runs on the processor; only models that Floortrace has fetched and converted "
                 "run on the GPU",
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
    observing_ = observe_options_of(options);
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
      outcome.leftovers.push_back(strong_among(each.detections));
      outcome.embedding_counts.push_back(static_cast<int>(std::ranges::count_if(
          each.detections, [](const Detection& one) { return one.embedding != nullptr; })));
    }
    scene_.shed_given_detections();
  }

  // For the cameras whose pairs have turned out to be for another view than the first.
  Alignment mended_frames(const Scene& as_filmed) const {
    Alignment mends;
    for (const auto& [id, frame] : frames_of_pairs_) {
      const Camera& camera = as_filmed.camera(id);
      (mends.calibrations[id] = camera.calibration).frame = frame;
      mends.report.push_back(
          worded("camera {}: by people's size its pairs are for the view at {:.1f} s (frame {}), "
                 "not for the first frame's",
                 camera.name, camera.clock.time_of(frame), frame + 1));
    }
    return mends;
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
    // A camera whose pairs never hold is tracked and linked as one that has none.
    Scene placed = scene_;
    Projections projections = projections_;
    for (std::size_t i = 0; i < placed.cameras.size(); ++i) {
      if (observations_[i].off_floor !=
          std::vector<FrameSpan>{{0, placed.cameras[i].clock.frame_count}})
        continue;
      placed.cameras[i].calibration.pairs.clear();
      projections[i].reset();
    }
    Result result = associate(options_.method,
                              {placed, std::move(observations_), projections, options_,
                               assembly_of(options_), monitor_, seconds},
                              networks_.value());
    if (models_.detector)
      look_for_bicycles(result, scene_, *models_.detector, hardware_, project_.cache(), monitor_);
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
    const std::set<NetworkKind> wanted = paper_of(options_.method).value_or(Paper()).networks;
    for (const Weights& weights : learned) {
      if (wanted.contains(weights.kind) && !is_usable(weights, embeddings)) {
        monitor_.notice(worded(
            "the {} network that this project has learned is for other embeddings, and is "
            "not used; {} drops it",
            name_of(weights.kind),
            by_audience("`floortrace learn --forget`", worded("Track > Forget What Was Learned"))));
      }
    }
    networks_.emplace(wanted, learned, environment_.models_folder, embeddings, environment_.device,
                      monitor_);
  }

  void observe_cameras(const Scene& whole, StageSeconds& seconds) {
    observations_ = floortrace::observe(whole, models_, observing_, hardware_, project_.cache(),
                                        monitor_, &seconds);
    const StageTimer timer(seconds, Stage::detect);
    for (std::size_t i = 0; i < whole.cameras.size(); ++i) {
      const Camera& camera = whole.cameras[i];
      Observations& seen = observations_[i];
      const bool is_fixed = !must_follow(camera, observing_);
      if (is_fixed) follow_knocks(camera, options_.span, seen, project_.cache(), monitor_);
      if (!projections_[i]) continue;
      const FloorFit& fit = projections_[i]->fit();
      if (const std::optional<int> frame = frame_that_pairs_suit(camera, fit, seen);
          frame && is_fixed) {
        frames_of_pairs_[camera.id] = *frame;
        continue;
      }
      if (is_fixed) warn_of_knocks(camera, seen, monitor_);
      if (!can_give_metres(camera, fit, calibrated_boxes(camera, seen), monitor_))
        seen.off_floor = {{0, camera.clock.frame_count}};
    }
  }

  Project& project_;
  Scene scene_;
  const Options& options_;
  const Environment& environment_;
  const Monitor& monitor_;
  Hardware hardware_;
  ObserveOptions observing_;
  Models models_;
  Projections projections_;
  std::vector<Observations> observations_;
  std::map<CameraId, int> frames_of_pairs_;
  std::optional<Networks> networks_;
};

// Returns whether the camera misses people, with a warning.
bool check_sight(const Camera& camera, const Result& result, const Options& options,
                 const Monitor& monitor) {
  const auto found = result.unexplained.find(camera.id);
  if (found == result.unexplained.end() || !found->second.is_large) return false;
  Warning warning =
      std::ranges::count(result.tracklets, camera.id, &Tracklet::camera) > 0
          ? Warning(WarningCode::people_missed, camera.name, 100 * found->second.share)
          : Warning(options.detect.model.empty() ? WarningCode::nobody_found
                                                 : WarningCode::own_model_finds_nobody,
                    camera.name);
  warning.camera_number = number_of(camera.id);
  monitor.warn(warning);
  return true;
}

void check_result(const Result& result, const Scene& scene, const Options& options,
                  std::vector<Leftovers>& leftovers, const Monitor& monitor) {
  settle_leftovers(leftovers, result, scene, monitor);
  for (const Camera& camera : scene.cameras) {
    // The few boxes of a camera that misses people say nothing of its frame rate or its scale.
    if (check_sight(camera, result, options, monitor)) continue;
    check_pace(camera, result, monitor);
    check_against_people(camera, result, monitor);
  }
}

// It stops short, and saves nothing, if the people show that pairs are for another frame or, with
// `may_mend_clocks`, that a clock which nobody has set is out. The outcome then has the mends.
RunOutcome run_once(Project& project, const Options& options, const Environment& environment,
                    const Monitor& monitor, const OnAccepted& on_accepted, bool may_mend_clocks) {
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
  outcome.mended_clocks = run.mended_frames(scene);
  if (outcome.mended_clocks.changes_anything()) return outcome;

  const std::string key = run.key(scene);
  std::optional<Result> stored =
      key == project.result_inputs_key() ? run.load_stored(outcome.seconds) : std::nullopt;
  outcome.was_up_to_date = stored.has_value();
  outcome.found = stored ? std::move(*stored) : run.find_people(outcome.seconds);
  if (stored) turn_upright(outcome.found, scene);
  const Alignment clocks =
      check_clocks(run.scene(), outcome.found, keeping, may_mend_clocks && !stored);
  if (clocks.changes_anything()) {
    outcome.mended_clocks = clocks;
    return outcome;
  }
  const Result found_upright = outcome.found;
  turn_back(outcome.found, scene);
  if (!stored) {
    keep_numbers(outcome.found, project, scene, key);
    project.save_result(outcome.found, key);
  }
  check_result(found_upright, run.scene(), options, outcome.leftovers, keeping);
  Revision revision = revise(outcome.found, scene, assembly_of(options));
  report_unheeded(revision, keeping);
  warn_of_fixtures(revision.result, scene, keeping);
  outcome.result = std::move(revision.result);
  project.save_run_warnings(warnings);
  outcome.found.warnings = outcome.result.warnings = warnings;
  return outcome;
}

}  // namespace

RunOutcome run_project(Project& project, const Options& options, const Environment& environment,
                       const Monitor& monitor, const OnAccepted& on_accepted) {
  // A second pass would say much of what the first has.
  std::set<std::string> said;
  Monitor once = monitor;
  once.on_notice = [&](const std::string& text) {
    if (said.insert(text).second) monitor.notice(text);
  };
  once.on_warning = [&](const Warning& warning) {
    if (said.insert(warning.text()).second) monitor.warn(warning);
  };
  RunOutcome outcome = run_once(project, options, environment, once, on_accepted, true);
  Alignment mends;
  // The pairs' frames and the clocks are each mended once at most.
  while (outcome.mended_clocks.changes_anything()) {
    outcome.found = {};
    Alignment& own = outcome.mended_clocks;
    Scene scene = project.load_scene();
    own.apply_to(scene);
    project.save_scene(scene);
    for (const std::string& line : own.report) monitor.notice(mends.report.emplace_back(line));
    mends.clocks.merge(own.clocks);
    mends.calibrations.merge(own.calibrations);
    RunOutcome next = run_once(project, options, environment, once, {}, mends.clocks.empty());
    next.trained_on = outcome.trained_on;
    next.inference_s += outcome.inference_s;
    for (const auto& [stage, seconds] : outcome.seconds) next.seconds[stage] += seconds;
    outcome = std::move(next);
  }
  outcome.mended_clocks = std::move(mends);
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

}  // namespace floortrace
