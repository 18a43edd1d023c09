#include "ui/review/question_queue.h"

#include <algorithm>

#include "core/analysis/count_questions.h"
#include "core/base/system.h"

namespace floortrace::ui {
namespace {

// A smaller result's queue is made fast enough for the window's thread.
bool is_large(const Result& result) {
  constexpr std::size_t kManyBoxes = 30'000;
  constexpr std::size_t kManyTracklets = 300;
  std::size_t boxes = 0;
  return result.tracklets.size() > kManyTracklets ||
         std::ranges::any_of(result.tracklets, [&boxes](const Tracklet& each) {
           return (boxes += each.detections.size()) >= kManyBoxes;
         });
}

}  // namespace

QuestionQueue::QuestionQueue(Document& document) : document_(document) {
  connect(&painted_, &AfterPainting::due, this, &QuestionQueue::start);
}

void QuestionQueue::clear() {
  job_.cancel();
  queue_ = {};
  assessment_.reset();
  is_complete_ = true;
}

void QuestionQueue::limit_to_counts(bool only) {
  is_for_counts_ = only;
  clear();
}

void QuestionQueue::renew(const Result& before, std::optional<int> answered) {
  const Result& result = document_.revision().result;
  if (result.people.empty()) {
    clear();
    return;
  }
  job_.cancel();
  is_complete_ = !is_for_counts_ && !is_large(result);
  if (is_complete_) {
    assessment_ = std::make_shared<Assessment>(document_.shared_revision(), document_.scene());
    queue_ = assessment_->queue();
    return;
  }
  if (answered) queue_.questions.erase(queue_.questions.begin() + *answered);
  queue_ = untouched_part(std::move(queue_), before, result);
  painted_.request();
}

void QuestionQueue::start() {
  if (is_complete_) return;
  job_.start(
      [basis = document_.basis(), is_for_counts = is_for_counts_](const Monitor& monitor) {
        lower_thread_priority(10);
        auto assessment = std::make_shared<Assessment>(basis.revision, basis.scene);
        monitor.throw_if_stopped();
        Queue queue = assessment->queue(monitor);
        if (is_for_counts)
          queue = questions_that_change_counts(std::move(queue), *basis.found, *basis.revision,
                                               basis.scene, basis.assembly, monitor);
        return std::pair(assessment, std::move(queue));
      },
      [this](std::pair<std::shared_ptr<Assessment>, Queue> made) {
        // Freeing a large assessment takes time too.
        disposer_.submit(
            [stale = std::exchange(assessment_, made.first)]() mutable { stale.reset(); });
        queue_ = std::move(made.second);
        is_complete_ = true;
        Q_EMIT arrived();
      });
}

int QuestionQueue::put(const Question& question, int place) {
  std::vector<Question>& questions = queue_.questions;
  std::erase_if(questions, [&question](const Question& each) { return each.id == question.id; });
  place = std::min(place, static_cast<int>(questions.size()));
  questions.insert(questions.begin() + place, question);
  return place;
}

std::optional<std::vector<Candidate>> QuestionQueue::candidates_for(
    const std::vector<TrackletId>& tracklets, std::size_t most) const {
  if (!assessment_) return std::nullopt;
  const auto is_untouched = [this](TrackletId id) {
    return is_complete_ || document_.revision().result.shares(id, assessment_->result());
  };
  if (!std::ranges::all_of(tracklets, is_untouched)) return std::nullopt;
  std::vector<Candidate> candidates = assessment_->candidates_for(tracklets, most);
  // A list that changed under the user's fingers would make a number key mean somebody else.
  if (!std::ranges::all_of(candidates, is_untouched, &Candidate::tracklet)) return std::nullopt;
  return candidates;
}

}  // namespace floortrace::ui
