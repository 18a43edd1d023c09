#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "app/commands.h"
#include "app/console.h"
#include "core/formats/folder_scores.h"

namespace floortrace::app {
namespace {

using Rows = std::vector<std::pair<std::string, Scores>>;

Rows totals_of(const Evaluation& evaluation) {
  Rows rows;
  if (evaluation.single) rows.emplace_back("single", *evaluation.single);
  if (evaluation.multi) rows.emplace_back("multi", *evaluation.multi);
  if (evaluation.floor) rows.emplace_back("floor", *evaluation.floor);
  return rows;
}

nlohmann::ordered_json to_json(const Rows& rows) {
  const auto rounded = [](double figure) { return std::round(100 * figure) / 100; };
  nlohmann::ordered_json object = nlohmann::ordered_json::object();
  for (const auto& [name, scores] : rows) {
    object[name] = {{"HOTA", rounded(scores.hota())}, {"MOTA", rounded(scores.mota())},
                    {"IDF1", rounded(scores.idf1())}, {"MT", scores.mostly_tracked},
                    {"ML", scores.mostly_lost},       {"IDSW", scores.switches},
                    {"Frag", scores.fragments}};
  }
  return object;
}

std::string to_table(const Rows& rows) {
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, row.first.size());
  std::string table =
      fmt::format("{:<{}}    HOTA    MOTA    IDF1    MT    ML  IDSW  Frag", "", width);
  for (const auto& [name, scores] : rows) {
    table += fmt::format("\n{:<{}} {:7.2f} {:7.2f} {:7.2f} {:5} {:5} {:5} {:5}", name, width,
                         scores.hota(), scores.mota(), scores.idf1(), scores.mostly_tracked,
                         scores.mostly_lost, scores.switches, scores.fragments);
  }
  return table;
}

}  // namespace

void eval(const Arguments& arguments) {
  Console console;
  const Evaluation evaluation =
      evaluate_folder(arguments.folder, arguments.result, arguments.reading, console.monitor());
  if (arguments.as_json) {
    nlohmann::ordered_json object = to_json(totals_of(evaluation));
    object["cameras"] = to_json(evaluation.cameras);
    console.print(object.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  } else {
    Rows rows = evaluation.cameras;
    std::ranges::move(totals_of(evaluation), std::back_inserter(rows));
    console.print(to_table(rows));
  }
}

}  // namespace floortrace::app
