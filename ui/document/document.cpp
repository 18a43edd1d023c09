#include "ui/document/document.h"

#include <algorithm>

#include "core/base/system.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/review.h"
#include "core/pipeline/stages.h"
#include "core/projection/ground.h"
#include "ui/convert.h"
#include "ui/document/frame_source.h"
#include "ui/document/scenery.h"

namespace floortrace::ui {

// A scene shares its bulk with its copies, so a step can simply hold both states.
class Document::Step : public QUndoCommand {
 public:
  Step(Document& document, const QString& title, State after, int gesture,
       std::shared_ptr<const Revision> revision = nullptr)
      : QUndoCommand(title),
        document_(document),
        before_{document.scene(), document.settings()},
        after_(std::move(after)),
        gesture_(gesture),
        revision_(std::move(revision)) {}

  void redo() override { document_.restore(after_, std::exchange(revision_, nullptr)); }
  void undo() override {
    document_.put_on_ground(after_.scene);
    document_.restore(before_);
  }
  int id() const override { return gesture_ == 0 ? -1 : gesture_; }
  bool mergeWith(const QUndoCommand* later) override {
    after_ = static_cast<const Step*>(later)->after_;
    return true;
  }

 private:
  Document& document_;
  State before_;
  State after_;
  int gesture_;
  // Of `after_`, if it is known. Too large to keep, so it serves only the first time.
  std::shared_ptr<const Revision> revision_;
};

Document::Content Document::read(const Project& project, const Monitor& monitor) {
  expect_many_allocations();
  // The scene and the result take about as long as each other.
  std::future<std::optional<Result>> reading = std::async(
      std::launch::async, [file = project.file()] { return Project(file).load_result(); });
  Content content{.file = project.file(),
                  .scene = project.load_scene(),
                  .settings = project.load_settings(),
                  .claim = project.claim()};
  floors_of(content.scene);  // Its slow first time, off the window's thread.
  try {
    options_from(content.settings);
  } catch (const OptionError& error) {
    throw FileError(project.file(), error.what());
  }
  try {
    content.result_key = project.result_inputs_key();
    if (std::optional<Result> result = reading.get())
      content.result = std::make_shared<const Result>(std::move(*result));
  } catch (const DamagedFile&) {
    monitor.notice(tr("The last run's result is damaged. Your own work is whole, and Run makes the "
                      "result again. If it cannot, use Save As first.")
                       .toStdString());
  }
  return content;
}

Document::Document(Content content, Environment environment)
    : content_(std::move(content)), environment_(std::move(environment)) {
  saver_.submit([] { lower_thread_priority(2); });
  constexpr std::chrono::seconds kDragPause(1);
  drag_pause_.setInterval(kDragPause);
  drag_pause_.setSingleShot(true);
  connect(&drag_pause_, &QTimer::timeout, this, &Document::finish_drag);
  refresh_cameras({});
  floors_ = floors_of(scene());
  refresh_result();
  playback_.go_to_tick(playback_.first_tick());
  scenery_ = std::make_unique<Scenery>(*this);
}

Document::~Document() {
  qDeleteAll(findChildren<Job*>(Qt::FindDirectChildrenOnly));
  if (before_drag_) {
    // Those who listen may be gone.
    const QSignalBlocker unheard(this);
    finish_drag();
  }
  save(false).wait();
}

bool Document::is_result_current() const {
  return usable_result_ && is_key_of(content_.result_key, scene(), options_from(settings()));
}

const CameraFloor& Document::floor(CameraId camera) const {
  return *std::ranges::find(floors_, camera, &CameraFloor::camera);
}

void Document::edit(const QString& title, const std::function<void(Scene&)>& change, int gesture) {
  const bool is_drag = gesture != 0 && gesture == drag_gesture_;
  if (!is_drag) finish_drag();
  State after{scene(), settings()};
  change(after.scene);
  if (is_drag) {
    if (!before_drag_) before_drag_ = scene();
    drag_pause_.start();
  } else {
    keep_on_ground(scene(), after.scene);
  }
  undo_stack_.push(new Step(*this, title, std::move(after), gesture));
}

int Document::new_drag() {
  finish_drag();
  return drag_gesture_ = new_gesture();
}

void Document::finish_drag() {
  if (!before_drag_) return;
  State after{scene(), settings()};
  put_on_ground(after.scene);
  undo_stack_.push(new Step(*this, undo_stack_.undoText(), std::move(after), drag_gesture_));
}

void Document::put_on_ground(Scene& dragged) {
  if (const std::optional<Scene> before = std::exchange(before_drag_, std::nullopt))
    keep_on_ground(*before, dragged);
}

Document::Corrected Document::Basis::corrected(const std::function<Scene(const Editor&)>& make,
                                               const EditPermissions& permissions) const {
  const Editor editor(*found, *revision, scene, assembly, permissions);
  Scene after = make(editor);
  return {std::move(after), editor.outcome(), editor.remainder()};
}

void Document::correct(const QString& title, Corrected corrected, int gesture) {
  if (before_drag_) keep_on_ground(*before_drag_, corrected.scene);
  finish_drag();
  undo_stack_.push(new Step(*this, title, {std::move(corrected.scene), settings()}, gesture,
                            std::move(corrected.revision)));
}

void Document::edit_settings(const QString& title, Settings settings) {
  finish_drag();
  if (settings != content_.settings)
    undo_stack_.push(new Step(*this, title, {scene(), std::move(settings)}, 0));
}

void Document::set_result(std::shared_ptr<const Result> result, std::string key) {
  ++change_count_;
  content_.result = std::move(result);
  content_.result_key = std::move(key);
  floors_ = floors_of(scene());
  refresh_result();
  Q_EMIT result_changed();
}

void Document::catch_up_with(const Document& original) {
  State state{original.scene(), original.settings()};
  if (original.before_drag_) keep_on_ground(*original.before_drag_, state.scene);
  // A camera's given data never changes, and the original's may no longer be readable.
  for (Camera& camera : state.scene.cameras) {
    if (const Camera* own = scene().find(camera.id)) camera.given = own->given;
  }
  restore(state);
}

void Document::set_labels(std::shared_ptr<const Labels> labels) {
  labels_ = std::move(labels);
  Q_EMIT labels_changed();
}

void Document::restore(const State& state, std::shared_ptr<const Revision> revision) {
  ++change_count_;
  const Scene before = std::exchange(content_.scene, state.scene);
  // Undoing the arrival of a camera does not free its id: a result may already name it.
  content_.scene.last_camera_id = std::max(before.last_camera_id, state.scene.last_camera_id);
  const bool settings_differ = std::exchange(content_.settings, state.settings) != state.settings;
  if (!before_drag_) {
    std::unique_lock lock(unsaved_mutex_);
    unsaved_ = std::make_shared<const State>(State{scene(), settings()});
    lock.unlock();
    save();
  }
  refresh_cameras(before);
  const bool is_corrected =
      before.corrections != scene().corrections || before.pins != scene().pins;
  if (settings_differ) assembly_ = assembly_of(options_from(settings()));
  if (!revision_->amendments.empty() &&
      (settings_differ || (!is_corrected && scene_key(before) != scene_key(scene()))))
    forget_amendments();
  const bool has_other_cameras =
      !std::ranges::equal(before.cameras, scene().cameras, {}, &Camera::id, &Camera::id);
  if ((has_other_cameras || !is_corrected) && refresh_result()) {
    Q_EMIT result_changed();
  } else if (has_other_cameras && !scene().corrections.empty()) {
    // A camera that the run found nobody in may still hold drawn boxes.
    refresh_revision();
    Q_EMIT result_changed();
  } else if (is_corrected) {
    if (revision) {
      revision_ = std::move(revision);
    } else {
      refresh_revision(revision_.get());
    }
    Q_EMIT corrected();
  }
  // No edit both corrects and changes the cameras or the floor.
  if (!is_corrected) Q_EMIT scene_changed();
  if (settings_differ) Q_EMIT settings_changed();
  playback_.fit_to(scene());
}

void Document::refresh_cameras(const Scene& before) {
  std::vector<CameraFloor> floors;
  for (const Camera& camera : scene().cameras) {
    const Camera* old = before.find(camera.id);
    const bool is_same =
        old != nullptr && old->calibration == camera.calibration && old->moving == camera.moving;
    floors.push_back(is_same ? floor(camera.id) : floor_of(camera));
    if (!camera.footage) continue;
    std::unique_ptr<FrameSource>& source = frames_[camera.id];
    if (!source || !source->shows(camera)) source = std::make_unique<FrameSource>(camera);
  }
  floors_ = std::move(floors);
  std::erase_if(frames_,
                [this](const auto& entry) { return scene().find(entry.first) == nullptr; });
  if (!scenery_) playback_.fit_to(scene());
}

bool Document::refresh_result() {
  const auto usable =
      content_.result && belongs_to(*content_.result, scene()) ? content_.result : nullptr;
  if (std::exchange(usable_result_, usable) == usable) return false;
  refresh_revision();
  return true;
}

// The next correction then makes everybody anew, with the cameras and settings as they are now.
void Document::forget_amendments() {
  Revision bare = *revision_;
  bare.amendments.clear();
  revision_ = std::make_shared<const Revision>(std::move(bare));
}

void Document::refresh_revision(const Revision* earlier) {
  assembly_ = assembly_of(options_from(settings()));
  revision_ = std::make_shared<const Revision>(
      usable_result_ ? revise(*usable_result_, scene(), assembly_, earlier) : Revision());
}

std::shared_future<void> Document::save(bool reports_failure) {
  finish_drag();
  return saver_
      .submit([this, reports_failure] {
        std::unique_lock lock(unsaved_mutex_);
        const std::shared_ptr<const State> state = unsaved_;
        lock.unlock();
        if (!state) return;
        try {
          Project project(content_.file);
          project.save_scene(state->scene);
          project.save_settings(state->settings);
        } catch (const Error& error) {
          // The state stays unsaved, and is tried again with the next edit.
          if (reports_failure)
            Q_EMIT failed(tr("Your latest changes are not saved. %1").arg(text_of(error.what())));
          throw;
        }
        lock.lock();
        if (unsaved_ == state) unsaved_ = nullptr;
      })
      .share();
}

std::optional<QString> Document::why_unsaved() {
  try {
    save(false).get();
    return std::nullopt;
  } catch (const Error& error) {
    return text_of(error.what());
  }
}

void Document::give_up_saving() {
  const std::lock_guard lock(unsaved_mutex_);
  unsaved_ = nullptr;
}

Job& Document::new_job() {
  auto* job = new Job(this);
  connect(job, &Job::idle, job, &QObject::deleteLater);
  Q_EMIT job_made(job);
  return *job;
}

}  // namespace floortrace::ui
