#pragma once

#include <vector>

#include "core/papers/training/look_dynamics.h"

namespace floortrace {

// Site looks in time order, each with the number of its person.
struct LookRun {
  std::vector<Embedding> looks;
  std::vector<int> people;
};

// Generates synthetic people and their tracklets, without limit. All the people of one generator
// share an imaginary site.
class LookGenerator {
 public:
  // Both must outlive it.
  LookGenerator(const LookDynamics& dynamics, Sampler& sampler);

  // A new person's constant look. People of one site are as alike as real people who are seen at
  // once.
  Embedding new_person();
  // The same person, as another camera sees them.
  Embedding in_another_camera(const Embedding& person);

  // A tracklet that shows each of `people` in turn. `changes` holds the step at which each later
  // person begins. Most changes are gradual, as when one person slides in front of another.
  LookRun tracklet(const std::vector<Embedding>& people, const std::vector<int>& changes,
                   int length);

 private:
  Embedding draw(const std::vector<float>& spread);
  // A random walk of directions at the given times, with a correlation time of about `lasts_s`.
  std::vector<Embedding> wander(const std::vector<double>& times_s, double lasts_s);
  std::vector<double> draw_times_s(int length);
  // A person's looks as they turn. Drift and noise are added later, since they belong to the box
  // and not to who is in it.
  std::vector<Embedding> walk_of(const Embedding& person, const LookHabit& habit,
                                 const std::vector<double>& times_s);
  void occlude(std::vector<Embedding>& looks, const LookHabit& habit,
               const std::vector<double>& times_s);
  void spoil(std::vector<Embedding>& looks, const std::vector<double>& times_s);

  const LookDynamics& dynamics_;
  Sampler& sampler_;
  const LookSpread& spread_;
  Embedding last_person_;
};

// A random rotation of the space of site looks, so that a network cannot memorise any direction.
class Rotation {
 public:
  explicit Rotation(Sampler& sampler);

  void append(const std::vector<Embedding>& looks, std::vector<float>& values) const;

 private:
  std::vector<float> matrix_;
};

// Moves `look` by a share of the way to `other`.
void mix_into(Embedding& look, const Embedding& other, double share);

}  // namespace floortrace
