#include "core/detection/shift_search.h"

#include <algorithm>
#include <numeric>
#include <utility>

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

Matches without_still_ones(const Matches& all) {
  Matches moved;
  for (std::size_t i = 0; i < all.from.size(); ++i) {
    if (cv::norm(all.from[i] - all.to[i]) < 1) continue;
    moved.from.push_back(all.from[i]);
    moved.to.push_back(all.to[i]);
  }
  return moved;
}

// Without its landmarks.
Backdrop moved_by(const Backdrop& backdrop, const cv::Mat& map) {
  Backdrop moved{backdrop.frame};
  cv::warpAffine(backdrop.edges, moved.edges, map, backdrop.edges.size(), cv::INTER_LINEAR,
                 cv::BORDER_CONSTANT, 128);
  return moved;
}

cv::Point2f overall_shift(const Backdrop& before, const Backdrop& after) {
  cv::Mat first;
  cv::Mat second;
  before.edges.convertTo(first, CV_32F, 1, -128);
  after.edges.convertTo(second, CV_32F, 1, -128);
  return cv::phaseCorrelate(first, second);
}

// The share of the parts of two pictures that have the same pattern of light and dark. It survives
// a change of light, and thin lettering or a black border counts for little.
double share_in_common(const Backdrop& before, const Backdrop& after) {
  constexpr int kTilesASide = 6;
  constexpr double kAlikeCorrelation = 0.6;
  const auto pattern_of = [](const cv::Mat& edges) {
    constexpr double kStrongest = 6;
    cv::Mat pattern;
    edges.convertTo(pattern, CV_32F, 1, -128);
    cv::GaussianBlur(pattern, pattern, {}, 1.5);
    return cv::Mat(cv::max(cv::Mat(cv::min(pattern, kStrongest)), -kStrongest));
  };
  const cv::Mat first = pattern_of(before.edges);
  const cv::Mat second = pattern_of(after.edges);
  const cv::Size tile = first.size() / kTilesASide;
  double alike = 0;
  for (int i = 0; i < kTilesASide * kTilesASide; ++i) {
    const cv::Rect part({i % kTilesASide * tile.width, i / kTilesASide * tile.height}, tile);
    if (first(part).dot(second(part)) >
        kAlikeCorrelation * cv::norm(first(part)) * cv::norm(second(part)))
      ++alike;
  }
  return alike / (kTilesASide * kTilesASide);
}

// Whether so much stays in place that the view would be known again. A crowd on a plain floor has
// no such view.
bool have_firm_background(const Backdrop& before, const Backdrop& after) {
  constexpr double kFirmShare = 0.38;
  return share_in_common(before, after) > kFirmShare;
}

