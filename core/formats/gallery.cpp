#include "core/formats/gallery.h"

#include <algorithm>
#include <map>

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
constexpr const char* kMsmt = "MSMT17_V1";

struct Crop {
  int frame = 0;
  PersonId person{};
  Box box;
  std::string_view folder = kTraining;  // In Market-1501's layout.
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

// torchreid's reader of that layout stops at the numbers that Market-1501 itself has.
bool fits_market(const Excerpt& excerpt) {
  constexpr std::size_t kMostCameras = 6;
  constexpr int kHighestPerson = 1501;
  const std::vector<Camera>& cameras = excerpt.scene->cameras;
  for (std::size_t place = 0; place < cameras.size(); ++place) {
    if (!cameras[place].footage) continue;
    for (const Crop& crop : crops_in(cameras[place], excerpt)) {
      if (place >= kMostCameras || number_of(crop.person) > kHighestPerson) return false;
    }
  }
  return true;
}

std::filesystem::path market_file_of(const Crop& crop, std::size_t camera_number) {
  return fmt::format("{}/{:04}_c{}s1_{:06}_00.jpg", crop.folder, number_of(crop.person),
                     camera_number, crop.frame + 1);
}

// MSMT17's layout, in which lists tell who is in each crop, and numbers have no limit.
class MsmtLists {
 public:
  // Returns the crop's file.
  std::filesystem::path add(const Crop& crop, std::size_t camera_number) {
    const std::string name = fmt::format("{0:04}/{0:04}_{1:06}_{2:02}_00.jpg",
                                         number_of(crop.person), crop.frame + 1, camera_number);
    const bool is_training = crop.folder == kTraining;
    // Training takes its labels as classes, which count from 0 without gaps.
    const int label =
        is_training
            ? classes_.try_emplace(crop.person, static_cast<int>(classes_.size())).first->second
            : number_of(crop.person);
    lists_[crop.folder] += fmt::format("{} {}\n", name, label);
    return std::filesystem::path(kMsmt) / (is_training ? "train" : "test") / name;
  }

  void write(const std::filesystem::path& folder, const FileSink& sink) {
    sink(folder / kMsmt / "list_train.txt", lists_[kTraining]);
    sink(folder / kMsmt / "list_val.txt", "");
    sink(folder / kMsmt / "list_query.txt", lists_[kQuery]);
    sink(folder / kMsmt / "list_gallery.txt", lists_[kTest]);
  }

 private:
  std::map<PersonId, int> classes_;
  std::map<std::string_view, std::string> lists_;
};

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
  for (const char* name : {kTraining, kTest, kQuery, kMsmt}) {
    // An earlier gallery's crops would stay, under numbers that may since have gone to other
    // people.
    if (std::filesystem::is_directory(folder / name) && !list_folder(folder / name).empty())
      throw FileError(folder,
                      worded("holds a gallery already; choose another folder, or remove it first"));
  }
  const std::vector<Camera>& cameras = excerpt.scene->cameras;
  const bool is_market = fits_market(excerpt);
  MsmtLists lists;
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
      sink(folder / (is_market ? market_file_of(crop, place + 1) : lists.add(crop, place + 1)),
           jpeg_of(picture, crop.box));
    }
  }
  if (!is_market) lists.write(folder, sink);
  sink(folder / "cameras.csv", numbers);
}

}  // namespace floortrace
