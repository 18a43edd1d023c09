#include "app/commands.h"
#include "app/console.h"
#include "core/base/warning_codes.h"
#include "core/pipeline/review.h"
#include "core/scene/warnings.h"
#include "ui/application.h"

namespace floortrace::app {

void export_result(const Arguments& arguments) {
  const Console console;
  const Project project(arguments.project, Project::Access::read);
  ExportRequest request = arguments.exporting;
  request.output = arguments.output;
  request.project = arguments.project;
  const ExportFormat& format = export_format(request.format);
  const Review review =
      format.needs_result() ? Review::of_current(project) : Review({}, project.load_scene(), {});
  const Scene& scene = review.scene();
  const Result& result = review.revision().result;
  if (const std::string notice = span_notice_of(scene, result); !notice.empty())
    console.monitor().notice(notice);
  for (const Warning& warning : warnings_of(scene, &result)) console.monitor().warn(warning);
  request.choice.people = parse_people(arguments.people, result);
  if (!arguments.camera.empty()) request.camera = scene.camera_named(arguments.camera).id;
  if (const std::string why = why_empty(request, scene, result); !why.empty())
    console.monitor().warn(WarningCode::as_worded, why);
  if (format.content == ExportFormat::Content::pictures) {
    ui::Application(ui::Application::Display::none)
        .export_pictures(request, scene, review.revision(), arguments.environment,
                         console.monitor());
  } else {
    export_data(request, scene, result, console.monitor());
  }
}

}  // namespace floortrace::app
