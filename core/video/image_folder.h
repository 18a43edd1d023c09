#pragma once

#include <filesystem>
#include <vector>

#include <opencv2/core/mat.hpp>

namespace floortrace {

bool has_image_extension(const std::filesystem::path& file);

// The pictures directly in a folder, in natural order of their names.
std::vector<std::filesystem::path> list_images(const std::filesystem::path& folder);

// BGR, turned upright as its EXIF tag says. Throws FileError.
cv::Mat read_image(const std::filesystem::path& file);

}  // namespace floortrace
