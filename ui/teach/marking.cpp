#include "ui/teach/marking.h"

#include "ui/document/operations.h"

namespace floortrace::ui {

Marking::Marking(Document& document) : document_(document) {
  connect(&document, &Document::scene_changed, this, &Marking::refresh);
}

const Camera* Marking::camera() const {
  return camera_ ? document_.scene().find(*camera_) : nullptr;
}

void Marking::set_camera(std::optional<CameraId> camera) {
  if (std::exchange(camera_, camera) == camera) return;
  if (search_) search_->cancel();
  frame_ = -1;
  refresh();
  go_to_unfinished();
}

int Marking::current_place() const {
  const auto place =
      std::ranges::lower_bound(frames_, frame_, {}, &MarkedFrame::frame) - frames_.begin();
  return static_cast<int>(std::min(place, std::ssize(frames_) - 1));
}

const MarkedFrame* Marking::current() const {
  return frames_.empty() ? nullptr : &frames_[current_place()];
}

void Marking::go_to_place(int place) {
  if (place < 0 || place >= std::ssize(frames_)) return;
  frame_ = frames_[place].frame;
  Q_EMIT changed();
}

void Marking::go_to_unfinished() {
  const int count = static_cast<int>(frames_.size());
  for (int step = 0; step < count; ++step) {
    const int place = (current_place() + step) % count;
    if (frames_[place].is_complete) continue;
    go_to_place(place);
    return;
  }
}

void Marking::suggest(int count) {
  if (camera() == nullptr || is_suggesting()) return;
  Camera own = *camera();
  own.marks = frames_;
  search_ = &Operations::suggest_frames(document_, own, count,
                                        [this, id = own.id](const std::vector<MarkedFrame>& found) {
                                          for (const MarkedFrame& each : found)
                                            put_marks(suggested_[id], each);
                                          refresh();
                                          if (current() != nullptr && current()->is_complete)
                                            go_to_unfinished();
                                        });
  connect(search_, &Job::ended, this, &Marking::changed);
  Q_EMIT changed();
}

void Marking::store(const QString& title, const MarkedFrame& marked, int gesture) {
  document_.edit(
      title, [&](Scene& scene) { put_marks(scene.camera(camera_.value()).marks, marked); },
      gesture);
}

void Marking::set_people(const QString& title, std::vector<Box> people, int gesture) {
  MarkedFrame marked = *current();
  marked.people = std::move(people);
  store(title, marked, gesture);
}

void Marking::finish_frame() {
  if (current() == nullptr) return;
  MarkedFrame marked = *current();
  if (!std::exchange(marked.is_complete, true)) store(tr("Finish marking a frame"), marked);
  go_to_unfinished();
}

void Marking::drop_frame() {
  if (current() == nullptr) return;
  const auto is_it = [frame = current()->frame](const MarkedFrame& each) {
    return each.frame == frame;
  };
  std::erase_if(suggested_[camera_.value()], is_it);
  if (std::ranges::any_of(stored_, is_it)) {
    document_.edit(tr("Drop a marked frame"), [&](Scene& scene) {
      std::erase_if(scene.camera(camera_.value()).marks, is_it);
    });
  }
  refresh();
}

void Marking::refresh() {
  const Camera* own = camera();
  const std::vector<MarkedFrame> before =
      std::exchange(stored_, own == nullptr ? std::vector<MarkedFrame>() : own->marks);
  // An undo shows the frame that it changes.
  const auto [was, is] = std::ranges::mismatch(before, stored_);
  if (frame_ >= 0 && (was != before.end() || is != stored_.end()))
    frame_ = std::min(was == before.end() ? is->frame : was->frame,
                      is == stored_.end() ? was->frame : is->frame);
  frames_ = own == nullptr ? stored_ : suggested_[own->id];
  for (const MarkedFrame& each : stored_) put_marks(frames_, each);
  if (current() != nullptr) frame_ = current()->frame;
  Q_EMIT changed();
}

}  // namespace floortrace::ui
