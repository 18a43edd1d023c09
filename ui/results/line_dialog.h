#pragma once

#include <QDialog>
#include <memory>

#include "core/analysis/passages.h"
#include "ui/document/document.h"

class QLabel;
class QPushButton;
class QSlider;

namespace floortrace::ui {

class CameraView;

// One line over the whole recording. It is slow to make, and may be made in any thread.
struct WatchedLine {
  WatchedLine(std::size_t place, std::shared_ptr<const Result> of, const Scene& scene);

  std::size_t gauge;
  std::shared_ptr<const Result> result;
  RecordedTime recorded;
  std::vector<CameraId> cameras;  // Those that show it, the best first.
  std::vector<Crossing> found;    // Before the user's verdicts.
};

// Plays spans of video at a line. The keys 1 and 2 stand for its two directions. It closes when a
// new result comes, and deletes itself.
class LineDialog : public QDialog {
  Q_OBJECT

 protected:
  LineDialog(Document& document, WatchedLine line, QWidget* parent);

  const Gauge& gauge() const { return document_.scene().gauges[line_.gauge]; }
  // Stands at the start of the span, in the best camera that recorded it.
  void cue(const TimeSpan& span);
  const TimeSpan& cued() const { return cued_; }
  // A button that never takes the keys, and is pressed by its own. Its text names the first.
  QPushButton* key_button(const QString& text, const QList<QKeySequence>& keys,
                          const std::function<void()>& act);
  QString direction_title(bool is_forward) const;
  // One undo step, which Ctrl+Z takes back from here too.
  void edit_line(const QString& title, const std::function<void(Gauge&)>& change);

  Document& document_;
  WatchedLine line_;
  Playback playback_;
  CameraView* view_;
  QSlider* progress_;  // In ticks, over the cued span.
  QWidget* player_;    // The view and its controls.

 Q_SIGNALS:
  // The cued span has played to its end, and stands there.
  void played_out();

 private:
  void follow_playback();
  void close_for_good();

  TimeSpan cued_{0, 0};
  QLabel* time_;
  int first_step_;  // The undo stack's index when it opened.
};

}  // namespace floortrace::ui
