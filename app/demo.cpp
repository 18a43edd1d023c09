#include "core/pipeline/demo.h"

#include "app/run.h"
#include "core/pipeline/track_folder.h"
#include "ui/application.h"

namespace floortrace::app {

void demo(const Arguments& arguments) {
  const std::filesystem::path folder =
      arguments.folder.empty() ? "floortrace-demo" : arguments.folder;
  // An earlier demo's picture is not the user's.
  const bool was_made_before = std::filesystem::exists(folder / "project.floortrace");
  std::filesystem::path file;
  RunOutcome outcome;
  {
    Console console;
    Project project = demo_project(folder, console.monitor());
    file = project.file();
    const TrackFolder results(project, false);
    outcome = run_with(project, arguments, console);
    results.write(outcome);
  }

  ui::Application application;
  application.save_overview(outcome.scene, outcome.result, folder / "overview.png",
                            was_made_before);
  Console().print("Trajectories: " + (folder / "floor.csv").string() + "\nPicture:      " +
                  (folder / "overview.png").string() + "\nProject:      " + file.string());
  if (application.has_display()) application.show_window(file, arguments.environment);
}

}  // namespace floortrace::app
