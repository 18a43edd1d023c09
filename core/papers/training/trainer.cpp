#include "core/papers/training/trainer.h"

#include <numbers>

#include "core/papers/training/lesson.h"

namespace floortrace {
namespace {

constexpr int kCheckpoints = 6;
// The validation set is the same whatever the seed, so that any two trainings can be compared.
constexpr unsigned kExaminationSeed = 99;

std::unique_ptr<Lesson> lesson_for(NetworkKind kind, Sampler& validation) {
  constexpr std::array kLessons{appearance_lesson, cleaving_lesson,    reconnection_lesson,
                                motion_lesson,     trackletnet_lesson, orientation_lesson};
  return kLessons.at(static_cast<std::size_t>(kind))(validation);
}

// As many from each person, so that those who linger do not set the principal directions.
Array sample_embeddings(Sampler& training) {
  constexpr int kCount = 3000;
  Array samples{{kCount, training.corpus().embedding_size()}, {}};
  for (int i = 0; i < kCount; ++i)
    append_embeddings({training.one_of(training.embedded(training.embedded_rivals(1).first))},
                      samples.values);
  return samples;
}

}  // namespace

std::string Training::report() const {
  std::string text = step > 0 ? worded("{}: {:.1f} after {} steps, from {:.1f}",
                                       name_of(weights.kind), score, step, start_score)
                              : worded("{}: training did not improve on its start, {:.1f}",
                                       name_of(weights.kind), start_score);
  if (rule_score) text += worded("; the training-free rule scores {:.1f}", *rule_score);
  return worded("{}. The score is the {}, on people held out.", text, measure);
}

Training train_network(NetworkKind kind, const Corpus& corpus, const TrainingOptions& options,
                       const std::function<void(const Training&)>& on_checkpoint,
                       const Monitor& monitor) {
  Sampler validation(corpus, true, kExaminationSeed);
  Sampler training(corpus, false, options.seed);
  const std::unique_ptr<Lesson> lesson = lesson_for(kind, validation);
  const Lesson::Plan plan = lesson->plan();
  const int steps = options.steps > 0 ? options.steps : plan.steps;
  // The full rate would undo what a trained network knows.
  const double rate = options.start ? plan.rate / 4 : plan.rate;

  Weights wanted{.kind = kind};
  if (reads_embeddings(kind))
    wanted = {kind,
              corpus.embedding_size() > 0 ? corpus.embedder : "",
              std::max(1, corpus.embedding_size()),
              {}};
  if (options.start &&
      std::tie(options.start->kind, options.start->embedder, options.start->embedding_size) !=
          std::tie(kind, wanted.embedder, wanted.embedding_size)) {
    throw Error(
        worded("the weights to start from are of another network, or for other embeddings"));
  }
  const std::unique_ptr<Network> network =
      make_network(options.start.value_or(wanted), {options.device, options.seed});
  if (!options.start && !wanted.embedder.empty()) network->prime(sample_embeddings(training));

  Training best{.weights = wanted,
                .start_score = lesson->score(*network),
                .rule_score = lesson->rule_score(),
                .measure = plan.measure};
  best.score = best.start_score;
  best.weights.parameters = network->parameters();
  double top_score = best.score;
  for (int step = 1; step <= steps; ++step) {
    const double done = static_cast<double>(step - 1) / steps;
    const double loss =
        network->learn(lesson->batch(training), rate * std::min(1.0, 0.1 + 20 * done) *
                                                    (1 + std::cos(std::numbers::pi * done)) / 2);
    if (!std::isfinite(loss))
      throw Error(worded("training the {} network diverged at step {}", name_of(kind), step));
    monitor.report({Stage::train, worded("{}, loss {:.2f}", name_of(kind), loss), done});
    if (step * kCheckpoints / steps == (step - 1) * kCheckpoints / steps) continue;
    const double score = lesson->score(*network);
    top_score = std::max(top_score, score);
    if (score <= best.start_score || score < top_score - plan.chance_points) continue;
    best.weights.parameters = network->parameters();
    best.step = step;
    best.score = score;
    if (on_checkpoint) on_checkpoint(best);
  }
  return best;
}

}  // namespace floortrace
