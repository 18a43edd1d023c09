#include "core/formats/box_table.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/box_limits.h"
#include "core/formats/table.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

enum BoxColumn { kFrame, kId, kX, kY, kAcross, kDown, kScore, kClass, kVisibility, kClassName };

using Names = std::vector<std::string_view>;

const Names kCentreXs{"cx", "xc", "x_center", "x_centre", "center_x", "centre_x"};
const Names kCentreYs{"cy", "yc", "y_center", "y_centre", "center_y", "centre_y"};
// Where the near corner is x0, the far one is x1.
const Names kRights{"right", "bb_right", "bbox_right", "x_max", "max_x", "xbr", "x2", "x1"};
const Names kBottoms{"bottom", "bb_bottom", "bbox_bottom", "y_max", "max_y", "ybr", "y2", "y1"};

Names one_after_another(Names first, const Names& second, std::string_view last) {
  first.insert(first.end(), second.begin(), second.end());
  first.push_back(last);
  return first;
}

std::vector<Column> box_columns() {
  return {{{"frame"},
           true,
           {"frame_id", "frame_number", "frame_num", "frame_no", "frame_nr", "frame_index",
            "frame_idx", "image_id"}},
          {{"track_id", "tracker_id", "track"},
           true,
           {"person_id", "object_id", "obj_id", "target_id", "identity", "id"}},
          {{"left", "bb_left", "bbox_left", "x_min", "min_x", "xtl"},
           true,
           one_after_another({"x0", "x1", "bbox_x"}, kCentreXs, "x")},
          {{"top", "bb_top", "bbox_top", "y_min", "min_y", "ytl"},
           true,
           one_after_another({"y0", "y1", "bbox_y"}, kCentreYs, "y")},
          {{"width", "bb_width", "bbox_width", "bbox_w", "w"}, true, kRights},
          {{"height", "bb_height", "bbox_height", "bbox_h", "h"}, true, kBottoms},
          {{"score", "conf", "confidence", "scored"}, false},
          {{"class_id"}, false, {"cls", "category_id", "label_id", "class"}},
          {{"visibility"}, false},
          {{"class_name"}, false, {"label", "category", "name"}}};
}

bool is_headed_as(const Table& table, BoxColumn column, const Names& names) {
  return std::ranges::any_of(names,
                             [&](std::string_view name) { return table.is_headed(column, name); });
}

std::optional<BoxShape> shape_by_header(const Table& table, const fs::path& file) {
  const bool has_corners = is_headed_as(table, kAcross, kRights);
  const bool has_centres = is_headed_as(table, kX, kCentreXs);
  if (has_corners != is_headed_as(table, kDown, kBottoms) ||
      has_centres != is_headed_as(table, kY, kCentreYs) || (has_corners && has_centres) ||
      (table.is_headed(kX, "x1") && table.is_headed(kAcross, "x1")))
    throw FileError(file, worded("its columns give no box: that takes two corners, or a corner or "
                                 "the centre with the width and the height"));
  if (has_corners) return BoxShape::corners;
  if (has_centres) return BoxShape::centres;
  return std::nullopt;  // Some tools keep MOT's names for other numbers.
}

bool is_whole(double value) {
  return value == std::floor(value);
}

bool could_be_labels(Table table, BoxLimits limits) {
  while (table.next()) {
    limits.count(table.whole_number(kFrame));
    const auto number = [&table](BoxColumn column) {
      return parse_number(table.text(column)).value_or(NAN);
    };
    const bool has_flag = number(kScore) == 0 || number(kScore) == 1;
    if (table.width() != 9 || !has_flag || !(number(kClass) >= 1) || !is_whole(number(kClass)) ||
        table.text(kVisibility).empty() || table.number(kVisibility) > 1)
      return false;
  }
  return true;
}

void read_class(Table& table, BoxRow& row) {
  // MOT15's ten columns end in a position, not in a class.
  const bool is_position =
      !table.has_header() && table.width() == 10 &&
      (parse_number(table.text(kVisibility)) != -1 || parse_number(table.text(kClassName)) != -1);
  if (is_position) return;
  const std::optional<double> number = parse_number(table.text(kClass));
  if (number && *number >= 0 && is_whole(*number)) row.class_number = fixed(*number, 0);
  // A person's own name may stand in a column of that name; then there is no class beside it.
  const bool has_name = table.has_header() && (!table.is_headed(kClassName, "name") || number);
  row.class_name = table.text(has_name && !table.text(kClassName).empty() ? kClassName : kClass);
  if (!table.has_header() || parse_number(row.class_name)) row.class_name.clear();
}

