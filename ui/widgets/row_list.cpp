#include "ui/widgets/row_list.h"

#include "ui/widgets/card_delegate.h"

namespace floortrace::ui {

class RowList::Rows : public QAbstractListModel {
 public:
  Rows(std::function<Row(int)> row_at, QObject* parent)
      : QAbstractListModel(parent), row_at_(std::move(row_at)) {}

  void renew(int count) {
    beginResetModel();
    count_ = count;
    known_.clear();
    endResetModel();
  }

  int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : count_; }

  QVariant data(const QModelIndex& index, int role) const override {
    if (role != Qt::DisplayRole && role != Qt::DecorationRole && role < Qt::UserRole) return {};
    if (!known_.contains(index.row())) known_[index.row()] = row_at_(index.row());
    const Row& row = known_[index.row()];
    if (role == Qt::DisplayRole) return row.text;
    if (role == Qt::DecorationRole) return row.icon;
    if (role == CardDelegate::kDetail) return row.details;
    return role == CardDelegate::kPicture && row.picture ? row.picture() : QVariant();
  }

 private:
  std::function<Row(int)> row_at_;
  int count_ = 0;
  mutable QHash<int, Row> known_;
};

RowList::RowList(const QString& name, std::function<Row(int)> row_at, QWidget* parent)
    : QListView(parent), rows_(new Rows(std::move(row_at), this)) {
  setAccessibleName(name);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setFrameShape(QFrame::NoFrame);
  setAlternatingRowColors(true);
  setUniformItemSizes(true);
  QListView::setModel(rows_);
  connect(selectionModel(), &QItemSelectionModel::currentChanged, this,
          [this](const QModelIndex& index) { Q_EMIT current_row_changed(index.row()); });
}

void RowList::renew(std::size_t count) {
  set_current_row(-1);
  rows_->renew(static_cast<int>(count));
}

}  // namespace floortrace::ui
