#pragma once

#include <QMainWindow>
#include <filesystem>
#include <set>

#include "core/detection/environment.h"
#include "ui/document/job.h"
#include "ui/shell/actions.h"
#include "ui/shell/project_files.h"

class QStackedWidget;

namespace floortrace::ui {

class ActivityBar;
class Banner;
class Document;
class PreviewPanel;
class ToolBar;
class WarningButton;
class Workbench;

// Shows the start screen or the open project, and the messages of whatever is going on.
class MainWindow final : public QMainWindow, private ProjectFiles::Host {
  Q_OBJECT

 public:
  explicit MainWindow(Environment environment = {});
  ~MainWindow() override;

  // Returns at once; the project appears when it has been read.
  void open(const std::filesystem::path& file) { files_.open(file); }
  Document* document() const override;

 Q_SIGNALS:
  // Texts are set when a window is made, so a change of language needs a new window.
  void restart_wanted();

 protected:
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;
  void closeEvent(QCloseEvent* event) override;

 private:
  bool is_busy() const override { return !unended_jobs_.empty(); }
  void show_project(std::unique_ptr<Document> document) override;
  void show_start_screen() override;

  void connect_appearance();
  void show_models();
  void follow(Job& job);
  void show_messages_of(Job& job);
  void show_failure(const QString& message);
  // Hides a job's failure once the user has tried again, or changed something.
  void withdraw_failure();

  Environment environment_;
  Actions actions_;
  ToolBar* tool_bar_;
  ActivityBar* activity_;
  WarningButton* warnings_;
  Banner* messages_;
  QStackedWidget* screens_;
  PreviewPanel* preview_ = nullptr;
  Workbench* workbench_ = nullptr;
  QString failure_;  // Of the latest job that failed.
  std::set<const Job*> unended_jobs_;
  ProjectFiles files_;
};

}  // namespace floortrace::ui
