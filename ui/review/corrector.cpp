#include "ui/review/corrector.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QMenu>
#include <QStatusTipEvent>
#include <cmath>

#include "core/analysis/kinds.h"
#include "ui/convert.h"
#include "ui/painting/gauges.h"
#include "ui/review/obstacle_words.h"
#include "ui/shell/actions.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

Corrector::Corrector(ReviewModel& model, const Actions& actions, QWidget* page)
    : QObject(page), model_(model), actions_(actions), page_(page), forecast_(model) {
  const auto on = action_connector(this);
  on(actions.same, [this] { answer(Fact::same_person); });
  on(actions.different, [this] { answer(Fact::different_people); });
  on(actions.unsure, [this] { answer(Fact::unsure); });
  on(actions.undo_mark, [this] { undo_mark(); });
  on(actions.move_cut, [this] { move_cut(); });
  on(actions.remove, [this] { remove_selected(true, true); });
  on(actions.remove_before, [this] { remove_selected(true, false); });
  on(actions.remove_after, [this] { remove_selected(false, true); });
  on(actions.escape, [this] {
    if (!awaited_ && !offered_) model_.clear_selection();
    await({});
  });
  on(actions.way_out, [this] {
    if (const std::optional<Attempt> attempt = offered_) apply(*attempt);
  });
  connect_people();
  connect_boxes();
  connect(&model, &ReviewModel::reset, this, [this] { await({}); });
  connect(&model.document().playback(), &Playback::moved, this, [this] { nudging_ = 0; });
  connect(&model, &ReviewModel::selection_changed, this, [this] {
    nudging_ = 0;
    offer({});
  });
}

void Corrector::connect_people() {
  const auto on = action_connector(this);
  on(actions_.split, [this] {
    if (const std::optional<Pick> chosen = pick())
      apply(tr("Split"), [at = *chosen](const Editor& editor) { return editor.split(at); });
  });
  on(actions_.merge, [this] { choose_two(EditKind::merge); });
  on(actions_.swap, [this] { choose_two(EditKind::swap); });
  on(actions_.name, [this] { ask_name(); });
  on(actions_.tag, [this] { ask_kind(); });
  on(actions_.check, [this] {
    const std::optional<Pick> chosen = pick();
    if (!chosen) return;
    const bool checks = !model_.person(chosen->person)->is_checked;
    apply(checks ? tr("Mark as checked") : tr("Mark as not checked"),
          [id = chosen->person, checks](const Editor& editor) {
            return editor.set_checked(id, checks);
          });
  });
}

void Corrector::connect_boxes() {
  connect(actions_.draw_box, &QAction::triggered, this, [this] {
    const std::optional<PersonId> person = model_.selection().person;
    if (is_drawing()) {
      await({});
    } else {
      await(EditKind::draw,
            person ? tr("Drag in a picture to draw the box of person %1. Esc cancels.")
                         .arg(number_of(*person))
                   : tr("Drag in a picture to draw the box of somebody new. Esc cancels."));
    }
  });
  connect(actions_.copy_box, &QAction::triggered, this, [this] { nudge({}); });
  constexpr std::array<Box, 8> kNudges{{{-1, 0, 0, 0},
                                        {1, 0, 0, 0},
                                        {0, -1, 0, 0},
                                        {0, 1, 0, 0},
                                        {0.5, 0, -1, 0},
                                        {-0.5, 0, 1, 0},
                                        {0, 0, 0, -1},
                                        {0, 0, 0, 1}}};
  for (std::size_t i = 0; i < kNudges.size(); ++i)
    connect(actions_.nudges[i], &QAction::triggered, this, [this, by = kNudges[i]] { nudge(by); });
}

