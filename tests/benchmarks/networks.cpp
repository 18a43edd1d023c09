#include "tests/benchmarks/networks.h"

#include <algorithm>
#include <set>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "core/formats/labels.h"
#include "core/papers/networks.h"
#include "core/papers/siamese.h"
#include "core/papers/site_looks.h"
#include "core/papers/training/splices.h"
#include "core/pipeline/corpora.h"
#include "core/pipeline/train.h"

namespace floortrace {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

struct Contenders {
  explicit Contenders(NetworkKind kind)
      : trained(make_network(shipped_weights(default_models_folder(), kind))),
        untrained(make_network({kind, kAnyEmbedder, kSiteLookSize, {}})) {}

  std::unique_ptr<Network> trained;
  std::unique_ptr<Network> untrained;
};

// The halves of a MOT17 sequence share people, who keep their ids.
std::set<std::pair<std::string, int>> people_trained_on(const fs::path& data) {
  std::set<std::pair<std::string, int>> people;
  for (const fs::path& camera : labelled_cameras(data / "mot17-train")) {
    for (const NumberedBox& label : read_labels(camera))
      people.emplace(camera.filename().string(), label.id);
  }
  return people;
}

// As the tracker made them, before they were cut.
std::vector<Tracklet> uncut_tracklets(const Result& result) {
  std::set<TrackletId> continuations;
  for (const Cut& cut : result.cuts) continuations.insert(cut.after);
  std::vector<Tracklet> whole;
  for (const Tracklet& piece : result.tracklets) {
    if (!continuations.contains(piece.id)) whole.push_back({.camera = piece.camera});
    std::ranges::copy(piece.detections, std::back_inserter(whole.back().detections.edit()));
    std::ranges::copy(piece.doubts, std::back_inserter(whole.back().doubts.edit()));
  }
  return whole;
}

// Boxes of a tracklet that all lie on one labelled person.
struct LabelledProject {
  int person = 0;
  int first_frame = 0;
  int last_frame = 0;
};

// Those of less than a second are left out: they are boxes that brush past somebody.
std::vector<LabelledProject> labelled_runs(const Tracklet& tracklet, const FrameClock& clock,
                                           const std::vector<NumberedBox>& labels) {
  std::vector<LabelledProject> runs;
  const auto drop_if_brief = [&] {
    if (!runs.empty() && runs.back().last_frame - runs.back().first_frame < clock.rate_hz)
      runs.pop_back();
  };
  for (const Detection& detection : tracklet.detections) {
    const auto in_frame = within(labels, detection.frame + 1, detection.frame + 1);
    const auto fit = [&](const NumberedBox& label) { return overlap(label.box, detection.box); };
    const auto best = std::ranges::max_element(in_frame, {}, fit);
    if (best == in_frame.end() || fit(*best) < 0.5 || best->role != NumberedBox::Role::scored)
      continue;
    if (!runs.empty() && runs.back().person != best->id) drop_if_brief();
    if (runs.empty() || runs.back().person != best->id) runs.push_back({best->id, detection.frame});
    runs.back().last_frame = detection.frame;
  }
  drop_if_brief();
  return runs;
}

struct Hits {
  int right = 0;
  int claimed = 0;
  int real = 0;

