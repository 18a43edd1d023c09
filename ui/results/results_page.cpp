#include "ui/results/results_page.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

#include "core/formats/exports.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/document/scenery.h"
#include "ui/results/charts.h"
#include "ui/results/gauge_list.h"
#include "ui/results/saving.h"
#include "ui/shell/actions.h"
#include "ui/views/floor_view.h"
#include "ui/views/route_graph.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ResultsPage::ResultsPage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(document),
      actions_(actions),
      editor_(document),
      advice_(new Banner),
      summary_(plain_label({}, true)),
      maps_(new QStackedWidget),
      floor_(new FloorView(document)),
      list_(new GaugeList(editor_)) {
  addWidget(new Invitation("results", tr("No results yet"),
                           tr("Add your cameras' videos, calibrate them, and run."),
                           {actions.add_videos, actions.run}));
  addWidget(panel(column(
      {row({{summary_, 1},
            button_for(actions.export_data),
            button_for(actions.export_report),
            button_for(actions.export_video),
            button_for(actions.present)}),
       {splitter("results", Qt::Horizontal, {{make_map_side(), 48}, {make_plots_side(), 52}}),
        1}})));
  for (const auto& entry : {std::pair(actions.add_line, GaugeEditor::Drawing::line),
                            std::pair(actions.add_zone, GaugeEditor::Drawing::zone)}) {
    connect(entry.first, &QAction::triggered, this, [this, what = entry.second] {
      actions_.page(Page::results)->trigger();
      editor_.draw(what);
      floor_->setFocus();
    });
  }
  connect(actions.escape, &QAction::triggered, this, [this] {
    editor_.select({});
    editor_.draw(GaugeEditor::Drawing::nothing);
  });
  connect(&editor_, &GaugeEditor::changed, this, &ResultsPage::advise);
  connect(&document, &Document::settings_changed, this, &ResultsPage::advise);
  connect(&document, &Document::result_changed, this, [this] { must_frame_ = true; });
  for (const auto signal :
       {&Document::scene_changed, &Document::result_changed, &Document::corrected}) {
    connect(&document, signal, this, [this] {
      is_behind_ = true;
      refresh();
    });
  }
  connect(&measuring_, &Job::ended, this, &ResultsPage::refresh);
  connect(&measuring_, &Job::failed, &document, &Document::failed);
  refresh();
}

// The widgets refer to the editor, which as a member would die before them.
ResultsPage::~ResultsPage() {
  delete widget(1);
}

QWidget* ResultsPage::make_save_button(Topic topic) {
  auto* made = new QToolButton;
  made->setIcon(icon("export"));
  made->setAutoRaise(true);
  made->setToolTip(tr("Save: %1").arg(Charts::title_of(topic)));
  made->setAccessibleName(made->toolTip());
  made->setPopupMode(QToolButton::InstantPopup);
  made->setMenu(new QMenu(made));
  for (const auto& entry :
       {std::pair(tr("Table (CSV)…"), ".csv"), std::pair(tr("Picture (PNG)…"), ".png"),
        std::pair(tr("Drawing (PDF)…"), ".pdf")}) {
    ask_on(made->menu()->addAction(entry.first), this,
           {made->toolTip(), QFileDialog::AnyFile, QString("*") + entry.second,
            text_of(name_of(topic)) + entry.second},
           [this, topic](const QStringList& files) { save(topic, path_of(files.front())); });
  }
  return made;
}

void ResultsPage::save(Topic topic, const std::filesystem::path& file) {
  if (!findings_) return;
  try {
    require_unused(file, document_.scene(), document_.file());
    save_topic(
        topic, *findings_,
        [this](QPainter& painter, const QTransform& view) {
          document_.scenery().paint_ground(painter, view);
        },
        layers_, file);
  } catch (const Error& error) {
    Q_EMIT document_.failed(text_of(error.what()));
  }
}

