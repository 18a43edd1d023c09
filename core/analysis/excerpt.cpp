#include "core/analysis/excerpt.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/kinds.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

// Tolerance for times that were typed or divided, and so are never exactly on a tick.
constexpr double kSlack = 1e-6;

int tick_from(double ticks) {
  return static_cast<int>(std::ceil(ticks - kSlack));
}
int tick_up_to(double ticks) {
  return static_cast<int>(std::floor(ticks + kSlack));
}

Bulk<PathPoint> resampled(const Bulk<PathPoint>& path, const Excerpt& excerpt) {
  const double step = excerpt.whole->clock.rate_hz / excerpt.clock.rate_hz;
  if (path.empty() || (step == 1 && path.front().tick >= excerpt.first_tick &&
                       path.back().tick <= excerpt.last_tick))
    return path;
  std::vector<PathPoint> taken;
  for (const std::span<const PathPoint> stretch : stretches_of(path)) {
    const int last = std::min(excerpt.last_tick, tick_up_to(stretch.back().tick / step));
    for (int tick = std::max(excerpt.first_tick, tick_from(stretch.front().tick / step));
         tick <= last; ++tick) {
      const double place = std::clamp(tick * step - stretch.front().tick, 0.0,
                                      static_cast<double>(stretch.size() - 1));
      const PathPoint& before = stretch[static_cast<std::size_t>(place)];
      const PathPoint& after = stretch[static_cast<std::size_t>(std::ceil(place))];
      const double share = place - std::floor(place);
      Source source = (share < 0.5 ? before : after).source;
      if (source == Source::seen && std::min(share, 1 - share) > kSlack)
        source = Source::interpolated;
      taken.push_back({tick,
                       {std::lerp(before.point.x, after.point.x, share),
                        std::lerp(before.point.y, after.point.y, share)},
                       source});
    }
  }
  return taken;
}

bool is_chosen(const Choice& choice, const FrameClock& clock, int frame) {
  const double time_s = clock.time_of(frame);
  if (time_s < choice.from_s.value_or(-HUGE_VAL) - kSlack ||
      time_s > choice.to_s.value_or(HUGE_VAL) + kSlack)
    return false;
  if (!choice.rate_hz || *choice.rate_hz >= clock.rate_hz) return true;
  return clock.frame_at(std::round(time_s * *choice.rate_hz) / *choice.rate_hz) == frame;
}

Excerpt frame_of(const Result& result, const Scene& scene, const Choice& choice) {
  constexpr double kLeastRateHz = 0.001;
  const double rate_hz = choice.rate_hz.value_or(result.clock.rate_hz);
  // Allow 30 for a camera at 29.97.
  if (!(rate_hz >= kLeastRateHz && rate_hz <= 1.002 * result.clock.rate_hz)) {
    throw Error(worded("the rate is {}, but must be from {} to the cameras' {:.5g} a second",
                       rate_hz, kLeastRateHz, result.clock.rate_hz));
  }
  // Paths lie on the tick nearest to a frame, which may be just beyond the recording.
  const double start_s = result.clock.time_of(result.clock.tick_at(scene.start_s()));
  const double end_s = result.clock.time_of(result.clock.tick_at(scene.end_s()));
  const double from_s = std::max(choice.from_s.value_or(start_s), start_s);
  const double to_s = std::min(choice.to_s.value_or(end_s), end_s);
  const SceneClock clock{std::min(rate_hz, result.clock.rate_hz)};
  if (!(from_s <= to_s) || tick_from(from_s * clock.rate_hz) > tick_up_to(to_s * clock.rate_hz)) {
    throw Error(worded("the time span holds no frame; the recording runs from {:.6g} to {:.6g} s",
                       start_s, end_s));
  }
  return {
      &scene, &result, clock, tick_from(from_s * clock.rate_hz), tick_up_to(to_s * clock.rate_hz),
      {},     choice};
}

}  // namespace

