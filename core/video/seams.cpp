#include "core/video/seams.h"

#include <algorithm>
#include <array>

#include <opencv2/core.hpp>

#include "core/base/statistics.h"

namespace floortrace {

double seam_share(const cv::Mat& grey, int row) {
  constexpr int kStretches = 16;
  // Compression and dividing lines spread a seam over a few rows.
  constexpr int kSeamRows = 2;
  constexpr int kNearRows = 12;
  std::array<int, 3> broken{};  // Just above the row before, this one and the next.
  for (int stretch = 0; stretch < kStretches; ++stretch) {
    const cv::Mat strip =
        grey.colRange(grey.cols * stretch / kStretches, grey.cols * (stretch + 1) / kStretches);
    const auto step_at = [&](int offset) {
      return cv::norm(strip.row(row + offset), strip.row(row + offset - 1), cv::NORM_L1) /
             strip.cols;
    };
    std::vector<double> above;
    std::vector<double> below;
    for (int offset = kSeamRows + 1; offset <= kNearRows; ++offset) {
      above.push_back(step_at(-offset));
      below.push_back(step_at(offset));
    }
    const double usual = std::max(median(above), median(below));
    for (int i = 0; i < std::ssize(broken); ++i)
      broken[i] += step_at(i - 1) > 1.5 * (usual + 1) ? 1 : 0;
  }
  return static_cast<double>(std::ranges::max(broken)) / kStretches;
}

}  // namespace floortrace
