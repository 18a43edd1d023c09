#include "ui/workbench.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QMessageBox>
#include <QStatusTipEvent>
#include <QTextDocument>

#include "core/formats/imports.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/cameras/cameras_page.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/export/compare_dialog.h"
#include "ui/export/export_dialog.h"
#include "ui/people/people_page.h"
#include "ui/results/presentation.h"
#include "ui/results/results_page.h"
#include "ui/review/review_page.h"
#include "ui/shell/settings_dialog.h"
#include "ui/shell/span_dialog.h"
#include "ui/teach/teach_page.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

Workbench::Workbench(std::unique_ptr<Document> document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(std::move(document)),
      actions_(actions),
      review_(std::make_unique<ReviewModel>(*document_)),
      corrector_(std::make_unique<Corrector>(*review_, actions, this)) {
  addWidget(new CamerasPage(*document_, actions));
  addWidget(new CalibratePage(*document_, actions));
  addWidget(new ReviewPage(*corrector_, actions));
  addWidget(new PeoplePage(*corrector_, actions));
  addWidget(new ResultsPage(*document_, actions));
  addWidget(new TeachPage(*document_, actions));
  for (const Page page :
       {Page::cameras, Page::calibrate, Page::review, Page::people, Page::results, Page::teach}) {
    connect(actions.page(page), &QAction::triggered, this, [this, page] { show_page(page); });
  }
  connect(actions.run, &QAction::triggered, this, [this] { run(); });
  connect(actions.run_span, &QAction::triggered, this, &Workbench::ask_for_span);
  connect(actions.align, &QAction::triggered, this, [this] {
    occupy_with(Operations::align(*document_, [this](const Alignment& found) { report(found); }));
  });
  connect(actions.forget, &QAction::triggered, this,
          [this] { occupy_with(Operations::forget(*document_)); });
  connect(document_.get(), &Document::scene_changed, this, &Workbench::refresh_actions);
  connect(document_.get(), &Document::result_changed, this, &Workbench::refresh_actions);
  connect_editing();
  connect_files();
  connect_imports();
  connect_exports();
  actions.of_project->setEnabled(true);
  refresh_actions();
  show_page(document_->result() ? Page::review : Page::cameras);
}

Workbench::~Workbench() {
  actions_.of_project->setEnabled(false);
  actions_.of_review->setEnabled(false);
  actions_.of_people->setEnabled(false);
  actions_.way_out->setEnabled(false);
  // The pages refer to the document, so they go first; the undo stack emits signals as it is
  // destroyed.
  document_->undo_stack().disconnect(this);
  delete findChild<Presentation*>();
  delete findChild<CompareDialog*>();
  while (count() > 0) delete widget(count() - 1);
}

void Workbench::show_page(Page page) {
  const bool shows_people = page == Page::review || page == Page::people;
  corrector_->cancel();
  if (page == Page::people) {
    review_->close_question();
    review_->set_stage(Stage::fill);
  }
  review_->set_watched(shows_people);
  setCurrentIndex(static_cast<int>(page));
  actions_.of_people->setEnabled(shows_people);
  for (QAction* action : actions_.pages) action->setChecked(action == actions_.page(page));
  actions_.of_review->setEnabled(page == Page::review);
  if (page != Page::review) document_->playback().set_playing(false);
}

void Workbench::connect_editing() {
  QUndoStack& stack = document_->undo_stack();
  connect(actions_.undo, &QAction::triggered, &stack, &QUndoStack::undo);
  connect(actions_.redo, &QAction::triggered, &stack, &QUndoStack::redo);
  connect(&stack, &QUndoStack::indexChanged, this, &Workbench::refresh_actions);
  // What the status bar says of the last edit is then no longer true.
  connect(actions_.undo, &QAction::triggered, this, [this] {
    QStatusTipEvent nothing({});
    QCoreApplication::sendEvent(window(), &nothing);
  });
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
  const auto add_cameras = [this](const QStringList& files) {
    show_page(Page::cameras);
    Operations::add_cameras(*document_, paths_of(files));
  };
  ask_on(
      actions_.add_videos, this,
      {tr("Add Videos"), QFileDialog::ExistingFiles,
       tr("Videos (%1);;All files (*)")
           .arg("*.mp4 *.m4v *.mov *.avi *.mkv *.webm *.mpg *.mpeg *.ts *.mts *.m2ts *.wmv *.asf "
                "*.flv *.vob *.dav *.264 *.h264 *.265 *.h265 *.hevc *.mjpg *.mjpeg")},
      add_cameras);
  ask_on(actions_.add_folder, this,
         {tr("Add an Image, Camera or Scene Folder"), QFileDialog::Directory}, add_cameras);
  ask_on(actions_.load_plan, this,
         {tr("Load a Plan"), QFileDialog::ExistingFile,
          tr("Pictures and drawings (%1)")
              .arg("*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.webp *.pdf *.svg *.svgz")},
         [this](const QStringList& files) {
           show_page(Page::cameras);
           Operations::load_plan(*document_, path_of(files.front()));
         });
}

void Workbench::import_for_camera(const QStringList& files,
                                  void (*import)(Document&,
                                                 const std::vector<std::filesystem::path>&,
                                                 std::optional<CameraId>)) {
  const std::vector<std::filesystem::path> inputs = paths_of(files);
  const std::filesystem::path& first = inputs.front();
  if (inputs.size() > 1 || std::filesystem::is_directory(first) ||
      first.filename() == kFloorLabels || camera_of_file(first, document_->scene())) {
    import(*document_, inputs, {});
    return;
  }
  QStringList names;
  for (const Camera& camera : document_->scene().cameras) names << text_of(camera.name);
  auto* dialog = new QInputDialog(this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Import"));
  dialog->setLabelText(tr("Which camera is this file for?"));
  dialog->setComboBoxItems(names);
  connect(dialog, &QInputDialog::textValueSelected, this,
          [this, import, inputs, names](const QString& name) {
            import(*document_, inputs, document_->scene().cameras.at(names.indexOf(name)).id);
          });
  dialog->open();
}

void Workbench::connect_imports() {
  const QString kinds =
      tr("Tables and CVAT files (%1);;All files (*)").arg("*.txt *.csv *.xml *.zip");
  const auto tracks = [this](const QStringList& files) {
    import_for_camera(files, Operations::import_tracks);
  };
  const auto labels = [this](const QStringList& files) {
    show_page(Page::review);
    import_for_camera(files, Operations::import_labels);
  };
  ask_on(actions_.import_tracks, this, {tr("Import Tracks"), QFileDialog::ExistingFiles, kinds},
         tracks);
  ask_on(actions_.import_track_folder, this, {tr("Import Tracks"), QFileDialog::Directory}, tracks);
  ask_on(actions_.import_labels, this, {tr("Import Labels"), QFileDialog::ExistingFiles, kinds},
         labels);
  ask_on(actions_.import_label_folder, this, {tr("Import Labels"), QFileDialog::Directory}, labels);
  ask_on(actions_.import_gauges, this,
         {tr("Import Lines and Zones"), QFileDialog::ExistingFile,
          tr("Tables (%1);;All files (*)").arg("*.csv *.txt")},
         [this](const QStringList& files) {
           show_page(Page::results);
           Operations::import_gauges(*document_, path_of(files.front()));
         });
  ask_on(actions_.import_tallies, this,
         {tr("Import Tallies"), QFileDialog::ExistingFile,
          tr("Tables (%1);;All files (*)").arg("*.csv *.txt")},
         [this](const QStringList& files) {
           show_page(Page::results);
           Operations::import_tallies(*document_, path_of(files.front()));
         });
  ask_on(actions_.import_marks, this, {tr("Import Marks"), QFileDialog::ExistingFiles, kinds},
         [this](const QStringList& files) { import_for_camera(files, Operations::import_marks); });
  ask_on(actions_.import_taught, this,
         {tr("Import a Taught Camera"), QFileDialog::ExistingFiles,
          tr("Taught cameras (%1);;All files (*)").arg("*.taught")},
         [this](const QStringList& files) { import_for_camera(files, Operations::import_taught); });
  connect(actions_.forget_tracks, &QAction::triggered, this, [this] {
    document_->edit(tr("Remove imported tracks"), [](Scene& scene) {
      for (Camera& camera : scene.cameras) camera.set_tracks(nullptr);
    });
  });
}

void Workbench::connect_exports() {
  for (const auto& entry :
       {std::pair(actions_.export_data, "csv"), std::pair(actions_.export_report, "report"),
        std::pair(actions_.export_video, "video")}) {
    connect(entry.first, &QAction::triggered, this, [this, format = entry.second] {
      (new ExportDialog(*document_, format, this))->open();
    });
  }
  connect(actions_.compare, &QAction::triggered, this, [this] {
    if (document_->is_result_current()) {
      (new CompareDialog(*document_, this))->open();
    } else {
      Q_EMIT document_->failed(
          tr("The project has changed since this result. Run it, then compare."));
    }
  });
  connect(actions_.present, &QAction::triggered, this, [this] {
    if (findChild<Presentation*>() == nullptr)
      (new Presentation(*document_, this))->showFullScreen();
  });
}

void Workbench::run(const TimeSpan& span) {
  Job& job = Operations::run(*document_, span);
  occupy_with(job);
  connect(&job, &Job::ended, this, [this, span, before = document_->found()] {
    if (!document_->result() || document_->found() == before) return;
    // Only the first result, or that of a span, switches the page; others would interrupt the user.
    if (!before || !span.is_all()) show_page(Page::review);
    Playback& playback = document_->playback();
    if (!span.holds(playback.time_s())) playback.go_to_time(span.from_s);
  });
}

void Workbench::ask_for_span() {
  auto* dialog =
      new SpanDialog(document_->scene().recorded_part_of({}), document_->playback().time_s(), this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  connect(dialog, &QDialog::accepted, this, [this, dialog] { run(dialog->span()); });
  dialog->open();
}

void Workbench::report(const Alignment& alignment) {
  QStringList lines;
  for (const std::string& line : alignment.report) lines << sentence_of(text_of(line)) + '.';
  auto* box = new QMessageBox(QMessageBox::Information, tr("Align Cameras"),
                              alignment.changes_anything()
                                  ? tr("The cameras are aligned. Undo takes all of it back.")
                                  : tr("Nothing was changed."),
                              QMessageBox::Close, this);
  box->setAttribute(Qt::WA_DeleteOnClose);
  // It holds cameras' names, and this field has no setting for plain text.
  box->setInformativeText(Qt::convertFromPlainText(lines.join("\n\n"), Qt::WhiteSpaceNormal));
  if (alignment.changes_anything()) {
    QPushButton* again = box->addButton(tr("Run"), QMessageBox::AcceptRole);
    box->setDefaultButton(again);
    connect(again, &QPushButton::clicked, actions_.run, &QAction::trigger, Qt::QueuedConnection);
  }
  box->open();
}

void Workbench::calibrate(CameraId camera) {
  show_page(Page::calibrate);
  findChild<CalibratePage*>()->show_camera(camera);
}

void Workbench::teach(CameraId camera) {
  findChild<TeachPage*>()->show_camera(camera);
  show_page(Page::teach);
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
  for (QAction* action : {actions_.run, actions_.run_span, actions_.align, actions_.forget})
    action->setEnabled(jobs_running_ == 0 && !document_->scene().cameras.empty());
  const std::vector<Camera>& cameras = document_->scene().cameras;
  for (QAction* action :
       {actions_.export_data, actions_.import_tracks, actions_.import_track_folder,
        actions_.import_labels, actions_.import_label_folder, actions_.import_marks,
        actions_.import_taught})
    action->setEnabled(!cameras.empty());
  for (QAction* action : {actions_.export_report, actions_.export_video, actions_.present,
                          actions_.compare, actions_.add_line, actions_.add_zone})
    action->setEnabled(document_->result() != nullptr);
  actions_.forget_tracks->setEnabled(
      std::ranges::any_of(cameras, [](const Camera& camera) { return camera.tracks != nullptr; }));
}

}  // namespace floortrace::ui
