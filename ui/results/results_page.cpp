#include "ui/results/results_page.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

#include "core/base/files.h"
#include "core/formats/exports.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/painting/ground.h"
#include "ui/results/charts.h"
#include "ui/results/choice_bar.h"
#include "ui/results/gauge_panel.h"
#include "ui/results/map_pane.h"
#include "ui/results/saving.h"
#include "ui/shell/actions.h"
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
      map_(new MapPane(document, editor_, make_save_button(Topic::density))),
      gauges_(new GaugePanel(document, editor_, actions, advice_)),
      choice_(new ChoiceBar),
      tabs_(new QTabWidget) {
  addWidget(new Invitation("results", tr("No results yet"),
                           tr("Add your cameras' videos, calibrate them, and run."),
                           {actions.add_videos, actions.run}));
  addWidget(panel(
      column({row({{summary_, 1},
                   button_for(actions.export_data),
                   button_for(actions.export_report),
                   button_for(actions.compare),
                   button_for(actions.export_video),
                   button_for(actions.present)}),
              choice_,
              {splitter("results", Qt::Horizontal,
                        {{splitter("results map", Qt::Vertical, {{map_, 66}, {gauges_, 34}}), 52},
                         {make_plots_side(), 48}}),
               1}})));
  for (const auto& entry : {std::pair(actions.add_line, GaugeEditor::Drawing::line),
                            std::pair(actions.add_zone, GaugeEditor::Drawing::zone)}) {
    connect(entry.first, &QAction::triggered, this, [this, what = entry.second] {
      actions_.page(Page::results)->trigger();
      editor_.draw(what);
      map_->begin_drawing();
    });
  }
  connect(actions.escape, &QAction::triggered, this, [this] {
    editor_.select({});
    editor_.draw(GaugeEditor::Drawing::nothing);
  });
  connect(&editor_, &GaugeEditor::changed, this, &ResultsPage::advise);
  connect(&document, &Document::settings_changed, this, &ResultsPage::advise);
  connect(&editor_, &GaugeEditor::checks_dropped, this, [this] {
    has_dropped_checks_ = true;
    advise();
  });
  const auto measure_again = [this] {
    is_behind_ = true;
    has_dropped_checks_ = false;
    refresh();
  };
  for (const auto signal :
       {&Document::scene_changed, &Document::result_changed, &Document::corrected})
    connect(&document, signal, this, measure_again);
  connect(choice_, &ChoiceBar::changed, this, measure_again);
  connect(&editor_, &GaugeEditor::changed, tabs_, [this] { follow_editor(); });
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
  const MapLayers layers = map_->layers();
  if (topic == Topic::density && layers.shows_field && !layers.shows_heat) topic = Topic::field;
  Job& job = document_.new_job();
  if (is_sampled(topic) && file.extension() == ".csv") {
    job.start(
        [topic, file, project = document_.file(), scene = document_.scene(),
         result = document_.result(), choice = document_.choice()](const Monitor& monitor) {
          require_unused(file, scene, project);
          write_file(file,
                     table_of(topic, measure(excerpt_of(*result, scene, choice), monitor), scene));
          return true;
        },
        [](bool /*done*/) {});
    return;
  }
  job.start(
      [is_picture = is_map(topic) && file.extension() != ".csv", file, project = document_.file(),
       scene = document_.scene(), result = document_.result(),
       environment = document_.environment()](const Monitor& monitor) {
        require_unused(file, scene, project);
        return is_picture ? deserted_ground_of(scene, *result, environment, monitor) : Ground();
      },
      [&job, topic, file, findings = findings_, layers](const Ground& ground) {
        try {
          save_topic(topic, *findings, ground, layers, file);
        } catch (const Error& error) {
          Q_EMIT job.failed(text_of(error.what()));
        }
      });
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
  tabs_->addTab(make_plot_grid({crossings, flow, daily_profile, travel_times}), tr("Lines"));
  tabs_->addTab(make_plot_grid({occupancy, visits, zone_counts, zone_flows}), tr("Zones"));
  tabs_->addTab(make_plot_grid({zone_states, fundamental_diagram}), tr("Crowding"));
  return tabs_;
}

void ResultsPage::follow_editor() {
  constexpr int kLinesTab = 1;
  constexpr int kZonesTab = 2;
  const std::optional<std::size_t> selected = editor_.selected();
  const Gauge* gauge = selected ? &editor_.gauges()[*selected] : nullptr;
  if (std::exchange(followed_gauge_, selected) != selected && gauge != nullptr)
    tabs_->setCurrentIndex(gauge->is_line() ? kLinesTab
                                            : std::max(kZonesTab, tabs_->currentIndex()));
}

void ResultsPage::advise() {
  const auto trigger = [](QAction* action) { return [action] { action->trigger(); }; };
  if (editor_.drawing() == GaugeEditor::Drawing::line) {
    advice_->say(Banner::Tone::hint,
                 tr("Click the line's two ends, on the ground where people's feet pass."));
  } else if (editor_.drawing() == GaugeEditor::Drawing::zone) {
    advice_->say(Banner::Tone::hint,
                 tr("Click the zone's corners, then press Enter or click the first corner again."));
  } else if (has_dropped_checks_) {
    advice_->say(Banner::Tone::caution,
                 tr("The line has moved too far for its tallies and corrected crossings, so they "
                    "are dropped."),
                 tr("Undo"), trigger(actions_.undo));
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
  gauges_->show_findings(findings_);
  map_->show_findings(findings_);
  choice_->show_findings(findings_);
  advise();
  for (const auto& [topic, plot] : plots_) Charts::show(topic, *findings_, *plot);
}

void ResultsPage::showEvent(QShowEvent* /*event*/) {
  refresh();
}

}  // namespace floortrace::ui
