#include "ui/shell/workbench.h"

#include "ui/calibrate/calibrate_page.h"
#include "ui/cameras/cameras_page.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/review/review_page.h"
#include "ui/shell/settings_dialog.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

Workbench::Workbench(std::unique_ptr<Document> document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent), document_(std::move(document)), actions_(actions) {
  addWidget(new CamerasPage(*document_, actions));
  addWidget(new CalibratePage(*document_, actions));
  addWidget(new ReviewPage(*document_, actions));
  for (const Page page : {Page::cameras, Page::calibrate, Page::review}) {
    connect(actions.page(page), &QAction::triggered, this, [this, page] { show_page(page); });
  }
  connect(actions.run, &QAction::triggered, this, &Workbench::run);
  connect(actions.learn, &QAction::triggered, this,
          [this] { occupy_with(Operations::learn(*document_, [this] { run(); })); });
  connect(actions.forget, &QAction::triggered, this,
          [this] { occupy_with(Operations::forget(*document_, [this] { run(); })); });
  connect(document_.get(), &Document::scene_changed, this, &Workbench::refresh_actions);
  connect(document_.get(), &Document::result_changed, this, &Workbench::refresh_actions);
  connect_editing();
  connect_files();
  actions.of_project->setEnabled(true);
  refresh_actions();
  show_page(document_->result() ? Page::review : Page::cameras);
}

Workbench::~Workbench() {
  actions_.of_project->setEnabled(false);
  actions_.of_review->setEnabled(false);
  // The pages refer to the document, so they go first; and the undo stack speaks as it dies.
  document_->undo_stack().disconnect(this);
  while (count() > 0) delete widget(count() - 1);
}

void Workbench::show_page(Page page) {
  setCurrentIndex(static_cast<int>(page));
  for (QAction* action : actions_.pages) action->setChecked(action == actions_.page(page));
  actions_.of_review->setEnabled(page == Page::review);
  if (page != Page::review) document_->playback().set_playing(false);
}

void Workbench::connect_editing() {
  QUndoStack& stack = document_->undo_stack();
  connect(actions_.undo, &QAction::triggered, &stack, &QUndoStack::undo);
  connect(actions_.redo, &QAction::triggered, &stack, &QUndoStack::redo);
  connect(&stack, &QUndoStack::indexChanged, this, &Workbench::refresh_actions);
  connect(actions_.settings, &QAction::triggered, this, [this] {
    auto* dialog = new SettingsDialog(document_->settings(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
      document_->edit_settings(tr("Change settings"), dialog->settings());
    });
    dialog->open();
  });
}

void Workbench::connect_files() {
  const auto on_choosing = [this](QAction* action, const FileQuestion& question, auto use) {
    connect(action, &QAction::triggered, this,
            [this, question, use] { ask_for_files(this, question, use); });
  };
  const auto add_cameras = [this](const QStringList& files) {
    std::vector<std::filesystem::path> inputs;
    for (const QString& file : files) inputs.push_back(path_of(file));
    show_page(Page::cameras);
    Operations::add_cameras(*document_, inputs);
  };
  on_choosing(actions_.add_videos,
              {tr("Add Videos"), QFileDialog::ExistingFiles,
               tr("Videos (%1);;All files (*)")
                   .arg("*.mp4 *.m4v *.mov *.avi *.mkv *.webm *.mpg *.mpeg *.ts *.mts *.wmv")},
              add_cameras);
  on_choosing(actions_.add_folder,
              {tr("Add an Image, Camera or Scene Folder"), QFileDialog::Directory}, add_cameras);
  on_choosing(actions_.load_plan,
              {tr("Load a Plan"), QFileDialog::ExistingFile,
               tr("Pictures (%1)").arg("*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.webp")},
              [this](const QStringList& files) {
                show_page(Page::cameras);
                Operations::load_plan(*document_, path_of(files.front()));
              });
  on_choosing(actions_.export_floor,
              {tr("Export Trajectories"), QFileDialog::AnyFile, tr("Tables (*.csv)"), "floor.csv"},
              [this](const QStringList& files) {
                Operations::export_result(*document_, "csv", path_of(files.front()));
              });
  on_choosing(actions_.export_boxes, {tr("Export Boxes to a Folder"), QFileDialog::Directory},
              [this](const QStringList& files) {
                Operations::export_result(*document_, "mot", path_of(files.front()));
              });
}

void Workbench::run() {
  Job& job = Operations::run(*document_);
  occupy_with(job);
  connect(&job, &Job::ended, this, [this, before = document_->found()] {
    // The first result is worth turning to; later ones should not pull anybody from their work.
    if (!before && document_->result()) show_page(Page::review);
  });
}

void Workbench::occupy_with(Job& job) {
  ++jobs_running_;
  connect(&job, &Job::ended, this, [this] {
    --jobs_running_;
    refresh_actions();
  });
  refresh_actions();
}

void Workbench::refresh_actions() {
  const QUndoStack& stack = document_->undo_stack();
  actions_.undo->setEnabled(stack.canUndo());
  actions_.redo->setEnabled(stack.canRedo());
  actions_.undo->setText(stack.canUndo() ? tr("&Undo: %1").arg(stack.undoText()) : tr("&Undo"));
  actions_.redo->setText(stack.canRedo() ? tr("&Redo: %1").arg(stack.redoText()) : tr("&Redo"));
  for (QAction* action : {actions_.learn, actions_.forget})
    action->setEnabled(jobs_running_ == 0 && document_->result());
  actions_.run->setEnabled(jobs_running_ == 0 && !document_->scene().cameras.empty());
  actions_.export_floor->setEnabled(document_->result() != nullptr);
  actions_.export_boxes->setEnabled(document_->result() != nullptr);
}

}  // namespace floortrace::ui
