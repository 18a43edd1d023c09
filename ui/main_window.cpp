#include "ui/main_window.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>
#include <QStatusBar>

#include "core/pipeline/demo.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/shell/activity_bar.h"
#include "ui/shell/help.h"
#include "ui/shell/language.h"
#include "ui/shell/recent.h"
#include "ui/shell/start_screen.h"
#include "ui/shell/tool_bar.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/theme.h"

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
  statusBar()->setSizeGripEnabled(false);
  statusBar()->setMinimumHeight(activity_->sizeHint().height() + 6);
  statusBar()->addPermanentWidget(activity_);
  activity_->hide();

  connect_projects();
  connect(actions_.keys, &QAction::triggered, this, [this] { Help::show_keys(actions_, this); });
  connect(actions_.about, &QAction::triggered, this, [this] { Help::show_about(this); });
  connect(actions_.run, &QAction::triggered, messages_, &QWidget::hide);
  follow(opening_);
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
                     tr("Reopen Now"), [this] { Q_EMIT restart_wanted(); });
    });
  }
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

void MainWindow::open_from(std::function<Project(const Monitor&)> get, std::function<void()> then) {
  // The file may be the one that is open, whose last edits must be in it before it is read.
  const std::shared_future<void> saved =
      document() == nullptr ? std::shared_future<void>() : document()->save();
  messages_->hide();
  opening_.start(
      [get = std::move(get), saved](const Monitor& monitor) {
        if (saved.valid()) saved.wait();
        return Document::read(get(monitor), monitor);
      },
      [this, then = std::move(then)](Document::Content content) {
        adopt(std::make_unique<Document>(std::move(content), environment_));
        if (then) then();
      });
}

void MainWindow::open(const fs::path& file) {
  open_from([file](const Monitor&) { return Project(file); });
}

void MainWindow::create(const fs::path& file, std::function<void()> then) {
  open_from([file](const Monitor&) { return Project::create(file, {}); }, std::move(then));
}

// From memory too, so that it rescues edits that the first file would not take.
void MainWindow::save_as(const fs::path& file) {
  open_from([file, from = document()->file(), scene = document()->scene(),
             settings = document()->settings()](const Monitor&) {
    if (fs::exists(from)) Project(from).copy_to(file);
    Project project = fs::exists(file) ? Project(file) : Project::create(file, scene);
    project.save_scene(scene);
    project.save_settings(settings);
    return project;
  });
}

void MainWindow::adopt(std::unique_ptr<Document> document) {
  delete std::exchange(workbench_, nullptr);
  const QString file = text_of_path(document->file());
  connect(document.get(), &Document::job_made, this, [this](Job* job) { follow(*job); });
  connect(document.get(), &Document::failed, this, &MainWindow::show_failure);
  tool_bar_->attach(*document);
  workbench_ = new Workbench(std::move(document), actions_);
  screens_->setCurrentIndex(screens_->addWidget(workbench_));
  tool_bar_->show();
  remember_project(file);
  setWindowTitle(tr("%1 – Floortrace").arg(QFileInfo(file).completeBaseName()));
  statusBar()->showMessage(tr("Every change is saved as you make it, in %1").arg(file), 12000);
}

void MainWindow::close_project() {
  delete std::exchange(workbench_, nullptr);
  actions_.of_project->setEnabled(false);
  actions_.of_review->setEnabled(false);
  tool_bar_->hide();
  messages_->hide();
  statusBar()->clearMessage();
  setWindowTitle(tr("Floortrace"));
}

void MainWindow::follow(Job& job) {
  activity_->follow(job);
  connect(&job, &Job::failed, this, &MainWindow::show_failure);
  connect(&job, &Job::cancelled, this,
          [this] { statusBar()->showMessage(tr("Cancelled. What was finished is kept."), 6000); });
  connect(&job, &Job::noticed, this,
          [this, heard = std::make_shared<QStringList>()](const QString& message) {
            constexpr int kMostLines = 3;
            if (messages_->isHidden()) heard->clear();
            *heard << sentence_of(message);
            messages_->say(Banner::Tone::hint,
                           heard->last(std::min<qsizetype>(kMostLines, heard->size())).join('\n'));
          });
}

void MainWindow::show_failure(const QString& message) {
  messages_->say(Banner::Tone::alarm, message);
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

void MainWindow::closeEvent(QCloseEvent* /*event*/) {
  QSettings().setValue("layout/window", saveGeometry());
}

}  // namespace floortrace::ui
