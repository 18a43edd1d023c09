#include "tests/support/clips.h"

#include <map>

#include <opencv2/core.hpp>

#include "core/base/files.h"
#include "core/detection/environment.h"
#include "core/formats/points.h"
#include "core/video/index.h"
#include "core/video/video_writer.h"
#include "tests/support/scratch.h"

namespace floortrace::testing {
namespace {

constexpr int kBits = 10;
constexpr int kBarPx = 16;

}  // namespace

cv::Mat numbered_picture(int number) {
  cv::Mat picture(96, kBits * kBarPx, CV_8UC3, cv::Scalar::all(128));
  for (int bit = 0; bit < kBits; ++bit)
    picture(cv::Rect(bit * kBarPx, 32, kBarPx, 64)) =
        cv::Scalar::all((number >> bit) % 2 == 1 ? 235 : 20);
  picture(cv::Rect(0, 0, 32, 32)) = cv::Scalar(0, 0, 255);
  return picture;
}

int number_in(const cv::Mat& picture) {
  int number = 0;
  for (int bit = 0; bit < kBits; ++bit) {
    if (picture.at<cv::Vec3b>(2 * picture.rows / 3, (2 * bit + 1) * picture.cols / (2 * kBits))[1] >
        128)
      number += 1 << bit;
  }
  return number;
}

void write_numbered_clip(const std::filesystem::path& file, int count, double rate_hz) {
  make_folder(file.parent_path());
  VideoWriter writer(file, {kBits * kBarPx, 96}, rate_hz);
  for (int number = 0; number < count; ++number) writer.write(numbered_picture(number));
  writer.finish();
}

std::shared_ptr<const Footage> footage_of(const std::filesystem::path& file) {
  return std::make_shared<const Footage>(std::vector{index_part(file)});
}

Calibration write_demo_clip(const std::filesystem::path& file, const std::string& camera,
                            int count) {
  const cv::Rect window = std::map<std::string, cv::Rect>{
      {"west", {0, 40, 392, 536}},
      {"north", {480, 40, 288, 260}},
      {"south",
       {480, 180, 288, 396}}}.at(camera);
  const std::string crop =
      cv::format("crop=%d:%d:%d:%d", window.width, window.height, window.x, window.y);
  make_folder(file.parent_path());
  ffmpeg({"-r", "7", "-i", share_folder() / "demo" / "vtest.avi", "-vf", crop, "-frames:v",
          std::to_string(count), "-crf", "18", "-preset", "veryfast", file});
  MapGrid grid;
  return read_pairs(share_folder() / "demo-pairs" / (camera + ".csv"),
                    {.size = {window.width, window.height}}, grid);
}

void write_split_screen(const std::filesystem::path& file, const std::string& stack) {
  make_folder(file.parent_path());
  ffmpeg({"-r", "7", "-i", share_folder() / "demo" / "vtest.avi", "-filter_complex",
          "split[a][b];[a]crop=384:288:384:288[c];[b]crop=384:288:0:0[d];[c][d]" + stack,
          "-frames:v", "8", "-crf", "23", "-preset", "veryfast", file});
}

}  // namespace floortrace::testing