bool Corrector::apply(const Attempt& attempt) {
  Document& document = model_.document();
  await({});
  if (!document.result() || model_.stage() != Stage::fill) {
    refuse(
        document.result()
            ? tr("Corrections are made to the finished result. Choose Finished above the cameras.")
            : tr("There is nothing to correct yet. Run first."));
    return false;
  }
  try {
    // Only an answer moves on to the next question; any other edit stays with its person.
    if (!attempt.answer) model_.close_question();
    const Document::Corrected* foreseen =
        attempt.answer && !attempt.permissions ? forecast_.after(*attempt.answer) : nullptr;
    Document::Corrected corrected =
        foreseen == nullptr ? document.basis().corrected(
                                  attempt.edit, attempt.permissions.value_or(EditPermissions()))
                            : *foreseen;
    const std::optional<Remainder> remainder = corrected.remainder;
    const std::shared_ptr<const Result> before = document.result();
    document.correct(attempt.title, std::move(corrected), attempt.gesture);
    report(attempt, *before);
    if (remainder)
      object(ObstacleWords::text_of(*remainder, document.scene()), remainder->obstacle);
    return true;
  } catch (const Refusal& refusal) {
    if (refusal.way_out) {
      Attempt again = attempt;
      again.permissions = refusal.way_out;
      offer(again);
    }
    object(ObstacleWords::text_of(refusal, document.scene()), refusal,
           refusal.way_out ? ObstacleWords::way_out_of(refusal) : QString());
    return false;
  }
}

// In the status bar, since what has changed may be out of sight.
void Corrector::report(const Attempt& attempt, const Result& before) {
  const auto numbers_only_in = [](const Result& one, const Result& other) {
    QStringList numbers;
    for (const Person& person : one.people) {
      if (other.find(person.id) == nullptr) numbers << QString::number(number_of(person.id));
    }
    return numbers.join(tr(", "));
  };
  QStringList parts{tr("%1: done.").arg(attempt.title)};
  if (const std::optional<PersonId> owner =
          attempt.given ? model_.owner(*attempt.given) : std::nullopt)
    parts << tr("It is now person %1.").arg(number_of(*owner));
  if (const QString added = numbers_only_in(model_.result(), before); !added.isEmpty())
    parts << tr("New: %1.").arg(added);
  if (const QString gone = numbers_only_in(before, model_.result()); !gone.isEmpty())
    parts << tr("No longer there: %1.").arg(gone);
  QStatusTipEvent news(parts.join(' '));
  QCoreApplication::sendEvent(page_->window(), &news);
}

void Corrector::object(const QString& text, const Obstacle& obstacle, const QString& way_out) {
  Objection objection{text, way_out};
  if (obstacle.place && model_.document().scene().holds(*obstacle.place)) {
    objection.show = [this, place = *obstacle.place, earlier = obstacle.earlier, objection,
                      offered = offered_] {
      actions_.page(Page::review)->trigger();
      model_.go_to(place);
      if (earlier) Q_EMIT model_.correction_sought(*earlier);
      // Having looked, the user may want the way out.
      if (!offered) return;
      offer(offered);
      Q_EMIT objected(objection);
    };
  }
  Q_EMIT objected(objection);
}

void Corrector::offer(std::optional<Attempt> attempt) {
  offered_ = std::move(attempt);
  actions_.way_out->setEnabled(offered_.has_value());
}

std::optional<Pick> Corrector::pick() {
  const Selection& selection = model_.selection();
  if (selection.person)
    return Pick{*selection.person, model_.document().playback().time_s(), selection.camera};
  refuse(tr("Select somebody first: click them in any view, or press Down."));
  return std::nullopt;
}

const Mark* Corrector::selected_mark() const {
  const std::optional<int> index = model_.selection().mark;
  return index ? &model_.marks()[*index] : nullptr;
}

void Corrector::await(std::optional<EditKind> edit_kind, const QString& prompt) {
  awaited_ = edit_kind;
  offer({});
  Q_EMIT prompted(prompt);
}

