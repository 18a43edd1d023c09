#include "core/pipeline/intake.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/inputs.h"
#include "core/pipeline/copies.h"
#include "core/pipeline/keys.h"
#include "core/projection/ground.h"
#include "core/scene/warnings.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::vector<Warning> warnings_with(Warning::Remedy remedy, std::vector<Warning> warnings) {
  std::erase_if(warnings, [remedy](const Warning& each) { return each.remedy != remedy; });
  return warnings;
}

// The earlier camera that was read from the same input, whatever it has been renamed to since.
const Camera* namesake_of(const Camera& camera, const Scene& earlier) {
  const auto found = std::ranges::find(
      earlier.cameras, camera.as_read.name,
      [](const Camera& each) { return each.as_read.name.empty() ? each.name : each.as_read.name; });
  return found == earlier.cameras.end() ? nullptr : &*found;
}

// Whether an input says what it did before. Where that is only known from how the project once was,
// an input that says nothing has not changed either.
template <typename Value>
bool is_unchanged(const Value& now, const Value& before, bool is_known) {
  return now == before || (!is_known && now == Value());
}

bool was_read(const Camera& camera) {
  return !camera.as_read.name.empty();
}

bool has_its_earlier_pairs(const Camera& camera, const Camera& earlier) {
  return camera.size == earlier.size &&
         is_unchanged(camera.as_read.pairs, earlier.as_read.pairs, was_read(earlier));
}

// Whether anything that was done in the project lies on its floor, which must then stay on its map.
bool has_own_floor(const Scene& scene) {
  return scene.plan || !scene.gauges.empty() || scene.area != scene.as_read.area ||
         std::ranges::any_of(scene.cameras, [](const Camera& camera) {
           return !was_read(camera) || camera.calibration.pairs != camera.as_read.pairs;
         });
}

// Or one that has only grown by more parts.
bool is_same_recording(const Camera& camera, const Camera& earlier) {
  return camera.footage && earlier.footage &&
         camera.clock.frame_count >= earlier.clock.frame_count &&
         camera.footage->parts.front().fingerprint == earlier.footage->parts.front().fingerprint;
}

// Shapes stay in their camera's view when its footage is another. What the user saw in the footage
// stays only with the same recording.
void inherit_shapes(Scene& scene, Scene earlier) {
  for (const Camera& camera : scene.cameras) {
    const Camera* namesake = namesake_of(camera, earlier);
    if (namesake == nullptr || namesake->size != camera.size) continue;
    const auto renumber = [from = namesake->id, to = camera.id](auto& id) {
      if (id == from) id = to;
    };
    for (Landmark& landmark : earlier.landmarks) renumber(landmark.camera);
    for (Gauge& gauge : earlier.gauges) {
      renumber(gauge.camera);
      if (!is_same_recording(camera, *namesake)) continue;
      for (Verdict& verdict : gauge.verdicts) renumber(verdict.place.camera);
      for (Tally& tally : gauge.tallies) renumber(tally.camera);
    }
    earlier.camera(namesake->id).id = camera.id;
  }
  scene.gauges = earlier.gauges;
  scene.landmarks = earlier.landmarks;
  // An area that is as its file states it stays so.
  if (scene.area == scene.as_read.area) earlier.area.clear();
  keep_on_ground(earlier, scene);
}

void inherit_clock(Camera& camera, const Camera& earlier) {
  // A recording that has grown by more parts still starts when it did.
  if (camera.footage && earlier.footage &&
      camera.footage->parts.front().fingerprint != earlier.footage->parts.front().fingerprint)
    return;
  if (is_unchanged(camera.as_read.offset_s, earlier.as_read.offset_s, was_read(earlier))) {
    camera.clock.offset_s = earlier.clock.offset_s;
    camera.found_offset_s = earlier.found_offset_s;
  }
  if (camera.as_read.rate_hz != earlier.as_read.rate_hz ||
      camera.clock.rate_hz == earlier.clock.rate_hz)
    return;
  camera.set_frame_rate(earlier.clock.rate_hz);
  // Aligning may have stretched them.
  if (camera.clock.frame_count == earlier.clock.frame_count)
    camera.clock.uneven_times_s = earlier.clock.uneven_times_s;
}

// What was set in the project holds, unless the input that it overruled has changed too.
void inherit_settings(Camera& camera, const Camera& earlier) {
  if (is_unchanged(camera.as_read.moving, earlier.as_read.moving, was_read(earlier)))
    camera.moving = earlier.moving;
  inherit_clock(camera, earlier);
  if (camera.size != earlier.size) return;
  camera.masks = earlier.masks;
  camera.taught = earlier.taught;
  if (is_same_recording(camera, earlier)) camera.marks = earlier.marks;
  if (has_its_earlier_pairs(camera, earlier)) {
    camera.set_calibration(earlier.calibration);
    std::ranges::copy(warnings_with(Warning::Remedy::other_pairs, earlier.warnings),
                      std::back_inserter(camera.warnings));
  } else if (camera.id == earlier.id) {
    // No file of pairs states these.
    camera.calibration.outlines = earlier.calibration.outlines;
    camera.calibration.frame = earlier.calibration.frame;
  }
  if (camera.id == earlier.id && camera.clock.frame_count == earlier.clock.frame_count)
    camera.set_tracks(earlier.tracks,
                      warnings_with(Warning::Remedy::other_tracks, earlier.warnings));
}

