#include "core/pipeline/review.h"

#include "app/commands.h"
#include "app/console.h"

namespace floortrace::app {

void review(const Arguments& arguments) {
  Console console;
  const Review opened{Project(arguments.project, Project::Access::read)};
  report_unheeded(opened.revision(), console.monitor());
  for (const Question& question : opened.queue().questions)
    console.print(json_of(question, opened.scene()));
}

}  // namespace floortrace::app
