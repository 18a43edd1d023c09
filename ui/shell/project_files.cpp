#include "ui/shell/project_files.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <variant>

#include "core/pipeline/demo.h"
#include "core/store/rescue.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/shell/recent.h"
#include "ui/shell/upkeep_dialogs.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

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

ProjectFiles::ProjectFiles(Host& host, QWidget& window, Actions& actions, Banner& messages,
                           Environment environment)
    : host_(host),
      window_(window),
      actions_(actions),
      messages_(messages),
      environment_(std::move(environment)) {
  connect_projects();
  connect_upkeep();
}

bool ProjectFiles::is_project(const fs::path& file) {
  return file.extension() == kExtension;
}

void ProjectFiles::connect_projects() {
  const auto on_choosing = [this](QAction* action, const QString& title, QFileDialog::FileMode mode,
                                  auto use) {
    ask_on(action, &window_,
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
  connect(actions_.close, &QAction::triggered, this, &ProjectFiles::close);
}

void ProjectFiles::connect_upkeep() {
  connect(actions_.check_project, &QAction::triggered, this,
          [this] { check(host_.document()->file()); });
  connect(actions_.compact, &QAction::triggered, this, [this] {
    const auto go_on = [this] { compact(Looks::keep); };
    host_.document()->undo_stack().count() == 0
        ? go_on()
        : UpkeepDialogs::confirm_compacting(&window_, go_on);
  });
  connect(actions_.forget_looks, &QAction::triggered, this, [this] {
    UpkeepDialogs::confirm_forgetting(&window_, [this] { compact(Looks::forget); });
  });
}

bool ProjectFiles::may_leave(std::function<void()> if_discarded) {
  const std::optional<QString> cause =
      host_.document() == nullptr ? std::nullopt : host_.document()->why_unsaved();
  if (!cause) return true;
  auto* box = new QMessageBox(QMessageBox::Warning, tr("Floortrace"),
                              tr("Your latest changes are not saved. %1").arg(*cause),
                              QMessageBox::Cancel, &window_);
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
        if (host_.document() != nullptr) host_.document()->give_up_saving();
        go_on();
      },
      Qt::QueuedConnection);
  box->open();
  return false;
}

void ProjectFiles::open_from(const std::function<Project(const Monitor&)>& get,
                             const std::function<void()>& then, const fs::path& file) {
  if (!may_leave([this, get, then, file] { open_from(get, then, file); })) return;
  messages_.hide();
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
          messages_.set_offer(tr("Check It"), [this, file] { check(file); });
          return;
        }
        host_.show_project(std::make_unique<Document>(std::get<0>(std::move(read)), environment_));
        if (then) then();
      });
}

void ProjectFiles::open(const fs::path& file) {
  open_from([file](const Monitor&) { return Project(file); }, {}, file);
}

void ProjectFiles::create(const fs::path& file, const std::function<void()>& then) {
  open_from([file](const Monitor&) { return Project::create(file, {}); }, then);
}

void ProjectFiles::create_named(const std::string& name, const std::function<void()>& then) {
  create(free_project_file(name), then);
}

void ProjectFiles::close() {
  if (may_leave([this] { close(); })) host_.show_start_screen();
}

// The scene is taken from memory, so the copy also has edits that could not be saved.
void ProjectFiles::save_as(const fs::path& file) {
  messages_.hide();
  opening_.start(
      [file, from = host_.document()->file(), saved = host_.document()->save(false),
       scene = host_.document()->scene(),
       settings = host_.document()->settings()](const Monitor& monitor) {
        saved.wait();
        return Document::read(copy_or_rescue(from, file, scene, settings, monitor), monitor);
      },
      [this, changes = host_.document()->change_count()](Document::Content content) {
        auto copy = std::make_unique<Document>(std::move(content), environment_);
        if (host_.document() != nullptr && host_.document()->change_count() != changes)
          copy->catch_up_with(*host_.document());
        host_.show_project(std::move(copy));
      });
}

void ProjectFiles::check(const fs::path& file) {
  checking_.start([file](const Monitor& monitor) { return check_project(file, monitor); },
                  [this, file](const CheckReport& report) {
                    const bool is_open =
                        host_.document() != nullptr && host_.document()->file() == file;
                    UpkeepDialogs::show_check(report, is_open, &window_, [this, file, is_open] {
                      is_open ? actions_.save_as->trigger() : rescue(file);
                    });
                  });
}

void ProjectFiles::rescue(const fs::path& damaged) {
  const FileQuestion question{tr("Rescue As"), QFileDialog::AnyFile,
                              tr("Floortrace projects (*%1)").arg(kExtension),
                              tr("%1 rescued").arg(text_of_path(damaged.stem())) + kExtension};
  ask_for_files(&window_, question, [this, damaged](const QStringList& files) {
    const auto report = std::make_shared<CheckReport>();
    open_from(
        [damaged, report, file = path_of(files.front())](const Monitor& monitor) {
          *report = rescue_project(damaged, file, monitor);
          return Project(file);
        },
        [this, report] { UpkeepDialogs::show_rescue(*report, &window_); });
  });
}

// The project is closed meanwhile, since its undo steps and its result refer to what is dropped.
void ProjectFiles::compact(Looks looks) {
  if (host_.is_busy()) {
    messages_.say(Banner::Tone::hint, tr("Compacting must wait until the present work has ended."));
    return;
  }
  if (!may_leave([this, looks] { compact(looks); })) return;
  const fs::path file = host_.document()->file();
  const std::shared_ptr<const ProjectClaim> claim = ProjectClaim::on(file);
  close();
  messages_.say(Banner::Tone::hint, tr("Compacting %1…").arg(text_of_path(file.filename())));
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
          done == nullptr ? messages_.say(Banner::Tone::alarm, std::get<QString>(outcome))
                          : UpkeepDialogs::show_compaction(*done, &window_);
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

}  // namespace floortrace::ui
