#include "ui/review/site_panel.h"

#include <QToolButton>

#include "ui/review/overlay.h"
#include "ui/views/floor_view.h"
#include "ui/views/route_graph.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

SitePanel::SitePanel(Corrector& corrector, QWidget* parent) : QStackedWidget(parent) {
  ReviewModel& model = corrector.model();
  Document& document = model.document();
  auto* floor = new FloorView(document);
  floor->set_ground_strength(0.6);
  new Overlay(corrector, *floor, nullptr);
  const auto frame_walks = [floor, &document] {
    floor->frame(document.result() ? std::optional(walked_bounds(
                                         document.scene(), document.floors(), *document.result()))
                                   : std::nullopt);
  };
  connect(&document, &Document::result_changed, floor, frame_walks);
  frame_walks();

  auto* graph = new RouteGraph(document);
  connect(&model, &ReviewModel::selection_changed, graph, [graph, &model] {
    graph->set_selected(model.stage() == Stage::fill ? model.selection().person : std::nullopt);
  });

  for (QWidget* map : std::initializer_list<QWidget*>{floor, graph}) {
    QLabel* title = heading(map->accessibleName());
    title->setMinimumHeight(QToolButton().sizeHint().height());
    addWidget(panel(column({title, {framed(map), 1}})));
  }
  const auto choose = [this, &document] { setCurrentIndex(has_floor(document.scene()) ? 0 : 1); };
  connect(&document, &Document::scene_changed, this, choose);
  choose();
}

}  // namespace floortrace::ui
