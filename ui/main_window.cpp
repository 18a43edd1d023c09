#include "ui/main_window.h"

#include <QCloseEvent>
#include <QDesktopServices>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>

#include "core/pipeline/options.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/shell/activity_bar.h"
#include "ui/shell/help.h"
#include "ui/shell/language.h"
#include "ui/shell/models_dialog.h"
#include "ui/shell/preview_panel.h"
#include "ui/shell/recent.h"
#include "ui/shell/start_screen.h"
#include "ui/shell/tool_bar.h"
#include "ui/shell/warning_list.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/theme.h"
#include "ui/workbench.h"

namespace floortrace::ui {
namespace fs = std::filesystem;

MainWindow::MainWindow(Environment environment)
    : environment_(std::move(environment)),
      actions_(*menuBar()),
      tool_bar_(new ToolBar(actions_, this)),
      activity_(new ActivityBar(*actions_.cancel, this)),
      warnings_(new WarningButton(this)),
      messages_(new Banner(true)),
      screens_(new QStackedWidget),
      files_(*this, *this, actions_, *messages_, environment_) {
  set_audience(Audience::window);
  connect_appearance();
  setWindowIcon(icon("floortrace"));
  setAcceptDrops(true);
  addToolBar(tool_bar_);
  auto* start = new StartScreen(actions_);
  connect(start, &StartScreen::project_chosen, this,
          [this](const QString& file) { open(path_of(file)); });
  screens_->addWidget(start);
  setCentralWidget(panel(column({messages_, {screens_, 1}})));
  centralWidget()->layout()->setContentsMargins(8, 8, 8, 0);
  preview_ = new PreviewPanel(centralWidget());
  statusBar()->setSizeGripEnabled(false);
  statusBar()->setMinimumHeight(activity_->sizeHint().height() + 6);
  statusBar()->addPermanentWidget(activity_);
  statusBar()->addPermanentWidget(warnings_);
  activity_->hide();
  warnings_->hide();

  connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
  connect(actions_.keys, &QAction::triggered, this, [this] { Help::show_keys(actions_, this); });
  connect(actions_.about, &QAction::triggered, this, [this] { Help::show_about(this); });
  connect(actions_.models, &QAction::triggered, this, &MainWindow::show_models);
  for (QAction* running : {actions_.run, actions_.run_span})
    connect(running, &QAction::triggered, messages_, &QWidget::hide);
  connect(warnings_, &WarningButton::opened, this, [this](WarningList* list) {
    connect(list, &WarningList::alignment_wanted, actions_.align, &QAction::trigger);
    connect(list, &WarningList::calibration_wanted, workbench_, &Workbench::calibrate);
    connect(list, &WarningList::teaching_wanted, workbench_, &Workbench::teach);
  });
  for (Job* job : files_.jobs()) follow(*job);
  show_start_screen();
  if (!restoreGeometry(QSettings().value("layout/window").toByteArray()))
    resize(QSize(1500, 920).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow() {
  delete workbench_;
  set_audience(Audience::command);
}

Document* MainWindow::document() const {
  return workbench_ == nullptr ? nullptr : &workbench_->document();
}

void MainWindow::connect_appearance() {
  const int chosen = std::clamp(QSettings().value("theme").toInt(), 0,
                                static_cast<int>(actions_.themes.size()) - 1);
  apply_theme(static_cast<Theme>(chosen));
  for (int theme = 0; theme < std::ssize(actions_.themes); ++theme) {
    actions_.themes[theme]->setChecked(theme == chosen);
    connect(actions_.themes[theme], &QAction::triggered, this, [theme] {
      QSettings().setValue("theme", theme);
      apply_theme(static_cast<Theme>(theme));
    });
  }
  for (std::size_t i = 0; i < actions_.languages.size(); ++i) {
    const QString code = Language::kCodes.at(i);
    actions_.languages[i]->setChecked(QSettings().value(Language::kSetting).toString() == code);
    connect(actions_.languages[i], &QAction::triggered, this, [this, code] {
      QSettings().setValue(Language::kSetting, code);
      messages_->say(Banner::Tone::hint, tr("The language changes when the window is next opened."),
                     tr("Reopen Now"), [this] {
                       if (files_.may_leave([this] { Q_EMIT restart_wanted(); }))
                         Q_EMIT restart_wanted();
                     });
    });
  }
}

void MainWindow::show_models() {
  auto* dialog = new ModelsDialog(environment_.models_folder, document() != nullptr, this);
  connect(dialog, &ModelsDialog::use_wanted, this,
          [this](const QString& key, const QString& value) {
            Options options = options_from(document()->settings());
            set_option(options, key.toStdString(), value.toStdString());
            document()->edit_settings(tr("Change model"), settings_from(options));
          });
  dialog->open();
}

void MainWindow::show_project(std::unique_ptr<Document> document) {
  delete std::exchange(workbench_, nullptr);

  const QString file = text_of_path(document->file());
  connect(document.get(), &Document::job_made, this, [this](Job* job) { follow(*job); });
  connect(document.get(), &Document::failed, this, &MainWindow::show_failure);
  connect(document.get(), &Document::scene_changed, this, [this] {
    // Work that began before the failure, such as another file of one drop, does not mend it.
    if (unended_jobs_.empty()) withdraw_failure();
  });
  tool_bar_->attach(*document);
  warnings_->attach(*document);
  workbench_ = new Workbench(std::move(document), actions_);
  screens_->setCurrentIndex(screens_->addWidget(workbench_));
  tool_bar_->show();
  remember_project(file);
  setWindowTitle(tr("%1 – Floortrace").arg(QFileInfo(file).completeBaseName()));
  statusBar()->showMessage(tr("Every change is saved as you make it, in %1").arg(file), 12000);
}

void MainWindow::show_start_screen() {
  delete std::exchange(workbench_, nullptr);
  actions_.of_project->setEnabled(false);
  actions_.of_review->setEnabled(false);
  actions_.of_people->setEnabled(false);
  tool_bar_->hide();
  messages_->hide();
  statusBar()->clearMessage();
  setWindowTitle(tr("Floortrace"));
}

void MainWindow::follow(Job& job) {
  activity_->follow(job);
  preview_->follow(job);
  connect(&job, &Job::started, this, [this, &job] {
    unended_jobs_.insert(&job);
    withdraw_failure();
  });
  const auto forget = [this, job = &job] { unended_jobs_.erase(job); };
  connect(&job, &Job::ended, this, forget);
  connect(&job, &QObject::destroyed, this, forget);
  connect(&job, &Job::failed, this, [this](const QString& message) {
    show_failure(message);
    failure_ = message;
  });
  connect(&job, &Job::cancelled, this,
          [this] { statusBar()->showMessage(tr("Cancelled. What was finished is kept."), 6000); });
  show_messages_of(job);
}

void MainWindow::show_messages_of(Job& job) {
  // A warning is not pushed out of sight by the notices after it.
  const auto warnings = std::make_shared<QStringList>();
  const auto show = [this, notices = std::make_shared<QStringList>(), warnings](
                        const QString& message, bool is_warning) {
    constexpr int kMostLines = 3;
    if (messages_->isHidden()) *notices = *warnings = {};
    *(is_warning ? warnings : notices) << sentence_of(message);
    const QStringList lines = *notices + *warnings;
    const QString text = lines.last(std::min<qsizetype>(kMostLines, lines.size())).join('\n');
    if (warnings->isEmpty()) {
      messages_->say(Banner::Tone::hint, text);
    } else {
      messages_->say(Banner::Tone::caution, text, tr("All Warnings…"),
                     [this] { warnings_->click(); });
    }
  };
  connect(&job, &Job::noticed, this, [show](const QString& message) { show(message, false); });
  connect(&job, &Job::warned, this, [show](const QString& message) { show(message, true); });
  connect(&job, &Job::wrote, this, [this, show](const QString& message, const QString& folder) {
    show(message, false);
    messages_->set_offer(tr("Open Folder"),
                         [folder] { QDesktopServices::openUrl(QUrl::fromLocalFile(folder)); });
  });
}

void MainWindow::show_failure(const QString& message) {
  messages_->say(Banner::Tone::alarm, message);
}

void MainWindow::withdraw_failure() {
  if (const QString failure = std::exchange(failure_, {});
      !failure.isEmpty() && failure == messages_->text())
    messages_->hide();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  const QList<QUrl> urls = event->mimeData()->urls();
  if (urls.isEmpty() || !std::ranges::all_of(urls, &QUrl::isLocalFile)) return;
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
  std::vector<fs::path> files;
  for (const QUrl& url : event->mimeData()->urls()) files.push_back(path_of(url.toLocalFile()));
  // The program that they were dragged from may have ended before it handed them over.
  if (files.empty()) return;
  const auto add = [this, files] {
    workbench_->show_page(Page::cameras);
    Operations::add_files(*document(), files);
  };
  if (ProjectFiles::is_project(files.front())) {
    open(files.front());
  } else if (workbench_ == nullptr) {
    files_.create_named(files.front().stem().string(), add);
  } else {
    add();
  }
  // A file manager would delete what it thinks was moved.
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(files_.may_leave([this] { close(); }));
  QSettings().setValue("layout/window", saveGeometry());
}

}  // namespace floortrace::ui
