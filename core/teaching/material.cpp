#include "core/teaching/material.h"

#include <map>

#include <opencv2/imgproc.hpp>

#include "core/detection/taught.h"
#include "core/video/background.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

cv::Rect pixels_of(const Box& box, const cv::Mat& picture) {
  return cv::Rect(cv::Rect2d(box.left, box.top, box.width, box.height)) &
         cv::Rect({}, picture.size());
}

void add_corrections(const Camera& camera, const std::vector<Correction>& corrections,
                     std::map<int, MarkedPicture>& by_frame) {
  for (const Correction& correction : corrections) {
    const bool is_drawn = correction.fact == Fact::box_here;
    if (!is_drawn && correction.fact != Fact::nobody) continue;
    for (const Anchor& anchor : is_drawn ? std::vector{correction.a} : correction.anchors()) {
      if (anchor.camera != camera.id || anchor.frame >= camera.clock.frame_count) continue;
      MarkedPicture& own = by_frame[anchor.frame];
      own.marks.frame = anchor.frame;
      // A frame that has been marked says better who is where.
      const bool is_marked = std::ranges::any_of(
          own.marks.people, [&](const Box& box) { return overlap(box, anchor.box) > 0.3; });
      if (!own.marks.is_complete && !is_marked)
        (is_drawn ? own.marks.people : own.nobody).push_back(anchor.box);
    }
  }
}

std::vector<MarkedPicture> evenly_thinned(const std::vector<MarkedPicture>& all, std::size_t most) {
  std::vector<MarkedPicture> kept;
  const std::size_t count = std::min(most, all.size());
  for (std::size_t i = 0; i < count; ++i) kept.push_back(all[i * all.size() / count]);
  return kept;
}

// From -1 to 1, whatever the brightness.
double likeness_at(const cv::Rect& area, const cv::Mat& a, const cv::Mat& b) {
  cv::Mat_<float> likeness;
  cv::matchTemplate(a(area), b(area), likeness, cv::TM_CCOEFF_NORMED);
  return likeness(0);
}

// As many as fit into a gigabyte.
std::size_t most_pictures_of(const Camera& camera) {
  constexpr double kMostBytes = 1e9;
  return static_cast<std::size_t>(
      std::clamp(kMostBytes / (3 * whole_of(camera.size).area()), 4.0, 200.0));
}

}  // namespace

std::vector<MarkedPicture> marked_pictures(const Camera& camera,
                                           const std::vector<Correction>& corrections,
                                           const Monitor& monitor) {
  std::map<int, MarkedPicture> by_frame;
  for (const MarkedFrame& marked : camera.marks) {
    if (marked.is_complete || !marked.people.empty()) by_frame[marked.frame].marks = marked;
  }
  add_corrections(camera, corrections, by_frame);

  std::vector<MarkedPicture> complete;
  std::vector<MarkedPicture> partial;
  for (const auto& [frame, each] : by_frame)
    (each.marks.is_complete ? complete : partial).push_back(each);
  const std::size_t most = most_pictures_of(camera);
  std::vector<MarkedPicture> pictures = evenly_thinned(complete, most);
  std::ranges::move(evenly_thinned(partial, most - pictures.size()), std::back_inserter(pictures));
  std::ranges::sort(pictures, {}, [](const MarkedPicture& each) { return each.marks.frame; });

  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  for (MarkedPicture& each : pictures) {
    monitor.throw_if_stopped();
    each.picture = reader->read(each.marks.frame);
  }
  return pictures;
}

MarkedPicture empty_view(const Camera& camera, const std::vector<MarkedPicture>& marked,
                         const Spotter& stock, const Monitor& monitor) {
  constexpr double kSameLikeness = 0.6;
  constexpr int kLongestEmptySidePx = 1920;
  const EmptyPicture median(
      camera, {0, camera.clock.frame_count}, kLongestEmptySidePx,
      [](int) { return std::vector<Box>(); }, monitor);
  MarkedPicture empty{.marks = {.frame = -1, .is_complete = true}};
  cv::resize(median.picture(), empty.picture, {camera.size.width, camera.size.height});
  for (const Detection& each : stock.find_in(empty.picture)) {
    if (each.score > kEvenScore / 2) empty.marks.unsure.push_back(each.box);
  }
  for (const MarkedPicture& each : marked) {
    for (const Box& box : each.marks.people) {
      const cv::Rect area = pixels_of(box, each.picture);
      if (!area.empty() && likeness_at(area, each.picture, empty.picture) > kSameLikeness)
        empty.marks.unsure.push_back(box);
    }
  }
  return empty;
}

}  // namespace floortrace
