#include "core/learning/corpus.h"

#include <algorithm>
#include <set>

namespace floortrace {

void Corpus::finish(double held_out_share) {
  std::map<int, int> numbers;
  std::map<CameraId, std::vector<int>> by_camera;
  for (int i = 0; i < std::ssize(specimens); ++i) {
    specimens[i].person = numbers.try_emplace(specimens[i].person, numbers.size()).first->second;
    by_camera[specimens[i].tracklet.camera].push_back(i);
  }
  std::set<int> held_out;
  for (auto& [camera, own] : by_camera) {
    std::ranges::stable_sort(own, {},
                             [this](int i) { return specimens[i].tracklet.first_frame(); });
    for (std::size_t a = 0; a < own.size(); ++a) {
      Specimen& first = specimens[own[a]];
      // By time, not at random: people held out must meet each other to make pairs.
      if (static_cast<double>(a) + 0.5 >= (1 - held_out_share) * static_cast<double>(own.size()))
        held_out.insert(first.person);
      for (std::size_t b = a + 1; b < own.size() && specimens[own[b]].tracklet.first_frame() <=
                                                        first.tracklet.last_frame();
           ++b) {
        if (specimens[own[b]].person == first.person) continue;
        first.rivals.push_back(own[b]);
        specimens[own[b]].rivals.push_back(own[a]);
      }
    }
  }
  for (Specimen& specimen : specimens) specimen.is_held_out = held_out.contains(specimen.person);
}

int Corpus::people() const {
  return specimens.empty() ? 0
                           : std::ranges::max_element(specimens, {}, &Specimen::person)->person + 1;
}

int Corpus::embedding_size() const {
  for (const Specimen& specimen : specimens) {
    const Sequence embedded = embedded_among(specimen.tracklet.detections);
    if (!embedded.empty()) return static_cast<int>(embedded.front()->embedding->values().size());
  }
  return 0;
}

std::vector<Tracklet> Corpus::tracklets() const {
  std::vector<Tracklet> all;
  all.reserve(specimens.size());
  for (const Specimen& specimen : specimens) all.push_back(specimen.tracklet);
  return all;
}

Sampler::Sampler(const Corpus& corpus, bool held_out, unsigned seed)
    : corpus_(corpus), held_out_(held_out), random_(seed) {
  for (int i = 0; i < std::ssize(corpus.specimens); ++i) {
    embedded_.push_back(embedded_among(specimen(i).tracklet.detections));
    if (specimen(i).is_held_out == held_out) members_.push_back(i);
  }
}

void Sampler::give_up(const std::string& lacking) const {
  throw TooLittleToLearn(held_out_ ? worded("there is too little to validate on: no {}", lacking)
                                   : worded("there is too little to learn from: no {}", lacking));
}

std::optional<int> Sampler::rival_of(int index) {
  if (specimen(index).rivals.empty()) return std::nullopt;
  const int rival = one_of(specimen(index).rivals);
  return specimen(rival).is_held_out == held_out_ ? std::optional(rival) : std::nullopt;
}

std::pair<int, int> Sampler::embedded_rivals(std::size_t least) {
  return until_found(
      worded("two people with embeddings who are seen at once"),
      [&]() -> std::optional<std::pair<int, int>> {
        const int first = one_of(members_);
        const std::optional<int> second = rival_of(first);
        if (!second || std::min(embedded(first).size(), embedded(*second).size()) < least)
          return std::nullopt;
        return std::pair(first, *second);
      });
}

// Part of the difference between two other crops: a direction that real embeddings do move in.
void Sampler::add_cast(std::span<float> values) {
  const Embedding a = one_of(embedded(embedded_rivals(1).first))->embedding->values();
  const Embedding b = one_of(embedded(embedded_rivals(1).first))->embedding->values();
  const auto strength = static_cast<float>(0.5 * share());
  for (std::size_t first = 0; first < values.size(); first += a.size()) {
    for (std::size_t i = 0; i < a.size(); ++i) values[first + i] += strength * (a[i] - b[i]);
  }
}

}  // namespace floortrace
