#pragma once

#include <QImage>
#include <QObject>
#include <QTimer>
#include <map>
#include <vector>

#include "core/scene/scene.h"
#include "ui/document/job.h"
#include "ui/painting/flat_picture.h"

namespace floortrace::ui {

class Document;

// The still pictures of a site, made in the background: the plan, and each camera's empty view,
// as it is and laid flat on the floor.
class Scenery : public QObject {
  Q_OBJECT

 public:
  explicit Scenery(Document& document);

  // Null until it has been made, and for a camera without footage.
  QImage background(CameraId camera) const;

  void paint_plan(QPainter& painter, const QTransform& view) const;
  // Nothing for a camera with no fit. It follows the pairs as they move.
  void paint_flat(QPainter& painter, const QTransform& view, CameraId camera);

  // The plan or, without one, every camera's picture.
  void paint_ground(QPainter& painter, const QTransform& view);

 Q_SIGNALS:
  void changed();

 private:
  struct View {
    std::shared_ptr<const Footage> footage;
    QImage background;
    Calibration flattened_by;
    FlatPicture flat;
    bool is_draft = false;
  };

  void refresh_plan();
  void make_next_background();

  Document& document_;
  std::shared_ptr<const std::string> plan_bytes_;
  std::vector<QImage> plan_levels_;  // Each half the size of the one before.
  std::map<CameraId, View> views_;
  QTimer drafting_;  // Runs while pairs keep moving.
  Job plan_job_;
  Job background_job_;
};

}  // namespace floortrace::ui
