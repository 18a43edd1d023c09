#pragma once

#include <QStackedWidget>
#include <map>
#include <memory>

#include "ui/results/findings.h"
#include "ui/results/gauge_editor.h"

class QLabel;
class QTabWidget;

namespace floortrace::ui {

struct Actions;
class Banner;
class ChoiceBar;
class GaugePanel;
class MapPane;
class Plot;

// The map with its lines and zones, and the plots. They follow every edit, in the background.
class ResultsPage : public QStackedWidget {
  Q_OBJECT

 public:
  ResultsPage(Document& document, const Actions& actions, QWidget* parent = nullptr);
  ~ResultsPage() override;

  // Null until the first measurement has finished.
  const Findings* findings() const { return findings_.get(); }

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* make_plots_side();
  QWidget* make_plot_grid(std::initializer_list<Topic> topics);
  void follow_editor();
  QWidget* make_save_button(Topic topic);
  void save(Topic topic, const std::filesystem::path& file);
  void refresh();
  void advise();
  void adopt(std::shared_ptr<const Findings> findings);

  Document& document_;
  const Actions& actions_;
  GaugeEditor editor_;
  Banner* advice_;
  QLabel* summary_;
  MapPane* map_;
  GaugePanel* gauges_;
  ChoiceBar* choice_;
  QTabWidget* tabs_;
  std::optional<std::size_t> followed_gauge_;
  std::map<Topic, Plot*> plots_;
  std::shared_ptr<const Findings> findings_;
  bool is_behind_ = true;
  bool has_dropped_checks_ = false;  // In the last edit.
  Job measuring_;
};

}  // namespace floortrace::ui
