#include "app/commands.h"
#include "core/base/error.h"
#include "ui/application.h"

namespace floortrace::app {

void open_window(const Arguments& arguments) {
  ui::Application application;
  if (!application.has_display()) {
    // What is wrong with the project comes first. With a display, the window says it.
    if (!arguments.project.empty())
      static_cast<void>(Project(arguments.project, Project::Access::read));
    throw Error(
        "there is no display to open the window on; `floortrace --help` lists the commands that "
        "need none");
  }
  application.show_window(arguments.project, arguments.environment);
}

}  // namespace floortrace::app
