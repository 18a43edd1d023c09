#include "app/run.h"
#include "core/pipeline/intake.h"

namespace floortrace::app {

void track(const Arguments& arguments) {
  Console console;
  StageSeconds reading;
  Project project = [&] {
    const StageTimer timer(reading, Stage::read);
    return project_for_inputs(arguments.output / "project.floortrace", arguments.inputs,
                              console.monitor(), arguments.frame_rates);
  }();
  RunOutcome outcome = run_with(project, {}, arguments, console);
  outcome.seconds.merge(reading);
  write_outputs(outcome, arguments.output);
}

}  // namespace floortrace::app
