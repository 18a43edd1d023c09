#include "ui/calibrate/rectangle_bar.h"

#include "core/projection/rectangle.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

RectangleCorners corners_of(const QPolygonF& polygon) {
  RectangleCorners corners;
  std::ranges::transform(polygon, corners.begin(), from_point<Pixel>);
  return corners;
}

}  // namespace

RectangleBar::RectangleBar(Document& document, PairEditor& editor, QWidget* parent)
    : Banner(false, parent),
      document_(document),
      editor_(editor),
      tool_([this](const QPolygonF& corners) { take_corners(corners); }, 4),
      first_side_(metre_field(tr("Side A"), 0, 1000)),
      second_side_(metre_field(tr("Side B"), 0, 1000)),
      sides_(panel(row({plain_label("A"), first_side_, plain_label("B"), second_side_}))) {
  add_field(sides_);
  on_enter(sides_, [this] { add_pairs(); });
}

void RectangleBar::begin() {
  tool_.reset();
  corners_.clear();
  sides_->hide();
  say(Tone::hint,
      tr("Click the four corners of a rectangle on the ground, one after the other. The larger it "
         "is, the truer the metres."),
      tr("Cancel"), [this] { Q_EMIT ended(); });
}

void RectangleBar::take_corners(const QPolygonF& corners) {
  if (!go_round(corners_of(corners))) {
    begin();
    say(Tone::caution,
        tr("Those corners do not go round a rectangle. Click them again, one after the other."),
        tr("Cancel"), [this] { Q_EMIT ended(); });
    return;
  }
  corners_ = corners;
  say(Tone::hint, tr("Type how long its sides A and B really are."), tr("Add Rectangle"),
      [this] { add_pairs(); });
  sides_->show();
  first_side_->setFocus();
  first_side_->selectAll();
}

void RectangleBar::add_pairs() {
  for (QDoubleSpinBox* side : {first_side_, second_side_}) {
    side->interpretText();
    if (side->value() > 0) continue;
    side->setFocus();
    side->selectAll();
    return;
  }
  const RectangleCorners corners = corners_of(std::exchange(corners_, {}));
  Q_EMIT ended();
  document_.edit(tr("Mark rectangle"), [&](Scene& scene) {
    define_floor(scene, editor_.camera()->id, corners, editor_.frame(), first_side_->value(),
                 second_side_->value());
  });
}

void RectangleBar::paint(QPainter& painter, const QTransform& view) const {
  if (corners_.isEmpty() || isHidden()) return;
  const QPolygonF outline = view.map(corners_);
  painter.setPen(round_pen(kAccent, 2));
  painter.setBrush(with_alpha(kAccent, 0.2));
  painter.drawPolygon(outline);
  paint_tag(painter, (outline[0] + outline[1]) / 2, "A", kAccent, Qt::AlignCenter);
  paint_tag(painter, (outline[1] + outline[2]) / 2, "B", kAccent, Qt::AlignCenter);
}

}  // namespace floortrace::ui
