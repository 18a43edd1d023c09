#include "core/training/learn.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/pipeline/networks.h"
#include "core/training/corpora.h"

namespace floortrace {
namespace {

// Few steps, since the Bi-GRUs start from trained weights and one site has little to teach. The
// head starts from nothing, and takes its usual steps.
constexpr int kSiteSteps = 120;

// Whether to keep a network. Validation on a few people is noisy, and a network that is merely
// different would change results for nothing. Scores are out of 100.
bool wins_clearly(const Training& training, bool had_start) {
  constexpr double kLeastPoints = 2;
  constexpr double kLeastShareOfErrors = 0.3;
  const double to_beat =
      std::max(had_start ? training.start_score : 0, training.rule_score.value_or(0));
  return training.score - to_beat > std::max(kLeastPoints, kLeastShareOfErrors * (100 - to_beat));
}

// So that one bar runs through all the lessons.
Monitor as_part(const Monitor& whole, std::size_t part, std::size_t parts) {
  Monitor monitor = whole;
  monitor.on_progress = [&whole, part, parts](Progress progress) {
    progress.fraction =
        (static_cast<double>(part) + progress.fraction) / static_cast<double>(parts);
    whole.report(progress);
  };
  return monitor;
}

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
  // Nothing is replaced but earlier weights.
  if (std::filesystem::is_regular_file(output, absent) &&
      !std::filesystem::is_empty(output, absent))
    read_weights(output);
  Corpus corpus;
  for (const std::filesystem::path& input : inputs) {
    if (std::filesystem::equivalent(input, output, absent))
      throw FileError(output, worded("is one of the inputs; choose another name for the weights"));
    if (std::filesystem::is_directory(input)) {
      Project crops = training_cache();
      add_labelled(corpus, input, needs_of(kind), environment, crops.cache(), monitor);
    } else {
      Project project(input, Project::Access::share);
      add_found_people(corpus, project, needs_of(kind), environment, monitor);
    }
  }
  // An appearance head that was made for one embedder is trained further on raw embeddings.
  if (kind != NetworkKind::appearance || !options.start || options.start->reads_site_looks())
    corpus.use_site_looks();
  corpus.finish();
  Training training = train_network(
      kind, corpus, options,
      [&](const Training& best) {
        write_weights(output, best.weights);
        monitor.notice(worded("checkpoint at step {}: {:.1f}", best.step, best.score));
      },
      monitor);
  if (training.step == 0) write_weights(output, training.weights);
  return training;
}

std::vector<SiteLesson> learn_on_site(Project& project, int steps, unsigned seed,
                                      const Environment& environment, const Monitor& monitor) {
  Corpus as_embedded;
  add_found_people(as_embedded, project, {.embeddings = true}, environment, monitor);
  as_embedded.finish();
  Corpus of_site_looks = as_embedded;
  of_site_looks.use_site_looks();
  const std::set kinds{NetworkKind::appearance, NetworkKind::cleaving, NetworkKind::reconnection};
  const Networks in_use(kinds, project.load_networks(), environment.models_folder,
                        {as_embedded.embedder, as_embedded.embedding_size()}, environment.device);

  std::vector<SiteLesson> lessons;
  for (const NetworkKind kind : kinds) {
    // The axes of site looks change from run to run, so a head that is to know this site's people
    // must read the embeddings themselves.
    const Corpus& corpus = kind == NetworkKind::appearance ? as_embedded : of_site_looks;
    TrainingOptions options{.seed = seed, .device = environment.device};
    if (kind != NetworkKind::appearance) options.steps = steps > 0 ? steps : kSiteSteps;
    const Weights* start = in_use.weights(kind);
    if (start != nullptr && start->embedder == corpus.embedder) options.start = *start;
    try {
      Training training =
          train_network(kind, corpus, options, {}, as_part(monitor, lessons.size(), kinds.size()));
      // The rule to beat reads site looks, whatever the head was trained on.
      if (kind == NetworkKind::appearance) training.rule_score = rule_score_of(kind, of_site_looks);
      lessons.push_back(
          {kind, wins_clearly(training, options.start.has_value()), training.report()});
      if (lessons.back().is_kept) project.save_network(training.weights);
    } catch (const TooLittleToLearn& error) {
      lessons.push_back({kind, false, fmt::format("{}: {}.", name_of(kind), error.what())});
    }
  }
  return lessons;
}

}  // namespace floortrace
