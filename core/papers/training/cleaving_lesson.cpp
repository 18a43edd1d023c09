#include <algorithm>

#include "core/papers/training/lesson.h"
#include "core/papers/training/look_generator.h"
#include "core/papers/training/splices.h"

namespace floortrace {
namespace {

constexpr int kShortestSplice = 4;

std::optional<Splice> try_splice(Splicer& splicer, Sampler& sampler, int length, bool impure) {
  const int stride = sampler.one_of(std::array{1, 1, 2, 4, 4, 8});
  return impure ? splicer.impure(length, stride) : splicer.pure(length, stride);
}

// A real tracker slides from one person to the other while one hides the other.
void blur_handover(std::vector<Embedding>& looks, int cut, int reach) {
  const std::array<Embedding, 2> about_cut{looks[cut - 1], looks[cut]};
  const int end = std::min(cut + reach, static_cast<int>(looks.size()));
  for (int i = std::max(0, cut - reach); i < end; ++i) {
    mix_into(looks[i], about_cut.at(i < cut ? 1 : 0), 0.5 - 0.5 * std::abs(i + 0.5 - cut) / reach);
    looks[i] = unit_vector(std::move(looks[i]));
    looks[i].resize(kSiteLookSize);
  }
}

// Tracklets to learn from: mostly generated, and some spliced from real people.
class CleavingExamples {
 public:
  explicit CleavingExamples(Sampler& sampler)
      : sampler_(sampler), splicer_(sampler), dynamics_(fit_look_dynamics(sampler)) {}

  LookRun draw(int length, bool impure, bool is_real) {
    std::optional<LookRun> real = is_real ? spliced(length, impure) : std::nullopt;
    return real ? std::move(*real) : generated(length, impure);
  }

 private:
  // None where people are not seen for so long.
  std::optional<LookRun> spliced(int length, bool impure) {
    constexpr int kMostTries = 100;
    std::optional<Splice> splice;
    for (int tries = 0; !splice && tries < kMostTries; ++tries)
      splice = try_splice(splicer_, sampler_, length, impure);
    if (!splice) return std::nullopt;
    const auto cut = static_cast<int>(splice->cut.value_or(length));
    LookRun run;
    for (int i = 0; i < length; ++i) {
      run.looks.push_back(splice->sequence[i]->embedding->values());
      run.people.push_back(i < cut ? 0 : 1);
    }
    if (impure && sampler_.share() < 0.75)
      blur_handover(run.looks, cut, sampler_.between(1, 1 + length / 16));
    return run;
  }

  LookRun generated(int length, bool impure) {
    constexpr double kTwiceChangedShare = 0.2;
    LookGenerator site(dynamics_, sampler_);
    const int margin = std::max(2, length / 8);
    std::vector<Embedding> people{site.new_person()};
    std::vector<int> changes;
    if (impure) {
      people.push_back(site.new_person());
      changes.push_back(sampler_.between(margin, length - margin));
      const int earliest = changes.back() + std::max(4, length / 5);
      if (earliest <= length - margin && sampler_.share() < kTwiceChangedShare) {
        people.push_back(sampler_.share() < 0.5 ? people.front() : site.new_person());
        changes.push_back(sampler_.between(earliest, length - margin));
      }
    }
    LookRun run = site.tracklet(people, changes, length);
    if (people.size() > 2 && people.back() == people.front())
      std::ranges::replace(run.people, 2, 0);
    return run;
  }

  Sampler& sampler_;
  Splicer splicer_;
  LookDynamics dynamics_;
};

class CleavingLesson : public Lesson {
 public:
  explicit CleavingLesson(Sampler& validation) : corpus_(validation.corpus()) {
    Splicer splicer(validation);
    for (int i = 0; i < 300; ++i) {
      examination_.push_back(
          validation.until_found(worded("two people who pass close to each other"), [&] {
            return try_splice(splicer, validation,
                              validation.between(kShortestSplice, kLongestSequence), i % 2 == 0);
          }));
    }
  }

  Plan plan() const override {
    return {6000, 0.0005,
            worded("tracklets rightly judged one person or two (%), less the mean cut error"), 4};
  }

  Arrays batch(Sampler& training) override {
    constexpr int kLooksInABatch = 960;
    constexpr int kMostPeopleInARun = 3;
    constexpr double kRealShare = 0.15;
    if (!examples_) examples_.emplace(training);
    const int length = draw_length(training.share() < 0.3 ? kShortestSplice : 24, training);
    const int count = std::max(16, std::min(96, kLooksInABatch / length / 8 * 8));
    Arrays batch{{{count, length, kSiteLookSize}, {}}, {{count, length}, {}}};
    for (int i = 0; i < count; ++i) {
      const LookRun run = examples_->draw(length, i % 8 < 3, training.share() < kRealShare);
      Rotation(training).append(run.looks, batch[0].values);
      for (const int person : run.people)
        batch[1].values.push_back(static_cast<float>(kMostPeopleInARun * i + person));
    }
    return batch;
  }

  double score(const Network& network) const override {
    return worth(judge_by_reader(heads_reader(network)));
  }
  std::optional<double> rule_score() const override { return worth(judge_by_rule(corpus_)); }

 private:
  double worth(const SpliceJudge& judge) const {
    const CleavingScore found = score_cleaving(examination_, judge);
    return found.purity_accuracy - found.cut_error;
  }

  const Corpus& corpus_;
  std::vector<Splice> examination_;
  std::optional<CleavingExamples> examples_;
};

}  // namespace

std::unique_ptr<Lesson> cleaving_lesson(Sampler& validation) {
  return std::make_unique<CleavingLesson>(validation);
}

}  // namespace floortrace
