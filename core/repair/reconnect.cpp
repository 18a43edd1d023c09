#include "core/repair/reconnect.h"

#include <algorithm>
#include <utility>

#include "core/repair/joins.h"
namespace floortrace {
namespace {

// Tracklets that have been joined so far, in time order.
struct Chain {
  std::vector<const Tracklet*> tracklets;
  Look look;
};

class Reconnector {
 public:
  Reconnector(const ReconnectContext& context, const ReconnectOptions& options)
      : context_(context),
        options_(options),
        walk_(context.camera, context.motion, context.box_motion, options) {}

  void add(const Tracklet& tracklet) {
    strands_.push_back(strand_of(
        {{&tracklet}, context_.appearance.look_of(tracklet.camera, tracklet.detections)}));
  }

  void join_round(double sureness, Linking& linking, const Monitor& monitor) {
    std::ranges::stable_sort(strands_, {}, &Strand::first_frame);
    std::vector<Join> candidates;
    for (int from = 0; from < std::ssize(strands_); ++from) {
      monitor.throw_if_stopped();
      add_candidates(from, candidates);
    }
    const auto link_of = [this](const Join& join) {
      return Link{strands_[join.from].chain.tracklets.back()->id,
                  strands_[join.to].chain.tracklets.front()->id, LinkKind::reconnection,
                  join.evidence};
    };
    std::vector<Join> joins = choose_joins(candidates, sureness);
    std::ranges::transform(candidates, std::back_inserter(linking.passed_over), link_of);
    std::ranges::transform(joins, std::back_inserter(linking.made), link_of);
    // Latest first, so that a strand has all its followers by the time that it follows another.
    std::ranges::sort(joins, std::greater(), &Join::from);
    for (const Join& join : joins) {
      Chain& earlier = strands_[join.from].chain;
      const Chain later = std::exchange(strands_[join.to].chain, {});

      earlier.tracklets.insert(earlier.tracklets.end(), later.tracklets.begin(),
                               later.tracklets.end());
      earlier.look.add(later.look);
    }
    for (const Join& join : joins) {
      Strand& strand = strands_[join.from];
      if (!strand.chain.tracklets.empty()) strand = strand_of(std::move(strand.chain));
    }
    std::erase_if(strands_, [](const Strand& strand) { return strand.chain.tracklets.empty(); });
  }

 private:
  // A chain, with what judging a join needs of its two ends.
  struct Strand {
    Chain chain;
    PictureWalk::Head head;
    PictureWalk::Tail tail;

    int first_frame() const { return head.boxes.front()->frame; }
  };

  Strand strand_of(Chain chain) const {
    PictureWalk::Head head = walk_.head_of(chain.tracklets);
    const PictureWalk::Tail tail = walk_.tail_of(chain.tracklets);
    return {std::move(chain), std::move(head), tail};
  }

  void add_candidates(int from, std::vector<Join>& candidates) const {
    const Strand& earlier = strands_[from];
    PictureWalk::Tail expected = earlier.tail;
    for (auto later = std::ranges::upper_bound(strands_, expected.frame, {}, &Strand::first_frame);
         later != strands_.end() &&
         context_.camera.clock.time_of(later->first_frame()) - expected.end_s <= options_.max_gap_s;
         ++later) {
      std::optional<Evidence> evidence = walk_.weigh(expected, later->head);
      if (!evidence) continue;
      evidence->log_odds += context_.appearance.log_ratio(earlier.chain.look, later->chain.look);
      if (evidence->log_odds < kLeastRivalOdds) continue;
      evidence->appearance_distance = look_distance(earlier.chain.look, later->chain.look);
      candidates.push_back({from, static_cast<int>(later - strands_.begin()), *evidence});
    }
  }

  const ReconnectContext& context_;
  const ReconnectOptions& options_;
  PictureWalk walk_;
  std::vector<Strand> strands_;
};

}  // namespace

Linking reconnect(const std::vector<Tracklet>& tracklets, const ReconnectContext& context,
                  const ReconnectOptions& options, const Monitor& monitor) {
  Linking linking;
  if (!options.enabled) return linking;
  Reconnector reconnector(context, options);
  for (const Tracklet& tracklet : tracklets) {
    if (tracklet.camera == context.camera.id) reconnector.add(tracklet);
  }
  for (const double sureness : kJoinRounds) {
    reconnector.join_round(std::max(sureness, context.least_sureness), linking, monitor);
  }
  tidy_passed_over(linking);
  return linking;
}

}  // namespace floortrace
