#include "core/formats/table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include <fmt/core.h>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/units.h"

namespace floortrace {
namespace {

constexpr std::array kSeparators{'\t', ';', '|', ',', ' '};
constexpr int kMostTitleLines = 50;
constexpr std::size_t kLongestLine = 65536;
constexpr std::size_t kAbsent = std::string::npos;
// Beyond any pixel, frame or map coordinate, and far from overflowing anything.
constexpr double kLargestNumber = 1e9;

// The row that `text` begins with: its first line, and the further ones that a quoted cell runs
// over. None if such a cell does not end with its quote, as a stray quote would swallow rows.
std::optional<std::string_view> first_row_of(std::string_view text, char separator) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (line.find('"') == std::string_view::npos) return line;
  text = text.substr(0, kLongestLine + 1);
  const std::string cell_ends{separator, '\n'};
  std::size_t at = 0;
  for (;; ++at) {
    const std::size_t start = at;
    at = std::min(text.find_first_of(cell_ends, start), text.size());
    if (trimmed(text.substr(start, at - start)).starts_with('"')) {
      std::size_t close = text.find('"', text.find('"', start) + 1);
      while (close != std::string_view::npos && text.substr(close + 1).starts_with('"'))
        close = text.find('"', close + 2);
      if (close == std::string_view::npos) return std::nullopt;
      at = std::min(text.find_first_of(cell_ends, close), text.size());
      const bool has_break = text.substr(start, close - start).find('\n') != std::string_view::npos;
      if (has_break && !trimmed(text.substr(close + 1, at - close - 1)).empty())
        return std::nullopt;
    }
    if (at == text.size() || text[at] == '\n') break;
  }
  return at > kLongestLine ? std::nullopt : std::optional(text.substr(0, at));
}

// Empty cells at the end are dropped. A line break in a cell becomes a space.
std::vector<std::string> split_cells(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"' && quoted && line.substr(i + 1).starts_with('"')) {
      cells.back() += line[i++];
    } else if (line[i] == '"' && (quoted || trimmed(cells.back()).empty())) {
      quoted = !quoted;
    } else if (line[i] != separator || quoted) {
      cells.back() += line[i] == '\n' ? ' ' : line[i];
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = std::string(trimmed(cell));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::string plain_name(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '#'; });
  return plain;
}

// The unit that `cell` adds to a name of the column, which may be empty. None if it has another
// name.
std::optional<std::string> unit_after(std::string_view name, std::string_view cell,
                                      const Column& column) {
  const std::string plain = plain_name(cell);
  if (plain == plain_name(name)) return "";
  if (!column.takes_unit || !plain.starts_with(plain_name(name))) return std::nullopt;
  std::string rest = plain.substr(plain_name(name).size());
  for (const auto& [open, close] : {std::pair<std::string_view, std::string_view>("(", ")"),
                                    {"[", "]"},
                                    {"（", "）"},
                                    {"/", ""}}) {
    if (rest.starts_with(open) && rest.ends_with(close))
      return rest.substr(open.size(), rest.size() - open.size() - close.size());
  }
  // As in "x in cm"; but "x min" is no unit.
  if (rest.starts_with("in") && metres_in(rest.substr(2))) rest.erase(0, 2);
  return metres_in(rest) ? std::optional(rest) : std::nullopt;
}

std::vector<std::size_t> places_of(const Column& column, const std::vector<std::string>& cells) {
  std::vector<std::size_t> places;
  const auto look_for = [&](std::string_view name) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (unit_after(name, cells[i], column) && std::ranges::count(places, i) == 0)
        places.push_back(i);
    }
  };
  std::ranges::for_each(column.names, look_for);
  for (const std::string_view name : column.fallbacks) {
    if (places.empty()) look_for(name);
  }
  return places;
}

std::optional<double> any_number(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  constexpr std::string_view kTypesetMinus = "\xE2\x88\x92";
  if (cell.starts_with(kTypesetMinus)) cell.replace(0, kTypesetMinus.size(), "-");
  return parse_number(cell);
}

