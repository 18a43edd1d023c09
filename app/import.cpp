#include <set>

#include <fmt/format.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/formats/imports.h"
#include "core/formats/marks.h"
#include "core/formats/points.h"
#include "core/formats/shapes.h"
#include "core/projection/floor_warnings.h"
#include "core/projection/ground.h"

namespace floortrace::app {
namespace {

// Each returns the lines to print.

std::vector<std::string> import_shapes(Scene& scene, const Arguments& arguments,
                                       const Monitor& monitor) {
  std::vector<std::string> lines;
  for (const std::filesystem::path& file : arguments.inputs) {
    for (const Gauge& gauge : read_gauges(file, scene, monitor)) {
      scene.put(gauge);
      lines.push_back(
          fmt::format("{}: {}", gauge.name, gauge.is_line() ? "counting line" : "zone"));
    }
  }
  return lines;
}

std::vector<std::string> import_tally_files(Scene& scene, const Arguments& arguments,
                                            const Monitor& monitor) {
  int count = 0;
  for (const std::filesystem::path& file : arguments.inputs)
    count += import_tallies(scene, file, monitor);
  return {fmt::format("{} tallies", count)};
}

std::string import_for(Camera& camera, Import what, const std::filesystem::path& file,
                       MapGrid& grid, const Arguments& arguments, const Monitor& monitor) {
  if (what == Import::pairs) {
    import_pairs(camera, file, arguments.replaces ? PairImport::replace : PairImport::add, grid,
                 monitor);
    check_pairs(camera, monitor);
    return fmt::format("{} point pairs", camera.calibration.pairs.size());
  }
  if (what == Import::marks) {
    if (arguments.replaces) camera.marks.clear();
    import_marks(camera, file, arguments.reading.of_result, monitor);
    std::size_t boxes = 0;
    for (const MarkedFrame& marked : camera.marks) boxes += marked.people.size();
    return fmt::format("{} marked frames, {} boxes", camera.marks.size(), boxes);
  }
  if (what == Import::taught) {
    import_taught(camera, file);
    return "taught";
  }
  import_tracks(camera, file, arguments.reading.of_result, monitor);
  std::set<int> tracks;
  for (const Detection& box : camera.tracks->boxes) tracks.insert(box.track);
  return fmt::format("{} tracks, {} boxes", tracks.size(), camera.tracks->boxes.size());
}

std::vector<std::string> import_for_cameras(Scene& scene, const Arguments& arguments,
                                            const Monitor& monitor) {
  const std::map<std::string, Import> kinds{{"pairs", Import::pairs},
                                            {"tracks", Import::tracks},
                                            {"marks", Import::marks},
                                            {"taught", Import::taught}};
  const Import what = kinds.at(arguments.importing);
  const std::optional<CameraId> only = arguments.camera.empty()
                                           ? std::nullopt
                                           : std::optional(scene.camera_named(arguments.camera).id);
  std::vector<std::string> lines;
  for (const auto& [id, file] : files_by_camera(what, arguments.inputs, scene, only)) {
    Camera& camera = scene.camera(id);
    lines.push_back(camera.name + ": " +
                    import_for(camera, what, file, scene.grid, arguments, monitor));
  }
  return lines;
}

}  // namespace

void import_files(const Arguments& arguments) {
  Console console;
  Project project(arguments.project);
  Scene scene = project.load_scene();
  const Scene before = scene;
  const auto import = arguments.importing == "shapes"    ? import_shapes
                      : arguments.importing == "tallies" ? import_tally_files
                                                         : import_for_cameras;
  const std::vector<std::string> lines = import(scene, arguments, console.monitor());
  keep_on_ground(before, scene);
  project.save_scene(scene);
  for (const std::string& line : lines) console.print(line);
}

}  // namespace floortrace::app
