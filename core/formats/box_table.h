#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/evaluation/matching.h"
#include "core/formats/box_rules.h"

// Boxes as their file has them, before anything is inferred. Every function throws FileError.
namespace floortrace {

struct BoxRow {
  NumberedBox numbered;  // Its box holds the four numbers, whatever they mean.
  std::string class_number;
  std::string class_name;
  int line = 0;  // 0 where the boxes are not one file's lines.
};

struct BoxTable {
  std::filesystem::path file;
  std::vector<BoxRow> rows;
  // What the format or the columns' names settle.
  BoxRules stated;
  bool has_header = false;
  // As in MOTChallenge's labels: a keep flag in place of a score, and classes from 1.
  bool are_mot_labels = false;
  // From a labelling tool that splits a video into jobs.
  bool may_have_jobs = false;
  // The lines of a labels.txt.
  std::vector<std::string> class_names;
};

// MOT rows, or named columns in any order. `text` is that of `file`. Unless `are_labels`, it is
// taken for MOTChallenge's labels only if every row could be one.
BoxTable parse_box_table(const std::filesystem::path& file, const std::string& text,
                         bool are_labels);

// Ultralytics' files, one for each frame, such as gate_12.txt: those whose names begin with
// `prefix`.
BoxTable read_frame_files(const std::filesystem::path& folder, const std::string& prefix);
// What the names of such files in a folder begin with: "gate" for that one, "" for 12.txt.
std::vector<std::string> frame_file_prefixes(const std::filesystem::path& folder);

}  // namespace floortrace
