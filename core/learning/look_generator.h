#pragma once

#include <vector>

#include "core/learning/look_dynamics.h"

namespace floortrace {

// Site looks in time order, each with the number of its person.
struct LookRun {
  std::vector<Embedding> looks;
  std::vector<int> people;
};

// Draws people who never were, and their tracklets, without limit. All of one generator's people
// are on one imaginary site.
class LookGenerator {
 public:
  // Both must outlive it.
  LookGenerator(const LookDynamics& dynamics, Sampler& sampler);

  // Somebody's own look. Those of one site are as alike as real people who are seen at once.
  Embedding new_person();
  // The same person, as another camera sees them.
  Embedding in_another_camera(const Embedding& person);

  // A tracklet that shows each of `people` in turn, the later ones from the steps in `changes` on.
  // Most changes are gradual, as when one person slides in front of another.
  LookRun tracklet(const std::vector<Embedding>& people, const std::vector<int>& changes,
                   int length);

 private:
  Embedding draw(const std::vector<float>& spread);
  // A direction that is forgotten within about `lasts_s`, at each of the times.
  std::vector<Embedding> wander(const std::vector<double>& times_s, double lasts_s);
  std::vector<double> draw_times_s(int length);
  // Without the drift and the noise, which belong to the box and not to who is in it.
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

// A random turn of the space of site looks, so that no direction can be learned by heart.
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
