#pragma once

#include <QObject>
#include <cmath>
#include <functional>
#include <optional>

#include "ui/review/forecast.h"

class QAction;
class QWidget;

namespace floortrace::ui {

struct Actions;

// Why something was not done, or not wholly, and what the user can do about it.
struct Objection {
  QString text;
  QString way_out;             // What Actions::way_out would do; empty if there is none.
  std::function<void()> show;  // Goes to the place, if there is one.
};

// Carries out the corrections and answers that the actions and the views ask for, on what is
// selected and at the playhead. Each is one undo step.
class Corrector : public QObject {
  Q_OBJECT

 public:
  Corrector(ReviewModel& model, const Actions& actions, QWidget* page);

  ReviewModel& model() const { return model_; }
  const Forecast& forecast() const { return forecast_; }
  // Whether the next drag in a picture draws a box.
  bool is_drawing() const { return awaited_ == EditKind::draw; }
  // For the selected person, or else for somebody new.
  void put_box(const Anchor& box, int gesture = 0);
  // Moves the selected cut to the playhead.
  void move_cut();
  void withdraw(CorrectionId correction);
  // These return whether it was done.
  bool unite(PersonId one, PersonId other);
  bool move_stretch(const std::vector<TrackletId>& stretch, std::optional<PersonId> to);
  bool remove(const std::vector<TrackletId>& tracklets, double from_s = -HUGE_VAL,
              double to_s = HUGE_VAL);
  // Cancels an edit that awaits a click, and any offered way out.
  void cancel() { await({}); }
  // After a click has selected somebody, who may be the second of a merge or a swap.
  void clicked();
  void show_menu(QPoint on_screen) const;

 Q_SIGNALS:
  // What to do next; empty when nothing is awaited.
  void prompted(const QString& text);
  void objected(const floortrace::ui::Objection& objection);

 private:
  using Edit = std::function<Scene(const Editor&)>;

  // An edit that may be retried later, and so holds all that it needs.
  struct Attempt {
    QString title;
    Edit edit;
    int gesture = 0;
    std::optional<Fact> answer;
    std::optional<EditPermissions> permissions;
    std::optional<TrackletId> given;  // One of the tracklets that the edit gives to somebody else.
  };

  void connect_people();
  void connect_boxes();
  bool apply(const QString& title, Edit edit) { return apply({title, std::move(edit)}); }
  bool apply(const Attempt& attempt);
  void report(const Attempt& attempt, const Result& before);
  void object(const QString& text, const Obstacle& obstacle, const QString& way_out = {});
  void refuse(const QString& reason) { Q_EMIT objected({reason}); }
  void offer(std::optional<Attempt> attempt);
  // None, with a word to the user, if nobody is selected.
  std::optional<Pick> pick();
  const Mark* selected_mark() const;
  void await(std::optional<EditKind> edit_kind, const QString& prompt = {});

  void choose_two(EditKind edit_kind);
  void answer(Fact fact);
  void undo_mark();
  void remove_selected(bool before, bool after);
  void ask_name();
  void ask_kind();
  void nudge(const Box& by);

  ReviewModel& model_;
  const Actions& actions_;
  QWidget* page_;
  Forecast forecast_;
  std::optional<EditKind> awaited_;
  Pick first_;
  std::optional<Attempt> offered_;
  int nudging_ = 0;  // The gesture, until the selection or the clock moves.
};

}  // namespace floortrace::ui
