#include "ui/export/report.h"

#include "core/base/warning_codes.h"
#include "core/pipeline/deserted_view.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/export/account.h"
#include "ui/export/count_tables.h"
#include "ui/painting/ground.h"
#include "ui/painting/image.h"
#include "ui/painting/shapes.h"
#include "ui/results/charts.h"
#include "ui/results/figures.h"

namespace floortrace::ui {
namespace {

constexpr int kFullWidth = 760;
constexpr QSize kPlotSize(440, 270);

// Returns whether it had any rows.
bool add_table(Sheet& sheet, const QString& heading, const Sheet::Table& table) {
  if (table.rows.size() < 2) return false;
  if (!heading.isEmpty()) sheet.blocks.emplace_back(Sheet::Heading{heading});
  sheet.blocks.emplace_back(table);
  return true;
}

// Under one heading.
void add_interval_tables(Sheet& sheet, const std::vector<Sheet::Table>& tables,
                         const IntervalGrid& grid) {
  QString heading = Report::tr("Counts by %1").arg(Figures::duration(grid.length_s()));
  for (const Sheet::Table& table : tables) add_table(sheet, std::exchange(heading, {}), table);
}

}  // namespace

QSize map_size_for(const QRectF& bounds, int width) {
  return {width, qRound(width * std::clamp(bounds.height() / bounds.width(), 0.5, 1.1))};
}

Report::Report(const ExportRequest& request, const Scene& scene, const Revision& revision,
               const Monitor& monitor, const Environment& environment)
    : request_(request),
      findings_(scene, revision.result, request.choice, monitor),
      warnings_(warnings_of(scene, &revision.result)),
      run_rows_(Account::of_run(revision, scene, findings_.measures, monitor)),
      camera_rows_(Account::of_cameras(scene, monitor)) {
  // The reader of a report may not know that only a span was tracked.
  if (const std::string notice = span_notice_of(scene, revision.result); !notice.empty())
    warnings_.emplace_back(WarningCode::as_worded, notice);
  const Ground ground = deserted_ground_of(scene, revision.result, environment, monitor);
  draw_gauges(revision.result, ground, environment, monitor);
  if (findings_.measures.people_on_floor == 0) return;
  heat_map_ = findings_.map_picture(ground, {.shows_heat = true},
                                    map_size_for(findings_.bounds, kFullWidth));
  const QSize half = map_size_for(findings_.bounds, kPlotSize.width());
  paths_map_ = findings_.map_picture(ground, {.shows_paths = true}, half);
  field_map_ = findings_.map_picture(ground, {.shows_field = true}, half);
}

// Each on its camera's view with nobody in it or, without footage, on the floor about it.
void Report::draw_gauges(const Result& result, const Ground& ground, const Environment& environment,
                         const Monitor& monitor) {
  const Scene& scene = findings_.scene;
  std::map<CameraId, QImage> views;
  const auto view_of = [&](const Camera& camera) {
    const auto [entry, is_new] = views.try_emplace(camera.id);
    try {
      if (is_new && camera.footage)
        entry->second = image_of(deserted_view_of(camera, result, environment, monitor));
    } catch (const FileError& error) {
      monitor.notice(tr("The picture of camera %1 is left out. %2")
                         .arg(text_of(camera.name), text_of(error.what()))
                         .toStdString());
    }
    return entry->second;
  };
  const int width = scene.gauges.size() == 1 ? kFullWidth : kPlotSize.width();
  for (std::size_t i = 0; i < scene.gauges.size(); ++i) {
    const Gauge& gauge = scene.gauges[i];
    const Camera* camera = findings_.cameras_showing[i].empty()
                               ? nullptr
                               : &scene.camera(findings_.cameras_showing[i].front());
    const QImage view = camera == nullptr ? QImage() : view_of(*camera);
    if (camera == nullptr || (view.isNull() && !gauge.camera)) {
      const QRectF bounds = bounds_around(polygon_of(gauge.corners)).adjusted(-3, -3, 3, 3);
      gauge_pictures_.push_back(
          {text_of(gauge.name),
           paper_picture({width, 2 * width / 3}, [&](QPainter& painter, const QRectF& frame) {
             const QTransform shown = view_fitting(bounds, frame, true);
             paint_paper_floor(painter, shown, frame, scene, ground);
             paint_paths(painter, shown, findings_.people);
             paint_gauges(painter, shown, scene.gauges, {}, {.only = i});
           })});
      continue;
    }
    const QRectF picture = rect_of(camera->size);
    gauge_pictures_.push_back(
        {tr("%1, in camera %2").arg(text_of(gauge.name), text_of(camera->name)),
         paper_picture(picture.size().scaled(width, width, Qt::KeepAspectRatio).toSize(),
                       [&](QPainter& painter, const QRectF& frame) {
                         const QTransform shown = view_fitting(picture, frame, false);
                         painter.drawImage(frame, view);
                         if (view.isNull()) paint_tracks(painter, shown, findings_.people, *camera);
                         paint_gauges(
                             painter, shown, scene.gauges,
                             {camera->id, findings_.floors[camera - scene.cameras.data()].fit},
                             {.only = i});
                       })});
  }
}

Sheet::Figure Report::plot_of(Topic topic) const {
  return {Charts::title_of(topic), Charts::on_paper(topic, findings_)->picture(kPlotSize),
          name_of(topic), is_sampled(topic) ? "" : findings_.table(topic)};
}

QString Report::subtitle() const {
  const Choice& choice = findings_.choice;
  QString text = findings_.summary();
  if (!choice.kind.empty())
    text += ' ' + tr("Only this kind is counted: %1.").arg(kind_name(choice.kind));
  if (!choice.people.empty()) text += ' ' + tr("Only some chosen people are counted.");
  return text;
}

IntervalGrid Report::table_grid() const {
  return {findings_.choice.interval_s.value_or(kQuarterHourS), findings_.scene};
}

// A table that would fill the first pages is postponed, and its plot stands for it.
void Report::add_counts(Sheet& sheet, std::vector<Sheet::Table>& postponed) const {
  constexpr int kMostRowsInFront = 17;
  const CountTables tables(findings_);
  if (!add_table(sheet, tr("Counts"), tables.totals())) return;
  add_table(sheet, {}, tables.kinds());
  const std::vector<Sheet::Table> intervals = tables.by_interval(table_grid());
  if (std::ranges::all_of(intervals, [](const Sheet::Table& each) {
        return each.rows.size() <= kMostRowsInFront;
      })) {
    add_interval_tables(sheet, intervals, table_grid());
    return;
  }
  postponed = intervals;
  Sheet::Figures plots{{plot_of(Topic::flow)}, 2};
  if (Charts::why_no_plot(Topic::daily_profile, findings_).isEmpty())
    plots.figures.push_back(plot_of(Topic::daily_profile));
  sheet.blocks.insert(sheet.blocks.end(),
                      {Sheet::Heading{tr("Counts over time")}, plots,
                       Sheet::Paragraph{tr("The table by %1 follows the pictures.")
                                            .arg(Figures::duration(table_grid().length_s()))}});
}

void Report::add_accuracy(Sheet& sheet) const {
  const std::vector<LineCount>& lines = findings_.measures.lines;
  if (lines.empty() && warnings_.empty()) return;
  sheet.blocks.emplace_back(Sheet::Heading{tr("Accuracy")});
  if (add_table(sheet, {}, CountTables(findings_).accuracy()))
    sheet.blocks.emplace_back(Sheet::Paragraph{
        tr("Spans of the video were tallied by hand, and compared with the automatic count. The "
           "corrected total carries that difference over to all the recorded time. If the spans "
           "were drawn at random, its interval holds the true total 19 times in 20.")});
  QStringList unaudited;
  int rejected = 0;
  int added = 0;
  for (const LineCount& line : lines) {
    if (line.accuracy && !line.accuracy->front().estimate)
      unaudited << text_of(findings_.scene.gauges[line.gauge].name);
    rejected += line.rejected;
    added += static_cast<int>(
        std::ranges::count(line.crossings, Crossing::Status::added, &Crossing::status));
  }
  if (!unaudited.isEmpty())
    sheet.blocks.emplace_back(
        Sheet::Paragraph{tr("These counts were not audited, so their accuracy is not known: %1.")
                             .arg(unaudited.join(tr(", ")))});
  if (!lines.empty() && !findings_.choice.is_of_everybody())
    sheet.blocks.emplace_back(Sheet::Paragraph{
        tr("An audit tallies everybody, so it does not give the accuracy of these counts.")});
  if (rejected + added > 0)
    sheet.blocks.emplace_back(Sheet::Paragraph{tr("The counts include corrections from watching "
                                                  "the video. Crossings rejected: %L1; added: %L2.")
                                                   .arg(rejected)
                                                   .arg(added)});
  for (const Warning& warning : warnings_)
    sheet.blocks.emplace_back(Sheet::Paragraph{sentence_of(text_of(warning.sentence())), true});
}

void Report::add_zones(Sheet& sheet) const {
  const CountTables tables(findings_);
  if (add_table(sheet, tr("Zones"), tables.zones())) {
    QString note = tr("A visit that the recording cut off is not in the median.");
    if (std::ranges::any_of(findings_.measures.crowding,
                            [](const ZoneCrowding& zone) { return !zone.states.empty(); }))
      note += ' ' + tr("The level of service is Fruin's, in the densest quarter of an hour: from "
                       "A, for free movement, to F, for a crush.");
    sheet.blocks.emplace_back(Sheet::Paragraph{note});
  }
  add_table(sheet, Charts::title_of(Topic::travel_times), tables.travel_times());
}

void Report::add_plots(Sheet& sheet, bool is_flow_in_front) const {
  Sheet::Figures plots{.columns = 2};
  if (!heat_map_.isNull())
    plots.figures = {{tr("Paths"), paths_map_},
                     {Charts::title_of(Topic::field), field_map_, name_of(Topic::field),
                      findings_.table(Topic::field)}};
  for (const Topic topic : kTopics) {
    if (is_flow_in_front && (topic == Topic::flow || topic == Topic::daily_profile)) continue;
    if (!is_map(topic) && Charts::why_no_plot(topic, findings_).isEmpty())
      plots.figures.push_back(plot_of(topic));
  }
  if (!plots.figures.empty())
    sheet.blocks.insert(sheet.blocks.end(), {Sheet::Heading{tr("Details")}, plots});
}

void Report::add_appendix(Sheet& sheet) const {
  sheet.blocks.insert(
      sheet.blocks.end(),
      {Sheet::Heading{tr("Appendix: how this result was made"), true},
       Sheet::Paragraph{
           tr("People were found and followed in the video automatically. Somebody has crossed a "
              "line once they are clearly beyond it, so whoever waits on it counts once. Rates are "
              "of the recorded time alone. Positions filled in across gaps count like those that "
              "were seen. A calibration error is the typical distance of a point pair from where "
              "the others put it.")},
       Sheet::Table{run_rows_, 2}, Sheet::Table{camera_rows_}});
}

void Report::write() const {
  Sheet sheet{title_for(request_), subtitle()};
  std::vector<Sheet::Table> postponed;
  add_counts(sheet, postponed);
  add_accuracy(sheet);
  if (!gauge_pictures_.empty())
    sheet.blocks.insert(sheet.blocks.end(),
                        {Sheet::Heading{tr("Where it was counted")},
                         Sheet::Figures{gauge_pictures_, gauge_pictures_.size() == 1 ? 1 : 2}});
  if (!heat_map_.isNull())
    sheet.blocks.insert(
        sheet.blocks.end(),
        {Sheet::Heading{tr("Where people were")},
         Sheet::Figures{{{Charts::title_of(Topic::density), heat_map_, name_of(Topic::density),
                          findings_.table(Topic::density)}}}});
  add_zones(sheet);
  add_interval_tables(sheet, postponed, table_grid());
  add_plots(sheet, !postponed.empty());
  add_appendix(sheet);
  write_sheet(sheet, request_, findings_.scene);
}

}  // namespace floortrace::ui
