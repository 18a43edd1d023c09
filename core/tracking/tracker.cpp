#include "core/tracking/tracker.h"

#include <algorithm>
#include <utility>

#include "core/base/assignment.h"
#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr double kNoDoubtMargin = 8;
constexpr double kUnseenPenalty = 1;
// Doubtful boxes and tracks must fit better, and must not take a sure one's match. These weigh the
// logarithms of their probabilities.
constexpr double kBoxDoubtWeight = 3.5;
constexpr double kTrackDoubtWeight = 3;
constexpr double kDoubleOverlap = 0.7;
// The share of the smaller box inside the larger. Detectors also put a box on half of a person.
constexpr double kDoubleInside = 0.75;
// One crop against a few decides less than two tracklets do.
constexpr double kAppearanceWeight = 0.7;

double log_of(double probability) {
  constexpr double kLeastProbability = 0.01;
  return std::log(std::max(kLeastProbability, probability));
}

class Tracker {
 public:
  Tracker(const Camera& camera, const Cues& cues, const AppearanceModel& appearance,
          const TrackerOptions& options)
      : camera_(camera), cues_(cues), appearance_(appearance), options_(options) {}

  // Without a `search`, the whole frame was searched.
  void step(int frame, std::span<const Detection> detections, const SearchedFrame* search) {
    move_to(frame);
    if (search != nullptr && search->view_step) {
      for (Track& track : active_) track.place = (*search->view_step)(track.place);
    }
    std::vector<Candidate> strong;
    std::vector<Candidate> weak;
    for (const Detection& detection : detections) {
      Candidate candidate{&detection};
      if (appearance_.is_informative())
        candidate.look = appearance_.look_of(camera_.id, {&detection, 1});
      (detection.is_probable() ? strong : weak).push_back(std::move(candidate));
    }
    match(strong, true);
    std::erase_if(weak, [this](const Candidate& each) { return doubles_a_track(*each.detection); });
    match(weak, false);
    if (search != nullptr) hold_unsearched(*search);
    std::ranges::move(weak, std::back_inserter(strong));
    std::ranges::stable_sort(strong, std::greater(),
                             [](const Candidate& each) { return each.detection->score; });
    for (const Candidate& candidate : strong) {
      const Detection& detection = *candidate.detection;
      if (candidate.taken || detection.score < options_.start_score || doubles_a_track(detection))
        continue;
      active_.push_back({.tracklet = {.camera = camera_.id},
                         .motion = cues_.motion(detection),
                         .look = cues_.look()});
      extend(active_.back(), candidate);
    }
  }

  std::vector<Tracklet> finish() {
    for (Track& track : active_) {
      if (track.seen_frame == frame_) assume_boxes(track);
      retire(track);
    }
    std::ranges::stable_sort(finished_, {}, &Tracklet::first_frame);
    return std::move(finished_);
  }

 private:
  struct Track {
    Tracklet tracklet;
    std::unique_ptr<MotionCue> motion;
    std::unique_ptr<LookCue> look;
    bool is_confirmed = false;
    double probability = 0;  // Of its recent boxes.
    int seen_frame = 0;      // The last in which it was found, or was not looked for after that.
    Box place;               // Its last box, moved with the view.
    // Where it stood in the frames since its last box in which it was not looked for.
    std::vector<std::pair<int, Box>> unsearched;
  };
  struct Candidate {
    const Detection* detection = nullptr;
    Look look;
    bool taken = false;
  };

  // Nothing has moved where the search did not look, so whoever was there has stopped.
  void hold_unsearched(const SearchedFrame& search) {
    for (Track& track : active_) {
      // The view may have moved off them.
      const Box in_view = clipped(track.place, camera_.size);
      if (track.seen_frame == frame_ || track.seen_frame != previous_frame_ ||
          2 * in_view.area() < track.place.area() || search.covers(in_view))
        continue;
      track.unsearched.emplace_back(frame_, track.place);
      track.seen_frame = frame_;
      Detection last = track.tracklet.detections.back();
      last.box = track.place;
      track.motion = cues_.motion(last);
    }
  }

  // Only once a later box, or the recording's end, shows that the person stayed.
  static void assume_boxes(Track& track) {
    const Detection last = track.tracklet.detections.back();
    for (const auto& [frame, box] : std::exchange(track.unsearched, {})) {
      track.tracklet.detections.push_back({.frame = frame,
                                           .box = box,
                                           .score = last.score,
                                           .is_assumed = true,
                                           .probability = last.probability});
    }
  }

  void retire(Track& track) {
    if (!track.is_confirmed) return;
    track.tracklet.detections.edit().shrink_to_fit();
    finished_.push_back(std::move(track.tracklet));
  }

  void move_to(int frame) {
    const FrameClock& clock = camera_.clock;
    const auto ended =
        std::stable_partition(active_.begin(), active_.end(), [&](const Track& track) {
          const int last = track.seen_frame;
          return (frame - last <= options_.stride && !clock.pauses_between(last, frame)) ||
                 (track.is_confirmed &&
                  clock.time_of(frame) - clock.time_of(last) <= options_.max_lost_s);
        });
    for (auto track = ended; track != active_.end(); ++track) retire(*track);
    active_.erase(ended, active_.end());
    for (Track& track : active_) track.motion->predict(frame_, frame);
    previous_frame_ = std::exchange(frame_, frame);
  }

