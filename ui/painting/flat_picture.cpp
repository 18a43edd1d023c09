#include "ui/painting/flat_picture.h"

#include <opencv2/imgproc.hpp>

#include "ui/convert.h"
#include "ui/painting/floor.h"

namespace floortrace::ui {
namespace {

constexpr int kSidePx = 640;
constexpr int kDraftSidePx = 240;
// The map is computed for one pixel in so many each way, and interpolated.
constexpr int kCellPx = 10;

}  // namespace

FlatPicture::FlatPicture(const QImage& picture, const FloorFit& fit, const Footprint& footprint,
                         bool is_draft) {
  const QRectF bounds = polygon_of(footprint.on_floor).boundingRect();
  if (bounds.isEmpty()) return;
  const double metres_per_px =
      std::max(bounds.width(), bounds.height()) / (is_draft ? kDraftSidePx : kSidePx);
  floor_from_image_ =
      QTransform::fromTranslate(bounds.left(), bounds.top()).scale(metres_per_px, metres_per_px);

  const auto cells = [&](double metres) { return cvCeil(metres / metres_per_px / kCellPx); };
  cv::Mat_<cv::Point2f> coarse(cells(bounds.height()), cells(bounds.width()));
  const double shrink = static_cast<double>(picture.width()) / fit.size().width;
  for (int row = 0; row < coarse.rows; ++row) {
    for (int column = 0; column < coarse.cols; ++column) {
      const QPointF point = floor_from_image_.map(QPointF(column + 0.5, row + 0.5) * kCellPx);
      const Pixel pixel = fit.image_from_floor(from_point<FloorPoint>(point)).value_or(Pixel{});
      coarse(row, column) = cv::Point2d(pixel.x * shrink - 0.5, pixel.y * shrink - 0.5);
    }
  }
  cv::Mat map;
  cv::resize(coarse, map, {}, kCellPx, kCellPx, cv::INTER_LINEAR);
  QImage whole(map.cols, map.rows, QImage::Format_RGB32);
  const cv::Mat source(picture.height(), picture.width(), CV_8UC4,
                       const_cast<uchar*>(picture.constBits()), picture.bytesPerLine());
  cv::remap(source, cv::Mat(map.size(), CV_8UC4, whole.bits(), whole.bytesPerLine()), map,
            cv::noArray(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);

  image_ = QImage(whole.size(), QImage::Format_ARGB32_Premultiplied);
  image_.fill(Qt::transparent);
  QPainter painter(&image_);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(whole);
  painter.drawPolygon(floor_from_image_.inverted().map(polygon_of(footprint.on_floor)));
}

void FlatPicture::paint(QPainter& painter, const QTransform& view) const {
  painter.save();
  painter.setTransform(floor_from_image_ * view, true);
  painter.drawImage(0, 0, image_);
  painter.restore();
}

void paint_grid_in_picture(QPainter& painter, const QTransform& view, const FloorFit& fit,
                           const Footprint& footprint) {
  constexpr int kMostLines = 45;
  constexpr int kPiecesALine = 24;
  const QRectF bounds = polygon_of(footprint.on_floor).boundingRect();
  if (bounds.isEmpty()) return;
  const double step =
      round_step(std::max(1.0, std::max(bounds.width(), bounds.height()) / kMostLines));
  const QRectF nearby =
      rect_of(fit.size())
          .adjusted(-fit.size().width, -fit.size().height, fit.size().width, fit.size().height);
  const QPolygonF outline = view.map(polygon_of(footprint.in_picture));
  const QRectF shown = outline.boundingRect();
  const auto is_seen = [&](QPointF point) {
    return shown.contains(point) && outline.containsPoint(point, Qt::OddEvenFill);
  };
  QList<QLineF> pieces;
  const auto add_line = [&](const QLineF& line) {
    std::optional<QPointF> last;
    for (int i = 0; i <= kPiecesALine; ++i) {
      const auto pixel = fit.image_from_floor(
          from_point<FloorPoint>(line.pointAt(static_cast<double>(i) / kPiecesALine)));
      const auto next = pixel && nearby.contains(point_of(*pixel))
                            ? std::optional(view.map(point_of(*pixel)))
                            : std::nullopt;
      if (last && next && (is_seen(*last) || is_seen(*next))) pieces << QLineF(*last, *next);
      last = next;
    }
  };
  for (double i = std::ceil(bounds.left() / step); i * step < bounds.right(); ++i)
    add_line({i * step, bounds.top(), i * step, bounds.bottom()});
  for (double i = std::ceil(bounds.top() / step); i * step < bounds.bottom(); ++i)
    add_line({bounds.left(), i * step, bounds.right(), i * step});

  painter.save();
  // Clipping to the outline itself takes longer than all the rest.
  painter.setClipRect(shown.toAlignedRect(), Qt::IntersectClip);
  painter.setPen(QPen(QColor(0, 229, 255, 150), 0));
  painter.drawLines(pieces);
  painter.restore();
}

}  // namespace floortrace::ui
