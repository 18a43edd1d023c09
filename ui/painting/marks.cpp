#include "ui/painting/marks.h"

#include <QLocale>
#include <QPainterPath>
#include <algorithm>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

Mark::Kind kind_of(LinkKind kind) {
  if (kind == LinkKind::reconnection) return Mark::Kind::reconnection;
  return kind == LinkKind::overlap ? Mark::Kind::overlap : Mark::Kind::handover;
}

// Both moments are as near as they can be to the start of the second tracklet.
Mark mark_between(const Tracklet& first, const Tracklet& second, const Scene& scene) {
  const double time_s = scene.camera(second.camera).clock.time_of(second.first_frame());
  return {.a = moment_of(first, time_s, scene), .b = moment_of(second, time_s, scene)};
}

// Even a link between two boxes in one place stands out as an arc.
QPointF bulge_of(const QLineF& span) {
  constexpr double kLeastBulgePx = 16;
  if (span.length() < 1) return {0, -kLeastBulgePx};
  const QPointF aside = QPointF(span.dy(), -span.dx()) / span.length();
  return (aside.y() > 0 ? -1 : 1) * std::max(kLeastBulgePx, span.length() / 8) * aside;
}

// White in a black casing, which reads over any picture.
void stroke_link(QPainter& painter, const QPainterPath& path, bool is_bold) {
  painter.strokePath(path, round_pen(QColor(0, 0, 0, 210), is_bold ? 7 : 5));
  painter.strokePath(path, round_pen(is_bold ? kAsked : Qt::white, is_bold ? 3.5 : 2.2));
}

// Where a line from the box's middle towards a point leaves the box.
QPointF edge_towards(const QRectF& box, QPointF point) {
  const QPointF way = point - box.center();
  const double reach =
      std::max({1.0, 2 * std::abs(way.x()) / box.width(), 2 * std::abs(way.y()) / box.height()});
  return box.center() + way / reach;
}

}  // namespace

Moment moment_of(const Tracklet& tracklet, double time_s, const Scene& scene) {
  const FrameClock& clock = scene.camera(tracklet.camera).clock;
  const Detection& nearest = tracklet.nearest(clock.nearest_frame(time_s));
  return {tracklet.id, tracklet.camera, nearest.frame, nearest.box, clock.time_of(nearest.frame),
          std::nullopt};
}

std::vector<Mark> marks_of(const Result& result, const Scene& scene) {
  return renewed_marks({}, {}, result, scene);
}

std::vector<Mark> renewed_marks(std::vector<Mark> marks, const Result& before, const Result& result,
                                const Scene& scene) {
  std::vector<bool> is_same(std::max(result.tracklets.size(), before.tracklets.size()));
  for (const Tracklet& each : result.tracklets)
    is_same[number_of(each.id)] = result.shares(each.id, before);
  const auto are_same = [&](TrackletId a, TrackletId b) {
    return is_same[number_of(a)] && is_same[number_of(b)];
  };
  std::erase_if(marks,
                [&](const Mark& mark) { return !are_same(mark.a.tracklet, mark.b.tracklet); });
  std::vector<Mark> kept = std::exchange(marks, {});
  for (const Cut& cut : result.cuts) {
    if (are_same(cut.before, cut.after)) continue;
    const Mark mark = mark_between(result.tracklet(cut.before), result.tracklet(cut.after), scene);
    marks.push_back({Mark::Kind::cut, cut.reason, cut.evidence, mark.a, mark.b});
  }
  for (const Link& link : result.links) {
    if (are_same(link.from, link.to)) continue;
    const Mark mark = mark_between(result.tracklet(link.from), result.tracklet(link.to), scene);
    marks.push_back(
        {.kind = kind_of(link.kind), .evidence = link.evidence, .a = mark.a, .b = mark.b});
  }
  const std::vector<std::optional<PersonId>> owners = result.owners();
  std::erase_if(marks, [&](const Mark& mark) {
    return !owners[number_of(mark.a.tracklet)] && !owners[number_of(mark.b.tracklet)];
  });
  for (Mark& mark : marks) {
    for (Moment* moment : {&mark.a, &mark.b}) {
      const std::optional<PersonId> owner = owners[number_of(moment->tracklet)];
      const PathPoint* there =
          owner ? result.find(*owner)->point_at(result.clock.tick_at(moment->time_s)) : nullptr;
      if (there != nullptr) moment->point = there->point;
    }
  }
  const auto order = [](const Mark& mark) {
    return std::tuple(mark.b.time_s, mark.kind, mark.a.tracklet, mark.b.tracklet);
  };
  std::ranges::stable_sort(marks, {}, order);
  const auto added = kept.insert(kept.end(), marks.begin(), marks.end());
  std::ranges::inplace_merge(kept, added, {}, order);
  return kept;
}

