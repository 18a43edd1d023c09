#include "core/perception/shift_search.h"

#include <algorithm>

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

constexpr double kSearchSidePx = 480;
// In pixels of that size. Less moves nobody's feet by more than their boxes' noise does.
constexpr double kLeastShiftPx = 2;
constexpr std::size_t kEnoughLandmarks = 20;

// One frame's edges, whatever the light.
struct Backdrop {
  int frame = 0;
  cv::Mat edges;
  std::vector<cv::Point2f> landmarks;

  bool is_blank() const { return landmarks.size() < 2 * kEnoughLandmarks; }
};

struct Comparison {
  enum class Verdict { same, shifted, unrelated };
  Verdict verdict = Verdict::unrelated;
  Affine after_from_before;
};

cv::Mat edges_of(const cv::Mat& picture) {
  cv::Mat grey;
  cv::cvtColor(picture, grey, cv::COLOR_BGR2GRAY);
  grey.convertTo(grey, CV_32F);
  cv::Mat around;
  cv::blur(grey, around, {25, 25});
  cv::Mat edges;
  cv::Mat((grey - around) / (around + 20)).convertTo(edges, CV_8U, 200, 128);
  return edges;
}

struct Matches {
  std::vector<cv::Point2f> from;
  std::vector<cv::Point2f> to;
};

// The landmarks that are found again near where `guess` moves them.
Matches match_landmarks(const Backdrop& before, const Backdrop& after, cv::Point2f guess) {
  constexpr float kMostDifference = 14;
  std::vector<cv::Point2f> moved = before.landmarks;
  for (cv::Point2f& point : moved) point += guess;
  std::vector<std::uint8_t> found;
  std::vector<float> differences;
  cv::calcOpticalFlowPyrLK(before.edges, after.edges, before.landmarks, moved, found, differences,
                           {15, 15}, 2, {cv::TermCriteria::COUNT + cv::TermCriteria::EPS, 15, 0.03},
                           cv::OPTFLOW_USE_INITIAL_FLOW);
  Matches matches;
  for (std::size_t i = 0; i < moved.size(); ++i) {
    if (found[i] == 0 || differences[i] > kMostDifference) continue;
    matches.from.push_back(before.landmarks[i]);
    matches.to.push_back(moved[i]);
  }
  return matches;
}

cv::Point2f overall_shift(const Backdrop& before, const Backdrop& after) {
  cv::Mat first;
  cv::Mat second;
  before.edges.convertTo(first, CV_32F, 1, -128);
  after.edges.convertTo(second, CV_32F, 1, -128);
  return cv::phaseCorrelate(first, second);
}

// A shift must move the whole background. A passing bus moves rigidly too, but over only a part of
// the picture; and a burnt-in clock stays put through a real shift.
Comparison compare(const Backdrop& before, const Backdrop& after) {
  const Matches near = match_landmarks(before, after, {});
  std::size_t still = 0;
  for (std::size_t i = 0; i < near.from.size(); ++i)
    still += cv::norm(near.from[i] - near.to[i]) < 1 ? 1 : 0;
  if (2 * still > before.landmarks.size()) return {Comparison::Verdict::same};

  Comparison best{still >= kEnoughLandmarks / 2 ? Comparison::Verdict::same
                                                : Comparison::Verdict::unrelated};
  std::size_t most = std::max(kEnoughLandmarks, 2 * still);
  for (const Matches& matches :
       {near, match_landmarks(before, after, overall_shift(before, after))}) {
    if (matches.from.size() < most) continue;
    std::vector<std::uint8_t> agrees;
    const cv::Mat_<double> fit =
        cv::estimateAffinePartial2D(matches.from, matches.to, agrees, cv::RANSAC, 1.5);
    std::vector<cv::Point2f> agreeing;
    for (std::size_t i = 0; i < agrees.size(); ++i) {
      if (agrees[i] != 0) agreeing.push_back(matches.from[i]);
    }
    if (fit.empty() || agreeing.size() < most ||
        cv::boundingRect(agreeing).area() < 0.4 * cv::boundingRect(before.landmarks).area())
      continue;
    most = agreeing.size();
    const Affine map{fit(0, 0), fit(0, 1), fit(0, 2), fit(1, 0), fit(1, 1), fit(1, 2)};
    const bool matters = std::ranges::any_of(agreeing, [&](cv::Point2f point) {
      return distance(map(Pixel{point.x, point.y}), Pixel{point.x, point.y}) > kLeastShiftPx;
    });
    best = {matters ? Comparison::Verdict::shifted : Comparison::Verdict::same, map};
  }
  return best;
}

