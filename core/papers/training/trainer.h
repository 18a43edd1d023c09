#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/base/monitor.h"
#include "core/papers/training/corpus.h"

namespace floortrace {

struct TrainingOptions {
  int steps = 0;  // 0 for as many as the network's lesson plans.
  unsigned seed = 1;
  Device device = Device::automatic;
  // Weights to go on from, in place of new ones.
  std::optional<Weights> start;
};

// Scores are on the people held out, and higher is better.
struct Training {
  Weights weights;  // Of the best checkpoint, or of the start if none was better.
  int step = 0;
  double score = 0;
  double start_score = 0;
  std::optional<double> rule_score;
  std::string measure;

  std::string report() const;
};

// The Bi-GRUs need a corpus of site looks. Validates six times during training, and calls
// `on_checkpoint` for each checkpoint that is kept. The same corpus and seed give the same weights
// on the CPU. Throws Error if there is too little to learn from.
Training train_network(NetworkKind kind, const Corpus& corpus, const TrainingOptions& options,
                       const std::function<void(const Training&)>& on_checkpoint = {},
                       const Monitor& monitor = {});

}  // namespace floortrace
