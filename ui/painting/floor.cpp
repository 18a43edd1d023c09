#include "ui/painting/floor.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPainterPath>

#include "core/base/statistics.h"
#include "core/projection/diagnosis.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

QColor camera_colour(const QPalette& palette) {
  return mixed(palette.highlight().color(), palette.text().color(), 0.2);
}

// A dot with a wedge that opens the way it looks, or with a ring if it looks straight down.
void paint_pose(QPainter& painter, const QTransform& view, const CameraPose& pose,
                const QPalette& palette) {
  const QPointF at = view.map(point_of(pose.place));
  QLineF axis(
      at, view.map(point_of(pose.place) + QPointF(std::cos(pose.heading), std::sin(pose.heading))));
  axis.setLength(20);
  painter.setPen(round_pen(palette.base().color(), 1.5));
  painter.setBrush(with_alpha(camera_colour(palette), 0.6));
  if (pose.is_overhead()) {
    painter.drawEllipse(at, 11, 11);
  } else {
    const QPointF across = 0.45 * QPointF(axis.dy(), -axis.dx());
    painter.drawPolygon(QPolygonF({at, axis.p2() + across, axis.p2() - across}));
  }
  painter.setBrush(camera_colour(palette));
  painter.drawEllipse(at, 5, 5);
}

}  // namespace

bool has_floor(const Scene& scene) {
  return std::ranges::any_of(scene.cameras, &Camera::is_calibrated);
}

CameraFloor floor_of(const Camera& camera) {
  CameraFloor floor{.camera = camera.id};
  if (!camera.is_calibrated()) return floor;
  try {
    floor.footprint = footprint_of(floor.fit.emplace(camera.calibration, camera.size));
    if (const std::optional<CameraModel> model = camera_of_pairs(*floor.fit))
      floor.pose = model->pose();
  } catch (const CalibrationError& error) {
    floor.problem = text_of(error.what());
  }
  return floor;
}

std::vector<CameraFloor> floors_of(const Scene& scene) {
  std::vector<CameraFloor> floors(scene.cameras.size());
  std::ranges::transform(scene.cameras, floors.begin(), [](Camera camera) {
    camera.calibration = without_wrong_pairs(camera.calibration);
    return floor_of(camera);
  });
  return floors;
}

QRectF floor_bounds(const Scene& scene, const std::vector<CameraFloor>& floors) {
  QPolygonF points = polygon_of(scene.area);
  if (points.isEmpty()) {
    for (const CameraFloor& floor : floors) points << polygon_of(floor.footprint.on_floor);
  }
  if (points.isEmpty() && scene.plan) points = plan_outline(*scene.plan);
  return bounds_around(with_cameras_near(points, floors));
}

QPolygonF with_cameras_near(QPolygonF points, const std::vector<CameraFloor>& floors) {
  const QRectF bounds = points.boundingRect();
  const double reach_m = 0.4 * std::max(bounds.width(), bounds.height());
  const QRectF near = bounds.adjusted(-reach_m, -reach_m, reach_m, reach_m);
  for (const CameraFloor& floor : floors) {
    if (floor.pose && near.contains(point_of(floor.pose->place)))
      points << point_of(floor.pose->place);
  }
  return points;
}

QRectF walked_bounds(const Scene& scene, const std::vector<CameraFloor>& floors,
                     const Result& result) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Person& person : result.people) {
    for (const PathPoint& each : person.path) {
      xs.push_back(each.point.x);
      ys.push_back(each.point.y);
    }
  }
  if (xs.empty()) return floor_bounds(scene, floors);
  // One false box near the horizon must not shrink everything else.
  const auto corner = [&](double share) {
    return QPointF(quantile(xs, share), quantile(ys, share));
  };
  return bounds_around(QPolygonF({corner(0.002), corner(0.998)}));
}

QRectF with_gauges(QRectF bounds, const std::vector<Gauge>& gauges) {
  for (const Gauge& gauge : gauges) {
    if (!gauge.corners.empty()) bounds |= bounds_around(polygon_of(gauge.corners));
  }
  return bounds;
}

QPolygonF plan_outline(const Plan& plan) {
  return transform_of(plan.floor_from_plan).map(QPolygonF(rect_of(plan.size)));
}

QRectF bounds_around(const QPolygonF& points) {
  constexpr double kLeastSideM = 4;
  if (points.isEmpty()) return {-1, -1, 22, 22};
  QRectF bounds = points.boundingRect();
  const QPointF centre = bounds.center();
  bounds.setSize(bounds.size().expandedTo({kLeastSideM, kLeastSideM}));
  bounds.moveCenter(centre);
  const double margin = 0.05 * std::max(bounds.width(), bounds.height());
  return bounds.adjusted(-margin, -margin, margin, margin);
}

