#include "core/detection/shards.h"

#include <fmt/format.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/pipeline/method.h"

namespace floortrace::app {

void list_shards(const Arguments& arguments) {
  Console console;
  Project project(arguments.project,
                  arguments.settings.empty() ? Project::Access::read : Project::Access::write);
  if (!arguments.settings.empty()) {
    Settings settings = arguments.settings;
    settings.merge(project.load_settings());
    project.save_settings(settings_from(options_from(settings)));
  }
  const Scene scene = project.load_scene();
  for (const Shard& shard : shards_of(project, observe_options_of(project), arguments.environment))
    console.print(fmt::format("{}\t{}\t{}\t{}", shard.name, scene.camera(shard.camera).name,
                              shard.first_frame + 1, shard.end_frame));
}

void detect(const Arguments& arguments) {
  const Console console;
  const Project project(arguments.project, Project::Access::read);
  detect_shard(project, arguments.shard, arguments.output, observe_options_of(project),
               arguments.environment, console.monitor());
}

void merge(const Arguments& arguments) {
  Project project(arguments.project);
  merge_shards(project, arguments.inputs, observe_options_of(project), arguments.environment);
  Console().print(fmt::format("Shards merged: {}", arguments.inputs.size()));
}

}  // namespace floortrace::app
