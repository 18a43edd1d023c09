#include "ui/review/forecast.h"

#include "core/base/system.h"

namespace floortrace::ui {

Forecast::Forecast(ReviewModel& model) : model_(model) {
  connect(&model, &ReviewModel::question_changed, &painted_, &AfterPainting::request);
  connect(&painted_, &AfterPainting::due, this, &Forecast::renew);
}

std::optional<Forecast::Key> Forecast::present_key() const {
  const Question* question = model_.question();
  if (question == nullptr) return std::nullopt;
  return Key{model_.document().change_count(), question->a, question->b};
}

const Document::Corrected* Forecast::after(Fact answer) const {
  const auto found = outcomes_.find(answer);
  return found != outcomes_.end() && key_ == present_key() ? &found->second : nullptr;
}

void Forecast::renew() {
  if (std::exchange(key_, present_key()) == present_key()) return;
  job_.cancel();
  if (!key_) {
    outcomes_.clear();
    return;
  }
  // The job frees the stale outcomes, since freeing a large result takes time too.
  job_.start(
      [basis = model_.document().basis(), question = *model_.question(),
       stale = std::exchange(outcomes_, {})](const Monitor& monitor) {
        lower_thread_priority(2);
        Outcomes outcomes;
        for (const Fact fact : {Fact::same_person, Fact::different_people, Fact::unsure}) {
          monitor.throw_if_stopped();
          try {
            outcomes[fact] = basis.corrected(
                [&](const Editor& editor) { return editor.answer(question, fact); });
          } catch (const Refusal&) {
            continue;  // It is explained if the user gives that answer.
          }
        }
        return outcomes;
      },
      [this](Outcomes outcomes) { outcomes_ = std::move(outcomes); });
}

}  // namespace floortrace::ui
