#include "core/video/image_folder.h"

#include <algorithm>
#include <array>
#include <string_view>

#include <opencv2/imgcodecs.hpp>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/video/image_codecs.h"

namespace floortrace {
namespace {

constexpr std::string_view kStartOfJpeg = "\xFF\xD8";

// The JPEG decoder would fill the missing part with grey, and say nothing.
bool is_truncated_jpeg(std::string_view bytes) {
  constexpr std::string_view kStartOfScan = "\xFF\xDA";
  constexpr std::string_view kEndOfImage = "\xFF\xD9";
  if (!bytes.starts_with(kStartOfJpeg)) return false;
  const std::size_t end = bytes.rfind(kEndOfImage);
  return end == std::string_view::npos || bytes.find(kStartOfScan, end) != std::string_view::npos;
}

cv::Mat decode_as(cv::ImreadModes mode, std::string& bytes, const std::filesystem::path& name) {
  cv::Mat picture;
  if (!bytes.empty() && !is_truncated_jpeg(bytes)) {
    try {
      picture = image_codecs().decode(
          cv::Mat(1, static_cast<int>(bytes.size()), CV_8U, bytes.data()), mode);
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

// From BGRA. The paper is white, unless all that is drawn is nearly white itself.
cv::Mat on_paper(const cv::Mat_<cv::Vec4b>& drawing) {
  constexpr int kDarkPaper = 48;
  const bool has_dark_ink = std::any_of(drawing.begin(), drawing.end(), [](const cv::Vec4b& pixel) {
    return pixel[3] > 64 && std::min({pixel[0], pixel[1], pixel[2]}) < 200;
  });
  const int paper = has_dark_ink ? 255 : kDarkPaper;
  cv::Mat_<cv::Vec3b> flat(drawing.size());
  std::transform(drawing.begin(), drawing.end(), flat.begin(), [paper](const cv::Vec4b& pixel) {
    const auto mixed = [&](int channel) {
      return static_cast<std::uint8_t>((pixel[channel] * pixel[3] + paper * (255 - pixel[3])) /
                                       255);
    };
    return cv::Vec3b(mixed(0), mixed(1), mixed(2));
  });
  return flat;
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
  return decode_as(cv::IMREAD_COLOR, bytes, name);
}

cv::Mat decode_drawing(std::string bytes, const std::filesystem::path& name) {
  // A photograph is never clear, and is turned by its tag only when it is read as colour.
  if (bytes.starts_with(kStartOfJpeg)) return decode_as(cv::IMREAD_COLOR, bytes, name);
  cv::Mat picture = decode_as(cv::IMREAD_UNCHANGED, bytes, name);
  if (picture.channels() != 4) return decode_as(cv::IMREAD_COLOR, bytes, name);
  picture.convertTo(picture, CV_8U, picture.depth() == CV_16U ? 1.0 / 257 : 1);
  return on_paper(picture);
}

cv::Mat turned_by(int quarter_turns, const cv::Mat& picture) {
  constexpr std::array kTurns{cv::ROTATE_90_CLOCKWISE, cv::ROTATE_180,
                              cv::ROTATE_90_COUNTERCLOCKWISE};
  if (quarter_turns == 0) return picture;
  cv::Mat turned;
  cv::rotate(picture, turned, kTurns.at(quarter_turns - 1));
  return turned;
}

}  // namespace floortrace
