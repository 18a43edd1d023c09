#include "ui/widgets/plot.h"

#include <qcustomplot.h>

#include "ui/painting/colours.h"
#include "ui/painting/floor.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr double kLeastTop = 0.01;

QSharedPointer<QCPAxisTickerText> ticker_of(const QStringList& names) {
  auto ticker = QSharedPointer<QCPAxisTickerText>::create();
  for (int i = 0; i < names.size(); ++i) ticker->addTick(i, names[i]);
  return ticker;
}

}  // namespace

Plot::Plot(const QString& name, QWidget* parent) : QWidget(parent), plot_(new QCustomPlot) {
  setAccessibleName(name);
  setLayout(column({plot_}));
  setMinimumSize(200, 110);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  plot_->setLocale(QLocale());
  // Otherwise each plot would repaint the whole window by itself.
  plot_->setPlottingHint(QCP::phImmediateRefresh, false);
  plot_->setFocusPolicy(Qt::NoFocus);
  plot_->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignTop);
  plot_->axisRect()->insetLayout()->setMargins({4, 0, 4, 0});
  plot_->legend->setMargins({2, 0, 2, 0});
  plot_->legend->setRowSpacing(-2);
  plot_->legend->setIconSize(18, 8);
  plot_->axisRect()->setMinimumMargins(QMargins(4, 8, 10, 2));
  connect(plot_, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
    if (move_playhead_) Q_EMIT clicked_at(plot_->xAxis->pixelToCoord(event->position().x()));
  });
  show_message({});
}

void Plot::reset(const QString& x_label, const QString& y_label) {
  plot_->clearPlottables();
  plot_->clearItems();
  move_playhead_ = {};
  plot_->legend->setVisible(false);
  for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
    axis->setVisible(true);
    axis->grid()->setVisible(true);
    axis->setScaleType(QCPAxis::stLinear);
    axis->setRangeReversed(false);
    axis->setSubTicks(false);
    axis->setTicker(QSharedPointer<QCPAxisTicker>::create());
    axis->ticker()->setTickCount(axis == plot_->xAxis ? 5 : 3);
    axis->setLabel(axis == plot_->xAxis ? x_label : y_label);
    axis->setLabelPadding(2);
  }
  recolour();
}

void Plot::recolour() {
  const QColor ink = quiet_ink(palette());
  QFont small = font();
  small.setPointSizeF(0.9 * small.pointSizeF());
  plot_->setBackground(palette().base());
  plot_->legend->setBrush(with_alpha(palette().base().color(), 0.8));
  plot_->legend->setBorderPen(Qt::NoPen);
  plot_->legend->setTextColor(palette().text().color());
  plot_->legend->setFont(small);
  for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
    axis->setBasePen(with_alpha(ink, 0.6));
    axis->setTickPen(Qt::NoPen);
    axis->setTickLabelColor(ink);
    axis->setLabelColor(ink);
    axis->setTickLabelFont(small);
    axis->setLabelFont(small);
    axis->grid()->setPen(with_alpha(ink, 0.18));
    axis->grid()->setZeroLinePen(Qt::NoPen);
  }
  redraw();
}

// A plot on a hidden tab waits until it is shown.
void Plot::redraw() {
  if (isVisible()) plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::showEvent(QShowEvent* /*event*/) {
  redraw();
}

void Plot::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) recolour();
}

void Plot::show_message(const QString& message) {
  reset({}, {});
  plot_->xAxis->setVisible(false);
  plot_->yAxis->setVisible(false);
  auto* text = new QCPItemText(plot_);
  text->position->setType(QCPItemPosition::ptAxisRectRatio);
  text->position->setCoords(0.5, 0.5);
  text->setText(message);
  text->setFont(font());
  text->setTextAlignment(Qt::AlignHCenter);
  text->setColor(QColor(0x7B818A));  // Legible on light and dark alike.
}

void Plot::add_curve(const Curve& curve) {
  QCPGraph* graph = plot_->addGraph();
  graph->setData(curve.x, curve.y, true);
  graph->setPen(QPen(curve.colour, 1.8, curve.line));
  graph->setName(curve.name);
  if (curve.has_dots) graph->setScatterStyle({QCPScatterStyle::ssDisc, 5});
}

