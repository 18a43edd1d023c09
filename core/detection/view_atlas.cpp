#include "core/detection/view_atlas.h"

#include <algorithm>

#include <opencv2/core.hpp>

namespace floortrace {
namespace {

// In shares of the picture. A camera that moves less from frame to frame dwells on a view, and that
// view is remembered unless a known one is as near.
constexpr double kDwellingShare = 0.03;
// On its way, views are remembered at about this distance.
constexpr double kPassingShare = 0.25;

}  // namespace

Bearing ViewAtlas::place(const Backdrop& now, bool may_have_moved) {
  if (charts_.empty()) bearing_ = new_chart();
  ++frames_;
  std::optional<Sighting> found = follow(now, may_have_moved);
  if (!found && now.is_blank()) return bearing_;
  if (found && previous_) {
    last_step_ = {*previous_, now,
                  found->bearing.chart_from_frame.inv() * bearing_.chart_from_frame};
  } else if (const std::optional<Bearing> known = recognise(now, nullptr)) {
    found = find_near(now, *known).value_or(Sighting{*known});
  } else {
    const bool has_left_view =
        previous_ && may_have_moved &&
        (!last_step_ ||
         last_step_->before.is_firm_until(last_step_->after, last_step_->after_from_before));
    found = {has_left_view ? new_chart() : bearing_};
  }
  const bool dwells = !previous_ || apart(found->bearing, bearing_) < kDwellingShare;
  previous_ = now;
  bearing_ = found->bearing;

  View* view = found->view;
  if (view == nullptr || apart(view->bearing, bearing_) > (dwells ? kDwellingShare : kPassingShare))
    view = &remember(now, bearing_);
  view->used_at = frames_;
  if (dwells) dwell_on(*view);
  return bearing_;
}

Bearing ViewAtlas::settled(Bearing bearing) const {
  while (const std::optional<Bearing>& larger = charts_[bearing.chart].in_larger)
    bearing = {larger->chart, larger->chart_from_frame * bearing.chart_from_frame};
  return bearing;
}

double ViewAtlas::apart(const Bearing& a, const Bearing& b) const {
  return a.chart == b.chart
             ? PictureMap(a.chart_from_frame.inv() * b.chart_from_frame, picture_).reach
             : INFINITY;
}

// Among the nearest views. Of several that show one place, the last used is likeliest to have the
// present light.
std::optional<ViewAtlas::Sighting> ViewAtlas::find_near(const Backdrop& now, const Bearing& guess) {
  constexpr std::size_t kMostTries = 3;
  std::vector<std::tuple<double, int, View*>> nearest;
  for (View& view : views_) {
    if (const double share = apart(view.bearing, guess); share < 2 * kPassingShare)
      nearest.emplace_back(std::max(share, kDwellingShare), -view.used_at, &view);
  }
  std::ranges::sort(nearest);
  nearest.resize(std::min(nearest.size(), kMostTries));
  std::optional<Sighting> weak;
  for (const auto& [share, recency, view] : nearest) {
    const ViewMap& chart_from_view = view->bearing.chart_from_frame;
    const ViewMap expected = guess.chart_from_frame.inv() * chart_from_view;
    const std::optional<Backdrop::Match> match = view->backdrop.match_near(now, expected);
    if (!match) continue;
    const Bearing bearing =
        match->after_from_before == expected
            ? guess
            : Bearing{guess.chart, chart_from_view * match->after_from_before.inv()};
    if (!match->is_weak()) return Sighting{bearing, view};
    if (!weak) weak = {bearing};
  }
  return weak;
}

// From the bearing of the frame before.
std::optional<ViewAtlas::Sighting> ViewAtlas::follow(const Backdrop& now, bool may_have_moved) {
  if (!previous_) return std::nullopt;
  if (std::optional<Sighting> found = find_near(now, bearing_)) return found;
  if (now.is_blank()) return std::nullopt;
  if (!may_have_moved) return Sighting{bearing_};
  std::optional<Backdrop::Match> step = previous_->match_near(now, ViewMap::eye());
  if (!step && previous_->resembles(now)) return Sighting{bearing_};
  if (!step) step = previous_->match_anywhere(now);
  if (!step) return std::nullopt;
  const Bearing guess{bearing_.chart, bearing_.chart_from_frame * step->after_from_before.inv()};
  return find_near(now, guess).value_or(Sighting{guess});
}

// Among the views that the camera has dwelt on. If `now` is already placed in the view `own`, the
// rest of that chart is left out but for the usual view, or a slow turn would take very long.
std::optional<Bearing> ViewAtlas::recognise(const Backdrop& now, const View* own) const {
  std::optional<Bearing> best;
  int most = 0;
  const auto usual = std::ranges::max_element(views_, {}, &View::dwelt_frames);
  for (const View& view : views_) {
    if (&view == own || view.dwelt_frames == 0 ||
        (own != nullptr && view.bearing.chart == own->bearing.chart && &view != &*usual))
      continue;
    const std::optional<Backdrop::Match> match = view.backdrop.match_anywhere(now);
    if (!match || match->landmarks <= most) continue;
    most = match->landmarks;
    best = {view.bearing.chart, view.bearing.chart_from_frame * match->after_from_before.inv()};
  }
  return best;
}

// Views that were only passed are forgotten first, and then those that have long been unused.
ViewAtlas::View& ViewAtlas::remember(const Backdrop& now, const Bearing& bearing) {
  constexpr std::size_t kMostViews = 32;
  static constexpr int kLongDwellFrames = 10;
  if (views_.size() < kMostViews) return views_.emplace_back(View{now, bearing});
  return *std::ranges::min_element(views_, {}, [](const View& each) {
    return std::pair(std::min(each.dwelt_frames, kLongDwellFrames), each.used_at);
  }) = {now, bearing};
}

// A view that the camera stays on may be a known one that it has reached by an unknown way, or by
// a way that was misread.
void ViewAtlas::dwell_on(View& view) {
  constexpr int kStayingFrames = 3;
  charts_[view.bearing.chart].has_dwelt = true;
  if (++view.dwelt_frames != kStayingFrames) return;
  const std::optional<Bearing> known = recognise(previous_.value(), &view);
  if (!known) return;
  const ViewMap known_from_own = known->chart_from_frame * bearing_.chart_from_frame.inv();
  if (known->chart != bearing_.chart) {
    charts_[bearing_.chart].in_larger = {known->chart, known_from_own};
    for (View& each : views_) each.bearing = settled(each.bearing);
    bearing_ = *known;
  } else if (apart(*known, bearing_) > kStillShare) {
    view.bearing.chart_from_frame = known_from_own * view.bearing.chart_from_frame;
    bearing_ = *known;
  }
}

Bearing ViewAtlas::new_chart() {
  charts_.emplace_back();
  return {static_cast<int>(charts_.size()) - 1};
}

}  // namespace floortrace
