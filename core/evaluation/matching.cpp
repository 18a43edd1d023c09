#include "core/evaluation/matching.h"

#include <algorithm>
#include <map>

#include "core/base/assignment.h"

namespace floortrace {
namespace {

template <typename Item>
struct Sides {
  std::vector<const Item*> labelled;
  std::vector<const Item*> found;
};

template <typename Item>
std::map<int, Sides<Item>> by_frame(const std::vector<Item>& labelled,
                                    const std::vector<Item>& found) {
  std::map<int, Sides<Item>> frames;
  for (const Item& item : labelled) frames[item.frame].labelled.push_back(&item);
  for (const Item& item : found) frames[item.frame].found.push_back(&item);
  return frames;
}

template <typename Item, typename Similarity>
ComparedFrame compared(int number, const Sides<Item>& sides, Similarity similarity) {
  ComparedFrame frame{.frame = number};
  for (const Item* item : sides.found) frame.found_ids.push_back(item->id);
  for (const Item* label : sides.labelled) {
    frame.labelled_ids.push_back(label->id);
    for (const Item* item : sides.found) frame.similarity.push_back(similarity(*label, *item));
  }
  return frame;
}

void drop_unscored(Sides<NumberedBox>& sides) {
  std::vector<Offer> offers;
  for (int row = 0; row < std::ssize(sides.labelled); ++row) {
    for (int column = 0; column < std::ssize(sides.found); ++column) {
      const double shared = overlap(sides.labelled[row]->box, sides.found[column]->box);
      if (shared >= 0.5) offers.push_back({row, column, shared});
    }
  }
  for (const int taken : best_assignment(offers)) {
    if (sides.labelled[offers[taken].row]->role == NumberedBox::Role::distractor)
      sides.found[offers[taken].column] = nullptr;
  }
  std::erase(sides.found, nullptr);
  std::erase_if(sides.labelled,
                [](const NumberedBox* label) { return label->role != NumberedBox::Role::scored; });
}

}  // namespace

std::vector<ComparedFrame> compare_boxes(const std::vector<NumberedBox>& labelled,
                                         const std::vector<NumberedBox>& found) {
  std::vector<ComparedFrame> frames;
  for (auto& [frame, sides] : by_frame(labelled, found)) {
    drop_unscored(sides);
    frames.push_back(compared(frame, sides, [](const NumberedBox& a, const NumberedBox& b) {
      return overlap(a.box, b.box);
    }));
  }
  return frames;
}

std::vector<ComparedFrame> compare_points(const std::vector<NumberedPoint>& labelled,
                                          const std::vector<NumberedPoint>& found) {
  std::vector<ComparedFrame> frames;
  for (const auto& [frame, sides] : by_frame(labelled, found)) {
    frames.push_back(compared(frame, sides, [](const NumberedPoint& a, const NumberedPoint& b) {
      return std::max(0.0, 1 - distance(a.point, b.point) / 2);
    }));
  }
  return frames;
}

}  // namespace floortrace