double round_step(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

void paint_metre_grid(QPainter& painter, const QTransform& view, const QRectF& frame,
                      const QPalette& palette) {
  const QRectF world = view.inverted().mapRect(frame);
  const auto label = [](double metres) {
    return QCoreApplication::translate("Floor", "%1 m")
        .arg(QLocale().toString(metres + 0.0, 'g', 10));
  };
  const QFontMetrics metrics = painter.fontMetrics();
  // A finer step has more decimals, and so wider numbers.
  const double furthest = -std::ceil(std::max(std::abs(world.left()), std::abs(world.right())));
  double step = round_step(48 / std::abs(view.m11()));
  const auto widest_px = [&] {
    return metrics.horizontalAdvance(label(furthest - (step < 1 ? step : 0)));
  };
  while (step * std::abs(view.m11()) < widest_px() + 14) step = round_step(1.5 * step);
  const double widest = widest_px();
  // On a patch, since a plan or a picture may lie beneath.
  const auto write = [&](QPointF baseline, const QString& text) {
    painter.fillRect(QRectF(metrics.boundingRect(text)).translated(baseline).adjusted(-1, 1, 2, -1),
                     with_alpha(palette.base().color(), 0.75));
    painter.setPen(quiet_ink(palette));
    painter.drawText(baseline, text);
  };
  // Lines are filled rectangles, which cost a fraction of smooth strokes.
  const QColor line = with_alpha(palette.text().color(), 0.12);
  const QRect whole = frame.toAlignedRect();
  for (double i = std::ceil(world.left() / step); i * step < world.right(); ++i) {
    const int x = qRound(view.map(QPointF(i * step, 0)).x());
    painter.fillRect(x, whole.top(), 1, whole.height(), line);
    if (x + widest < frame.right()) write(QPointF(x + 3, frame.bottom() - 4), label(i * step));
  }
  for (double i = std::ceil(world.top() / step); i * step < world.bottom(); ++i) {
    const int y = qRound(view.map(QPointF(0, i * step)).y());
    painter.fillRect(whole.left(), y, whole.width(), 1, line);
    // Clear of the numbers along the bottom.
    if (y < frame.bottom() - metrics.height() - 6 && y > frame.top() + metrics.height())
      write(QPointF(frame.left() + 3, y - 3), label(i * step));
  }
}

void paint_fields_of_view(QPainter& painter, const QTransform& view,
                          const std::vector<CameraFloor>& floors, const QPalette& palette) {
  const QColor colour = camera_colour(palette);
  for (const CameraFloor& floor : floors) {
    painter.setPen(QPen(with_alpha(colour, 0.7), 1));
    painter.setBrush(with_alpha(colour, 0.08));
    painter.drawPolygon(view.map(polygon_of(floor.footprint.on_floor)));
  }
}

void paint_cameras(QPainter& painter, const QTransform& view, const Scene& scene,
                   const std::vector<CameraFloor>& floors, const QPalette& palette) {
  const QColor pale = mixed(camera_colour(palette), palette.base().color(), 0.75);
  const QRectF frame = painter.hasClipping() ? painter.clipBoundingRect() : painter.window();
  const auto place_of = [&](const CameraFloor& floor) -> std::optional<QPointF> {
    if (!floor.pose) return std::nullopt;
    const QPointF at = view.map(point_of(floor.pose->place));
    return frame.contains(at) ? std::optional(at) : std::nullopt;
  };
  for (const CameraFloor& floor : floors) {
    if (place_of(floor)) paint_pose(painter, view, floor.pose.value(), palette);
  }

  // Names stay in the view, above the numbers along its bottom, and clear of each other.
  const QRectF room = frame.adjusted(2, 2, -2, -painter.fontMetrics().height() - 6);
  std::vector<QRectF> taken;
  const auto paint_name = [&](QPointF anchor, const QString& name, Qt::Alignment alignment) {
    QRectF patch = tag_patch(painter.font(), anchor, name, alignment);
    if (!frame.intersects(patch)) return;
    patch.moveLeft(std::max(room.left(), std::min(patch.left(), room.right() - patch.width())));
    patch.moveTop(std::max(room.top(), std::min(patch.top(), room.bottom() - patch.height())));
    const double step = patch.center().y() > room.center().y() ? -2 : 2;
    while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(patch); }))
      patch.translate(0, step);
    taken.push_back(paint_tag(painter, patch.center(), name, pale, Qt::AlignCenter));
  };
  for (const CameraFloor& floor : floors) {
    if (!floor.fit) continue;
    const Camera& camera = scene.camera(floor.camera);
    if (const std::optional<QPointF> at = place_of(floor)) {
      // Beside it, on the side that has more room, and clear of the wedge.
      const bool to_the_left = at->x() > frame.center().x();
      const bool below = std::sin(floor.pose.value().heading) > 0;
      paint_name(*at + QPointF(to_the_left ? -7 : 7, below ? 3 : -3), text_of(camera.name),
                 (to_the_left ? Qt::AlignRight : Qt::AlignLeft) |
                     (below ? Qt::AlignTop : Qt::AlignBottom));
    } else if (const auto near = floor.fit->floor_from_image(
                   {camera.size.width / 2.0, camera.size.height * 1.0})) {
      // The bottom of its picture is the nearest to it that is in sight.
      paint_name(view.map(point_of(*near)), text_of(camera.name), Qt::AlignCenter);
    }
  }
  painter.setBrush(Qt::NoBrush);
}

void paint_paper_floor(QPainter& painter, const QTransform& view, const QRectF& frame,
                       const Scene& scene, const Ground& ground) {
  const QPalette palette = paper_palette();
  painter.fillRect(frame, palette.base());
  ground(painter, view);
  painter.fillRect(frame, with_alpha(palette.base().color(), 0.45));
  paint_area(painter, view, frame, scene, palette);
  paint_metre_grid(painter, view, frame, palette);
}

void paint_area(QPainter& painter, const QTransform& view, const QRectF& frame, const Scene& scene,
                const QPalette& palette) {
  if (scene.area.empty()) return;
  const QPolygonF outline = view.map(polygon_of(scene.area));
  QPainterPath outside;
  outside.addRect(frame.united(outline.boundingRect()));
  outside.addPolygon(outline);
  painter.fillPath(outside, with_alpha(palette.base().color(), 0.5));
  painter.setPen(round_pen(quiet_ink(palette), 1.5, Qt::DashLine));
  painter.drawPolygon(outline);
}

}  // namespace floortrace::ui
