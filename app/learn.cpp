#include "core/training/learn.h"

#include "app/commands.h"
#include "app/console.h"

namespace floortrace::app {

void learn(const Arguments& arguments) {
  Console console;
  Project project(arguments.project);
  if (arguments.forgets) {
    project.forget_networks();
    return;
  }
  for (const SiteLesson& lesson : learn_on_site(project, arguments.steps, arguments.seed,
                                                arguments.environment, console.monitor())) {
    console.print((lesson.is_kept ? "Kept " : "Not kept: ") + lesson.report);
  }
}

}  // namespace floortrace::app
