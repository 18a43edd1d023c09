#pragma once

#include <QPainter>
#include <QPalette>
#include <functional>
#include <vector>

#include "core/projection/camera_model.h"
#include "core/projection/footprint.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace::ui {

// One camera as the window knows it: the analytic fit is all that overlays need.
struct CameraFloor {
  CameraId camera{};
  std::optional<FloorFit> fit;
  Footprint footprint;
  std::optional<CameraPose> pose;  // None where the pairs show too little perspective.
  QString problem;                 // Why there is no fit, though there are pairs.
};

// Whether any camera is on the floor.
bool has_floor(const Scene& scene);

// By all its enabled pairs, which is quick enough to follow a drag.
CameraFloor floor_of(const Camera& camera);
// As a run has them, without the wrong pairs. It is slow the first time that it meets those.
std::vector<CameraFloor> floors_of(const Scene& scene);

// The part of the floor worth showing, in metres.
QRectF floor_bounds(const Scene& scene, const std::vector<CameraFloor>& floors);

// As floor_bounds, but limited to where people walked, if any did.
QRectF walked_bounds(const Scene& scene, const std::vector<CameraFloor>& floors,
                     const Result& result);
// Adds the positions of the cameras that are not much further off than the points are apart.
QPolygonF with_cameras_near(QPolygonF points, const std::vector<CameraFloor>& floors);
// Widened to hold those that are on the floor.
QRectF with_gauges(QRectF bounds, const std::vector<Gauge>& gauges);
QRectF bounds_around(const QPolygonF& points);
QPolygonF plan_outline(const Plan& plan);

// 1, 2 or 5 times a power of ten, and at least `least`.
double round_step(double least);

// Lines at round metres over all of `frame`, numbered along its edges.
void paint_metre_grid(QPainter& painter, const QTransform& view, const QRectF& frame,
                      const QPalette& palette);

void paint_fields_of_view(QPainter& painter, const QTransform& view,
                          const std::vector<CameraFloor>& floors, const QPalette& palette);

// Paints each camera's position, direction and name.
void paint_cameras(QPainter& painter, const QTransform& view, const Scene& scene,
                   const std::vector<CameraFloor>& floors, const QPalette& palette);

// Paints the plan, or the cameras' pictures laid flat.
using Ground = std::function<void(QPainter& painter, const QTransform& view)>;
// The ground, paled, with the area and the grid, on white.
void paint_paper_floor(QPainter& painter, const QTransform& view, const QRectF& frame,
                       const Scene& scene, const Ground& ground);
// Veils what lies outside the area to track.
void paint_area(QPainter& painter, const QTransform& view, const QRectF& frame, const Scene& scene,
                const QPalette& palette);

}  // namespace floortrace::ui
