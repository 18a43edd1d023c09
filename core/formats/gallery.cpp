#include "core/formats/gallery.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/formats/table.h"
#include "core/video/frame_reader.h"
#include "core/video/image_codecs.h"

namespace floortrace {
namespace {

constexpr const char* kTraining = "bounding_box_train";
constexpr const char* kTest = "bounding_box_test";
constexpr const char* kQuery = "query";

struct Crop {
  int frame = 0;
  PersonId person{};
  Box box;
  const char* folder = kTraining;
};

// By frame. People go to training and to test in turn, and a test person's middle crop in each
// camera is a query.
std::vector<Crop> crops_in(const Camera& camera, const Excerpt& excerpt) {
  // Less of a box than this inside the picture shows too little of who it is.
  constexpr double kLeastShareInside = 0.6;
  std::vector<Crop> crops;
  for (std::size_t i = 0; i < excerpt.people.size(); ++i) {
    const CameraTrack* track = excerpt.people[i].track_in(camera.id);
    if (track == nullptr) continue;
    const std::size_t first = crops.size();
    for (const TrackBox& each : track->boxes) {
      const Box inside = clipped(each.box, camera.size);
      if (each.source != Source::filled && std::min(inside.width, inside.height) >= 2 &&
          inside.area() >= kLeastShareInside * each.box.area())
        crops.push_back({each.frame, excerpt.people[i].id, inside, i % 2 == 0 ? kTraining : kTest});
    }
    if (i % 2 == 1 && crops.size() > first + 1) crops[(first + crops.size()) / 2].folder = kQuery;
  }
  std::ranges::stable_sort(crops, {}, &Crop::frame);
  return crops;
}

std::string jpeg_of(const cv::Mat& picture, const Box& box) {
  const cv::Size size(64, 128);
  const cv::Rect part =
      cv::Rect(cv::Rect2d(box.left, box.top, box.width, box.height)) & cv::Rect({}, picture.size());
  cv::Mat scaled;
  cv::resize(picture(part), scaled, size, 0, 0,
             part.height > size.height ? cv::INTER_AREA : cv::INTER_LINEAR);
  const std::vector<std::uint8_t> bytes = image_codecs().encode(".jpg", scaled);
  return {bytes.begin(), bytes.end()};
}

}  // namespace

void write_gallery(const Excerpt& excerpt, const std::filesystem::path& folder,
                   const FileSink& sink, const Monitor& monitor) {
  for (const char* name : {kTraining, kTest, kQuery}) {
    // An earlier gallery's crops would stay, under numbers that may since have gone to other
    // people.
    if (std::filesystem::is_directory(folder / name) && !list_folder(folder / name).empty())
      throw FileError(folder,
                      worded("holds a gallery already; choose another folder, or remove it first"));
  }
  const std::vector<Camera>& cameras = excerpt.scene->cameras;
  std::string numbers = "number,camera\n";
  for (std::size_t place = 0; place < cameras.size(); ++place) {
    const Camera& camera = cameras[place];
    numbers += fmt::format("{},{}\n", place + 1, csv_cell(camera.name));
    if (!camera.footage) continue;
    const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
    cv::Mat picture;
    int frame = -1;
    for (const Crop& crop : crops_in(camera, excerpt)) {
      monitor.report({Stage::crop, camera.name,
                      (static_cast<double>(place) +
                       static_cast<double>(crop.frame) / camera.clock.frame_count) /
                          static_cast<double>(cameras.size())});
      if (std::exchange(frame, crop.frame) != crop.frame) picture = reader->read(frame);
      sink(
          folder / crop.folder /
              fmt::format("{:04}_c{}s1_{:06}_00.jpg", number_of(crop.person), place + 1, frame + 1),
          jpeg_of(picture, crop.box));
    }
  }
  sink(folder / "cameras.csv", numbers);
}

}  // namespace floortrace
