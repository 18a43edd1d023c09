#include "ui/painting/people.h"

#include <algorithm>
#include <span>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

struct TrailPoint {
  int step = 0;  // A frame or a tick.
  QPointF point;
  Source source = Source::seen;
};

QColor colour_in(const PeopleStyle& style, PersonId person) {
  return with_alpha(colour_of(person), style.selected && style.selected != person ? 0.6 : 1);
}

double width_in(const PeopleStyle& style, PersonId person) {
  return style.selected == person ? 3.5 : 2;
}

Qt::PenStyle line_for(Source source) {
  return source == Source::filled ? Qt::DotLine : Qt::SolidLine;
}

void paint_trail(QPainter& painter, const std::vector<TrailPoint>& trail, const QColor& colour,
                 double width) {
  const auto is_guessed = [&trail](std::size_t end) {
    return trail[end].source == Source::filled || trail[end - 1].source == Source::filled;
  };
  const auto is_step = [&trail](std::size_t end) {
    return trail[end].step == trail[end - 1].step + 1;
  };
  for (std::size_t end = 1; end < trail.size();) {
    if (!is_step(end)) {
      ++end;
      continue;
    }
    const bool guessed = is_guessed(end);
    QPolygonF run({trail[end - 1].point});
    // Bends finer than the line is wide cannot be seen, and are most of the cost of stroking it.
    for (; end < trail.size() && is_step(end) && is_guessed(end) == guessed; ++end) {
      if (QLineF(run.back(), trail[end].point).length() > 2 * width) run << trail[end].point;
    }
    run << trail[end - 1].point;
    painter.setPen(
        round_pen(colour, width, line_for(guessed ? Source::filled : Source::seen), Qt::BevelJoin));
    painter.drawPolyline(run);
  }
}

std::vector<TrailPoint> trail_of(std::span<const PathPoint> path, const QTransform& view) {
  std::vector<TrailPoint> trail;
  for (const PathPoint& each : path)
    trail.push_back({each.tick, view.map(point_of(each.point)), each.source});
  return trail;
}

}  // namespace

void paint_people_in_camera(QPainter& painter, const QTransform& view,
                            std::span<const Person* const> people, const Camera& camera, int frame,
                            const PeopleStyle& style) {
  // Where somebody was in a moving camera's picture says nothing now.
  const int trail_frames =
      camera.moving ? 0 : static_cast<int>(style.trail_s * camera.clock.rate_hz);
  const QRectF picture = view.mapRect(rect_of(camera.size));
  for (const Person* person : people) {
    const CameraTrack* track = person->track_in(camera.id);
    const TrackBox* now = track == nullptr ? nullptr : track->box_at(frame);
    if (now == nullptr) continue;
    const QColor colour = colour_in(style, person->id);
    const TrackBox* first = std::ranges::lower_bound(track->boxes.data(), now, frame - trail_frames,
                                                     {}, &TrackBox::frame);
    std::vector<TrailPoint> trail;
    for (const TrackBox& each : std::span(first, now + 1))
      trail.push_back({each.frame, view.map(point_of(each.box.foot())), each.source});
    paint_trail(painter, trail, colour, width_in(style, person->id));
    if (!style.has_boxes) continue;

    const QRectF box = view.mapRect(rect_of(now->box));
    painter.setPen(
        round_pen(colour, width_in(style, person->id), line_for(now->source), Qt::MiterJoin));
    painter.drawRect(box);
    // Another kind of line for the frames between would flicker while the video plays.
    if (now->source == Source::seen) {
      painter.setPen(round_pen(colour, 3 * width_in(style, person->id)));
      painter.drawPoint(QPointF(box.center().x(), box.bottom()));
    }
    // With no room above the box, where the camera's name may be too, the number goes below it.
    const double line = painter.fontMetrics().height();
    const QPointF corner(std::max(box.left() - 1, picture.left()),
                         box.top() < picture.top() + 2 * line ? box.bottom() + line : box.top());
    const QString name =
        painter.fontMetrics().elidedText(text_of(person->name), Qt::ElideRight, 90);
    paint_tag(painter, corner, (QString::number(number_of(person->id)) + ' ' + name).trimmed(),
              colour_of(person->id));
  }
}

void paint_whole_path(QPainter& painter, const QTransform& view, const Person& person) {
  paint_trail(painter, trail_of(person.path, view), with_alpha(colour_of(person.id), 0.7), 1.5);
}

void paint_people_on_floor(QPainter& painter, const QTransform& view,
                           std::span<const Person* const> people, const SceneClock& clock,
                           double time_s, const PeopleStyle& style) {
  const int tick = clock.tick_at(time_s);
  const int trail_ticks = static_cast<int>(style.trail_s * clock.rate_hz);
  std::vector<std::pair<PersonId, QPointF>> standing;
  for (const Person* person : people) {
    const PathPoint* now = person->point_at(tick);
    if (now == nullptr) continue;
    const PathPoint* first = std::ranges::lower_bound(person->path.data(), now, tick - trail_ticks,
                                                      {}, &PathPoint::tick);
    paint_trail(painter, trail_of({first, now + 1}, view), colour_in(style, person->id),
                width_in(style, person->id) + 0.5);
    standing.emplace_back(person->id, view.map(point_of(now->point)));
  }
  for (const auto& [id, point] : standing) {
    const QString number = QString::number(number_of(id));
    const double radius =
        std::max(painter.fontMetrics().height(), painter.fontMetrics().horizontalAdvance(number)) /
            2.0 +
        1.5;
    painter.setPen(QPen(style.selected == id ? Qt::black : Qt::white, 1.5));
    painter.setBrush(colour_of(id));
    painter.drawEllipse(point, radius, radius);
    painter.setPen(ink_on(colour_of(id)));
    painter.drawText(QRectF(point - QPointF(radius, radius), point + QPointF(radius, radius)),
                     Qt::AlignCenter, number);
  }
  painter.setBrush(Qt::NoBrush);
}

}  // namespace floortrace::ui
