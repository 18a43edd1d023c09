#pragma once

#include <QTreeWidget>

#include "ui/results/findings.h"
#include "ui/results/gauge_editor.h"

namespace floortrace::ui {

// A row for each line and zone, with its name to edit and its figures.
class GaugeList : public QTreeWidget {
  Q_OBJECT

 public:
  explicit GaugeList(GaugeEditor& editor);

  // Once the floor has moved under the result, the shapes on it have no figures.
  void show_figures(const Findings& findings, bool has_floor_moved);

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  static QString figures_of(const LineCount& line, const Findings& findings);
  static QString figures_of(const ZoneUse& zone, const ZoneCrowding& crowding);
  void refresh();

  GaugeEditor& editor_;
};

}  // namespace floortrace::ui
