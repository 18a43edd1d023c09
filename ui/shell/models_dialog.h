#pragma once

#include <QDialog>
#include <filesystem>

#include "core/detection/manifest.h"
#include "ui/document/job.h"

class QProgressBar;
class QTreeWidget;

namespace floortrace::ui {

class Banner;

// Lists the pretrained models, and installs them from their makers or from a folder.
class ModelsDialog : public QDialog {
  Q_OBJECT

 public:
  // `has_project` offers to use a model in the open one.
  ModelsDialog(std::filesystem::path models_folder, bool has_project, QWidget* parent = nullptr);

  // Installs the selected model; from its makers if `from` is empty.
  void install(const std::filesystem::path& from);
  // Stops an installation if there is one, and otherwise closes.
  void reject() override;

 Q_SIGNALS:
  // `value` is for that option, and empty for its default.
  void use_wanted(const QString& option_key, const QString& value);

 private:
  const KnownModel* selected() const;
  void fill_list();
  void refresh_buttons();
  void show_progress(const Progress& progress);

  std::filesystem::path models_folder_;
  std::vector<KnownModel> models_;
  QTreeWidget* list_;
  Banner* message_;
  QProgressBar* progress_;
  QPushButton* download_ = nullptr;
  QPushButton* from_folder_ = nullptr;
  QPushButton* use_ = nullptr;
  QPushButton* close_ = nullptr;
  Job job_;
};

}  // namespace floortrace::ui
