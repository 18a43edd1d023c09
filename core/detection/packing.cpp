#include "core/detection/packing.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>

namespace floortrace {
namespace {

// The highest free place to the right of a piece or under one, and of those the leftmost.
std::optional<cv::Rect> place_on(const Sheet& sheet, cv::Size piece, cv::Size room, int gap) {
  if (sheet.size.width > room.width || sheet.size.height > room.height) return std::nullopt;
  std::optional<cv::Rect> best;
  for (const Sheet::Place& neighbour : sheet.places) {
    const cv::Rect& beside = neighbour.area;
    for (const cv::Point corner :
         {cv::Point(beside.br().x + gap, beside.y), cv::Point(beside.x, beside.br().y + gap)}) {
      const cv::Rect area(corner, piece);
      if (area.br().x > room.width || area.br().y > room.height ||
          (best && std::tie(best->y, best->x) <= std::tie(area.y, area.x)))
        continue;
      const cv::Rect with_gap = area - cv::Point(gap, gap) + cv::Size(2 * gap, 2 * gap);
      if (std::ranges::all_of(sheet.places, [&](const Sheet::Place& other) {
            return (other.area & with_gap).empty();
          }))
        best = area;
    }
  }
  return best;
}

}  // namespace

std::vector<Sheet> pack_sheets(const std::vector<cv::Size>& pieces, cv::Size room, int gap) {
  std::vector<std::size_t> tallest_first(pieces.size());
  std::iota(tallest_first.begin(), tallest_first.end(), 0);
  std::ranges::stable_sort(tallest_first, std::greater(),
                           [&](std::size_t piece) { return pieces[piece].height; });
  std::vector<Sheet> sheets;
  for (const std::size_t piece : tallest_first) {
    std::optional<cv::Rect> area;
    auto sheet = sheets.begin();
    for (; sheet != sheets.end(); ++sheet) {
      area = place_on(*sheet, pieces[piece], room, gap);
      if (area) break;
    }
    Sheet& chosen = area ? *sheet : sheets.emplace_back();
    chosen.places.push_back({piece, area.value_or(cv::Rect({}, pieces[piece]))});
    chosen.size = (cv::Rect({}, chosen.size) | chosen.places.back().area).size();
  }
  return sheets;
}

}  // namespace floortrace
