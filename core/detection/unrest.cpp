#include "core/detection/unrest.h"

#include <algorithm>
#include <utility>

#include <opencv2/imgproc.hpp>

namespace floortrace {
namespace {

constexpr int kSpotReach = 3;

// How a small patch has changed between two thumbnails, whatever the light.
class SpotChange {
 public:
  SpotChange(const cv::Mat_<std::uint8_t>& before, const cv::Mat_<std::uint8_t>& after,
             cv::Point spot) {
    cv::Vec4d sums;
    for (int y = spot.y - kSpotReach; y <= spot.y + kSpotReach; ++y) {
      for (int x = spot.x - kSpotReach; x <= spot.x + kSpotReach; ++x) {
        const cv::Vec4d sample((before(y, x + 1) - before(y, x - 1)) / 2.0,
                               (before(y + 1, x) - before(y - 1, x)) / 2.0, before(y, x),
                               after(y, x));
        sums += sample;
        scatter_ += sample * sample.t();
      }
    }
    scatter_ -= sums * sums.t() * (1.0 / ((2 * kSpotReach + 1) * (2 * kSpotReach + 1)));
  }

  // Whether it has edges in two directions, well above the noise.
  bool is_corner() const {
    constexpr double kLeastEnergy = 150;
    const cv::Matx22d slopes = scatter_.get_minor<2, 2>(0, 0);
    return cv::determinant(slopes) > kLeastEnergy * cv::trace(slopes);
  }

  // By one step of Lucas and Kanade's method, which holds only while the patch looks much the same.
  bool stays_within(double cells) const {
    constexpr double kLeastCorrelation = 0.8;
    const double gain = std::sqrt(scatter_(kBefore, kBefore) / scatter_(kAfter, kAfter));
    if (!(gain * scatter_(kBefore, kAfter) > kLeastCorrelation * scatter_(kBefore, kBefore)))
      return false;
    const cv::Matx21d pull =
        gain * scatter_.get_minor<2, 1>(0, kAfter) - scatter_.get_minor<2, 1>(0, kBefore);
    return cv::norm(scatter_.get_minor<2, 2>(0, 0).inv() * pull) < cells;
  }

 private:
  enum { kBefore = 2, kAfter };

  cv::Matx44d scatter_;  // Of the two slopes, and the brightness before and after.
};

// The clearest corner of each tile, away from the top and the bottom, where clocks are burnt in.
std::vector<cv::Point> spots_in(const cv::Mat& thumbnail) {
  constexpr int kColumns = 10;
  constexpr int kRows = 6;
  const cv::Point margin(kSpotReach + 1, std::max(kSpotReach + 1, thumbnail.rows * 3 / 20));
  const cv::Size tile((thumbnail.cols - 2 * margin.x) / kColumns,
                      (thumbnail.rows - 2 * margin.y) / kRows);
  if (tile.empty()) return {};
  cv::Mat strength;
  cv::cornerMinEigenVal(thumbnail, strength, 2 * kSpotReach - 1);
  std::vector<cv::Point> spots;
  for (int i = 0; i < kColumns * kRows; ++i) {
    const cv::Point corner =
        margin + cv::Point(i % kColumns * tile.width, i / kColumns * tile.height);
    cv::Point best;
    cv::minMaxLoc(strength({corner, tile}), nullptr, nullptr, nullptr, &best);
    if (SpotChange(thumbnail, thumbnail, corner + best).is_corner()) spots.push_back(corner + best);
  }
  return spots;
}

}  // namespace

UnrestWatch::UnrestWatch(PictureSize picture, double rate_hz)
    : picture_(picture), settling_frames_(std::max(2, cvRound(2 * rate_hz))) {}

std::optional<Affine> UnrestWatch::next(const Frame& frame, const cv::Mat& thumbnail) {
  restless_frames_ = std::max(0, restless_frames_ - 1);
  idle_frames_ = std::max(0, idle_frames_ - 1);
  std::optional<Affine> step;
  if (anchor_.is_empty() || (idle_frames_ > 0 && !is_firm_)) {
    anchor_ = frame;
    anchor_backdrop_.reset();
    take_spots_from(thumbnail);
  } else if (restless_frames_ == 0 && (idle_frames_ > 0 || do_spots_stay(thumbnail))) {
    have_spots_stayed_ = have_spots_stayed_ || idle_frames_ == 0;
  } else {
    step = look_closely(frame);
    // Whatever hides the spots at once, such as a crowd, will do so for a while.
    if (restless_frames_ == 0 && !have_spots_stayed_) idle_frames_ = settling_frames_ / 4;
    take_spots_from(thumbnail);
  }
  previous_ = frame;
  return step;
}

std::optional<Affine> UnrestWatch::look_closely(const Frame& frame) {
  if (!anchor_backdrop_) anchor_backdrop_.emplace(anchor_, picture_);
  const Backdrop& before = *anchor_backdrop_;
  const Backdrop now(frame, picture_);
  std::optional<Backdrop::Match> match = before.match_near(now, ViewMap::eye());
  const bool is_another_view = !match && !before.resembles(now);
  if (is_another_view) match = before.match_anywhere(now);

  const PictureMap step(match ? match->after_from_before : ViewMap::eye(), picture_);
  const bool has_lost_view =
      is_another_view && !match &&
      (have_spots_stayed_ ? before.is_firm_until(Backdrop(previous_, picture_)) : is_firm_);
  is_firm_ = match && !match->is_weak();
  // Among a crowd's landmarks, some always happen to take a small step together.
  constexpr double kSureShare = 0.4;
  const double least_reach = match && match->share > kSureShare ? kStillShare : 5 * kStillShare;
  if (step.reach > least_reach || has_lost_view) restless_frames_ = settling_frames_;
  const bool has_moved = restless_frames_ > 0 && (is_another_view || step.reach > 0);
  // Otherwise the anchor is kept, so that a slow swing adds up.
  if (has_moved || !is_firm_) {
    anchor_ = frame;
    anchor_backdrop_ = now;
  }
  return has_moved ? std::optional(step.affine) : std::nullopt;
}

void UnrestWatch::take_spots_from(const cv::Mat& thumbnail) {
  spotted_thumbnail_ = thumbnail;
  spots_.reset();
  have_spots_stayed_ = false;
}

// People hide many of the spots, but a camera that moves takes all of them along.
bool UnrestWatch::do_spots_stay(const cv::Mat& thumbnail) {
  constexpr int kEnoughSpots = 6;
  constexpr double kFinestCells = 0.2;
  if (!spots_) spots_ = spots_in(spotted_thumbnail_);
  const double cells =
      std::max(kFinestCells, 0.7 * kStillShare * std::max(thumbnail.cols, thumbnail.rows));
  const auto staying = std::ranges::count_if(*spots_, [&](cv::Point spot) {
    return SpotChange(spotted_thumbnail_, thumbnail, spot).stays_within(cells);
  });
  return std::ssize(*spots_) < kEnoughSpots || 4 * staying >= std::ssize(*spots_);
}

}  // namespace floortrace
