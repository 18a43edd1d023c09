#include "tests/benchmarks/reviewer.h"

#include <algorithm>
#include <random>

#include <fmt/format.h>

#include "core/base/assignment.h"
#include "core/formats/labels.h"
#include "core/pipeline/review.h"
#include "tests/support/open_site.h"

namespace floortrace {
namespace {

constexpr std::array kAnswerCounts{5, 10, 20, 40};
constexpr int kRandomOrders = 5;

using BoxLabels = std::map<CameraId, std::vector<NumberedBox>>;

BoxLabels labels_in(const std::filesystem::path& folder, const Scene& scene) {
  BoxLabels labels;
  for (const std::filesystem::path& camera : labelled_cameras(folder)) {
    const CameraId id =
        std::ranges::find(scene.cameras, camera.filename().string(), &Camera::name)->id;
    labels[id] = read_labels(camera);
    std::ranges::stable_sort(labels[id], {}, &NumberedBox::frame);
  }
  return labels;
}

class Oracle {
 public:
  explicit Oracle(BoxLabels labels) : labels_(std::move(labels)) {}

  Fact answer(const Question& question) const {
    const std::optional<int> a = who_is_at(question.a);
    const std::optional<int> b = who_is_at(question.b);
    if (!a || !b) return Fact::unsure;
    return a == b ? Fact::same_person : Fact::different_people;
  }

  // Across cameras. With `perfect_ids`, every box that matches a label counts as rightly numbered.
  double idf1(const Result& result, bool perfect_ids = false) const {
    std::vector<ComparedFrame> frames;
    for (const auto& [camera, labels] : labels_) {
      std::vector<NumberedBox> found;
      for (const Person& person : result.people) {
        const CameraTrack* track = person.track_in(camera);
        if (track == nullptr) continue;
        for (const TrackBox& box : track->boxes)
          found.push_back({box.frame + 1, number_of(person.id), box.box});
      }
      std::ranges::move(compare_boxes(labels, found), std::back_inserter(frames));
    }
    Scores scores = score_sequence(frames);
    if (perfect_ids) scores.identity_matched = most_matches(frames);
    return scores.idf1();
  }

 private:
  static int most_matches(const std::vector<ComparedFrame>& frames) {
    std::size_t count = 0;
    for (const ComparedFrame& frame : frames) {
      std::vector<Offer> offers;
      for (int row = 0; row < std::ssize(frame.labelled_ids); ++row) {
        for (int column = 0; column < std::ssize(frame.found_ids); ++column) {
          if (frame.at(row, column) >= 0.5) offers.push_back({row, column, frame.at(row, column)});
        }
      }
      count += best_assignment(offers).size();
    }
    return static_cast<int>(count);
  }

  std::optional<int> who_is_at(const Anchor& anchor) const {
    std::optional<int> who;
    double best = 0.5;
    for (const NumberedBox& label :
         within(labels_.at(anchor.camera), anchor.frame + 1, anchor.frame + 1)) {
      const double fit = overlap(label.box, anchor.box);
      if (fit >= best && label.role == NumberedBox::Role::scored)
        std::tie(best, who) = std::pair(fit, label.id);
    }
    return who;
  }

  BoxLabels labels_;
};

// IDF1 after each of kAnswerCounts. Without `random`, the top question is always the one answered.
std::vector<double> play(Review review, const Oracle& oracle, std::mt19937* random) {
  std::vector<double> scores;
  for (int given = 1; given <= kAnswerCounts.back(); ++given) {
    const std::vector<Question> questions = review.queue().questions;
    if (!questions.empty()) {
      const Question& question = questions[random == nullptr ? 0 : (*random)() % questions.size()];
      try {
        review.answer(question, oracle.answer(question));
      } catch (const Refusal&) {
        review.answer(question, Fact::unsure);
      }
    }
    if (std::ranges::count(kAnswerCounts, given) > 0)
      scores.push_back(oracle.idf1(review.revision().result));
  }
  return scores;
}

void print_row(const std::string& title, const Review& review, const Oracle& oracle) {
  const double automatic = oracle.idf1(review.revision().result);
  const double perfect = oracle.idf1(review.revision().result, true);
  const std::vector<double> ordered = play(review, oracle, nullptr);
  std::vector<double> shuffled(ordered.size());
  for (int seed = 1; seed <= kRandomOrders; ++seed) {
    std::mt19937 random(seed);
    std::ranges::transform(shuffled, play(review, oracle, &random), shuffled.begin(),
                           [](double mean, double score) { return mean + score / kRandomOrders; });
  }
  fmt::print("| {} | {} | {:.1f} |", title, review.queue().questions.size(), automatic);
  for (std::size_t i = 0; i < ordered.size(); ++i)
    fmt::print(" {:.1f} ({:.1f}) |", ordered[i], shuffled[i]);
  const double after_twenty = ordered[std::ranges::find(kAnswerCounts, 20) - kAnswerCounts.begin()];
  fmt::print(" {:.1f} | {:.2f} |\n", perfect, perfect - after_twenty);
}

}  // namespace

void measure_review(const std::filesystem::path& folder, const std::filesystem::path& project) {
  const Review review{Project(project)};
  print_row(folder.filename().string(), review, Oracle(labels_in(folder, review.scene())));
}

void measure_review_of_strangers() {
  using testing::OpenSiteOptions;
  for (const auto& [title, options] :
       {std::pair("Open site", OpenSiteOptions{}),
        std::pair("Open site, 30 a minute", OpenSiteOptions{.people_per_minute = 30}),
        std::pair("Open site, 30% come back", OpenSiteOptions{.return_share = 0.3})}) {
    const testing::OpenSite site(options);
    print_row(title, Review(testing::track(site.scene()), site.scene(), testing::quick_options()),
              Oracle(site.labels()));
  }
}

}  // namespace floortrace
