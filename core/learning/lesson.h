#pragma once

#include <cmath>
#include <memory>
#include <optional>

#include "core/learning/corpus.h"

namespace floortrace {

// How one kind of network is taught and examined. Scores are on people held out, and higher is
// better.
class Lesson {
 public:
  struct Plan {
    int steps = 0;
    double rate = 0;
    std::string measure;  // What a score is, for people to read.
    // How much the score varies by chance. A later checkpoint has learned from more, and is
    // preferred unless it is worse by more than this.
    double chance_points = 0;
  };

  virtual ~Lesson() = default;

  virtual Plan plan() const = 0;
  // Inputs and targets, augmented. `training` is the same at every call.
  virtual Arrays batch(Sampler& training) = 0;
  virtual double score(const Network& network) const = 0;
  // Of the training-free rule that the network would replace, if there is one.
  virtual std::optional<double> rule_score() const { return std::nullopt; }
};

// The steps of the sequences in a Bi-GRU's next batch, from `shortest` to 120. Short ones come most
// often, since they teach as much for less.
inline int draw_length(int shortest, Sampler& sampler) {
  return static_cast<int>(shortest *
                          std::pow((kLongestSequence + 1.0) / shortest, sampler.share()));
}

// Each draws its examination from `validation`, whose corpus must outlive it. They throw Error if
// there is too little.
std::unique_ptr<Lesson> appearance_lesson(Sampler& validation);
std::unique_ptr<Lesson> cleaving_lesson(Sampler& validation);
std::unique_ptr<Lesson> reconnection_lesson(Sampler& validation);
std::unique_ptr<Lesson> motion_lesson(Sampler& validation);
std::unique_ptr<Lesson> trackletnet_lesson(Sampler& validation);
std::unique_ptr<Lesson> orientation_lesson(Sampler& validation);

}  // namespace floortrace
