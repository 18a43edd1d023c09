#include "core/detection/backdrop.h"

#include <algorithm>

#include <opencv2/calib3d.hpp>
#include <opencv2/features2d.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

namespace floortrace {
namespace {

constexpr int kEnoughLandmarks = 20;
constexpr int kLandmarkSidePx = 15;
constexpr double kLeastCommonShare = 0.2;

using Points = std::vector<cv::Point2f>;

PictureSize backdrop_size_of(PictureSize picture) {
  constexpr double kLongSidePx = 480;
  const double scale = std::min(1.0, kLongSidePx / std::max(picture.width, picture.height));
  return {std::max(1, cvRound(scale * picture.width)),
          std::max(1, cvRound(scale * picture.height))};
}

cv::Point2f mapped(const ViewMap& map, cv::Point2f point) {
  const cv::Vec3d image = map * cv::Vec3d(point.x, point.y, 1);
  return cv::Point2d(image[0] / image[2], image[1] / image[2]);
}

double zoom_of(const ViewMap& map, cv::Size size) {
  const cv::Point2f middle = cv::Point2f(cv::Point(size)) / 2;
  return cv::norm(mapped(map, middle + cv::Point2f(0, 1)) - mapped(map, middle));
}

cv::Mat moved_back(const cv::Mat& after, const ViewMap& after_from_before) {
  if (after_from_before == ViewMap::eye()) return after;
  cv::Mat moved;
  cv::warpPerspective(after, moved, after_from_before, after.size(),
                      cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  return moved;
}

cv::Mat edges_of(const cv::Mat& grey) {
  cv::Mat levels;
  grey.convertTo(levels, CV_32F);
  cv::Mat around;
  cv::blur(levels, around, {25, 25});
  cv::Mat edges;
  cv::Mat((levels - around) / (around + 20)).convertTo(edges, CV_8U, 200, 128);
  return edges;
}

// A train or a marching crowd moves as one and may hold all the landmarks, but it leaves patches of
// the background in place, which a camera that moves does not.
bool leaves_patches_behind(const cv::Mat& before, const cv::Mat& after, const ViewMap& still,
                           const ViewMap& moved) {
  const cv::Size patch(5, 5);
  const auto detail_of = [&patch](const cv::Mat& grey) {
    cv::Mat detail;
    cv::blur(grey, detail, patch);
    cv::addWeighted(grey, 1, detail, -1, 128, detail);
    return detail;
  };
  // Black borders and lettering stay in place too.
  const cv::Rect inside(cv::Point(before.size() * 3 / 20), before.size() * 7 / 10);
  const cv::Mat wanted = detail_of(before)(inside);
  const auto misfit_by = [&](const ViewMap& map) {
    cv::Mat misfit;
    cv::absdiff(wanted, detail_of(moved_back(after, map))(inside), misfit);
    cv::blur(misfit, misfit, patch);
    return misfit;
  };
  const cv::Mat if_still = misfit_by(still);
  const cv::Mat if_moved = misfit_by(moved);
  const auto count_far_better = [](const cv::Mat& own, const cv::Mat& other) {
    return cv::countNonZero(cv::Mat(1.5 * own + 1) < other);
  };
  return 4 * count_far_better(if_still, if_moved) > count_far_better(if_moved, if_still);
}

// Spots of one backdrop, and where they are in another.
struct SpotPairs {
  Points from;
  Points to;

  // Names and clocks are burnt in at the top and the bottom, and stay put however the camera moves.
  void add_unless_burnt_in(cv::Point2f before, cv::Point2f after, cv::Size size) {
    constexpr double kInsideShare = 0.35;
    if (cv::norm(before - after) < 1 &&
        std::abs(before.y / static_cast<float>(size.height) - 0.5) > kInsideShare)
      return;
    from.push_back(before);
    to.push_back(after);
  }

  Points agreeing_with(const ViewMap& map, double within_px) const {
    Points agreeing;
    for (std::size_t i = 0; i < from.size(); ++i) {
      if (cv::norm(mapped(map, from[i]) - to[i]) < within_px) agreeing.push_back(from[i]);
    }
    return agreeing;
  }

  // People move otherwise than the background, and fall out as outliers. A homography strays where
  // it has no landmarks, so it is taken only if a shift, a roll and a zoom explain far fewer.
  std::optional<ViewMap> fit(double within_px) const {
    if (std::ssize(from) < kEnoughLandmarks / 2) return std::nullopt;
    const cv::Mat plain =
        cv::estimateAffinePartial2D(from, to, cv::noArray(), cv::RANSAC, within_px, 500);
    if (plain.empty()) return std::nullopt;
    ViewMap map = ViewMap::eye();
    std::copy_n(plain.ptr<double>(), plain.total(), map.val);
    const std::size_t to_beat = agreeing_with(map, within_px).size() * 5 / 4;
    if (to_beat >= from.size()) return map;
    const cv::Mat full = cv::findHomography(from, to, cv::RANSAC, within_px, cv::noArray(), 200);
    return !full.empty() && agreeing_with(full, within_px).size() > to_beat ? ViewMap(full) : map;
  }
};

}  // namespace

// All but the pictures is made when it is first needed.
struct Backdrop::Data {
  struct Features {
    std::vector<cv::KeyPoint> spots;
    cv::Mat descriptors;
  };

