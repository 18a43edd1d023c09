#include "core/review/doubts.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/identity/steps.h"
namespace floortrace {
namespace {

constexpr double kForever = std::numeric_limits<double>::infinity();
// A run treats its errors as independent, and so is surer than it should be.
constexpr double kTrustInOdds = 0.5;
// Most of what a run decides is right even where its odds are even.
constexpr double kBenefitOfDoubt = 1;
constexpr double kRunningMps = 3.5;
constexpr double kPersonTallM = 1.7;

}  // namespace

Doubts::Doubts(const Revision& revision, const Scene& scene, const Monitor& monitor)
    : result_(revision.result),
      scene_(scene),
      monitor_(monitor),
      by_tracklet_(result_.tracklets.size()) {
  if (result_.people.empty()) return;
  margins_ = margins_in({scene, result_, revision.index->coverage, revision.identity}, monitor);
  lives_.reserve(result_.people.size());
  for (const Person& person : result_.people) {
    monitor.throw_if_stopped();
    lives_.emplace_back(person, result_, scene);
    looks_.emplace_back(person, result_, scene, margins_.model->looks);
    for (const TrackletId id : person.tracklets) by_tracklet_[number_of(id)] = &lives_.back();
  }
}

const Life* Doubts::life_of(TrackletId tracklet) const {
  return by_tracklet_[number_of(tracklet)];
}

double Doubts::time_of(Spot spot) const {
  return floortrace::time_of(spot, result_, scene_);
}

// Away from the picture's edges, and from the recording's start and end.
bool Doubts::is_in_the_open(Spot spot) const {
  const Tracklet& tracklet = result_.tracklet(spot.tracklet);
  const Camera& camera = scene_.camera(tracklet.camera);
  const Box& box = tracklet.nearest(spot.frame).box;

  const double margin = 0.5 * camera.clock.rate_hz;
  return !is_at_edge(box, camera.size) && spot.frame > margin &&
         spot.frame < camera.clock.frame_count - 1 - margin;
}

double Doubts::look_odds(const Life& life, Spot spot) const {
  return looks_[&life - lives_.data()].odds_across(time_of(spot));
}

void Doubts::doubt_within(const Life& life, Reason reason, Spot a, Spot b, double log_odds,
                          std::vector<Suspicion>& found) const {
  const double time_s = time_of(b);
  const double chance = probability_of(-log_odds);
  if (chance < kLeastChance) return;
  found.push_back(
      {reason, a, b, chance,
       std::min(life.seconds(Side::before, time_s), life.seconds(Side::after, time_s))});
}

void Doubts::doubt_links(std::vector<Suspicion>& found) const {
  for (const Link& link : result_.links) {
    const Life* life = life_of(link.from);
    if (life == nullptr || link.evidence.correction) continue;
    const auto [a, b] = ends_of(link, result_, scene_);
    if (link.kind == LinkKind::overlap) {
      found.push_back({Reason::doubtful_overlap, a, b,
                       probability_of(-3.5 - kTrustInOdds * link.evidence.log_odds),
                       std::min(life->seconds_in(result_.tracklet(link.from).camera),
                                life->seconds_in(result_.tracklet(link.to).camera))});
    } else {
      // A transit rests on the looks already. A followed walk has them as a second witness.
      const double support = link.evidence.transit ? 0 : kBenefitOfDoubt + look_odds(*life, b);
      doubt_within(
          *life,
          link.kind == LinkKind::handover ? Reason::doubtful_handover : Reason::doubtful_join, a, b,
          support + kTrustInOdds * link.evidence.log_odds, found);
    }
  }
}

// The least sure step of each second.
void Doubts::doubt_steps(const Life& life, const Tracklet& tracklet,
                         std::vector<Suspicion>& found) const {
  const int second = static_cast<int>(std::ceil(scene_.camera(tracklet.camera).clock.rate_hz));
  for (int from = tracklet.first_frame(); from < tracklet.last_frame(); from += second) {
    const Step step = weakest_step(tracklet, from, std::min(from + second, tracklet.last_frame()));

    const std::span<const Detection> before =
        within(tracklet.detections, tracklet.first_frame(), step.frame - 1);
    doubt_within(life, Reason::possible_cut, {tracklet.id, before.back().frame},
                 {tracklet.id, step.frame},
                 0.3 + 0.6 * step.log_odds + look_odds(life, {tracklet.id, step.frame}), found);
  }
}

void Doubts::doubt_speed(const Life& life, std::vector<Suspicion>& found) const {
  constexpr double kStrideS = 0.4;
  for (const TrackletId id : life.person().tracklets) {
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
        doubt_within(life, Reason::speed_jump, a, b, 1.5 + look_odds(life, b), found);
      speed_before = speed;
      from = to;
    }
  }
}

void Doubts::doubt_parting(const Link& alternative, bool was_cut,
                           std::vector<Suspicion>& found) const {
  constexpr double kBriefAbsenceS = 10;
  const Life* earlier = life_of(alternative.from);
  const Life* later = life_of(alternative.to);
  if (earlier == nullptr || later == nullptr || earlier == later) return;
  const auto [a, b] = ends_of(alternative, result_, scene_);
  Reason reason = was_cut ? Reason::doubtful_cut : Reason::possible_link;
  if (alternative.evidence.gap_s > kBriefAbsenceS) {
    reason = Reason::may_have_returned;
  } else if (!was_cut && a == earlier->last() && b == later->first() &&
             (is_in_the_open(a) || is_in_the_open(b))) {
    reason = Reason::lost_in_the_open;
  }
  const double time_s = time_of(b);
  found.push_back({reason, a, b,
                   probability_of(kTrustInOdds * alternative.evidence.log_odds - kBenefitOfDoubt),
                   alternative.kind == LinkKind::overlap
                       ? std::min(earlier->seconds_in(result_.tracklet(alternative.from).camera),
                                  later->seconds_in(result_.tracklet(alternative.to).camera))
                       : std::min(earlier->seconds(Side::before, time_s),
                                  later->seconds(Side::after, time_s))});
}

std::vector<Suspicion> Doubts::suspicions() const {
  std::vector<Suspicion> found;
  doubt_links(found);
  std::set<std::pair<TrackletId, TrackletId>> cuts;
  for (const Cut& cut : result_.cuts) cuts.emplace(cut.before, cut.after);
  for (const Link& link : margins_.alternatives)
    doubt_parting(link, cuts.contains({link.from, link.to}), found);
  for (const Life& life : lives_) {
    monitor_.throw_if_stopped();
    for (const TrackletId id : life.person().tracklets)
      doubt_steps(life, result_.tracklet(id), found);
    doubt_speed(life, found);
  }
  return found;
}

std::vector<Notice> Doubts::notices() const {
  constexpr double kFleetingS = 1;
  std::vector<Notice> found;
  for (const Life& life : lives_) {
    if (life.person().is_checked) continue;
    const bool begins = is_in_the_open(life.first());
    const bool ends = is_in_the_open(life.last());
    if (begins && ends && life.seconds(Side::before, kForever) < kFleetingS) {
      found.push_back({Notice::Kind::may_be_nobody, life.first()});
      continue;
    }
    if (begins) found.push_back({Notice::Kind::begins_in_the_open, life.first()});
    if (ends) found.push_back({Notice::Kind::ends_in_the_open, life.last()});
  }
  return found;
}

}  // namespace floortrace
