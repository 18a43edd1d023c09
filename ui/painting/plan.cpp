#include "ui/painting/plan.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QSvgRenderer>

#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/formats/pdf.h"
#include "core/video/image_folder.h"
#include "ui/convert.h"
#include "ui/painting/image.h"

namespace floortrace::ui {

std::vector<QImage> levels_of(const Plan& plan) {
  constexpr int kLargestSidePx = 8192;
  constexpr int kSmallestSidePx = 256;
  std::vector<QImage> levels;
  for (cv::Mat picture = decode_drawing(*plan.picture, plan.name);;) {
    const int side = std::max(picture.cols, picture.rows);
    if (side <= kLargestSidePx) levels.push_back(image_of(picture));
    if (side <= kSmallestSidePx) return levels;
    cv::resize(picture, picture, {(picture.cols + 1) / 2, (picture.rows + 1) / 2}, 0, 0,
               cv::INTER_AREA);
  }
}

std::string png_of_svg(const std::filesystem::path& file) {
  QSvgRenderer drawing(QByteArray::fromStdString(read_file(file)));
  const QSize size =
      drawing.viewBoxF().size().scaled(kDrawnSidePx, kDrawnSidePx, Qt::KeepAspectRatio).toSize();
  if (!drawing.isValid() || size.isEmpty())
    throw FileError(file, QCoreApplication::translate(
                              "Plan", "is not an SVG drawing, or is truncated or damaged")
                              .toStdString());
  QImage image(size, QImage::Format_ARGB32_Premultiplied);
  image.fill(Qt::transparent);
  QPainter painter(&image);
  drawing.render(&painter);
  painter.end();
  QBuffer png;
  image.save(&png, "PNG");
  return png.data().toStdString();
}

void paint_plan(QPainter& painter, const QTransform& view, const Plan& plan,
                const std::vector<QImage>& levels) {
  const double shown_width = plan.size.width * plan.floor_from_plan.scale() * view.m11() *
                             painter.combinedTransform().m11() *
                             painter.device()->devicePixelRatioF();
  std::size_t level = 0;
  while (level + 1 < levels.size() && levels[level + 1].width() >= shown_width) ++level;
  painter.save();
  painter.setTransform(transform_of(plan.floor_from_plan) * view, true);
  painter.drawImage(rect_of(plan.size), levels[level]);
  painter.restore();
}

}  // namespace floortrace::ui
