#include "core/review/suspicions.h"

#include <algorithm>
#include <cmath>

#include "core/identity/steps.h"
#include "core/review/stretches.h"

namespace floortrace {
namespace {

// A choice that loses more is not worth a question.
constexpr double kMostLoss = 15;

}  // namespace

// The score is too sure of itself where much has been seen, so this falls more slowly than odds do.
double chance_of(double gain) {
  // Most of what a run decides is right even where the score is even.
  constexpr double kBenefitOfDoubt = 0.5;
  constexpr double kTrustedOdds = 4;
  return probability_of(kTrustedOdds / 2 * std::asinh(gain / kTrustedOdds) - kBenefitOfDoubt);
}

SuspicionFinder::SuspicionFinder(const Revision& revision, const Scene& scene,
                                 const Margins& margins, const Monitor& monitor)
    : result_(revision.result),
      scene_(scene),
      margins_(margins),
      index_(revision.box_index(scene)),
      holders_(result_.holders()) {
  for (const Cut& cut : result_.cuts) cuts_.emplace(cut.before, cut.after);
  for (const Person& person : result_.people) {
    monitor.throw_if_stopped();
    for (const TrackletId id : person.tracklets) doubt_steps(result_.tracklet(id));
  }
  std::vector<NearTie> ties = margins.near_ties(kMostLoss, monitor);
  // A tracklet is a stray only if it is more doubtful than any longer piece that holds it.
  std::ranges::stable_sort(ties, std::greater(),
                           [](const NearTie& each) { return each.piece.size(); });
  for (const NearTie& tie : ties) {
    monitor.throw_if_stopped();
    doubt(tie);
  }
}

const Person* SuspicionFinder::holder_of(TrackletId tracklet) const {
  const int holder = holders_[number_of(tracklet)];
  return holder < 0 ? nullptr : &result_.people[holder];
}

std::pair<Spot, Spot> SuspicionFinder::ends_of(const Person& person) const {
  std::vector<Spot> ends;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result_.tracklet(id);
    ends.insert(ends.end(), {{id, tracklet.first_frame()}, {id, tracklet.last_frame()}});
  }
  const auto [first, last] =
      std::ranges::minmax(ends, {}, [this](Spot each) { return time_of(each); });
  return {first, last};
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

// An answer is about two boxes, and is taken to hold for all these tracklets. So the box is a
// typical one, and not from a tracklet's ends, which may already show somebody else.
Spot SuspicionFinder::portrait_of(const std::vector<TrackletId>& tracklets) const {
  constexpr double kInset = 0.25;
  const TrackletId typical = margins_.most_typical(tracklets);
  const auto [start_s, end_s] = scene_.span_of(result_.tracklet(typical));
  return clearest_spot({typical}, index_, std::lerp(start_s, end_s, kInset),
                       std::lerp(end_s, start_s, kInset));
}

double SuspicionFinder::seconds_of(const std::vector<TrackletId>& tracklets) const {
  return seconds_seen(tracklets, result_, scene_);
}

void SuspicionFinder::note_misfit(const std::vector<TrackletId>& leaving, double chance) {
  for (const TrackletId id : leaving) {
    double& most = misfits_.chances[id];
    if (leaving.size() == 1 && chance > std::max(most, kDoubtfulChance)) misfits_.strays.insert(id);
    most = std::max(most, chance);
  }
}

Reason SuspicionFinder::reason_to_join(const Link& link) const {
  constexpr double kBriefAbsenceS = 10;
  if (link.evidence.gap_s > kBriefAbsenceS) return Reason::may_have_returned;
  if (cuts_.contains({link.from, link.to})) return Reason::doubtful_cut;
  const auto [a, b] = floortrace::ends_of(link, result_, scene_);
  const bool are_ends =
      a == ends_of(*holder_of(link.from)).second && b == ends_of(*holder_of(link.to)).first;
  return are_ends && (is_in_the_open(a) || is_in_the_open(b)) ? Reason::lost_in_the_open
                                                              : Reason::possible_link;
}

// An answer says one thing, and moves as little as it can. The piece, the rest and the target may
// all be one person, so the piece is asked to join the target only if that is the greatest of them.
// Otherwise it is only asked to be the same person as the rest.
void SuspicionFinder::doubt(const NearTie& tie) {
  const double piece_s = seconds_of(tie.piece);
  const bool is_lesser = piece_s <= seconds_of(tie.rest);
  // Of two parts, the lesser is the one that would leave.
  if (!tie.rest.empty()) note_misfit(is_lesser ? tie.piece : tie.rest, chance_of(tie.gain));
  if (tie.joining && margins_.look_unlike(tie.piece, tie.target)) return;
  const bool is_about_target =
      tie.joining &&
      (tie.rest.empty() || (is_lesser && seconds_of(tie.rest) <= seconds_of(tie.target)));
  Suspicion suspicion{.chance = chance_of(tie.gain), .stake_s = tie.stake_s};
  suspicion.a = portrait_of(is_about_target ? tie.target : tie.rest);
  suspicion.b = portrait_of(tie.piece);
  if (!tie.rest.empty()) suspicion.leaving = tie.piece;
  if (tie.is_stretch) {
    suspicion.reason = is_about_target ? Reason::better_fit : Reason::misfit;
  } else if (is_about_target) {
    suspicion.reason = reason_to_join(*tie.joining);
  } else {
    suspicion.reason = tie.parting.value().kind == LinkKind::reconnection
                           ? Reason::doubtful_join
                           : Reason::doubtful_handover;
  }
  if (!tie.is_stretch && time_of(suspicion.a) > time_of(suspicion.b))
    std::swap(suspicion.a, suspicion.b);
  suspicions_.push_back(std::move(suspicion));
}

// The least sure step of each second.
void SuspicionFinder::doubt_steps(const Tracklet& tracklet) {
  // The tracker has judged the same looks already, and most of its steps are right.
  constexpr double kStepBonus = 2;
  // If a surer step is wrong, the change of person could as well be anywhere near it.
  constexpr double kLeastChance = 0.04;
  const int second = static_cast<int>(std::ceil(scene_.camera(tracklet.camera).clock.rate_hz));
  std::vector<Step> steps;
  std::vector<int> frames;
  for (int from = tracklet.first_frame(); from < tracklet.last_frame(); from += second) {
    steps.push_back(weakest_step(tracklet, from, std::min(from + second, tracklet.last_frame())));
    frames.push_back(steps.back().frame);
  }
  const std::vector<LookAtStep> looks = margins_.looks_at(tracklet.id, frames);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const double loss = kStepBonus + steps[i].log_odds + looks[i].log_odds;
    if (chance_of(-loss) < kLeastChance) continue;
    const Spot a{tracklet.id,
                 within(tracklet.detections, tracklet.first_frame(), frames[i] - 1).back().frame};
    const Spot b{tracklet.id, frames[i]};
    const auto [start_s, end_s] = scene_.span_of(tracklet);
    const double head_s = time_of(a) - start_s;
    const double tail_s = end_s - time_of(b);
    // The side that looks less like the rest of the person leaves, or else the shorter.
    const bool is_head = looks[i].head_leads == 0 ? head_s < tail_s : looks[i].head_leads < 0;
    suspicions_.push_back({.reason = Reason::possible_cut,
                           .a = a,
                           .b = b,
                           .chance = chance_of(-loss),
                           .stake_s = is_head ? head_s : tail_s,
                           .leaving_side = is_head ? Side::before : Side::after});
  }
}

std::vector<Notice> SuspicionFinder::notices() const {
  constexpr double kFleetingS = 1;
  std::vector<Notice> found;
  for (const Person& person : result_.people) {
    if (person.is_checked) continue;
    const auto [first, last] = ends_of(person);
    const bool begins = is_in_the_open(first);
    const bool ends = is_in_the_open(last);
    if (begins && ends && seconds_seen(person.tracklets, result_, scene_) < kFleetingS) {
      found.push_back({Notice::Kind::may_be_nobody, first});
      continue;
    }
    if (begins) found.push_back({Notice::Kind::begins_in_the_open, first});
    if (ends) found.push_back({Notice::Kind::ends_in_the_open, last});
  }
  return found;
}

}  // namespace floortrace
