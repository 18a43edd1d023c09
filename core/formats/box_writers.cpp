#include "core/formats/box_writers.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/formats/zip.h"

namespace floortrace {
namespace {

// By frame, then by person.
std::vector<std::pair<PersonId, const TrackBox*>> boxes_in(const Excerpt& excerpt,
                                                           CameraId camera) {
  std::vector<std::pair<PersonId, const TrackBox*>> rows;
  for (const Person& person : excerpt.people) {
    const CameraTrack* track = person.track_in(camera);
    if (track == nullptr) continue;
    for (const TrackBox& box : track->boxes) rows.emplace_back(person.id, &box);
  }
  std::ranges::stable_sort(rows, {}, [](const auto& row) { return row.second->frame; });
  return rows;
}

std::string mot_cells(PersonId id, const TrackBox& row) {
  return fmt::format("{},{},{},{},{},{}", row.frame + 1, number_of(id), fixed(row.box.left, 2),
                     fixed(row.box.top, 2), fixed(row.box.width, 2), fixed(row.box.height, 2));
}

// The numbers that names such as c014 end in, if those tell all apart; or else 1, 2, 3.
std::vector<int> camera_numbers(const Scene& scene) {
  std::vector<int> numbers;
  for (const Camera& camera : scene.cameras) {
    const std::string digits = camera.name.substr(camera.name.find_last_not_of("0123456789") + 1);
    if (!digits.empty() && digits.size() < 9) numbers.push_back(std::stoi(digits));
  }
  if (std::set(numbers.begin(), numbers.end()).size() == scene.cameras.size()) return numbers;
  numbers.resize(scene.cameras.size());
  std::iota(numbers.begin(), numbers.end(), 1);
  return numbers;
}

}  // namespace

void use_stored_pixels(Excerpt& excerpt) {
  for (const Camera& camera : excerpt.scene->cameras) {
    if (camera.stored_size() == camera.size) continue;
    for (Person& person : excerpt.people) {
      for (CameraTrack& track : person.tracks.edit()) {
        if (track.camera != camera.id) continue;
        for (TrackBox& each : track.boxes.edit())
          each.box = rescaled(each.box, camera.size, camera.stored_size());
      }
    }
  }
}

void write_mot(const Excerpt& excerpt, const Camera& camera, const TextSink& sink) {
  for (const auto& [id, row] : boxes_in(excerpt, camera.id))
    sink(fmt::format("{},{},-1,-1,-1\n", mot_cells(id, *row), fixed(row->score, 3)));
}

std::string cvat_mot_zip(const Excerpt& excerpt, const Camera& camera) {
  std::string text;
  for (const auto& [id, row] : boxes_in(excerpt, camera.id))
    text += fmt::format("{},1,1,{}\n", mot_cells(id, *row),
                        row->source == Source::filled ? "0.0" : "1.0");
  return zip_of({{"gt/gt.txt", text}, {"gt/labels.txt", "person\n"}});
}

std::string aicity_text(const Excerpt& excerpt, int first_frame) {
  const std::vector<int> numbers = camera_numbers(*excerpt.scene);
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Camera& camera = excerpt.scene->cameras[i];
    for (const auto& [id, row] : boxes_in(excerpt, camera.id)) {
      const Box& box = row->box;
      const PathPoint* there = excerpt.whole->find(id)->point_at(
          excerpt.whole->clock.tick_at(camera.clock.time_of(row->frame)));
      text += fmt::format(
          "{} {} {} {} {} {} {} {}\n", numbers[i], number_of(id), row->frame + first_frame,
          std::lround(box.left), std::lround(box.top), std::lround(box.width),
          std::lround(box.height),
          there == nullptr ? "-1 -1" : fixed(there->point.x, 3) + ' ' + fixed(there->point.y, 3));
    }
  }
  return text;
}

}  // namespace floortrace
