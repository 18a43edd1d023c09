#pragma once

#include <array>
#include <vector>

namespace floortrace {

// One frame's labelled ids, found ids, and the similarity of each pair.
struct ComparedFrame {
  std::vector<int> labelled_ids;
  std::vector<int> found_ids;
  std::vector<double> similarity;  // 0 to 1, a row for each labelled id.
  int frame = 0;

  double at(std::size_t labelled, std::size_t found) const {
    return similarity[labelled * found_ids.size() + found];
  }
};

// Counts that add up over sequences, and the figures that follow from them, as percentages:
// CLEAR (Bernardin and Stiefelhagen), identity (Ristani et al.) and HOTA (Luiten et al.).
struct Scores {
  static constexpr int kThresholds = 19;  // HOTA's: 0.05 to 0.95.

  int labelled = 0;
  int found = 0;
  int matched = 0;
  int switches = 0;
  int fragments = 0;
  int mostly_tracked = 0;
  int mostly_lost = 0;
  int identity_matched = 0;
  std::array<double, kThresholds> hota_matched{};
  std::array<double, kThresholds> hota_association{};  // Summed over the matches.

  Scores& operator+=(const Scores& other);
  double hota() const;
  double mota() const;
  double idf1() const;
};

// A matched label and box, as indices into one frame's lists of ids.
struct Match {
  int labelled = 0;
  int found = 0;
  bool is_switch = false;   // The label had another id when it was last matched.
  bool is_resumed = false;  // The label was missed since its last match.
};

// Both functions take frames in time order, and match at a similarity of 0.5 or more.

// CLEAR's matches, for each frame.
std::vector<std::vector<Match>> match_sequence(const std::vector<ComparedFrame>& frames);
Scores score_sequence(std::vector<ComparedFrame> frames);

}  // namespace floortrace
