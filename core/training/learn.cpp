#include "core/training/learn.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/pipeline/networks.h"
#include "core/training/corpora.h"

namespace floortrace {
namespace {

// A network that starts from fitting weights has little to add, and a site has little to teach.
constexpr int kSiteSteps = 120;
// Less than this is within the examination's noise.
constexpr double kWorthKeeping = 0.3;

}  // namespace

Project training_cache(const std::filesystem::path& file) {
  const std::filesystem::path chosen =
      file.empty() ? user_cache_folder() / "training.floortrace" : file;
  return std::filesystem::exists(chosen) ? Project(chosen, Project::Access::share)
                                         : Project::create(chosen, {});
}

Training train_from(NetworkKind kind, const std::vector<std::filesystem::path>& inputs,
                    const std::filesystem::path& output, const TrainingOptions& options,
                    const Environment& environment, const Monitor& monitor) {
  std::error_code absent;
  Corpus corpus;
  for (const std::filesystem::path& input : inputs) {
    if (std::filesystem::equivalent(input, output, absent))
      throw FileError(output, worded("is one of the inputs; choose another name for the weights"));
    if (std::filesystem::is_directory(input)) {
      Project crops = training_cache();
      add_labelled(corpus, input, needs_of(kind), environment, crops.cache(), monitor);
    } else {
      Project project(input, Project::Access::share);
      add_sure_tracklets(corpus, project, needs_of(kind), environment, monitor);
    }
  }
  corpus.finish();
  return train_network(
      kind, corpus, options,
      [&](const Training& best) {
        write_weights(output, best.weights);
        monitor.notice(worded("checkpoint at step {}: {:.1f}", best.step, best.score));
      },
      monitor);
}

std::vector<SiteLesson> learn_on_site(Project& project, int steps, unsigned seed,
                                      const Environment& environment, const Monitor& monitor) {
  Corpus corpus;
  add_sure_tracklets(corpus, project, {.embeddings = true}, environment, monitor);
  corpus.finish();
  const std::set kinds{NetworkKind::appearance, NetworkKind::cleaving, NetworkKind::reconnection};
  const Networks in_use(kinds, project.load_networks(), environment.models_folder,
                        {corpus.embedder, corpus.embedding_size()}, environment.device);

  std::vector<SiteLesson> lessons;
  for (const NetworkKind kind : kinds) {
    TrainingOptions options{steps > 0 ? steps : kSiteSteps, seed, environment.device, std::nullopt};
    if (const Weights* start = in_use.weights(kind)) options.start = *start;
    try {
      const Training training = train_network(kind, corpus, options, {}, monitor);
      const double to_beat =
          std::max(options.start ? training.start_score : 0, training.rule_score.value_or(0));
      lessons.push_back({kind, training.score > to_beat + kWorthKeeping, training.report()});
      if (lessons.back().is_kept) project.save_network(training.weights);
    } catch (const TooLittleToLearn& error) {
      lessons.push_back({kind, false, fmt::format("{}: {}.", name_of(kind), error.what())});
    }
  }
  return lessons;
}

}  // namespace floortrace
