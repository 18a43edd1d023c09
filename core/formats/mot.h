#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/evaluation/matching.h"
#include "core/formats/table.h"

namespace floortrace {

struct MotRules {
  // In labels, nine columns end in a keep flag, a class and a visibility; else the seventh is a
  // score. Unless this says so, a file is taken for labels only if every row could be one.
  bool are_labels = false;
  // In place of MOTChallenge's own classes.
  std::set<int> person_classes;
  // A later frame is refused.
  std::optional<int> frame_count;
};

// Rows of frame, id and box, with frames as the file counts them. `text` is that of `file`. Throws
// FileError.
std::vector<NumberedBox> parse_mot(const std::filesystem::path& file, std::string text,
                                   const MotRules& rules);

// Which of a labelling tool's classes, from 1, are people: the only one, or those called so. Throws
// FileError.
std::set<int> person_classes_among(const std::vector<std::string>& names,
                                   const std::filesystem::path& file);

class OncePerFrame {
 public:
  // Fails the table's row if it repeats an earlier one's frame and id.
  void check(const Table& table, int frame, int id);

 private:
  std::set<std::pair<int, int>> seen_;
};

}  // namespace floortrace
