#pragma once

#include <QPainterPath>
#include <QWidget>
#include <optional>
#include <vector>

#include "core/analysis/camera_routes.h"

namespace floortrace::ui {

class Document;

// Stands in for the floor where there is none: the cameras in a ring, and an arrow for each way
// that people took, with how often and how long it usually took.
class RouteGraph : public QWidget {
  Q_OBJECT

 public:
  explicit RouteGraph(Document& document, QWidget* parent = nullptr);

  // Their routes stand out.
  void set_selected(std::optional<PersonId> person);
  const std::vector<CameraRoute>& routes();
  static QString label_of(const CameraRoute& route);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QRectF node_of(CameraId camera) const;
  QPainterPath way_of(const CameraRoute& route) const;
  void paint_node(QPainter& painter, const Camera& camera) const;

  Document& document_;
  std::optional<PersonId> selected_;
  std::optional<std::vector<CameraRoute>> routes_;  // Made when they are next painted.
};

}  // namespace floortrace::ui
