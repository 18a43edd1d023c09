#include "ui/export/count_tables.h"

#include "ui/convert.h"
#include "ui/results/charts.h"
#include "ui/results/figures.h"

namespace floortrace::ui {
namespace {

// A column that says nothing in any row only takes room.
Sheet::Table without_empty_columns(Sheet::Table table) {
  for (qsizetype i = table.rows.front().size() - 1; i >= table.text_columns; --i) {
    const auto is_empty = [i](const QStringList& cells) {
      return cells[i].isEmpty() || cells[i] == Figures::decimal({}, 0);
    };
    if (!std::all_of(table.rows.begin() + 1, table.rows.end(), is_empty)) continue;
    for (QStringList& cells : table.rows) cells.removeAt(i);
  }
  return table;
}

}  // namespace

Sheet::Table CountTables::totals() const {
  Sheet::Table table{{{tr("Line"), tr("Direction"), tr("Crossings"), tr("People an hour"),
                       tr("People a metre a minute"), tr("Peak hour"), tr("Recorded")}},
                     2};
  for (const LineCount& line : measures_.lines) {
    const double recorded_s = line.recorded.total_s();
    QString name = text_of(gauge_of(line).name);
    if (recorded_s == 0) {
      table.rows << QStringList{name, tr("not recorded"), {}, {}, {}, {}, {}};
      continue;
    }
    for (const bool forward : {true, false})
      table.rows << QStringList{std::exchange(name, {}),
                                direction_name(gauge_of(line), forward),
                                Figures::count(line.count(forward)),
                                Figures::per_hour({line.count(forward), recorded_s}),
                                {},
                                {},
                                {}};
    table.rows << QStringList{{},
                              tr("both"),
                              Figures::count(line.rate().count),
                              Figures::per_hour(line.rate()),
                              Figures::specific_flow(line),
                              Figures::peak_hour(line, scene_),
                              Figures::duration(recorded_s)};
  }
  return without_empty_columns(table);
}

Sheet::Table CountTables::kinds() const {
  Sheet::Table table{{{tr("Line"), tr("Direction")}}, 2};
  if (measures_.kinds.size() < 2) return table;
  const std::vector<std::string> kinds = kinds_to_plot(measures_);
  for (const std::string& kind : kinds) table.rows.front() << sentence_of(kind_name(kind));
  for (const LineCount& line : measures_.lines) {
    for (const bool forward : {true, false}) {
      if (line.recorded.spans().empty()) continue;
      table.rows << QStringList{forward ? text_of(gauge_of(line).name) : QString(),
                                direction_name(gauge_of(line), forward)};
      for (const std::string& kind : kinds)
        table.rows.back() << Figures::count(line.count(forward, kind));
    }
  }
  return table;
}

std::vector<Sheet::Table> CountTables::by_interval(const IntervalGrid& grid) const {
  constexpr std::size_t kLinesInATable = 3;
  std::vector<Sheet::Table> tables;
  for (std::span<const LineCount> rest = measures_.lines; !rest.empty();) {
    const std::size_t count = std::min(kLinesInATable, rest.size());
    tables.push_back(by_interval(grid, rest.first(count)));
    rest = rest.subspan(count);
  }
  return tables;
}

Sheet::Table CountTables::by_interval(const IntervalGrid& grid,
                                      std::span<const LineCount> lines) const {
  Sheet::Table table{{{tr("From")}}};
  std::map<double, std::map<const LineCount*, LineFlow>> flows;  // By the interval's start.
  for (const LineCount& line : lines) {
    for (const bool forward : {true, false})
      table.rows.front() << text_of(gauge_of(line).name) + '\n' +
                                direction_name(gauge_of(line), forward);
    for (const LineFlow& flow : flow_at(line, grid)) flows[flow.interval.start_s][&line] = flow;
  }
  table.rows.front() << tr("Recorded, if only in part");
  for (const auto& [start_s, own] : flows) {
    QStringList cells{Figures::moment(start_s, scene_, true)};
    QStringList parts;
    for (const LineCount& line : lines) {
      const auto flow = own.find(&line);
      const bool has_data = flow != own.end();
      cells << (has_data ? Figures::count(flow->second.forward) : Figures::decimal({}, 0))
            << (has_data ? Figures::count(flow->second.back) : Figures::decimal({}, 0));
      if (has_data) parts << Figures::duration(flow->second.interval.duration_s);
    }
    if (parts.count(parts.front()) == parts.size()) parts = {parts.front()};
    table.rows << cells + QStringList(parts == QStringList(Figures::duration(grid.length_s()))
                                          ? QString()
                                          : parts.join("; "));
  }
  return without_empty_columns(table);
}

Sheet::Table CountTables::accuracy() const {
  Sheet::Table table{{{tr("Line"), tr("Direction"), tr("Tallied time"),
                       tr("Automatic, in that time"), tr("By hand, in that time"),
                       tr("Automatic, in all"), tr("Corrected total (95% interval)")}},
                     2};
  for (const LineCount& line : measures_.lines) {
    for (const bool forward : {true, false}) {
      const Accuracy own = line.accuracy ? line.accuracy->at(forward ? 0 : 1) : Accuracy();
      if (own.estimate)
        table.rows << QStringList{forward ? text_of(gauge_of(line).name) : QString(),
                                  direction_name(gauge_of(line), forward),
                                  Figures::duration(own.audited_s),
                                  Figures::count(own.audited_automatic),
                                  Figures::count(own.audited_manual),
                                  Figures::count(own.automatic),
                                  Figures::estimate(*own.estimate)};
    }
  }
  return table;
}

Sheet::Table CountTables::zones() const {
  Sheet::Table table{{{tr("Zone"), tr("People"), tr("Visits"), tr("Cut off"), tr("Most at once"),
                       tr("Median stay (s)"), tr("Area (m²)"), tr("People a m²"), tr("Speed (m/s)"),
                       tr("Level of service")}}};
  for (std::size_t i = 0; i < measures_.zones.size(); ++i) {
    const ZoneUse& zone = measures_.zones[i];
    const ZoneCrowding& crowding = measures_.crowding[i];
    QStringList cells{text_of(scene_.gauges[zone.gauge].name)};
    if (zone.recorded.spans().empty()) {
      cells << tr("not recorded");
    } else {
      cells << Figures::count(zone.people()) << Figures::count(std::ssize(zone.visits))
            << Figures::count(zone.cut_off_visits()) << Figures::count(zone.peak())
            << Figures::decimal(zone.median_dwell_s(), 1)
            << Figures::decimal(
                   crowding.states.empty() ? std::nullopt : std::optional(crowding.area_m2), 1)
            << Figures::density(crowding) << Figures::decimal(crowding.speed_mps, 2)
            << Figures::level_of_service(crowding);
    }
    cells.resize(table.rows.front().size());
    table.rows << cells;
  }
  return without_empty_columns(table);
}

Sheet::Table CountTables::travel_times() const {
  Sheet::Table table{
      {{tr("From, to"), tr("Trips"), tr("Median (s)"), tr("Shortest (s)"), tr("Longest (s)")}}};
  for (const auto& [way, trips] : measures_.journeys.trips) {
    std::vector<double> times_s(trips.size());
    std::ranges::transform(trips, times_s.begin(), &Trip::travel_s);
    table.rows << QStringList{
        text_of(scene_.gauges[way.first].name) + " → " + text_of(scene_.gauges[way.second].name),
        Figures::count(std::ssize(trips))};
    for (const double time_s :
         {exact_median(times_s), std::ranges::min(times_s), std::ranges::max(times_s)})
      table.rows.back() << Figures::decimal(time_s, 1);
  }
  return table;
}

}  // namespace floortrace::ui
