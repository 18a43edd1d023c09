#include "ui/export/film.h"

#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/base/worker_pool.h"
#include "core/video/frame_reader.h"
#include "core/video/video_writer.h"
#include "ui/export/ground.h"
#include "ui/painting/image.h"
#include "ui/painting/tableau.h"

namespace floortrace::ui {
namespace {

constexpr QSize kFilmSize(1600, 900);

// Everybody's, chosen or not, and those of tracklets that were judged to be nobody: that judgement
// may be wrong. A tracklet's box lingers, since people are half in view before they are detected.
std::vector<Box> boxes_to_hide(const Result& result, const Camera& camera, int frame) {
  constexpr double kLingerS = 0.5;
  const int linger = static_cast<int>(std::ceil(kLingerS * camera.clock.rate_hz));
  std::vector<Box> boxes;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera == camera.id && frame >= tracklet.first_frame() - linger &&
        frame <= tracklet.last_frame() + linger)
      boxes.push_back(box_between(tracklet.detections, frame));
  }
  for (const Person& person : result.people) {
    const CameraTrack* track = person.track_in(camera.id);
    if (const TrackBox* now = track == nullptr ? nullptr : track->box_at(frame))
      boxes.push_back(now->box);
  }
  return boxes;
}

// All that is left of a box is a few mean colours, so nothing can be sharpened back.
void blur(cv::Mat& picture, const Box& box) {
  const Box wide = clipped(Box::around(box.centre(), 1.5 * box.width, 1.25 * box.height),
                           {picture.cols, picture.rows});
  if (wide.width < 1 || wide.height < 1) return;
  const cv::Mat part = picture(cv::Rect(cv::Rect2d(wide.left, wide.top, wide.width, wide.height)) &
                               cv::Rect({}, picture.size()));
  cv::Mat colours;
  cv::resize(part, colours, {3, 5}, 0, 0, cv::INTER_AREA);
  cv::resize(colours, part, part.size(), 0, 0, cv::INTER_LINEAR);
}

// Reads the cameras' frames at the size that they are shown at.
class Projector {
 public:
  // `hidden` is null, or holds the people to blur.
  Projector(const Scene& scene, const Tableau& tableau, const Result* hidden)
      : scene_(scene), tableau_(tableau), hidden_(hidden) {
    for (const auto& entry : tableau.tiles()) {
      const Camera& camera = scene.camera(entry.first);
      if (camera.footage) readers_[camera.id] = FrameReader::open(camera.footage, camera.size);
    }
  }

  QImage render(double time_s, std::optional<PersonId> followed) {
    for (const auto& [id, place] : tableau_.tiles()) {
      const Camera& camera = scene_.camera(id);
      const std::optional<int> frame = camera.clock.frame_at(time_s);
      if (!frame) {
        shots_.erase(id);
      } else if (!shots_.contains(id) || shots_.at(id).frame != *frame) {
        shots_[id] = {*frame, camera.footage ? read(camera, *frame, place.size()) : QImage()};
      }
    }
    QImage image(kFilmSize, QImage::Format_RGB32);
    QPainter painter(&image);
    tableau_.paint(painter, time_s, shots_, followed);
    return image;
  }

 private:
  QImage read(const Camera& camera, int frame, QSize size) {
    cv::Mat picture = readers_.at(camera.id)->read(frame);
    for (const Box& box :
         hidden_ == nullptr ? std::vector<Box>() : boxes_to_hide(*hidden_, camera, frame))
      blur(picture, box);
    if (size.width() < picture.cols && !size.isEmpty())
      cv::resize(picture, picture, {size.width(), size.height()}, 0, 0, cv::INTER_AREA);
    return image_of(picture);
  }

  const Scene& scene_;
  const Tableau& tableau_;
  const Result* hidden_;
  std::map<CameraId, std::unique_ptr<FrameReader>> readers_;
  Tableau::Shots shots_;
};

// Where no time is given, the film lasts as long as whoever is followed, and a second more each
// way.
Choice span_for(const ExportRequest& request, const Scene& scene, const Result& result) {
  Choice choice = request.choice;
  if (!request.follow) return choice;
  const Person* person = result.find(*request.follow);
  if (person == nullptr)
    throw Error("there is no person " + std::to_string(number_of(*request.follow)) + " to follow");
  std::vector<double> times_s;
  for (const TrackletId id : person->tracklets) {
    const auto [start_s, end_s] = scene.span_of(result.tracklet(id));
    times_s.insert(times_s.end(), {start_s - 1, end_s + 1});
  }
  choice.from_s = choice.from_s.value_or(std::ranges::min(times_s));
  choice.to_s = choice.to_s.value_or(std::ranges::max(times_s));
  if (!choice.people.empty()) choice.people.insert(*request.follow);
  return choice;
}

double busiest_time_s(const Scene& scene, const Result& result) {
  std::map<int, int> boxes_by_tick;
  for (const Person& person : result.people) {
    for (const CameraTrack& track : person.tracks) {
      const FrameClock& clock = scene.camera(track.camera).clock;
      for (const TrackBox& box : track.boxes)
        ++boxes_by_tick[result.clock.tick_at(clock.time_of(box.frame))];
    }
  }
  const auto busiest = std::ranges::max_element(
      boxes_by_tick, {}, [](const auto& entry) { return std::pair(entry.second, entry.first); });
  return busiest == boxes_by_tick.end() ? scene.start_s() : result.clock.time_of(busiest->first);
}

}  // namespace

void export_film(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor) {
  require_unused(request.output, scene, request.project);
  const Choice choice = span_for(request, scene, result);
  const Excerpt excerpt = excerpt_of(result, scene, choice);
  Result chosen = result;
  std::erase_if(chosen.people, [&](const Person& person) {
    return !choice.people.empty() && !choice.people.contains(person.id);
  });
  VideoWriter writer(request.output, {kFilmSize.width(), kFilmSize.height()},
                     excerpt.clock.rate_hz);
  // Somebody who stands still is part of a camera's empty view.
  const Tableau tableau(scene, chosen, kFilmSize, ground_of(scene, !request.blurs, monitor),
                        request.camera);
  Projector projector(scene, tableau, request.blurs ? &result : nullptr);
  // One picture is encoded while the next is painted.
  WorkerPool encoder(1);
  std::future<void> encoded;
  for (int tick = excerpt.first_tick; tick <= excerpt.last_tick; ++tick) {
    monitor.report(
        {Stage::film, "", excerpt.clock.time_of(tick - excerpt.first_tick) / excerpt.duration_s()});
    QImage image = projector.render(excerpt.clock.time_of(tick), request.follow);
    if (encoded.valid()) encoded.get();
    encoded = encoder.submit([&writer, image = std::move(image)]() mutable {
      cv::Mat picture;
      cv::cvtColor(cv::Mat(image.height(), image.width(), CV_8UC4, image.bits()), picture,
                   cv::COLOR_BGRA2BGR);
      writer.write(picture);
    });
  }
  encoded.get();
  writer.finish();
}

QImage render_overview(const Scene& scene, const Result& result) {
  const Tableau tableau(scene, result, kFilmSize, ground_of(scene, true));
  return Projector(scene, tableau, nullptr).render(busiest_time_s(scene, result), {});
}

}  // namespace floortrace::ui
