#pragma once

#include <filesystem>
#include <vector>

#include "core/scene/teaching.h"

// A drawn view from a ceiling, in which the stock detector finds nobody. Round figures with shadows
// cross it from top to bottom, one after the other.
namespace floortrace::testing {

constexpr PictureSize kCeilingView{224, 160};
constexpr int kCeilingWalkers = 8;

void write_ceiling_clip(const std::filesystem::path& file);

// The boxes of all who are at least half in view.
MarkedFrame ceiling_marks(int frame);

}  // namespace floortrace::testing
