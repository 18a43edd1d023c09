#include "core/perception/window_planner.h"

#include <algorithm>

#include "core/base/statistics.h"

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

}  // namespace

void WindowPlanner::remember(std::span<const Detection> found) {
  constexpr double kBelievableScore = 0.4;
  constexpr std::size_t kMostRemembered = 200;
  for (const Detection& each : found) {
    if (each.score >= kBelievableScore) recent_.push_back(each.box);
  }
  while (recent_.size() > kMostRemembered) recent_.pop_front();
}

// For a place where the smaller people are `person_px` tall.
double WindowPlanner::scale_for(double person_px, bool is_group) const {
  if (options_.size_px > 0) return whole_.scale;
  // Of the whole picture's scale.
  constexpr double kLeastZoom = 0.6;
  constexpr double kMostZoom = 1.7;
  // Enlarging adds no detail, but the detector does better for a little of it.
  constexpr double kMostEnlarged = 1.5;
  // A lone person needs fewer pixels than one who must be told from their neighbours.
  constexpr double kShareIfAlone = 0.7;
  const double wanted_px = (is_group ? 1 : kShareIfAlone) * options_.window_person_px;
  const double largest = std::max(whole_.scale, std::min(kMostZoom * whole_.scale, kMostEnlarged));
  return std::clamp(wanted_px / person_px, kLeastZoom * whole_.scale, largest);
}

// Of the people who have lately been at the place, or beside it.
std::vector<double> WindowPlanner::heights_near(const Box& place) const {
  std::vector<double> heights;
  for (const Box& known : recent_) {
    const Box beside = Box::around(known.centre(), 2 * known.height, known.height);
    if (shared_area(beside, place) > 0.5 * std::min(place.area(), known.area()))
      heights.push_back(known.height);
  }
  return heights;
}

Window WindowPlanner::window_about(const Box& place) const {
  const std::vector<double> heights = heights_near(place);
  const double usual_px = heights.empty() ? place.height : median(heights);
  const double small_px = heights.empty() ? place.height : quantile(heights, 0.15);
  const double scale =
      scale_for(small_px, place.width > 0.8 * usual_px || place.height > 1.4 * usual_px);

  constexpr double kMarginShare = 0.15;
  constexpr double kLeastMarginPx = 6;  // In the detector's input.
  const double margin_px = std::max(kMarginShare * usual_px, kLeastMarginPx / scale);
  // Close up, the detector takes bollards and shoes for tiny people. Children are taller than this.
  constexpr double kLeastHeightShare = 0.33;
  // What has moved may be only an arm, or the head, or the legs.
  const double width = std::max(place.width, 0.4 * usual_px);
  const double height = place.height + 2 * std::max(0.0, 0.9 * usual_px - place.height);
  return {
      clipped(Box::around(place.centre(), width + 2 * margin_px, height + 2 * margin_px), picture_),
      scale, heights.empty() ? 0 : kLeastHeightShare * small_px};
}

std::vector<Window> WindowPlanner::windows_about(const std::vector<Box>& places) const {
  constexpr std::size_t kMostPlaces = 300;
  if (places.size() > (options_.uses_windows ? kMostPlaces : 0)) return {whole_};
  std::vector<Window> windows;
  for (const Box& place : places) add_merging(window_about(place), windows);
  // The windows may cost only a little more than the whole picture would. In a crowd, their scales
  // are lowered to fit.
  constexpr double kMostCostShare = 1.3;
  const double budget = kMostCostShare * whole_.cost();
  if (const double wanted = cost_of(windows); wanted > budget) {
    for (Window& window : windows)
      window.scale =
          std::max(std::min(window.scale, whole_.scale), window.scale * std::sqrt(budget / wanted));
  }
  return cost_of(windows) > 1.1 * budget ? std::vector{whole_} : windows;
}

}  // namespace floortrace
