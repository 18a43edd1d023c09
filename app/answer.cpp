#include <fmt/format.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/analysis/excerpt.h"
#include "core/pipeline/review.h"

namespace floortrace::app {

void answer(const Arguments& arguments) {
  const std::map<std::string, Fact> facts{
      {"same", Fact::same_person}, {"different", Fact::different_people}, {"unsure", Fact::unsure}};
  Console console;
  Project project(arguments.project);
  Review opened(project);
  try {
    opened.answer(arguments.question, facts.at(arguments.reply), console.monitor());
  } catch (const Error& error) {
    throw FileError(arguments.project, error.what());
  }
  project.save_scene(opened.scene());
  console.print(fmt::format("People: {}; open questions: {}",
                            count_people(opened.revision().result, opened.scene()),
                            opened.queue().questions.size()));
}

}  // namespace floortrace::app
