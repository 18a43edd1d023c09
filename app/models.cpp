#include <fmt/core.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/detection/fetch.h"

namespace floortrace::app {
namespace {

std::string state_of(const KnownModel& model) {
  if (!model.is_installed()) return "not installed";
  return model.spec.is_stand_in ? "stand-in installed" : "installed";
}

constexpr const char* kStandIns =
    "A stand-in is a stranger's copy, fit for the tests and the demo. `floortrace models fetch "
    "NAME` installs the makers' own.";

}  // namespace

void list_models(const Arguments& arguments) {
  Console console;
  const auto print_row = [&](const auto&... cells) {
    console.print(fmt::format("{:<19}{:<11}{:>6}  {:<20}{}", cells...));
  };
  print_row("Name", "Role", "Size", "State", "Terms");
  bool has_stand_ins = false;
  for (const KnownModel& model : listed_models(arguments.environment.models_folder)) {
    print_row(model.name, model.role, fmt::format("{} MB", model.megabytes), state_of(model),
              model.licence);
    has_stand_ins = has_stand_ins || model.spec.is_stand_in;
  }
  if (has_stand_ins) console.print(kStandIns);
}

void fetch_models(const Arguments& arguments) {
  Console console;
  const std::filesystem::path& folder = arguments.environment.models_folder;
  std::vector<std::string> names = arguments.models;
  if (names.empty()) {
    names = lacking_models(folder);
    if (names.empty()) console.print("The default models are installed");
  }
  for (const std::string& name : names) {
    const KnownModel model = fetch_model(folder, name, arguments.folder, console.monitor());
    console.print(fmt::format("{}: {} as {} ({})", name, state_of(model), model.spec.file.string(),
                              model.licence));
    if (model.is_optional)
      console.print(fmt::format("To use it: --set {}.model={}",
                                model.role == "detector" ? "detect" : "embed", name));
  }
}

}  // namespace floortrace::app
