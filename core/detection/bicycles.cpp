#include "core/detection/bicycles.h"

#include <algorithm>
#include <set>

#include "core/base/digest.h"
#include "core/detection/detector.h"
#include "core/detection/keys.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

constexpr std::size_t kLooks = 3;
// Seen from behind, a bicycle scores 0.1 to 0.4 in such a look, and the legs of a walker nothing.
constexpr double kLeastMeanScore = 0.07;
constexpr double kLookedAtHeightPx = 200;

// In heights a second. Somebody who comes straight at the camera shows it only by growing.
double pace_between(const Detection& from, const Detection& to, const Camera& camera,
                    const CameraMotion& motion) {
  const Box before = motion_between(motion, from.frame, to.frame)(from.box);
  const double height = std::sqrt(before.height * to.box.height);
  // A small box grows and shrinks by chance, so nobody is taken to be further off than this.
  constexpr double kFurthestHeights = 6;
  // Whatever hides somebody changes their box's height or its width. Coming nearer changes both.
  const double taller = std::log(to.box.height / before.height);
  const double growth = std::clamp(std::log(to.box.width / before.width), std::min(0.0, taller),
                                   std::max(0.0, taller));
  const double depth = std::min(kFurthestHeights, camera.size.width / height) * growth;
  // A box strays by so much, which over a short time would pass for speed.
  constexpr double kStrayHeights = 0.2;
  return (std::hypot(distance(before.centre(), to.box.centre()) / height, depth) - kStrayHeights) /
         (camera.clock.time_of(to.frame) - camera.clock.time_of(from.frame));
}

// In stretches of about a second, since a cyclist may wait at a crossing and a box may jump.
struct Haste {
  std::vector<Detection> fast_boxes;
  int fast_stretches = 0;
  int stretches = 0;

  bool is_telling() const { return fast_stretches >= std::min(3, stretches / 2 + 1); }
};

Haste haste_of(const Tracklet& tracklet, const Camera& camera, const CameraMotion& motion) {
  constexpr double kBriskWalk = 1.5;
  constexpr double kShortestS = 0.3;
  constexpr double kLongestS = 1;
  std::vector<Detection> whole;
  std::ranges::copy_if(tracklet.detections, std::back_inserter(whole), [&](const Detection& each) {
    return !each.is_assumed && !cut_sides(each.box, camera.size).any();
  });
  Haste haste;
  for (auto first = whole.begin(), last = first; last != whole.end(); ++last) {
    const double seconds = camera.clock.time_of(last->frame) - camera.clock.time_of(first->frame);
    if (seconds < (last + 1 == whole.end() ? kShortestS : kLongestS)) continue;
    ++haste.stretches;
    if (pace_between(*first, *last, camera, motion) > kBriskWalk) {
      ++haste.fast_stretches;
      haste.fast_boxes.insert(haste.fast_boxes.end(), first, last);
    }
    first = last;
  }
  return haste;
}

struct CloseLook {
  Detection box;
  TrackletId tracklet{};
  int person = 0;
};

class BicycleFinder {
 public:
  BicycleFinder(ModelSpec model, const Hardware& hardware, Cache cache)
      : model_(std::move(model)), hardware_(hardware), cache_(std::move(cache)) {
    model_.person_class = model_.bicycle_class.value();
  }

  // The tracklets that have a bicycle under them. The looks are by frame.
  std::vector<TrackletId> riders_among(const std::vector<CloseLook>& looks, const Camera& camera,
                                       const Monitor& monitor) {
    // Whoever has shown no trace of a bicycle in so many looks gets no more.
    constexpr int kMostBlanks = 2;
    std::set<int> frames;
    for (const CloseLook& each : looks) frames.insert(each.box.frame);
    std::unique_ptr<FrameReader> reader;
    const std::string source = "bicycle " + description_key(camera, model_.identity);
    std::map<int, int> blanks;  // By person, less the looks that were not blank.
    std::map<TrackletId, double> excess;
    Cache::Batch batch;
    for (const auto& [seen, tracklet, person] : looks) {
      monitor.throw_if_stopped();
      if (blanks[person] >= kMostBlanks) continue;
      const std::string key =
          source + joined(seen.frame, seen.box.left, seen.box.top, seen.box.height);
      std::vector<double> score =
          cache_.find<std::vector<double>>(key).value_or(std::vector<double>());
      if (score.empty()) {
        if (!reader) {
          reader = FrameReader::open(camera.footage, camera.size);
          reader->expect([&frames](int frame) { return frames.contains(frame); });
        }
        score = {score_under(seen.box, reader->read(seen.frame))};
        if (!reader->take_damage()) batch.put(key, score);
      }
      blanks[person] += score.front() > 0 ? -1 : 1;
      excess[tracklet] += score.front() - kLeastMeanScore;
    }
    cache_.store(batch);
    std::vector<TrackletId> riders;
    for (const auto& [tracklet, own] : excess) {
      if (own > 0) riders.push_back(tracklet);
    }
    return riders;
  }

