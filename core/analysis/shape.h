#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/scene/geometry.h"

struct GEOSGeom_t;

namespace floortrace {

// A region of the floor, as a GEOS geometry. Use it only in the thread that made it. Throws Error.
class Shape {
 public:
  // An outline that crosses itself is taken as the areas that it encloses.
  static Shape within(const std::vector<FloorPoint>& corners);
  // The convex hull of the points, widened by a margin. There must be at least one point.
  static Shape around(const std::vector<FloorPoint>& points, double margin_m);
  // One cell for each distinct point, in no particular order. There must be at least two distinct
  // points.
  static std::vector<Shape> voronoi_cells(const std::vector<FloorPoint>& points);

  double area_m2() const;
  FloorPoint centroid() const;
  // The bounding rectangle's corners with the least and the greatest x and y.
  std::pair<FloorPoint, FloorPoint> bounds() const;
  bool meets(const Shape& other) const;
  Shape shared_with(const Shape& other) const;
  // The connected piece of the shape that is nearest to the point.
  Shape piece_at(FloorPoint point) const;
  // As well-known text.
  std::string text() const;

 private:
  explicit Shape(GEOSGeom_t* geometry);
  static Shape of_points(const std::vector<FloorPoint>& points);
  std::vector<Shape> pieces() const;

  std::shared_ptr<GEOSGeom_t> geometry_;
};

}  // namespace floortrace
