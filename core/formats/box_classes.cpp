#include "core/formats/box_classes.h"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "core/base/text.h"

namespace floortrace {
namespace {

using Classes = std::set<std::string>;

bool means_person(const std::string& name) {
  constexpr std::array<std::string_view, 18> kWords{
      "person",    "persons",  "pedestrian", "pedestrians", "people",  "human",
      "fußgänger", "personne", "persona",    "人",          "人物",    "行人",
      "歩行者",    "человек",  "Человек",    "пешеход",     "Пешеход", "사람"};
  return std::ranges::count(kWords, lower_case(name)) > 0;
}

const std::string& class_of(const BoxRow& row) {
  return row.class_name.empty() ? row.class_number : row.class_name;
}

// CVAT writes MOTChallenge's own list where a task was made from its labels.
bool lists_mot_challenge(const std::vector<std::string>& names) {
  return names.size() > 2 && lower_case(names[0]) == "pedestrian" &&
         lower_case(names[1]).ends_with("vehicle") && lower_case(names[1]).starts_with("person");
}

void name_classes(BoxTable& table) {
  for (BoxRow& row : table.rows) {
    const double place =
        parse_number(row.class_number).value_or(-1) - (table.are_mot_labels ? 1 : 0);
    if (row.class_name.empty() && place >= 0 &&
        place < static_cast<double>(table.class_names.size()))
      row.class_name = table.class_names[static_cast<std::size_t>(place)];
  }
}

std::string listed(const Classes& classes) {
  return fmt::format("{:.80}", fmt::format("{}", fmt::join(classes, ", ")));
}

Classes inferred_people(const Classes& present, const BoxTable& table) {
  Classes people;
  std::ranges::copy_if(present, std::inserter(people, people.end()), means_person);
  if (!people.empty() || std::ranges::any_of(table.class_names, means_person)) return people;
  if (present.size() == 1) return present;
  // COCO's models count from 0, and its labels from 1.
  for (const char* usual : {"0", "1"}) {
    if (present.contains(usual)) return {usual};
  }
  throw FileError(table.file, worded("none of its labels is called person or pedestrian: it has {}",
                                     listed(present)) +
                                  by_audience("; --class says which are people", {}));
}

void apply_mot_challenge_classes(std::vector<BoxRow>& rows) {
  // On a vehicle, standing still as a dummy does, cut by the edge, reflected.
  const Classes distractors{"2", "7", "8", "12"};
  for (BoxRow& row : rows) {
    if (distractors.contains(row.class_number)) {
      row.numbered.role = NumberedBox::Role::distractor;
    } else if (!row.class_number.empty() && row.class_number != "1") {
      row.numbered.role = NumberedBox::Role::ignored;
    }
  }
}

}  // namespace

void mark_other_classes(BoxTable& table, const std::vector<std::string>& chosen,
                        const Monitor& monitor) {
  const auto has_class = [&table](const char* number) {
    return std::ranges::count(table.rows, number, &BoxRow::class_number) > 0;
  };
  if (chosen.empty() && table.are_mot_labels && has_class("1") && !has_class("0") &&
      (table.class_names.empty() || lists_mot_challenge(table.class_names))) {
    apply_mot_challenge_classes(table.rows);
    return;
  }
  name_classes(table);
  Classes present;
  Classes people;
  for (const BoxRow& row : table.rows) {
    if (class_of(row).empty()) continue;
    present.insert(class_of(row));
    if (std::ranges::any_of(chosen, [&](const std::string& each) {
          return each == row.class_number || lower_case(each) == lower_case(row.class_name);
        }))
      people.insert(class_of(row));
  }
  if (present.empty()) return;
  if (chosen.empty()) people = inferred_people(present, table);
  if (people.empty())
    throw FileError(table.file,
                    worded("has no box of the classes for people: it has {}", listed(present)));
  for (BoxRow& row : table.rows) {
    if (!class_of(row).empty() && !people.contains(class_of(row)))
      row.numbered.role = NumberedBox::Role::ignored;
  }
  const std::string& only = *present.begin();
  const bool is_plain = present.size() == 1 && (means_person(only) || only == "0" || only == "1");
  if (chosen.empty() && !is_plain)
    monitor.notice(worded("{}: of its classes {}, people are taken to be {}", table.file.string(),
                          listed(present), listed(people)) +
                   overruled_by("--class"));
}

}  // namespace floortrace