std::vector<TimeSpan> Excerpt::gaps_in(const RecordedTime& recorded) const {
  std::vector<TimeSpan> gaps = recorded.gaps_in(span());
  std::erase_if(gaps, [this](const TimeSpan& gap) {
    return gap.to_s - gap.from_s < clock.time_of(1) - kSlack;
  });
  return gaps;
}

bool counts(const Person& person, const Result& result, const Scene& scene) {
  // A camera that is not on the floor cannot tell where its people are.
  return scene.area.empty() || !person.path.empty() ||
         std::ranges::any_of(person.tracks, [&](const CameraTrack& track) {
           return !scene.camera(track.camera).is_calibrated() ||
                  std::ranges::any_of(result.frames_off_floor(track.camera), [&](FrameSpan span) {
                    return !within(track.boxes, span.first, span.end - 1).empty();
                  });
         });
}

std::size_t count_people(const Result& result, const Scene& scene) {
  return std::ranges::count_if(result.people,
                               [&](const Person& person) { return counts(person, result, scene); });
}

Excerpt excerpt_of(const Result& result, const Scene& scene, const Choice& choice) {
  for (const PersonId id : choice.people) {
    if (result.find(id) == nullptr) throw Error(worded("there is no person {}", number_of(id)));
  }
  if (!choice.kind.empty() && !known_kinds(result).contains(choice.kind))
    throw Error(worded("nobody is of the kind \"{:.40}\"", printable(choice.kind)));
  Excerpt excerpt = frame_of(result, scene, choice);
  for (const Person& person : result.people) {
    if (!counts(person, result, scene) ||
        (!choice.people.empty() && !choice.people.contains(person.id)))
      continue;
    std::string kind = kind_of(person, result);
    if (!choice.kind.empty() && kind != choice.kind) continue;
    Person part{.id = person.id,
                .path = resampled(person.path, excerpt),
                .name = person.name,
                .kind = std::move(kind)};
    for (const CameraTrack& track : person.tracks) {
      const FrameClock& clock = scene.camera(track.camera).clock;
      CameraTrack taken = track;
      const auto is_left_out = [&](const TrackBox& box) {
        return !is_chosen(choice, clock, box.frame);
      };
      if (std::ranges::any_of(track.boxes, is_left_out))
        std::erase_if(taken.boxes.edit(), is_left_out);
      if (!taken.boxes.empty()) part.tracks.push_back(std::move(taken));
    }
    if (!part.tracks.empty() || !part.path.empty()) excerpt.people.push_back(std::move(part));
  }
  return excerpt;
}

std::set<PersonId> parse_people(std::string_view text, const Result& result) {
  std::set<PersonId> people;
  while (!trimmed(text).empty()) {
    const std::string_view item = text.substr(0, text.find_first_of(",;"));
    text.remove_prefix(std::min(item.size() + 1, text.size()));
    const std::size_t dash = item.find('-');
    const std::optional<double> first = parse_number(trimmed(item.substr(0, dash)));
    const std::optional<double> last =
        dash == std::string_view::npos ? first : parse_number(trimmed(item.substr(dash + 1)));
    if (!first || !last)
      throw Error(worded("people are given as numbers, such as 3, 7-9, not as \"{:.40}\"",
                         printable(item)));
    bool has_any = false;
    for (const Person& person : result.people) {
      if (number_of(person.id) < *first || number_of(person.id) > *last) continue;
      people.insert(person.id);
      has_any = true;
    }
    if (!has_any) throw Error(worded("there is no person {}", trimmed(item)));
  }
  return people;
}

std::vector<std::span<const PathPoint>> stretches_of(const std::vector<PathPoint>& path) {
  std::vector<std::span<const PathPoint>> stretches;
  auto first = path.begin();
  for (auto each = path.begin(); each != path.end(); ++each) {
    if (each + 1 != path.end() && (each + 1)->tick == each->tick + 1) continue;
    stretches.emplace_back(first, each + 1);
    first = each + 1;
  }
  return stretches;
}

}  // namespace floortrace
