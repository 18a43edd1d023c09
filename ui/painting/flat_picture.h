#pragma once

#include <QImage>
#include <QPainter>

#include "core/projection/footprint.h"

namespace floortrace::ui {

// A camera's picture as seen from above. A draft is quick enough to make again at every move of a
// pair.
class FlatPicture {
 public:
  FlatPicture() = default;
  // `picture` may be a scaled copy of the camera's.
  FlatPicture(const QImage& picture, const FloorFit& fit, const Footprint& footprint,
              bool is_draft);

  void paint(QPainter& painter, const QTransform& view) const;

 private:
  QImage image_;
  QTransform floor_from_image_;
};

// Lines at round metres, drawn in a camera's picture as far as its footprint reaches.
void paint_grid_in_picture(QPainter& painter, const QTransform& view, const FloorFit& fit,
                           const Footprint& footprint);

}  // namespace floortrace::ui
