#include "core/scene/geometry.h"

#include <algorithm>
#include <limits>

namespace floortrace {

double shared_area(const Box& a, const Box& b) {
  const double width = std::min(a.right(), b.right()) - std::max(a.left, b.left);
  const double height = std::min(a.bottom(), b.bottom()) - std::max(a.top, b.top);
  return width > 0 && height > 0 ? width * height : 0;
}

double overlap(const Box& a, const Box& b) {
  const double shared = shared_area(a, b);
  return shared > 0 ? shared / (a.area() + b.area() - shared) : 0;
}

Box box_about(const Box& a, const Box& b) {
  const double left = std::min(a.left, b.left);
  const double top = std::min(a.top, b.top);
  return {left, top, std::max(a.right(), b.right()) - left, std::max(a.bottom(), b.bottom()) - top};
}

Box blend(const Box& a, const Box& b, double share) {
  return {std::lerp(a.left, b.left, share), std::lerp(a.top, b.top, share),
          std::lerp(a.width, b.width, share), std::lerp(a.height, b.height, share)};
}

Box rescaled(const Box& box, PictureSize from, PictureSize to) {
  if (from == to) return box;
  const double across = static_cast<double>(to.width) / from.width;
  const double down = static_cast<double>(to.height) / from.height;
  return {across * box.left, down * box.top, across * box.width, down * box.height};
}

Box clipped(const Box& box, PictureSize size) {
  const double left = std::clamp<double>(box.left, 0, size.width);
  const double top = std::clamp<double>(box.top, 0, size.height);
  return {left, top, std::clamp<double>(box.right(), 0, size.width) - left,
          std::clamp<double>(box.bottom(), 0, size.height) - top};
}

bool is_at_edge(const Box& box, PictureSize size) {
  return std::min({box.left, size.width - box.right(), size.height - box.bottom()}) <
         0.15 * box.height;
}

CutSides cut_sides(const Box& box, PictureSize size) {
  // A box that reaches well beyond the edge has had its hidden part estimated already.
  const double reach = std::max(2.0, 0.02 * box.height);
  return {.left = std::abs(box.left) <= reach,
          .top = std::abs(box.top) <= reach,
          .right = std::abs(box.right() - size.width) <= reach,
          .bottom = std::abs(box.bottom() - size.height) <= reach};
}

Affine Affine::inverse() const {
  const double d = determinant();
  return {yy / d, -xy / d, (xy * ty - yy * tx) / d, -yx / d, xx / d, (yx * tx - xx * ty) / d};
}

template <typename Point>
double depth_inside(const std::vector<Point>& outline, Point point) {
  bool inside = false;
  double nearest = std::numeric_limits<double>::infinity();
  Point from = outline.back();
  for (const Point to : outline) {
    const double dx = to.x - from.x;
    const double dy = to.y - from.y;
    if ((from.y > point.y) != (to.y > point.y) && point.x < from.x + dx * (point.y - from.y) / dy) {
      inside = !inside;
    }
    const double along = (point.x - from.x) * dx + (point.y - from.y) * dy;
    const double share = from == to ? 0 : std::clamp(along / (dx * dx + dy * dy), 0.0, 1.0);
    nearest = std::min(nearest, distance(point, Point{from.x + share * dx, from.y + share * dy}));
    from = to;
  }
  return inside ? nearest : -nearest;
}

template double depth_inside(const std::vector<Pixel>&, Pixel);
template double depth_inside(const std::vector<FloorPoint>&, FloorPoint);

}  // namespace floortrace
