#include "core/store/check.h"

#include "app/commands.h"
#include "app/console.h"
#include "core/base/files.h"
#include "core/store/rescue.h"

namespace floortrace::app {

void check(const Arguments& arguments) {
  Console console;
  const std::filesystem::path& copy = arguments.output;
  if (!copy.empty()) require_absent(copy);
  const CheckReport report = copy.empty()
                                 ? check_project(arguments.project, console.monitor())
                                 : rescue_project(arguments.project, copy, console.monitor());
  for (const std::string& line : report.lines()) console.print(line);
  if (!copy.empty())
    console.print(
        "Written: " + copy.string() +
        (report.is_sound() ? "" : ". It has all but what is lost; look over what is suspect."));
  if (report.is_sound()) return;
  throw FileError(arguments.project,
                  copy.empty() ? "is damaged; with --rescue OUTPUT, what is left of it is copied"
                               : "is damaged, and has been left as it is");
}

}  // namespace floortrace::app
