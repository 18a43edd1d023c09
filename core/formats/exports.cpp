#include "core/formats/exports.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

std::string mot_text(CameraId camera, const Result& result) {
  std::vector<std::pair<PersonId, const TrackBox*>> rows;
  for (const Person& person : result.people) {
    const CameraTrack* track = person.track_in(camera);
    if (track == nullptr) continue;
    for (const TrackBox& box : track->boxes) rows.emplace_back(person.id, &box);
  }
  std::ranges::stable_sort(rows, {}, [](const auto& row) { return row.second->frame; });
  std::string text;
  for (const auto& [id, row] : rows) {
    text += fmt::format("{},{},{},{},{},{},{},-1,-1,-1\n", row->frame + 1, number_of(id),
                        fixed(row->box.left, 2), fixed(row->box.top, 2), fixed(row->box.width, 2),
                        fixed(row->box.height, 2), fixed(row->score, 3));
  }
  return text;
}

}  // namespace

void export_mot(const Scene& scene, const Result& result, const std::filesystem::path& folder) {
  make_folder(folder);
  for (const Camera& camera : scene.cameras)
    write_file(folder / (camera.name + ".txt"), mot_text(camera.id, result));
}

void export_floor_csv(const Scene& /*scene*/, const Result& result,
                      const std::filesystem::path& file) {
  std::vector<std::pair<PersonId, const PathPoint*>> rows;
  for (const Person& person : result.people) {
    for (const PathPoint& point : person.path) rows.emplace_back(person.id, &point);
  }
  std::ranges::stable_sort(rows, {}, [](const auto& row) { return row.second->tick; });
  std::string text = "frame,time,id,x,y\n";
  for (const auto& [id, row] : rows) {
    text +=
        fmt::format("{},{},{},{},{}\n", row->tick + 1, fixed(result.clock.time_of(row->tick), 4),
                    number_of(id), fixed(row->point.x, 3), fixed(row->point.y, 3));
  }
  write_file(file, text);
}

std::span<const ExportFormat> export_formats() {
  static constexpr std::array kFormats{
      ExportFormat{"mot", "a folder with MOTChallenge boxes for each camera", export_mot},
      ExportFormat{"csv", "a file with floor positions in metres", export_floor_csv}};
  return kFormats;
}

void export_as(std::string_view format, const Scene& scene, const Result& result,
               const std::filesystem::path& output, const std::filesystem::path& project) {
  const std::span<const ExportFormat> formats = export_formats();
  const auto found = std::ranges::find(formats, format, &ExportFormat::name);
  if (found == formats.end()) throw Error(fmt::format("there is no export format \"{}\"", format));
  std::error_code absent;
  if (std::filesystem::equivalent(output, project, absent))
    throw FileError(output, "is the project itself; choose another name for the export");
  found->write(scene, result, output);
}

}  // namespace floortrace
