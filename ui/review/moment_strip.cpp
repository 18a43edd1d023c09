#include "ui/review/moment_strip.h"

#include <QPainter>
#include <algorithm>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr double kLoopReachS = 1.2;
constexpr double kLoopHz = 7;
constexpr double kStillSpacingS = 0.7;
constexpr std::size_t kMostStills = 6;
constexpr int kSpacePx = 3;

// A square that stays inside the picture.
Box window_about(Pixel centre, double wanted, PictureSize picture) {
  const double side = std::min<double>(wanted, std::min(picture.width, picture.height));
  return {std::clamp(centre.x - side / 2, 0.0, picture.width - side),
          std::clamp(centre.y - side / 2, 0.0, picture.height - side), side, side};
}

}  // namespace

MomentStrip::MomentStrip(ReviewModel& model, Side side, QWidget* parent)
    : QWidget(parent), model_(model), side_(side) {
  setAccessibleName(side == Side::before ? tr("Pictures of A") : tr("Pictures of B"));
  setToolTip(tr("Click to go to this moment"));
  setCursor(Qt::PointingHandCursor);
  setMinimumHeight(80);
  timer_.setInterval(static_cast<int>(1000 / kLoopHz));
  connect(&timer_, &QTimer::timeout, this, [this] {
    ++beat_;
    update();
  });
  connect(&model.crops(), &Crops::arrived, this, qOverload<>(&QWidget::update));
}

MomentStrip::Clip MomentStrip::clip_of(const Question& question) const {
  const bool is_before = side_ == Side::before;
  Clip clip{is_before ? question.a : question.b, {}, {}};
  const Anchor& anchor = clip.anchor;
  const FrameClock& clock = model_.document().scene().camera(anchor.camera).clock;
  const CameraTrack& track =
      *model_.person(model_.owner(is_before ? question.tracklet_a : question.tracklet_b))
           ->track_in(anchor.camera);

  const int stride = std::max(1, qRound(clock.rate_hz / kLoopHz));
  const int reach = stride * std::max(1, qRound(kLoopReachS * clock.rate_hz / stride));
  for (int frame = anchor.frame - reach; frame <= anchor.frame + reach; frame += stride) {
    if (frame < 0 || frame >= clock.frame_count) continue;
    const TrackBox* now = track.box_at(frame);
    const TrackBox& nearest = *std::ranges::lower_bound(track.boxes.begin(), track.boxes.end() - 1,
                                                        frame, {}, &TrackBox::frame);
    const Box& followed = std::abs(nearest.frame - frame) <= 2 * reach ? nearest.box : anchor.box;
    const Box area =
        window_about(followed.centre(), 1.7 * std::max(anchor.box.height, anchor.box.width),
                     model_.document().scene().camera(anchor.camera).size);
    clip.loop.push_back({frame, area, now == nullptr ? std::nullopt : std::optional(now->box)});
  }

  clip.stills.push_back({anchor.frame, portrait_area(anchor.box), anchor.box});
  // A stretch in question is shown from both sides of B, and nothing else is.
  if (!is_before && question.stretch) {
    const auto [start_s, end_s] = *question.stretch;
    const int count = std::clamp(static_cast<int>((end_s - start_s) / kStillSpacingS), 1,
                                 static_cast<int>(kMostStills) - 1);
    for (int i = 0; i < count; ++i) {
      if (const TrackBox* box =
              track.box_at(clock.nearest_frame(std::lerp(start_s, end_s, (i + 0.5) / count))))
        clip.stills.push_back({box->frame, portrait_area(box->box), box->box});
    }
    return clip;
  }
  const auto consider = [&](const TrackBox& each) {
    const double away_s = (clock.time_of(each.frame) - clock.time_of(clip.stills.back().frame)) *
                          (is_before ? -1 : 1);
    if (clip.stills.size() < kMostStills && each.source != Source::filled &&
        away_s >= kStillSpacingS)
      clip.stills.push_back({each.frame, portrait_area(each.box), each.box});
  };
  if (is_before) {
    std::for_each(track.boxes.get().rbegin(), track.boxes.get().rend(), consider);
  } else {
    std::ranges::for_each(track.boxes, consider);
  }
  return clip;
}

QImage MomentStrip::picture_of(CameraId camera, const Shot& shot) const {
  const Camera* own = model_.document().scene().find(camera);
  return own == nullptr ? QImage() : model_.crops().request_area(*own, shot.frame, shot.area);
}

void MomentStrip::prepare(const Question& question) {
  const Clip clip = clip_of(question);
  for (const std::vector<Shot>* shots : {&clip.loop, &clip.stills}) {
    for (const Shot& shot : *shots) picture_of(clip.anchor.camera, shot);
  }
}

void MomentStrip::show_question(const Question& question) {
  clip_ = clip_of(question);
  beat_ = 0;
  picture_of(clip_.anchor.camera, clip_.stills.front());
  update();
}

bool MomentStrip::is_complete() const {
  const auto has_come = [this](const Shot& shot) {
    return !picture_of(clip_.anchor.camera, shot).isNull();
  };
  return std::ranges::all_of(clip_.loop, has_come) && std::ranges::all_of(clip_.stills, has_come);
}

void MomentStrip::paint_shot(QPainter& painter, const QRectF& target, const Shot& shot,
                             bool with_box) const {
  const QImage picture = picture_of(clip_.anchor.camera, shot);
  painter.fillRect(target, QColor(0x30343B));
  painter.drawImage(target, picture);
  if (!shot.box || !(with_box || picture.isNull())) return;
  painter.setPen(round_pen(kAsked, 1.5));
  painter.drawRect(view_fitting(rect_of(shot.area), target, false)
                       .mapRect(rect_of(*shot.box))
                       .intersected(target));
}

void MomentStrip::paintEvent(QPaintEvent* /*event*/) {
  const Camera* camera = model_.document().scene().find(clip_.anchor.camera);
  if (camera == nullptr || clip_.loop.empty()) return;
  QPainter painter(this);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  const double tall = height();
  const auto place = [&](double from_middle, double wide) {
    return QRectF(side_ == Side::before ? width() - from_middle - wide : from_middle, 0, wide,
                  tall);
  };
  double used = 0;
  for (const Shot& still : clip_.stills) {
    if (used > 0 && used + 1.5 * tall + kSpacePx > width()) break;
    paint_shot(painter, place(used, tall / 2), still, false);
    used += tall / 2 + kSpacePx;
  }
  const QRectF loop = place(used, tall);
  paint_shot(painter, loop, clip_.loop[beat_ % clip_.loop.size()], true);
  paint_caption(painter, loop.topLeft() - QPointF(4, 4),
                fontMetrics().elidedText(text_of(camera->name), Qt::ElideMiddle, 60) + ' ' +
                    clock_text(camera->clock.time_of(clip_.anchor.frame), 0));

  const QRectF asked = place(0, tall / 2).adjusted(1, 1, -1, -1);
  painter.setPen(QPen(kAsked, 2.5));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(asked);
  paint_tag(painter, asked.bottomLeft(), side_ == Side::before ? tr("A") : tr("B"), kAsked);
}

void MomentStrip::mousePressEvent(QMouseEvent* /*event*/) {
  model_.go_to(clip_.anchor);
}
void MomentStrip::showEvent(QShowEvent* /*event*/) {
  timer_.start();
}
void MomentStrip::hideEvent(QHideEvent* /*event*/) {
  timer_.stop();
}

}  // namespace floortrace::ui
