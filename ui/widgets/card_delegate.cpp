#include "ui/widgets/card_delegate.h"

#include <QPainter>

#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

constexpr int kPadding = 5;

}  // namespace

QSize CardDelegate::sizeHint(const QStyleOptionViewItem& option,
                             const QModelIndex& /*index*/) const {
  return {picture_.width(),
          std::max(picture_.height(), (1 + detail_lines_) * option.fontMetrics.height()) +
              2 * kPadding};
}

void CardDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
  painter->save();
  painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  if (option.state.testFlag(QStyle::State_Selected))
    painter->fillRect(option.rect, with_alpha(option.palette.highlight().color(), 0.22));
  QRect rest = option.rect.adjusted(kPadding, kPadding, -kPadding, -kPadding);
  if (const auto stripe = index.data(kStripe).value<QColor>(); stripe.isValid()) {
    painter->fillRect(QRect(rest.topLeft(), QSize(5, rest.height())), stripe);
    rest.setLeft(rest.left() + 7);
  }

  const QRect frame(QPoint(rest.left(), rest.center().y() - picture_.height() / 2 + 1), picture_);
  painter->fillRect(frame, with_alpha(option.palette.text().color(), 0.08));
  if (const auto picture = index.data(kPicture).value<QImage>(); !picture.isNull()) {
    const double ratio = painter->device()->devicePixelRatioF();
    const QImage small =
        picture.scaled(picture_ * ratio, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QRectF target(QPointF(), QSizeF(small.size()) / ratio);
    target.moveCenter(QRectF(frame).center());
    painter->drawImage(target, small);
  } else {
    placeholder_.paint(painter, QRect(frame.center() - QPoint(10, 10), QSize(22, 22)),
                       Qt::AlignCenter, QIcon::Disabled);
  }

  const int line = option.fontMetrics.height();
  QRect text(frame.right() + 9, rest.center().y() - (1 + detail_lines_) * line / 2 + 1,
             rest.right() - frame.right() - 8, line);
  const auto write = [&](const QString& words, bool is_title) {
    QFont font = option.font;
    font.setBold(is_title);
    painter->setFont(font);
    painter->setPen(is_title ? option.palette.text().color() : quiet_ink(option.palette));
    painter->drawText(text, Qt::AlignVCenter,
                      QFontMetrics(font).elidedText(words, Qt::ElideRight, text.width()));
    text.translate(0, line);
  };
  write(index.data().toString(), true);
  for (const QString& detail : index.data(kDetail).toStringList()) write(detail, false);
  painter->restore();
}

}  // namespace floortrace::ui
