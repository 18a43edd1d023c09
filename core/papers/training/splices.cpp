#include "core/papers/training/splices.h"

#include <algorithm>

namespace floortrace {
namespace {

bool are_close(const Box& a, const Box& b) {
  return distance(a.centre(), b.centre()) < 0.6 * std::min(a.height, b.height) &&
         std::abs(std::log(a.height / b.height)) < 0.5;
}

// False if the sequence is too short for them.
bool take(const Sequence& from, int first, int count, int stride, Sequence& into) {
  if (first < 0 || first + (count - 1) * stride >= std::ssize(from)) return false;
  for (int i = 0; i < count; ++i) into.push_back(from[first + i * stride]);
  return true;
}

}  // namespace

Splicer::Splicer(Sampler& sampler) : sampler_(sampler) {
  for (const int a : sampler.members()) {
    for (const int b : sampler.specimen(a).rivals) {
      if (sampler.specimen(a).is_held_out != sampler.specimen(b).is_held_out ||
          sampler.specimen(a).tracklet.camera != sampler.specimen(b).tracklet.camera)
        continue;
      const Sequence& first = sampler.embedded(a);
      const Sequence& second = sampler.embedded(b);
      std::vector<Pass> passes;
      for (int in_a = 0; in_a + 1 < std::ssize(first); ++in_a) {
        const auto next =
            std::ranges::upper_bound(second, first[in_a]->frame, {}, &Detection::frame);
        if (next == second.end()) break;
        const FrameClock& clock = sampler.corpus().clock(sampler.specimen(a));
        if (clock.time_of((*next)->frame) - clock.time_of(first[in_a]->frame) <= 0.5 &&
            are_close(first[in_a]->box, (*next)->box)) {
          passes.push_back({a, b, in_a, static_cast<int>(next - second.begin())});
        }
      }
      if (!passes.empty()) passes_.push_back(std::move(passes));
    }
  }
}

std::optional<Splice> Splicer::pure(int length, int stride) {
  const int index = sampler_.one_of(sampler_.members());
  const Specimen& specimen = sampler_.specimen(index);
  const int room = static_cast<int>(sampler_.embedded(index).size()) - 1 - (length - 1) * stride;
  Splice splice{specimen.tracklet.camera, {}, specimen.person, specimen.person, std::nullopt};
  if (room < 0 ||
      !take(sampler_.embedded(index), sampler_.between(0, room), length, stride, splice.sequence))
    return std::nullopt;
  return splice;
}

std::optional<Splice> Splicer::impure(int length, int stride) {
  if (passes_.empty()) return std::nullopt;
  const Pass pass = sampler_.one_of(sampler_.one_of(passes_));
  const int margin = std::max(2, length / 10);
  const int cut = sampler_.between(margin, length - margin);
  Splice splice{sampler_.specimen(pass.a).tracklet.camera,
                {},
                sampler_.specimen(pass.a).person,
                sampler_.specimen(pass.b).person,
                cut};
  const bool fits =
      take(sampler_.embedded(pass.a), pass.in_a - (cut - 1) * stride, cut, stride,
           splice.sequence) &&
      take(sampler_.embedded(pass.b), pass.in_b, length - cut, stride, splice.sequence);
  return fits ? std::optional(splice) : std::nullopt;
}

SpliceJudge judge_by_reader(CleavingReader reader) {
  return [reader = std::move(reader)](const Splice& splice) {
    const CleavingReading reading = reader(splice.sequence);
    return std::pair(reading.impurity_log_odds >= CleaveOptions().network_odds, reading.step + 1);
  };
}

SpliceJudge judge_by_rule(const Corpus& corpus) {
  return [&corpus,
          appearance = AppearanceModel(corpus.scene, corpus.tracklets())](const Splice& splice) {
    // All in one place, so that the jump of the box at the splice gives nothing away.
    Tracklet tracklet{.camera = splice.camera};
    for (const Detection* each : splice.sequence)
      tracklet.detections.push_back(
          {.frame = each->frame, .box = {0, 0, 1, 1}, .embedding = each->embedding});
    const CleaveVerdict verdict = find_cuts(tracklet, corpus.scene.camera(splice.camera).clock,
                                            appearance, {.max_gap_s = 1e9});
    const auto least = std::ranges::min_element(verdict.purity, {}, &Purity::probability);
    const int frame = least == verdict.purity.end()
                          ? tracklet.detections[tracklet.detections.size() / 2].frame
                          : least->frame;
    const auto index = std::ranges::find(tracklet.detections, frame, &Detection::frame) -
                       tracklet.detections.begin();
    return std::pair(!verdict.cuts.empty(), static_cast<std::size_t>(index));
  };
}

CleavingScore score_cleaving(const std::vector<Splice>& splices, const SpliceJudge& judge) {
  double right = 0;
  double impure = 0;
  double off_by = 0;
  for (const Splice& splice : splices) {
    const auto [is_impure, index] = judge(splice);
    if (is_impure == splice.cut.has_value()) ++right;
    if (!splice.cut) continue;
    ++impure;
    off_by += std::abs(static_cast<double>(index) - static_cast<double>(*splice.cut));
  }
  return {100 * right / static_cast<double>(splices.size()), off_by / std::max(1.0, impure)};
}

}  // namespace floortrace
