#pragma once

#include <QObject>

#include "ui/document/document.h"
#include "ui/views/outline_tool.h"

namespace floortrace::ui {

// Draws, selects and changes the counting lines and zones. As a tool it drags them by a corner or
// as a whole.
class GaugeEditor : public QObject, public Tool {
  Q_OBJECT

 public:
  enum class Drawing { nothing, line, zone };

  explicit GaugeEditor(Document& document);

  const std::vector<Gauge>& gauges() const { return document_.scene().gauges; }
  std::optional<std::size_t> selected() const {
    return selected_ < gauges().size() ? selected_ : std::nullopt;
  }
  void select(std::optional<std::size_t> gauge);

  // The camera whose picture is drawn in; none for the floor. Only what was drawn there can be
  // dragged.
  std::optional<CameraId> camera() const { return camera_; }
  void set_camera(std::optional<CameraId> camera);

  Drawing drawing() const { return drawing_; }
  void draw(Drawing what);
  // The tool for the present mode: drawing a line, drawing a zone, or editing.
  Tool& tool();

  // Names stay distinct, and are never empty.
  void rename(std::size_t gauge, const QString& name);
  // This and the next three act on the selected gauge.
  void reverse();
  void name_directions(const QString& forward, const QString& back);
  // With none, the band follows the uncertainty of the positions.
  void set_dead_band(std::optional<double> metres);
  void remove();

  bool press(Canvas& canvas, QPointF point) override;
  void drag(Canvas& canvas, QPointF point) override;
  void release(Canvas& canvas) override;
  void click(Canvas& canvas, QPointF point) override;
  bool key(Canvas& canvas, const QKeyEvent& event) override;
  Qt::CursorShape cursor(const Canvas& canvas, QPointF point) const override;

 Q_SIGNALS:
  void changed();
  // A line has been moved so far that its tallies and its corrected crossings are dropped.
  void checks_dropped();

 private:
  struct Grip {
    std::size_t gauge = 0;
    std::optional<std::size_t> corner;  // None for a side.
  };

  std::optional<Grip> grip_at(const Canvas& canvas, QPointF point) const;
  bool is_taken(const QString& name) const;
  void add(const QPolygonF& corners);

  Document& document_;
  OutlineTool line_tool_;
  OutlineTool zone_tool_;
  std::optional<CameraId> camera_;
  Drawing drawing_ = Drawing::nothing;
  std::optional<std::size_t> selected_;
  Grip grip_;
  QPointF pressed_at_;
  Gauge when_pressed_;
  int gesture_ = 0;  // 0 until the mouse has moved.
};

}  // namespace floortrace::ui