void Corrector::choose_two(EditKind edit_kind) {
  const std::optional<Pick> chosen = pick();
  if (!chosen) return;
  if (awaited_ != edit_kind) {
    first_ = *chosen;
    await(edit_kind,
          (edit_kind == EditKind::merge
               ? tr("Who else is person %1? Click them in any view, or choose them with Up "
                    "and Down and press M. Esc cancels.")
               : tr("With whom does person %1 change places from here on? Click them, or "
                    "choose them with Up and Down and press Ctrl+T. Esc cancels."))
              .arg(number_of(first_.person)));
  } else if (edit_kind == EditKind::merge) {
    apply(tr("Merge"), [one = first_, other = *chosen](const Editor& editor) {
      return editor.merge(one, other);
    });
  } else {
    apply(tr("Swap"), [one = first_, other = chosen->person](const Editor& editor) {
      return editor.exchange(one, other);
    });
  }
}

void Corrector::clicked() {
  const std::optional<PersonId> person = model_.selection().person;
  if (awaited_ && !is_drawing() && person && person != first_.person) choose_two(*awaited_);
}

void Corrector::answer(Fact fact) {
  if (model_.question() == nullptr) {
    refuse(tr("No question is open. Press Q for the first."));
    return;
  }
  const Question question = *model_.question();
  const QString title = fact == Fact::same_person        ? tr("Answer “Same”")
                        : fact == Fact::different_people ? tr("Answer “Different”")
                                                         : tr("Answer “Unsure”");
  apply({.title = title,
         .edit = [question, fact](const Editor& editor) { return editor.answer(question, fact); },
         .answer = fact});
}

bool Corrector::unite(PersonId one, PersonId other) {
  return apply({.title = tr("Merge"),
                .edit = [one, other](const Editor& editor) { return editor.unite(one, other); },
                .given = model_.person(one)->tracklets.front()});
}

bool Corrector::move_stretch(const std::vector<TrackletId>& stretch, std::optional<PersonId> to) {
  return apply({.title = tr("Move a stretch"),
                .edit = [stretch, to](const Editor& editor) { return editor.move(stretch, to); },
                .given = stretch.front()});
}

bool Corrector::remove(const std::vector<TrackletId>& tracklets, double from_s, double to_s) {
  return apply(tr("Remove"), [tracklets, from_s, to_s](const Editor& editor) {
    return editor.remove(tracklets, from_s, to_s);
  });
}

void Corrector::undo_mark() {
  const Mark* mark = selected_mark();
  if (mark == nullptr) {
    refuse(tr("Select a cut or a link first: click its mark, or press the full stop."));
  } else if (mark->kind == Mark::Kind::cut) {
    apply(tr("Undo a cut"),
          [cut = mark->as_cut()](const Editor& editor) { return editor.undo(cut); });
  } else {
    apply(tr("Undo a link"),
          [link = mark->as_link()](const Editor& editor) { return editor.undo(link); });
  }
}

void Corrector::move_cut() {
  const Mark* mark = selected_mark();
  if (mark == nullptr || mark->kind != Mark::Kind::cut) {
    refuse(tr("Select a cut first, and then step to where it belongs."));
    return;
  }
  apply(tr("Move a cut"), [cut = mark->as_cut(), time_s = model_.document().playback().time_s()](
                              const Editor& editor) { return editor.move(cut, time_s); });
}

void Corrector::remove_selected(bool before, bool after) {
  if (before && after && selected_mark() != nullptr) {
    undo_mark();
    return;
  }
  const std::optional<Pick> chosen = pick();
  if (!chosen) return;
  const std::optional<TrackletId> tracklet = model_.selection().tracklet;
  const std::vector<TrackletId> tracklets =
      tracklet ? std::vector{*tracklet} : model_.person(chosen->person)->tracklets.get();
  remove(tracklets, before ? -HUGE_VAL : chosen->time_s, after ? HUGE_VAL : chosen->time_s);
}

void Corrector::withdraw(CorrectionId correction) {
  apply(tr("Withdraw a correction"),
        [correction](const Editor& editor) { return editor.withdraw(correction); });
}

