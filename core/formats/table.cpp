#include "core/formats/table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

constexpr std::array kSeparators{'\t', ';', '|', ',', ' '};
constexpr int kMostTitleLines = 50;
constexpr std::size_t kLongestLine = 65536;
constexpr std::size_t kAbsent = std::string::npos;
// Beyond any pixel, frame or map coordinate, and far from overflowing anything.
constexpr double kLargestNumber = 1e9;

// Empty cells at the end are dropped.
std::vector<std::string> split_cells(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"' && quoted && line.substr(i + 1).starts_with('"')) {
      cells.back() += line[i++];
    } else if (line[i] == '"' && (quoted || trimmed(cells.back()).empty())) {
      quoted = !quoted;
    } else if (line[i] != separator || quoted) {
      cells.back() += line[i];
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

bool is_called(const Column& column, const std::string& cell) {
  return std::ranges::any_of(
      column.names, [&](std::string_view name) { return plain_name(name) == plain_name(cell); });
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

// A title may hold a year or two, but not a row's worth of numbers.
bool is_row_of_numbers(std::string_view line) {
  return std::ranges::any_of(kSeparators, [line](char separator) {
    const std::vector<std::string> cells = split_cells(line, separator);
    const auto numbers = std::ranges::count_if(
        cells, [](const std::string& cell) { return any_number(cell).has_value(); });
    return numbers > 0 && 2 * numbers >= std::ssize(cells) &&
           (numbers > 2 || any_number(cells.front()));
  });
}

// 1,304 or 12.500: a decimal fraction, or thousands.
bool may_be_thousands(std::string_view cell, std::size_t mark) {
  return (mark == 1 || mark == 2) && cell.size() == mark + 4 && cell.front() > '0' &&
         cell.front() <= '9';
}

bool is_blank_or_comment(std::string_view line) {
  line = trimmed(line);
  return (line.starts_with('#') && !starts_with_spreadsheet_error(line)) ||
         line.find_first_not_of(",;|\t \"") == std::string_view::npos;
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
  throw FileError(file_, (trimmed(text_).empty() ? "is empty; it needs" : "lacks") +
                             (" a header line with the columns " + wanted));
}

std::size_t Table::required_count() const {
  return std::ranges::count(columns_, true, &Column::required);
}

std::string_view Table::take_line() {
  const std::string_view line = unread_.substr(0, unread_.find('\n'));
  unread_.remove_prefix(std::min(line.size() + 1, unread_.size()));
  ++line_;
  if (line.size() > kLongestLine)
    fail(fmt::format("the line is longer than the limit of {} characters", kLongestLine));
  return line;
}

bool Table::find_header() {
  while (!unread_.empty() && line_ < kMostTitleLines) {
    const std::string_view line = take_line();
    for (const char separator : kSeparators) {
      const std::vector<std::string> cells = split_cells(line, separator);
      const auto count_of = [&](const Column& column) {
        return std::ranges::count_if(
            cells, [&](const std::string& cell) { return is_called(column, cell); });
      };
      if (std::ranges::any_of(columns_, [&](const Column& column) {
            return column.required && count_of(column) == 0;
          }))
        continue;
      title_ = {text_.data(), line.data()};
      for (const Column& column : columns_) {
        if (count_of(column) > 1)
          fail(fmt::format("two columns are called {}", column.names.front()));
        const auto cell = std::ranges::find_if(
            cells, [&](const std::string& each) { return is_called(column, each); });
        places_.push_back(cell == cells.end() ? kAbsent : cell - cells.begin());
      }
      separator_ = separator;
      header_ = cells;
      full_width_ = cells.size();
      return true;
    }
  }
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
    if (is_blank_or_comment(line)) continue;
    has_words = true;
    if (is_row_of_numbers(line)) first = line;
  }
  if (first.empty() && has_words) throw FileError(file_, "holds no rows of numbers");
  if (first.empty()) return;
  for (const char separator : kSeparators) {
    const std::vector<std::string> cells = split_cells(first, separator);
    if (cells.size() < required_count() || !any_number(cells[2])) continue;
    separator_ = separator;
    full_width_ = cells.size();
    unread_ = std::string_view(text_).substr(first.data() - text_.data());
    --line_;
    return;
  }
  fail(fmt::format("the row has fewer than the {} values needed", required_count()));
}

bool Table::next() {
  while (!unread_.empty()) {
    const std::string_view line = take_line();
    if (is_blank_or_comment(line)) continue;
    cells_ = split_cells(line, separator_);
    if (cells_ == header_) continue;  // Files joined end to end repeat it.
    if (cells_.size() > full_width_ || (header_.empty() && cells_.size() < full_width_)) {
      fail(fmt::format("the row has {} values, but the {} has {}", cells_.size(),
                       header_.empty() ? "first row" : "header", full_width_));
    }
    return true;
  }
  for (const auto& [column, marks] : marks_) {
    if (marks.has_fractions || !marks.has_large_whole_numbers || marks.doubtful.empty()) continue;
    throw FileError(file_, marks.doubtful_line,
                    fmt::format("{} is \"{}\" among whole numbers; if that means thousands, save "
                                "the file without separators",
                                columns_[column].names.front(), marks.doubtful));
  }
  return false;
}

std::string_view Table::text(std::size_t column) const {
  return places_[column] < cells_.size() ? std::string_view(cells_[places_[column]]) : "";
}

bool Table::is_headed(std::size_t column, std::string_view name) const {
  return places_[column] < header_.size() &&
         plain_name(header_[places_[column]]) == plain_name(name);
}

double Table::number(std::size_t column) {
  const std::string_view name = columns_[column].names.front();
  const std::string cell(text(column));
  if (cell.empty()) fail(fmt::format("{} is missing", name));
  const std::optional<double> value = any_number(cell);
  if (!value) fail(fmt::format("{} is \"{:.40}\", which is not a plain number", name, cell));
  if (std::abs(*value) > kLargestNumber)
    fail(fmt::format("{} is {}, which is too large", name, cell));
  if (const std::size_t mark = cell.find_first_of(".,"); mark != std::string::npos) {
    if (decimal_mark_ != 0 && decimal_mark_ != cell[mark]) {
      fail(
          fmt::format("{} is \"{}\", but earlier numbers have \"{}\" as their decimal mark; use "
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
    fail(fmt::format("{} is {}, which is not a whole number", columns_[column].names.front(),
                     text(column)));
  return static_cast<int>(value);
}

void Table::fail(const std::string& cause) const {
  throw FileError(file_, line_, cause);
}

}  // namespace floortrace
