

#include "app/commands.h"
#include "app/console.h"
#include "core/formats/exports.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/review.h"

namespace floortrace::app {

void export_result(const Arguments& arguments) {
  const Project project(arguments.project);
  const Review review(project);
  const Scene& scene = review.scene();
  if (!is_key_of(project.result_inputs_key(), scene, options_from(project.load_settings()))) {
    Console().monitor().notice(
        "the project has changed since this result; `floortrace run` brings it up to date");
  }
  export_as(arguments.format, scene, review.revision().result, arguments.output, arguments.project);
}

}  // namespace floortrace::app
