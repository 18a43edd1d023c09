#include "core/review/doubts.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/base/statistics.h"
#include "core/review/steps.h"
namespace floortrace {
namespace {

constexpr double kForever = std::numeric_limits<double>::infinity();
// Each chance below is a sum of log odds, with weights set on labelled footage. They are less than
// 1 because a run treats its errors as independent, and so is surer than it should be.
constexpr double kTrustInOdds = 0.5;
constexpr double kRunningMps = 3.5;
constexpr double kPersonTallM = 1.7;
// A new track may begin on somebody a moment before their old one has ended.
constexpr double kDoubledS = 1;

}  // namespace

Doubts::Doubts(const Result& result, const Scene& scene, const Monitor& monitor)
    : result_(result),
      scene_(scene),
      monitor_(monitor),
      coverage_(result.tracklets),
      by_tracklet_(result.tracklets.size()) {
  lives_.reserve(result.people.size());
  for (const Person& person : result.people) {
    monitor.throw_if_stopped();
    lives_.emplace_back(person, result, scene);
    for (const TrackletId id : person.tracklets) by_tracklet_[number_of(id)] = &lives_.back();
  }
}

const Life* Doubts::life_of(TrackletId tracklet) const {
  return by_tracklet_[number_of(tracklet)];
}

double Doubts::time_of(Spot spot) const {
  return floortrace::time_of(spot, result_, scene_);
}

double Doubts::look_odds(const Life& earlier, const Life& later, double time_s) const {
  // Every kind of doubt comes by here, and this is where the time goes.
  monitor_.throw_if_stopped();
  return result_.look_odds.log_ratio(earlier.look(Side::before, time_s),
                                     later.look(Side::after, time_s));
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

std::optional<double> Doubts::metres_between(Spot a, Spot b) const {
  const auto point = [this](Spot spot) {
    return life_of(spot.tracklet)->person().point_at(result_.clock.tick_at(time_of(spot)));
  };
  if (point(a) != nullptr && point(b) != nullptr) return distance(point(a)->point, point(b)->point);
  const Tracklet& one = result_.tracklet(a.tracklet);
  const Tracklet& other = result_.tracklet(b.tracklet);
  if (one.camera != other.camera) return std::nullopt;
  const Box from =
      motion_between(result_.motion_of(one.camera), a.frame, b.frame)(one.nearest(a.frame).box);
  const Box& to = other.nearest(b.frame).box;
  // A change of size is a step in depth.
  constexpr double kUsualDepthM = 8;
  return std::hypot(
      2 * kPersonTallM * distance(from.centre(), to.centre()) / (from.height + to.height),
      kUsualDepthM * std::log(from.height / to.height));
}

// Whoever does not is in a blind gap, or hidden, and must turn up again.
bool Doubts::walks_off_site(const Life& life) const {
  constexpr double kAheadS = 2;
  const std::vector<PathPoint>& path = life.person().path;
  if (path.size() < 2) return !is_in_the_open(life.last());
  const PathPoint& from =
      path[path.size() -
           std::min(path.size(), 2 + static_cast<std::size_t>(result_.clock.rate_hz))];
  const double share = 1 + kAheadS / result_.clock.time_of(path.back().tick - from.tick);
  return coverage_.metres_outside({std::lerp(from.point.x, path.back().point.x, share),
                                   std::lerp(from.point.y, path.back().point.y, share)}) > 0;
}

void Doubts::doubt_within(const Life& life, Reason reason, Spot a, Spot b, double log_odds,
                          std::vector<Suspicion>& found) const {
  const double time_s = time_of(b);
  const double chance = probability_of(-log_odds - 0.8 * look_odds(life, life, time_s));
  if (chance < kLeastChance) return;
  found.push_back(
      {reason, a, b, chance,
       std::min(life.seconds(Side::before, time_s), life.seconds(Side::after, time_s))});
}

void Doubts::doubt_links(std::vector<Suspicion>& found) const {
  // The best that was passed over, at each tracklet's end and start.
  std::vector<double> end_rivals(result_.tracklets.size(), 0);
  std::vector<double> start_rivals = end_rivals;
  for (const Link& link : result_.passed_over) {
    if (link.kind == LinkKind::overlap || life_of(link.from) == life_of(link.to)) continue;
    for (double* best : {&end_rivals[number_of(link.from)], &start_rivals[number_of(link.to)]})
      *best = std::max(*best, link.evidence.log_odds);
  }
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
      const double lead = link.evidence.log_odds - std::max(end_rivals[number_of(link.from)],
                                                            start_rivals[number_of(link.to)]);
      doubt_within(
          *life,
          link.kind == LinkKind::handover ? Reason::doubtful_handover : Reason::doubtful_join, a, b,
          1.5 + 0.3 * lead - 1.4 * std::min(2.0, link.evidence.gap_s / 2), found);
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
                 {tracklet.id, step.frame}, 0.3 + 0.6 * step.log_odds, found);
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
        doubt_within(life, Reason::speed_jump, a, b, 1.5, found);
      speed_before = speed;
      from = to;
    }
  }
}

