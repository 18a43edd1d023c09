#include "tests/support/ceiling.h"

#include <opencv2/imgproc.hpp>

#include "core/video/video_writer.h"

namespace floortrace::testing {
namespace {

constexpr int kFramesApart = 30;
constexpr int kCeilingFrames = kFramesApart * (kCeilingWalkers + 2);
constexpr int kBodyPx = 44;

Box box_of(int walker, int frame) {
  constexpr double kPxAFrame = 3;
  return Box::around(
      {40.0 + walker * 67 % 150, kPxAFrame * (frame - kFramesApart * walker) - kBodyPx}, kBodyPx,
      kBodyPx);
}

}  // namespace

void write_ceiling_clip(const std::filesystem::path& file) {
  cv::Mat ground(8, 11, CV_8UC3);
  cv::RNG(1).fill(ground, cv::RNG::UNIFORM, 140, 190);
  cv::resize(ground, ground, {kCeilingView.width, kCeilingView.height});
  VideoWriter writer(file, kCeilingView, 25);
  for (int frame = 0; frame < kCeilingFrames; ++frame) {
    cv::Mat picture = ground.clone();
    for (int walker = 0; walker < kCeilingWalkers; ++walker) {
      const Pixel place = box_of(walker, frame).centre();
      const cv::Point centre(cvRound(place.x), cvRound(place.y));
      cv::circle(picture, centre + cv::Point(22, 8), kBodyPx / 2, cv::Scalar::all(115), cv::FILLED);
      const cv::Scalar coat(40 + walker * 90 % 200, 230 - walker * 50 % 200,
                            60 + walker * 130 % 190);
      cv::circle(picture, centre, kBodyPx / 2, coat, cv::FILLED, cv::LINE_AA);
      cv::circle(picture, centre, kBodyPx / 5, cv::Scalar::all(25), cv::FILLED, cv::LINE_AA);
    }
    writer.write(picture);
  }
  writer.finish();
}

MarkedFrame ceiling_marks(int frame) {
  MarkedFrame marked{.frame = frame, .is_complete = true};
  for (int walker = 0; walker < kCeilingWalkers; ++walker) {
    const Box whole = box_of(walker, frame);
    const Box inside = clipped(whole, kCeilingView);
    if (inside.area() >= whole.area() / 2) marked.people.push_back(inside);
  }
  return marked;
}

}  // namespace floortrace::testing