void Corrector::ask_name() {
  const std::optional<Pick> chosen = pick();
  if (!chosen) return;
  auto* dialog = new QInputDialog(page_);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Name"));
  dialog->setLabelText(tr("What is person %1 called?").arg(number_of(chosen->person)));
  dialog->setTextValue(text_of(model_.person(chosen->person)->name));
  connect(dialog, &QInputDialog::textValueSelected, this,
          [this, id = chosen->person](const QString& text) {
            const std::string name = text.simplified().toStdString();
            // A run may have ended meanwhile.
            if (model_.person(id) != nullptr && model_.person(id)->name != name)
              apply(tr("Name"), [id, name](const Editor& editor) { return editor.name(id, name); });
          });
  dialog->open();
}

void Corrector::ask_kind() {
  const std::optional<Pick> chosen = pick();
  if (!chosen) return;
  std::map<QString, std::string> kinds;  // By what they are called here.
  QStringList names;
  for (const std::string& kind : known_kinds(model_.result()))
    kinds[names.emplace_back(kind_name(kind)).toLower()] = kind;
  auto* dialog = new QInputDialog(page_);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Kind"));
  dialog->setLabelText(tr("What kind is person %1? Choose one, or type another, such as staff.")
                           .arg(number_of(chosen->person)));
  dialog->setComboBoxEditable(true);
  dialog->setComboBoxItems(names);
  dialog->setTextValue(kind_name(kind_of(*model_.person(chosen->person), model_.result())));
  connect(dialog, &QInputDialog::textValueSelected, this,
          [this, kinds, id = chosen->person](const QString& text) {
            const auto known = kinds.find(text.simplified().toLower());
            const std::string kind =
                known == kinds.end() ? text.simplified().toStdString() : known->second;
            // A run may have ended meanwhile.
            if (model_.person(id) != nullptr && model_.person(id)->kind != kind)
              apply(tr("Kind"), [id, kind](const Editor& editor) { return editor.tag(id, kind); });
          });
  dialog->open();
}

void Corrector::put_box(const Anchor& box, int gesture) {
  const auto draw = [box, person = model_.selection().person](const Editor& editor) {
    return editor.draw(box, person);
  };
  if (apply({tr("Draw a box"), draw, gesture})) model_.go_to(box);
}

// Where the person has no box now, their nearest is copied here.
void Corrector::nudge(const Box& by) {
  const std::optional<Pick> chosen = pick();
  if (!chosen) return;
  Document& document = model_.document();
  Anchor place = anchor_of(*chosen, model_.result(), document.scene());
  place.frame = document.scene().camera(place.camera).clock.nearest_frame(chosen->time_s);
  if (const TrackBox* shown =
          model_.person(chosen->person)->track_in(place.camera)->box_at(place.frame))
    place.box = shown->box;
  const double step = std::max(1.0, std::round(place.box.height / 50));
  place.box = {place.box.left + step * by.left, place.box.top + step * by.top,
               std::max(2.0, place.box.width + step * by.width),
               std::max(2.0, place.box.height + step * by.height)};
  const int gesture = nudging_ == 0 ? document.new_gesture() : nudging_;
  put_box(place, gesture);
  nudging_ = gesture;
}

void Corrector::show_menu(QPoint on_screen) const {
  auto* menu = new QMenu(page_);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  if (selected_mark() != nullptr) {
    menu->addAction(actions_.undo_mark);
  } else if (model_.selection().person) {
    menu->addActions({actions_.split, actions_.merge, actions_.swap, actions_.search});
    menu->addSeparator();
    menu->addActions({actions_.remove, actions_.remove_before, actions_.remove_after});
    menu->addSeparator();
    menu->addActions({actions_.draw_box, actions_.name, actions_.tag, actions_.check});
  } else {
    menu->addAction(actions_.draw_box);
  }
  menu->popup(on_screen);
}

}  // namespace floortrace::ui
