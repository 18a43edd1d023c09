#include "core/repair/cleave.h"

#include <algorithm>
#include <map>

namespace floortrace {
namespace {

// A step that takes this long needs twice the lead of one between neighbouring frames.
constexpr double kDoublingStepS = 0.19;

class CutSearch {
 public:
  CutSearch(const Tracklet& tracklet, const FrameClock& clock, const CleaveOptions& options)
      : tracklet_(tracklet), clock_(clock), options_(options) {}

  void cut_doubtful_steps() {
    std::vector<CutPoint> doubtful;
    for (std::size_t i = 1; i < tracklet_.detections.size(); ++i) {
      const bool skips_frames =
          tracklet_.detections[i].frame > tracklet_.detections[i - 1].frame + options_.stride;
      if (skips_frames && gap_before(i) > options_.max_gap_s) {
        doubtful.push_back({i, CutReason::long_gap, {.gap_s = gap_before(i)}});
        note_purity(tracklet_.detections[i].frame, 0);
      }
    }
    for (const DoubtfulStep& doubt : tracklet_.doubts) {
      note_purity(doubt.frame, doubt.margin);
      const std::size_t i = index_of(doubt);
      if (doubt.margin >= options_.min_margin * (1 + gap_before(i) / kDoublingStepS)) continue;
      doubtful.push_back(
          {i, CutReason::close_rival, {.log_odds = doubt.margin, .gap_s = gap_before(i)}});
    }
    std::ranges::stable_sort(doubtful, {},
                             [](const CutPoint& cut) { return cut.evidence.log_odds; });
    for (const CutPoint& cut : doubtful) {
      const auto is_near = [&](const CutPoint& made) {
        return made.index == cut.index ||
               std::abs(time_at(made.index) - time_at(cut.index)) < options_.min_piece_s;
      };
      if (std::ranges::none_of(cuts_, is_near)) cuts_.push_back(cut);
    }
  }

  // Compares the few embeddings on either side of each place, and cuts at each worst place.
  void cut_changes_of_look(const AppearanceModel& appearance) {
    std::vector<std::size_t> embedded;
    std::vector<Look> looks;
    for (std::size_t i = 0; i < tracklet_.detections.size(); ++i) {
      if (!tracklet_.detections[i].embedding) continue;
      embedded.push_back(i);
      looks.push_back(appearance.look_of(tracklet_.camera, {&tracklet_.detections[i], 1}));
    }
    if (looks.size() < 2) return;
    // About three seconds on each side, however often the boxes were embedded.
    const double spacing_s = (time_at(embedded.back()) - time_at(embedded.front())) /
                             static_cast<double>(looks.size() - 1);
    const auto window = static_cast<std::size_t>(std::clamp(3 / spacing_s, 4.0, 40.0));
    const std::size_t margin = std::max<std::size_t>(1, window / 5);
    std::vector<Evidence> evidence(looks.size());
    for (std::size_t place = margin; place + margin <= looks.size(); ++place) {
      Look before;
      Look after;
      for (std::size_t i = place - std::min(place, window);
           i < std::min(looks.size(), place + window); ++i) {
        (i < place ? before : after).add(looks[i]);
      }
      evidence[place] = {.log_odds = appearance.log_ratio(before, after),
                         .appearance_distance = look_distance(before, after)};
    }
    for (std::size_t place = margin; place + margin <= looks.size(); ++place) {
      const std::size_t first = place - std::min(place, window - 3);
      const auto near =
          std::span(evidence).subspan(first, std::min(looks.size(), place + window - 2) - first);
      const bool is_worst =
          &*std::ranges::min_element(near, {}, &Evidence::log_odds) == &evidence[place];
      const bool is_cut = is_worst && evidence[place].log_odds < -options_.appearance_odds;
      const std::size_t index =
          is_cut ? cut_between(embedded[place - 1], embedded[place], evidence[place])
                 : embedded[place];
      note_purity(tracklet_.detections[index].frame, evidence[place].log_odds);
    }
  }

  CleaveVerdict finish() {
    std::ranges::sort(cuts_, {}, &CutPoint::index);
    CleaveVerdict verdict{.cuts = std::move(cuts_)};
    for (const auto& [frame, log_odds] : least_log_odds_)
      verdict.purity.push_back({frame, probability_of(log_odds)});
    return verdict;
  }

