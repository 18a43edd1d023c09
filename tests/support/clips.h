#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include <opencv2/core/mat.hpp>

#include "core/scene/calibration.h"
#include "core/scene/footage.h"

namespace floortrace::testing {

// 160 x 96, with `number` in bars that survive any codec, and a red patch at the top left.
cv::Mat numbered_picture(int number);
int number_in(const cv::Mat& picture);
void write_numbered_clip(const std::filesystem::path& file, int count, double rate_hz = 25);

std::shared_ptr<const Footage> footage_of(const std::filesystem::path& file);

// Real people for the real models: the first frames of one of the demo's cameras, "west", "north"
// or "south". Returns its pairs.
Calibration write_demo_clip(const std::filesystem::path& file, const std::string& camera,
                            int count);

// Two views of 384 x 288 in one picture, put together by that filter of FFmpeg: the demo's bottom
// right quarter, and then its top left one.
void write_split_screen(const std::filesystem::path& file, const std::string& stack);

}  // namespace floortrace::testing
