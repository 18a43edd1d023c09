#pragma once

#include <QStyledItemDelegate>

namespace floortrace::ui {

// Draws a row of a list as a picture, a title and a few lines of detail.
class CardDelegate : public QStyledItemDelegate {
 public:
  enum Role {
    kPicture = Qt::UserRole,  // A QImage; while it is null, the placeholder shows.
    kDetail,                  // A QStringList.
    kStripe,                  // A QColor for the row's edge, if any.
  };

  CardDelegate(QSize picture, int detail_lines, QIcon placeholder, QObject* parent)
      : QStyledItemDelegate(parent),
        picture_(picture),
        detail_lines_(detail_lines),
        placeholder_(std::move(placeholder)) {}

  QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override;

 private:
  QSize picture_;
  int detail_lines_;
  QIcon placeholder_;
};

}  // namespace floortrace::ui
