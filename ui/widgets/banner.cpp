#include "ui/widgets/banner.h"

#include <QPainter>
#include <QToolButton>
#include <array>

#include "ui/painting/colours.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

Banner::Banner(bool closable, QWidget* parent)
    : QWidget(parent),
      sign_(new QLabel),
      label_(plain_label({}, true)),
      offer_(button({}, {},
                    [this] {  // A copy: accepting usually makes the banner say something else.
                      const std::function<void()> accept = on_accept_;
                      accept();
                    })),
      row_(row({sign_, {label_, 1}, offer_})) {
  row_->setContentsMargins(10, 4, 6, 4);
  setLayout(row_);
  // Room for two lines or a button, so that the page below stays put as the words change.
  label_->setMinimumHeight(2 * fontMetrics().height());
  label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  if (!closable) return;
  auto* dismiss = new QToolButton;
  dismiss->setIcon(icon("close"));
  dismiss->setAutoRaise(true);
  dismiss->setAccessibleName(tr("Dismiss"));
  connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
  row_->addWidget(dismiss);
}

void Banner::say(Tone tone, const QString& text, const QString& offer,
                 std::function<void()> on_accept) {
  constexpr std::array kColours{kAccent, kWell, kCaution, kAlarm};
  constexpr std::array kSigns{"info", "check", "warning", "warning"};
  const QColor colour = kColours.at(static_cast<std::size_t>(tone));
  if (std::exchange(colour_, colour) != colour) {
    sign_->setPixmap(icon(kSigns.at(static_cast<std::size_t>(tone)), colour)
                         .pixmap(QSize(20, 20), devicePixelRatioF()));
    update();
  }
  label_->setText(text);
  set_offer(offer, std::move(on_accept));
  if (parentWidget() != nullptr) show();
}

void Banner::set_offer(const QString& title, std::function<void()> on_accept) {
  on_accept_ = std::move(on_accept);
  offer_->setText(title);
  offer_->setVisible(!title.isEmpty());
}

QString Banner::text() const {
  return label_->text();
}

void Banner::add_field(QWidget* field) {
  row_->insertWidget(row_->indexOf(offer_), field);
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(with_alpha(colour_, 0.5));
  painter.setBrush(mixed(palette().base().color(), colour_, 0.12));
  painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

}  // namespace floortrace::ui
