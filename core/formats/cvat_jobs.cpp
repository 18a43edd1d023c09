#include "core/formats/cvat_jobs.h"

#include <algorithm>
#include <map>
#include <set>

namespace floortrace {
namespace {

// Two people who label the same box overlap by more than this.
constexpr double kSamePersonOverlap = 0.45;

using BoxesByFrame = std::map<int, Box>;

// Their mean overlap from the later one's start to the earlier one's end; 0 unless both have a box
// in each of those frames.
double overlap_at_border(const BoxesByFrame& earlier, const BoxesByFrame& later) {
  double sum = 0;
  int count = 0;
  const int end = std::min(earlier.rbegin()->first, later.rbegin()->first);
  for (auto box = later.begin(); box != later.end() && box->first <= end; ++box, ++count) {
    const auto other = earlier.find(box->first);
    if (other == earlier.end() || overlap(other->second, box->second) == 0) return 0;
    sum += overlap(other->second, box->second);
  }
  return count > 0 && end == earlier.rbegin()->first ? sum / count : 0;
}

}  // namespace

int join_overlapping_jobs(std::vector<BoxRow>& rows) {
  const auto is_tracked = [](const BoxRow& row) {
    return row.numbered.id >= 0 && row.numbered.role == NumberedBox::Role::scored;
  };
  std::map<int, BoxesByFrame> tracks;
  for (const BoxRow& row : rows) {
    if (is_tracked(row)) tracks[row.numbered.id].emplace(row.numbered.frame, row.numbered.box);
  }
  std::set<std::tuple<int, int, int>> by_start;  // The first frame, the last, and the id.
  for (const auto& [id, boxes] : tracks)
    by_start.emplace(boxes.begin()->first, boxes.rbegin()->first, id);

  std::map<int, int> joined_to;
  std::vector<int> under_way;
  for (const auto& [first, last, id] : by_start) {
    std::erase_if(under_way, [&, first = first](int other) {
      return tracks.at(other).rbegin()->first < first;
    });
    const auto fit = [&, id = id](int other) {
      return overlap_at_border(tracks.at(other), tracks.at(id));
    };
    const auto best = std::ranges::max_element(under_way, {}, fit);
    if (best == under_way.end() || fit(*best) < kSamePersonOverlap) {
      under_way.push_back(id);
    } else {
      joined_to[id] = *best;
      tracks.at(*best).merge(tracks.at(id));
    }
  }

  std::set<int> doubled;
  std::map<std::pair<int, int>, Box> kept;  // By frame and id.
  std::vector<BoxRow> single;
  for (BoxRow& row : rows) {
    NumberedBox& own = row.numbered;
    if (is_tracked(row)) {
      if (joined_to.contains(own.id)) own.id = joined_to.at(own.id);
      const auto [twin, is_first] = kept.try_emplace({own.frame, own.id}, own.box);
      // Tracks that carry a person's number have the same id in both jobs.
      if (!is_first && overlap(twin->second, own.box) > 0) {
        doubled.insert(own.id);
        continue;
      }
    }
    single.push_back(std::move(row));
  }
  rows = std::move(single);
  return static_cast<int>(std::max(joined_to.size(), doubled.size()));
}

}  // namespace floortrace
