#include "core/formats/mot.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/formats/detections.h"

namespace floortrace {
namespace {

NumberedBox::Role role_of(Table& table, std::optional<int> person_class) {
  const int wanted = person_class.value_or(1);
  // On a vehicle, standing still as a dummy does, cut by the edge, reflected.
  constexpr std::array kDistractors{2, 7, 8, 12};
  // MOT15's ten columns end in a position, not in a class and a visibility.
  const int kind = table.width() == 9 ? table.whole_number(7) : wanted;
  if (!person_class && std::ranges::count(kDistractors, kind) > 0)
    return NumberedBox::Role::distractor;
  const bool is_scored = kind == wanted && (table.text(6).empty() || table.number(6) != 0);
  return is_scored ? NumberedBox::Role::scored : NumberedBox::Role::ignored;
}

}  // namespace

void OncePerFrame::check(const Table& table, int frame, int id) {
  if (!seen_.emplace(frame, id).second)
    table.fail(fmt::format("frame {} holds id {} twice", frame, id));
}

std::vector<NumberedBox> parse_mot(const std::filesystem::path& file, std::string text,
                                   const MotRules& rules) {
  Table table(file, std::move(text), mot_columns(), Table::Header::optional);
  std::vector<NumberedBox> boxes;
  OncePerFrame once;
  while (table.next()) {
    NumberedBox box{table.whole_number(0),
                    table.whole_number(1),
                    {table.number(2), table.number(3), table.number(4), table.number(5)}};
    if (rules.frame_count && (box.frame < 0 || box.frame > *rules.frame_count))
      table.fail(fmt::format("the frame is {}, but the camera has frames 1 to {}", box.frame,
                             *rules.frame_count));
    if (rules.are_labels) box.role = role_of(table, rules.person_class);
    if (rules.are_labels && table.width() == 9) box.visibility = table.number(8);
    if (!rules.are_labels && !table.text(6).empty()) box.score = table.number(6);
    // Where frames are checked, so is whether a box is of any track.
    if (box.role == NumberedBox::Role::scored && (box.id >= 0 || !rules.frame_count))
      once.check(table, box.frame, box.id);
    boxes.push_back(box);
  }
  return boxes;
}

std::size_t person_class_among(const std::vector<std::string>& names,
                               const std::filesystem::path& file) {
  if (names.size() <= 1) return 0;
  for (const std::string_view word : {"person", "pedestrian", "people", "human"}) {
    const auto found =
        std::ranges::find(names, word, [](const std::string& name) { return lower_case(name); });
    if (found != names.end()) return found - names.begin();
  }
  throw FileError(file,
                  fmt::format("none of its labels is called person or pedestrian: it has {:.80}",
                              fmt::format("{}", fmt::join(names, ", "))));
}

}  // namespace floortrace
