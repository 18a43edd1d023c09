#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/papers/learned_cleaving.h"
#include "core/papers/training/corpus.h"

namespace floortrace {

// A made-up tracklet whose truth is known.
struct Splice {
  CameraId camera{};
  Sequence sequence;
  int first_person = 0;
  int second_person = 0;
  std::optional<std::size_t>
      cut;  // The index of the second person's first box; none if it is pure.
};

// Makes tracklets that are pure, or that pass from one person to another where the two pass close.
class Splicer {
 public:
  explicit Splicer(Sampler& sampler);

  // A pure tracklet of `length` boxes, taking every `stride`th. None if the people drawn are not
  // seen for long enough.
  std::optional<Splice> pure(int length, int stride);
  // The cut falls anywhere in the middle 80%.
  std::optional<Splice> impure(int length, int stride);

 private:
  struct Pass {
    int a = 0;  // Two specimens, and the indices among their embedded boxes where they pass.
    int b = 0;
    int in_a = 0;
    int in_b = 0;
  };

  Sampler& sampler_;
  std::vector<std::vector<Pass>>
      passes_;  // Grouped by the two people, so that those who walk together count once.
};

struct CleavingScore {
  double purity_accuracy = 0;  // Percent.
  double cut_error = 0;        // Mean, in boxes, over the impure tracklets.
};

// Whether a tracklet is impure, and where it would best be cut even if not.
using SpliceJudge = std::function<std::pair<bool, std::size_t>(const Splice&)>;

SpliceJudge judge_by_reader(CleavingReader reader);
// The training-free rule, by appearance alone. `corpus` must outlive it.
SpliceJudge judge_by_rule(const Corpus& corpus);

CleavingScore score_cleaving(const std::vector<Splice>& splices, const SpliceJudge& judge);

}  // namespace floortrace
