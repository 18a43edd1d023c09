#pragma once

#include <QObject>
#include <QPointF>
#include <optional>
#include <set>

#include "ui/calibrate/pair_checker.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// The views that a spot is clicked in. A pair takes the picture and one of the others: the floor,
// or the picture of a neighbour that is on the floor already.
enum class Side { picture, floor, neighbour };

// The pairs of the camera being calibrated: which are selected, which is half placed, and every
// edit that can be made to them.
class PairEditor : public QObject {
  Q_OBJECT

 public:
  struct Half {
    Side side = Side::picture;
    QPointF point;
    // The other camera's pair that the click snapped to.
    std::optional<PointPair> spot;
  };

  explicit PairEditor(Document& document);

  void set_camera(std::optional<CameraId> camera);
  void set_neighbour(std::optional<CameraId> camera);
  // The frame on screen. A camera's first pair records it as the calibration's frame.
  void set_frame(int frame) { frame_ = frame; }
  int frame() const { return frame_; }
  // Null if there is none.
  const Camera* camera() const;
  const FloorFit* fit() const;
  const Camera* neighbour() const;
  const std::vector<PointPair>& pairs() const;

  // Where a pair lies on that side; none if the neighbour has no pair at that spot.
  std::optional<QPointF> point_on(Side side, int pair) const;
  // Where a point of one side lies on another, if the pairs so far tell.
  std::optional<QPointF> twin_of(QPointF point, Side from, Side to) const;
  // The other cameras' pairs that this camera could share but does not yet, each as a click that
  // snaps to it.
  std::vector<Half> spots_on(Side side) const;

  const PairChecker& checker() const { return checker_; }
  const Diagnosis& diagnosis() const { return checker_.diagnosis(); }
  PairCheck check(int pair) const;

  const std::set<int>& selection() const { return selection_; }
  // The selected pair; none unless exactly one is selected.
  std::optional<int> selected() const;
  void select(std::set<int> pairs);
  void select_all();

  // The planes that new pairs will lie on.
  const std::vector<std::string>& planes() const { return planes_; }
  void set_planes(std::vector<std::string> planes);

  const std::optional<Half>& half() const { return half_; }
  // Whether a click on that side would complete the pair that is waiting.
  bool awaits(Side side) const;
  // Begins a pair, moves the half that is waiting, or completes it.
  void place(const Half& click);
  void drop_half();

  void move(int pair, Side side, QPointF point, int gesture);
  // If the pair is tied, the other cameras' pairs of that tie follow its floor point.
  void change(int pair, const QString& title, const std::function<void(PointPair&)>& apply,
              int gesture = 0);
  void swap_floor_points(PairSwap swap);
  void remove_selected();
  void refine_together();
  // Sets the outline of the current plane. An empty outline restores its pairs' hull.
  void set_outline(const std::vector<Pixel>& outline);
  int new_gesture() { return document_.new_gesture(); }
  int new_drag() { return document_.new_drag(); }
  void finish_drag() { document_.finish_drag(); }

 Q_SIGNALS:
  void changed();

 private:
  const FloorFit* fit_of(const Camera* camera) const;
  void add_pair(Pixel pixel, const Half& other);
  void move_in_neighbour(const PointPair& own, Pixel pixel, int gesture);
  void edit(const QString& title, const std::function<void(Calibration&)>& apply, int gesture = 0);
  void refresh();

  Document& document_;
  std::optional<CameraId> camera_;
  std::optional<CameraId> neighbour_;
  int frame_ = 0;
  std::set<int> selection_;
  std::optional<Half> half_;
  std::vector<std::string> planes_;
  PairChecker checker_;
};

}  // namespace floortrace::ui
