#include "core/formats/mot.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/formats/detections.h"

namespace floortrace {
namespace {

bool could_be_labels(Table table) {
  while (table.next()) {
    if (table.width() != 9 || table.text(6).empty() || table.text(7).empty() ||
        table.text(8).empty())
      return false;
    const bool has_flag = table.number(6) == 0 || table.number(6) == 1;
    if (!has_flag || table.number(7) < 1 || table.number(7) != std::floor(table.number(7)) ||
        table.number(8) > 1)
      return false;
  }
  return true;
}

NumberedBox::Role role_of(Table& table, const std::set<int>& person_classes) {
  // On a vehicle, standing still as a dummy does, cut by the edge, reflected.
  constexpr std::array kDistractors{2, 7, 8, 12};
  // MOT15's ten columns end in a position, not in a class and a visibility.
  const int kind = table.width() == 9 ? table.whole_number(7) : -1;
  const bool is_person =
      kind < 0 || (person_classes.empty() ? kind == 1 : person_classes.contains(kind));
  if (person_classes.empty() && std::ranges::count(kDistractors, kind) > 0)
    return NumberedBox::Role::distractor;
  const bool is_scored = is_person && (table.text(6).empty() || table.number(6) != 0);
  return is_scored ? NumberedBox::Role::scored : NumberedBox::Role::ignored;
}

}  // namespace

void OncePerFrame::check(const Table& table, int frame, int id) {
  if (!seen_.emplace(frame, id).second) table.fail(worded("frame {} holds id {} twice", frame, id));
}

std::vector<NumberedBox> parse_mot(const std::filesystem::path& file, std::string text,
                                   const MotRules& rules) {
  const bool are_labels =
      rules.are_labels ||
      (rules.frame_count && could_be_labels({file, text, mot_columns(), Table::Header::optional}));
  Table table(file, std::move(text), mot_columns(), Table::Header::optional);
  std::vector<NumberedBox> boxes;
  OncePerFrame once;
  while (table.next()) {
    NumberedBox box{table.whole_number(0),
                    table.whole_number(1),
                    {table.number(2), table.number(3), table.number(4), table.number(5)}};
    if (rules.frame_count && (box.frame < 0 || box.frame > *rules.frame_count))
      table.fail(worded("the frame is {}, but the camera has frames 1 to {}", box.frame,
                        *rules.frame_count));
    if (are_labels) box.role = role_of(table, rules.person_classes);
    if (are_labels && table.width() == 9) box.visibility = table.number(8);
    if (!are_labels && !table.text(6).empty()) box.score = table.number(6);
    // Where frames are checked, so is whether a box is of any track.
    if (box.role == NumberedBox::Role::scored && (box.id >= 0 || !rules.frame_count))
      once.check(table, box.frame, box.id);
    boxes.push_back(box);
  }
  return boxes;
}

std::set<int> person_classes_among(const std::vector<std::string>& names,
                                   const std::filesystem::path& file) {
  constexpr std::array<std::string_view, 4> kWords{"person", "pedestrian", "people", "human"};
  if (names.size() <= 1) return {1};
  std::set<int> classes;
  for (int i = 0; i < std::ssize(names); ++i) {
    if (std::ranges::count(kWords, lower_case(names[i])) > 0) classes.insert(i + 1);
  }
  if (!classes.empty()) return classes;
  throw FileError(file, worded("none of its labels is called person or pedestrian: it has {:.80}",
                               fmt::format("{}", fmt::join(names, ", "))));
}

}  // namespace floortrace
