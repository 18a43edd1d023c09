#include "core/pipeline/review.h"

#include "app/commands.h"
#include "app/console.h"

namespace floortrace::app {

void review(const Arguments& arguments) {
  Console console;
  const Review opened{Project(arguments.project, Project::Access::read)};
  report_unheeded(opened.revision(), console.monitor());
  const Queue queue = arguments.for_counts ? opened.queue_for_counts() : opened.queue();
  const bool is_safe_to_stop = queue.is_safe_to_stop();
  for (const Question& question : queue.questions)
    console.print(json_of(question, is_safe_to_stop, opened.scene()));
}

}  // namespace floortrace::app
