#include "ui/review/review_model.h"

#include <algorithm>

#include "core/analysis/kinds.h"
#include "core/identity/steps.h"
#include "core/pipeline/stages.h"
#include "ui/convert.h"
#include "ui/painting/gauges.h"

namespace floortrace::ui {

Layer layer_of(const Mark& mark) {
  if (mark.kind == Mark::Kind::cut) return Layer::cuts;
  return mark.kind == Mark::Kind::reconnection ? Layer::reconnections : Layer::across_cameras;
}

ReviewModel::ReviewModel(Document& document) : document_(document), question_queue_(document) {
  connect(&question_queue_, &QuestionQueue::arrived, this, &ReviewModel::keep_question_open);
  connect(&painted_, &AfterPainting::due, this, [this] {
    disposer_.submit([results = std::exchange(discarded_, {})]() mutable { results.clear(); });
  });
  connect(&document, &Document::result_changed, this, [this] {
    selection_ = {};
    show(nullptr);
    refresh();
  });
  connect(&document, &Document::corrected, this, [this] {
    if (stage_ == Stage::fill && !is_behind_) {
      show(document_.result(), true);
    } else {
      refresh();
    }
  });
  connect(&document, &Document::labels_changed, this, &ReviewModel::score);
  connect(&document, &Document::scene_changed, this, [this] {
    is_behind_ = true;
    set_watched(is_watched_);
  });
  refresh();
}

void ReviewModel::set_stage(Stage stage) {
  if (std::exchange(stage_, stage) == stage) return;
  refresh();
  Q_EMIT stage_changed();
}

void ReviewModel::ask_only_for_counts(bool only) {
  close_question();
  question_queue_.limit_to_counts(only);
  refresh();
}

void ReviewModel::set_watched(bool watched) {
  is_watched_ = watched;
  if (is_watched_ && is_behind_) refresh();
}

void ReviewModel::refresh() {
  is_behind_ = false;
  staging_.cancel();
  if (stage_ == Stage::fill || !document_.result()) {
    show(document_.result());
    return;
  }
  staging_.start(
      [stage = stage_, finished = document_.found(),
       scene = document_.scene()](const Monitor& monitor) {
        return std::make_shared<const Result>(result_after(stage, *finished, scene, monitor));
      },
      [this](std::shared_ptr<const Result> staged) { show(std::move(staged)); });
}

std::optional<Spot> ReviewModel::spot_at(const Anchor& place) const {
  const Scene& scene = document_.scene();
  return index_.result() == document_.result() ? document_.revision().find(place, scene)
                                               : BoxIndex(result().tracklets, scene).find(place);
}

// Stages and corrections give people other numbers and tracklets, so a box is followed instead.
Selection ReviewModel::carried_over(const Result& before) const {
  if (!selection_.person || result().people.empty()) return {};
  const Scene& scene = document_.scene();
  // Just before the playhead: after a split there, that is who keeps the number.
  const double time_s = document_.playback().time_s() - 1 / result().clock.rate_hz;
  const Anchor place = anchor_of({*selection_.person, time_s, selection_.camera}, before, scene);
  const std::optional<Spot> spot = spot_at(place);
  if (!spot || !owner(spot->tracklet)) return {};
  return {owner(spot->tracklet),
          selection_.tracklet ? std::optional(spot->tracklet) : std::nullopt,
          {},
          selection_.camera};
}

void ReviewModel::show(std::shared_ptr<const Result> shown, bool is_correction) {
  const bool is_finished = shown && shown == document_.result();
  std::shared_ptr<const Result> before = index_.result();
  index_.adopt(shown ? std::move(shown) : std::make_shared<const Result>(), document_.scene(),
               is_correction);
  const std::optional<int> asked = std::exchange(asked_, {});
  if (is_finished) {
    question_queue_.renew(*before, asked);
  } else {
    question_queue_.clear();
  }

  awaits_question_ = asked && queue().questions.empty() && !question_queue_.is_complete();
  // The next question sets its own selection.
  selection_ = asked && !queue().questions.empty() ? Selection() : carried_over(*before);
  Q_EMIT reset();
  Q_EMIT queue_changed();
  score();
  if (asked && !queue().questions.empty()) {
    open_question(std::min(*asked, static_cast<int>(queue().questions.size()) - 1));
  } else {
    Q_EMIT question_changed();
    Q_EMIT selection_changed();
  }
  discarded_.push_back(std::move(before));
  painted_.request();
}

// The question that is being looked at stays open, and in its place.
void ReviewModel::keep_question_open() {
  if (asked_) asked_ = question_queue_.put(open_, *asked_);
  Q_EMIT queue_changed();
  if (std::exchange(awaits_question_, false) && !asked_ && !queue().questions.empty()) {
    open_question(0);
  } else {
    Q_EMIT question_changed();
  }
}

QString ReviewModel::title_of(const Person& person) const {
  const QString number = QString::number(number_of(person.id));
  if (stage_ < Stage::reconnect) return tr("Tracklet %1").arg(number);
  if (stage_ < Stage::link) return tr("Track %1").arg(number);
  const QString title = person.name.empty() ? tr("Person %1").arg(number)
                                            : tr("%1 (%2)").arg(text_of(person.name), number);
  const std::string kind = kind_of(person, result());
  return kind == kWalker ? title : tr("%1, %2").arg(title, kind_name(kind));
}

void ReviewModel::set_shown(Layer layer, bool shown) {
  hidden_layers_[static_cast<std::size_t>(layer)] = !shown;
  Q_EMIT layers_changed();
}

void ReviewModel::set_filter(const QString& text) {
  if (text == filter_.text()) return;
  filter_ = PeopleFilter(text);
  Q_EMIT filter_changed();
}

std::vector<const Person*> ReviewModel::listed_people() const {
  std::vector<const Person*> people;
  for (const Person& person : result().people) {
    if (is_listed(person)) people.push_back(&person);
  }
  return people;
}

bool ReviewModel::is_drawn(const Person* person) const {
  const Question* open = question();
  return person != nullptr && (is_listed(*person) || person->id == selection_.person ||
                               (open != nullptr && (person == holder(open->tracklet_a) ||
                                                    person == holder(open->tracklet_b))));
}

std::vector<const Person*> ReviewModel::drawn_people(double time_s) const {
  std::vector<const Person*> people = index_.people_about(time_s);
  std::erase_if(people, [this](const Person* person) { return !is_drawn(person); });
  return people;
}

std::vector<int> ReviewModel::drawn_marks(double time_s, bool of_all_times) const {
  const Person* selected = person(selection_.person);
  std::vector<int> drawn;
  if (selected == nullptr) {
    drawn = index_.recent_marks(time_s, kTrailS);
  } else {
    drawn.assign(index_.marks_on(*selected).begin(), index_.marks_on(*selected).end());
  }
  std::erase_if(drawn, [&](int index) {
    const Mark& mark = marks()[index];
    return selection_.mark != index &&
           (!shows(layer_of(mark)) || (!of_all_times && !mark.is_recent(time_s, kTrailS)) ||
            (!is_drawn(holder(mark.a.tracklet)) && !is_drawn(holder(mark.b.tracklet))));
  });
  return drawn;
}

void ReviewModel::score() {
  scoring_.cancel();
  if (!document_.labels() || result().people.empty()) {
    if (std::exchange(marking_, {})) Q_EMIT scored();
    return;
  }
  scoring_.start([result = index_.result(), scene = document_.scene(), labels = document_.labels()](
                     const Monitor& monitor) { return mark(*result, scene, *labels, monitor); },
                 [this](Marking marking) {
                   marking_ = std::move(marking);
                   Q_EMIT scored();
                 });
}

void ReviewModel::go_to(const Mistake& mistake) {
  document_.playback().set_playing(false);
  document_.playback().go_to_time(mistake.from_s);
  const bool is_there = person(mistake.person) != nullptr &&
                        (!mistake.camera || document_.scene().find(*mistake.camera) != nullptr);
  select(is_there ? Selection{.person = mistake.person, .camera = mistake.camera} : Selection());
}

const Person* ReviewModel::person(std::optional<PersonId> id) const {
  return id ? result().find(*id) : nullptr;
}

std::pair<double, double> ReviewModel::span_of(const Tracklet& tracklet) const {
  return document_.scene().span_of(tracklet);
}

std::pair<double, double> ReviewModel::span_of(const std::vector<TrackletId>& tracklets) const {
  std::pair<double, double> whole = span_of(result().tracklet(tracklets.front()));
  for (const TrackletId id : tracklets) {
    const auto [start_s, end_s] = span_of(result().tracklet(id));
    whole = {std::min(whole.first, start_s), std::max(whole.second, end_s)};
  }
  return whole;
}

void ReviewModel::select(const Selection& selection) {
  if (std::exchange(selection_, selection) != selection) Q_EMIT selection_changed();
}

void ReviewModel::come_within(std::pair<double, double> span_s) {
  Playback& playback = document_.playback();
  if (playback.time_s() >= span_s.first && playback.time_s() <= span_s.second) return;
  // At the very start people are mostly still behind the picture's edge.
  playback.go_to_time(std::min(span_s.first + 1, (span_s.first + span_s.second) / 2));
}

void ReviewModel::select_person(PersonId id) {
  come_within(span_of(*person(id)));
  select({.person = id});
}

void ReviewModel::select_tracklet(TrackletId id, bool in_its_camera) {
  come_within(span_of(result().tracklet(id)));
  select({owner(id),
          id,
          {},
          in_its_camera ? std::optional(result().tracklet(id).camera) : std::nullopt});
}

void ReviewModel::go_to(const Anchor& place) {
  const Scene& scene = document_.scene();
  if (!scene.holds(place)) return;
  document_.playback().set_playing(false);
  document_.playback().go_to_time(scene.time_of(place));
  const std::optional<Spot> spot = spot_at(place);
  select(spot && owner(spot->tracklet)
             ? Selection{owner(spot->tracklet), spot->tracklet, {}, place.camera}
             : Selection{.empty_place = place});
}

void ReviewModel::clear_selection() {
  select({});
  close_question();
}

void ReviewModel::close_question() {
  awaits_question_ = false;
  if (std::exchange(asked_, {})) Q_EMIT question_changed();
}

void ReviewModel::open_question(int index) {
  asked_ = index;
  const Question& asked = open_ = queue().questions[index];
  document_.playback().set_playing(false);
  document_.playback().go_to_time(document_.scene().time_of(asked.b));
  selection_ = {.person = owner(asked.tracklet_b), .camera = asked.b.camera};
  Q_EMIT question_changed();
  Q_EMIT selection_changed();
}

void ReviewModel::step_question(int by) {
  const int count = static_cast<int>(queue().questions.size());
  if (count > 0) open_question(asked_ ? (*asked_ + by + count) % count : 0);
}

void ReviewModel::select_mark(int index) {
  close_question();
  const Mark& mark = marks()[index];
  // A cut parts two people: stay with the one who is selected.
  const bool keeps_first =
      !owner(mark.b.tracklet) || (owner(mark.a.tracklet) == selection_.person &&
                                  owner(mark.b.tracklet) != selection_.person && selection_.person);
  const TrackletId tracklet = (keeps_first ? mark.a : mark.b).tracklet;
  document_.playback().set_playing(false);
  document_.playback().go_to_time(mark.b.time_s);
  select({owner(tracklet), tracklet, index});
}

void ReviewModel::step_person(int by) {
  const std::vector<const Person*> people = listed_people();
  if (people.empty()) return;
  const auto chosen = std::ranges::find(people, person(selection_.person)) - people.begin();
  select_person(people[chosen == std::ssize(people)
                           ? 0
                           : std::clamp<std::ptrdiff_t>(chosen + by, 0, std::ssize(people) - 1)]
                    ->id);
}

void ReviewModel::step_mark(int by) {
  const auto after_now = std::ranges::upper_bound(marks(), document_.playback().time_s(), {},
                                                  [](const Mark& mark) { return mark.b.time_s; });
  const int from =
      selection_.mark.value_or(static_cast<int>(after_now - marks().begin()) - (by > 0 ? 1 : 0));
  for (int i = from + by; i >= 0 && i < std::ssize(marks()); i += by) {
    if (selection_.person && owner(marks()[i].a.tracklet) != selection_.person &&
        owner(marks()[i].b.tracklet) != selection_.person)
      continue;
    select_mark(i);
    return;
  }
}

}  // namespace floortrace::ui
