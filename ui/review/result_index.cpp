#include "ui/review/result_index.h"

#include <algorithm>
#include <numeric>

namespace floortrace::ui {
namespace {

// For rounding.
constexpr double kSlackS = 0.01;

std::pair<double, double> stay_of(const Person& person, const SceneClock& ticks,
                                  const Scene& scene) {
  std::pair<double, double> stay_s(HUGE_VAL, -HUGE_VAL);
  const auto include = [&stay_s](double from_s, double to_s) {
    stay_s = {std::min(stay_s.first, from_s - kSlackS), std::max(stay_s.second, to_s + kSlackS)};
  };
  // A time counts as its nearest tick.
  if (!person.path.empty())
    include(ticks.time_of(person.path.front().tick - 1),
            ticks.time_of(person.path.back().tick + 1));
  for (const CameraTrack& track : person.tracks) {
    const FrameClock& clock = scene.camera(track.camera).clock;
    if (!track.boxes.empty())
      include(clock.time_of(track.boxes.front().frame), clock.time_of(track.boxes.back().frame));
  }
  return stay_s;
}

}  // namespace

void ResultIndex::adopt(std::shared_ptr<const Result> result, const Scene& scene,
                        bool is_correction) {
  const std::shared_ptr<const Result> before = std::exchange(result_, std::move(result));
  const Result none;
  const Result& known = is_correction ? *before : none;
  holders_ = result_->holders();
  find_stays(known, scene);
  marks_ = is_correction ? renewed_marks(std::move(marks_), known, *result_, scene)
                         : marks_of(*result_, scene);
  sort_marks_by_person();
}

void ResultIndex::find_stays(const Result& known, const Scene& scene) {
  std::vector<std::pair<double, double>> stays_s;
  stays_s.reserve(result_->people.size());
  for (const Person& person : result_->people) {
    const Person* then = known.find(person.id);
    const bool is_same = then != nullptr && then->tracks.shares_with(person.tracks) &&
                         then->path.shares_with(person.path);
    stays_s.push_back(is_same ? stays_s_[then - known.people.data()]
                              : stay_of(person, result_->clock, scene));
  }
  stays_s_ = std::move(stays_s);
}

// A counting sort.
void ResultIndex::sort_marks_by_person() {
  std::vector<std::pair<int, int>> entries;  // A person's place and a mark's.
  entries.reserve(2 * marks_.size());
  longest_mark_s_ = 0;
  for (int i = 0; i < std::ssize(marks_); ++i) {
    const Mark& mark = marks_[i];
    const int first = holders_[number_of(mark.a.tracklet)];
    const int second = holders_[number_of(mark.b.tracklet)];
    if (first >= 0) entries.emplace_back(first, i);
    if (second >= 0 && second != first) entries.emplace_back(second, i);
    longest_mark_s_ = std::max(longest_mark_s_, mark.b.time_s - mark.a.time_s);
  }
  first_marks_.assign(result_->people.size() + 1, 0);
  for (const auto& [person, mark] : entries) ++first_marks_[person + 1];
  std::partial_sum(first_marks_.begin(), first_marks_.end(), first_marks_.begin());
  std::vector<int> next = first_marks_;
  marks_by_person_.resize(entries.size());
  for (const auto& [person, mark] : entries) marks_by_person_[next[person]++] = mark;
}

const Person* ResultIndex::holder(TrackletId tracklet) const {
  const int place = holders_[number_of(tracklet)];
  return place < 0 ? nullptr : &result_->people[place];
}

std::span<const int> ResultIndex::marks_on(const Person& person) const {
  const auto place = &person - result_->people.data();
  return {marks_by_person_.begin() + first_marks_[place],
          marks_by_person_.begin() + first_marks_[place + 1]};
}

std::vector<int> ResultIndex::recent_marks(double now_s, double trail_s) const {
  std::vector<int> recent;
  for (auto mark = std::ranges::lower_bound(marks_, now_s - trail_s - kSlackS, {},
                                            [](const Mark& each) { return each.b.time_s; });
       mark != marks_.end() && mark->b.time_s <= now_s + longest_mark_s_ + kSlackS; ++mark) {
    if (mark->is_recent(now_s, trail_s)) recent.push_back(static_cast<int>(mark - marks_.begin()));
  }
  return recent;
}

std::vector<const Person*> ResultIndex::people_about(double time_s) const {
  std::vector<const Person*> people;
  for (std::size_t i = 0; i < stays_s_.size(); ++i) {
    if (time_s >= stays_s_[i].first && time_s <= stays_s_[i].second)
      people.push_back(&result_->people[i]);
  }
  return people;
}

}  // namespace floortrace::ui
