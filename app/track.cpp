#include "app/run.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/track_folder.h"

namespace floortrace::app {

void track(const Arguments& arguments) {
  Console console;
  StageSeconds reading;
  Project project = [&] {
    const StageTimer timer(reading, Stage::read);
    return project_for_inputs(arguments.output / "project.floortrace", arguments.inputs,
                              console.monitor(), arguments.frame_rates, arguments.settings,
                              arguments.panes);
  }();
  const TrackFolder folder(project, arguments.replaces);
  RunOutcome outcome = run_with(project, arguments, console);
  outcome.seconds.merge(reading);
  folder.write(outcome);
}

}  // namespace floortrace::app