// Its prefix and its frame; none for another file.
std::optional<std::pair<std::string, int>> frame_file_name(const fs::path& file) {
  constexpr std::size_t kMostDigits = 9;
  std::string stem = file.stem().string();
  const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
  if (file.extension() != ".txt" || digits == stem.size() || stem.size() - digits > kMostDigits)
    return std::nullopt;
  const int frame = std::stoi(stem.substr(digits));
  stem.resize(digits);
  if (stem.ends_with('_') || stem.ends_with('-')) stem.pop_back();
  return std::pair(stem, frame);
}

// Each row is a class, a centre and a size, and then perhaps a score and a track.
void read_frame_file(const fs::path& file, int frame, std::vector<BoxRow>& rows) {
  Table table(
      file, {{{"class"}}, {{"x"}}, {{"y"}}, {{"w"}}, {{"h"}}, {{"score"}, false}, {{"id"}, false}},
      Table::Header::optional);
  BoxLimits limits(file);
  while (table.next()) {
    limits.count(frame);
    if (table.width() > 7)
      table.fail(worded("the row has {} values; a file for each frame must hold plain boxes",
                        table.width()));
    const bool has_score = table.width() == 7 || (table.width() == 6 && !is_whole(table.number(5)));
    const bool has_track = table.width() == (has_score ? 7 : 6);
    rows.push_back({{.frame = frame,
                     .id = has_track ? table.whole_number(table.width() - 1) : -1,
                     .box = {table.number(1), table.number(2), table.number(3), table.number(4)},
                     .score = has_score ? table.number(5) : 1},
                    std::to_string(table.whole_number(0))});
  }
}

}  // namespace

BoxTable parse_box_table(const fs::path& file, const std::string& text, bool are_labels) {
  BoxLimits limits(file);
  limits.check_length(text);
  Table table(file, text, box_columns(), Table::Header::optional);
  BoxTable boxes{.file = file,
                 .stated = {.shape = shape_by_header(table, file)},
                 .has_header = table.has_header()};
  if (is_headed_as(table, kFrame, {"frame_index", "frame_idx"})) boxes.stated.first_frame = 0;
  const bool has_flags =
      are_labels || could_be_labels({file, text, box_columns(), Table::Header::optional}, limits);
  while (table.next()) {
    // A box that is of no track yet has an empty cell in some tables.
    BoxRow row{{table.whole_number(kFrame),
                table.has_header() && table.text(kId).empty() ? -1 : table.whole_number(kId),
                {table.number(kX), table.number(kY), table.number(kAcross), table.number(kDown)}}};
    row.line = table.line();
    limits.count(row.numbered.frame);
    read_class(table, row);
    const double score = table.text(kScore).empty() ? 1 : table.number(kScore);
    if (!has_flags) row.numbered.score = score;
    if (has_flags && score == 0) row.numbered.role = NumberedBox::Role::ignored;
    if (has_flags && table.width() == 9 && !table.text(kVisibility).empty()) {
      row.numbered.visibility = table.number(kVisibility);
      boxes.are_mot_labels = true;
    }
    boxes.rows.push_back(std::move(row));
  }
  return boxes;
}

std::vector<std::string> frame_file_prefixes(const fs::path& folder) {
  std::map<std::string, int> counts;
  for (const fs::path& file : list_folder(folder)) {
    if (const auto name = frame_file_name(file)) ++counts[name->first];
  }
  std::vector<std::string> prefixes;
  for (const auto& [prefix, count] : counts) {
    if (count > 1) prefixes.push_back(prefix);
  }
  return prefixes;
}

BoxTable read_frame_files(const fs::path& folder, const std::string& prefix) {
  BoxTable boxes{.file = folder, .stated = {.shape = BoxShape::centres}};
  for (const fs::path& file : list_folder(folder)) {
    if (const auto name = frame_file_name(file); name && name->first == prefix)
      read_frame_file(file, name->second, boxes.rows);
  }
  return boxes;
}

}  // namespace floortrace
