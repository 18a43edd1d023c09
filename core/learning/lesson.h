#pragma once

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
  };

  virtual ~Lesson() = default;

  virtual Plan plan() const = 0;
  // Inputs and targets, augmented.
  virtual Arrays batch(Sampler& training) = 0;
  virtual double score(const Network& network) const = 0;
  // Of the training-free rule that the network would replace, if there is one.
  virtual std::optional<double> rule_score() const { return std::nullopt; }
};

// Each draws its examination from `validation`, whose corpus must outlive it. They throw Error if
// there is too little.
std::unique_ptr<Lesson> appearance_lesson(Sampler& validation);
std::unique_ptr<Lesson> cleaving_lesson(Sampler& validation);
std::unique_ptr<Lesson> reconnection_lesson(Sampler& validation);
std::unique_ptr<Lesson> motion_lesson(Sampler& validation);
std::unique_ptr<Lesson> trackletnet_lesson(Sampler& validation);
std::unique_ptr<Lesson> orientation_lesson(Sampler& validation);

}  // namespace floortrace
