#include "core/pipeline/people.h"

#include <algorithm>
#include <limits>

#include "core/linking/floor_path.h"

namespace floortrace {
namespace {

using Group = std::vector<TrackletId>;

bool is_believable(const Group& group, const Scene& scene, const Result& result,
                   const PeopleOptions& options) {
  std::size_t boxes = 0;
  double seen_s = 0;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    boxes += tracklet.detections.size();
    seen_s += static_cast<double>(tracklet.detections.size()) /
              scene.camera(tracklet.camera).clock.rate_hz;
  }
  return options.min_seen_s == 0 || (boxes > 1 && seen_s >= options.min_seen_s);
}

double first_seen_s(const Group& group, const Scene& scene, const Result& result) {
  double first_s = std::numeric_limits<double>::infinity();
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    first_s =
        std::min(first_s, scene.camera(tracklet.camera).clock.time_of(tracklet.first_frame()));
  }
  return first_s;
}

std::vector<Detection> detections_in(CameraId camera, const Group& group, const Result& result) {
  std::vector<Detection> detections;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    if (tracklet.camera == camera)
      std::ranges::copy(tracklet.detections, std::back_inserter(detections));
  }
  std::ranges::stable_sort(detections, {}, &Detection::frame);
  return detections;
}

}  // namespace

std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result,
                                    const std::vector<Fixes>& fixes) {
  const Scene& scene = inputs.scene;
  const Options& options = inputs.options;
  std::vector<Group> groups = linked_groups(result.tracklets.size(), result.links);
  std::erase_if(groups, [&](const Group& group) {
    return !is_believable(group, scene, result, options.people);
  });
  std::ranges::stable_sort(groups, {},
                           [&](const Group& group) { return first_seen_s(group, scene, result); });

  std::vector<Person> people;
  for (const Group& group : groups) {
    inputs.monitor.report(
        {Stage::fill, "", static_cast<double>(people.size()) / static_cast<double>(groups.size())});
    Person person{.id = PersonId{static_cast<int>(people.size()) + 1}, .tracklets = group};
    for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
      const std::vector<Detection> detections = detections_in(scene.cameras[i].id, group, result);
      if (detections.empty()) continue;
      person.tracks.push_back(fill_and_smooth(detections, scene.cameras[i],
                                              inputs.observations[i].motion, options.fill,
                                              inputs.recipe.gap_curve));
    }
    Fixes all;
    for (const TrackletId id : group)
      std::ranges::copy(fixes[number_of(id)], std::back_inserter(all));
    person.path = fuse_path(std::move(all), result.clock, options.link);
    if (!scene.area.empty()) {
      std::erase_if(person.path, [&](const PathPoint& each) {
        return depth_inside(scene.area, each.point) < 0;
      });
    }
    people.push_back(std::move(person));
  }
  return people;
}

}  // namespace floortrace
