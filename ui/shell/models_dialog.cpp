#include "ui/shell/models_dialog.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QTreeWidget>

#include "core/detection/fetch.h"
#include "ui/convert.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

QString role_title(const KnownModel& model) {
  if (model.role == "detector") return ModelsDialog::tr("Detector");
  return model.role == "embedder" ? ModelsDialog::tr("Embedder") : ModelsDialog::tr("Keypoints");
}

QString state_title(const KnownModel& model) {
  if (!model.is_installed()) return ModelsDialog::tr("Not installed");
  return model.spec.is_stand_in ? ModelsDialog::tr("Stand-in") : ModelsDialog::tr("Installed");
}

}  // namespace

ModelsDialog::ModelsDialog(std::filesystem::path models_folder, bool has_project, QWidget* parent)
    : QDialog(parent),
      models_folder_(std::move(models_folder)),
      list_(new QTreeWidget),
      message_(new Banner),
      progress_(new QProgressBar) {
  setWindowTitle(tr("Models"));
  setAttribute(Qt::WA_DeleteOnClose);
  list_->setAccessibleName(tr("Models"));
  list_->setRootIsDecorated(false);
  list_->setStyleSheet("QTreeView::item { padding: 4px 16px 4px 0; }");
  list_->setHeaderLabels({tr("Name"), tr("Role"), tr("Size"), tr("State"), tr("Terms")});
  list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  progress_->setAccessibleName(tr("Progress"));
  download_ = button("add", tr("Download"), [this] { install({}); });
  from_folder_ = button("open", tr("From a Folder…"), [this] {
    ask_for_files(this, {tr("The Folder with the Weights"), QFileDialog::Directory},
                  [this](const QStringList& folders) { install(path_of(folders.front())); });
  });
  use_ = button("check", tr("Use in This Project"), [this] {
    const KnownModel& model = *selected();
    Q_EMIT use_wanted(model.role == "detector" ? "detect.model" : "embed.model",
                      model.is_optional ? text_of(model.name) : QString());
    message_->say(Banner::Tone::well, tr("The next run uses %1.").arg(text_of(model.name)));
  });
  close_ = button({}, {}, [this] { reject(); });
  setLayout(column(
      {{list_, 1}, message_, progress_, row({download_, from_folder_, use_, kStretch, close_})},
      10));
  use_->setVisible(has_project);
  resize(860, 320);

  connect(list_, &QTreeWidget::currentItemChanged, this, &ModelsDialog::refresh_buttons);
  connect(&job_, &Job::progressed, this, &ModelsDialog::show_progress);
  connect(&job_, &Job::started, this, &ModelsDialog::refresh_buttons);
  connect(&job_, &Job::ended, this, &ModelsDialog::fill_list);
  connect(&job_, &Job::cancelled, this,
          [this] { message_->say(Banner::Tone::hint, tr("Nothing was installed.")); });
  connect(&job_, &Job::noticed, this,
          [this](const QString& notice) { message_->say(Banner::Tone::hint, notice); });
  connect(&job_, &Job::failed, this,
          [this](const QString& cause) { message_->say(Banner::Tone::alarm, cause); });
  message_->say(Banner::Tone::hint, tr("Downloads come from the makers' pages on Hugging Face."));
  fill_list();
  if (std::ranges::any_of(models_, [](const KnownModel& each) { return each.spec.is_stand_in; }))
    message_->say(Banner::Tone::hint,
                  tr("A stand-in is a stranger's copy, fit for the tests and the demo. Download "
                     "gets the makers' own from Hugging Face."));
}

const KnownModel* ModelsDialog::selected() const {
  const int place = list_->currentIndex().row();
  return place < 0 || place >= std::ssize(models_) ? nullptr : &models_[place];
}

void ModelsDialog::fill_list() {
  const int place = std::max(0, list_->currentIndex().row());
  list_->clear();
  try {
    models_ = listed_models(models_folder_);
  } catch (const Error& error) {
    models_.clear();
    message_->say(Banner::Tone::alarm, text_of(error.what()));
  }
  for (const KnownModel& model : models_) {
    list_->addTopLevelItem(new QTreeWidgetItem({text_of(model.name), role_title(model),
                                                tr("%L1 MB").arg(model.megabytes),
                                                state_title(model), text_of(model.licence)}));
  }
  list_->setCurrentItem(list_->topLevelItem(place));
  refresh_buttons();
}

void ModelsDialog::refresh_buttons() {
  const KnownModel* model = job_.is_running() ? nullptr : selected();
  list_->setEnabled(!job_.is_running());
  progress_->setVisible(job_.is_running());
  download_->setEnabled(model != nullptr && model->can_be_downloaded);
  from_folder_->setEnabled(model != nullptr);
  use_->setEnabled(model != nullptr && model->is_installed() && model->role != "keypoints");
  close_->setText(job_.is_running() ? tr("Cancel") : tr("Close"));
}

void ModelsDialog::install(const std::filesystem::path& from) {
  if (selected() == nullptr) return;
  show_progress({from.empty() ? Stage::download : Stage::read, selected()->name});
  job_.start([folder = models_folder_, name = selected()->name,
              from](const Monitor& monitor) { return fetch_model(folder, name, from, monitor); },
             [this](const KnownModel& model) {
               message_->say(Banner::Tone::well, tr("%1 is installed.").arg(text_of(model.name)));
             });
}

void ModelsDialog::show_progress(const Progress& progress) {
  const bool is_download = progress.stage == Stage::download;
  message_->say(Banner::Tone::hint,
                (is_download ? tr("Downloading %1…") : tr("Checking and converting %1…"))
                    .arg(text_of(progress.subject)));
  // With no maximum it only shows that work goes on.
  progress_->setRange(0, is_download ? 100 : 0);
  progress_->setValue(qRound(100 * progress.fraction));
}

void ModelsDialog::reject() {
  job_.is_running() ? job_.cancel() : QDialog::reject();
}

}  // namespace floortrace::ui
