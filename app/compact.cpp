#include "core/pipeline/compact.h"

#include "app/commands.h"
#include "app/console.h"

namespace floortrace::app {

void compact(const Arguments& arguments) {
  Console console;
  Project project(arguments.project);
  const Compaction done = compact_project(project, arguments.forgets ? Looks::forget : Looks::keep,
                                          arguments.environment, console.monitor());
  for (const std::string& line : done.lines()) console.print(line);
}

}  // namespace floortrace::app