// A shift must move the whole background. A passing bus moves rigidly too, but over only a part of
// the picture; and a burnt-in clock stays put through a real shift.
Comparison compare(const Backdrop& before, const Backdrop& after) {
  const Matches near = match_landmarks(before, after, {});
  std::size_t still = 0;
  std::size_t still_inside =
      0;  // Away from the top and the bottom, where names and clocks are burnt in.
  for (std::size_t i = 0; i < near.from.size(); ++i) {
    constexpr double kInsideShare = 0.35;
    if (cv::norm(near.from[i] - near.to[i]) >= 1) continue;
    ++still;
    if (std::abs(near.from[i].y / static_cast<float>(before.edges.rows) - 0.5) < kInsideShare)
      ++still_inside;
  }
  const bool keeps_landmarks = still_inside >= kEnoughLandmarks / 2;
  if (keeps_landmarks && 2 * still > before.landmarks.size()) return {Comparison::Verdict::same};

  constexpr double kLeastCommonShare = 0.2;
  Comparison best{keeps_landmarks || share_in_common(before, after) > kLeastCommonShare
                      ? Comparison::Verdict::same
                      : Comparison::Verdict::unrelated};
  std::size_t most = std::max(kEnoughLandmarks / 2, 2 * still_inside);
  for (Matches matches : {near, match_landmarks(before, after, overall_shift(before, after))}) {
    // What little stays put is burnt in.
    if (!keeps_landmarks) matches = without_still_ones(matches);
    if (matches.from.size() < most) continue;
    std::vector<std::uint8_t> agrees;
    const cv::Mat_<double> fit =
        cv::estimateAffinePartial2D(matches.from, matches.to, agrees, cv::RANSAC, 1.5);
    std::vector<cv::Point2f> agreeing;
    for (std::size_t i = 0; i < agrees.size(); ++i) {
      if (agrees[i] != 0) agreeing.push_back(matches.from[i]);
    }
    if (fit.empty() || agreeing.size() < most) continue;
    const bool is_widespread =
        agreeing.size() >= kEnoughLandmarks &&
        cv::boundingRect(agreeing).area() >= 0.4 * cv::boundingRect(before.landmarks).area();
    // A crowd may leave few landmarks. Before the view is given up, the pictures themselves decide.
    if (!is_widespread && (best.verdict != Comparison::Verdict::unrelated ||
                           share_in_common(moved_by(before, fit), after) <= kLeastCommonShare))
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

  // Follows the view of the first of `frames`, which rise or fall, through the others.
  void follow(const std::vector<int>& frames, ShiftSearch& found) {
    constexpr int kMostShifts = 12;
    const bool goes_back = frames.back() < frames.front();
    // Between a frame and its neighbour on the side that the search comes from.
    const auto border_at = [goes_back](int frame) { return goes_back ? frame + 1 : frame; };
    const auto add_lost = [&](int from, int up_to) {
      found.lost.push_back({std::min(border_at(from), border_at(up_to)),
                            std::max(border_at(from), border_at(up_to))});
    };
    Backdrop reference;
    int before = frames.front();
    std::optional<int> lost_from;
    int shift_count = 0;
    std::optional<bool> was_firm;  // Unknown until two frames have been compared.
    for (std::size_t i = 0; i < frames.size(); ++i) {
      const int frame = frames[i];
      const Backdrop now = look_at(frame);
      if (now.is_blank()) continue;
      if (reference.is_blank()) {
        reference = now;
        before = frame;
        continue;
      }
      const Comparison comparison = compare(reference, now);
      const auto first_frame_that = [&, earlier = std::exchange(before, frame)](auto has_changed) {
        return first_change(earlier, frame, [&](int middle) {
          return has_changed(compare(reference, look_at(middle)).verdict);
        });
      };
      const auto has_moved = [](Verdict verdict) { return verdict != Verdict::same; };
      if (comparison.verdict == Verdict::unrelated) {
        if (lost_from) continue;
        if (was_firm ? *was_firm
                     : i + 1 < frames.size() && have_firm_background(now, look_at(frames[i + 1]))) {
          lost_from = first_frame_that(has_moved);
        } else {
          reference = now;
          was_firm = false;
        }
        continue;
      }
      was_firm = comparison.verdict == Verdict::shifted || have_firm_background(reference, now);
      std::optional<int> changed_at;
      if (lost_from) {
        changed_at =
            first_frame_that([](Verdict verdict) { return verdict != Verdict::unrelated; });
        add_lost(*std::exchange(lost_from, std::nullopt), *changed_at);
      }
      if (comparison.verdict == Verdict::shifted) {
        if (!changed_at) changed_at = first_frame_that(has_moved);
        if (++shift_count == kMostShifts) {
          lost_from = changed_at;
          break;
        }
        const Affine shrink{.xx = scale_, .yy = scale_};
        const Affine map = shrink.inverse() * comparison.after_from_before * shrink;
        found.shifts.push_back({border_at(*changed_at), goes_back ? map.inverse() : map});
      }
      // Keep the old reference, so that a slow creep adds up, until the light has changed too much.
      if (comparison.verdict == Verdict::shifted || !*was_firm || is_stale(reference, now))
        reference = now;
    }
    if (lost_from) add_lost(*lost_from, frames.back() + (goes_back ? -1 : 1));
  }

 private:
  using Verdict = Comparison::Verdict;

  Backdrop look_at(int frame) {
    monitor_.throw_if_stopped();
    Backdrop backdrop{frame, edges_of(reader_->decode_alone(frame).picture())};
    if (!reader_->take_damage())
      cv::goodFeaturesToTrack(backdrop.edges, backdrop.landmarks, 250, 0.03, 10);
    return backdrop;
  }

  static bool is_stale(const Backdrop& reference, const Backdrop& now) {
    return 2 * match_landmarks(reference, now, {}).from.size() < reference.landmarks.size();
  }

  // By bisection. `changed` may be before or after `unchanged`.
  static int first_change(int unchanged, int changed, const std::function<bool(int)>& has_changed) {
    while (std::abs(changed - unchanged) > 1) {
      const int middle = std::midpoint(unchanged, changed);
      (has_changed(middle) ? changed : unchanged) = middle;
    }
    return changed;
  }

  const Monitor& monitor_;
  double scale_;
  std::unique_ptr<FrameReader> reader_;
};

}  // namespace

ShiftSearch find_view_shifts(const Camera& camera, const Monitor& monitor) {
  const int clicked_on = std::clamp(camera.calibration.frame, 0, camera.clock.frame_count - 1);
  std::vector<int> later{clicked_on};
  std::vector<int> earlier{clicked_on};
  for (const int frame : frames_to_compare(camera)) {
    if (frame > clicked_on) later.push_back(frame);
    if (frame < clicked_on) earlier.insert(earlier.begin() + 1, frame);
  }
  ShiftSeeker seeker(camera, monitor);
  ShiftSearch found;
  for (const std::vector<int>& frames : {later, earlier}) {
    if (frames.size() > 1) seeker.follow(frames, found);
  }
  std::ranges::sort(found.shifts, {}, &ViewShift::frame);
  std::ranges::sort(found.lost, {}, &FrameSpan::first);
  return found;
}

}  // namespace floortrace
