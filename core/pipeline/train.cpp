#include "core/pipeline/train.h"

#include "core/papers/networks.h"
#include "core/pipeline/corpora.h"

namespace floortrace {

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

}  // namespace floortrace
