#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace floortrace {

struct Column {
  // Matched without regard to letter case, spaces, hyphens and underscores. The first is used in
  // messages.
  std::vector<std::string_view> names;
  bool required = true;
  // Names that mean this column only where no earlier name is there.
  std::vector<std::string_view> fallbacks;
  // Its cells are users' words, which may begin with a # as comments do.
  bool is_text = false;
  // Its name may go on with a unit: any in brackets, or one of length without them.
  bool takes_unit = false;
};

// The one reader under every table that users bring. It takes any encoding that read_text does;
// commas, semicolons, tabs, bars or spaces; quotes, also around line breaks; decimal commas;
// columns in any order; a title above the header; and empty and comment rows. All else is a
// FileError with the line.
class Table {
 public:
  enum class Header { required, optional };  // Without one, columns come in the order given.

  Table(const std::filesystem::path& file, std::vector<Column> columns, Header header);
  // For text that has been decoded already.
  Table(std::filesystem::path file, std::string text, std::vector<Column> columns, Header header);
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;

  // Moves to the next row; false after the last.
  bool next();

  // Columns are numbered as they were given. Empty for one that the file or the row lacks.
  std::string_view text(std::size_t column) const;
  double number(std::size_t column);
  int whole_number(std::size_t column);
  // Whether the header calls the column by this one of its names.
  bool is_headed(std::size_t column, std::string_view name) const;
  // In lower case; empty if the header names none.
  std::string unit(std::size_t column) const;
  const std::filesystem::path& file() const { return file_; }
  bool has_header() const { return !header_.empty(); }
  // All that stands above the header.
  std::string_view title() const { return title_; }
  // How many cells the row has, known or not.
  std::size_t width() const { return cells_.size(); }

  // Of the row, from 1.
  int line() const { return line_; }
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  // What one column's numbers show of the marks in them.
  struct Marks {
    bool has_fractions = false;
    bool has_large_whole_numbers = false;
    std::string doubtful;
    int doubtful_line = 0;
  };

  std::string_view take_line();
  // The row that begins with `line`; none if one of its quotes is left open.
  std::optional<std::string_view> row_from(std::string_view line, char separator) const;
  void take_rest_of(std::string_view row);
  bool find_header();
  void find_first_row();
  bool is_row_despite_hash(std::string_view line) const;
  // As the file has it, if it has a header.
  std::string_view name_of(std::size_t column) const;
  std::size_t required_count() const;

  std::filesystem::path file_;
  std::vector<Column> columns_;
  std::string text_;
  std::string_view title_;
  std::string_view unread_;
  int line_ = 0;           // Where the row that was taken last begins, from 1.
  int further_lines_ = 0;  // That its quoted cells run over.
  char separator_ = ',';
  std::vector<std::size_t> places_;  // Of each column among the cells.
  std::size_t full_width_ = 0;
  std::vector<std::string> header_;
  std::vector<std::string> cells_;
  char decimal_mark_ = 0;  // The first one met.
  std::map<std::size_t, Marks> marks_;
};

// A user's text as a cell of a CSV file, which no spreadsheet takes for a formula.
std::string csv_cell(std::string_view text);
// The text again.
std::string_view without_formula_guard(std::string_view cell);
// Cameras' names, parted by bars. A bar in a name is written as a slash, which no name can hold.
std::string cameras_cell(std::vector<std::string> names);

}  // namespace floortrace
