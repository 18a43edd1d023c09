#pragma once

#include <QObject>
#include <QTimer>
#include <QUndoStack>
#include <filesystem>
#include <future>
#include <map>
#include <memory>

#include "core/analysis/excerpt.h"
#include "core/base/worker_pool.h"
#include "core/detection/environment.h"
#include "core/evaluation/marking.h"
#include "core/review/edits.h"
#include "core/store/project.h"
#include "ui/document/job.h"
#include "ui/document/playback.h"
#include "ui/painting/floor.h"

namespace floortrace::ui {

class FrameSource;
class Scenery;

// An open project. Every edit goes through here: it becomes an undo step, is announced, and is
// saved in the background, so there is nothing for the user to save.
class Document : public QObject {
  Q_OBJECT

 public:
  struct Content {
    std::filesystem::path file;
    Scene scene;
    Settings settings;
    std::shared_ptr<const Result> result;
    std::string result_key;
    std::shared_ptr<const ProjectClaim> claim;
  };
  struct Corrected {
    Scene scene;
    std::shared_ptr<const Revision> revision;  // Null if it has yet to be made.
    std::optional<Remainder> remainder;
  };
  // All that a correction starts from. It serves on any thread.
  struct Basis {
    std::shared_ptr<const Result> found;
    std::shared_ptr<const Revision> revision;
    Scene scene;
    AssemblyOptions assembly;

    // Throws Refusal.
    Corrected corrected(const std::function<Scene(const Editor&)>& make,
                        const EditPermissions& permissions = {}) const;
  };

  // Slow, and for any thread. A damaged result is left out, with a notice. Throws FileError.
  static Content read(const Project& project, const Monitor& monitor = {});

  Document(Content content, Environment environment);
  // Waits for the last edit to reach the file.
  ~Document() override;

  const std::filesystem::path& file() const { return content_.file; }
  const Environment& environment() const { return environment_; }
  const Scene& scene() const { return content_.scene; }
  const Settings& settings() const { return content_.settings; }
  // Null before the first run, and while it holds cameras that have been removed.
  const std::shared_ptr<const Result>& found() const { return usable_result_; }
  // The same with the corrections obeyed, which is what users see.
  std::shared_ptr<const Result> result() const {
    return usable_result_ ? std::shared_ptr<const Result>(revision_, &revision_->result) : nullptr;
  }
  const Revision& revision() const { return *revision_; }
  const std::shared_ptr<const Revision>& shared_revision() const { return revision_; }

  bool is_result_current() const;

  // In the order of the scene's cameras.
  const std::vector<CameraFloor>& floors() const { return floors_; }
  const CameraFloor& floor(CameraId camera) const;
  // The camera must have footage.
  FrameSource& frames(CameraId camera) { return *frames_.at(camera); }
  Scenery& scenery() { return *scenery_; }
  Playback& playback() { return playback_; }
  QUndoStack& undo_stack() { return undo_stack_; }

  // `title` names the step in the Edit menu. Edits in a row with the same `gesture` are one step.
  void edit(const QString& title, const std::function<void(Scene&)>& change, int gesture = 0);
  // There must be a result.
  Basis basis() const { return {usable_result_, revision_, scene(), assembly_}; }
  // As `edit`, with what has been made of the present basis.
  void correct(const QString& title, Corrected corrected, int gesture = 0);
  void edit_settings(const QString& title, Settings settings);
  int new_gesture() { return ++last_gesture_; }
  // A gesture whose edits come too fast to put the shapes on their ground after each. That is done,
  // and the drag is saved, by `finish_drag`, by any other edit, undo or save, or after a pause.
  int new_drag();
  void finish_drag();

  void set_result(std::shared_ptr<const Result> result, std::string key);

  // The span and the people that the Results page shows, which an export starts from. It is never
  // saved.
  const Choice& choice() const { return choice_; }
  void set_choice(Choice choice) { choice_ = std::move(choice); }

  // Null for none. They are for scoring alone, and never enter the project.
  const std::shared_ptr<const Labels>& labels() const { return labels_; }
  void set_labels(std::shared_ptr<const Labels> labels);
  // Ready once all edits so far are in the file; it holds the error if they could not be put there.
  std::shared_future<void> save(bool reports_failure = true);

  // Tries once more, and waits. The cause, if some edits are still not in the file.
  std::optional<QString> why_unsaved();
  void give_up_saving();
  // It rises with every edit, undo and redo, and with every new result.
  int change_count() const { return change_count_; }
  // Takes the edits that were made to the original while this copy of it was being written.
  void catch_up_with(const Document& original);

  // For one piece of work whose progress and messages the user should see. It deletes itself.
  Job& new_job();

 Q_SIGNALS:
  void scene_changed();
  void settings_changed();
  void result_changed();
  // The run is the same, but what is made of it is not.
  void corrected();
  void labels_changed();
  void job_made(floortrace::ui::Job* job);
  void failed(const QString& message);

 private:
  struct State {
    Scene scene;
    Settings settings;
  };
  class Step;

  void put_on_ground(Scene& dragged);
  void restore(const State& state, std::shared_ptr<const Revision> revision = nullptr);
  void refresh_cameras(const Scene& before);
  bool refresh_result();
  void forget_amendments();
  void refresh_revision(const Revision* earlier = nullptr);

  Content content_;
  Environment environment_;
  std::shared_ptr<const Result> usable_result_;
  std::shared_ptr<const Labels> labels_;
  Choice choice_;
  AssemblyOptions assembly_;
  std::shared_ptr<const Revision> revision_ = std::make_shared<const Revision>();
  std::vector<CameraFloor> floors_;
  std::map<CameraId, std::unique_ptr<FrameSource>> frames_;
  std::unique_ptr<Scenery> scenery_;
  Playback playback_;
  QUndoStack undo_stack_;
  int last_gesture_ = 0;
  int drag_gesture_ = 0;
  // While a drag is unfinished, the last scene whose shapes were on their ground.
  std::optional<Scene> before_drag_;
  QTimer drag_pause_;
  int change_count_ = 0;

  // Only the latest state is worth writing, however many saves are waiting.
  std::mutex unsaved_mutex_;
  std::shared_ptr<const State> unsaved_;
  WorkerPool saver_{1};
};

}  // namespace floortrace::ui
