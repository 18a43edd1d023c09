#pragma once

#include <filesystem>
#include <functional>
#include <string_view>

#include "core/analysis/excerpt.h"
#include "core/base/monitor.h"

namespace floortrace {

using FileSink = std::function<void(const std::filesystem::path& file, std::string_view content)>;

// A crop of each of the excerpt's boxes that a camera with footage has seen, in Market-1501's
// layout, or in MSMT17's if the numbers are too high for that; docs/exchange.md has both. Throws
// FileError, also if `folder` holds an earlier gallery.
void write_gallery(const Excerpt& excerpt, const std::filesystem::path& folder,
                   const FileSink& sink, const Monitor& monitor);

}  // namespace floortrace
