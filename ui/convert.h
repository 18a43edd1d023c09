#pragma once

#include <QFile>
#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <QTransform>
#include <filesystem>
#include <set>
#include <string_view>
#include <vector>

#include "core/scene/geometry.h"
#include "core/scene/ids.h"

// Between the core's plain types and Qt's.
namespace floortrace::ui {

inline QString text_of(std::string_view text) {
  return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

// The core's messages begin in lower case, to follow a file's name.
inline QString sentence_of(const QString& message) {
  return message.left(1).toUpper() + message.mid(1);
}

// Such as "3, 7, 8", which parse_people reads.
inline QString numbers_text(const std::set<PersonId>& people) {
  QStringList numbers;
  for (const PersonId id : people) numbers << QString::number(number_of(id));
  return numbers.join(", ");
}

inline QString text_of_path(const std::filesystem::path& path) {
  return QFile::decodeName(path.c_str());
}

inline std::filesystem::path path_of(const QString& text) {
  return QFile::encodeName(text).toStdString();
}

inline std::vector<std::filesystem::path> paths_of(const QStringList& texts) {
  std::vector<std::filesystem::path> paths;
  for (const QString& text : texts) paths.push_back(path_of(text));
  return paths;
}

template <typename Point>
QPointF point_of(Point point) {
  return {point.x, point.y};
}

template <typename Point>
Point from_point(QPointF point) {
  return {point.x(), point.y()};
}

inline QTransform transform_of(const Affine& map) {
  return {map.xx, map.yx, map.xy, map.yy, map.tx, map.ty};
}

template <typename Point>
std::vector<Point> from_polygon(const QPolygonF& polygon) {
  std::vector<Point> points;
  for (const QPointF point : polygon) points.push_back(from_point<Point>(point));
  return points;
}

inline QRectF rect_of(const Box& box) {
  return {box.left, box.top, box.width, box.height};
}

inline QRectF rect_of(PictureSize size) {
  return QRect(0, 0, size.width, size.height);
}

template <typename Point>
QPolygonF polygon_of(const std::vector<Point>& points) {
  QPolygonF polygon;
  for (const Point point : points) polygon << point_of(point);
  return polygon;
}

}  // namespace floortrace::ui