void Plot::show_curves(const std::vector<Curve>& curves, const QString& x_label,
                       const QString& y_label, double least_top) {
  reset(x_label, y_label);
  for (const Curve& curve : curves) add_curve(curve);
  plot_->yAxis->setRange(0, least_top);
  plot_->rescaleAxes();
  plot_->yAxis->setRange(-0.05 * least_top,
                         1.08 * std::max(least_top, plot_->yAxis->range().upper));
  plot_->xAxis->scaleRange(1.04);

  auto* playhead = new QCPItemStraightLine(plot_);
  playhead->setPen(QPen(QColor(0x7B818A), 1));
  move_playhead_ = [playhead](double x) {
    playhead->point1->setCoords(x, 0);
    playhead->point2->setCoords(x, 1);
  };
}

double Plot::fit_values(bool has_legend, double least_top) {
  constexpr int kMostInLegend = 6;
  while (plot_->legend->itemCount() > kMostInLegend) plot_->legend->removeItem(kMostInLegend);
  plot_->legend->setVisible(has_legend);
  // Values that are all the same keep the size of the range that they find.
  plot_->yAxis->setRange(0, least_top);
  plot_->rescaleAxes();
  const double top = std::max(least_top, plot_->yAxis->range().upper) *
                     (has_legend ? 1.15 + 0.11 * plot_->legend->itemCount() : 1.08);
  plot_->yAxis->setRange(-0.02 * top, top);
  return top;
}

void Plot::fit_counts(bool has_legend) {
  const double top = fit_values(has_legend, 2);
  auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
  whole->setTickStep(round_step(std::max(1.0, top / 5)));
  plot_->yAxis->setTicker(whole);
}

void Plot::show_steps(const std::vector<Curve>& curves, const QString& x_label,
                      const QString& y_label) {
  reset(x_label, y_label);
  for (const Curve& curve : curves) {
    add_curve(curve);
    plot_->graph()->setLineStyle(QCPGraph::lsStepLeft);
  }
  fit_counts(true);
}

void Plot::show_bars(const std::vector<Curve>& curves, double width, const QString& x_label,
                     const QString& y_label) {
  reset(x_label, y_label);
  QCPBars* below = nullptr;
  for (const Curve& curve : curves) {
    auto* bars = new QCPBars(plot_->xAxis, plot_->yAxis);
    bars->setData(curve.x, curve.y, true);
    bars->setWidth(0.9 * width);
    // Its outline keeps a bar in sight where it is thinner than a pixel.
    bars->setPen(QPen(curve.colour, 0));
    bars->setBrush(curve.colour);
    bars->setName(curve.name);
    bars->moveAbove(std::exchange(below, bars));
  }
  fit_counts(!curves.front().name.isEmpty());
  if (!curves.front().x.isEmpty())
    plot_->xAxis->setRange(curves.front().x.front() - width / 2,
                           curves.front().x.back() + width / 2);
}

void Plot::show_lines(const std::vector<Curve>& curves, const QString& x_label,
                      const QString& y_label) {
  reset(x_label, y_label);
  for (const Curve& curve : curves) add_curve(curve);
  fit_values(true, kLeastTop);
}

void Plot::show_points(const std::vector<Curve>& curves, const QString& x_label,
                       const QString& y_label) {
  reset(x_label, y_label);
  double right = kLeastTop;
  for (const Curve& curve : curves) {
    QCPGraph* graph = plot_->addGraph();
    graph->setData(curve.x, curve.y);
    graph->setName(curve.name);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({QCPScatterStyle::ssDisc, with_alpha(curve.colour, 0.65), 4});
    for (const double x : curve.x) right = std::max(right, x);
  }
  fit_values(true, 1);
  plot_->xAxis->setRange(0, 1.05 * right);
  plot_->xAxis->ticker()->setTickCount(3);
}

void Plot::set_range(double from, double to, const std::vector<std::pair<double, double>>& gaps) {
  plot_->xAxis->setRange(from, to);
  for (const auto& [left, right] : gaps) {
    auto* band = new QCPItemRect(plot_);
    band->setLayer("grid");
    band->setPen(Qt::NoPen);
    band->setBrush(no_data_brush(palette()));
    band->topLeft->setTypeY(QCPItemPosition::ptAxisRectRatio);
    band->bottomRight->setTypeY(QCPItemPosition::ptAxisRectRatio);
    band->topLeft->setCoords(left, 0);
    band->bottomRight->setCoords(right, 1);
  }
  if (!gaps.empty())
    plot_->xAxis->setLabel(tr("%1; hatched: not recorded").arg(plot_->xAxis->label()));
}

