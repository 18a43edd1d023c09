#include "ui/export/sheet.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/convert.h"

namespace floortrace::ui {

QString title_for(const ExportRequest& request) {
  if (!request.title.empty()) return text_of(request.title);
  // `track` gives every project that name, in a folder that the user named.
  const std::filesystem::path file = full_path(request.project);
  return text_of_path(file.stem() == "project" ? file.parent_path().filename() : file.stem());
}

void write_sheet(const Sheet& sheet, const ExportRequest& request, const Scene& scene) {
  const bool is_pdf = lower_case(request.output.extension().string()) == ".pdf";
  OutputFiles files(scene, request.output_rules());
  files.add(request.output, (is_pdf ? pdf_of(sheet) : html_of(sheet).toUtf8()).toStdString());
  files.commit();
}

}  // namespace floortrace::ui