  Json json() const { return {{"right", right}, {"claimed", claimed}, {"real", real}}; }
};

// A cut is right within a second of a change of person. One where nothing is labelled is not
// judged.
void tally_cuts(const Tracklet& tracklet, const std::vector<LabelledProject>& runs, double rate_hz,
                const CleaveVerdict& verdict, Hits& tally) {
  if (runs.empty()) return;
  std::vector<int> frames;
  for (const CutPoint& cut : verdict.cuts) {
    const int frame = tracklet.detections[cut.index].frame;
    if (cut.reason == CutReason::appearance_changed && frame > runs.front().first_frame &&
        frame <= runs.back().last_frame)
      frames.push_back(frame);
  }
  tally.claimed += static_cast<int>(frames.size());
  for (std::size_t i = 1; i < runs.size(); ++i) {
    ++tally.real;
    const auto near = std::ranges::find_if(frames, [&](int frame) {
      return frame >= runs[i - 1].last_frame - rate_hz && frame <= runs[i].first_frame + rate_hz;
    });
    if (near == frames.end()) continue;
    ++tally.right;
    frames.erase(near);
  }
}

class Mistakes {
 public:
  Mistakes(const fs::path& folder, Project& project)
      : run_(described_result(project, {}, {}, {})), tracklets_(uncut_tracklets(run_.result)) {
    std::map<CameraId, std::vector<NumberedBox>> labels;
    for (const fs::path& camera : labelled_cameras(folder)) {
      auto& own = labels[run_.scene.camera_named(camera.filename().string()).id];
      own = read_labels(camera);
      std::ranges::stable_sort(own, {}, &NumberedBox::frame);
    }
    const SiteLooks looks(run_.scene, without_jumps(run_.scene, tracklets_));
    for (Tracklet& tracklet : tracklets_) {
      looks.apply_to(tracklet.camera, tracklet.detections.edit());
      runs_.push_back(labelled_runs(tracklet, clock_of(tracklet), labels[tracklet.camera]));
    }
    appearance_ = AppearanceModel(run_.scene, tracklets_);
  }

  Json changes_of_person() const {
    const auto judge = [&](const CutFinder& finder) {
      Hits tally;
      for (std::size_t i = 0; i < tracklets_.size(); ++i)
        tally_cuts(tracklets_[i], runs_[i], clock_of(tracklets_[i]).rate_hz, finder(tracklets_[i]),
                   tally);
      return tally.json();
    };
    const auto by_network = [&](const Network& network) {
      return judge([&](const Tracklet& each) {
        return find_cuts_with(heads_reader(network), each, clock_of(each), {});
      });
    };
    const Contenders cleaving(NetworkKind::cleaving);
    return {{"network", by_network(*cleaving.trained)},
            {"untrained", by_network(*cleaving.untrained)},
            {"rule", judge([&](const Tracklet& each) {
               return find_cuts(each, clock_of(each), appearance_, {});
             })}};
  }

  // Every labelled run against every one of another camera. A pair is claimed at better than even
  // odds; `ranked` counts the right ones among as many best pairs as are real.
  Json pairs_across_cameras() const {
    std::vector<Tracklet> pieces;
    std::vector<int> people;
    for (std::size_t i = 0; i < tracklets_.size(); ++i) {
      for (const LabelledProject& run : runs_[i]) {
        Tracklet piece = tracklets_[i].slice(run.first_frame, run.last_frame);
        if (embedded_among(piece.detections).empty()) continue;
        piece.id = TrackletId{static_cast<int>(pieces.size())};
        pieces.push_back(std::move(piece));
        people.push_back(run.person);
      }
    }
    const auto by_network = [&](const Network& network) {
      const SiameseJudge siamese(network, run_.scene, pieces);
      return judge_pairs(pieces, people, [&](const Tracklet& a, const Tracklet& b) {
        return siamese.log_ratio({&a.id, 1}, {&b.id, 1});
      });
    };
    const auto by_rule = [&] {
      const AppearanceModel rule(run_.scene, pieces);
      std::vector<Look> looks;
      looks.reserve(pieces.size());
      for (const Tracklet& each : pieces)
        looks.push_back(rule.look_of(each.camera, each.detections));
      return judge_pairs(pieces, people, [&](const Tracklet& a, const Tracklet& b) {
        return rule.log_ratio(looks[number_of(a.id)], looks[number_of(b.id)]);
      });
    };
    const Contenders siamese(NetworkKind::reconnection);
    Json tallies{{"network", by_network(*siamese.trained)},
                 {"untrained", by_network(*siamese.untrained)},
                 {"rule", by_rule()}};
    for (Tracklet& piece : pieces) {
      for (Detection& each : piece.detections.edit()) {
        if (each.embedding) each.embedding = hold_embedding(each.embedding->values());
      }
    }
    tallies["rule on site looks"] = by_rule();
    return tallies;
  }

