#pragma once

#include <array>
#include <vector>

namespace floortrace {

// One frame: who is labelled, who was found, and how alike each two are.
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

// A label and what was found for it, as places in one frame's ids.
struct Match {
  int labelled = 0;
  int found = 0;
  bool is_switch = false;   // The label had another id when it was last matched.
  bool is_resumed = false;  // It has been missed since then.
};

// For both, frames are in time order, and a match needs a similarity of 0.5.

// CLEAR's matches, for each frame.
std::vector<std::vector<Match>> match_sequence(const std::vector<ComparedFrame>& frames);
Scores score_sequence(std::vector<ComparedFrame> frames);

}  // namespace floortrace
