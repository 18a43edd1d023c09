#include "ui/review/review_model.h"

#include <algorithm>

#include "core/identity/steps.h"
#include "core/pipeline/stages.h"
#include "ui/document/frame_source.h"

namespace floortrace::ui {

ReviewModel::ReviewModel(Document& document) : document_(document) {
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
  if (std::exchange(stage_, stage) != stage) refresh();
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

// Stages and corrections give people other numbers and tracklets, so a box is followed instead.
Selection ReviewModel::carried_over(const Result& before) const {
  if (!selection_.person || result().people.empty()) return {};
  const Scene& scene = document_.scene();
  // Just before the playhead: after a split there, that is who keeps the number.
  const double time_s = document_.playback().time_s() - 1 / result().clock.rate_hz;
  const Anchor place = anchor_of({*selection_.person, time_s, selection_.camera}, before, scene);
  const std::optional<Spot> spot = BoxIndex(result().tracklets, scene, place.camera).find(place);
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
  asking_.cancel();
  if (is_finished) {
    renew_queue(*before, asked);
  } else {
    queue_ = {};
  }

  // The next question brings its own.
  selection_ = asked && !queue_.questions.empty() ? Selection() : carried_over(*before);
  Q_EMIT reset();
  Q_EMIT queue_changed();
  score();
  if (asked && !queue_.questions.empty()) {
    open_question(std::min(*asked, static_cast<int>(queue_.questions.size()) - 1));
  } else {
    Q_EMIT question_changed();
    Q_EMIT selection_changed();
  }
  disposer_.submit([last = std::move(before)]() mutable {
    std::this_thread::sleep_for(kPaintingTime);
    last.reset();
  });
}

void ReviewModel::renew_queue(const Result& before, std::optional<int> answered) {
  // With fewer, making it takes too little time to be felt.
  constexpr std::size_t kManyBoxes = 30'000;
  std::size_t boxes = 0;
  for (auto each = result().tracklets.begin();
       each != result().tracklets.end() && boxes < kManyBoxes; ++each)
    boxes += each->detections.size();
  if (boxes < kManyBoxes) {
    queue_ = open_questions(document_.revision(), document_.scene());
    return;
  }
  if (answered) queue_.questions.erase(queue_.questions.begin() + *answered);
  queue_ = untouched_part(std::move(queue_), before, result());
  asking_.start(
      [revision = document_.shared_revision(), scene = document_.scene()](const Monitor& monitor) {
        std::this_thread::sleep_for(kPaintingTime);
        monitor.throw_if_stopped();
        yield_to_window(5);
        return open_questions(*revision, scene, monitor);
      },
      [this](Queue queue) { adopt(std::move(queue)); });
}

// The question that is being looked at stays open, and in its place.
void ReviewModel::adopt(Queue queue) {
  if (const Question* open = question()) {
    std::erase_if(queue.questions, [open](const Question& each) { return each.id == open->id; });
    const int place = std::min(asked_.value(), static_cast<int>(queue.questions.size()));
    queue.questions.insert(queue.questions.begin() + place, *open);
    asked_ = place;
  }
  queue_ = std::move(queue);
  Q_EMIT queue_changed();
  Q_EMIT question_changed();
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

std::pair<double, double> ReviewModel::span_of(const Person& person) const {
  std::pair<double, double> whole = span_of(result().tracklet(person.tracklets.front()));
  for (const TrackletId id : person.tracklets) {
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
  const std::optional<Spot> spot = BoxIndex(result().tracklets, scene, place.camera).find(place);
  select(spot && owner(spot->tracklet)
             ? Selection{owner(spot->tracklet), spot->tracklet, {}, place.camera}
             : Selection());
}

void ReviewModel::clear_selection() {
  select({});
  close_question();
}

void ReviewModel::close_question() {
  if (std::exchange(asked_, {})) Q_EMIT question_changed();
}

void ReviewModel::open_question(int index) {
  asked_ = index;
  const Question& asked = queue_.questions[index];
  document_.playback().set_playing(false);
  document_.playback().go_to_time(document_.scene().time_of(asked.b));
  selection_ = {.person = owner(asked.tracklet_b), .camera = asked.b.camera};
  Q_EMIT question_changed();
  Q_EMIT selection_changed();
}

void ReviewModel::step_question(int by) {
  const int count = static_cast<int>(queue_.questions.size());
  if (count > 0) open_question(asked_ ? (*asked_ + by + count) % count : 0);
}

void ReviewModel::select_mark(int index) {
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
  const std::vector<Person>& people = result().people;
  if (people.empty()) return;
  const Person* chosen = person(selection_.person);
  select_person(people[chosen == nullptr ? 0
                                         : std::clamp(chosen - people.data() + by,
                                                      std::ptrdiff_t{0}, std::ssize(people) - 1)]
                    .id);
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
