#include "ui/results/results_page.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

#include "core/formats/exports.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/document/scenery.h"
#include "ui/painting/ground.h"
#include "ui/results/charts.h"
#include "ui/results/choice_bar.h"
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
      list_(new GaugeList(editor_)),
      choice_(new ChoiceBar),
      tabs_(new QTabWidget),
      dead_band_(new QDoubleSpinBox) {
  addWidget(new Invitation("results", tr("No results yet"),
                           tr("Add your cameras' videos, calibrate them, and run."),
                           {actions.add_videos, actions.run}));
  addWidget(panel(column(
      {row({{summary_, 1},
            button_for(actions.export_data),
            button_for(actions.export_report),
            button_for(actions.export_video),
            button_for(actions.present)}),
       choice_,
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
  const auto measure_again = [this] {
    is_behind_ = true;
    refresh();
  };
  for (const auto signal :
       {&Document::scene_changed, &Document::result_changed, &Document::corrected})
    connect(&document, signal, this, measure_again);
  connect(choice_, &ChoiceBar::changed, this, measure_again);
  connect(&editor_, &GaugeEditor::changed, floor_, [this] { follow_editor(); });
  follow_editor();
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
  if (!document_.is_result_current()) {
    Q_EMIT document_.failed(tr("The project has changed since this result. Run it, then export."));
    return;
  }
  // If the map shows arrows and no density, its table is the velocity field.
  if (topic == Topic::density && layers_.shows_field && !layers_.shows_heat) topic = Topic::field;
  Job& job = document_.new_job();
  job.start(
      [is_picture = is_map(topic) && file.extension() != ".csv", file, project = document_.file(),
       scene = document_.scene(), result = document_.result(),
       environment = document_.environment()](const Monitor& monitor) {
        require_unused(file, scene, project);
        return is_picture ? deserted_ground_of(scene, *result, environment, monitor) : Ground();
      },
      [&job, topic, file, findings = findings_, layers = layers_](const Ground& ground) {
        try {
          save_topic(topic, *findings, ground, layers, file);
        } catch (const Error& error) {
          Q_EMIT job.failed(text_of(error.what()));
        }
      });
}

QWidget* ResultsPage::make_map_side() {
  floor_->set_ground_strength(0.55);
  floor_->add_layer([this](QPainter& painter, const QTransform& view) {
    painted_layers_.paint(*floor_, painter, view, floor_->rect(), [&](QPainter& own) {
      if (findings_) findings_->paint_layers(own, view, floor_->rect(), palette(), layers_);
    });
  });
  floor_->add_camera_layer();
  floor_->add_layer([this](QPainter& painter, const QTransform& view) {
    const std::optional<std::size_t> selected = editor_.selected();
    if (const std::optional<double> band_m = measured_dead_band_m(); band_m && selected)
      paint_dead_band(painter, view, editor_.gauges()[*selected], *band_m,
                      colour_of_gauge(*selected));
    paint_gauges(painter, view, editor_.gauges(), selected);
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
  maps_->addWidget(panel(column(
      {row({heading(tr("Floor")), kStretch, layer_switch(tr("Density"), layers_.shows_heat),
            layer_switch(tr("Paths"), layers_.shows_paths),
            layer_switch(tr("Directions"), layers_.shows_field), make_save_button(Topic::density)}),
       {framed(floor_), 1}})));
  maps_->addWidget(
      panel(column({heading(tr("Cameras and routes")), {framed(new RouteGraph(document_)), 1}})));
  return splitter("results map", Qt::Vertical, {{maps_, 72}, {make_gauge_side(), 28}});
}

QWidget* ResultsPage::make_gauge_side() {
  QPushButton* turn = button("swap", tr("Turn Round"), [this] { editor_.reverse(); });
  QPushButton* remove = button("remove", tr("Delete"), [this] { editor_.remove(); });
  const auto enable = [this, turn, remove] {
    const std::optional<std::size_t> selected = editor_.selected();
    turn->setEnabled(selected && editor_.gauges()[*selected].is_line());
    remove->setEnabled(selected.has_value());
  };
  connect(&editor_, &GaugeEditor::changed, floor_, enable);
  enable();
  // One step below 0 stands for the automatic band.
  constexpr double kStepM = 0.05;
  dead_band_->setAccessibleName(tr("Dead band"));
  dead_band_->setToolTip(
      tr("Dead band: how far beyond a line or a zone's edge somebody must go to have crossed "
         "it.\nAutomatic is the uncertainty of the positions there."));
  dead_band_->setRange(-kStepM, kWidestDeadBandM);
  dead_band_->setSingleStep(kStepM);
  dead_band_->setPrefix(tr("Band: "));
  dead_band_->setSuffix(tr(" m"));
  dead_band_->setKeyboardTracking(false);
  connect(dead_band_, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
    editor_.set_dead_band(metres < 0 ? std::nullopt : std::optional(metres));
  });
  return panel(column({row({button_for(actions_.add_line), button_for(actions_.add_zone), kStretch,
                            dead_band_, turn, remove}),
                       advice_,
                       {list_, 1}}));
}

QWidget* ResultsPage::make_plot_grid(std::initializer_list<Topic> topics) {
  const int columns = topics.size() > 2 ? 2 : 1;
  auto* grid = new QGridLayout;
  grid->setContentsMargins(4, 2, 4, 4);
  int place = 0;
  for (const Topic topic : topics) {
    Plot* plot = plots_[topic] = new Plot(Charts::title_of(topic));
    QBoxLayout* card =
        column({row({heading(Charts::title_of(topic), 1), kStretch, make_save_button(topic)}),
                {framed(plot), 1}});
    card->setSpacing(0);
    const int left = place % columns;
    const bool is_last = place + 1 == std::ssize(topics);
    grid->addLayout(card, place++ / columns, left, 1, is_last ? columns - left : 1);
    grid->setColumnStretch(left, 1);
  }
  return panel(grid);
}

QWidget* ResultsPage::make_plots_side() {
  using enum Topic;
  tabs_->setAccessibleName(tr("Plots"));
  tabs_->addTab(make_plot_grid({counts, speeds, camera_flows, origins}), tr("Site"));
  tabs_->addTab(make_plot_grid({crossings, travel_times, flow}), tr("Lines"));
  tabs_->addTab(make_plot_grid({occupancy, visits, zone_counts, zone_flows}), tr("Zones"));
  tabs_->addTab(make_plot_grid({zone_states, fundamental_diagram}), tr("Crowding"));
  return tabs_;
}

void ResultsPage::follow_editor() {
  constexpr int kLinesTab = 1;
  constexpr int kZonesTab = 2;
  const std::optional<std::size_t> selected = editor_.selected();
  const Gauge* gauge = selected ? &editor_.gauges()[*selected] : nullptr;
  show_dead_band();
  if (std::exchange(followed_gauge_, selected) != selected && gauge != nullptr)
    tabs_->setCurrentIndex(gauge->is_line() ? kLinesTab
                                            : std::max(kZonesTab, tabs_->currentIndex()));
  floor_->set_tool(&editor_.tool());
  floor_->update();
}

void ResultsPage::show_dead_band() {
  const std::optional<std::size_t> selected = editor_.selected();
  const std::optional<double> set_m =
      selected ? editor_.gauges()[*selected].dead_band_m : std::nullopt;
  const std::optional<double> automatic_m = set_m ? std::nullopt : measured_dead_band_m();
  const QSignalBlocker quiet(dead_band_);
  dead_band_->setEnabled(selected.has_value());
  dead_band_->setSpecialValueText(automatic_m
                                      ? tr("Band: %L1 m, automatic").arg(*automatic_m, 0, 'f', 2)
                                      : tr("Band: automatic"));
  dead_band_->updateGeometry();
  dead_band_->setValue(set_m.value_or(-1));
}

std::optional<double> ResultsPage::measured_dead_band_m() const {
  if (!findings_) return std::nullopt;
  for (const LineCount& line : findings_->measures.lines) {
    if (line.gauge == editor_.selected()) return line.dead_band_m;
  }
  for (const ZoneUse& zone : findings_->measures.zones) {
    if (zone.gauge == editor_.selected()) return zone.dead_band_m;
  }
  return std::nullopt;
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
  } else if (findings_ && !findings_->fixtures.empty()) {
    std::set<PersonId> people;
    for (const Fixture& each : findings_->fixtures) people.insert(each.person);
    advice_->say(Banner::Tone::caution,
                 tr("Person %1 never moves, and may be a dummy or a poster. It is counted.")
                     .arg(numbers_text(people)),
                 tr("Mask and Run"), [this] {
                   Operations::mask_fixtures(document_);
                   actions_.run->trigger();
                 });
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
  if (is_behind_ && document_.result())
    document_.set_choice(choice_->choice_for(*document_.result(), document_.scene()));
  choice_->set_busy(is_behind_ || measuring_.is_running());
  if (!isVisible() || !is_behind_ || measuring_.is_running() || !document_.result()) return;
  is_behind_ = false;
  advise();
  measuring_.start(
      [scene = document_.scene(), result = document_.result(),
       choice = document_.choice()](const Monitor& monitor) {
        return std::make_shared<const Findings>(scene, *result, choice, monitor);
      },
      [this](std::shared_ptr<const Findings> findings) { adopt(std::move(findings)); });
}

void ResultsPage::adopt(std::shared_ptr<const Findings> findings) {
  findings_ = std::move(findings);
  summary_->setText(findings_->summary());
  list_->show_figures(*findings_);
  show_dead_band();
  choice_->show_findings(findings_);
  advise();
  for (const auto& [topic, plot] : plots_) Charts::show(topic, *findings_, *plot);
  if (std::exchange(must_frame_, false)) floor_->frame(findings_->bounds);
  painted_layers_.clear();
  floor_->update();
}

void ResultsPage::showEvent(QShowEvent* /*event*/) {
  refresh();
}

}  // namespace floortrace::ui
