#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/scene/geometry.h"

struct GEOSGeom_t;

namespace floortrace {

// A part of the floor, by GEOS. It stays in the thread that made it. Throws Error.
class Shape {
 public:
  // An outline that crosses itself is taken as the areas that it encloses.
  static Shape within(const std::vector<FloorPoint>& corners);
  // The convex hull of the points, widened by a margin.
  static Shape around(const std::vector<FloorPoint>& points, double margin_m);
  // In no order, and one for each point that differs from the others. There must be two such.
  static std::vector<Shape> voronoi_cells(const std::vector<FloorPoint>& points);

  double area_m2() const;
  FloorPoint centroid() const;
  // Of the rectangle about it, the corners with the least and the most x and y.
  std::pair<FloorPoint, FloorPoint> bounds() const;
  bool meets(const Shape& other) const;
  Shape shared_with(const Shape& other) const;
  // Of its separate pieces, the one that is nearest to a point.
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
