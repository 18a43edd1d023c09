#pragma once

#include <QTabWidget>

#include "ui/review/corrector.h"
#include "ui/widgets/row_list.h"

namespace floortrace::ui {

// The questions and notices that are open, and the corrections that have been made.
class Worklists : public QTabWidget {
  Q_OBJECT

 public:
  explicit Worklists(Corrector& corrector, QWidget* parent = nullptr);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct ListedVerdict {
    std::size_t gauge = 0;
    std::size_t index = 0;  // Among the line's verdicts.
    Anchor place;
    QString title;
  };

  void list_questions();
  void list_corrections();
  std::size_t listed_question_count() const;
  QImage pictures_of(const std::vector<Anchor>& anchors) const;
  RowList::Row question_row(std::size_t row) const;
  RowList::Row correction_row(std::size_t row) const;

  void show_question_row();
  void open_row(int row);
  void withdraw_current();
  QString title_of(const Correction& correction) const;
  QString place_of(const Anchor& anchor) const;

  Corrector& corrector_;
  ReviewModel& model_;
  RowList* questions_;
  RowList* corrections_;
  std::vector<Correction> listed_;            // The first fact of each edit, latest first.
  std::vector<ListedVerdict> verdicts_;       // Their rows come after those.
  std::map<CorrectionId, QString> troubles_;  // By edit.
};

}  // namespace floortrace::ui