 private:
  double score_under(const Box& person, const cv::Mat& picture) {
    if (!detector_) detector_.emplace(model_, DetectOptions{.min_score = 0.02}, hardware_);
    const Box area = clipped(Box::around({person.centre().x, person.top + 0.65 * person.height},
                                         2 * person.height, 2 * person.height),
                             {picture.cols, picture.rows});
    const cv::Rect window = cv::Rect2d(area.left, area.top, area.width, area.height) &
                            cv::Rect2d(0, 0, picture.cols - 1, picture.rows - 1);
    if (window.empty()) return 0;
    const double side_px =
        std::max(window.width, window.height) * kLookedAtHeightPx / person.height;
    const Box within{person.left - window.x, person.top - window.y, person.width, person.height};
    // They come strongest first.
    for (const Detection& bicycle : detector_->detect(picture(window), static_cast<int>(side_px))) {
      if (sits_on(within, bicycle.box)) return bicycle.score;
    }
    return 0;
  }

  ModelSpec model_;
  const Hardware& hardware_;
  Cache cache_;
  std::optional<Detector> detector_;  // Loaded when it is first wanted.
};

}  // namespace

bool sits_on(const Box& person, const Box& bicycle) {
  const double top = (bicycle.top - person.top) / person.height;
  const double bottom = (bicycle.bottom() - person.top) / person.height;
  return bicycle.left < person.centre().x + person.width / 4 &&
         bicycle.right() > person.centre().x - person.width / 4 && top > 0.1 && top < 0.85 &&
         bottom > 0.85 && bottom < 1.7;
}

std::vector<Detection> boxes_to_look_under(const Tracklet& tracklet, const Camera& camera,
                                           const CameraMotion& motion) {
  const Haste haste = haste_of(tracklet, camera, motion);
  if (!haste.is_telling()) return {};
  const std::vector<Detection>& fast = haste.fast_boxes;
  std::vector<Detection> chosen;
  for (std::size_t i = 0; i < std::min(kLooks, fast.size()); ++i)
    chosen.push_back(fast[(2 * i + 1) * fast.size() / (2 * std::min(kLooks, fast.size()))]);
  return chosen;
}

void look_for_bicycles(Result& result, const Scene& scene, const ModelSpec& detector,
                       const Hardware& hardware, Cache cache, const Monitor& monitor) {
  if (!detector.bicycle_class) return;
  BicycleFinder finder(detector, hardware, std::move(cache));
  const std::vector<int> holders = result.holders();
  for (const Camera& camera : scene.cameras) {
    // From straight above, the detector knows a bicycle no better than a person.
    if (!camera.footage || camera.sees_from_above()) continue;
    std::vector<CloseLook> looks;
    std::map<int, Haste> by_person;
    for (const Tracklet& tracklet : result.tracklets) {
      const int person = holders[number_of(tracklet.id)];
      if (tracklet.camera != camera.id || person < 0) continue;
      const Haste own = haste_of(tracklet, camera, result.motion_of(camera.id));
      by_person[person].stretches += own.stretches;
      by_person[person].fast_stretches += own.fast_stretches;
      for (const Detection& box :
           boxes_to_look_under(tracklet, camera, result.motion_of(camera.id)))
        looks.push_back({box, tracklet.id, person});
    }
    // A look may mean decoding seconds of video again, so a walker's one fast scrap gets none.
    std::erase_if(looks,
                  [&](const CloseLook& each) { return !by_person[each.person].is_telling(); });
    std::ranges::stable_sort(looks, {}, [](const CloseLook& each) { return each.box.frame; });
    for (const TrackletId id : finder.riders_among(looks, camera, monitor))
      result.tracklets[number_of(id)].is_on_bicycle = true;
  }
}

}  // namespace floortrace
