#pragma once

#include <QCoreApplication>
#include <QPainter>
#include <optional>
#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace::ui {

// One box of a tracklet, and where and when that is.
struct Moment {
  TrackletId tracklet{};
  CameraId camera{};
  int frame = 0;
  Box box;
  double time_s = 0;
  std::optional<FloorPoint> point;  // On its person's path; only marks' moments have it.
};

// The tracklet's detection nearest to a time.
Moment moment_of(const Tracklet& tracklet, double time_s, const Scene& scene);

// A cut or a link, ready to be drawn in any view and to explain itself.
struct Mark {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Mark)

 public:
  enum class Kind { cut, reconnection, overlap, handover };

  Kind kind = Kind::cut;
  CutReason reason = CutReason::appearance_changed;  // Of a cut.
  Evidence evidence;
  Moment a;
  Moment b;

  Cut as_cut() const { return {a.tracklet, b.tracklet, reason, evidence}; }
  Link as_link() const;
  // A mark shows from its first moment until a trail's length after its second, but not all through
  // a long absence.
  bool is_recent(double now_s, double trail_s) const {
    if (evidence.transit && now_s > a.time_s + trail_s && now_s < b.time_s) return false;
    return now_s >= std::min(a.time_s, b.time_s) && now_s <= b.time_s + trail_s;
  }
  QString title() const;
  // Why it was made, with its figures.
  QString explanation(const Scene& scene) const;
  static QString transit_explanation(const Transit& transit);
};

// The marks that touch any person, by the time of their second moment.
std::vector<Mark> marks_of(const Result& result, const Scene& scene);
// As marks_of, but reuses the unchanged `marks` of `before`, another revision of the same run.
std::vector<Mark> renewed_marks(std::vector<Mark> marks, const Result& before, const Result& result,
                                const Scene& scene);

// Where a mark is drawn, in the widget's pixels.
struct MarkPlace {
  static constexpr double kGlyphPx = 7.5;

  QPointF glyph;
  std::optional<QLineF> span;
  double radius = kGlyphPx;
};

// In a camera's picture or, with no camera, on the floor. None if neither of its ends is there.
std::optional<MarkPlace> place_mark(const Mark& mark, std::optional<CameraId> camera,
                                    const QTransform& view);
void paint_mark(QPainter& painter, const Mark& mark, const MarkPlace& place,
                bool is_selected = false);

// A link across cameras: a line from a person's box in one view to their box in another.
void paint_bridge(QPainter& painter, const QRectF& from, const QRectF& to, bool is_bold = false);

// A red triangle, a white diamond, and a black disc across cameras: no person has those colours.
void paint_glyph(QPainter& painter, Mark::Kind kind, QPointF at, double radius,
                 bool is_selected = false);

}  // namespace floortrace::ui
