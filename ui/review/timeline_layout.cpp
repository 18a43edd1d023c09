#include "ui/review/timeline_layout.h"

#include <algorithm>

namespace floortrace::ui {
namespace {

constexpr int kPaddingPx = 5;
constexpr int kRowPx = 7;
constexpr double kGlyphReachPx = 6;

}  // namespace

void TimelineLayout::arrange(int line_height) {
  lanes_.clear();
  for (const Person& person : model_.result().people) {
    const bool is_selected = model_.selection().person == person.id;
    if (!is_selected && !model_.is_listed(person)) continue;
    const int row_height = is_selected ? line_height + 2 : kRowPx;
    const int rows = static_cast<int>(person.tracks.size());
    lanes_.push_back({&person, height(),
                      std::max(line_height + 4, rows * row_height + 2 * kPaddingPx), row_height});
  }
}

void TimelineLayout::place(double left, double time_at_left_s, double px_per_s, double top) {
  left_ = left;
  time_at_left_s_ = time_at_left_s;
  px_per_s_ = px_per_s;
  top_ = top;
}

double TimelineLayout::row_middle(const Lane& lane, CameraId camera) const {
  const std::vector<CameraTrack>& tracks = lane.person->tracks;
  const auto row =
      static_cast<double>(std::ranges::find(tracks, camera, &CameraTrack::camera) - tracks.begin());
  return top_of(lane) + lane.height / 2.0 +
         (row + 0.5 - static_cast<double>(tracks.size()) / 2) * lane.row_height;
}

QRectF TimelineLayout::bar(const Lane& lane, TrackletId tracklet) const {
  const Tracklet& own = model_.result().tracklet(tracklet);
  const auto [start_s, end_s] = model_.span_of(own);
  const double thickness = std::max(5.0, 0.6 * lane.row_height);
  return {x_of(start_s), row_middle(lane, own.camera) - thickness / 2,
          std::max(1.5, (end_s - start_s) * px_per_s_), thickness};
}

std::vector<TimelineLayout::Glyph> TimelineLayout::glyphs(const Lane& lane) const {
  std::vector<Glyph> placed;
  for (const int index : model_.index().marks_on(*lane.person)) {
    const Mark& mark = model_.marks()[index];
    if (!model_.shows(layer_of(mark))) continue;
    const QLineF span(x_of(mark.a.time_s), row_middle(lane, mark.a.camera), x_of(mark.b.time_s),
                      row_middle(lane, mark.b.camera));
    // A cut that was joined again shares its place with the join, so it stands a little below.
    const QPointF lift(0, mark.kind == Mark::Kind::cut ? std::max(5.0, lane.row_height / 2.0) : 0);
    placed.push_back({index, span.center() + lift, span});
  }
  return placed;
}

Selection TimelineLayout::hit(QPointF point) const {
  const auto lane = std::ranges::upper_bound(
      lanes_, point.y(), {}, [this](const Lane& each) { return top_of(each) + each.height; });
  if (lane == lanes_.end()) return {};
  Selection found{.person = lane->person->id};
  if (point.x() < left_) return found;
  double least = kGlyphReachPx;
  for (const Glyph& glyph : glyphs(*lane)) {
    const double apart = QLineF(glyph.at, point).length();
    if (apart < least) std::tie(least, found.mark) = std::pair(apart, glyph.mark);
  }
  for (const TrackletId id : lane->person->tracklets) {
    if (bar(*lane, id).adjusted(-1, -2, 1, 2).contains(point)) found.tracklet = id;
  }
  return found;
}

}  // namespace floortrace::ui
