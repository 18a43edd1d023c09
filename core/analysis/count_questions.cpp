#include "core/analysis/count_questions.h"

#include <algorithm>
#include <utility>

#include "core/analysis/passages.h"
#include "core/review/edits.h"

namespace floortrace {
namespace {

class CountChecker {
 public:
  CountChecker(const Result& result, const Scene& scene)
      : result_(result), scene_(scene), watch_(result, scene), holders_(result.holders()) {
    for (const Gauge& gauge : scene.gauges) {
      grounds_.emplace_back(gauge, result, scene, watch_);
      recorded_.push_back(watch_.time_of(gauge));
    }
  }

  // An answer joins or parts people only where a tracklet ends, or between its two boxes.
  bool may_matter(const Question& question) const {
    std::vector<Spot> seams;
    if (question.tracklet_a == question.tracklet_b) {
      for (const int frame :
           {question.a.frame, (question.a.frame + question.b.frame) / 2, question.b.frame})
        seams.push_back({question.tracklet_a, frame});
    }
    for (const TrackletId asked : {question.tracklet_a, question.tracklet_b}) {
      for (const TrackletId id : result_.people[holders_[number_of(asked)]].tracklets) {
        const Tracklet& tracklet = result_.tracklet(id);
        seams.insert(seams.end(), {{id, tracklet.first_frame()}, {id, tracklet.last_frame()}});
      }
    }
    return std::ranges::any_of(seams, [this](Spot seam) { return is_near(seam); });
  }

  bool is_near(Spot spot) const {
    return std::ranges::any_of(grounds_,
                               [spot](const GaugeGround& ground) { return ground.is_near(spot); });
  }

  bool counts_differently(const Result& other) const {
    return counts_in(result_, other) != counts_in(other, result_);
  }

 private:
  // Of the people of `own` who are not the same in `other`: two counts for each line or zone.
  std::vector<int> counts_in(const Result& own, const Result& other) const {
    std::vector<int> totals(2 * grounds_.size());
    for (const Person& person : own.people) {
      if (own.shares(person.tracklets.front(), other) || !counts(person, own, scene_)) continue;
      for (std::size_t i = 0; i < grounds_.size(); ++i) {
        if (!scene_.gauges[i].is_line()) {
          totals[2 * i] += static_cast<int>(stays_of(person, grounds_[i], recorded_[i]).size());
          continue;
        }
        for (const Crossing& each : crossings_of(person, grounds_[i]))
          ++totals[2 * i + (each.is_forward ? 0 : 1)];
      }
    }
    return totals;
  }

  const Result& result_;
  const Scene& scene_;
  Watch watch_;
  std::vector<int> holders_;
  std::vector<GaugeGround> grounds_;  // This and the next are by gauge.
  std::vector<RecordedTime> recorded_;
};

}  // namespace

Queue questions_that_change_counts(Queue queue, const Result& found, const Revision& revision,
                                   const Scene& scene, const AssemblyOptions& assembly,
                                   const Monitor& monitor) {
  // Each answer makes the queue anew, so the rest move up.
  constexpr std::size_t kMost = 50;
  const CountChecker checker(revision.result, scene);
  const auto changes_a_count = [&](const Question& question) {
    const Editor editor(found, revision, scene, assembly, {.drops_doubled = true});
    try {
      editor.answer(question, question.is_same_now() ? Fact::different_people : Fact::same_person);
    } catch (const Refusal&) {
      return false;
    }
    return checker.counts_differently(editor.outcome()->result);
  };
  for (Question& question : std::exchange(queue.questions, {})) {
    monitor.throw_if_stopped();
    if (queue.questions.size() < kMost && checker.may_matter(question) && changes_a_count(question))
      queue.questions.push_back(std::move(question));
  }
  std::erase_if(queue.notices, [&](const Notice& notice) { return !checker.is_near(notice.spot); });
  return queue;
}

}  // namespace floortrace
