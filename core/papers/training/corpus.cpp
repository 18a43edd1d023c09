#include "core/papers/training/corpus.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/papers/site_looks.h"

namespace floortrace {

void Corpus::add_site(std::vector<Specimen> own) {
  const int first_person = people();
  const auto first_specimen = static_cast<int>(specimens.size());
  const int site = specimens.empty() ? 0 : specimens.back().site + 1;
  for (Specimen& specimen : own) {
    specimen.person += first_person;
    specimen.site = site;
    for (int& rival : specimen.rivals) rival += first_specimen;
    specimens.push_back(std::move(specimen));
  }
}

void Corpus::use_site_looks() {
  if (embedding_size() == 0) return;
  // Fit on short pieces, as a tracker would give them, so that site looks do not benefit from the
  // labels.
  constexpr double kPieceS = 8;
  std::map<int, std::vector<Tracklet>> pieces;  // By site.
  for (const Specimen& specimen : specimens) {
    const Tracklet& whole = specimen.tracklet;
    const int frames = static_cast<int>(std::ceil(kPieceS * clock(specimen).rate_hz));
    for (int first = whole.first_frame(); first <= whole.last_frame(); first += frames) {
      Tracklet piece = whole.slice(first, first + frames - 1);
      if (!piece.detections.empty()) pieces[specimen.site].push_back(std::move(piece));
    }
  }
  for (const auto& [site, own] : pieces) {
    const SiteLooks looks(scene, own);
    for (Specimen& specimen : specimens) {
      if (specimen.site == site)
        looks.apply_to(specimen.tracklet.camera, specimen.tracklet.detections.edit());
    }
  }
  embedder = kAnyEmbedder;
}

void Corpus::finish(double held_out_share) {
  std::vector<int> by_start(specimens.size());
  std::iota(by_start.begin(), by_start.end(), 0);
  std::ranges::stable_sort(by_start, {}, [this](int i) {
    return std::pair(specimens[i].site, scene.span_of(specimens[i].tracklet).first);
  });
  std::map<int, int> numbers;
  std::map<int, std::set<int>> people_by_site;
  std::map<CameraId, std::vector<int>> by_camera;
  for (const int i : by_start) {
    specimens[i].person = numbers.try_emplace(specimens[i].person, numbers.size()).first->second;
    people_by_site[specimens[i].site].insert(specimens[i].person);
    by_camera[specimens[i].tracklet.camera].push_back(i);
  }
  // By time, not at random: people held out must meet each other to make pairs.
  for (Specimen& specimen : specimens) {
    const std::set<int>& own = people_by_site[specimen.site];
    specimen.is_held_out = specimen.person - *own.begin() + 0.5 >=
                           (1 - held_out_share) * static_cast<double>(own.size());
  }
  for (const auto& [camera, own] : by_camera) {
    for (std::size_t a = 0; a < own.size(); ++a) {
      Specimen& first = specimens[own[a]];
      for (std::size_t b = a + 1; b < own.size() && specimens[own[b]].tracklet.first_frame() <=
                                                        first.tracklet.last_frame();
           ++b) {
        if (specimens[own[b]].person == first.person) continue;
        first.rivals.push_back(own[b]);
        specimens[own[b]].rivals.push_back(own[a]);
      }
    }
  }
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
    if (!embedded_.back().empty()) embedded_by_person_[specimen(i).person].push_back(i);
  }
}

void Sampler::give_up(const std::string& lacking) const {
  throw Error(held_out_ ? worded("there is too little to validate on: no {}", lacking)
                        : worded("there is too little to learn from: no {}", lacking));
}

std::optional<int> Sampler::rival_of(int index) {
  if (specimen(index).rivals.empty()) return std::nullopt;
  const int rival = one_of(specimen(index).rivals);
  return specimen(rival).is_held_out == held_out_ ? std::optional(rival) : std::nullopt;
}

int Sampler::another_of(int index) {
  std::vector<int> others = embedded_by_person_[specimen(index).person];
  std::erase(others, index);
  return others.empty() ? index : one_of(others);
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
