#pragma once

#include <QImage>
#include <QPainter>
#include <map>

#include "core/analysis/passages.h"
#include "ui/painting/floor.h"
#include "ui/painting/marks.h"

namespace floortrace::ui {

struct MontageSetup {
  std::optional<CameraId> only;  // No other camera is shown.
  // The part of the floor to show; where people walked, if it is left empty.
  QRectF floor_bounds;
  // The people and the span for the live counts. If unset, lines and zones are not shown.
  std::optional<Choice> counted = Choice();
  bool shows_marks = true;  // The cuts and the links.
};

// The cameras and the floor side by side, with boxes, trails, cuts, links and live counts: for the
// video, the presentation and the demo's picture. The scene and the result must outlive it.
class Montage {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Montage)

 public:
  struct Shot {
    int frame = 0;
    QImage image;  // Null without footage.
  };
  using Shots = std::map<CameraId, Shot>;

  Montage(const Scene& scene, const Result& result, QSize size, const Ground& ground,
          const MontageSetup& setup = {});

  // Where each camera that is shown lies.
  const std::map<CameraId, QRect>& tiles() const { return tiles_; }

  // A camera with no shot was not recording. Cameras that do not see `followed` are dimmed.
  void paint(QPainter& painter, double time_s, const Shots& shots,
             std::optional<PersonId> followed = {}) const;

 private:
  void lay_out(QRect space, std::optional<CameraId> only, QSizeF floor_size);
  void paint_marks(QPainter& painter, const QTransform& view, std::optional<CameraId> camera,
                   double time_s, std::optional<PersonId> followed) const;
  void paint_bridges(QPainter& painter, double time_s, const Shots& shots,
                     std::optional<PersonId> followed) const;
  void paint_camera(QPainter& painter, const Camera& camera, const Shot& shot,
                    std::optional<PersonId> followed) const;
  void paint_live_counts(QPainter& painter, double time_s, const QRect& frame) const;
  void paint_key(QPainter& painter, const QRect& strip) const;

  const Scene& scene_;
  const Result& result_;
  std::vector<const Person*> people_;  // Only those who count are drawn.
  std::vector<Mark> marks_;
  std::vector<std::optional<PersonId>> owners_;
  std::vector<CameraFloor> floors_;
  std::optional<Passages> passages_;
  std::map<CameraId, QRect> tiles_;
  QRect floor_;  // Empty if no camera is calibrated.
  QRect strip_;
  QTransform floor_view_;
  QFont font_;
  QImage backdrop_;
};

}  // namespace floortrace::ui
