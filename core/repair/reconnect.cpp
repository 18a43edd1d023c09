#include "core/repair/reconnect.h"

#include <algorithm>
#include <utility>

#include "core/repair/joins.h"
namespace floortrace {
namespace {

constexpr double kTailS = 1.5;
constexpr double kHeadS = 0.7;
// The boxes next to a break are the worst: that is why it broke. In heights.
constexpr double kBreakNoise = 0.06;
constexpr double kPersonHeightM = 1.7;
// So unlikely by its first box that nothing further could save the join.
constexpr double kHopeless = -6;

// Whoever ends at the picture's edge and stays away this long has left.
constexpr double kGoneS = 1;
constexpr double kReturnPenalty = 6;

class Reconnector {
 public:
  Reconnector(const ReconnectContext& context, const ReconnectOptions& options)
      : context_(context), options_(options) {}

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
    std::vector<const Detection*> head;
    double head_log_density = 0;  // Of all its boxes but the first, were it somebody new.
    BoxFilter tail;

    int first_frame() const { return head.front()->frame; }
    int last_frame() const { return chain.tracklets.back()->last_frame(); }
  };

  double time_of(int frame) const { return context_.camera.clock.time_of(frame); }

  void predict(BoxFilter& filter, int from_frame, int to_frame) const {
    filter.predict(time_of(to_frame) - time_of(from_frame),
                   motion_between(context_.motion, from_frame, to_frame));
  }

  // Takes a filter that has seen the first of `boxes` through the rest; returns their log density.
  double follow(BoxFilter& filter, const std::vector<const Detection*>& boxes) const {
    double total = 0;
    for (std::size_t i = 1; i < boxes.size(); ++i) {
      predict(filter, boxes[i - 1]->frame, boxes[i]->frame);
      total += filter.log_density(*boxes[i]);
      filter.update(*boxes[i]);
    }
    return total;
  }

  std::vector<const Detection*> boxes_between(const Chain& chain, double from_s,
                                              double to_s) const {
    std::vector<const Detection*> boxes;
    const auto time = [this](const Detection& detection) { return time_of(detection.frame); };
    for (const Tracklet* tracklet : chain.tracklets) {
      for (auto each = std::ranges::lower_bound(tracklet->detections, from_s, {}, time);
           each != tracklet->detections.end() && time(*each) <= to_s; ++each) {
        boxes.push_back(&*each);
      }
    }
    return boxes;
  }

  Strand strand_of(Chain chain) const {
    const double start_s = time_of(chain.tracklets.front()->first_frame());
    const double end_s = time_of(chain.tracklets.back()->last_frame());
    const std::vector<const Detection*> head = boxes_between(chain, start_s, start_s + kHeadS);
    const std::vector<const Detection*> tail = boxes_between(chain, end_s - kTailS, end_s);
    BoxFilter newcomer(*head.front(), context_.box_motion);
    BoxFilter leaver(*tail.front(), context_.box_motion);
    follow(leaver, tail);
    return {std::move(chain), head, follow(newcomer, head), leaver};
  }

  void add_candidates(int from, std::vector<Join>& candidates) const {
    const Strand& earlier = strands_[from];
    BoxFilter expected = earlier.tail;
    expected.loosen(kBreakNoise);
    int frame = earlier.last_frame();
    for (auto later = std::ranges::upper_bound(strands_, frame, {}, &Strand::first_frame);
         later != strands_.end(); ++later) {
      const double gap_s = time_of(later->first_frame()) - time_of(earlier.last_frame());
      if (gap_s > options_.max_gap_s) break;
      predict(expected, std::exchange(frame, later->first_frame()), later->first_frame());
      const Detection& first = *later->head.front();
      double log_odds = options_.prior - gap_s / options_.patience_s + expected.log_density(first);
      const PictureSize size = context_.camera.size;
      if (!context_.follows_returns && gap_s > kGoneS && is_at_edge(earlier.tail.box(), size) &&
          is_at_edge(first.box, size))
        log_odds -= kReturnPenalty;
      if (log_odds < kHopeless) continue;

      // Whether the boxes that follow are better explained with the earlier walk than without.
      BoxFilter continued = expected;
      continued.update(first);
      log_odds += follow(continued, later->head) - later->head_log_density;
      log_odds += context_.judge(earlier.chain, later->chain);
      if (log_odds < kLeastRivalOdds) continue;
      const double miss_m =
          kPersonHeightM * distance(expected.box().centre(), first.box.centre()) / first.box.height;
      candidates.push_back(
          {from,
           static_cast<int>(later - strands_.begin()),
           {log_odds, gap_s, miss_m, look_distance(earlier.chain.look, later->chain.look)}});
    }
  }

  const ReconnectContext& context_;
  const ReconnectOptions& options_;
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
