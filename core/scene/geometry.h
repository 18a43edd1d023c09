#pragma once

#include <cmath>
#include <vector>

namespace floortrace {

// The radius of the sphere that web maps take the Earth to be.
constexpr double kMercatorRadiusM = 6378137;

// In the upright picture, from its top left corner; y runs down.
struct Pixel {
  double x = 0;
  double y = 0;
  bool operator==(const Pixel&) const = default;
};

// Metres.
struct FloorPoint {
  double x = 0;
  double y = 0;
  bool operator==(const FloorPoint&) const = default;
};

// Square metres.
struct FloorCovariance {
  double xx = 0;
  double xy = 0;
  double yy = 0;
};

struct FloorEstimate {
  FloorPoint point;
  FloorCovariance covariance;
};

// The limit on a side of a camera's picture.
constexpr int kLongestSidePx = 16384;

struct PictureSize {
  int width = 0;
  int height = 0;
  bool operator==(const PictureSize&) const = default;
};

// Pixels. It may reach beyond the picture.
struct Box {
  double left = 0;
  double top = 0;
  double width = 0;
  double height = 0;

  static Box around(Pixel centre, double box_width, double box_height) {
    return {centre.x - box_width / 2, centre.y - box_height / 2, box_width, box_height};
  }
  double right() const { return left + width; }
  double bottom() const { return top + height; }
  double area() const { return width * height; }
  Pixel centre() const { return {left + width / 2, top + height / 2}; }
  Pixel foot() const { return {left + width / 2, bottom()}; }
  bool operator==(const Box&) const = default;
};

double shared_area(const Box& a, const Box& b);

// Intersection over union.
double overlap(const Box& a, const Box& b);

// The smallest box that holds both.
Box box_about(const Box& a, const Box& b);

// `a` at share 0, `b` at share 1.
Box blend(const Box& a, const Box& b, double share);

// The same part of a picture of another size.
Box rescaled(const Box& box, PictureSize from, PictureSize to);

Box clipped(const Box& box, PictureSize size);

inline Box whole_of(PictureSize size) {
  return {0, 0, static_cast<double>(size.width), static_cast<double>(size.height)};
}

// The sides of a box that end at the picture's edge, where the person probably goes on.
struct CutSides {
  bool left = false;
  bool top = false;
  bool right = false;
  bool bottom = false;
  bool any() const { return left || top || right || bottom; }
};

CutSides cut_sides(const Box& box, PictureSize size);
// Whether the box is within a step of the picture's sides or bottom, where people walk out of view.
bool is_at_edge(const Box& box, PictureSize size);

// x' = xx x + xy y + tx, y' = yx x + yy y + ty.
struct Affine {
  double xx = 1;
  double xy = 0;
  double tx = 0;
  double yx = 0;
  double yy = 1;
  double ty = 0;

  Pixel operator()(Pixel p) const { return {xx * p.x + xy * p.y + tx, yx * p.x + yy * p.y + ty}; }
  // Moves the centre and scales the sides; the box stays upright.
  Box operator()(const Box& box) const {
    return Box::around((*this)(box.centre()), box.width * scale(), box.height * scale());
  }
  // The map that applies `first`, and then this one.
  Affine operator*(const Affine& first) const {
    const Pixel origin = (*this)(Pixel{first.tx, first.ty});
    return {xx * first.xx + xy * first.yx, xx * first.xy + xy * first.yy, origin.x,
            yx * first.xx + yy * first.yx, yx * first.xy + yy * first.yy, origin.y};
  }
  double determinant() const { return xx * yy - xy * yx; }
  double scale() const { return std::sqrt(std::abs(determinant())); }
  Affine inverse() const;
  bool operator==(const Affine&) const = default;
};

template <typename Point>
double distance(Point a, Point b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

// Distance to the nearest side of a closed outline: positive inside, negative outside. The outline
// must not be empty. For Pixel and FloorPoint.
template <typename Point>
double depth_inside(const std::vector<Point>& outline, Point point);

}  // namespace floortrace
