#include "core/teaching/examples.h"

#include <numbers>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr int kCropsABatch = 8;
// A crop's side, in people's heights.
constexpr double kSideInPeople = 3;
constexpr double kChanceOfAMark = 0.5;
constexpr double kPastingChance = 0.4;

// What the detector's inputs have beyond a window.
const cv::Scalar kPadding = cv::Scalar::all(114);

cv::Mat warped(const cv::Mat& picture, const Affine& map, int side_px) {
  // OpenCV counts from the middle of the first pixel.
  const Pixel shift = map(Pixel{0.5, 0.5});
  cv::Mat crop;
  cv::warpAffine(picture, crop,
                 cv::Matx23d(map.xx, map.xy, shift.x - 0.5, map.yx, map.yy, shift.y - 0.5),
                 {side_px, side_px}, cv::INTER_LINEAR, cv::BORDER_CONSTANT, kPadding);
  return crop;
}

// The box about the ellipse in a box, once that has been turned.
Box turned_box(const Box& box, const Affine& map) {
  return Box::around(map(box.centre()), std::hypot(map.xx * box.width, map.xy * box.height),
                     std::hypot(map.yx * box.width, map.yy * box.height));
}

bool holds(const Box& box, Pixel place) {
  return place.x >= box.left && place.x < box.right() && place.y >= box.top &&
         place.y < box.bottom();
}

// The planes of one crop's targets.
class Targets {
 public:
  explicit Targets(int side_px) : cells_(side_px / kCellPx) {
    for (cv::Mat_<float>& plane : planes_) plane = cv::Mat_<float>::zeros(cells_, cells_);
  }

  // `is_known` says of a place in the crop whether all who are there have been marked.
  void weigh_cells(const std::function<bool(Pixel)>& is_known) {
    for_each_cell([&](cv::Point cell, Pixel place) {
      planes_[kCentreWeight](cell) = is_known(place) ? 1 : 0;
    });
  }

  void add_person(const Box& box) {
    // A centre is a Gaussian bump. Its core are the cells that are higher than this.
    constexpr double kCore = 0.3;
    constexpr double kSpreadsInWidth = 6;
    constexpr double kSpreadsInHeight = 7;
    const Pixel centre = box.centre();
    const double spread_x = std::max(0.6 * kCellPx, box.width / kSpreadsInWidth);
    const double spread_y = std::max(0.6 * kCellPx, box.height / kSpreadsInHeight);
    const auto nearness_at = [&](Pixel place) {
      return std::exp(
          -(square((place.x - centre.x) / spread_x) + square((place.y - centre.y) / spread_y)) / 2);
    };
    const auto middle_of_cell = [](double at) {
      return (std::floor(at / kCellPx) + 0.5) * kCellPx;
    };
    const double peak = nearness_at({middle_of_cell(centre.x), middle_of_cell(centre.y)});
    // So that the cells of each person's core weigh about 1 between them.
    const double box_weight =
        square(kCellPx) / (2 * std::numbers::pi * spread_x * spread_y * (1 - kCore));
    for_each_cell([&](cv::Point cell, Pixel place) {
      const double nearness = nearness_at(place) / peak;
      if (nearness <= planes_[kCentre](cell)) return;
      const auto set = [&](MapPlane plane, double value) {
        planes_.at(plane)(cell) = static_cast<float>(value);
      };
      set(kCentre, nearness);
      if (nearness < kCore) return;
      set(kToCentreX, (centre.x - place.x) / kCellPx);
      set(kToCentreY, (centre.y - place.y) / kCellPx);
      set(kLogWidth, std::log(box.width / kCellPx));
      set(kLogHeight, std::log(box.height / kCellPx));
      set(kCentreWeight, 1);
      set(kBoxWeight, box_weight * nearness);
    });
  }

  void append_to(std::vector<float>& values) const {
    for (const cv::Mat_<float>& plane : planes_)
      values.insert(values.end(), plane.begin(), plane.end());
  }

