#pragma once

#include <QIcon>
#include <QListView>
#include <functional>

namespace floortrace::ui {

// A list whose rows are made only when they come into sight, so that its length costs little.
class RowList : public QListView {
  Q_OBJECT

 public:
  struct Row {
    QIcon icon;
    QString text;
    // For a CardDelegate. The picture is asked for each time that it is painted.
    QStringList details;
    std::function<QImage()> picture;
  };

  RowList(const QString& name, std::function<Row(int row)> row_at, QWidget* parent = nullptr);

  // All the rows are new, and none is current.
  void renew(std::size_t count);
  // -1 for none.
  int current_row() const { return currentIndex().row(); }
  void set_current_row(int row) { setCurrentIndex(model()->index(row, 0)); }

 Q_SIGNALS:
  void current_row_changed(int row);

 private:
  class Rows;
  Rows* rows_;
};

}  // namespace floortrace::ui
