#include "ui/main_window.h"

#include <QCloseEvent>
#include <QDesktopServices>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>
#include <QStatusBar>
#include <variant>

#include "core/pipeline/demo.h"
#include "core/pipeline/options.h"
#include "core/store/rescue.h"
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
#include "ui/shell/upkeep_dialogs.h"
#include "ui/shell/warning_list.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/theme.h"
#include "ui/workbench.h"

namespace floortrace::ui {
namespace fs = std::filesystem;
namespace {

constexpr const char* kExtension = ".floortrace";

// For projects that the user has not placed.
fs::path own_folder() {
  return path_of(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)) /
         "Floortrace";
}

fs::path free_project_file(const std::string& name) {
  fs::path file = own_folder() / (name + kExtension);
  for (int copy = 2; fs::exists(file); ++copy)
    file = own_folder() / (name + '-' + std::to_string(copy) + kExtension);
  return file;
}

}  // namespace

MainWindow::MainWindow(Environment environment)
    : environment_(std::move(environment)),
      actions_(*menuBar()),
      tool_bar_(new ToolBar(actions_, this)),
      activity_(new ActivityBar(*actions_.cancel, this)),
      warnings_(new WarningButton(this)),
      messages_(new Banner(true)),
      screens_(new QStackedWidget) {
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

  connect_projects();
  connect_upkeep();
  connect(actions_.keys, &QAction::triggered, this, [this] { Help::show_keys(actions_, this); });
  connect(actions_.about, &QAction::triggered, this, [this] { Help::show_about(this); });
  connect(actions_.models, &QAction::triggered, this, &MainWindow::show_models);
  for (QAction* running : {actions_.run, actions_.run_span})
    connect(running, &QAction::triggered, messages_, &QWidget::hide);
  connect(warnings_, &WarningButton::opened, this, [this](WarningList* list) {
    connect(list, &WarningList::alignment_wanted, actions_.align, &QAction::trigger);
    connect(list, &WarningList::calibration_wanted, workbench_, &Workbench::calibrate);
  });
  follow(opening_);
  follow(checking_);
  close_project();
  if (!restoreGeometry(QSettings().value("layout/window").toByteArray()))
    resize(QSize(1500, 920).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow() {
  delete workbench_;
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
                       if (may_leave([this] { Q_EMIT restart_wanted(); })) Q_EMIT restart_wanted();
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

void MainWindow::connect_projects() {
  const auto on_choosing = [this](QAction* action, const QString& title, QFileDialog::FileMode mode,
                                  auto use) {
    ask_on(action, this,
           {title, mode, tr("Floortrace projects (*%1)").arg(kExtension), tr("Site") + kExtension},
           [use](const QStringList& files) { use(path_of(files.front())); });
  };
  on_choosing(actions_.new_project, tr("New Project"), QFileDialog::AnyFile,
              [this](const fs::path& file) { create(file); });
  on_choosing(actions_.open, tr("Open a Project"), QFileDialog::ExistingFile,
              [this](const fs::path& file) { open(file); });
  on_choosing(actions_.save_as, tr("Save As"), QFileDialog::AnyFile,
              [this](const fs::path& file) { save_as(file); });
  connect(actions_.demo, &QAction::triggered, this, [this] {
    open_from([folder = own_folder() / "Demo"](const Monitor& monitor) {
      return demo_project(folder, monitor);
    });
  });
  connect(actions_.recent, &QMenu::aboutToShow, this, [this] {
    actions_.recent->clear();
    for (const QString& file : recent_projects()) {
      actions_.recent->addAction(QString(file).replace('&', "&&"), this,
                                 [this, file] { open(path_of(file)); });
    }
    if (actions_.recent->isEmpty()) actions_.recent->addAction(tr("None yet"))->setEnabled(false);
  });
  connect(actions_.close, &QAction::triggered, this, &MainWindow::close_project);
  connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
}

void MainWindow::connect_upkeep() {
  connect(actions_.check_project, &QAction::triggered, this, [this] { check(document()->file()); });
  connect(actions_.compact, &QAction::triggered, this, [this] {
    const auto go_on = [this] { compact(Looks::keep); };
    document()->undo_stack().count() == 0 ? go_on()
                                          : UpkeepDialogs::confirm_compacting(this, go_on);
  });
  connect(actions_.forget_looks, &QAction::triggered, this,
          [this] { UpkeepDialogs::confirm_forgetting(this, [this] { compact(Looks::forget); }); });
}

bool MainWindow::may_leave(std::function<void()> if_discarded) {
  const std::optional<QString> cause =
      document() == nullptr ? std::nullopt : document()->why_unsaved();
  if (!cause) return true;
  auto* box = new QMessageBox(QMessageBox::Warning, tr("Floortrace"),
                              tr("Your latest changes are not saved. %1").arg(*cause),
                              QMessageBox::Cancel, this);
  box->setTextFormat(Qt::PlainText);
  box->setAttribute(Qt::WA_DeleteOnClose);
  QPushButton* elsewhere = box->addButton(tr("Save As"), QMessageBox::AcceptRole);
  QPushButton* discard = box->addButton(tr("Discard Them"), QMessageBox::DestructiveRole);
  box->setDefaultButton(elsewhere);
  // Queued, so that the question has gone before the next thing happens.
  connect(elsewhere, &QPushButton::clicked, actions_.save_as, &QAction::trigger,
          Qt::QueuedConnection);
  connect(
      discard, &QPushButton::clicked, this,
      [this, go_on = std::move(if_discarded)] {
        if (document() != nullptr) document()->give_up_saving();
        go_on();
      },
      Qt::QueuedConnection);
  box->open();
  return false;
}

void MainWindow::open_from(const std::function<Project(const Monitor&)>& get,
                           const std::function<void()>& then, const fs::path& file) {
  if (!may_leave([this, get, then, file] { open_from(get, then, file); })) return;
  messages_->hide();
  using ContentOrDamage = std::variant<Document::Content, QString>;
  opening_.start(
      [get, file](const Monitor& monitor) -> ContentOrDamage {
        try {
          return Document::read(get(monitor), monitor);
        } catch (const DamagedFile& error) {
          if (file.empty()) throw;
          return text_of(error.what());
        }
      },
      [this, then, file](ContentOrDamage read) {
        if (const QString* damage = std::get_if<QString>(&read)) {
          Q_EMIT opening_.failed(*damage);
          messages_->set_offer(tr("Check It"), [this, file] { check(file); });
          return;
        }
        adopt(std::make_unique<Document>(std::get<0>(std::move(read)), environment_));
        if (then) then();
      });
}

void MainWindow::open(const fs::path& file) {
  open_from([file](const Monitor&) { return Project(file); }, {}, file);
}

void MainWindow::create(const fs::path& file, const std::function<void()>& then) {
  open_from([file](const Monitor&) { return Project::create(file, {}); }, then);
}

// The scene is taken from memory, so the copy also has edits that could not be saved.
void MainWindow::save_as(const fs::path& file) {
  messages_->hide();
  opening_.start(
      [file, from = document()->file(), saved = document()->save(false),
       scene = document()->scene(), settings = document()->settings()](const Monitor& monitor) {
        saved.wait();
        return Document::read(copy_or_rescue(from, file, scene, settings, monitor), monitor);
      },
      [this, changes = document()->change_count()](Document::Content content) {
        auto copy = std::make_unique<Document>(std::move(content), environment_);
        if (document() != nullptr && document()->change_count() != changes)
          copy->catch_up_with(*document());
        adopt(std::move(copy));
      });
}

void MainWindow::check(const fs::path& file) {
  checking_.start([file](const Monitor& monitor) { return check_project(file, monitor); },
                  [this, file](const CheckReport& report) {
                    const bool is_open = document() != nullptr && document()->file() == file;
                    UpkeepDialogs::show_check(report, is_open, this, [this, file, is_open] {
                      is_open ? actions_.save_as->trigger() : rescue(file);
                    });
                  });
}

void MainWindow::rescue(const fs::path& damaged) {
  const FileQuestion question{tr("Rescue As"), QFileDialog::AnyFile,
                              tr("Floortrace projects (*%1)").arg(kExtension),
                              tr("%1 rescued").arg(text_of_path(damaged.stem())) + kExtension};
  ask_for_files(this, question, [this, damaged](const QStringList& files) {
    const auto report = std::make_shared<CheckReport>();
    open_from(
        [damaged, report, file = path_of(files.front())](const Monitor& monitor) {
          *report = rescue_project(damaged, file, monitor);
          return Project(file);
        },
        [this, report] { UpkeepDialogs::show_rescue(*report, this); });
  });
}

// The project is closed meanwhile, since its undo steps and its result refer to what is dropped.
void MainWindow::compact(Looks looks) {
  if (!unended_jobs_.empty()) {
    messages_->say(Banner::Tone::hint,
                   tr("Compacting must wait until the present work has ended."));
    return;
  }
  if (!may_leave([this, looks] { compact(looks); })) return;
  const fs::path file = document()->file();
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  close_project();
  messages_->say(Banner::Tone::hint, tr("Compacting %1…").arg(text_of_path(file.filename())));
  using Outcome = std::variant<Compaction, QString>;
  opening_.start(
      [file, claim, looks, environment = environment_](const Monitor& monitor) -> Outcome {
        try {
          Project project(file);
          return compact_project(project, looks, environment, monitor);
        } catch (const Error& error) {
          return text_of(error.what());
        }
      },
      [this, file, claim](const Outcome& outcome) {
        const auto report = [this, outcome] {
          const Compaction* done = std::get_if<Compaction>(&outcome);
          done == nullptr ? show_failure(std::get<QString>(outcome))
                          : UpkeepDialogs::show_compaction(*done, this);
        };
        open_from([file, claim](const Monitor&) { return Project(file); }, report, file);
      });
  // If the user cancels, the project opens again. Later work of this job is not meant.
  const QMetaObject::Connection reopening = connect(
      &opening_, &Job::cancelled, this, [this, file] { open(file); },
      static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
  connect(
      &opening_, &Job::started, this, [reopening] { disconnect(reopening); },
      Qt::SingleShotConnection);
}

void MainWindow::adopt(std::unique_ptr<Document> document) {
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

void MainWindow::close_project() {
  if (!may_leave([this] { close_project(); })) return;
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
  connect(&job, &Job::pointed_out, this, [this, warnings](const std::vector<Anchor>& places) {
    // The bar has one button, and warnings come first.
    if (!warnings->isEmpty()) return;
    messages_->set_offer(tr("Show Me"), [this, places, next = std::make_shared<std::size_t>()] {
      if (workbench_ != nullptr) workbench_->show_place(places[(*next)++ % places.size()]);
    });
  });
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
  if (files.front().extension() == kExtension) {
    open(files.front());
  } else if (workbench_ == nullptr) {
    create(free_project_file(files.front().stem().string()), add);
  } else {
    add();
  }
  // A file manager would delete what it thinks was moved.
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(may_leave([this] { close(); }));
  QSettings().setValue("layout/window", saveGeometry());
}

}  // namespace floortrace::ui
