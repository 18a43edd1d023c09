#include "core/video/half_width.h"

#include <algorithm>

#include <opencv2/core.hpp>

#include "core/video/seams.h"

namespace floortrace {
namespace {

// No sensor has these shapes: half of a usual size of 16:9, or of a few of 4:3.
bool is_half_of_usual_size(PictureSize size) {
  constexpr std::array<PictureSize, 4> kHalvesOf4To3{
      {{352, 480}, {352, 576}, {1280, 1944}, {1296, 1944}}};
  constexpr double kHalfOf16To9 = 8.0 / 9;
  // Smaller pictures of that shape are more often cut from larger ones.
  constexpr int kLeastHeight = 720;
  return std::ranges::count(kHalvesOf4To3, size) > 0 ||
         (size.height >= kLeastHeight &&
          std::abs(size.width - kHalfOf16To9 * size.height) < 0.02 * size.width);
}

// Two views of 16:9, one above the other, have that shape too.
bool has_two_stacked_views(const std::filesystem::path& file, PictureSize size) {
  Decoder decoder(file, Decoder::Need::frames);
  if (decoder.next_frame() == nullptr) return false;
  cv::Mat grey;
  cv::extractChannel(decoder.frame(size).picture(), grey, 1);
  return seam_share(grey, size.height / 2) >= kFaintSeam &&
         seam_share(grey.t(), size.width / 2) < kFaintSeam;
}

}  // namespace

PictureSize shown_size_of(const std::filesystem::path& file, const Decoder& opened) {
  const PictureSize size = opened.display_size();
  const bool is_halved =
      !opened.states_shape() && is_half_of_usual_size(size) && !has_two_stacked_views(file, size);
  return {is_halved ? 2 * size.width : size.width, size.height};
}

}  // namespace floortrace
