#include "ui/results/gauge_list.h"

#include <QHeaderView>
#include <QKeyEvent>

#include "ui/convert.h"
#include "ui/results/figures.h"
#include "ui/widgets/icons.h"

namespace floortrace::ui {

GaugeList::GaugeList(GaugeEditor& editor) : editor_(editor) {
  setAccessibleName(tr("Lines and zones"));
  setColumnCount(2);
  setHeaderHidden(true);
  setRootIsDecorated(false);
  setAlternatingRowColors(true);
  setEditTriggers(NoEditTriggers);
  header()->resizeSection(0, 15 * fontMetrics().averageCharWidth());
  connect(&editor, &GaugeEditor::changed, this, &GaugeList::refresh);
  connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
    editor_.select(selectedItems().isEmpty()
                       ? std::nullopt
                       : std::optional<std::size_t>(indexOfTopLevelItem(selectedItems().front())));
  });
  connect(this, &QTreeWidget::itemDoubleClicked, this,
          [this](QTreeWidgetItem* item) { editItem(item); });
  connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
    editor_.rename(indexOfTopLevelItem(item), item->text(0));
  });
  refresh();
}

void GaugeList::refresh() {
  const QSignalBlocker quiet(this);
  const auto count = static_cast<int>(editor_.gauges().size());
  while (topLevelItemCount() > count) delete takeTopLevelItem(count);
  while (topLevelItemCount() < count) addTopLevelItem(new QTreeWidgetItem);
  for (int row = 0; row < count; ++row) {
    const Gauge& gauge = editor_.gauges()[row];
    QTreeWidgetItem* item = topLevelItem(row);
    item->setFlags(item->flags() | Qt::ItemIsEditable);
    item->setIcon(0, icon(gauge.is_line() ? "line" : "outline", colour_of_gauge(row)));
    item->setText(0, text_of(gauge.name));
  }
  const std::optional<std::size_t> selected = editor_.selected();
  setCurrentItem(selected ? topLevelItem(static_cast<int>(*selected)) : nullptr);
}

void GaugeList::show_figures(const Findings& findings, bool has_floor_moved) {
  if (findings.scene.gauges != editor_.gauges()) return;
  const QSignalBlocker quiet(this);
  const Measures& measures = findings.measures;
  for (const LineCount& line : measures.lines)
    topLevelItem(static_cast<int>(line.gauge))->setText(1, figures_of(line, findings));
  for (std::size_t i = 0; i < measures.zones.size(); ++i)
    topLevelItem(static_cast<int>(measures.zones[i].gauge))
        ->setText(1, figures_of(measures.zones[i], measures.crowding[i]));
  for (int row = 0; has_floor_moved && row < topLevelItemCount(); ++row) {
    if (!editor_.gauges()[row].camera)
      topLevelItem(row)->setText(1, tr("The floor has changed. Run to count again."));
  }
}

QString GaugeList::figures_of(const LineCount& line, const Findings& findings) {
  if (line.recorded.spans().empty()) return tr("Not recorded in this time");
  const Gauge& gauge = findings.scene.gauges[line.gauge];
  const auto both_ways = [&gauge](const QString& forward, const QString& back) {
    return tr("%1: %2, %3: %4")
        .arg(direction_name(gauge, true), forward, direction_name(gauge, false), back);
  };
  QString text = tr("%1, people: %2; %3 an hour")
                     .arg(sentence_of(both_ways(Figures::count(line.count(true)),
                                                Figures::count(line.count(false)))),
                          Figures::count(line.people()), Figures::per_hour(line.rate()));
  if (line.length_m)
    text = tr("%1, or %2 a metre a minute").arg(text, Figures::specific_flow(line));
  QStringList rows{text};
  if (const QString peak = Figures::peak_hour(line, findings.scene); !peak.isEmpty())
    rows << tr("Peak hour: %1").arg(peak);
  if (line.accuracy && line.accuracy->front().estimate)
    rows << tr("By the audit, with 95%: %1")
                .arg(both_ways(Figures::estimate(line.accuracy->front().estimate.value()),
                               Figures::estimate(line.accuracy->back().estimate.value())));
  return rows.join('\n');
}

QString GaugeList::figures_of(const ZoneUse& zone, const ZoneCrowding& crowding) {
  if (zone.recorded.spans().empty()) return tr("Not recorded in this time");
  QString text = tr("People: %L1, visits: %L2, most at once: %L3, median stay: %4 s")
                     .arg(zone.people())
                     .arg(zone.visits.size())
                     .arg(zone.peak())
                     .arg(Figures::decimal(zone.median_dwell_s(), 1));
  if (zone.cut_off_visits() > 0)
    text = tr("%1 (%2 cut off)").arg(text, Figures::count(zone.cut_off_visits()));
  if (crowding.states.empty()) return text;
  return text + '\n' +
         tr("%1 m², %2 people a m², level of service %3")
             .arg(Figures::decimal(crowding.area_m2, 1), Figures::density(crowding),
                  Figures::level_of_service(crowding));
}

void GaugeList::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Delete) {
    editor_.remove();
  } else if (event->key() == Qt::Key_F2 && currentItem() != nullptr) {
    editItem(currentItem());
  } else {
    QTreeWidget::keyPressEvent(event);
  }
}

}  // namespace floortrace::ui
