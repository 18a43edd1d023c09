#pragma once

#include <QTabWidget>

#include "ui/review/corrector.h"

class QListWidget;

namespace floortrace::ui {

// The questions and notices that are open, and the corrections that have been made.
class Worklists : public QTabWidget {
  Q_OBJECT

 public:
  explicit Worklists(Corrector& corrector, QWidget* parent = nullptr);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void list_questions();
  void list_corrections();
  void show_question_row();
  void open_row(int row);
  void withdraw_current();
  QString title_of(const Correction& correction) const;
  QString place_of(const Anchor& anchor) const;

  Corrector& corrector_;
  ReviewModel& model_;
  QListWidget* questions_;
  QListWidget* corrections_;
  std::vector<Correction> listed_;  // The first fact of each deed, latest first.
};

}  // namespace floortrace::ui
