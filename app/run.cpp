#include "app/run.h"

namespace floortrace::app {

RunOutcome run_with(Project& project, const Arguments& arguments, Console& console) {
  Settings settings = arguments.settings;
  settings.merge(project.load_settings());
  Options options = options_from(settings);
  options.span = arguments.span;
  settings = settings_from(options);
  // Only once the run is accepted: a mistyped model would stay, and stop every later run.
  const auto keep_settings = [&] {
    if (settings != project.load_settings()) project.save_settings(settings);
  };
  if (arguments.stated_time != StatedTime()) {
    Scene scene = project.load_scene();
    scene.stated_time.update(arguments.stated_time);
    project.save_scene(scene);
  }
  if (arguments.aligns) {
    const Alignment alignment =
        align_project(project, options, arguments.environment, console.monitor(), keep_settings);
    Scene scene = project.load_scene();
    alignment.apply_to(scene);
    project.save_scene(scene);
    for (const std::string& line : alignment.report) console.print(line);
  }
  RunOutcome outcome =
      run_project(project, options, arguments.environment, console.monitor(), keep_settings);
  console.print(outcome.one_line());
  return outcome;
}

void run(const Arguments& arguments) {
  Console console;
  Project project(arguments.project);
  if (!arguments.frame_rates.empty()) {
    Scene scene = project.load_scene();
    set_frame_rates(scene, arguments.frame_rates);
    project.save_scene(scene);
  }
  run_with(project, arguments, console);
}

void align(const Arguments& arguments) {
  Arguments aligning = arguments;
  aligning.aligns = true;
  run(aligning);
}

}  // namespace floortrace::app
