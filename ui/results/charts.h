#pragma once

#include <memory>

#include "ui/results/findings.h"
#include "ui/widgets/plot.h"

namespace floortrace::ui {

// An empty curve with the colour and the name of a line or a zone.
Plot::Curve curve_for(std::size_t gauge, const Scene& scene);

// Those that there are. If there is only one, it is empty, which stands for all.
std::vector<std::string> kinds_to_plot(const Measures& measures);
// An empty curve for the kind at that place among them.
Plot::Curve curve_for(const std::string& kind, std::size_t place);

// A plot for each topic that is not on the map.
class Charts {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Charts)

 public:
  static constexpr QSize kPaperSize{600, 320};

  static QString title_of(Topic topic);
  // Why there is nothing to plot; empty if there is something.
  static QString why_no_plot(Topic topic, const Findings& findings);
  static void show(Topic topic, const Findings& findings, Plot& plot);
  // On white, whatever the window's theme.
  static std::unique_ptr<Plot> on_paper(Topic topic, const Findings& findings);

 private:
  static QString why_no_gauge_plot(Topic topic, const Measures& measures);
  static void show_dwell(const Findings& findings, Plot& plot);
  static void show_travel_times(const Findings& findings, Plot& plot);
  static void show_diagram(const Findings& findings, Plot& plot);
  static void show_speeds(const Measures& measures, Plot& plot);
  static void show_flows(const Flows& flows, Plot& plot);
};

}  // namespace floortrace::ui
