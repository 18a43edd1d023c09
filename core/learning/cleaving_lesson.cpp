#include <algorithm>

#include "core/learning/lesson.h"
#include "core/learning/splices.h"

namespace floortrace {
namespace {

constexpr int kShortestSplice = 10;

// At every length and rate that the network will meet; long ones most, where the people allow.
Splice draw_splice(Splicer& splicer, Sampler& sampler, bool impure) {
  constexpr int kTriesAtFullLength = 300;
  int tries = sampler.share() < 0.6 ? 0 : kTriesAtFullLength;
  return sampler.until_found(worded("two people who pass close to each other"), [&] {
    const int length = ++tries <= kTriesAtFullLength
                           ? kCleavingLength
                           : sampler.between(kShortestSplice, kCleavingLength);
    const int stride = length == kCleavingLength ? 1 : sampler.between(1, 4);
    return impure ? splicer.impure(length, stride) : splicer.pure(length, stride);
  });
}

class CleavingLesson : public Lesson {
 public:
  explicit CleavingLesson(Sampler& validation) : corpus_(validation.corpus()) {
    Splicer splicer(validation);
    for (int i = 0; i < 120; ++i)
      examination_.push_back(draw_splice(splicer, validation, i % 2 == 0));
  }

  Plan plan() const override {
    return {120, 0.002,
            worded("tracklets rightly judged one person or two (%), less the mean cut error")};
  }

  Arrays batch(Sampler& training) override {
    constexpr int kCount = 12;
    if (!splicer_) splicer_.emplace(training);
    const int size = corpus_.embedding_size();
    Arrays batch{
        {{kCount, kCleavingLength, size}, {}}, {{kCount, kCleavingLength}, {}}, {{kCount}, {}}};
    for (int i = 0; i < kCount; ++i) {
      const Splice splice = draw_splice(*splicer_, training, i % 2 == 0);
      append_embeddings(splice.sequence, kCleavingLength, batch[0].values);
      int last_of_first = -1;
      for (int step = 0; step < kCleavingLength; ++step) {
        const bool is_first = stretched_index(step, kCleavingLength, splice.sequence.size()) <
                              splice.cut.value_or(splice.sequence.size());
        batch[1].values.push_back(
            static_cast<float>(is_first ? splice.first_person : splice.second_person));
        if (splice.cut && is_first) last_of_first = step;
      }
      batch[2].values.push_back(static_cast<float>(last_of_first));
      const std::span<float> values = std::span(batch[0].values).last(kCleavingLength * size);
      const bool is_thinned = splice.sequence.size() < kCleavingLength;
      if (splice.cut && is_thinned && training.share() < 0.5)
        blur_handover(splice, training.between(1, 3), values);
      training.add_cast(values);
    }
    return batch;
  }

  double score(const Network& network) const override {
    return worth(judge_by_reader(heads_reader(network)));
  }
  std::optional<double> rule_score() const override { return worth(judge_by_rule(corpus_)); }

 private:
  // A real tracker slides from one person to the other while one hides the other.
  static void blur_handover(const Splice& splice, int reach, std::span<float> values) {
    const std::size_t cut = splice.cut.value_or(1);
    const std::size_t size = values.size() / kCleavingLength;
    for (std::size_t step = 0; step < kCleavingLength; ++step) {
      const std::size_t index = stretched_index(step, kCleavingLength, splice.sequence.size());
      const double from_cut = std::abs(static_cast<double>(index) + 0.5 - static_cast<double>(cut));
      const auto share = static_cast<float>(std::max(0.0, 0.5 - 0.5 * from_cut / reach));
      if (share == 0) continue;
      const Embedding other = splice.sequence[index < cut ? cut : cut - 1]->embedding->values();
      for (std::size_t i = 0; i < size; ++i)
        values[step * size + i] += share * (other[i] - values[step * size + i]);
    }
  }

  double worth(const SpliceJudge& judge) const {
    const CleavingScore found = score_cleaving(examination_, judge);
    return found.purity_accuracy - found.cut_error;
  }

  const Corpus& corpus_;
  std::vector<Splice> examination_;
  std::optional<Splicer> splicer_;
};

}  // namespace

std::unique_ptr<Lesson> cleaving_lesson(Sampler& validation) {
  return std::make_unique<CleavingLesson>(validation);
}

}  // namespace floortrace