// Such as #REF! or #N/A, which is a broken cell and no comment.
bool starts_with_spreadsheet_error(std::string_view line) {
  const std::string_view word =
      line.substr(0, line.find_first_not_of("#/!?0ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  return word.find_first_of("/!?") != std::string_view::npos;
}

std::ptrdiff_t numbers_among(const std::vector<std::string>& cells) {
  return std::ranges::count_if(
      cells, [](const std::string& cell) { return any_number(cell).has_value(); });
}

// A title may hold a year or two, but not a row's worth of numbers, nor begin as a row does.
bool is_row_of_numbers(std::string_view line) {
  return std::ranges::any_of(kSeparators, [line](char separator) {
    const std::vector<std::string> cells = split_cells(line, separator);
    const std::ptrdiff_t numbers = numbers_among(cells);
    if (numbers == 0) return false;
    const bool begins_with_one = any_number(cells.front()).has_value();
    return (2 * numbers >= std::ssize(cells) && (numbers > 2 || begins_with_one)) ||
           (begins_with_one && numbers > 1 && any_number(cells[1]));
  });
}

// 1,304 or 12.500: a decimal fraction, or thousands.
bool may_be_thousands(std::string_view cell, std::size_t mark) {
  return (mark == 1 || mark == 2) && cell.size() == mark + 4 && cell.front() > '0' &&
         cell.front() <= '9';
}

bool is_blank(std::string_view row) {
  return trimmed(row).find_first_not_of(",;|\t\n \"") == std::string_view::npos;
}

bool is_comment(std::string_view line) {
  line = trimmed(line);
  return line.starts_with('#') && !starts_with_spreadsheet_error(line);
}

// Spreadsheets for East Asia also take the full-width forms.
bool looks_like_formula(std::string_view text) {
  constexpr std::array<std::string_view, 8> kSigns{"=", "+", "-", "@", "＝", "＋", "－", "＠"};
  return std::ranges::any_of(
      kSigns, [text](std::string_view sign) { return trimmed(text).starts_with(sign); });
}

}  // namespace

std::string csv_cell(std::string_view text) {
  std::string cell;
  // Where semicolons part cells, one begins after each, whatever the quotes say.
  for (const std::string plain = printable(text); const char& c : plain) {
    if ((cell.empty() || cell.back() == ';') && looks_like_formula(&c)) cell += '\'';
    cell.append(c == '"' ? 2 : 1, c);
  }
  return cell.find_first_of(",;\"#") == std::string::npos ? cell : '"' + cell + '"';
}

std::string cameras_cell(std::vector<std::string> names) {
  for (std::string& name : names) std::ranges::replace(name, '|', '/');
  return csv_cell(fmt::format("{}", fmt::join(names, "|")));
}

std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with('\'') && looks_like_formula(cell.substr(1)) ? cell.substr(1) : cell;
}

Table::Table(const std::filesystem::path& file, std::vector<Column> columns, Header header)
    : Table(file, read_text(file), std::move(columns), header) {}

Table::Table(std::filesystem::path file, std::string text, std::vector<Column> columns,
             Header header)
    : file_(std::move(file)), columns_(std::move(columns)), text_(std::move(text)), unread_(text_) {
  if (find_header()) return;
  if (header == Header::optional) {
    find_first_row();
    return;
  }
  std::string wanted;
  for (const Column& column : columns_) {
    if (column.required) wanted += (wanted.empty() ? "" : ", ") + std::string(column.names.front());
  }
  throw FileError(file_,
                  trimmed(text_).empty()
                      ? worded("is empty; it needs a header line with the columns {}", wanted)
                      : worded("lacks a header line with the columns {}", wanted));
}

std::size_t Table::required_count() const {
  return std::ranges::count(columns_, true, &Column::required);
}

std::string_view Table::take_line() {
  const std::string_view line = unread_.substr(0, unread_.find('\n'));
  unread_.remove_prefix(std::min(line.size() + 1, unread_.size()));
  line_ += 1 + std::exchange(further_lines_, 0);
  if (line.size() > kLongestLine)
    fail(worded("the line is longer than the limit of {} characters", kLongestLine));
  return line;
}

std::optional<std::string_view> Table::row_from(std::string_view line, char separator) const {
  return first_row_of(std::string_view(text_).substr(line.data() - text_.data()), separator);
}

void Table::take_rest_of(std::string_view row) {
  const auto end = static_cast<std::size_t>(row.data() - text_.data()) + row.size();
  unread_ = std::string_view(text_).substr(std::min(end + 1, text_.size()));
  further_lines_ = static_cast<int>(std::ranges::count(row, '\n'));
}

bool Table::find_header() {
  int near_miss_line = 0;
  std::string lacking;
  while (!unread_.empty() && line_ < kMostTitleLines) {
    const std::string_view line = take_line();
    for (const char separator : kSeparators) {
      const std::string_view row = row_from(line, separator).value_or(line);
      const std::vector<std::string> cells = split_cells(row, separator);
      std::vector<std::string_view> missing;
      for (const Column& column : columns_) {
        if (column.required && places_of(column, cells).empty())
          missing.push_back(column.names.front());
      }
      if (!missing.empty()) {
        if (cells.size() >= required_count() && missing.size() + 2 <= required_count() &&
            (separator != ' ' || cells.size() <= columns_.size() + 1))
          std::tie(near_miss_line, lacking) =
              std::pair(line_, fmt::format("{}", fmt::join(missing, ", ")));
        continue;
      }
      title_ = {text_.data(), line.data()};
      for (const Column& column : columns_) {
        const std::vector<std::size_t> places = places_of(column, cells);
        if (places.size() > 1) fail(worded("two columns are called {}", column.names.front()));
        places_.push_back(places.empty() ? kAbsent : places.front());
      }
      take_rest_of(row);
      separator_ = separator;
      header_ = cells;
      full_width_ = cells.size();
      return true;
    }
  }
  // Taking it for a title would read its columns in an order that it denies.
  if (near_miss_line > 0)
    throw FileError(file_, near_miss_line, worded("the header lacks the columns {}", lacking));
  return false;
}