  const Points& landmarks() {
    if (corners) return *corners;
    constexpr int kMost = 250;
    constexpr double kApartPx = 10;
    cv::goodFeaturesToTrack(edges, corners.emplace(), kMost, 0.03, kApartPx);
    if (std::ssize(*corners) >= kMost / 2) return *corners;
    // Sharp lettering outshines a soft picture. This is a corner of about ten grey levels.
    constexpr float kLeastStrength = 1e-4F;
    Points faint;
    std::vector<float> strengths;
    cv::goodFeaturesToTrack(grey, faint, kMost, 1e-4, kApartPx, cv::noArray(), strengths);
    faint.resize(
        std::ranges::count_if(strengths, [](float each) { return each > kLeastStrength; }));
    if (faint.size() > corners->size()) corners = std::move(faint);
    return *corners;
  }

  const Features& features() {
    if (!described) {
      described.emplace();
      cv::ORB::create(800)->detectAndCompute(edges, cv::noArray(), described->spots,
                                             described->descriptors);
    }
    return *described;
  }

  // The edges as an earlier backdrop would show them.
  cv::Mat edges_before(const ViewMap& own_from_before) const {
    return own_from_before == ViewMap::eye() ? edges : edges_of(moved_back(grey, own_from_before));
  }

  cv::Mat grey;
  cv::Mat edges;
  std::optional<Points> corners;
  std::optional<Features> described;
};

Backdrop::Backdrop(const Frame& frame, PictureSize picture) : data_(std::make_shared<Data>()) {
  data_->grey = frame.thumbnail(backdrop_size_of(picture));
  data_->edges = edges_of(data_->grey);
}

bool Backdrop::is_blank() const {
  return std::ssize(data_->landmarks()) < 2 * kEnoughLandmarks;
}

std::optional<Backdrop::Match> Backdrop::match_near(const Backdrop& after,
                                                    const ViewMap& guess) const {
  const cv::Size size = data_->edges.size();
  // The wider view's landmarks show in the closer one, but the closer one's are too fine.
  if (constexpr double kWider = 0.8; zoom_of(guess, size) < kWider) {
    const ViewMap back = guess.inv();
    std::optional<Match> match =
        zoom_of(back, size) < kWider ? std::nullopt : after.match_near(*this, back);
    if (match) match->after_from_before = match->after_from_before.inv();
    return match;
  }
  Points in_view = data_->landmarks();
  std::erase_if(in_view, [&](cv::Point2f point) {
    return !cv::Rect2f({}, cv::Size2f(size)).contains(mapped(guess, point));
  });
  if (in_view.empty()) return std::nullopt;

  constexpr float kMostDifference = 14;
  Points moved;
  std::vector<std::uint8_t> found;
  std::vector<float> differences;
  cv::calcOpticalFlowPyrLK(data_->edges, after.data_->edges_before(guess), in_view, moved, found,
                           differences, {kLandmarkSidePx, kLandmarkSidePx}, 2,
                           {cv::TermCriteria::COUNT + cv::TermCriteria::EPS, 15, 0.03});
  SpotPairs pairs;
  for (std::size_t i = 0; i < moved.size(); ++i) {
    if (found[i] != 0 && differences[i] <= kMostDifference)
      pairs.add_unless_burnt_in(in_view[i], mapped(guess, moved[i]), size);
  }
  const double pixel = std::max(1.0, zoom_of(guess, size));
  std::optional<ViewMap> map = pairs.fit(pixel);
  if (!map) return std::nullopt;

  constexpr double kExactPx = 0.3;
  const auto staying = std::ssize(pairs.agreeing_with(guess, kExactPx * pixel));
  if (staying >= kEnoughLandmarks / 2 &&
      3 * staying >= std::ssize(pairs.agreeing_with(*map, kExactPx * pixel)))
    map = guess;
  if (*map != guess && leaves_patches_behind(data_->grey, after.data_->grey, guess, *map) &&
      share_in_common(after, guess) > kLeastCommonShare)
    map = guess;
  const Points agreeing = pairs.agreeing_with(*map, pixel);
  const auto count = static_cast<int>(agreeing.size());
  const bool is_widespread =
      count >= kEnoughLandmarks &&
      cv::boundingRect(agreeing).area() >= 0.4 * cv::boundingRect(in_view).area();
  // A crowd may leave few landmarks. Then the pictures themselves decide.
  if (!is_widespread &&
      (count < kEnoughLandmarks / 2 ||
       share_in_common(after, *map) <=
           std::max(kLeastCommonShare, *map == guess ? 0 : 2 * share_in_common(after, guess))))
    return std::nullopt;
  return Match{*map, count, count / static_cast<double>(in_view.size())};
}

std::optional<Backdrop::Match> Backdrop::match_anywhere(const Backdrop& after) const {
  if (std::optional<Match> match = match_near(after, ViewMap::eye())) return match;
  const Data::Features& own = data_->features();
  const Data::Features& theirs = after.data_->features();
  if (own.spots.empty() || theirs.spots.empty()) return std::nullopt;
  std::vector<std::vector<cv::DMatch>> nearest;
  cv::BFMatcher(cv::NORM_HAMMING).knnMatch(own.descriptors, theirs.descriptors, nearest, 2);
  SpotPairs pairs;
  for (const std::vector<cv::DMatch>& two : nearest) {
    constexpr double kClearlyNearer = 0.8;
    if (two.size() == 2 && two[0].distance < kClearlyNearer * two[1].distance)
      pairs.add_unless_burnt_in(own.spots[two[0].queryIdx].pt, theirs.spots[two[0].trainIdx].pt,
                                data_->edges.size());
  }
  constexpr double kRoughPx = 4;
  constexpr double kMostZoom = 5;
  const std::optional<ViewMap> guess = pairs.fit(kRoughPx);
  if (!guess || !(std::abs(std::log(zoom_of(*guess, data_->edges.size()))) < std::log(kMostZoom)))
    return std::nullopt;
  return match_near(after, *guess);
}

bool Backdrop::resembles(const Backdrop& after) const {
  return share_in_common(after, ViewMap::eye()) > kLeastCommonShare;
}

bool Backdrop::is_firm_until(const Backdrop& after, const ViewMap& map) const {
  constexpr double kFirmShare = 0.38;
  return share_in_common(after, map) > kFirmShare;
}

// The share of the parts of two pictures that have the same pattern of light and dark. It survives
// a change of light, and thin lettering or a black border counts for little.
double Backdrop::share_in_common(const Backdrop& after, const ViewMap& map) const {
  constexpr int kTilesASide = 6;
  constexpr double kAlikeCorrelation = 0.6;
  const auto pattern_of = [](const cv::Mat& edges) {
    constexpr double kStrongest = 6;
    cv::Mat pattern;
    edges.convertTo(pattern, CV_32F, 1, -128);
    cv::GaussianBlur(pattern, pattern, {}, 1.5);
    return cv::Mat(cv::max(cv::Mat(cv::min(pattern, kStrongest)), -kStrongest));
  };
  const cv::Mat first = pattern_of(data_->edges);
  const cv::Mat second = pattern_of(after.data_->edges_before(map));
  const cv::Size tile = first.size() / kTilesASide;
  if (tile.empty()) return 0;
  double alike = 0;
  for (int i = 0; i < kTilesASide * kTilesASide; ++i) {
    const cv::Rect part({i % kTilesASide * tile.width, i / kTilesASide * tile.height}, tile);
    if (first(part).dot(second(part)) >
        kAlikeCorrelation * cv::norm(first(part)) * cv::norm(second(part)))
      ++alike;
  }
  return alike / (kTilesASide * kTilesASide);
}

PictureMap::PictureMap(const ViewMap& map, PictureSize picture) {
  if (map == ViewMap::eye()) return;
  // OpenCV counts from the middle of the first pixel, and we from its corner.
  const PictureSize small = backdrop_size_of(picture);
  const double across = static_cast<double>(picture.width) / small.width;
  const double down = static_cast<double>(picture.height) / small.height;
  const ViewMap enlarge(across, 0, across / 2, 0, down, down / 2, 0, 0, 1);
  const ViewMap own = enlarge * map * enlarge.inv();

  constexpr int kSide = 4;
  std::array<std::pair<Pixel, Pixel>, kSide * kSide> moves;
  cv::Matx33d normal;
  cv::Matx32d moments;
  for (int i = 0; i < kSide * kSide; ++i) {
    const auto [row, column] = std::div(i, kSide);
    const cv::Vec3d from(picture.width * column / (kSide - 1.0),
                         picture.height * row / (kSide - 1.0), 1);
    const cv::Vec3d to = own * from;
    const cv::Matx12d image(to[0] / to[2], to[1] / to[2]);
    moves.at(i) = {{from[0], from[1]}, {image(0), image(1)}};
    normal += from * from.t();
    moments += from * image;
  }
  const cv::Matx32d fit = normal.inv() * moments;
  affine = {fit(0, 0), fit(1, 0), fit(2, 0), fit(0, 1), fit(1, 1), fit(2, 1)};
  const double side_px = std::max(picture.width, picture.height);
  for (const auto& [from, to] : moves) {
    error = std::max(error, distance(affine(from), to) / side_px);
    reach = std::max(reach, distance(from, to) / side_px);
  }
  if (!(affine.determinant() > 0)) error = reach = INFINITY;
}

}  // namespace floortrace
