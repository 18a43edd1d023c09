#include "core/review/suspicions.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/identity/steps.h"
#include "core/review/clash.h"
#include "core/review/stretches.h"

namespace floortrace {
namespace {

constexpr double kForever = std::numeric_limits<double>::infinity();
// Most of what a run decides is right even where its odds are even.
constexpr double kBenefitOfDoubt = 1;
// A shorter part could not be a person of its own.
constexpr double kLeastPartS = 0.5;
constexpr double kRunningMps = 3.5;
constexpr double kPersonTallM = 1.7;

}  // namespace

double chance_against(double margin) {
  return probability_of(-kBenefitOfDoubt - margin);
}

SuspicionFinder::SuspicionFinder(const Revision& revision, const Scene& scene, Margins& margins,
                                 const Monitor& monitor)
    : result_(revision.result),
      scene_(scene),
      margins_(margins),
      index_(revision.box_index(scene)),
      by_tracklet_(result_.tracklets.size()) {
  for (const Constraint& each : revision.constraints) {
    if (each.fact == Fact::same_person)
      ties_.insert({{each.a.tracklet, each.b.tracklet}, {each.b.tracklet, each.a.tracklet}});
  }
  histories_.reserve(result_.people.size());
  for (const Person& person : result_.people) {
    monitor.throw_if_stopped();
    const PersonHistory& history = histories_.emplace_back(person, result_, scene);
    looks_.emplace_back(person, result_, scene, margins.model().looks);
    for (const TrackletId id : person.tracklets) {
      by_tracklet_[number_of(id)] = &history;
    }
  }
  for (const PersonHistory& history : histories_) {
    monitor.throw_if_stopped();
    for (const TrackletId id : history.person().tracklets)
      doubt_steps(history, result_.tracklet(id));
    doubt_speed(history);
    doubt_stretches(history);
  }
  for (const Link& link : result_.links) doubt_link(link);
  std::set<std::pair<TrackletId, TrackletId>> cuts;
  for (const Cut& cut : result_.cuts) cuts.emplace(cut.before, cut.after);
  for (const Link& link : margins.alternatives(monitor)) {
    monitor.throw_if_stopped();
    doubt_parting(link, cuts.contains({link.from, link.to}));
  }
}

const PersonHistory* SuspicionFinder::history_of(TrackletId tracklet) const {
  return by_tracklet_[number_of(tracklet)];
}

double SuspicionFinder::time_of(Spot spot) const {
  return floortrace::time_of(spot, result_, scene_);
}

// Away from the picture's edges, and from the recording's start and end.
bool SuspicionFinder::is_in_the_open(Spot spot) const {
  const Tracklet& tracklet = result_.tracklet(spot.tracklet);
  const Camera& camera = scene_.camera(tracklet.camera);
  const Box& box = tracklet.nearest(spot.frame).box;

  const double margin = 0.5 * camera.clock.rate_hz;
  return !is_at_edge(box, camera.size) && spot.frame > margin &&
         spot.frame < camera.clock.frame_count - 1 - margin;
}

// Records a suspicion within one person. At stake is the shorter side, which would be somebody
// else.
void SuspicionFinder::doubt_within(const PersonHistory& history, Reason reason, Spot a, Spot b,
                                   double chance) {
  if (chance < kLeastChance) return;
  const double time_s = time_of(b);
  suspicions_.push_back(
      {reason, a, b, chance,
       std::min(history.seconds(Side::before, time_s), history.seconds(Side::after, time_s))});
}

void SuspicionFinder::doubt_link(const Link& link) {
  const PersonHistory* history = history_of(link.from);
  // Links between simultaneous views are checked stretch by stretch instead.
  if (history == nullptr || link.evidence.correction || link.kind == LinkKind::overlap) return;
  const auto [a, b] = ends_of(link, result_, scene_);
  // A transit's odds already include appearance. For a followed walk, appearance is further
  // evidence.
  const double support = link.evidence.transit ? 0 : looks_of(*history).odds_across(time_of(b));
  doubt_within(*history,
               link.kind == LinkKind::handover ? Reason::doubtful_handover : Reason::doubtful_join,
               a, b, chance_against(support + link.evidence.log_odds));
}

const SuspicionFinder::Portrait& SuspicionFinder::portrait_in(TrackletId id) {
  // A clear box is worth this many log odds of likeness.
  constexpr double kWorthOfClarity = 4;
  const auto [known, is_new] = portraits_.try_emplace(id);
  Portrait& best = known->second;
  if (!is_new) return best;
  const Tracklet& tracklet = result_.tracklet(id);
  for (const LookSample& look_sample : tracklet.look_samples) {
    const double worth =
        looks_of(*history_of(id)).odds_of(tracklet, look_sample.frame, look_sample.frame) +
        kWorthOfClarity * clarity_of(tracklet, tracklet.nearest(look_sample.frame), index_);
    if (worth > best.worth) best = {worth, look_sample.frame};
  }
  return best;
}

// A clear box at their most typical look: a tracklet's end may already show somebody else.
Spot SuspicionFinder::portrait_of(const std::vector<TrackletId>& tracklets) {
  constexpr double kLookSampleS = 0.5;  // On either side.
  const TrackletId id =
      std::ranges::max(tracklets, {}, [this](TrackletId each) { return portrait_in(each).worth; });
  if (result_.tracklet(id).look_samples.empty()) return clearest_spot(tracklets, index_);
  const double time_s = time_of({id, portrait_in(id).frame});
  return clearest_spot({id}, index_, time_s - kLookSampleS, time_s + kLookSampleS);
}

bool SuspicionFinder::is_tied_to_the_rest(const std::vector<TrackletId>& part) const {
  return std::ranges::any_of(part, [&](TrackletId id) {
    const auto [first, end] = ties_.equal_range(id);
    return std::any_of(first, end,
                       [&](const auto& tie) { return std::ranges::count(part, tie.second) == 0; });
  });
}

// Returns the chance that `part` is not the same person as the rest, from its margins over a new
// person and over the next best person.
double SuspicionFinder::doubt_misfit(const PersonHistory& history,
                                     const std::vector<TrackletId>& part) {
  // A part with higher log odds than this is not searched for rivals.
  constexpr double kFirmHold = 10;
  // A discount, since the model was learned with the part in its person, and so overrates that.
  constexpr double kOwnTeaching = 2;
  const double part_s = seconds_seen(part, result_, scene_);
  if (part_s < kLeastPartS || is_tied_to_the_rest(part)) return 0;
  const std::optional<double> hold = margins_.membership_odds(part);
  double chance = hold ? chance_against(*hold - kOwnTeaching) : 0;
  const double all_s = seconds_seen(history.person().tracklets, result_, scene_);
  // Of two parts, the lesser is the one that would leave.
  if (hold > kFirmHold || (hold && 2 * part_s > all_s)) return chance;
  if (chance >= kLeastChance) {
    std::vector<TrackletId> rest = history.person().tracklets;
    std::erase_if(rest, [&part](TrackletId id) { return std::ranges::count(part, id) > 0; });
    suspicions_.push_back(
        {Reason::misfit, portrait_of(rest), clearest_spot(part, index_), chance, part_s, part});
  }
  for (const Contender& contender : margins_.contenders_for(part, false)) {
    const double rival_chance =
        chance_against((hold ? *hold - kOwnTeaching : 0) - contender.log_odds);
    if (rival_chance < kLeastChance) break;
    const PersonHistory& rival = *history_of(contender.tracklet);
    const std::vector<TrackletId>& theirs = rival.person().tracklets;
    // A much smaller contender is more likely a duplicate of this person, and is asked about in its
    // own turn.
    const double rival_s = seconds_seen(theirs, result_, scene_);
    if (hold > 0 && 2 * rival_s < all_s) continue;
    const Clash clash = clash_between(part, theirs, result_, scene_);
    // Two whole people whom nothing keeps apart are among the solver's alternatives already.
    if (!clash.is_brief() || (!hold && !clash.doubled_at)) continue;
    suspicions_.push_back({Reason::better_fit, portrait_of(theirs), clearest_spot(part, index_),
                           rival_chance, std::min(part_s, rival_s), part});
    chance = std::max(chance, rival_chance);
    break;
  }
  return chance;
}

void SuspicionFinder::doubt_stretches(const PersonHistory& history) {
  // Without the looks, every stretch that was linked by look would seem not to belong.
  if (margins_.model().looks.is_forgotten()) return;
  const std::vector<Stretch> stretches = stretches_of(history.person(), result_, scene_);
  doubt_misfit(history, history.person().tracklets);
  for (const Stretch& stretch : stretches) {
    const double together = stretches.size() > 1 ? doubt_misfit(history, stretch.tracklets) : 0;
    for (const TrackletId id : stretch.tracklets) {
      const double alone = stretch.tracklets.size() > 1 ? doubt_misfit(history, {id}) : 0;
      if (alone > std::max(together, kDoubtfulChance)) misfits_.strays.insert(id);
      misfits_.chances[id] = std::max(together, alone);
    }
  }
}

// The least sure step of each second. All that follows it may be somebody else, or only the
// tracklet's head or tail.
void SuspicionFinder::doubt_steps(const PersonHistory& history, const Tracklet& tracklet) {
  const double rate_hz = scene_.camera(tracklet.camera).clock.rate_hz;
  const int second = static_cast<int>(std::ceil(rate_hz));
  const LookHistory& looks = looks_of(history);
  for (int from = tracklet.first_frame(); from < tracklet.last_frame(); from += second) {
    const Step step = weakest_step(tracklet, from, std::min(from + second, tracklet.last_frame()));
    const Spot a{tracklet.id,
                 within(tracklet.detections, tracklet.first_frame(), step.frame - 1).back().frame};
    const Spot b{tracklet.id, step.frame};
    const auto chance_with = [&step](double look_odds) {
      return probability_of(-2.2 - 0.4 * step.log_odds - 0.7 * look_odds);
    };
    doubt_within(history, Reason::possible_cut, a, b, chance_with(looks.odds_across(time_of(b))));
    for (const auto& [first, last] :
         {std::pair(tracklet.first_frame(), a.frame), std::pair(b.frame, tracklet.last_frame())}) {
      if (within(tracklet.look_samples, first, last).empty()) continue;
      const double chance = chance_with(looks.odds_of(tracklet, first, last));
      if (chance >= kLeastChance)
        suspicions_.push_back({Reason::possible_cut, a, b, chance, (last - first + 1) / rate_hz});
    }
  }
}

void SuspicionFinder::doubt_speed(const PersonHistory& history) {
  constexpr double kStrideS = 0.4;
  for (const TrackletId id : history.person().tracklets) {
    const std::vector<Detection>& boxes = result_.tracklet(id).detections;
    double speed_before = kForever;
    for (auto from = boxes.begin(), to = from; to != boxes.end(); ++to) {
      const Spot a{id, from->frame};
      const Spot b{id, to->frame};
      if (time_of(b) - time_of(a) < kStrideS) continue;
      const Box start = motion_between(result_.motion_of(result_.tracklet(id).camera), a.frame,
                                       b.frame)(from->box);
      const double speed = kPersonTallM * distance(start.centre(), to->box.centre()) /
                           std::max(start.height, to->box.height) / (time_of(b) - time_of(a));
      if (speed > kRunningMps && speed > 2 * speed_before)
        doubt_within(history, Reason::speed_jump, a, b,
                     probability_of(-1.5 - looks_of(history).odds_across(time_of(b))));
      speed_before = speed;
      from = to;
    }
  }
}

void SuspicionFinder::doubt_parting(const Link& alternative, bool was_cut) {
  constexpr double kBriefAbsenceS = 10;
  const PersonHistory* earlier = history_of(alternative.from);
  const PersonHistory* later = history_of(alternative.to);
  // The rate of returns is learned only from those that the run linked, so the model underrates the
  // ones that it missed.
  const bool is_return = alternative.evidence.gap_s > kBriefAbsenceS;
  const double chance = chance_against(-alternative.evidence.log_odds * (is_return ? 0.5 : 1));
  if (earlier == nullptr || later == nullptr || earlier == later || chance < kLeastChance) return;
  const auto [a, b] = ends_of(alternative, result_, scene_);
  Reason reason = was_cut ? Reason::doubtful_cut : Reason::possible_link;
  if (is_return) {
    reason = Reason::may_have_returned;
  } else if (!was_cut && a == earlier->last() && b == later->first() &&
             (is_in_the_open(a) || is_in_the_open(b))) {
    reason = Reason::lost_in_the_open;
  }
  // At stake is the shorter of the two people. If they are seen together, only one's part before
  // the moment can continue as the other's part after it.
  const double time_s = time_of(b);
  double stake_s =
      std::min(earlier->seconds(Side::before, kForever), later->seconds(Side::before, kForever));
  if (alternative.kind != LinkKind::overlap) {
    stake_s = std::min(earlier->seconds(Side::before, time_s), later->seconds(Side::after, time_s));
  } else if (!margins_.are_compatible(alternative.from, alternative.to)) {
    stake_s = std::min(seconds_seen({alternative.from}, result_, scene_),
                       seconds_seen({alternative.to}, result_, scene_));
  }
  suspicions_.push_back({reason, a, b, chance, stake_s});
}

std::vector<Notice> SuspicionFinder::notices() const {
  constexpr double kFleetingS = 1;
  std::vector<Notice> found;
  for (const PersonHistory& history : histories_) {
    if (history.person().is_checked) continue;
    const bool begins = is_in_the_open(history.first());
    const bool ends = is_in_the_open(history.last());
    if (begins && ends && history.seconds(Side::before, kForever) < kFleetingS) {
      found.push_back({Notice::Kind::may_be_nobody, history.first()});
      continue;
    }
    if (begins) found.push_back({Notice::Kind::begins_in_the_open, history.first()});
    if (ends) found.push_back({Notice::Kind::ends_in_the_open, history.last()});
  }
  return found;
}

}  // namespace floortrace
