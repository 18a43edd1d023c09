#include "ui/export/film.h"

#include "core/base/words.h"
#include "ui/export/film_writer.h"
#include "ui/painting/ground.h"

namespace floortrace::ui {
namespace {

// Where no time is given, the film lasts as long as whoever is followed, and a second more each
// way.
Choice span_for(const ExportRequest& request, const Scene& scene, const Result& result) {
  Choice choice = request.choice;
  if (!request.follow) return choice;
  const Person* person = result.find(*request.follow);
  if (person == nullptr)
    throw Error(worded("there is no person {} to follow", number_of(*request.follow)));
  std::vector<double> times_s;
  for (const TrackletId id : person->tracklets) {
    const auto [start_s, end_s] = scene.span_of(result.tracklet(id));
    times_s.insert(times_s.end(), {start_s - 1, end_s + 1});
  }
  choice.from_s = choice.from_s.value_or(std::ranges::min(times_s));
  choice.to_s = choice.to_s.value_or(std::ranges::max(times_s));
  if (!choice.people.empty()) choice.people.insert(*request.follow);
  return choice;
}

double busiest_time_s(const Scene& scene, const Result& result) {
  std::map<int, int> boxes_by_tick;
  for (const Person& person : result.people) {
    for (const CameraTrack& track : person.tracks) {
      const FrameClock& clock = scene.camera(track.camera).clock;
      for (const TrackBox& box : track.boxes)
        ++boxes_by_tick[result.clock.tick_at(clock.time_of(box.frame))];
    }
  }
  const auto busiest = std::ranges::max_element(
      boxes_by_tick, {}, [](const auto& entry) { return std::pair(entry.second, entry.first); });
  return busiest == boxes_by_tick.end() ? scene.start_s() : result.clock.time_of(busiest->first);
}

}  // namespace

void export_film(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor, const Environment& environment) {
  OutputFiles(scene, request.output_rules()).require_replaceable(request.output);
  const Choice choice = span_for(request, scene, result);
  const Excerpt excerpt = excerpt_of(result, scene, choice);
  Result chosen = result;
  std::erase_if(chosen.people, [&](const Person& person) {
    return !choice.is_of_everybody() && person.id != request.follow &&
           !std::ranges::binary_search(excerpt.people, person.id, {}, &Person::id);
  });
  const RecordedTime recorded = Watch(result, scene).site().within(excerpt.span());
  if (recorded.spans().empty()) throw Error(worded("nothing was recorded in that time"));
  FilmWriter writer(request.output, excerpt.clock.rate_hz);
  const TimeSpan span{excerpt.clock.time_of(excerpt.first_tick),
                      excerpt.clock.time_of(excerpt.last_tick)};
  std::optional<Blur> blur;
  if (request.blurs) blur.emplace(request, scene, result, span, environment, monitor);

  const Montage montage(
      scene, chosen, kFilmSize,
      request.blurs ? deserted_ground_of(scene, result, environment, monitor)
                    : ground_of(scene, monitor),
      {.only = request.camera,
       .counted = Choice{.from_s = choice.from_s, .to_s = choice.to_s, .kind = choice.kind},
       .shows_marks = request.shows_marks});
  MontageRenderer renderer(scene, montage, blur ? &*blur : nullptr);
  // The film jumps over the time in which no camera recorded.
  double done_s = 0;
  for (const TimeSpan& part : recorded.spans()) {
    for (int tick = excerpt.clock.tick_at(part.from_s); tick < excerpt.clock.tick_at(part.to_s);
         ++tick) {
      monitor.report({Stage::film, "", done_s / recorded.total_s()});
      writer.add(renderer.render(excerpt.clock.time_of(tick), request.follow));
      done_s += excerpt.clock.time_of(1);
    }
  }
  writer.finish();
  keep_receipt_of(request.output);
}

QImage render_overview(const Scene& scene, const Result& result) {
  const Montage montage(scene, result, kFilmSize, ground_of(scene));
  return MontageRenderer(scene, montage, nullptr).render(busiest_time_s(scene, result), {});
}

}  // namespace floortrace::ui
