#include "ui/widgets/invitation.h"

#include <QAction>
#include <QPainter>

#include "ui/painting/colours.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

Invitation::Invitation(const QString& icon_name, const QString& title, const QString& text,
                       const std::vector<QAction*>& offers) {
  auto* sign = new QLabel;
  sign->setPixmap(icon(icon_name, kAccent).pixmap(QSize(72, 72), devicePixelRatioF()));
  QLabel* large = heading(title, 1.6);
  QLabel* small = quiet_label(text);
  for (QLabel* label : {sign, large, small}) label->setAlignment(Qt::AlignCenter);
  QBoxLayout* buttons = row({kStretch, kStretch});
  for (QAction* action : offers) {
    QPushButton* offer = button_for(action);
    offer->setMinimumSize(150, 32);
    buttons->insertWidget(buttons->count() - 1, offer);
  }
  setLayout(column({kStretch, sign, large, small, buttons, kStretch}));
  layout()->setSpacing(14);
}

void Invitation::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(palette().mid(), 2, Qt::DashLine));
  painter.setBrush(palette().base());
  painter.drawRoundedRect(rect().adjusted(2, 2, -2, -2), 10, 10);
}

}  // namespace floortrace::ui