void Table::find_first_row() {
  places_.resize(columns_.size());
  std::iota(places_.begin(), places_.end(), 0);
  unread_ = text_;
  line_ = 0;
  std::string_view first;
  bool has_words = false;
  while (first.empty() && !unread_.empty()) {
    const std::string_view line = take_line();
    if (is_blank(line) || is_comment(line)) continue;
    if (std::exchange(has_words, true) && line_ > kMostTitleLines) break;
    if (is_row_of_numbers(line)) first = line;
  }
  if (first.empty() && has_words) throw FileError(file_, worded("holds no rows of numbers"));
  if (first.empty()) return;
  separator_ = std::ranges::max(kSeparators, {}, [first](char separator) {
    return numbers_among(split_cells(first, separator));
  });
  full_width_ = split_cells(row_from(first, separator_).value_or(first), separator_).size();
  if (full_width_ < required_count())
    fail(worded("the row has fewer than the {} values needed", required_count()));
  unread_ = std::string_view(text_).substr(first.data() - text_.data());
  --line_;
}

bool Table::is_row_despite_hash(std::string_view line) const {
  const auto first = std::ranges::find(places_, 0);
  if (first == places_.end() || !columns_[first - places_.begin()].is_text) return false;
  const std::vector<std::string> cells = split_cells(line, separator_);
  return cells.size() == full_width_ && numbers_among(cells) > 0;
}

std::string_view Table::name_of(std::size_t column) const {
  return places_[column] < header_.size() ? std::string_view(header_[places_[column]])
                                          : columns_[column].names.front();
}

bool Table::next() {
  while (!unread_.empty()) {
    const std::string_view line = take_line();
    if (is_comment(line) && !is_row_despite_hash(line)) continue;
    const std::optional<std::string_view> row = row_from(line, separator_);
    if (!row) fail(worded("a cell begins with a quote, but does not end with one"));
    if (row->size() > line.size()) take_rest_of(*row);
    if (is_blank(*row)) continue;
    cells_ = split_cells(*row, separator_);
    if (cells_ == header_) continue;  // Files joined end to end repeat it.
    if (cells_.size() > full_width_ || (header_.empty() && cells_.size() < full_width_)) {
      fail(header_.empty() ? worded("the row has {} values, but the first row has {}",
                                    cells_.size(), full_width_)
                           : worded("the row has {} values, but the header has {}", cells_.size(),
                                    full_width_));
    }
    return true;
  }
  for (const auto& [column, marks] : marks_) {
    if (marks.has_fractions || !marks.has_large_whole_numbers || marks.doubtful.empty()) continue;
    throw FileError(file_, marks.doubtful_line,
                    worded("{} is \"{}\" among whole numbers; if that means thousands, save "
                           "the file without separators",
                           name_of(column), marks.doubtful));
  }
  return false;
}

std::string_view Table::text(std::size_t column) const {
  return places_[column] < cells_.size() ? std::string_view(cells_[places_[column]]) : "";
}

bool Table::is_headed(std::size_t column, std::string_view name) const {
  return places_[column] < header_.size() &&
         unit_after(name, header_[places_[column]], columns_[column]);
}

std::string Table::unit(std::size_t column) const {
  for (const auto& names : {columns_[column].names, columns_[column].fallbacks}) {
    for (const std::string_view name : names) {
      if (is_headed(column, name))
        return unit_after(name, header_[places_[column]], columns_[column]).value();
    }
  }
  return {};
}

double Table::number(std::size_t column) {
  const std::string_view name = name_of(column);
  const std::string cell(text(column));
  if (cell.empty()) fail(worded("{} is missing", name));
  const std::optional<double> value = any_number(cell);
  if (!value) fail(worded("{} is \"{:.40}\", which is not a plain number", name, cell));
  if (std::abs(*value) > kLargestNumber) fail(worded("{} is {}, which is too large", name, cell));
  if (const std::size_t mark = cell.find_first_of(".,"); mark != std::string::npos) {
    if (decimal_mark_ != 0 && decimal_mark_ != cell[mark]) {
      fail(
          worded("{} is \"{}\", but earlier numbers have \"{}\" as their decimal mark; use "
                 "one mark, and no thousands separators",
                 name, cell, decimal_mark_));
    }
    decimal_mark_ = cell[mark];
    Marks& marks = marks_[column];
    marks.has_fractions = marks.has_fractions || !may_be_thousands(cell, mark);
    if (marks.doubtful.empty())
      std::tie(marks.doubtful, marks.doubtful_line) = std::pair(cell, line_);
  } else if (*value >= 100) {
    marks_[column].has_large_whole_numbers = true;
  }
  return *value;
}

int Table::whole_number(std::size_t column) {
  const double value = number(column);
  if (value != std::floor(value))
    fail(worded("{} is {}, which is not a whole number", name_of(column), text(column)));
  return static_cast<int>(value);
}

void Table::fail(const std::string& cause) const {
  throw FileError(file_, line_, cause);
}

}  // namespace floortrace
