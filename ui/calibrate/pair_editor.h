#pragma once

#include <QObject>
#include <QPointF>
#include <QTimer>
#include <optional>

#include "core/projection/diagnosis.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// The two halves of a pair, and the two views.
enum class Side { picture, floor };

QPointF point_on(Side side, const PointPair& pair);

// The pairs of the camera in hand: which is selected, which is half placed, what is wrong with
// them, and every edit that can be made to them.
class PairEditor : public QObject {
  Q_OBJECT

 public:
  struct Half {
    Side side = Side::picture;
    QPointF point;
  };

  explicit PairEditor(Document& document);

  void set_camera(std::optional<CameraId> camera);
  // Null if there is none.
  const Camera* camera() const;
  const FloorFit* fit() const;
  const std::vector<PointPair>& pairs() const;

  // It trails the pairs by a moment.
  const Diagnosis& diagnosis() const { return diagnosis_; }
  PairCheck check(int pair) const;

  std::optional<int> selected() const { return selected_; }
  void select(std::optional<int> pair);

  // Of the pairs to come.
  const std::vector<std::string>& planes() const { return planes_; }
  void set_planes(std::vector<std::string> planes);

  const std::optional<Half>& half() const { return half_; }
  // Begins a pair, moves the half that is waiting, or completes it.
  void place(Side side, QPointF point);
  void drop_half();

  void move(int pair, Side side, QPointF point, int gesture);
  void change(int pair, const QString& title, const std::function<void(PointPair&)>& apply,
              int gesture = 0);
  void remove(int pair);
  // For the plane in hand; an empty outline goes back to its pairs' hull.
  void set_outline(const std::vector<Pixel>& outline);
  int new_gesture() { return document_.new_gesture(); }

 Q_SIGNALS:
  void changed();

 private:
  void edit(const QString& title, const std::function<void(Calibration&)>& apply, int gesture = 0);
  void refresh();
  void start_diagnosis();

  Document& document_;
  std::optional<CameraId> camera_;
  std::optional<int> selected_;
  std::optional<Half> half_;
  std::vector<std::string> planes_;
  Calibration diagnosed_;
  Diagnosis diagnosis_;
  // A diagnosis fits once for each pair, which would slow a drag, so it waits for a pause.
  QTimer pause_;
  Job diagnosing_;
};

}  // namespace floortrace::ui
