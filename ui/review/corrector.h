#pragma once

#include <QObject>
#include <functional>
#include <optional>

#include "ui/review/forecast.h"

class QAction;
class QWidget;

namespace floortrace::ui {

struct Actions;

// Carries out the corrections and answers that the actions and the views ask for, on what is
// selected and at the playhead. Each is one undo step.
class Corrector : public QObject {
  Q_OBJECT

 public:
  Corrector(ReviewModel& model, const Actions& actions, QWidget* page);

  ReviewModel& model() const { return model_; }
  const Forecast& forecast() const { return forecast_; }
  // Whether the next drag in a picture draws a box.
  bool is_drawing() const { return awaited_ == Deed::draw; }
  // For the selected person, or else for somebody new.
  void put_box(const Anchor& box, int gesture = 0);
  // To the playhead.
  void move_cut();
  void withdraw(CorrectionId correction);
  // After a click has selected somebody, who may be the second of a merge or a swap.
  void clicked();
  void show_menu(QPoint on_screen) const;

 Q_SIGNALS:
  // What to do next; empty when nothing is awaited.
  void prompted(const QString& text);
  void refused(const QString& reason, const QString& offer, const std::function<void()>& on_accept);

 private:
  using Edit = std::function<Scene(const Editor&)>;

  void connect_people();
  void connect_boxes();
  bool apply(const QString& title, const Edit& edit, int gesture = 0,
             std::optional<Fact> answer = {});
  void explain(const Refusal& refusal);
  void refuse(const QString& reason) { Q_EMIT refused(reason, {}, {}); }
  // None, with a word to the user, if nobody is selected.
  std::optional<Pick> pick();
  const Mark* selected_mark() const;
  void await(std::optional<Deed> deed, const QString& prompt = {});

  void choose_two(Deed deed);
  void answer(Fact fact);
  void undo_mark();
  void remove(bool before, bool after);
  void ask_name();
  void nudge(const Box& by);

  ReviewModel& model_;
  const Actions& actions_;
  QWidget* page_;
  Forecast forecast_;
  std::optional<Deed> awaited_;
  Pick first_;
  int nudging_ = 0;  // The gesture, until the selection or the clock moves.
};

}  // namespace floortrace::ui
