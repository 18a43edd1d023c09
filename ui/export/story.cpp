#include "ui/export/story.h"

#include <QCoreApplication>

namespace floortrace::ui {
namespace {

class StoryFinder {
 public:
  StoryFinder(const Scene& scene, const Result& result)
      : scene_(scene), result_(result), owners_(result.owners()), marks_(marks_of(result, scene)) {
    for (const Mark& mark : marks_) {
      by_tracklet_.emplace(mark.a.tracklet, &mark);
      by_tracklet_.emplace(mark.b.tracklet, &mark);
      if (const std::optional<PersonId> owner = owner_of(mark.a.tracklet);
          owner && mark.a.camera != mark.b.camera)
        links_by_person_.emplace(*owner, &mark);
    }
  }

  Story story_of(PersonId person, TrackletId tracklet) const {
    Story story{person, tracklet};
    const auto [start_s, end_s] = scene_.span_of(result_.tracklet(tracklet));
    const auto keep_better = [](std::optional<Mark>& kept, const Mark& mark, const auto& worth) {
      if (!kept || worth(mark) > worth(*kept)) kept = mark;
    };
    for (auto [each, end] = by_tracklet_.equal_range(tracklet); each != end; ++each) {
      const Mark& mark = *each->second;
      if (mark.kind == Mark::Kind::cut)
        keep_better(story.cut, mark, [this](const Mark& cut) { return worth_of_cut(cut); });
      if (mark.kind == Mark::Kind::reconnection)
        keep_better(story.reconnection, mark,
                    [this](const Mark& join) { return worth_of_join(join); });
    }
    for (auto [each, end] = links_by_person_.equal_range(person); each != end; ++each)
      keep_better(story.link, *each->second, [middle_s = (start_s + end_s) / 2](const Mark& link) {
        return -std::abs(link.b.time_s - middle_s);
      });
    return story;
  }

  double worth_of(const Story& story) const {
    return seen_share(story.tracklet) + (story.cut ? worth_of_cut(*story.cut) : 0) +
           (story.reconnection ? worth_of_join(*story.reconnection) : 0) + (story.link ? 2 : 0);
  }

 private:
  std::optional<PersonId> owner_of(TrackletId id) const { return owners_[number_of(id)]; }

  // The share of an act's few seconds in which the tracklet is in view.
  double seen_share(TrackletId id) const {
    constexpr double kShownS = 3;
    const auto [start_s, end_s] = scene_.span_of(result_.tracklet(id));
    return std::min(1.0, (end_s - start_s) / kShownS);
  }
  double seen_share(const Mark& mark) const {
    constexpr double kHalfInViewShare = 0.4;
    const bool is_half_in_view = is_at_edge(mark.b.box, scene_.camera(mark.b.camera).size);
    return std::min(seen_share(mark.a.tracklet), seen_share(mark.b.tracklet)) *
           (is_half_in_view ? kHalfInViewShare : 1);
  }
  // A cut that has parted two people is worth most.
  double worth_of_cut(const Mark& cut) const {
    const bool parts_two = owner_of(cut.a.tracklet) && owner_of(cut.b.tracklet) &&
                           owner_of(cut.a.tracklet) != owner_of(cut.b.tracklet);
    return 1 + seen_share(cut) * (parts_two ? 5 : 1);
  }
  // A join across a short gap is worth most.
  double worth_of_join(const Mark& join) const {
    constexpr double kShortGapS = 5;
    return 1 + seen_share(join) * (join.b.time_s - join.a.time_s < kShortGapS ? 2 : 1);
  }

  const Scene& scene_;
  const Result& result_;
  std::vector<std::optional<PersonId>> owners_;
  std::vector<Mark> marks_;
  std::multimap<TrackletId, const Mark*> by_tracklet_;
  std::multimap<PersonId, const Mark*> links_by_person_;
};

}  // namespace

Story best_story(const ExportRequest& request, const Scene& scene, const Result& result) {
  Choice choice = request.choice;
  if (request.follow) choice.people = {*request.follow};
  const Excerpt excerpt = excerpt_of(result, scene, choice);
  const StoryFinder finder(scene, result);
  std::optional<Story> best;
  for (const Person& person : excerpt.people) {
    for (const TrackletId id : result.find(person.id)->tracklets) {
      const Tracklet& tracklet = result.tracklet(id);
      if (tracklet.detections.empty() ||
          request.camera.value_or(tracklet.camera) != tracklet.camera)
        continue;
      const auto [start_s, end_s] = scene.span_of(tracklet);
      if (end_s < choice.from_s.value_or(end_s) || start_s > choice.to_s.value_or(start_s))
        continue;
      const Story story = finder.story_of(person.id, id);
      if (!best || finder.worth_of(story) > finder.worth_of(*best)) best = story;
    }
  }
  if (!best)
    throw Error(QCoreApplication::translate("Story", "there is no tracklet to show").toStdString());
  return *best;
}

}  // namespace floortrace::ui