 private:
  void for_each_cell(const auto& visit) const {
    for (int row = 0; row < cells_; ++row) {
      for (int column = 0; column < cells_; ++column)
        visit(cv::Point(column, row), Pixel{(column + 0.5) * kCellPx, (row + 0.5) * kCellPx});
    }
  }

  int cells_;
  std::array<cv::Mat_<float>, kTargetPlanes> planes_;
};

}  // namespace

struct Examples::Crop {
  const MarkedPicture* source = nullptr;
  Affine from_source;
  cv::Mat picture;
  std::vector<Box> people;
};

Examples::Examples(const Camera& camera, const SearchPlan& plan, bool is_from_above, unsigned seed)
    : camera_(camera), plan_(plan), is_from_above_(is_from_above), random_(seed) {
  // The detector's coarsest layers have this stride.
  constexpr int kStepPx = 32;
  constexpr int kLeastSteps = 4;
  constexpr int kMostSteps = 7;
  side_px_ = kStepPx * std::clamp(cvRound(kSideInPeople * plan.person_px() / kStepPx), kLeastSteps,
                                  kMostSteps);
}

void Examples::add(const MarkedPicture& picture, double weight) {
  pictures_.push_back(picture);
  weights_.push_back(weight);
  if (!picture.marks.is_complete) return;
  constexpr double kMostShared = 0.15;
  const std::vector<Box>& people = picture.marks.people;
  for (const Box& box : people) {
    const auto overlaps = [&](const Box& other) {
      return shared_area(box, other) > kMostShared * box.area();
    };
    if (!cut_sides(box, camera_.size).any() && std::ranges::count_if(people, overlaps) == 1)
      cutouts_.push_back({picture.picture, box});
  }
}

ConvBatch Examples::next_batch() {
  ConvBatch batch{side_px_};
  for (int i = 0; i < kCropsABatch; ++i) {
    Crop crop = next_crop();
    if (!cutouts_.empty() && happens(kPastingChance)) paste_somebody(crop);
    recolour(crop.picture);
    batch.bgr.insert(batch.bgr.end(), crop.picture.datastart, crop.picture.dataend);

    Targets targets(side_px_);
    targets.weigh_cells([&, to_source = crop.from_source.inverse()](Pixel in_crop) {
      const Pixel place = to_source(in_crop);
      const auto holds_it = [place](const Box& box) { return holds(box, place); };
      const MarkedPicture& source = *crop.source;
      return (source.marks.is_complete || std::ranges::any_of(source.nobody, holds_it)) &&
             std::ranges::none_of(source.marks.unsure, holds_it) && !camera_.is_masked(place);
    });
    for (const Box& box : crop.people) targets.add_person(box);
    targets.append_to(batch.targets);
  }
  return batch;
}

double Examples::between(double least, double most) {
  return std::uniform_real_distribution(least, most)(random_);
}

Pixel Examples::place_in(const MarkedPicture& source) {
  std::vector<Box> known = source.marks.people;
  known.insert(known.end(), source.nobody.begin(), source.nobody.end());
  if (!source.marks.is_complete || (!known.empty() && happens(kChanceOfAMark)))
    return any_of(known).centre();
  // What changes and is nobody, such as a shadow or a reflection, is what would be taken for
  // people.
  constexpr int kAttempts = 4;
  const cv::Mat& other = any_of(pictures_).picture;
  Pixel most_changed;
  double most_change = -1;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const Pixel place{between(0, camera_.size.width), between(0, camera_.size.height)};
    const int reach = cvCeil(plan_.person_px() / plan_.scale_at(place.y) / 4);
    const cv::Rect about =
        cv::Rect(cvFloor(place.x) - reach, cvFloor(place.y) - reach, 2 * reach, 2 * reach) &
        cv::Rect({}, other.size());
    const bool is_on_somebody = std::ranges::any_of(
        source.marks.people, [place](const Box& box) { return holds(box, place); });
    const double change =
        is_on_somebody ? 0
                       : cv::norm(source.picture(about), other(about), cv::NORM_L1) / about.area();
    if (change > most_change) std::tie(most_change, most_changed) = std::pair(change, place);
  }
  return most_changed;
}

