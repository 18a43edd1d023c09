#include "ui/painting/montage.h"

#include <QLocale>
#include <set>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/gauges.h"
#include "ui/painting/people.h"
#include "ui/painting/shapes.h"
#include "ui/painting/tiling.h"

namespace floortrace::ui {
namespace {

constexpr double kMontageTrailS = 5;
constexpr int kMarginPx = 6;

std::vector<const Person*> counted_people(const Result& result, const Scene& scene) {
  std::vector<const Person*> all;
  all.reserve(result.people.size());
  for (const Person& person : result.people) {
    if (counts(person, result, scene)) all.push_back(&person);
  }
  return all;
}

}  // namespace

Montage::Montage(const Scene& scene, const Result& result, QSize size, const Ground& ground,
                 const MontageSetup& setup)
    : scene_(scene),
      result_(result),
      people_(counted_people(result, scene)),
      marks_(setup.shows_marks ? marks_of(result, scene) : std::vector<Mark>()),
      owners_(result.owners()),
      floors_(floors_of(scene)),
      backdrop_(size, QImage::Format_RGB32) {
  const auto is_drawn = [&](const Moment& end) {
    const std::optional<PersonId> owner = owners_[number_of(end.tracklet)];
    return owner && counts(*result.find(*owner), result, scene);
  };
  std::erase_if(marks_, [&](const Mark& mark) { return !is_drawn(mark.a) && !is_drawn(mark.b); });

  font_.setPixelSize(std::max(12, size.height() / 56));
  strip_ = QRect(0, size.height() - 2 * font_.pixelSize(), size.width(), 2 * font_.pixelSize());
  QRectF bounds =
      setup.floor_bounds.isEmpty() ? walked_bounds(scene, floors_, result) : setup.floor_bounds;
  if (setup.counted && !scene.gauges.empty()) {
    passages_ = passages_of(excerpt_of(result, scene, *setup.counted), Watch(result, scene));
    bounds = with_gauges(bounds, scene.gauges);
  }
  lay_out({kMarginPx, kMarginPx, size.width() - 2 * kMarginPx, strip_.top() - kMarginPx},
          setup.only, has_floor(scene) ? bounds.size() : QSizeF());

  backdrop_.fill(kSurround);
  QPainter painter(&backdrop_);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.setFont(font_);
  if (setup.shows_marks) paint_key(painter, strip_);
  if (floor_.isEmpty()) return;
  floor_view_ = view_fitting(bounds, floor_, true);
  painter.setClipRect(floor_);
  paint_paper_floor(painter, floor_view_, floor_, scene, ground);
  paint_fields_of_view(painter, floor_view_, floors_, paper_palette());
  paint_cameras(painter, floor_view_, scene, floors_, paper_palette());
}

// The floor goes beside the cameras or below them, wherever both then show largest.
void Montage::lay_out(QRect space, std::optional<CameraId> only, QSizeF floor_size) {
  std::vector<CameraId> shown;
  std::vector<QSizeF> sizes;
  for (const Camera& camera : scene_.cameras) {
    if (only.value_or(camera.id) != camera.id) continue;
    shown.push_back(camera.id);
    sizes.push_back(rect_of(camera.size).size());
  }
  std::vector<QRect> best = tile(sizes, space);
  double best_worth = 0;
  constexpr int kSteps = 40;
  for (int step = kSteps / 4; !floor_size.isEmpty() && step < kSteps; ++step) {
    for (const bool is_beside : {true, false}) {
      const int width = is_beside ? space.width() * step / kSteps : space.width();
      const int height = is_beside ? space.height() : space.height() * step / kSteps;
      const QRect floor =
          is_beside ? space.adjusted(width + 2, 2, 0, -2) : space.adjusted(2, height + 2, -2, 0);
      const std::vector<QRect> tiles = tile(sizes, {space.topLeft(), QSize(width, height)});
      double cameras_px = 0;
      for (const QRect& each : tiles) cameras_px += std::sqrt(each.width() * each.height());
      // The pictures have more to show than the floor, and so count twice.
      const double worth =
          cameras_px * cameras_px * floor_size.scaled(floor.size(), Qt::KeepAspectRatio).width();
      if (worth > best_worth) std::tie(best_worth, best, floor_) = std::tuple(worth, tiles, floor);
    }
  }
  for (std::size_t i = 0; i < shown.size(); ++i) tiles_[shown[i]] = best[i];
}

void Montage::paint_live_counts(QPainter& painter, double time_s, const QRect& frame) const {
  // Tolerance for rounding in a tick's time.
  const double now_s = time_s + 1e-6;
  QStringList captions(std::ssize(scene_.gauges));
  const auto name_of = [this](std::size_t gauge) {
    return short_name(scene_.gauges[gauge], QFontMetrics(font_));
  };
  for (const LineCount& line : passages_->lines) {
    const std::span so_far(line.crossings.begin(),
                           std::ranges::upper_bound(line.crossings, now_s, {}, &Crossing::time_s));
    const auto forward = std::ranges::count(so_far, true, &Crossing::is_forward);
    captions[static_cast<int>(line.gauge)] =
        tr("%1: %2 %3, %4 %5")
            .arg(name_of(line.gauge), QLocale().toString(forward),
                 direction_name(scene_.gauges[line.gauge], true),
                 QLocale().toString(std::ssize(so_far) - forward),
                 direction_name(scene_.gauges[line.gauge], false));
  }
  for (const ZoneUse& zone : passages_->zones) {
    const std::optional<int> inside = zone.occupancy_at(now_s);
    captions[static_cast<int>(zone.gauge)] =
        inside ? tr("%2: %L1 inside").arg(*inside).arg(name_of(zone.gauge))
               : tr("%1: not recorded").arg(name_of(zone.gauge));
  }
  QPointF corner = frame.topRight() + QPointF(-8, 8);
  for (int i = 0; i < captions.size(); ++i)
    corner.ry() += 4 + paint_tag(painter, corner, captions[i], colour_of_gauge(i),
                                 Qt::AlignRight | Qt::AlignTop)
                           .height();
}

void Montage::paint_key(QPainter& painter, const QRect& strip) const {
  double right = strip.right() - font_.pixelSize();
  for (const auto& [kind, name] : {std::pair(Mark::Kind::overlap, tr("Across cameras")),
                                   std::pair(Mark::Kind::reconnection, tr("Re-connection")),
                                   std::pair(Mark::Kind::cut, tr("Cut"))}) {
    const double left = right - painter.fontMetrics().horizontalAdvance(name);
    painter.setPen(Qt::lightGray);
    painter.drawText(QRectF(left, strip.top(), strip.width(), strip.height()), Qt::AlignVCenter,
                     name);
    paint_glyph(painter, kind, QPointF(left - 11, strip.center().y() + 1), 5);
    right = left - 36;
  }
}

void Montage::paint_marks(QPainter& painter, const QTransform& view, std::optional<CameraId> camera,
                          double time_s, std::optional<PersonId> followed) const {
  for (const Mark& mark : marks_) {
    if (!mark.is_recent(time_s, kMontageTrailS) ||
        (followed && owners_[number_of(mark.b.tracklet)] != followed) ||
        (camera && mark.a.camera != mark.b.camera))
      continue;
    if (const std::optional<MarkPlace> place = place_mark(mark, camera, view))
      paint_mark(painter, mark, *place);
  }
}

void Montage::paint_bridges(QPainter& painter, double time_s, const Shots& shots,
                            std::optional<PersonId> followed) const {
  const auto box_of = [&](const Moment& end, PersonId person) {
    const TrackBox* now =
        result_.find(person)->track_in(end.camera)->box_at(shots.at(end.camera).frame);
    return view_fitting(rect_of(scene_.camera(end.camera).size), tiles_.at(end.camera), false)
        .mapRect(rect_of(now == nullptr ? end.box : now->box));
  };
  const auto is_shown = [&](CameraId id) { return tiles_.contains(id) && shots.contains(id); };
  // These lines cross whole pictures, so among many people each is shown only briefly.
  constexpr double kBriefS = 1;
  std::set<PersonId> drawn;
  for (const Mark& mark : marks_) {
    const std::optional<PersonId> person = owners_[number_of(mark.b.tracklet)];
    if (mark.a.camera == mark.b.camera || !person || !is_shown(mark.a.camera) ||
        !is_shown(mark.b.camera))
      continue;
    const bool is_due = followed ? person == followed && mark.is_recent(time_s, kMontageTrailS)
                                 : time_s >= mark.b.time_s && time_s <= mark.b.time_s + kBriefS &&
                                       drawn.insert(*person).second;
    if (is_due) paint_bridge(painter, box_of(mark.a, *person), box_of(mark.b, *person));
  }
}

void Montage::paint_camera(QPainter& painter, const Camera& camera, const Shot& shot,
                           std::optional<PersonId> followed) const {
  const QTransform view = view_fitting(rect_of(camera.size), tiles_.at(camera.id), false);
  const QRectF picture = view.mapRect(rect_of(camera.size));
  if (shot.image.isNull()) painter.fillRect(picture, Qt::darkGray);
  painter.drawImage(picture, shot.image);
  const std::optional<FloorFit>& fit = floors_[&camera - scene_.cameras.data()].fit;
  if (passages_)
    paint_gauges(painter, view, scene_.gauges, {camera.id, fit}, {.has_names = floor_.isEmpty()});
  paint_marks(painter, view, camera.id, camera.clock.time_of(shot.frame), followed);
  paint_people_in_camera(painter, view, people_, camera, shot.frame, {kMontageTrailS, followed});
  const Person* person = followed ? result_.find(*followed) : nullptr;
  const CameraTrack* track = person == nullptr ? nullptr : person->track_in(camera.id);
  if (followed && (track == nullptr || track->box_at(shot.frame) == nullptr))
    painter.fillRect(picture, with_alpha(kSurround, 0.55));
}

void Montage::paint(QPainter& painter, double time_s, const Shots& shots,
                    std::optional<PersonId> followed) const {
  painter.drawImage(0, 0, backdrop_);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.setFont(font_);
  for (const auto& [id, place] : tiles_) {
    painter.setClipRect(place);
    if (shots.contains(id)) paint_camera(painter, scene_.camera(id), shots.at(id), followed);
    paint_caption(painter, place.topLeft(), text_of(scene_.camera(id).name));
  }
  if (!floor_.isEmpty()) {
    painter.setClipRect(floor_);
    if (passages_) paint_gauges(painter, floor_view_, scene_.gauges);
    paint_marks(painter, floor_view_, {}, time_s, followed);
    if (const Person* person = followed ? result_.find(*followed) : nullptr)
      paint_whole_path(painter, floor_view_, *person);
    paint_people_on_floor(painter, floor_view_, people_, result_.clock, time_s,
                          {kMontageTrailS, followed});
  }
  painter.setClipping(false);
  if (passages_)
    paint_live_counts(painter, time_s, floor_.isEmpty() ? tiles_.begin()->second : floor_);
  paint_bridges(painter, time_s, shots, followed);
  painter.setPen(Qt::white);
  QString when = clock_text(time_s);
  if (const std::optional<TimeOfDay> time_of_day = scene_.time_of_day(time_s))
    when += "    " + text_of(time_of_day->plain_text());
  painter.drawText(
      strip_.adjusted(font_.pixelSize(), 0, 0, 0), Qt::AlignVCenter,
      followed ? tr("%1    Following person %2").arg(when).arg(number_of(*followed)) : when);
}

}  // namespace floortrace::ui
