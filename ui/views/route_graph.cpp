#include "ui/views/route_graph.h"

#include <QPainter>
#include <algorithm>
#include <numbers>

#include "core/base/statistics.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/document/scenery.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

// The head stands where the way meets the camera that it leads to.
void paint_arrow(QPainter& painter, const QPainterPath& way, const QRectF& target,
                 const QColor& colour, double width) {
  constexpr double kStep = 0.01;
  double end = 1;
  while (end > 0.5 && target.adjusted(-2, -2, 2, 2).contains(way.pointAtPercent(end))) end -= kStep;
  painter.strokePath(way, round_pen(colour, width));
  QLineF back(way.pointAtPercent(end), way.pointAtPercent(end - 5 * kStep));
  back.setLength(7 + 1.5 * width);
  const QPointF aside = QPointF(back.dy(), -back.dx()) / 2;
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawPolygon(QPolygonF({back.p1(), back.p2() + aside, back.p2() - aside}));
}

}  // namespace

RouteGraph::RouteGraph(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
  setAccessibleName(tr("Cameras and routes"));
  setToolTip(
      tr("Each arrow tells how often somebody went that way unseen, and how long it usually "
         "took. With pairs, the floor is shown here."));
  setMinimumSize(220, 160);
  for (const auto signal :
       {&Document::scene_changed, &Document::result_changed, &Document::corrected}) {
    connect(&document, signal, this, [this] {
      routes_.reset();
      update();
    });
  }
  connect(&document.scenery(), &Scenery::changed, this, qOverload<>(&QWidget::update));
}

void RouteGraph::set_selected(std::optional<PersonId> person) {
  if (std::exchange(selected_, person) != person) update();
}

const std::vector<CameraRoute>& RouteGraph::routes() {
  if (routes_) return *routes_;
  std::vector<CameraRoute>& all = routes_.emplace();
  if (const std::shared_ptr<const Result> result = document_.result())
    all = camera_routes_of(result->people, document_.scene(), result->clock);
  std::ranges::stable_sort(all, std::greater(),
                           [](const CameraRoute& each) { return each.transits_s.size(); });
  return all;
}

QString RouteGraph::label_of(const CameraRoute& route) {
  return tr("%L1× %L2 s").arg(route.transits_s.size()).arg(median(route.transits_s), 0, 'f', 0);
}

QRectF RouteGraph::node_of(CameraId camera) const {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  const auto count = static_cast<double>(cameras.size());
  const auto place = static_cast<double>(document_.scene().find(camera) - cameras.data());
  const double wide = std::min(width(), 4 * height() / 3) / std::max(4.5, 0.9 * count);
  const QSizeF size(wide, 0.75 * wide);
  // The first is at the top left, and the outside is left to the ways back into the same view.
  const auto on_ring = [count](double index) {
    const double angle = std::numbers::pi * ((2 * index - 1) / count - 0.5);
    return QPointF(std::cos(angle), std::sin(angle));
  };
  QPolygonF ring;
  for (std::size_t i = 0; i < cameras.size(); ++i) ring << on_ring(static_cast<double>(i));
  const QRectF bounds = ring.boundingRect();
  const QSizeF room = (QSizeF(this->size()) - size - QSizeF(16, 58)).expandedTo({0, 0});
  const QPointF offset = on_ring(place) - bounds.center();
  QRectF node({}, size);
  node.moveCenter(QRectF(rect()).center() +
                  QPointF(offset.x() * room.width() / std::max(1.0, bounds.width()),
                          offset.y() * room.height() / std::max(1.0, bounds.height())));
  return node;
}

QPainterPath RouteGraph::way_of(const CameraRoute& route) const {
  const QRectF from = node_of(route.from);
  const QLineF span(from.center(), node_of(route.to).center());
  QPainterPath way(span.p1());
  if (route.from == route.to) {
    const double up = from.center().y() <= height() / 2.0 + 1 ? -1 : 1;
    const double reach = (from.height() / 2 + 18) * 4 / 3;
    way.cubicTo(span.p1() + QPointF(-from.width(), up * reach),
                span.p1() + QPointF(from.width(), up * reach), span.p1());
  } else {
    // The way back bends to the other side.
    const QPointF aside = QPointF(span.dy(), -span.dx()) / span.length();
    way.quadTo(span.center() + (20 + 40 * std::abs(aside.x())) * aside, span.p2());
  }
  return way;
}

void RouteGraph::paint_node(QPainter& painter, const Camera& camera) const {
  const QRectF node = node_of(camera.id);
  painter.fillRect(node, QColor(0x30343B));
  painter.drawImage(node, document_.scenery().background(camera.id));
  paint_tag(
      painter, {node.center().x(), node.center().y()},
      fontMetrics().elidedText(text_of(camera.name), Qt::ElideMiddle, qRound(node.width() + 20)),
      QColor(0, 0, 0, 170), Qt::AlignCenter);
}

void RouteGraph::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.fillRect(rect(), palette().base());
  const std::vector<CameraRoute>& all = routes();
  const auto is_selected = [this](const CameraRoute& route) {
    return selected_ && std::ranges::binary_search(route.people, *selected_);
  };
  for (const CameraRoute& route : all) {
    const double share = static_cast<double>(route.transits_s.size()) /
                         static_cast<double>(all.front().transits_s.size());
    const QColor plain = mixed(palette().text().color(), palette().base().color(), 0.55);
    paint_arrow(painter, way_of(route), node_of(route.to),
                is_selected(route) ? colour_of(selected_.value_or(PersonId())) : plain,
                (is_selected(route) ? 2 : 1) + 3 * share);
  }
  for (const Camera& camera : document_.scene().cameras) paint_node(painter, camera);
  // The most used come first, and a figure that finds no room on its arrow is left out.
  std::vector<QRectF> taken;
  for (const CameraRoute& route : all) {
    const QString label = label_of(route);
    for (const double share : {0.5, 0.38, 0.62, 0.28}) {
      QRectF room(0, 0, fontMetrics().horizontalAdvance(label) + 8, fontMetrics().height());
      room.moveCenter(way_of(route).pointAtPercent(share));
      if (std::ranges::any_of(taken, [&room](const QRectF& each) { return each.intersects(room); }))
        continue;
      taken.push_back(paint_tag(painter, room.center(), label,
                                mixed(palette().base().color(), palette().text().color(), 0.08),
                                Qt::AlignCenter));
      break;
    }
  }
}

}  // namespace floortrace::ui
