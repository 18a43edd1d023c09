#include "ui/export/comparison.h"

#include "core/pipeline/review.h"
#include "ui/convert.h"
#include "ui/export/report.h"
#include "ui/painting/colours.h"
#include "ui/painting/ground.h"
#include "ui/painting/shapes.h"
#include "ui/results/figures.h"

namespace floortrace::ui {
namespace {

// One row of the table, on one side.
struct Figure {
  QString what;
  std::optional<double> value;
  int decimals = 0;
};

std::optional<double> per_hour(int count, const RecordedTime& recorded) {
  return recorded.spans().empty() ? std::nullopt
                                  : std::optional(Rate{count, recorded.total_s()}.per_hour());
}

std::optional<double> arrivals_per_hour(const auto& visits, const RecordedTime& recorded) {
  const auto arrivals = std::ranges::count_if(
      visits, [&](const auto& visit) { return is_arrival(visit.from_s, recorded); });
  return per_hour(static_cast<int>(arrivals), recorded);
}

// Only rates and means, since the two sides are seldom equally long.
std::vector<Figure> figures_of(const Findings& findings) {
  const Measures& measures = findings.measures;
  std::vector<Figure> figures{{Comparison::tr("Visits to the site, an hour"),
                               arrivals_per_hour(measures.site_visits, measures.recorded)}};
  for (const auto& [kind, totals] : measures.kinds)
    figures.push_back({Comparison::tr("Median speed of a %1 (m/s)").arg(kind_name(kind)),
                       totals.speeds.median_mps, 2});
  for (const LineCount& line : measures.lines) {
    const Gauge& gauge = findings.scene.gauges[line.gauge];
    for (const bool forward : {true, false})
      figures.push_back({Comparison::tr("%1, %2: people an hour")
                             .arg(text_of(gauge.name), direction_name(gauge, forward)),
                         per_hour(line.count(forward), line.recorded)});
  }
  for (std::size_t i = 0; i < measures.zones.size(); ++i) {
    const ZoneUse& zone = measures.zones[i];
    const QString name = text_of(findings.scene.gauges[zone.gauge].name);
    figures.push_back({Comparison::tr("%1: visits an hour").arg(name),
                       arrivals_per_hour(zone.visits, zone.recorded)});
    figures.push_back({Comparison::tr("%1: median stay (s)").arg(name), zone.median_dwell_s(), 1});
    if (!measures.crowding[i].states.empty())
      figures.push_back(
          {Comparison::tr("%1: people a m²").arg(name), measures.crowding[i].density, 3});
  }
  return figures;
}

QString change_text(std::optional<double> before, std::optional<double> after) {
  if (!before || !after || *before == 0) return Figures::decimal({}, 0);
  const int percent = qRound(100 * (*after / *before - 1));
  return (percent > 0 ? "+" : "") + Comparison::tr("%L1%").arg(percent);
}

// A floor from people's heights has its origin under its own camera, so another project's is not
// the same.
bool share_a_floor(const Findings& one, const Findings& other) {
  const auto has_same_pairs = [](const Camera& a, const Camera& b) {
    return a.calibration == b.calibration;
  };
  if (std::ranges::equal(one.scene.cameras, other.scene.cameras, has_same_pairs)) return true;
  const auto is_approximate = [](const Findings& each) {
    return std::ranges::any_of(each.scene.cameras, &Camera::is_approximate);
  };
  return !is_approximate(one) && !is_approximate(other) &&
         one.scene.grid.epsg == other.scene.grid.epsg &&
         one.floor_in_view().intersects(other.floor_in_view());
}

}  // namespace

Comparison::Comparison(std::shared_ptr<const Findings> before,
                       std::shared_ptr<const Findings> after)
    : before_(std::move(before)), after_(std::move(after)) {
  const Density& first = before_->measures.density;
  const Density& second = after_->measures.density;
  const double top = std::max(HeatMap::top_of(first), HeatMap::top_of(second));
  heats_ = {HeatMap(first, top), HeatMap(second, top)};
  if (!why_no(Map::difference).isEmpty()) return;
  bounds_ = before_->bounds | after_->bounds;
  heats_.back() = HeatMap::of_difference(difference_of(first, second));
}

QString Comparison::title_of(Map map) {
  return std::array{tr("Before"), tr("After"), tr("Difference")}.at(static_cast<std::size_t>(map));
}

QString Comparison::why_no(Map map) const {
  const auto lacks_floor = [this](Map each) { return !has_floor(side(each).scene); };
  if (map == Map::difference ? lacks_floor(Map::before) || lacks_floor(Map::after)
                             : lacks_floor(map))
    return tr("A map needs a camera that is on the floor.");
  return map == Map::difference && !share_a_floor(*before_, *after_)
             ? tr("The two projects are not on one floor, so their maps cannot be laid over each "
                  "other.")
             : QString();
}

void Comparison::paint(Map map, QPainter& painter, const QRectF& frame,
                       const Ground& ground) const {
  const Findings& own = side(map);
  const bool is_on_one_floor = !bounds_.isEmpty();
  const QTransform view = view_fitting(is_on_one_floor ? bounds_ : own.bounds, frame, true);
  // The ground is that of the first project.
  paint_paper_floor(
      painter, view, frame, own.scene,
      is_on_one_floor || map == Map::before ? ground : Ground([](QPainter&, const QTransform&) {}));
  QPainterPath unseen;
  if (is_on_one_floor) {
    const QPainterPath first = before_->floor_recorded();
    const QPainterPath second = after_->floor_recorded();
    if (first != second && map != Map::before) unseen |= first - second;
    if (first != second && map != Map::after) unseen |= second - first;
  }
  const HeatMap& heat = heats_.at(static_cast<std::size_t>(map));
  QPainterPath known;
  known.addRect(frame);
  painter.save();
  painter.setClipPath(known - view.map(unseen));
  heat.paint(painter, view);
  painter.restore();
  paint_no_data(painter, view, unseen, paper_palette());
  paint_gauges(painter, view, own.scene.gauges);
  heat.paint_scale(painter, frame, paper_palette());
}

Sheet::Table Comparison::table() const {
  Sheet::Table table{{{{}, title_of(Map::before), title_of(Map::after), tr("Change")},
                      {tr("Recorded"),
                       Figures::duration(before_->measures.recorded.total_s()),
                       Figures::duration(after_->measures.recorded.total_s()),
                       {}}}};
  const auto add = [&table](const Figure& row, std::optional<double> before,
                            std::optional<double> after) {
    if (before || after)
      table.rows << QStringList{row.what, Figures::decimal(before, row.decimals),
                                Figures::decimal(after, row.decimals), change_text(before, after)};
  };
  std::vector<Figure> later = figures_of(*after_);
  for (const Figure& figure : figures_of(*before_)) {
    const auto same = std::ranges::find(later, figure.what, &Figure::what);
    add(figure, figure.value, same == later.end() ? std::nullopt : std::exchange(same->value, {}));
  }
  for (const Figure& figure : later) add(figure, {}, figure.value);
  return table;
}

Sheet Comparison::sheet(const QString& title, const Ground& ground) const {
  Sheet sheet{title,
              tr("Before: %1. After: %2.").arg(before_->period_text(), after_->period_text()),
              {Sheet::Heading{tr("Before and after")}, table()}};
  const auto add_maps = [&](const std::vector<Map>& maps, int width) {
    Sheet::Figures row{.columns = static_cast<int>(maps.size())};
    for (const Map map : maps) {
      if (!why_no(map).isEmpty()) continue;
      row.figures.push_back(
          {title_of(map),
           paper_picture(map_size_for(bounds_.isEmpty() ? before_->bounds : bounds_, width),
                         [&](QPainter& painter, const QRectF& frame) {
                           paint(map, painter, frame, ground);
                         })});
    }
    sheet.blocks.emplace_back(row);
  };
  add_maps({Map::before, Map::after}, 440);
  add_maps({Map::difference}, 760);
  if (const QString excuse = why_no(Map::difference); !excuse.isEmpty())
    sheet.blocks.emplace_back(Sheet::Paragraph{excuse});
  return sheet;
}

void export_comparison(const ExportRequest& request, const Scene& scene, const Result& result,
                       const Monitor& monitor, const Environment& environment) {
  std::optional<Review> other;
  if (!request.other_project.empty())
    other = Review::of_current(Project(request.other_project, Project::Access::read));
  const Scene& other_scene = other ? other->scene() : scene;
  const Result& other_result = other ? other->revision().result : result;
  Choice after = request.choice;
  after.from_s = request.other_from_s;
  after.to_s = request.other_to_s;
  // People's numbers mean nothing in another project.
  if (other) after.people = {};
  const Comparison comparison(
      std::make_shared<const Findings>(scene, result, request.choice, monitor),
      std::make_shared<const Findings>(other_scene, other_result, after, monitor));
  write_sheet(
      comparison.sheet(title_for(request), deserted_ground_of(scene, result, environment, monitor)),
      request, scene);
}

}  // namespace floortrace::ui
