#include "core/evaluation/marking.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

namespace floortrace {
namespace {

class MistakeFinder {
 public:
  void read(const std::vector<ComparedFrame>& frames, std::optional<CameraId> camera,
            const std::function<double(int)>& time_of) {
    const std::vector<std::vector<Match>> matches = match_sequence(frames);
    runs_.clear();
    for (std::size_t i = 0; i < frames.size(); ++i) {
      const ComparedFrame& frame = frames[i];
      const double time_s = time_of(frame.frame - 1);
      for (const Match& match : matches[i]) {
        const Mistake seen{Mistake::Kind::switched,
                           camera,
                           time_s,
                           time_s,
                           PersonId{frame.found_ids[match.found]},
                           frame.labelled_ids[match.labelled]};
        if (match.is_switch) mistakes_.push_back(seen);
        sightings_.push_back(seen);
      }
      for (int row = 0; row < std::ssize(frame.labelled_ids); ++row) {
        if (std::ranges::count(matches[i], row, &Match::labelled) == 0)
          extend({Mistake::Kind::missed, camera, time_s, time_s, {}, frame.labelled_ids[row]},
                 frame.frame);
      }
      for (int column = 0; column < std::ssize(frame.found_ids); ++column) {
        if (std::ranges::count(matches[i], column, &Match::found) == 0)
          extend(
              {Mistake::Kind::invented, camera, time_s, time_s, PersonId{frame.found_ids[column]}},
              frame.frame);
      }
    }
  }

  // Finds switches across cameras: a label's first sighting in a camera is compared with its latest
  // in any other.
  void compare_cameras() {
    std::ranges::stable_sort(sightings_, {}, &Mistake::from_s);
    std::map<int, std::optional<PersonId>> latest;
    std::set<std::pair<int, std::optional<CameraId>>> met;
    for (const Mistake& seen : sightings_) {
      const std::optional<PersonId> before = std::exchange(latest[seen.label], seen.person);
      if (met.emplace(seen.label, seen.camera).second && before && before != seen.person)
        mistakes_.push_back(seen);
    }
  }

  std::vector<Mistake> finish() {
    std::ranges::stable_sort(mistakes_, {}, &Mistake::from_s);
    return std::move(mistakes_);
  }

 private:
  struct Run {
    std::size_t mistake = 0;
    int last_frame = 0;
  };

  // The same mistake in neighbouring frames is one.
  void extend(const Mistake& mistake, int frame) {
    const auto [entry, is_new] = runs_.try_emplace({mistake.person, mistake.label});
    Run& run = entry->second;
    if (is_new || run.last_frame != frame - 1) {
      run.mistake = mistakes_.size();
      mistakes_.push_back(mistake);
    }
    mistakes_[run.mistake].to_s = mistake.to_s;
    run.last_frame = frame;
  }

  std::vector<Mistake> mistakes_;
  std::vector<Mistake> sightings_;
  std::map<std::pair<std::optional<PersonId>, int>, Run> runs_;
};

}  // namespace

std::vector<NumberedBox> found_boxes(const Result& result, CameraId camera) {
  std::vector<NumberedBox> boxes;
  for (const Person& person : result.people) {
    const CameraTrack* track = person.track_in(camera);
    if (track == nullptr) continue;
    for (const TrackBox& each : track->boxes)
      boxes.push_back({each.frame + 1, number_of(person.id), each.box});
  }
  return boxes;
}

std::vector<NumberedPoint> found_points(const Result& result) {
  std::vector<NumberedPoint> points;
  for (const Person& person : result.people) {
    for (const PathPoint& each : person.path)
      points.push_back({each.tick + 1, number_of(person.id), each.point});
  }
  return points;
}

Evaluation evaluate_cameras(
    const std::vector<std::pair<std::string, std::vector<ComparedFrame>>>& cameras) {
  Evaluation evaluation;
  std::vector<ComparedFrame> end_to_end;
  for (const auto& [name, frames] : cameras) {
    const Scores scores = score_sequence(frames);
    evaluation.cameras.emplace_back(name, scores);
    evaluation.single = evaluation.single.value_or(Scores()) += scores;
    end_to_end.insert(end_to_end.end(), frames.begin(), frames.end());
  }
  if (cameras.size() > 1) evaluation.multi = score_sequence(std::move(end_to_end));
  return evaluation;
}

Marking mark(const Result& result, const Scene& scene, const Labels& labels,
             const Monitor& monitor) {
  MistakeFinder finder;
  std::vector<std::pair<std::string, std::vector<ComparedFrame>>> cameras;
  for (const Camera& camera : scene.cameras) {
    monitor.throw_if_stopped();
    if (!labels.boxes.contains(camera.id)) continue;
    cameras.emplace_back(camera.name,
                         compare_boxes(labels.boxes.at(camera.id), found_boxes(result, camera.id)));
    finder.read(cameras.back().second, camera.id,
                [&](int frame) { return camera.clock.time_of(frame); });
  }
  Evaluation evaluation = evaluate_cameras(cameras);
  if (evaluation.multi) finder.compare_cameras();
  if (!labels.points.empty()) {
    const std::vector<ComparedFrame> frames = compare_points(labels.points, found_points(result));
    evaluation.floor = score_sequence(frames);
    if (cameras.empty())
      finder.read(frames, {}, [&](int tick) { return result.clock.time_of(tick); });
  }
  return {std::move(evaluation), finder.finish()};
}

}  // namespace floortrace
