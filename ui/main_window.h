#pragma once

#include <QMainWindow>
#include <filesystem>
#include <functional>
#include <set>

#include "core/observation/environment.h"
#include "ui/document/job.h"
#include "ui/shell/actions.h"

class QStackedWidget;

namespace floortrace {
class Project;
enum class Looks;
}  // namespace floortrace

namespace floortrace::ui {

class ActivityBar;
class Banner;
class Document;
class PreviewPanel;
class ToolBar;
class WarningButton;
class Workbench;

// Opens and closes projects, and shows the messages of whatever is going on.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  explicit MainWindow(Environment environment = {});
  ~MainWindow() override;

  // Returns at once; the project appears when it has been read.
  void open(const std::filesystem::path& file);
  // Null on the start screen.
  Document* document() const;

 Q_SIGNALS:
  // Texts are set when a window is made, so a change of language needs a new window.
  void restart_wanted();

 protected:
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;
  void closeEvent(QCloseEvent* event) override;

 private:
  void connect_projects();
  void connect_upkeep();
  void connect_appearance();
  void show_models();
  // `get` runs in the background. If `file` turns out to be damaged, a check of it is offered.
  void open_from(const std::function<Project(const Monitor&)>& get,
                 const std::function<void()>& then = {}, const std::filesystem::path& file = {});
  // True if no edit would be lost. Otherwise the user is asked, and `if_discarded` may follow.
  bool may_leave(std::function<void()> if_discarded);
  void create(const std::filesystem::path& file, const std::function<void()>& then = {});
  void save_as(const std::filesystem::path& file);
  void check(const std::filesystem::path& file);
  void rescue(const std::filesystem::path& damaged);
  void compact(Looks looks);
  void adopt(std::unique_ptr<Document> document);
  void close_project();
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
  Job opening_;
  Job checking_;
};

}  // namespace floortrace::ui
