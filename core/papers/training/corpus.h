#pragma once

#include <random>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/papers/network_inputs.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// A training track: boxes in one camera that are known to be one person.
struct Specimen {
  Tracklet tracklet;
  int person = 0;
  int site = 0;
  std::vector<int> rivals;  // Indices of specimens that are known to be other people.
  bool is_held_out = false;
};

// What networks learn from: labelled tracks, or the people that a run has found.
struct Corpus {
  Scene scene;
  std::map<CameraId, CameraMotion> motion;
  std::vector<Specimen> specimens;
  // The embedder of the specimens' embeddings, or kAnyEmbedder for site looks. Empty without
  // embeddings.
  std::string embedder;

  // Adds one site's specimens, whose `person` and `rivals` are numbered within `own`. Their cameras
  // must be in `scene`.
  void add_site(std::vector<Specimen> own);
  // Turns the embeddings into site looks, site by site.
  void use_site_looks();
  // Call it once all specimens are there. It numbers the people from 0, makes rivals of those seen
  // at once in one camera, and holds out the last `share` of each site's people for validation.
  void finish(double held_out_share = 0.3);

  int people() const;
  int embedding_size() const;  // 0 if there are none.
  const FrameClock& clock(const Specimen& specimen) const {
    return scene.camera(specimen.tracklet.camera).clock;
  }
  std::vector<Tracklet> tracklets() const;
};

// Seeded draws from the training part of a corpus, or from the part held out.
class Sampler {
 public:
  Sampler(const Corpus& corpus, bool held_out, unsigned seed);

  const Corpus& corpus() const { return corpus_; }
  const Specimen& specimen(int index) const { return corpus_.specimens[index]; }
  const Sequence& embedded(int index) const { return embedded_[index]; }
  const std::vector<int>& members() const { return members_; }

  // A uniform integer from `least` to `most`, both included.
  int between(int least, int most) {
    return least + static_cast<int>(random_() % static_cast<unsigned>(most - least + 1));
  }
  double share() { return static_cast<double>(random_()) / (1.0 + std::mt19937::max()); }
  // Roughly standard normal.
  double noise() { return 2 * (share() + share() + share() - 1.5); }

  template <typename Items>
  const auto& one_of(const Items& items) {
    return items[between(0, static_cast<int>(items.size()) - 1)];
  }

  // Calls `attempt` until it gives something. Throws Error, naming what is `lacking`, if
  // it never does.
  template <typename Attempt>
  auto until_found(const std::string& lacking, Attempt attempt) {
    for (int tries = 0; tries < kMostTries && !members_.empty(); ++tries) {
      if (auto found = attempt()) return std::move(*found);
    }
    give_up(lacking);
  }

  // Two specimens of this part that are known to be different people, each with at least `least`
  // embeddings.
  std::pair<int, int> embedded_rivals(std::size_t least);
  std::optional<int> rival_of(int index);
  // Another specimen of the same person with embeddings; the same one if there is none.
  int another_of(int index);

  // Shifts every embedding in `values` as another camera's colours and light might.
  void add_cast(std::span<float> values);

 private:
  static constexpr int kMostTries = 20000;
  [[noreturn]] void give_up(const std::string& lacking) const;

  const Corpus& corpus_;
  bool held_out_;
  std::mt19937 random_;
  std::vector<int> members_;
  std::vector<Sequence> embedded_;
  std::map<int, std::vector<int>> embedded_by_person_;
};

}  // namespace floortrace