Link Mark::as_link() const {
  const LinkKind own = kind == Kind::overlap    ? LinkKind::overlap
                       : kind == Kind::handover ? LinkKind::handover
                                                : LinkKind::reconnection;
  return {a.tracklet, b.tracklet, own, evidence};
}

QString Mark::title() const {
  if (kind == Kind::cut) return reason == CutReason::corrected ? tr("Split") : tr("Cut");
  return kind == Kind::reconnection ? tr("Re-connection") : tr("Link across cameras");
}

QString Mark::transit_explanation(const Transit& transit) {
  const double times = std::exp(std::abs(transit.look_odds));
  const QString figure = QLocale().toString(times, 'f', times < 10 ? 1 : 0);
  const QString looks =
      transit.look_odds >= 0
          ? tr("Matched by look, which is %1 times as likely for one person as for two.")
          : tr("The look is %1 times as likely for two people as for one.");
  const QString route = transit.route_count > 0
                            ? tr("This way was taken %L1 times, usually in %L2 s.")
                                  .arg(transit.route_count)
                                  .arg(transit.usual_s, 0, 'f', 0)
                            : tr("Few others went this way.");
  return looks.arg(figure) + '\n' + route;
}

QString Mark::explanation(const Scene& scene) const {
  if (evidence.correction || reason == CutReason::corrected)
    return tr("This follows from your corrections. Undoing it withdraws the one that made it.");
  const QString first = text_of(scene.camera(a.camera).name);
  const QString second = text_of(scene.camera(b.camera).name);
  const QString seconds = QLocale().toString(std::abs(evidence.gap_s), 'f', 1);
  QStringList lines;
  if (kind == Kind::overlap) {
    lines << tr("Seen at once by %1 and %2, for %3 s.").arg(first, second, seconds);
  } else if (kind == Kind::handover) {
    lines << tr("Left %1, and came into %2 after %3 s.").arg(first, second, seconds);
  } else if (kind == Kind::reconnection) {
    lines << tr("Found again in %1 after %2 s.").arg(first, seconds);
  } else if (reason == CutReason::long_gap) {
    lines << tr("Unseen in %1 for %2 s: too long to trust.").arg(first, seconds);
  } else {
    lines << (reason == CutReason::close_rival
                  ? tr("In %1, somebody else fitted this step almost as well.")
                  : tr("In %1, the look changes here."))
                 .arg(first);
  }
  if (evidence.transit) lines << transit_explanation(*evidence.transit);
  if (evidence.miss_m)
    lines << (kind == Kind::overlap ? tr("%L1 m apart on average.")
                                    : tr("%L1 m from where the walk was heading."))
                 .arg(*evidence.miss_m, 0, 'f', 2);
  if (evidence.appearance_distance && !evidence.transit)
    lines << tr("Appearance distance %L1.").arg(*evidence.appearance_distance, 0, 'f', 2);
  if (kind != Kind::cut || reason != CutReason::long_gap) {
    lines << tr("Chance of one person: %L1%.")
                 .arg(std::clamp(qRound(100 * probability_of(evidence.log_odds)), 1, 99));
  }
  return lines.join('\n');
}