Affine Examples::random_view(Pixel place, double scale, Pixel to) {
  // One window of the search serves people of many heights.
  constexpr double kMostLogZoom = 0.3;
  // From above people face any way, but the scenery that tells a reflection from them never turns.
  constexpr double kTurningChance = 0.5;
  constexpr double kSlightTurn = 0.07;
  const double zoom = scale * std::exp(between(-kMostLogZoom, kMostLogZoom));
  const double angle =
      between(-1, 1) * (is_from_above_ && happens(kTurningChance) ? std::numbers::pi : kSlightTurn);
  const double across = (happens(0.5) ? -zoom : zoom) * std::exp(between(-0.1, 0.1));
  const Affine turn{.xx = across * std::cos(angle),
                    .xy = -zoom * std::sin(angle),
                    .yx = across * std::sin(angle),
                    .yy = zoom * std::cos(angle)};
  return Affine{.tx = to.x, .ty = to.y} * turn * Affine{.tx = -place.x, .ty = -place.y};
}

Examples::Crop Examples::next_crop() {
  const MarkedPicture& source =
      pictures_[std::discrete_distribution<std::size_t>(weights_.begin(), weights_.end())(random_)];
  const Pixel place = place_in(source);
  const double foot_row = place.y + plan_.person_px() / plan_.scale_at(place.y) / 2;
  Crop crop{&source, random_view(place, plan_.scale_at(foot_row),
                                 {between(0.2, 0.8) * side_px_, between(0.2, 0.8) * side_px_})};
  crop.picture = warped(source.picture, crop.from_source, side_px_);
  for (const Box& whole : source.marks.people) {
    const Box box = turned_box(clipped(whole, camera_.size), crop.from_source);
    if (clipped(box, {side_px_, side_px_}).area() > 0) crop.people.push_back(box);
  }
  return crop;
}

void Examples::paste_somebody(Crop& crop) {
  const Cutout& cutout = any_of(cutouts_);
  const Affine view = random_view(cutout.box.centre(), plan_.scale_at(cutout.box.bottom()),
                                  {between(0.15, 0.85) * side_px_, between(0.15, 0.85) * side_px_});
  const Box box = turned_box(cutout.box, view);
  // Whoever it covered would be learned from nothing.
  if (std::ranges::any_of(crop.people, [&](const Box& other) {
        return shared_area(box, other) > 0.4 * other.area();
      }))
    return;
  // The ellipse in the person's box, fading out towards its rim.
  cv::Mat_<float> opacity(side_px_, side_px_);
  const Affine to_cutout = view.inverse();
  const Pixel centre = cutout.box.centre();
  for (int y = 0; y < side_px_; ++y) {
    for (int x = 0; x < side_px_; ++x) {
      const Pixel place = to_cutout(Pixel{x + 0.5, y + 0.5});
      const double radius = 2 * std::sqrt(square((place.x - centre.x) / cutout.box.width) +
                                          square((place.y - centre.y) / cutout.box.height));
      opacity(y, x) = static_cast<float>(std::clamp((1.15 - radius) / 0.25, 0.0, 1.0));
    }
  }
  cv::blendLinear(warped(cutout.picture, view, side_px_), crop.picture.clone(), opacity,
                  cv::Mat(1 - opacity), crop.picture);
  crop.people.push_back(box);
}

void Examples::recolour(cv::Mat& picture) {
  constexpr double kMostLogGain = 0.25;
  constexpr double kMostOffset = 15;
  std::array<int, 3> order{0, 1, 2};
  // The few marked people's clothes say nothing of the colours that others wear.
  if (happens(0.5)) std::ranges::shuffle(order, random_);
  const double gain = std::exp(between(-kMostLogGain, kMostLogGain));
  const double offset = between(-kMostOffset, kMostOffset);
  cv::Matx34d mixing = cv::Matx34d::zeros();
  for (int channel = 0; channel < 3; ++channel) {
    mixing(channel, order.at(channel)) = gain * between(0.85, 1.15);
    mixing(channel, 3) = offset;
  }
  cv::transform(picture, picture, mixing);
}

}  // namespace floortrace