void Doubts::doubt_parting(Reason reason, const Link& link, std::vector<Suspicion>& found) const {
  const Life* earlier = life_of(link.from);
  const Life* later = life_of(link.to);
  if (earlier == nullptr || later == nullptr || earlier == later) return;
  const auto [a, b] = ends_of(link, result_, scene_);
  const double time_s = time_of(b);
  if (link.kind == LinkKind::overlap) {
    found.push_back({reason, a, b,
                     probability_of(kTrustInOdds * std::min(link.evidence.log_odds, 2.0) - 2),
                     std::min(earlier->seconds_in(result_.tracklet(link.from).camera),
                              later->seconds_in(result_.tracklet(link.to).camera))});
    return;
  }
  // Each end that is already taken speaks against it.
  const bool goes_on = earlier->end_s() > time_s + kDoubledS;
  const bool was_there = later->start_s() < time_of(a) - kDoubledS;
  // An end that is taken is given up the more readily, the less its two sides look alike.
  const auto hold_of = [&](const Life& life) { return 1.5 + 0.4 * look_odds(life, life, time_s); };
  const double log_odds =
      kTrustInOdds * (std::min(link.evidence.log_odds, 3.0) + look_odds(*earlier, *later, time_s)) -
      2 - (goes_on ? std::max(0.0, hold_of(*earlier)) : 0) -
      (was_there ? std::max(0.0, hold_of(*later)) : 0);
  found.push_back(
      {reason, a, b, probability_of(log_odds),
       std::min(earlier->seconds(Side::before, time_s), later->seconds(Side::after, time_s))});
}

// Who might be the same, among those who appear afterwards. They share the chance between them.
void Doubts::doubt_end(const Life& life, const std::vector<const Life*>& by_start,
                       std::vector<Suspicion>& found) const {
  constexpr double kLongestAbsenceS = 120;
  constexpr double kBriefAbsenceS = 10;
  const std::size_t first = found.size();
  const bool ends_in_the_open = is_in_the_open(life.last());
  const bool is_heading_inside = !walks_off_site(life);
  double total_odds = 1;
  for (auto each = std::ranges::lower_bound(by_start, life.end_s() - kDoubledS, {}, &Life::start_s);
       each != by_start.end() && (*each)->start_s() < life.end_s() + kLongestAbsenceS; ++each) {
    const Life& later = **each;
    if (later.start_s() <= life.start_s() || later.end_s() <= life.end_s()) continue;
    const double gap_s = std::max(0.0, later.start_s() - life.end_s());
    const bool begins_in_the_open = is_in_the_open(later.first());
    const double reach_m = 0.8 + 0.8 * gap_s;
    const double metres = metres_between(life.last(), later.first()).value_or(reach_m);
    // Somebody must go on if they vanished in the open, or only just now, or into a blind gap.
    const double open_ends =
        std::max((ends_in_the_open ? 1.0 : 0) + (begins_in_the_open ? 1 : 0), 2 - gap_s / 2);
    const double prior = 2 * open_ends + (is_heading_inside ? 3 : 0) - 4 - std::log1p(gap_s / 2);
    const double by_look = result_.look_odds.log_ratio(life.look(Side::before, kForever),
                                                       later.look(Side::after, -kForever));
    const double log_odds = prior - square(metres / reach_m) / 2 + kTrustInOdds * by_look;
    const bool is_lost = gap_s < kBriefAbsenceS && (ends_in_the_open || begins_in_the_open);
    total_odds += std::exp(log_odds);
    // Its share of the chance can only be less.
    if (std::exp(log_odds) < kLeastChance) continue;
    found.push_back(
        {is_lost ? Reason::lost_in_the_open : Reason::may_have_returned, life.last(), later.first(),
         std::exp(log_odds),
         std::min(life.seconds(Side::before, kForever), later.seconds(Side::before, kForever))});
  }
  for (Suspicion& each : std::span(found).subspan(first)) each.chance /= total_odds;
}

std::vector<Suspicion> Doubts::suspicions() const {
  std::vector<Suspicion> found;
  doubt_links(found);
  for (const Link& link : result_.passed_over) doubt_parting(Reason::possible_link, link, found);
  for (const Cut& cut : result_.cuts) {
    if (cut.reason != CutReason::corrected)
      doubt_parting(Reason::doubtful_cut,
                    {cut.before, cut.after, LinkKind::reconnection, cut.evidence}, found);
  }
  std::vector<const Life*> by_start;
  by_start.reserve(lives_.size());
  for (const Life& life : lives_) by_start.push_back(&life);
  std::ranges::stable_sort(by_start, {}, &Life::start_s);
  for (const Life& life : lives_) {
    for (const TrackletId id : life.person().tracklets)
      doubt_steps(life, result_.tracklet(id), found);
    monitor_.throw_if_stopped();
    doubt_speed(life, found);
    doubt_end(life, by_start, found);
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
