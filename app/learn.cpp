#include <fmt/format.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/pipeline/method.h"
#include "core/teaching/teach.h"

namespace floortrace::app {
namespace {

// The one that was named, or else all that have marks.
std::vector<CameraId> cameras_to_teach(const Scene& scene, const Arguments& arguments) {
  if (!arguments.camera.empty()) return {scene.camera_named(arguments.camera).id};
  std::vector<CameraId> cameras;
  for (const Camera& camera : scene.cameras) {
    if (!camera.marks.empty()) cameras.push_back(camera.id);
  }
  if (cameras.empty())
    throw FileError(arguments.project,
                    "has no marks to learn from; mark some frames on the window's Teach page, or "
                    "use `floortrace import PROJECT marks FILE`");
  return cameras;
}

void forget(Project& project, Scene scene, const Arguments& arguments) {
  if (arguments.camera.empty()) {
    project.forget_networks();
    for (Camera& camera : scene.cameras) camera.taught = nullptr;
  } else {
    scene.camera(scene.camera_named(arguments.camera).id).taught = nullptr;
  }
  project.save_scene(scene);
}

}  // namespace

void learn(const Arguments& arguments) {
  Console console;
  Project project(arguments.project);
  Scene scene = project.load_scene();
  if (arguments.forgets) {
    forget(project, std::move(scene), arguments);
    return;
  }
  std::vector<CameraId> cameras = cameras_to_teach(scene, arguments);
  // A camera whose marking has only begun does not hold up the others.
  const auto lack_of = [&scene](CameraId id) { return what_marks_lack(scene.camera(id)); };
  if (std::ranges::any_of(cameras, [&](CameraId id) { return lack_of(id).empty(); })) {
    std::erase_if(cameras, [&](CameraId id) {
      if (!lack_of(id).empty()) console.monitor().notice(lack_of(id));
      return !lack_of(id).empty();
    });
  }
  const StockSearch stock(observe_options_of(project), arguments.environment,
                          project.result_inputs_key());
  const TeachOptions options{arguments.steps, arguments.seed, arguments.environment.device};
  for (const CameraId id : cameras) {
    const TeachingOutcome outcome = teach(scene, id, stock, options, console.monitor());
    if (outcome.taught) {
      scene.camera(id).taught = outcome.taught;
      project.save_scene(scene);
    }
    console.print(fmt::format("{} {}: {}.", outcome.taught ? "Kept" : "Not kept:",
                              scene.camera(id).name, outcome.report()));
  }
}

}  // namespace floortrace::app