// Keyframes cost nothing to reach.
std::vector<int> frames_to_compare(const Camera& camera) {
  constexpr int kMostLooks = 200;
  constexpr double kLeastApartS = 3;
  const int last = camera.clock.frame_count - 1;
  const int step =
      std::max({1, last / kMostLooks, static_cast<int>(kLeastApartS * camera.clock.rate_hz)});
  std::vector<int> frames{0};
  for (int frame = step; frame < last; frame += step) {
    const int key = camera.footage->keyframe_before(frame);
    if (key > frames.back()) frames.push_back(key);
  }
  if (last > 0) frames.push_back(last);
  return frames;
}

class ShiftSeeker {
 public:
  ShiftSeeker(const Camera& camera, const Monitor& monitor)
      : monitor_(monitor),
        scale_(std::min(1.0, kSearchSidePx / std::max(camera.size.width, camera.size.height))),
        reader_(FrameReader::open(camera.footage,
                                  {std::max(1, cvRound(scale_ * camera.size.width)),
                                   std::max(1, cvRound(scale_ * camera.size.height))})) {}

  ShiftSearch search(const std::vector<int>& frames) {
    constexpr std::size_t kMostShifts = 12;
    ShiftSearch found;
    Backdrop reference;
    int last_same = 0;
    for (std::size_t i = 0; i < frames.size() && !found.lost_at_frame; ++i) {
      const Backdrop now = look_at(frames[i]);
      if (now.is_blank()) continue;
      const Comparison comparison =
          reference.is_blank() ? Comparison{Comparison::Verdict::same} : compare(reference, now);
      if (comparison.verdict == Comparison::Verdict::shifted) {
        const Affine shrink{.xx = scale_, .yy = scale_};
        found.shifts.push_back({first_other_frame(reference, last_same, now.frame),
                                shrink.inverse() * comparison.after_from_before * shrink});
        if (found.shifts.size() == kMostShifts) found.lost_at_frame = found.shifts.back().frame;
      } else if (comparison.verdict == Comparison::Verdict::unrelated) {
        // Somebody may stand before the lens, or the last frames fade out.
        if (!never_returns(reference, now, std::span(frames).subspan(i + 1))) continue;
        found.lost_at_frame = first_other_frame(reference, last_same, now.frame);
      }
      // Keep the old reference, so that a slow creep adds up, until the light has changed too much.
      if (comparison.verdict != Comparison::Verdict::same || is_stale(reference, now))
        reference = now;
      last_same = now.frame;
    }
    return found;
  }

 private:
  Backdrop look_at(int frame) {
    monitor_.throw_if_stopped();
    Backdrop backdrop{frame, edges_of(reader_->decode_alone(frame).picture())};
    if (!reader_->take_damage())
      cv::goodFeaturesToTrack(backdrop.edges, backdrop.landmarks, 250, 0.03, 10);
    return backdrop;
  }

  static bool is_stale(const Backdrop& reference, const Backdrop& now) {
    return reference.is_blank() ||
           2 * match_landmarks(reference, now, {}).from.size() < reference.landmarks.size();
  }

  // Whether the next few compared frames all show the view of `now`, and none that of `reference`.
  bool never_returns(const Backdrop& reference, const Backdrop& now, std::span<const int> later) {
    return !later.empty() &&
           std::ranges::all_of(later.first(std::min<std::size_t>(3, later.size())), [&](int frame) {
             const Backdrop next = look_at(frame);
             return compare(reference, next).verdict == Comparison::Verdict::unrelated &&
                    compare(now, next).verdict == Comparison::Verdict::same;
           });
  }

  int first_other_frame(const Backdrop& reference, int same, int other) {
    while (other - same > 1) {
      const int middle = same + (other - same) / 2;
      (compare(reference, look_at(middle)).verdict == Comparison::Verdict::same ? same : other) =
          middle;
    }
    return other;
  }

  const Monitor& monitor_;
  double scale_;
  std::unique_ptr<FrameReader> reader_;
};

}  // namespace

ShiftSearch find_view_shifts(const Camera& camera, const Monitor& monitor) {
  return ShiftSeeker(camera, monitor).search(frames_to_compare(camera));
}

}  // namespace floortrace
