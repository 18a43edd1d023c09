#include "core/evaluation/agreement.h"

#include <algorithm>
#include <cstdint>
#include <map>

namespace floortrace {

double box_agreement(const std::vector<NumberedBox>& labelled,
                     const std::vector<NumberedBox>& found, int shift) {
  constexpr std::size_t kEnoughBoxes = 3000;
  std::multimap<std::int64_t, const Box*> by_frame;
  for (const NumberedBox& label : labelled) by_frame.emplace(label.frame, &label.box);
  double sum = 0;
  int count = 0;
  for (std::size_t i = 0; i < found.size(); i += 1 + found.size() / kEnoughBoxes) {
    const auto [first, end] = by_frame.equal_range(std::int64_t{found[i].frame} + shift);
    if (first == end) continue;  // Labels may cover only some frames.
    double best = 0;
    for (auto label = first; label != end; ++label)
      best = std::max(best, overlap(*label->second, found[i].box));
    sum += best;
    ++count;
  }
  return count == 0 ? 0 : sum / count;
}

}  // namespace floortrace