std::optional<MarkPlace> place_mark(const Mark& mark, std::optional<CameraId> camera,
                                    const QTransform& view) {
  QPolygonF ends;
  for (const Moment* moment : {&mark.a, &mark.b}) {
    if (camera == moment->camera) ends << view.map(point_of(moment->box.foot()));
    if (!camera && moment->point) ends << view.map(point_of(*moment->point));
  }
  if (ends.isEmpty()) return std::nullopt;
  const QLineF span(ends.front(), ends.back());
  // A cut points at its place from below, and leaves the room above to whatever joined it again.
  if (mark.kind == Mark::Kind::cut)
    return MarkPlace{span.center() + QPointF(0, MarkPlace::kGlyphPx), std::nullopt};
  if (ends.size() == 1) return MarkPlace{span.center(), std::nullopt};
  // A short way in one camera needs no arc.
  if (mark.kind == Mark::Kind::reconnection && span.length() < 3 * MarkPlace::kGlyphPx)
    return MarkPlace{span.center() - QPointF(0, MarkPlace::kGlyphPx), std::nullopt};
  return MarkPlace{span.center() + bulge_of(span), span};
}

void paint_mark(QPainter& painter, const Mark& mark, const MarkPlace& place, bool is_selected) {
  if (place.span) {
    constexpr double kLeastWidthPx = 44;
    const QLineF& span = *place.span;
    const QPointF rise = bulge_of(span) * 4 / 3;
    QPointF flare = QPointF(rise.y(), -rise.x()) / std::hypot(rise.x(), rise.y());
    if (QPointF::dotProduct(flare, span.p2() - span.p1()) < 0) flare = -flare;
    flare *= std::max(0.0, kLeastWidthPx - span.length()) / 2 - span.length() / 4;
    QPainterPath arc(span.p1());
    arc.cubicTo(span.p1() + rise - flare, span.p2() + rise + flare, span.p2());
    stroke_link(painter, arc, is_selected);
  }
  paint_glyph(painter, mark.kind, place.glyph, place.radius, is_selected);
}

void paint_bridge(QPainter& painter, const QRectF& from, const QRectF& to, bool is_bold) {
  const QLineF span(edge_towards(from, to.center()), edge_towards(to, from.center()));
  QPainterPath line(span.p1());
  line.lineTo(span.p2());
  stroke_link(painter, line, is_bold);
  for (const QPointF end : {span.p1(), span.p2()})
    paint_glyph(painter, Mark::Kind::overlap, end, MarkPlace::kGlyphPx * 2 / 3);
}

void paint_glyph(QPainter& painter, Mark::Kind kind, QPointF at, double radius, bool is_selected) {
  constexpr QColor kCutRed(0xF5, 0x1F, 0x14);
  if (is_selected) {
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 180), 4), QPen(kAsked, 2.2)}) {
      painter.setPen(pen);
      painter.drawEllipse(at, radius + 4, radius + 4);
    }
  }
  const bool is_light = kind == Mark::Kind::reconnection;
  painter.setPen(QPen(is_light ? Qt::black : Qt::white, radius / 4));
  painter.setBrush(kind == Mark::Kind::cut ? kCutRed : QColor(is_light ? Qt::white : Qt::black));
  const QPointF right(1.15 * radius, 0);
  const QPointF down(0, 1.15 * radius);
  if (kind == Mark::Kind::cut) {
    painter.drawPolygon(QPolygonF({at - right + 0.8 * down, at + right + 0.8 * down, at - down}));
  } else if (kind == Mark::Kind::reconnection) {
    painter.drawPolygon(QPolygonF({at - right, at - down, at + right, at + down}));
  } else {
    painter.drawEllipse(at, 0.9 * radius, 0.9 * radius);
  }
  painter.setBrush(Qt::NoBrush);
}

}  // namespace floortrace::ui
