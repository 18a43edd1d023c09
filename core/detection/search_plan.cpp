#include "core/detection/search_plan.h"

#include <algorithm>

namespace floortrace {
namespace {

// Two windows become one wherever that costs no more.
void add_merging(Window window, std::vector<Window>& windows) {
  for (auto other = windows.begin(); other != windows.end();) {
    const Window both{box_about(window.area, other->area), std::max(window.scale, other->scale),
                      std::min(window.least_height_px, other->least_height_px)};
    if (both.cost() > window.cost() + other->cost()) {
      ++other;
      continue;
    }
    window = both;
    windows.erase(other);
    other = windows.begin();
  }
  windows.push_back(window);
}

double cost_of(const std::vector<Window>& windows) {
  double cost = 0;
  for (const Window& window : windows) cost += window.cost();
  return cost;
}

double long_side_of(PictureSize picture) {
  return std::max(picture.width, picture.height);
}

}  // namespace

SearchPlan::SearchPlan(const Survey& survey, PictureSize picture, const DetectOptions& options)
    : survey_(survey), picture_(picture), options_(options) {
  options_.person_px *= std::max(
      {1.0, std::min(survey.people_in_view / options.crowd_size, options.most_crowd_zoom),
       std::min(options.blind_side_px / long_side_of(picture), options.most_small_picture_zoom)});
  if (survey.is_known() && options.uses_windows) {
    add_windows(whole_of(picture), sweep_);
  } else {
    sweep_ = {{whole_of(picture), overview_scale()}};
  }
}

double SearchPlan::scale_for(double height_px) const {
  const double side = long_side_of(picture_);
  if (options_.size_px > 0) return options_.size_px / side;
  return std::min(options_.person_px / height_px,
                  std::clamp(options_.most_enlarged_side_px / side, 1.0, options_.most_enlarged));
}

double SearchPlan::overview_scale() const {
  return scale_for(survey_.is_known()
                       ? options_.height_range * survey_.least_px
                       : options_.person_px * long_side_of(picture_) / options_.blind_side_px);
}

double SearchPlan::scale_at(double foot_row) const {
  return survey_.is_known() && options_.uses_windows ? scale_for(survey_.height_at(foot_row))
                                                     : overview_scale();
}

// A figure may be a whole crowd, so it is taken in slices, from the nearest people to the furthest.
void SearchPlan::add_windows(const Box& figure, std::vector<Window>& windows) const {
  const auto height_at = [&](double row) {
    return survey_.is_known() ? survey_.height_at(row) : figure.height;
  };
  // What has moved may be only an arm, or the head, or the legs.
  const double unseen = std::max(0.0, 0.9 * height_at(figure.bottom()) - figure.height);
  const double top = figure.top - unseen;
  const double furthest_px = height_at(top + height_at(top));
  for (double near_row = figure.bottom() + unseen;;) {
    const double near_px = height_at(near_row);
    const bool is_last = near_px <= options_.height_range * furthest_px ||
                         near_row - (1 + 2 * options_.margin) * near_px <= top - near_px ||
                         survey_.slope <= 0;
    const double far_px = is_last ? furthest_px : near_px / options_.height_range;
    const double far_row = is_last ? top : (far_px - survey_.top_px) / survey_.slope;
    const double head_row = std::max(top, std::min(far_row - far_px, near_row - near_px));
    const double usual_px = std::sqrt(near_px * far_px);
    const double margin_px = options_.margin * near_px;
    const double width = std::max(figure.width, options_.least_width * near_px) + 2 * margin_px;
    const Box area{figure.centre().x - width / 2, head_row - margin_px, width,
                   near_row - head_row + 2 * margin_px};
    add_merging({clipped(area, picture_), scale_for(usual_px),
                 survey_.is_known() ? options_.least_height_share * far_px : 0},
                windows);
    if (is_last || far_row <= top) return;
    near_row = far_row;
  }
}

std::vector<Window> SearchPlan::windows_about(const std::vector<Box>& figures) const {
  // So many are rain, or a camera that shakes.
  constexpr std::size_t kMostFigures = 300;
  if (figures.size() > (options_.uses_windows ? kMostFigures : 0)) return sweep_;
  std::vector<Window> windows;
  for (const Box& figure : figures) add_windows(figure, windows);
  // Without a survey the sweep may be too coarse, so it stands in only for far more work.
  const double share = survey_.is_known() ? 0.8 : 4;
  return cost_of(windows) > share * cost_of(sweep_) ? sweep_ : windows;
}

}  // namespace floortrace
