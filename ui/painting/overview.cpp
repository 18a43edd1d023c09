#include "ui/painting/overview.h"

#include <QCoreApplication>
#include <algorithm>
#include <map>

#include "core/video/frame_reader.h"
#include "ui/convert.h"
#include "ui/document/frame_source.h"
#include "ui/document/playback.h"
#include "ui/painting/colours.h"
#include "ui/painting/floor.h"
#include "ui/painting/people.h"
#include "ui/painting/shapes.h"
#include "ui/painting/tiling.h"

namespace floortrace::ui {
namespace {

constexpr QSize kSize(1600, 760);
constexpr int kFloorWidth = 700;
constexpr PeopleStyle kStyle{.trail_s = 8};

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

void paint_camera(QPainter& painter, const QRectF& tile, const Camera& camera, const Result& result,
                  double time_s) {
  const QTransform view = view_fitting(rect_of(camera.size), tile, false);
  const QRectF picture = view.mapRect(rect_of(camera.size));
  painter.setClipRect(picture);
  painter.fillRect(picture, Qt::darkGray);
  if (const std::optional<int> frame = camera.clock.frame_at(time_s)) {
    if (camera.footage)
      painter.drawImage(picture,
                        image_of(FrameReader::open(camera.footage, camera.size)->read(*frame)));
    paint_people_in_camera(painter, view, result, camera, *frame, kStyle);
  }
  paint_caption(painter, picture.topLeft(), text_of(camera.name));
}

void paint_floor(QPainter& painter, const QRectF& frame, const Scene& scene, const Result& result,
                 double time_s) {
  std::vector<CameraFloor> floors;
  floors.reserve(scene.cameras.size());
  for (const Camera& camera : scene.cameras) floors.push_back(floor_of(camera));
  QPalette palette(Qt::lightGray, Qt::white);
  palette.setColor(QPalette::Highlight, kAccent);
  const QTransform view = view_fitting(walked_bounds(scene, floors, result), frame, true);
  painter.setClipRect(frame);
  painter.fillRect(frame, palette.base());
  paint_metre_grid(painter, view, frame, palette);
  paint_fields_of_view(painter, view, scene, floors, palette);
  paint_area(painter, view, frame, scene, palette);
  paint_people_on_floor(painter, view, result, time_s, kStyle);
  paint_caption(painter, frame.topLeft() + QPointF(50, 0),
                QCoreApplication::translate("Overview", "Floor at %1").arg(clock_text(time_s)));
}

}  // namespace

QImage render_overview(const Scene& scene, const Result& result) {
  QImage image(kSize, QImage::Format_RGB32);
  image.fill(QColor(0x1B1D21));
  QPainter painter(&image);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  const double time_s = busiest_time_s(scene, result);
  std::vector<QSizeF> sizes;
  sizes.reserve(scene.cameras.size());
  for (const Camera& camera : scene.cameras) sizes.push_back(rect_of(camera.size).size());
  const std::vector<QRect> tiles =
      tile(sizes, QRect(8, 8, kSize.width() - kFloorWidth - 16, kSize.height() - 16));
  for (std::size_t i = 0; i < tiles.size(); ++i)
    paint_camera(painter, tiles[i], scene.cameras[i], result, time_s);
  paint_floor(painter, QRect(kSize.width() - kFloorWidth, 0, kFloorWidth, kSize.height()), scene,
              result, time_s);
  return image;
}

}  // namespace floortrace::ui
