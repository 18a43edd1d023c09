#pragma once

#include <QPointer>

#include "ui/document/document.h"

namespace floortrace::ui {

// The frames that are being marked in one camera. A suggested frame enters the project only when
// the user changes or confirms it, since until then its boxes are only the detector's.
class Marking : public QObject {
  Q_OBJECT

 public:
  explicit Marking(Document& document);

  Document& document() { return document_; }
  void set_camera(std::optional<CameraId> camera);
  // Null if there is none.
  const Camera* camera() const;

  // The marked and the suggested ones, by frame.
  const std::vector<MarkedFrame>& frames() const { return frames_; }
  // Null if there are no frames.
  const MarkedFrame* current() const;
  int current_place() const;
  void go_to_place(int place);

  // Starts looking for so many more frames, unless it is looking already.
  void suggest(int count);
  bool is_suggesting() const { return search_ && search_->is_running(); }

  // These change the current frame.
  void set_people(const QString& title, std::vector<Box> people, int gesture = 0);
  // States that everybody is marked, and goes on to the next frame where that is not so yet.
  void finish_frame();
  void drop_frame();

 Q_SIGNALS:
  void changed();

 private:
  void store(const QString& title, const MarkedFrame& marked, int gesture = 0);
  void go_to_unfinished();
  void refresh();

  Document& document_;
  std::optional<CameraId> camera_;
  std::map<CameraId, std::vector<MarkedFrame>> suggested_;
  std::vector<MarkedFrame> stored_;  // As the project last had them.
  std::vector<MarkedFrame> frames_;
  int frame_ = 0;
  QPointer<Job> search_;
};

}  // namespace floortrace::ui
