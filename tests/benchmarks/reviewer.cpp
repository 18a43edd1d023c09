#include "tests/benchmarks/reviewer.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/pipeline/review.h"
#include "tests/benchmarks/labelled_run.h"

namespace floortrace {
namespace {

constexpr std::array kAnswerCounts{5, 10, 20, 40};

Fact answer_to(const Question& question, const Result& result, const LabelledRun& run) {
  const std::optional<int> a =
      run.who_is_at(result.tracklet(question.tracklet_a), question.a.frame);
  const std::optional<int> b =
      run.who_is_at(result.tracklet(question.tracklet_b), question.b.frame);
  if (!a || !b) return Fact::unsure;
  return a == b ? Fact::same_person : Fact::different_people;
}

// The top question is always the one answered.
void print_row(const std::string& title, const LabelledRun& run) {
  Review review(run.found, run.scene, run.options);
  std::vector<double> scores{run.idf1(run.found)};  // By the number of answers.
  double worst_change = 0;
  std::string safe_after = "-";
  for (int given = 0; given < kAnswerCounts.back(); ++given) {
    const Queue queue = review.queue();
    if (safe_after == "-" && queue.is_safe_to_stop()) safe_after = std::to_string(given);
    if (!queue.questions.empty()) {
      const Question& question = queue.questions.front();
      const Fact fact = answer_to(question, review.revision().result, run);
      try {
        review.answer(question, fact);
      } catch (const Refusal&) {
        review.answer(question, Fact::unsure);
      }
    }
    scores.push_back(run.idf1(review.revision().result));
    worst_change = std::min(worst_change, scores.back() - scores[given]);
  }
  fmt::print("| {} | {:.1f} |", title, scores.front());
  for (const int count : kAnswerCounts) fmt::print(" {:.1f} |", scores[count]);
  fmt::print(" {:.1f} | {:.1f} | {} |\n", run.idf1(run.found, true), worst_change, safe_after);
}

}  // namespace

void measure_review(const std::filesystem::path& folder, const std::filesystem::path& project) {
  print_row(folder.filename().string(), LabelledRun(folder, project));
}

void measure_review_of_strangers() {
  using testing::OpenSiteOptions;
  for (const auto& [title, options] :
       {std::pair("Open site", OpenSiteOptions{}),
        std::pair("Open site, 30 a minute", OpenSiteOptions{.people_per_minute = 30}),
        std::pair("Open site, 30% come back", OpenSiteOptions{.return_share = 0.3})}) {
    print_row(title, LabelledRun(testing::OpenSite(options)));
  }
}

}  // namespace floortrace
