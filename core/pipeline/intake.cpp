#include "core/pipeline/intake.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/base/error.h"
#include "core/formats/inputs.h"
#include "core/pipeline/keys.h"
#include "core/scene/warnings.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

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
    if (!is_same || namesake->clock.frame_count != camera.clock.frame_count) continue;
    std::vector<Warning> of_tracks = namesake->warnings;
    std::erase_if(of_tracks,
                  [](const Warning& each) { return each.remedy != Warning::Remedy::other_tracks; });
    camera.set_tracks(namesake->tracks, std::move(of_tracks));
  }
  scene.plan = earlier.plan;
  scene.gauges = earlier.gauges;
  scene.corrections = earlier.corrections;
  scene.pins = earlier.pins;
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

void set_frame_rates(Scene& scene, const FrameRates& rates) {
  for (const auto& [name, rate_hz] : rates) {
    for (Camera& camera : scene.cameras) {
      if (name.empty() || camera.id == scene.camera_named(name).id) camera.set_frame_rate(rate_hz);
    }
  }
}

Scene scene_of_inputs(const std::vector<fs::path>& inputs, const FrameRates& rates,
                      const Monitor& monitor, const Scene& known) {
  Monitor postponing = monitor;
  postponing.on_warning = [](const Warning&) {};
  Scene scene{.grid = known.grid};
  add_inputs(scene, inputs, postponing, known);
  set_frame_rates(scene, rates);
  for (const Warning& warning : warnings_of(scene)) monitor.warn(warning);
  return scene;
}

Project project_for_inputs(const fs::path& file, const std::vector<fs::path>& inputs,
                           const Monitor& monitor, const FrameRates& rates) {
  if (!fs::exists(file)) return Project::create(file, scene_of_inputs(inputs, rates, monitor));
  Project project(file);
  Scene earlier = project.load_scene();
  earlier.shed_given_detections();
  Scene scene = scene_of_inputs(inputs, rates, monitor, earlier);
  inherit(scene, earlier);
  if (scene_key(scene) != scene_key(earlier)) keep_copy(file, monitor);
  project.save_scene(scene);
  return project;
}

}  // namespace floortrace
