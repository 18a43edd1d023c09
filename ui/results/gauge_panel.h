#pragma once

#include <QWidget>
#include <memory>

#include "ui/results/findings.h"
#include "ui/results/gauge_editor.h"

class QDoubleSpinBox;

namespace floortrace::ui {

struct Actions;
class GaugeList;

// The list of lines and zones, and all that is done to the selected one.
class GaugePanel : public QWidget {
  Q_OBJECT

 public:
  // `advice` goes between the buttons and the list.
  GaugePanel(Document& document, GaugeEditor& editor, const Actions& actions, QWidget* advice,
             QWidget* parent = nullptr);

  void show_findings(std::shared_ptr<const Findings> findings);

 private:
  void set_up_dead_band();
  void show_dead_band();
  void ask_for_directions();
  // The selected line or, with nothing selected, the only one.
  std::optional<std::size_t> line_to_watch() const;
  // Counts that line over all time, in the background, and opens the dialog on it.
  template <typename Dialog>
  void open_on_line();

  Document& document_;
  GaugeEditor& editor_;
  GaugeList* list_;
  QDoubleSpinBox* dead_band_;
  std::shared_ptr<const Findings> findings_;
  Job counting_;
};

}  // namespace floortrace::ui
