#pragma once

#include <cmath>
#include <memory>
#include <optional>

#include "core/papers/training/corpus.h"

namespace floortrace {

// How one kind of network is trained and validated. Scores are on people held out, and higher is
// better.
class Lesson {
 public:
  struct Plan {
    int steps = 0;
    double rate = 0;
    std::string measure;  // Describes the score, for the report.
    // The score's noise. A later checkpoint has seen more data, and is preferred unless it is worse
    // by more than this.
    double chance_points = 0;
  };

  virtual ~Lesson() = default;

  virtual Plan plan() const = 0;
  // A batch of augmented inputs and targets. Pass the same sampler at every call.
  virtual Arrays batch(Sampler& training) = 0;
  virtual double score(const Network& network) const = 0;
  // The score of the training-free rule that the network would replace, if there is one.
  virtual std::optional<double> rule_score() const { return std::nullopt; }
};

// The sequence length for a Bi-GRU's next batch, log-uniform from `shortest` to 120. Short
// sequences teach as much at less cost.
inline int draw_length(int shortest, Sampler& sampler) {
  return static_cast<int>(shortest *
                          std::pow((kLongestSequence + 1.0) / shortest, sampler.share()));
}

// Each draws its validation set from `validation`, whose corpus must outlive the lesson. They throw
// Error if there is too little data.
std::unique_ptr<Lesson> appearance_lesson(Sampler& validation);
std::unique_ptr<Lesson> cleaving_lesson(Sampler& validation);
std::unique_ptr<Lesson> reconnection_lesson(Sampler& validation);
std::unique_ptr<Lesson> motion_lesson(Sampler& validation);
std::unique_ptr<Lesson> trackletnet_lesson(Sampler& validation);
std::unique_ptr<Lesson> orientation_lesson(Sampler& validation);

}  // namespace floortrace
