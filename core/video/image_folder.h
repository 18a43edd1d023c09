#pragma once

#include <filesystem>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/scene/geometry.h"

namespace floortrace {

// Throws FileError for footage beyond kLongestSidePx.
void require_fit_size(const std::filesystem::path& file, PictureSize size);

bool has_image_extension(const std::filesystem::path& file);

// The pictures directly in a folder, in natural order of their names.
std::vector<std::filesystem::path> list_images(const std::filesystem::path& folder);

// BGR, turned upright as its EXIF tag says. Throws FileError.
cv::Mat read_image(const std::filesystem::path& file);

// The same from a file's bytes; `name` is for messages.
cv::Mat decode_image(std::string bytes, const std::filesystem::path& name);

// The same for a drawing: whatever is clear in it shows paper that its lines stand out from.
cv::Mat decode_drawing(std::string bytes, const std::filesystem::path& name);

// By 0 to 3 quarter turns clockwise.
cv::Mat turned_by(int quarter_turns, const cv::Mat& picture);

}  // namespace floortrace
