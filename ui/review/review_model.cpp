#include "ui/review/review_model.h"

#include <algorithm>

#include "core/pipeline/stages.h"

namespace floortrace::ui {

ReviewModel::ReviewModel(Document& document) : document_(document) {
  connect(&document, &Document::result_changed, this, [this] {
    selection_ = {};
    show(nullptr);
    refresh();
  });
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
      [stage = stage_, finished = document_.result(),
       scene = document_.scene()](const Monitor& monitor) {
        return std::make_shared<const Result>(result_after(stage, *finished, scene, monitor));
      },
      [this](std::shared_ptr<const Result> staged) { show(std::move(staged)); });
}

void ReviewModel::show(std::shared_ptr<const Result> result) {
  // People are numbered anew at each stage, but tracklets are the same.
  std::optional<TrackletId> followed = selection_.tracklet;
  if (const Person* chosen = person(selection_.person); chosen != nullptr && !followed)
    followed = chosen->tracklets.front();

  result_ = result ? std::move(result) : std::make_shared<const Result>();
  owners_.assign(result_->tracklets.size(), std::nullopt);
  for (const Person& each : result_->people) {
    for (const TrackletId id : each.tracklets) owners_[number_of(id)] = each.id;
  }
  marks_ = marks_of(*result_, document_);
  std::erase_if(marks_, [this](const Mark& mark) {
    return !owner(mark.a.tracklet) && !owner(mark.b.tracklet);
  });
  for (Mark& mark : marks_) {
    for (Moment* moment : {&mark.a, &mark.b}) {
      const Person* whose = person(owner(moment->tracklet));
      const PathPoint* there =
          whose == nullptr ? nullptr : whose->point_at(result_->clock.tick_at(moment->time_s));
      if (there != nullptr) moment->point = there->point;
    }
  }
  selection_ = followed && owner(*followed) ? Selection{owner(*followed), selection_.tracklet, {}}
                                            : Selection();
  Q_EMIT reset();
  Q_EMIT selection_changed();
}

const Person* ReviewModel::person(std::optional<PersonId> id) const {
  if (!id) return nullptr;
  const auto found = std::ranges::lower_bound(result_->people, *id, {}, &Person::id);
  return found != result_->people.end() && found->id == *id ? &*found : nullptr;
}

std::pair<double, double> ReviewModel::span_of(const Tracklet& tracklet) const {
  const FrameClock& clock = document_.scene().camera(tracklet.camera).clock;
  return {clock.time_of(tracklet.first_frame()), clock.time_of(tracklet.last_frame())};
}

std::pair<double, double> ReviewModel::span_of(const Person& person) const {
  std::pair<double, double> whole = span_of(result_->tracklet(person.tracklets.front()));
  for (const TrackletId id : person.tracklets) {
    const auto [start_s, end_s] = span_of(result_->tracklet(id));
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

void ReviewModel::select_tracklet(TrackletId id) {
  come_within(span_of(result_->tracklet(id)));
  select({owner(id), id, {}});
}

void ReviewModel::select_mark(int index) {
  const Mark& mark = marks_[index];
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
  const std::vector<Person>& people = result_->people;
  if (people.empty()) return;
  const Person* chosen = person(selection_.person);
  select_person(people[chosen == nullptr ? 0
                                         : std::clamp(chosen - people.data() + by,
                                                      std::ptrdiff_t{0}, std::ssize(people) - 1)]
                    .id);
}

void ReviewModel::step_mark(int by) {
  const auto after_now = std::ranges::upper_bound(marks_, document_.playback().time_s(), {},
                                                  [](const Mark& mark) { return mark.b.time_s; });
  const int from =
      selection_.mark.value_or(static_cast<int>(after_now - marks_.begin()) - (by > 0 ? 1 : 0));
  for (int i = from + by; i >= 0 && i < std::ssize(marks_); i += by) {
    if (selection_.person && owner(marks_[i].a.tracklet) != selection_.person &&
        owner(marks_[i].b.tracklet) != selection_.person)
      continue;
    select_mark(i);
    return;
  }
}

}  // namespace floortrace::ui
