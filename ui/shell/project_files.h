#pragma once

#include <QObject>
#include <array>
#include <filesystem>
#include <functional>
#include <memory>

#include "core/detection/environment.h"
#include "ui/document/job.h"
#include "ui/shell/actions.h"

namespace floortrace {
class Project;
enum class Looks;
}  // namespace floortrace

namespace floortrace::ui {

class Banner;
class Document;

// Creates, opens, copies, checks, rescues, compacts and closes projects, in answer to the File
// menu. Every function returns at once, and the work is done in the background.
class ProjectFiles : public QObject {
  Q_OBJECT

 public:
  // Whatever shows the open project.
  class Host {
   public:
    virtual ~Host() = default;
    // Null on the start screen.
    virtual Document* document() const = 0;
    virtual bool is_busy() const = 0;
    virtual void show_project(std::unique_ptr<Document> document) = 0;
    virtual void show_start_screen() = 0;
  };

  // Dialogs open over `window`.
  ProjectFiles(Host& host, QWidget& window, Actions& actions, Banner& messages,
               Environment environment);

  static bool is_project(const std::filesystem::path& file);

  // For showing their progress and their messages.
  std::array<Job*, 2> jobs() { return {&opening_, &checking_}; }

  void open(const std::filesystem::path& file);
  // Makes the project in the user's documents, with a number after the name if that is taken.
  void create_named(const std::string& name, const std::function<void()>& then);
  // True if no edit would be lost. Otherwise the user is asked, and `if_discarded` may follow.
  bool may_leave(std::function<void()> if_discarded);

 private:
  void connect_projects();
  void connect_upkeep();
  // `get` runs in the background. If `file` turns out to be damaged, a check of it is offered.
  void open_from(const std::function<Project(const Monitor&)>& get,
                 const std::function<void()>& then = {}, const std::filesystem::path& file = {});
  void create(const std::filesystem::path& file, const std::function<void()>& then = {});
  void close();
  void save_as(const std::filesystem::path& file);
  void check(const std::filesystem::path& file);
  void rescue(const std::filesystem::path& damaged);
  void compact(Looks looks);

  Host& host_;
  QWidget& window_;
  Actions& actions_;
  Banner& messages_;
  Environment environment_;
  Job opening_;
  Job checking_;
};

}  // namespace floortrace::ui
