#include <algorithm>

#include "core/learning/lesson.h"
#include "core/methods/siamese.h"

// The two networks that tell people apart, and are examined alike: on pairs of one person and of
// two.
namespace floortrace {
namespace {

std::string order_measure() {
  return worded("chance (%) that one person's two looks are nearer than two people's");
}

struct SequencePair {
  Sequence a;
  Sequence b;
  int first_person = 0;
  int second_person = 0;
};

// Up to `most` of the embeddings from `first` to before `end`, with some dropped.
Sequence draw_run(Sampler& sampler, const Sequence& all, int first, int end, int most) {
  const int count = sampler.between(1, most);
  const int stride = sampler.between(1, 4);
  Sequence run;
  for (int i = sampler.between(first, end - 1); i < end && std::ssize(run) < count; i += stride)
    run.push_back(all[i]);
  return run;
}

// One person's two runs come from the first and last thirds of their walk, so that they have
// turned.
SequencePair draw_pair(Sampler& sampler, bool same, int most) {
  constexpr std::size_t kLeastEmbeddings = 6;
  const auto [first, rival] = sampler.embedded_rivals(kLeastEmbeddings);
  const int second = same ? first : rival;
  const auto first_size = static_cast<int>(sampler.embedded(first).size());
  const auto second_size = static_cast<int>(sampler.embedded(second).size());
  return {draw_run(sampler, sampler.embedded(first), 0, first_size / 3, most),
          draw_run(sampler, sampler.embedded(second), 2 * second_size / 3, second_size, most),
          sampler.specimen(first).person, sampler.specimen(second).person};
}

class IdentityLesson : public Lesson {
 public:
  IdentityLesson(Sampler& validation, int count, int longest) {
    for (int i = 0; i < count; ++i)
      examination_.push_back(draw_pair(validation, i % 2 == 0, longest));
  }

  std::optional<double> rule_score() const override {
    return order_score([](const SequencePair& pair) {
      const auto look = [](const Sequence& run) {
        Look sum;
        for (const Detection* each : run) sum.add({each->embedding->values(), 1, 1});
        return sum;
      };
      return look_distance(look(pair.a), look(pair.b)).value_or(1);
    });
  }

 protected:
  // The area under the ROC curve.
  template <typename Distance>
  double order_score(Distance distance_of) const {
    std::vector<std::pair<double, bool>> judged;
    for (const SequencePair& pair : examination_)
      judged.emplace_back(distance_of(pair), pair.first_person == pair.second_person);
    std::ranges::sort(judged);
    double same = 0;
    double in_order = 0;
    for (const auto& [apart, is_same] : judged) (is_same ? same : in_order) += is_same ? 1 : same;
    return 100 * in_order / (same * (static_cast<double>(judged.size()) - same));
  }

 private:
  std::vector<SequencePair> examination_;
};

class AppearanceLesson : public IdentityLesson {
 public:
  explicit AppearanceLesson(Sampler& validation) : IdentityLesson(validation, 1500, 1) {}

  Plan plan() const override { return {400, 0.01, order_measure()}; }

  Arrays batch(Sampler& training) override {
    constexpr int kPeople = 16;
    constexpr int kEach = 4;
    constexpr int kCount = kPeople * kEach;
    const int size = training.corpus().embedding_size();
    Arrays batch{{{kCount, size}, {}}, {{kCount}, {}}, {{kCount, kCount}, {}}};
    std::vector<int> drawn;
    while (std::ssize(drawn) < kCount) {
      const auto [first, second] = training.embedded_rivals(kEach);
      for (int i = 0; i < 2 * kEach; ++i) {
        drawn.push_back(i < kEach ? first : second);
        append_embeddings({training.one_of(training.embedded(drawn.back()))}, 1, batch[0].values);
        batch[1].values.push_back(static_cast<float>(training.specimen(drawn.back()).person));
      }
      training.add_cast(std::span(batch[0].values).last(2 * kEach * size));
    }
    for (const int a : drawn) {
      for (const int b : drawn)
        batch[2].values.push_back(std::ranges::count(training.specimen(a).rivals, b) > 0 ? 1 : 0);
    }
    return batch;
  }

  double score(const Network& network) const override {
    return order_score([&network](const SequencePair& pair) {
      std::array both{*pair.a.front(), *pair.b.front()};
      apply_appearance_head(network, both);
      return cosine_distance(both[0].embedding->look(), both[1].embedding->look());
    });
  }
};

class ReconnectionLesson : public IdentityLesson {
 public:
  explicit ReconnectionLesson(Sampler& validation) : IdentityLesson(validation, 400, kLength) {}

  Plan plan() const override { return {300, 0.01, order_measure()}; }

  Arrays batch(Sampler& training) override {
    constexpr int kPairs = 16;
    const int size = training.corpus().embedding_size();
    Arrays batch{{{2 * kPairs, kLength, size}, {}}, {{2 * kPairs}, {}}, {{kPairs}, {}}};
    for (int i = 0; i < kPairs; ++i) {
      const SequencePair pair = draw_pair(training, i % 2 == 0, kLength);
      append_embeddings(pair.a, kLength, batch[0].values);
      append_embeddings(pair.b, kLength, batch[0].values);
      // Now and then the second run is as another camera would see it.
      training.add_cast(
          std::span(batch[0].values).last((training.share() < 0.3 ? 1 : 2) * kLength * size));
      batch[1].values.insert(batch[1].values.end(), {static_cast<float>(pair.first_person),
                                                     static_cast<float>(pair.second_person)});
      batch[2].values.push_back(pair.first_person == pair.second_person ? 1 : 0);
    }
    return batch;
  }

  double score(const Network& network) const override {
    return order_score([&network](const SequencePair& pair) {
      return cosine_distance(general_feature(network, pair.a), general_feature(network, pair.b));
    });
  }

 private:
  static constexpr int kLength = 12;
};

}  // namespace

std::unique_ptr<Lesson> appearance_lesson(Sampler& validation) {
  return std::make_unique<AppearanceLesson>(validation);
}

std::unique_ptr<Lesson> reconnection_lesson(Sampler& validation) {
  return std::make_unique<ReconnectionLesson>(validation);
}

}  // namespace floortrace