  bool doubles_a_track(const Detection& detection) const {
    return std::ranges::any_of(active_, [&](const Track& track) {
      const Detection& last = track.tracklet.detections.back();
      // Equally sure boxes are two people, one behind the other.
      return track.seen_frame == frame_ && last.score > detection.score &&
             (overlap(last.box, detection.box) > kDoubleOverlap ||
              shared_area(last.box, detection.box) >
                  kDoubleInside * std::min(detection.box.area(), last.box.area()));
    });
  }

  void match(std::vector<Candidate>& candidates, bool are_strong) {
    const auto centre_x = [](const Candidate& each) { return each.detection->box.centre().x; };
    std::ranges::stable_sort(candidates, {}, centre_x);
    std::vector<Offer> offers;
    for (int t = 0; t < std::ssize(active_); ++t) {
      const Track& track = active_[t];
      const int last = track.seen_frame;
      if (last == frame_ || (!are_strong && last != previous_frame_)) continue;
      const double prior = options_.step_prior - (last == previous_frame_ ? 0 : kUnseenPenalty) +
                           kTrackDoubtWeight * log_of(track.probability);
      const auto [least_x, most_x] = track.motion->range_px();
      for (auto each = std::ranges::lower_bound(candidates, least_x, {}, centre_x);
           each != candidates.end() && centre_x(*each) <= most_x; ++each) {
        const double by_motion = prior + kBoxDoubtWeight * log_of(each->detection->probability) +
                                 track.motion->log_density(*each->detection);
        if (by_motion <= 0) continue;
        const double by_look =
            each->look.count == 0 ? 0 : track.look->log_ratio(*each->detection, each->look);
        offers.push_back({t, static_cast<int>(each - candidates.begin()),
                          by_motion + kAppearanceWeight * by_look});
      }
    }
    const std::vector<int> taken = best_assignment(offers);
    const std::vector<double> margins = assignment_margins(offers, taken);
    for (std::size_t i = 0; i < taken.size(); ++i) {
      Track& track = active_[offers[taken[i]].row];
      Candidate& candidate = candidates[offers[taken[i]].column];
      candidate.taken = true;
      track.motion->update(*candidate.detection);
      extend(track, candidate);
      if (margins[i] < kNoDoubtMargin) track.tracklet.doubts.push_back({frame_, margins[i]});
    }
  }

  void extend(Track& track, const Candidate& candidate) const {
    if (!track.unsearched.empty()) assume_boxes(track);
    track.seen_frame = frame_;
    track.place = candidate.detection->box;
    constexpr double kShareOfNewest = 0.3;
    track.probability = std::lerp(track.probability, double{candidate.detection->probability},
                                  track.tracklet.detections.empty() ? 1 : kShareOfNewest);
    track.tracklet.detections.push_back(*candidate.detection);
    track.is_confirmed =
        track.is_confirmed || !cues_.confirms || cues_.confirms(*candidate.detection);
    if (candidate.look.count > 0) track.look->update(*candidate.detection, candidate.look);
  }

  const Camera& camera_;
  const Cues& cues_;
  const AppearanceModel& appearance_;
  const TrackerOptions& options_;
  int frame_ = 0;
  int previous_frame_ = 0;  // The last one before that was searched.
  std::vector<Track> active_;
  std::vector<Tracklet> finished_;
};

}  // namespace

int stride_of(const std::vector<Detection>& detections) {
  constexpr std::size_t kEnoughSteps = 4;
  std::vector<double> steps;
  for (std::size_t i = 1; i < detections.size(); ++i) {
    const int step = detections[i].frame - detections[i - 1].frame;
    if (step > 0) steps.push_back(step);
  }
  if (steps.size() < kEnoughSteps) return 1;
  // Longer steps are times when nobody was there. Shorter steps would show that more frames were
  // searched.
  const double usual = median(steps);
  if (usual < 2 || quantile(steps, 0.05) < 0.66 * usual) return 1;
  // A fixed rate of searching is not always a whole number of frames apart.
  std::erase_if(steps, [usual](double step) { return step > 1.25 * usual + 0.5; });
  return static_cast<int>(std::ranges::max(steps));
}

std::vector<Tracklet> find_tracklets(const Camera& camera, const std::vector<Detection>& detections,
                                     const std::vector<SearchedFrame>& searches, const Cues& cues,
                                     const AppearanceModel& appearance,
                                     const TrackerOptions& options, const Monitor& monitor) {
  Tracker tracker(camera, cues, appearance, options);
  if (!searches.empty()) {
    for (const SearchedFrame& search : searches) {
      monitor.throw_if_stopped();
      tracker.step(search.frame, within(detections, search.frame, search.frame), &search);
    }
    return tracker.finish();
  }
  for (auto first = detections.begin(); first != detections.end();) {
    monitor.throw_if_stopped();
    const std::span<const Detection> in_frame = within(detections, first->frame, first->frame);
    tracker.step(first->frame, in_frame, nullptr);
    first += std::ssize(in_frame);
  }
  return tracker.finish();
}

}  // namespace floortrace
