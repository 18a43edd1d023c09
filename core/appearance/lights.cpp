#include <algorithm>
#include <span>

#include <Eigen/Core>

#include "core/appearance/look_space.h"

namespace floortrace {
namespace {

using Eigen::VectorXf;

// A look sample, weighted so that somebody who stays for long counts as one person.
struct Vote {
  const LookSample* sample = nullptr;
  float people = 0;
};

struct LookSum {
  explicit LookSum(std::size_t size) : looks(VectorXf::Zero(static_cast<Eigen::Index>(size))) {}

  void add(const Vote& vote) {
    const Look& look = vote.sample->look;
    const Eigen::Map<const VectorXf> sum(look.sum.data(), looks.size());
    const auto count = static_cast<float>(look.count);
    looks += vote.people / count * sum;
    squares += vote.people / (count * count) * sum.squaredNorm();
    people += vote.people;
  }

  VectorXf looks;
  float squares = 0;
  float people = 0;
};

LookSum tally_of(std::span<const Vote> votes, std::size_t size) {
  LookSum tally(size);
  for (const Vote& vote : votes) tally.add(vote);
  return tally;
}

// How many of the votes, which are by frame, come before the light changes; 0 if it does not. The
// mean look also changes with who is there, but by less than people differ from each other.
std::size_t count_before_change(std::span<const Vote> votes, std::size_t size) {
  constexpr float kLeastPeople = 5;
  // Of the variance within one light: what the shift must be, and what each side's few people add.
  constexpr float kLeastShift = 0.2F;
  constexpr float kShiftByChance = 1.5F;
  const LookSum all = tally_of(votes, size);
  LookSum before(size);
  std::size_t best = 0;
  float most_explained = 0;
  bool is_change = false;
  for (std::size_t count = 1; count < votes.size(); ++count) {
    before.add(votes[count - 1]);
    const float later_people = all.people - before.people;
    if (std::min(before.people, later_people) < kLeastPeople) continue;
    const float shift =
        (before.looks / before.people - (all.looks - before.looks) / later_people).squaredNorm();
    const float fewness = 1 / before.people + 1 / later_people;
    const float explained = shift / fewness;
    if (explained <= most_explained) continue;
    const float variance =
        (all.squares - all.looks.squaredNorm() / all.people - explained) / all.people;
    std::tie(best, most_explained) = std::pair(count, explained);
    is_change = shift > (kLeastShift + kShiftByChance * fewness) * variance;
  }
  return is_change ? best : 0;
}

// With few people a mean is mostly who they were, so it is shrunk towards the `usual` look.
void add_lights(std::span<const Vote> votes, const VectorXf& usual, std::vector<Light>& lights) {
  constexpr float kPeopleForHalfTrust = 3;
  const auto size = static_cast<std::size_t>(usual.size());
  if (const std::size_t count = count_before_change(votes, size); count > 0) {
    add_lights(votes.first(count), usual, lights);
    add_lights(votes.subspan(count), usual, lights);
    return;
  }
  const LookSum own = tally_of(votes, size);
  const VectorXf centre =
      (own.looks + kPeopleForHalfTrust * usual) / (own.people + kPeopleForHalfTrust);
  lights.push_back(
      {lights.empty() ? 0 : votes.front().sample->frame, {centre.begin(), centre.end()}});
}

}  // namespace

std::map<CameraId, std::vector<Light>> learn_lights(const std::vector<LookGroup>& people,
                                                    std::size_t size) {
  constexpr int kCropsForHalfAPerson = 3;
  std::map<CameraId, std::vector<Vote>> by_camera;
  LookSum all(size);
  for (const LookGroup& person : people) {
    std::map<CameraId, int> crops;
    for (const auto& [sample, camera] : person) crops[camera] += sample->look.count;
    for (const auto& [sample, camera] : person) {
      all.add(by_camera[camera].emplace_back(
          Vote{sample, static_cast<float>(sample->look.count) /
                           static_cast<float>(crops[camera] + kCropsForHalfAPerson)}));
    }
  }
  std::map<CameraId, std::vector<Light>> lights;
  for (auto& [camera, votes] : by_camera) {
    std::ranges::stable_sort(votes, {}, [](const Vote& each) { return each.sample->frame; });
    add_lights(votes, all.looks / all.people, lights[camera]);
  }
  return lights;
}

const Light* light_at(const LookModel& model, CameraId camera, int frame) {
  const auto own = model.lights.find(camera);
  if (own == model.lights.end()) return nullptr;
  return &*(std::ranges::upper_bound(own->second, frame, {}, &Light::first_frame) - 1);
}

}  // namespace floortrace
