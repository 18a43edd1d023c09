#include <algorithm>

#include "core/papers/siamese.h"
#include "core/papers/training/lesson.h"
#include "core/papers/training/look_generator.h"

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

// The hard pairs: two runs of one person come from two of their tracklets where they have several,
// and else from the first and last thirds of their walk, so that they have turned.
SequencePair draw_pair(Sampler& sampler, bool same, int most) {
  constexpr std::size_t kLeastEmbeddings = 6;
  const auto [first, rival] = sampler.embedded_rivals(kLeastEmbeddings);
  const int second = sampler.another_of(same ? first : rival);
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
      return cosine_distance(unit_vector(look(pair.a).sum), unit_vector(look(pair.b).sum));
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

void flip_axes(std::vector<float>& site_looks, Sampler& sampler) {
  for (std::size_t axis = 0; axis < kSiteLookSize; ++axis) {
    if (sampler.share() < 0.5) continue;
    for (std::size_t i = axis; i < site_looks.size(); i += kSiteLookSize) site_looks[i] *= -1;
  }
}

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
        const int shown = i % 2 == 0 ? drawn.back() : training.another_of(drawn.back());
        append_embeddings({training.one_of(training.embedded(shown))}, batch[0].values);
        batch[1].values.push_back(static_cast<float>(training.specimen(drawn.back()).person));
      }
      training.add_cast(std::span(batch[0].values).last(2 * kEach * size));
    }
    // Site looks of different sites share only the order of their axes, so a head for any site must
    // not learn their signs.
    if (training.corpus().embedder == kAnyEmbedder) flip_axes(batch[0].values, training);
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

// Two views of each of some people, who might be taken for each other.
using Lineup = std::vector<std::array<std::vector<Embedding>, 2>>;

Lineup generated_lineup(const LookDynamics& dynamics, Sampler& sampler, int count,
                        std::array<int, 2> lengths) {
  LookGenerator site(dynamics, sampler);
  Lineup lineup(count);
  for (auto& [first, second] : lineup) {
    const Embedding person = site.new_person();
    first = site.tracklet({person}, {}, lengths[0]).looks;
    second = site.tracklet({sampler.share() < 0.5 ? person : site.in_another_camera(person)}, {},
                           lengths[1])
                 .looks;
  }
  return lineup;
}

// Of two people who are seen at once. A run that is too short goes back and forth.
Lineup real_lineup(Sampler& sampler, std::array<int, 2> lengths) {
  const auto run_of = [&](int specimen, bool is_late) {
    const int length = lengths.at(is_late ? 1 : 0);
    const Sequence& all = sampler.embedded(specimen);
    const auto half = static_cast<int>(all.size() + 1) / 2;
    const int stride = sampler.between(1, 4);
    std::vector<Embedding> looks(length);
    for (int i = 0, place = sampler.between(0, half - 1); i < length; ++i, place += stride) {
      const int inwards = std::min(place % (2 * half), 2 * half - 1 - place % (2 * half));
      looks[i] = all[is_late ? all.size() - 1 - inwards : inwards]->embedding->values();
    }
    return looks;
  };
  const auto [first, second] = sampler.embedded_rivals(6);
  return {{run_of(first, false), run_of(sampler.another_of(first), true)},
          {run_of(second, false), run_of(sampler.another_of(second), true)}};
}

class ReconnectionLesson : public IdentityLesson {
 public:
  explicit ReconnectionLesson(Sampler& validation) : IdentityLesson(validation, 600, 30) {}

  Plan plan() const override { return {2400, 0.0005, order_measure(), 1}; }

  Arrays batch(Sampler& training) override {
    constexpr int kLooksInABatch = 960;
    constexpr int kPeopleOnASite = 8;
    if (!dynamics_) dynamics_ = fit_look_dynamics(training);
    const std::array lengths{draw_length(1, training), draw_length(1, training)};
    std::vector<int> sites;  // By person.
    Arrays batch(3);
    for (int site = 0;
         site < 2 || ((lengths[0] + lengths[1]) * std::ssize(sites) < kLooksInABatch && site < 16);
         ++site) {
      const Lineup lineup = site % 2 == 0
                                ? generated_lineup(*dynamics_, training, kPeopleOnASite, lengths)
                                : real_lineup(training, lengths);
      append_rotated(lineup, training, batch);
      sites.insert(sites.end(), lineup.size(), site);
    }
    const std::int64_t count = std::ssize(sites);
    batch[0].shape = {count, lengths[0], kSiteLookSize};
    batch[1].shape = {count, lengths[1], kSiteLookSize};
    batch[2].shape = {count, count};
    for (int a = 0; a < count; ++a) {
      for (int b = 0; b < count; ++b)
        batch[2].values.push_back(a != b && sites[a] == sites[b] ? 1 : 0);
    }
    return batch;
  }

  double score(const Network& network) const override {
    return order_score([&network](const SequencePair& pair) {
      return cosine_distance(general_feature(network, pair.a), general_feature(network, pair.b));
    });
  }

 private:
  static void append_rotated(const Lineup& lineup, Sampler& sampler, Arrays& batch) {
    const Rotation rotation(sampler);
    for (const auto& person : lineup) {
      for (const int view : {0, 1}) rotation.append(person.at(view), batch[view].values);
    }
  }

  std::optional<LookDynamics> dynamics_;
};

}  // namespace

std::unique_ptr<Lesson> appearance_lesson(Sampler& validation) {
  return std::make_unique<AppearanceLesson>(validation);
}

std::unique_ptr<Lesson> reconnection_lesson(Sampler& validation) {
  return std::make_unique<ReconnectionLesson>(validation);
}

}  // namespace floortrace