 private:
  void note_purity(int frame, double log_odds) {
    double& least = least_log_odds_.try_emplace(frame, log_odds).first->second;
    least = std::min(least, log_odds);
  }
  double time_at(std::size_t index) const {
    return clock_.time_of(tracklet_.detections[index].frame);
  }
  double gap_before(std::size_t index) const { return time_at(index) - time_at(index - 1); }
  std::size_t index_of(const DoubtfulStep& doubt) const {
    const auto& all = tracklet_.detections;
    return std::ranges::lower_bound(all, doubt.frame, {}, &Detection::frame) - all.begin();
  }

  // Returns the index of the cut.
  std::size_t cut_between(std::size_t first, std::size_t last, Evidence evidence) {
    auto made = std::ranges::find_if(
        cuts_, [&](const CutPoint& cut) { return cut.index > first && cut.index <= last; });
    if (made == cuts_.end()) {
      made = cuts_.insert(made, {likeliest_change(tracklet_, clock_, first, last)});
    }
    evidence.gap_s = gap_before(made->index);
    *made = {made->index, CutReason::appearance_changed, evidence};
    return made->index;
  }

  const Tracklet& tracklet_;
  const FrameClock& clock_;
  const CleaveOptions& options_;
  std::vector<CutPoint> cuts_;
  std::map<int, double> least_log_odds_;  // By frame.
};

Tracklet piece_of(const Tracklet& whole, const std::vector<Purity>& purity, std::size_t first,
                  std::size_t end, TrackletId id) {
  Tracklet piece = whole.slice(whole.detections[first].frame, whole.detections[end - 1].frame);
  const std::span<const Purity> judged = within(purity, piece.first_frame(), piece.last_frame());
  piece.id = id;
  piece.purity = std::vector(judged.begin(), judged.end());
  return piece;
}

}  // namespace

std::size_t likeliest_change(const Tracklet& tracklet, const FrameClock& clock, std::size_t first,
                             std::size_t last) {
  // A step is suspicious for a close rival, a gap, a jump or a weak box.
  const auto suspicion = [&](std::size_t index) {
    const Detection& before = tracklet.detections[index - 1];
    const Detection& after = tracklet.detections[index];
    const auto doubt = std::ranges::find(tracklet.doubts, after.frame, &DoubtfulStep::frame);
    const double rivalry =
        doubt == tracklet.doubts.end() ? 0 : 2 / (1 + std::max(0.0, doubt->margin));
    return rivalry + (clock.time_of(after.frame) - clock.time_of(before.frame)) + 1 -
           overlap(before.box, after.box) - 0.3 * std::min(before.score, after.score);
  };
  std::size_t worst = last;
  for (std::size_t i = first + 1; i < last; ++i) {
    if (suspicion(i) > suspicion(worst)) worst = i;
  }
  return worst;
}

CleaveVerdict find_cuts(const Tracklet& tracklet, const FrameClock& clock,
                        const AppearanceModel& appearance, const CleaveOptions& options) {
  if (!options.enabled) return {};
  CutSearch search(tracklet, clock, options);
  search.cut_doubtful_steps();
  if (appearance.is_informative()) search.cut_changes_of_look(appearance);
  return search.finish();
}

Cleaved cleave(std::vector<Tracklet> tracklets, const CutFinder& finder) {
  Cleaved cleaved;
  const auto next_id = [&cleaved] { return TrackletId{static_cast<int>(cleaved.pieces.size())}; };
  for (Tracklet& each : tracklets) {
    // Each tracklet is freed once it is cut, or all boxes would be held twice.
    const Tracklet tracklet = std::move(each);
    std::size_t first = 0;
    const CleaveVerdict verdict = finder(tracklet);
    for (const CutPoint& cut : verdict.cuts) {
      const TrackletId before = next_id();
      cleaved.pieces.push_back(piece_of(tracklet, verdict.purity, first, cut.index, before));
      cleaved.cuts.push_back({before, next_id(), cut.reason, cut.evidence});
      first = cut.index;
    }
    cleaved.pieces.push_back(
        piece_of(tracklet, verdict.purity, first, tracklet.detections.size(), next_id()));
  }
  return cleaved;
}

}  // namespace floortrace
