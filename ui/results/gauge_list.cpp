#include "ui/results/gauge_list.h"

#include <QHeaderView>
#include <QKeyEvent>

#include "ui/convert.h"
#include "ui/widgets/icons.h"

namespace floortrace::ui {

GaugeList::GaugeList(GaugeEditor& editor) : editor_(editor) {
  setAccessibleName(tr("Lines and zones"));
  setColumnCount(2);
  setHeaderHidden(true);
  setRootIsDecorated(false);
  setAlternatingRowColors(true);
  setEditTriggers(NoEditTriggers);
  header()->resizeSection(0, 18 * fontMetrics().averageCharWidth());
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

void GaugeList::show_figures(const Findings& findings) {
  if (findings.scene.gauges != editor_.gauges()) return;
  const QSignalBlocker quiet(this);
  for (const LineCount& line : findings.measures.lines) {
    const double per_s = findings.measures.mean_flow_per_s(line);
    topLevelItem(static_cast<int>(line.gauge))
        ->setText(1, tr("Forward: %L1, back: %L2, people: %L3; flow: %L4/s, or %L5/(m s)")
                         .arg(line.count(true))
                         .arg(line.count(false))
                         .arg(line.people())
                         .arg(per_s, 0, 'g', 2)
                         .arg(line.specific(per_s), 0, 'g', 2));
  }
  for (std::size_t i = 0; i < findings.measures.zones.size(); ++i) {
    const ZoneUse& zone = findings.measures.zones[i];
    topLevelItem(static_cast<int>(zone.gauge))
        ->setText(1, tr("People: %L1, visits: %L2, most at once: %L3, median stay: %L4 s; %L5 m²")
                         .arg(zone.people())
                         .arg(zone.visits.size())
                         .arg(zone.peak())
                         .arg(zone.median_dwell_s(), 0, 'f', 1)
                         .arg(findings.measures.crowding[i].area_m2, 0, 'f', 1));
  }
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
