#include "core/video/image_folder.h"

#include <algorithm>
#include <array>
#include <string_view>

#include <opencv2/imgcodecs.hpp>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

// The JPEG decoder would fill the missing part with grey, and say nothing.
bool is_truncated_jpeg(std::string_view bytes) {
  constexpr std::string_view kStartOfImage = "\xFF\xD8";
  constexpr std::string_view kStartOfScan = "\xFF\xDA";
  constexpr std::string_view kEndOfImage = "\xFF\xD9";
  if (!bytes.starts_with(kStartOfImage)) return false;
  const std::size_t end = bytes.rfind(kEndOfImage);
  return end == std::string_view::npos || bytes.find(kStartOfScan, end) != std::string_view::npos;
}

}  // namespace

void require_fit_size(const std::filesystem::path& file, PictureSize size) {
  if (std::max(size.width, size.height) <= kLongestSidePx) return;
  throw FileError(file, worded("its picture of {} x {} is beyond the limit of {} pixels a side",
                               size.width, size.height, kLongestSidePx));
}

bool has_image_extension(const std::filesystem::path& file) {
  constexpr std::array<std::string_view, 9> kExtensions{".jpg",  ".jpeg", ".png", ".bmp", ".tif",
                                                        ".tiff", ".webp", ".ppm", ".pgm"};
  return std::ranges::count(kExtensions, lower_case(file.extension().string())) > 0;
}

std::vector<std::filesystem::path> list_images(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> images = list_folder(folder);
  std::erase_if(images, [](const auto& file) { return !has_image_extension(file); });
  return images;
}

cv::Mat read_image(const std::filesystem::path& file) {
  return decode_image(read_file(file), file);
}

cv::Mat decode_image(std::string bytes, const std::filesystem::path& name) {
  cv::Mat picture;
  if (!bytes.empty() && !is_truncated_jpeg(bytes)) {
    try {
      picture = cv::imdecode(cv::Mat(1, static_cast<int>(bytes.size()), CV_8U, bytes.data()),
                             cv::IMREAD_COLOR);
    } catch (const cv::Exception& error) {
      // OpenCV refuses it from the header, before making room for it.
      const bool is_too_large = error.err.find("MAX_IMAGE") != std::string::npos;
      throw FileError(name, is_too_large
                                ? worded("is a picture beyond the limit of a billion pixels")
                                : worded("cannot be decoded as a picture: {}", error.err));
    }
  }
  if (picture.empty())
    throw FileError(name, worded("is not a picture, or is truncated or damaged"));
  return picture;
}

}  // namespace floortrace
