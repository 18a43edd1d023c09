#include "core/perception/people_search.h"

#include <algorithm>
#include <utility>

#include "core/perception/midway.h"

namespace floortrace {
namespace {

constexpr double kBelievable = 0.3;

double share_inside(const Box& box, const Box& other) {
  return shared_area(box, other) / box.area();
}

// Adds those of `assumed` that no search has found again.
void add_unless_found(const std::vector<Detection>& assumed, std::vector<Detection>& found) {
  constexpr double kSameBox = 0.5;
  const std::vector<Detection> searched = found;
  for (const Detection& each : assumed) {
    if (std::ranges::none_of(searched, [&](const Detection& other) {
          return overlap(each.box, other.box) > kSameBox;
        }))
      found.emplace_back(each).is_assumed = true;
  }
}

}  // namespace

void PeopleSearch::Round::add(std::vector<Shot>& block, std::size_t shot,
                              const std::vector<Window>& windows) {
  for (const Window& window : windows) {
    shots.push_back(shot);
    requests.push_back({block[shot].content.picture(), window});
  }
}

std::vector<std::vector<Detection>> PeopleSearch::Round::finish(std::vector<Shot>& block) {
  std::vector<std::vector<Detection>> cut(block.size());
  const std::vector<Detector::Findings> by_request = findings.get();
  for (std::size_t i = 0; i < shots.size(); ++i) {
    std::ranges::copy(by_request[i].whole, std::back_inserter(block[shots[i]].detections));
    std::ranges::copy(by_request[i].cut, std::back_inserter(cut[shots[i]]));
  }
  return cut;
}

PeopleSearch::PeopleSearch(const Detector& detector, PictureSize picture, int long_side_px,
                           const DetectOptions& options, WorkerPool& pool)
    : detector_(detector),
      picture_(picture),
      options_(options),
      pool_(pool),
      planner_(picture, detector.whole_window(picture, long_side_px), options),
      empty_view_(picture, planner_.whole().scale) {}

std::size_t PeopleSearch::block_size() const {
  // The first shot is searched whole, and all else is planned from it.
  if (grids_.empty()) return 1;
  // Two blocks are in memory at a time.
  constexpr int kLargePicturePx = 2'500'000;
  return picture_.width * picture_.height > kLargePicturePx ? 4 : 8;
}

std::vector<Shot> PeopleSearch::advance(std::vector<Shot> block) {
  std::vector<std::vector<Detection>> interpolated(block_.size());
  Round between;
  if (!block_.empty()) {
    finish_keys();
    between = start_between(interpolated);
    last_key_ = {block_.back().frame, {}, block_.back().detections};
  }
  // The next keys keep the other threads busy while this block is finished.
  std::vector<Shot> done = std::exchange(block_, std::move(block));
  if (!block_.empty()) start_keys();
  if (done.empty()) return done;

  between.finish(done);
  for (std::size_t i = 0; i < done.size(); ++i) {
    std::vector<Detection>& found = done[i].detections;
    // Keys too: they have gained the still people since their own suppression.
    found = without_doubles(std::move(found), options_.max_overlap);
    add_unless_found(interpolated[i], found);
    for (Detection& each : found) each.frame = done[i].frame;
  }
  return done;
}

bool PeopleSearch::is_survey_due() const {
  constexpr int kShotsBetweenSurveys = 24;
  // Where nobody has been, nobody can have come to a stop unseen.
  return grids_.empty() || (has_seen_anybody_ && shots_since_survey_ >= kShotsBetweenSurveys);
}

void PeopleSearch::start_keys() {
  shots_since_survey_ += static_cast<int>(block_.size());
  const bool surveys = is_survey_due();
  if (surveys) shots_since_survey_ = 0;
  keys_.clear();
  key_round_ = {};
  const std::size_t step = options_.interpolates ? 2 : 1;
  for (std::size_t shot = (block_.size() - 1) % step; shot < block_.size(); shot += step) {
    Key& key = keys_.emplace_back(Key{shot});
    const BrightnessGrid grid = empty_view_.brightness_of(block_[shot].content);
    if (!grids_.empty()) key.change = empty_view_.change_between(grids_.back(), grid);
    grids_.push_back(grid);
    key.windows = planner_.windows_about(key.change.figures());
    if (surveys && shot + 1 == block_.size()) {
      // Keep the windows with a much larger scale, which may find people whom the whole picture
      // misses.
      constexpr double kMuchLarger = 1.3;
      std::erase_if(key.windows, [this](const Window& each) {
        return each.scale < kMuchLarger * planner_.whole().scale;
      });
      key.windows.push_back(planner_.whole());
    }
    key_round_.add(block_, shot, key.windows);
  }
  key_round_.findings = detector_.start(key_round_.requests, pool_);
}

void PeopleSearch::finish_keys() {
  search_about_cut_boxes(key_round_.finish(block_));
  const std::vector<Detection>* before = &last_key_.detections;
  std::vector<Detection> everybody;
  for (const Key& key : keys_) {
    std::vector<Detection>& found = block_[key.shot].detections;
    found = without_doubles(std::move(found), options_.max_overlap);
    keep_still_people(key, *before);
    std::ranges::copy(found, std::back_inserter(everybody));
    before = &found;
  }
  for (const Stir& stir : keys_.back().change.stirs())
    stirs_.emplace_back(stir).frame = block_.back().frame;
  planner_.remember(everybody);
  empty_view_.learn(grids_, everybody, *before);
  grids_ = {grids_.back()};
  const bool has_anybody = std::ranges::any_of(
      everybody, [](const Detection& each) { return each.score >= kBelievable; });
  has_seen_anybody_ = has_anybody || (has_seen_anybody_ && shots_since_survey_ > 0);
}

// A window that was too small for somebody is searched again, with more room.
void PeopleSearch::search_about_cut_boxes(const std::vector<std::vector<Detection>>& cut) {
  Round round;
  for (Key& key : keys_) {
    std::vector<Box> places;
    for (const Detection& part : without_doubles(cut[key.shot], 0.5)) {
      const auto holds_it = [&](const Detection& other) {
        return other.score >= kBelievable && share_inside(part.box, other.box) > 0.7;
      };
      if (part.score >= kBelievable && key.change.moving_share_of(part.box) > 0.05 &&
          std::ranges::none_of(block_[key.shot].detections, holds_it))
        places.push_back(Box::around(part.box.centre(), part.box.width + 0.5 * part.box.height,
                                     1.6 * part.box.height));
    }
    const std::vector<Window> windows = planner_.windows_about(places);
    round.add(block_, key.shot, windows);
    std::ranges::copy(windows, std::back_inserter(key.windows));
  }
  round.findings = detector_.start(round.requests, pool_);
  round.finish(block_);
}

void PeopleSearch::keep_still_people(const Key& key, const std::vector<Detection>& before) {
  constexpr double kStillShare = 0.15;
  std::vector<Detection> still;
  std::ranges::copy_if(before, std::back_inserter(still), [&](const Detection& each) {
    // A box at a window's very edge would have been taken as cut.
    const Box room = clipped(Box::around(each.box.centre(), each.box.width + 0.1 * each.box.height,
                                         1.1 * each.box.height),
                             picture_);
    return key.change.moving_share_of(each.box) < kStillShare &&
           std::ranges::none_of(key.windows, [&](const Window& window) {
             return share_inside(room, window.area) > 0.99;
           });
  });
  add_unless_found(still, block_[key.shot].detections);
}

PeopleSearch::Round PeopleSearch::start_between(std::vector<std::vector<Detection>>& interpolated) {
  Round round;
  for (const Key& key : keys_) {
    if (!options_.interpolates || key.shot == 0) continue;
    const std::size_t shot = key.shot - 1;
    const Shot& before = shot == 0 ? last_key_ : block_[shot - 1];
    const Shot& after = block_[key.shot];
    Midway midway = midway_between(
        before.detections, after.detections,
        static_cast<double>(block_[shot].frame - before.frame) / (after.frame - before.frame));
    interpolated[shot] = std::move(midway.interpolated);
    round.add(block_, shot, planner_.windows_about(midway.unclear));
  }
  round.findings = detector_.start(round.requests, pool_);
  return round;
}

}  // namespace floortrace
