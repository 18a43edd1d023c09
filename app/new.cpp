#include <fmt/core.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/projection/floor_warnings.h"

namespace floortrace::app {

void new_project(const Arguments& arguments) {
  Console console;
  Scene scene =
      scene_of_inputs(arguments.inputs, arguments.frame_rates, console.monitor(), arguments.panes);
  scene.stated_time = arguments.stated_time;
  Project::create(arguments.project, scene);
  for (const Camera& camera : scene.cameras) {
    check_pairs(camera, console.monitor());
    console.print(fmt::format(
        "{}: {} x {}, {} frames at {:.4g} a second, {} point pairs{}", camera.name,
        camera.size.width, camera.size.height, camera.clock.frame_count, camera.clock.rate_hz,
        camera.calibration.pairs.size(), camera.given->detections ? ", detections given" : ""));
  }
}

}  // namespace floortrace::app
