#include "ui/shell/preview_panel.h"

#include <QPainter>

#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

constexpr int kPanelEdgePx = 4;

}  // namespace

PreviewPanel::PreviewPanel(QWidget* parent) : QWidget(parent) {
  setAccessibleName(tr("People being detected"));
  setToolTip(tr("Click to put this away"));
  hide();
}

void PreviewPanel::follow(Job& job) {
  connect(&job, &Job::previewed, this, [this, &job](const LivePicture& picture) {
    if (!is_dismissed_) present(picture);
    // Only the job that has shown something may hide it.
    connect(&job, &Job::ended, this, &PreviewPanel::put_away, Qt::UniqueConnection);
    connect(&job, &QObject::destroyed, this, &PreviewPanel::put_away, Qt::UniqueConnection);
  });
}

void PreviewPanel::put_away() {
  is_dismissed_ = false;
  hide();
}

void PreviewPanel::present(const LivePicture& picture) {
  constexpr int kFromCornerPx = 16;
  shown_ = picture;
  const QSize room = parentWidget()->size();
  const QSize frame(2 * kPanelEdgePx, 2 * kPanelEdgePx + fontMetrics().height() + kPanelEdgePx);
  resize(picture.image.size().scaled(room.width() * 2 / 5, room.height() / 2, Qt::KeepAspectRatio) +
         frame);
  move(room.width() - width() - kFromCornerPx, room.height() - height() - kFromCornerPx);
  raise();
  show();
  update();
}

void PreviewPanel::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), kAccent);
  QRect inside = rect().marginsRemoved(QMargins() + kPanelEdgePx);
  const QString caption = shown_.camera + QStringLiteral(", ") + clock_text(shown_.time_s, 0);
  painter.setPen(ink_on(kAccent));
  painter.drawText(inside, Qt::AlignTop | Qt::AlignRight, QStringLiteral("×"));
  painter.drawText(
      inside, Qt::AlignTop,
      fontMetrics().elidedText(caption, Qt::ElideLeft, inside.width() - fontMetrics().height()));

  inside.setTop(inside.top() + fontMetrics().height() + kPanelEdgePx);
  painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
  painter.drawImage(inside, shown_.image);
  painter.setPen(QPen(kAsked, 2));
  const QTransform view = QTransform::fromScale(inside.width(), inside.height()) *
                          QTransform::fromTranslate(inside.left(), inside.top());
  // Who is a person is not yet decided, so the detector's doubt shows as it is.
  for (const Detection& each : shown_.boxes) {
    painter.setOpacity(each.score);
    painter.drawRect(view.mapRect(rect_of(each.box)));
  }
}

void PreviewPanel::mousePressEvent(QMouseEvent* /*event*/) {
  is_dismissed_ = true;
  hide();
}

}  // namespace floortrace::ui