QWidget* ResultsPage::make_map_side() {
  floor_->set_ground_strength(0.55);
  floor_->add_layer([this](QPainter& painter, const QTransform& view) {
    painted_layers_.paint(*floor_, painter, view, floor_->rect(), [&](QPainter& own) {
      if (findings_) findings_->paint_layers(own, view, floor_->rect(), palette(), layers_);
    });
    paint_gauges(painter, view, editor_.gauges(), editor_.selected());
  });
  const auto layer_switch = [this](const QString& title, bool& is_shown) {
    auto* box = new QCheckBox(title);
    box->setChecked(is_shown);
    connect(box, &QCheckBox::toggled, this, [this, &is_shown](bool checked) {
      is_shown = checked;
      painted_layers_.clear();
      floor_->update();
    });
    return box;
  };
  QPushButton* turn = button("swap", tr("Turn Round"), [this] { editor_.reverse(); });
  QPushButton* remove = button("remove", tr("Delete"), [this] { editor_.remove(); });
  const auto follow_editor = [this, turn, remove] {
    const std::optional<std::size_t> selected = editor_.selected();
    turn->setEnabled(selected && editor_.gauges()[*selected].is_line());
    remove->setEnabled(selected.has_value());
    floor_->set_tool(&editor_.tool());
    floor_->update();
  };
  connect(&editor_, &GaugeEditor::changed, floor_, follow_editor);
  follow_editor();
  maps_->addWidget(panel(column(
      {row({heading(tr("Floor")), kStretch, layer_switch(tr("Density"), layers_.shows_heat),
            layer_switch(tr("Paths"), layers_.shows_paths), make_save_button(Topic::density)}),
       {framed(floor_), 1}})));
  maps_->addWidget(
      panel(column({heading(tr("Cameras and routes")), {framed(new RouteGraph(document_)), 1}})));
  QWidget* below = panel(column(
      {row({button_for(actions_.add_line), button_for(actions_.add_zone), kStretch, turn, remove}),
       advice_,
       {list_, 1}}));
  return splitter("results map", Qt::Vertical, {{maps_, 70}, {below, 30}});
}

QWidget* ResultsPage::make_plots_side() {
  auto* grid = new QGridLayout;
  grid->setContentsMargins({});
  for (const Topic topic : kTopics) {
    if (topic == Topic::density) continue;
    const auto place = static_cast<int>(plots_.size());
    Plot* plot = plots_[topic] = new Plot(Charts::title_of(topic));
    QBoxLayout* card =
        column({row({heading(Charts::title_of(topic), 1), kStretch, make_save_button(topic)}),
                {framed(plot), 1}});
    card->setSpacing(0);
    grid->addLayout(card, place / 2, place % 2);
    grid->setColumnStretch(place % 2, 1);
  }
  return panel(grid);
}

void ResultsPage::advise() {
  const auto trigger = [](QAction* action) { return [action] { action->trigger(); }; };
  if (editor_.drawing() == GaugeEditor::Drawing::line) {
    advice_->say(Banner::Tone::hint,
                 tr("Click the line's two ends. Its arrow will point forward."));
  } else if (editor_.drawing() == GaugeEditor::Drawing::zone) {
    advice_->say(Banner::Tone::hint,
                 tr("Click the zone's corners, then press Enter or click the first corner again."));
  } else if (!document_.is_result_current()) {
    advice_->say(Banner::Tone::caution, tr("The project has changed since this result."), tr("Run"),
                 trigger(actions_.run));
  } else if (const std::string notice = span_notice_of(document_.scene(), *document_.found());
             !notice.empty()) {
    advice_->say(Banner::Tone::hint, sentence_of(text_of(notice)) + '.', tr("Run on All"),
                 trigger(actions_.run));
  } else if (!has_floor(document_.scene())) {
    advice_->say(Banner::Tone::caution,
                 tr("No camera is on the floor yet, so nothing can be measured in metres."),
                 tr("Calibrate"), trigger(actions_.page(Page::calibrate)));
  } else if (editor_.gauges().empty()) {
    advice_->say(Banner::Tone::hint,
                 tr("Draw a line to count who crosses it, or a zone to see who stays there."));
  } else {
    advice_->hide();
  }
}

// A measuring that is under way finishes first, so that the plots keep up with a drag.
void ResultsPage::refresh() {
  setCurrentIndex(document_.result() ? 1 : 0);
  maps_->setCurrentIndex(has_floor(document_.scene()) ? 0 : 1);
  if (!isVisible() || !is_behind_ || measuring_.is_running() || !document_.result()) return;
  is_behind_ = false;
  advise();
  measuring_.start(
      [scene = document_.scene(), result = document_.result()](const Monitor& monitor) {
        return std::make_shared<const Findings>(scene, *result, Choice(), monitor);
      },
      [this](std::shared_ptr<const Findings> findings) { adopt(std::move(findings)); });
}

void ResultsPage::adopt(std::shared_ptr<const Findings> findings) {
  findings_ = std::move(findings);
  summary_->setText(findings_->summary());
  list_->show_figures(*findings_);
  for (const auto& [topic, plot] : plots_) Charts::show(topic, *findings_, *plot);
  if (std::exchange(must_frame_, false)) floor_->frame(findings_->bounds);
  painted_layers_.clear();
  floor_->update();
}

void ResultsPage::showEvent(QShowEvent* /*event*/) {
  refresh();
}

}  // namespace floortrace::ui