void inherit(Scene& scene, const Scene& earlier) {
  scene.last_camera_id = earlier.last_camera_id;
  bool has_other_pairs = false;
  for (Camera& camera : scene.cameras) {
    // Corrections name cameras by id, so each input takes over its namesake's, unless it is other
    // footage.
    const Camera* namesake = namesake_of(camera, earlier);
    const bool is_same =
        namesake != nullptr && (!camera.footage || !namesake->footage ||
                                camera.footage->fingerprint == namesake->footage->fingerprint);
    camera.id = is_same ? namesake->id : CameraId{++scene.last_camera_id};
    has_other_pairs |= namesake == nullptr ? !camera.as_read.pairs.empty()
                                           : !has_its_earlier_pairs(camera, *namesake);
    if (namesake == nullptr) continue;
    camera.name = namesake->name;
    inherit_settings(camera, *namesake);
  }
  for (Camera& camera : scene.cameras) {
    camera.name = scene.free_name(camera.name, camera.id);
    // Aligning derived these pairs from a floor that is no longer the project's.
    if (has_other_pairs && camera.calibration.origin != Calibration::Origin::user)
      camera.set_calibration({camera.size, camera.as_read.pairs});
  }
  if (is_unchanged(scene.as_read.area, earlier.as_read.area,
                   std::ranges::any_of(earlier.cameras, was_read)))
    scene.area = earlier.area;

  scene.plan = earlier.plan;
  scene.stated_time = earlier.stated_time;
  inherit_shapes(scene, earlier);
  scene.corrections = earlier.corrections;
  scene.pins = earlier.pins;
}

// Warnings are left for later, since a flag or the project may answer them.
Scene read_inputs(const std::vector<fs::path>& inputs, const FrameRates& rates,
                  const StatedPanes& panes, const Monitor& monitor, const Scene& known) {
  Monitor postponing = monitor;
  postponing.on_warning = [](const Warning&) {};
  Scene scene{.grid = has_own_floor(known) ? known.grid : MapGrid()};
  add_inputs(scene, inputs, postponing, known);
  set_frame_rates(scene, rates);
  part_split_screens(scene, panes, known, monitor);
  scene.as_read.area = scene.area;
  for (Camera& camera : scene.cameras)
    camera.as_read = {camera.name, camera.calibration.pairs, camera.clock.rate_hz,
                      camera.clock.offset_s, camera.moving};
  return scene;
}

// As the project would store them.
Settings settled(const Settings& flags) {
  return settings_from(options_from(flags));
}

}  // namespace

void set_frame_rates(Scene& scene, const FrameRates& rates) {
  for (const auto& [name, rate_hz] : rates) {
    for (Camera& camera : scene.cameras) {
      if (name.empty() || camera.id == scene.camera_named(name).id) camera.set_frame_rate(rate_hz);
    }
  }
}

Scene scene_of_inputs(const std::vector<fs::path>& inputs, const FrameRates& rates,
                      const Monitor& monitor, const StatedPanes& panes) {
  Scene scene = read_inputs(inputs, rates, panes, monitor, {});
  for (const Warning& warning : warnings_of(scene)) monitor.warn(warning);
  return scene;
}

Project project_for_inputs(const fs::path& file, const std::vector<fs::path>& inputs,
                           const Monitor& monitor, const FrameRates& rates, const Settings& flags,
                           const StatedPanes& panes) {
  if (!fs::exists(file)) {
    Scene scene = scene_of_inputs(inputs, rates, monitor, panes);
    scene.as_read.options = settled(flags);
    return Project::create(file, scene);
  }
  Project project(file);
  Scene earlier = project.load_scene();
  earlier.shed_given_detections();
  Scene scene = read_inputs(inputs, rates, panes, monitor, earlier);
  inherit(scene, earlier);
  for (Camera& camera : scene.cameras) {
    if (rates.contains("") || std::ranges::any_of(rates, [&](const auto& rate) {
          return lower_case(rate.first) == lower_case(camera.as_read.name);
        }))
      camera.set_frame_rate(camera.as_read.rate_hz);
  }
  for (const Warning& warning : warnings_of(scene)) monitor.warn(warning);
  if (scene_key(scene) != scene_key(earlier))
    monitor.notice(worded("{} was made from other inputs; it is kept as {}", file.string(),
                          keep_copy_of(file).filename().string()));

  Settings settings = project.load_settings();
  const auto came_from_a_flag = [&](const auto& setting) {
    return std::ranges::count(earlier.as_read.options, setting) > 0;
  };
  scene.as_read.options = settled(flags);
  // A flag that only repeats the project's own option does not take it over.
  std::erase_if(scene.as_read.options, [&](const auto& flag) {
    return std::ranges::count(settings, flag) > 0 && !came_from_a_flag(flag);
  });
  std::erase_if(settings, [&](const auto& setting) {
    return came_from_a_flag(setting) && !flags.contains(setting.first);
  });
  project.save_settings(settings);
  project.save_scene(scene);
  return project;
}

}  // namespace floortrace