 private:
  const FrameClock& clock_of(const Tracklet& tracklet) const {
    return run_.scene.camera(tracklet.camera).clock;
  }

  static Json judge_pairs(const std::vector<Tracklet>& pieces, const std::vector<int>& people,
                          const std::function<double(const Tracklet&, const Tracklet&)>& odds_of) {
    std::vector<std::pair<double, bool>> judged;
    Hits tally;
    for (std::size_t a = 0; a < pieces.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        if (pieces[a].camera == pieces[b].camera) continue;
        const auto [odds, is_same] =
            judged.emplace_back(odds_of(pieces[a], pieces[b]), people[a] == people[b]);
        tally.real += is_same ? 1 : 0;
        tally.claimed += odds > 0 ? 1 : 0;
        tally.right += odds > 0 && is_same ? 1 : 0;
      }
    }
    std::ranges::stable_sort(judged, std::greater(), &std::pair<double, bool>::first);
    Json counts = tally.json();
    counts["ranked"] = std::ranges::count(std::span(judged).first(tally.real), true,
                                          &std::pair<double, bool>::second);
    return counts;
  }

  DescribedResult run_;
  std::vector<Tracklet> tracklets_;
  std::vector<std::vector<LabelledProject>> runs_;  // By tracklet.
  AppearanceModel appearance_;
};

}  // namespace

void measure_cleaving(const fs::path& data) {
  constexpr int kTrackletsASet = 200;
  const auto trained_on = people_trained_on(data);
  const Contenders cleaving(NetworkKind::cleaving);
  Project crops = training_cache();
  fmt::print(
      "| Set | People | Network: purity | cut error | Untrained: purity | cut error | Rule: purity "
      "| cut error |\n|---|---|---|---|---|---|---|---|\n");
  const auto cells_of = [](const CleavingScore& score) {
    return fmt::format(" {:.1f}% | {:.2f} |", score.purity_accuracy, score.cut_error);
  };
  std::array<CleavingScore, 3> means{};
  const std::array sets{"mot15/PETS09-S2L1", "mot17-val/MOT17-09", "mot17-val/MOT17-11"};
  for (const char* name : sets) {
    Corpus corpus;
    add_labelled(corpus, data / name, {.embeddings = true}, {}, crops.cache(), {},
                 [&](const std::string& camera, int id) {
                   return trained_on.contains({camera, id});
                 });
    corpus.use_site_looks();
    corpus.finish(1);
    Sampler sampler(corpus, true, 1);
    Splicer splicer(sampler);
    std::vector<Splice> splices;
    while (splices.size() < kTrackletsASet) {
      splices.push_back(sampler.until_found("people seen for 120 frames", [&] {
        return splices.size() % 2 == 0 ? splicer.pure(kLongestSequence, 1)
                                       : splicer.impure(kLongestSequence, 1);
      }));
    }
    const std::array judges{judge_by_reader(heads_reader(*cleaving.trained)),
                            judge_by_reader(heads_reader(*cleaving.untrained)),
                            judge_by_rule(corpus)};
    fmt::print("| {} | {} |", fs::path(name).filename().string(), corpus.people());
    for (std::size_t i = 0; i < judges.size(); ++i) {
      const CleavingScore score = score_cleaving(splices, judges.at(i));
      fmt::print("{}", cells_of(score));
      means.at(i).purity_accuracy += score.purity_accuracy / sets.size();
      means.at(i).cut_error += score.cut_error / sets.size();
    }
    fmt::print("\n");
  }
  fmt::print("| All | |{}{}{}\n", cells_of(means[0]), cells_of(means[1]), cells_of(means[2]));
}

void measure_mistakes(const fs::path& folder, const fs::path& project) {
  Project opened(project);
  const Mistakes mistakes(folder, opened);
  fmt::print("{}\n", Json{{"changes", mistakes.changes_of_person()},
                          {"pairs", mistakes.pairs_across_cameras()}}
                         .dump());
}

}  // namespace floortrace
