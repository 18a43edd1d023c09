#include "core/detection/neighbours.h"

#include <algorithm>
#include <array>
#include <optional>

namespace floortrace {
namespace {

// Each of the two lies mostly inside the whole, is nearly as tall, and has an upright person's
// shape.
constexpr double kLeastInside = 0.8;
constexpr double kLeastHeightShare = 0.65;
constexpr double kMostWidthShare = 0.75;
constexpr double kMostWidthToHeight = 0.5;
// They stand side by side, and fill the whole between them.
constexpr double kMostOverlap = 0.25;
constexpr double kLeastFilled = 0.7;
// These are shares of the whole's score: what the two need, and what they get.
constexpr double kLeastScoreShare = 0.15;
constexpr double kHandedShare = 0.7;

using Pair = std::array<std::size_t, 2>;

bool may_be_one_of_two(const Box& part, const Box& whole) {
  return shared_area(part, whole) > kLeastInside * part.area() &&
         part.height > kLeastHeightShare * whole.height &&
         part.width < std::min(kMostWidthShare * whole.width, kMostWidthToHeight * part.height);
}

std::optional<Pair> surest_pair_in(const Detection& whole, const std::vector<Detection>& found) {
  std::optional<Pair> surest;
  double best_score = kLeastScoreShare * whole.score;
  std::vector<std::size_t> parts;
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Box& box = found[i].box;
    if (!may_be_one_of_two(box, whole.box)) continue;
    for (const std::size_t other : parts) {
      const double score = std::sqrt(found[i].score * found[other].score);
      if (score > best_score && overlap(box, found[other].box) < kMostOverlap &&
          overlap(box_about(box, found[other].box), whole.box) > kLeastFilled) {
        best_score = score;
        surest = {other, i};
      }
    }
    parts.push_back(i);
  }
  return surest;
}

}  // namespace

std::vector<Detection> with_neighbours_parted(const std::vector<Detection>& found) {
  std::vector<Detection> raised = found;
  std::vector<bool> is_on_two(found.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    const std::optional<Pair> pair = surest_pair_in(found[i], found);
    if (!pair) continue;
    is_on_two[i] = true;
    // As for two independent signs of one person.
    for (const std::size_t part : *pair)
      raised[part].score = 1 - (1 - raised[part].score) * (1 - kHandedShare * found[i].score);
  }
  std::vector<Detection> parted;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (!is_on_two[i]) parted.push_back(raised[i]);
  }
  std::ranges::stable_sort(parted, std::greater(), &Detection::score);
  return parted;
}

}  // namespace floortrace
