#pragma once

#include "ui/results/line_dialog.h"

namespace floortrace::ui {

// Plays random spans with no boxes and no counts, for the user to tally with two keys.
class AuditDialog : public LineDialog {
  Q_OBJECT

 public:
  AuditDialog(Document& document, WatchedLine line, QWidget* parent);
  // Why it cannot open; empty if it can.
  static QString obstacle_to(const WatchedLine& line, const Scene& scene);

 private:
  void draw_span();
  void start_again();
  void count(bool is_forward);
  void keep();
  void show_tally();
  void show_progress();

  std::optional<TimeSpan> span_;  // None once all has been tallied.
  std::vector<bool> tally_;       // Whether each went forward, in the order of the keys.
  bool is_watched_ = false;       // To its end.
  QLabel* tally_label_;
  QLabel* instruction_;
  QLabel* progress_label_;
  QPushButton* keep_ = nullptr;
};

}  // namespace floortrace::ui
