#include <algorithm>

#include "app/commands.h"
#include "core/base/error.h"
#include "core/formats/exports.h"

namespace floortrace::app {

void export_result(const Arguments& arguments) {
  const Project project(arguments.project);
  const std::optional<Result> result = project.load_result();
  if (!result) throw FileError(arguments.project, "has no result yet; `floortrace run` makes one");
  std::error_code absent;
  if (std::filesystem::equivalent(arguments.output, arguments.project, absent)) {
    throw FileError(arguments.output, "is the project itself; choose another name for the export");
  }
  std::ranges::find(export_formats(), arguments.format, &ExportFormat::name)
      ->write(project.load_scene(), *result, arguments.output);
}

}  // namespace floortrace::app