void Plot::number_as_time_of_day() {
  constexpr double kDayS = 86400;
  const double span_s = plot_->xAxis->range().size();
  auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
  // The seconds already count a camera's own clock, whatever its zone.
  ticker->setDateTimeSpec(Qt::UTC);
  ticker->setDateTimeFormat(span_s > 3 * kDayS   ? "ddd MM-dd"
                            : span_s > kDayS / 2 ? "MM-dd HH:mm"
                            : span_s > 300       ? "HH:mm"
                                                 : "HH:mm:ss");
  ticker->setTickCount(3);
  plot_->xAxis->setTicker(ticker);
}

QImage Plot::picture(QSize size) {
  return plot_->toPixmap(size.width(), size.height(), 2).toImage();
}

void Plot::print(QPaintDevice& page, QSize size) {
  QCPPainter painter(&page);
  painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
  plot_->toPainter(&painter, size.width(), size.height());
}

void Plot::show_log_curve(const Curve& curve, double last_x, const QString& x_label,
                          const QString& y_label) {
  reset(x_label, y_label);
  add_curve(curve);
  plot_->yAxis->setScaleType(QCPAxis::stLogarithmic);
  plot_->yAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
  plot_->yAxis->setRange(0.01, 10);
  plot_->yAxis->rescale();
  const QCPRange used = plot_->yAxis->range();
  plot_->yAxis->setRange(std::pow(10, std::floor(std::log10(used.lower))),
                         std::pow(10, std::ceil(std::log10(used.upper))));
  plot_->xAxis->setRange(0, last_x);
}

void Plot::show_matrix(const QStringList& rows, const QStringList& columns,
                       const std::vector<Cell>& cells, const QString& x_label,
                       const QString& y_label) {
  reset(x_label, y_label);
  for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
    const QStringList& names = axis == plot_->xAxis ? columns : rows;
    axis->setTicker(ticker_of(names));
    // Room for three at least, so that a lone candidate is a cell and not a wall.
    const auto count = static_cast<double>(names.size());
    axis->setRange((count - 1) / 2, std::max(3.0, count), Qt::AlignCenter);
    axis->grid()->setVisible(false);
  }
  plot_->yAxis->setRangeReversed(true);
  for (const Cell& cell : cells) {
    const QColor fill = mixed(QColor(0xDFE6F2), QColor(0x17479E), cell.value);
    auto* square = new QCPItemRect(plot_);
    square->topLeft->setCoords(cell.column - 0.46, cell.row - 0.44);
    square->bottomRight->setCoords(cell.column + 0.46, cell.row + 0.44);
    square->setBrush(fill);
    square->setPen(cell.is_selected ? QPen(kCaution, 3) : QPen(Qt::NoPen));
    auto* text = new QCPItemText(plot_);
    text->position->setCoords(cell.column, cell.row);
    const QString share =
        !cell.text.isEmpty() ? cell.text : tr("%L1%").arg(std::min(99, qRound(100 * cell.value)));
    text->setText(cell.is_chosen ? QChar(0x2713) + (' ' + share) : share);
    text->setFont(font());
    text->setColor(ink_on(fill));
  }
}

void Plot::add_rule(double x, const QString& label, const QColor& colour) {
  auto* line = new QCPItemStraightLine(plot_);
  line->point1->setCoords(x, 0);
  line->point2->setCoords(x, 1);
  line->setPen(QPen(colour, 1.5, Qt::DashLine));
  auto* text = new QCPItemText(plot_);
  text->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
  text->position->setCoords(x, 0.97);
  text->setPositionAlignment((x < plot_->xAxis->range().center() ? Qt::AlignLeft : Qt::AlignRight) |
                             Qt::AlignBottom);
  text->setPadding({4, 0, 4, 0});
  text->setText(label);
  text->setFont(font());
  text->setColor(colour);
}

void Plot::set_playhead(double x) {
  if (!move_playhead_) return;
  move_playhead_(x);
  redraw();
}

}  // namespace floortrace::ui
