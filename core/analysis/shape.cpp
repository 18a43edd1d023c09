#include "core/analysis/shape.h"

#include <algorithm>

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include "core/base/error.h"

namespace floortrace {
namespace {

GEOSContextHandle_t geos() {
  thread_local const std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> kContext(
      GEOS_init_r(), GEOS_finish_r);
  return kContext.get();
}

GEOSCoordSequence* sequence_of(const std::vector<FloorPoint>& points) {
  GEOSCoordSequence* sequence = GEOSCoordSeq_create_r(geos(), points.size(), 2);
  for (unsigned i = 0; i < points.size(); ++i)
    GEOSCoordSeq_setXY_r(geos(), sequence, i, points[i].x, points[i].y);
  return sequence;
}

// Drops most points that cannot be corners of the convex hull, which GEOS would take a quarter of a
// second over for a long recording. The points are put into upright strips. A point is inside the
// hull if the strips on both its sides have higher points, and lower ones too.
std::vector<FloorPoint> hull_candidates(std::vector<FloorPoint> points) {
  constexpr std::size_t kStrips = 256;
  const auto [leftmost, rightmost] = std::ranges::minmax(points, {}, &FloorPoint::x);
  const auto strip_of = [left = leftmost.x, width = rightmost.x - leftmost.x](FloorPoint point) {
    return width > 0 ? static_cast<std::size_t>((point.x - left) / width * (kStrips - 1)) : 0;
  };
  // For each strip, the greatest value of `sign` * y that is reached on both its sides.
  const auto reached_beside = [&](double sign) {
    std::vector<double> tops(kStrips, -HUGE_VAL);
    for (const FloorPoint point : points)
      tops[strip_of(point)] = std::max(tops[strip_of(point)], sign * point.y);
    std::vector<double> reached(kStrips, -HUGE_VAL);
    for (int strip = 1; strip + 1 < std::ssize(tops); ++strip)
      reached[strip] = std::min(*std::max_element(tops.begin(), tops.begin() + strip),
                                *std::max_element(tops.begin() + strip + 1, tops.end()));
    return reached;
  };
  const std::vector<double> above = reached_beside(1);
  const std::vector<double> below = reached_beside(-1);
  std::erase_if(points, [&](FloorPoint point) {
    return point.y < above[strip_of(point)] && -point.y < below[strip_of(point)];
  });
  return points;
}

}  // namespace

Shape::Shape(GEOSGeom_t* geometry)
    : geometry_(geometry, [](GEOSGeom_t* own) { GEOSGeom_destroy_r(geos(), own); }) {
  if (geometry == nullptr)
    throw Error(worded("a zone or the area to track has an outline that cannot be worked with"));
}

// A line string will do, since GEOS reads only the vertices for a hull or a Voronoi diagram.
Shape Shape::of_points(const std::vector<FloorPoint>& points) {
  return Shape(points.size() == 1 ? GEOSGeom_createPoint_r(geos(), sequence_of(points))
                                  : GEOSGeom_createLineString_r(geos(), sequence_of(points)));
}

Shape Shape::within(const std::vector<FloorPoint>& corners) {
  std::vector<FloorPoint> ring = corners;
  ring.push_back(corners.front());
  Shape drawn(GEOSGeom_createPolygon_r(
      geos(), GEOSGeom_createLinearRing_r(geos(), sequence_of(ring)), nullptr, 0));
  if (GEOSisValid_r(geos(), drawn.geometry_.get()) == 1) return drawn;
  const Shape mended(GEOSMakeValid_r(geos(), drawn.geometry_.get()));
  // This drops the lines that are left of parts with no width.
  return Shape(GEOSBuffer_r(geos(), mended.geometry_.get(), 0, 1));
}

Shape Shape::around(const std::vector<FloorPoint>& points, double margin_m) {
  const Shape hull(GEOSConvexHull_r(geos(), of_points(hull_candidates(points)).geometry_.get()));
  return Shape(GEOSBuffer_r(geos(), hull.geometry_.get(), margin_m, 2));
}

std::vector<Shape> Shape::voronoi_cells(const std::vector<FloorPoint>& points) {
  return Shape(GEOSVoronoiDiagram_r(geos(), of_points(points).geometry_.get(), nullptr, 0, 0))
      .pieces();
}

std::vector<Shape> Shape::pieces() const {
  const int count = GEOSGetNumGeometries_r(geos(), geometry_.get());
  std::vector<Shape> all;
  all.reserve(count);
  for (int i = 0; i < count; ++i)
    all.push_back(Shape(GEOSGeom_clone_r(geos(), GEOSGetGeometryN_r(geos(), geometry_.get(), i))));
  return all;
}

double Shape::area_m2() const {
  double area = 0;
  GEOSArea_r(geos(), geometry_.get(), &area);
  return area;
}

FloorPoint Shape::centroid() const {
  const Shape centre(GEOSGetCentroid_r(geos(), geometry_.get()));
  FloorPoint point;
  GEOSGeomGetX_r(geos(), centre.geometry_.get(), &point.x);
  GEOSGeomGetY_r(geos(), centre.geometry_.get(), &point.y);
  return point;
}

std::pair<FloorPoint, FloorPoint> Shape::bounds() const {
  FloorPoint least;
  FloorPoint most;
  GEOSGeom_getExtent_r(geos(), geometry_.get(), &least.x, &least.y, &most.x, &most.y);
  return {least, most};
}

bool Shape::meets(const Shape& other) const {
  return GEOSIntersects_r(geos(), geometry_.get(), other.geometry_.get()) == 1;
}

Shape Shape::shared_with(const Shape& other) const {
  return Shape(GEOSIntersection_r(geos(), geometry_.get(), other.geometry_.get()));
}

Shape Shape::piece_at(FloorPoint point) const {
  if (GEOSGetNumGeometries_r(geos(), geometry_.get()) < 2) return *this;
  const Shape place = of_points({point});
  return std::ranges::min(pieces(), {}, [&](const Shape& piece) {
    double metres = 0;
    GEOSDistance_r(geos(), piece.geometry_.get(), place.geometry_.get(), &metres);
    return piece.area_m2() > 0 ? metres : HUGE_VAL;
  });
}

std::string Shape::text() const {
  GEOSWKTWriter* writer = GEOSWKTWriter_create_r(geos());
  GEOSWKTWriter_setTrim_r(geos(), writer, 1);
  char* written = GEOSWKTWriter_write_r(geos(), writer, geometry_.get());
  std::string own = written == nullptr ? "" : written;
  GEOSFree_r(geos(), written);
  GEOSWKTWriter_destroy_r(geos(), writer);
  return own;
}

}  // namespace floortrace
