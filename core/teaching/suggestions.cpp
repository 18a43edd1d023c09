#include "core/teaching/suggestions.h"

#include <opencv2/imgproc.hpp>

#include "core/detection/taught.h"
#include "core/projection/upright.h"
#include "core/teaching/teach.h"
#include "core/video/background.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// The share of the picture that differs from the background and lies in nobody's box.
double unexplained_share(const cv::Mat& picture, const cv::Mat& background,
                         const std::vector<Box>& people) {
  constexpr int kLeastDifference = 25;
  cv::Mat difference;
  cv::resize(picture, difference, background.size(), 0, 0, cv::INTER_AREA);
  cv::absdiff(difference, background, difference);
  cv::cvtColor(difference, difference, cv::COLOR_BGR2GRAY);
  for (const Box& whole : people) {
    const Box box =
        rescaled(whole, {picture.cols, picture.rows}, {background.cols, background.rows});
    cv::rectangle(difference, cv::Rect2d(box.left, box.top, box.width, box.height), 0, cv::FILLED);
  }
  return cv::mean(difference > kLeastDifference)[0] / 255;
}

struct Candidate {
  MarkedFrame marks;
  double worth = 0;  // About how many people it would teach.
};

Candidate candidate_from(int frame, const cv::Mat& picture, const cv::Mat& background,
                         const Camera& camera, const Spotter& spotter) {
  // Only a rough guide: one person fills about so much of a picture.
  constexpr double kShareOfAPerson = 0.01;
  Candidate candidate{{.frame = frame}};
  for (const Detection& each : spotter.find_in(picture)) {
    if (camera.is_masked(each.box.centre())) continue;
    if (each.score >= kEvenScore) candidate.marks.people.push_back(each.box);
    candidate.worth += std::max(0.0, 1 - std::abs(each.score - kEvenScore) / kEvenScore);
  }
  if (!camera.moving)
    candidate.worth +=
        unexplained_share(picture, background, candidate.marks.people) / kShareOfAPerson;
  return candidate;
}

}  // namespace

std::vector<MarkedFrame> suggest_frames(const Camera& as_filmed, int count,
                                        const StockSearch& stock, const Monitor& monitor) {
  constexpr int kCandidatesForEach = 5;
  require_teachable(as_filmed);
  const Camera camera = upright(as_filmed);
  const Spotter spotter(camera, stock, monitor);
  const cv::Mat background = background_of(camera, monitor);
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  const int candidate_count = std::min(kCandidatesForEach * count, camera.clock.frame_count);
  std::vector<Candidate> candidates;
  for (int i = 0; i < candidate_count; ++i) {
    monitor.report({Stage::suggest, camera.name, static_cast<double>(i) / candidate_count});
    const auto frame = static_cast<int>((i + 0.5) * camera.clock.frame_count / candidate_count);
    candidates.push_back(candidate_from(frame, reader->read(frame), background, camera, spotter));
  }
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::worth);

  // Frames close together show the same people in the same way.
  const auto frames_in_all = static_cast<int>(camera.marks.size()) + count;
  const int least_gap = std::max(1, camera.clock.frame_count / frames_in_all / 2);
  const PictureTurn turn_back = PictureTurn(as_filmed.size, turns_to_upright(as_filmed)).inverse();
  std::vector<MarkedFrame> chosen;
  for (Candidate& candidate : candidates) {
    const auto is_near = [&](const MarkedFrame& other) {
      return std::abs(other.frame - candidate.marks.frame) < least_gap;
    };
    if (std::ssize(chosen) == count || std::ranges::any_of(chosen, is_near) ||
        std::ranges::any_of(camera.marks, is_near))
      continue;
    for (Box& box : candidate.marks.people) box = turn_back(box);
    put_marks(chosen, std::move(candidate.marks));
  }
  return chosen;
}

}  // namespace floortrace
