#pragma once

#include <filesystem>
#include <string>

#include "core/base/monitor.h"

namespace floortrace {

// How many pixels the longer side of a PDF or an SVG is drawn with.
constexpr int kDrawnSidePx = 6000;

// Its first page, as the bytes of a PNG file. Throws FileError.
std::string png_of_pdf(const std::filesystem::path& file, const Monitor& monitor = {});

}  // namespace floortrace
