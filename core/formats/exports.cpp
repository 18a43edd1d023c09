#include "core/formats/exports.h"

#include <algorithm>
#include <array>
#include <functional>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/box_writers.h"
#include "core/formats/cvat.h"
#include "core/formats/floor_writers.h"
#include "core/formats/gallery.h"
#include "core/formats/hdf5.h"
#include "core/formats/marks.h"
#include "core/formats/measure_tables.h"
#include "core/formats/points.h"
#include "core/formats/shapes.h"
#include "core/formats/total_tables.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

bool has_content_for(const ExportFormat& format, const Camera& camera) {
  if (format.content == ExportFormat::Content::marks) return !camera.marks.empty();
  return format.content != ExportFormat::Content::taught || camera.taught;
}

class Exporter {
 public:
  Exporter(const ExportRequest& request, const Scene& scene, const Monitor& monitor)
      : request_(request),
        format_(export_format(request.format)),
        scene_(scene),
        monitor_(monitor),
        files_(scene, request.output_rules()) {}

  void write(const Result& result) {
    if (format_.content == ExportFormat::Content::pairs) {
      add_by_camera([this](const Camera& camera, const TextSink& sink) {
        sink(qgis_points_text(camera.calibration, scene_.grid));
      });
    } else if (format_.content == ExportFormat::Content::marks) {
      add_by_camera([](const Camera& camera, const TextSink& sink) { sink(marks_text(camera)); });
    } else if (format_.content == ExportFormat::Content::taught) {
      add_by_camera(
          [](const Camera& camera, const TextSink& sink) { sink(taught_bytes(*camera.taught)); });
    } else {
      Choice choice = request_.choice;
      // Neighbouring frames give the same crop.
      if (format_.content == ExportFormat::Content::crops && !choice.rate_hz)
        choice.rate_hz = std::min(1.0, result.clock.rate_hz);
      Excerpt excerpt = excerpt_of(result, scene_, choice);
      if (format_.content == ExportFormat::Content::boxes && !request_.has_square_pixels)
        use_stored_pixels(excerpt);
      add_excerpt(excerpt);
    }
    monitor_.throw_if_stopped();
    files_.commit();
  }

 private:
  // `content` is the text, or what writes it.
  void add(const fs::path& file, const auto& content) {
    monitor_.throw_if_stopped();

    files_.add(file, content);
  }

  void add_by_camera(const std::function<void(const Camera&, const TextSink&)>& write_for) {
    const fs::path& output = request_.output;
    const bool is_one_camera = request_.camera || scene_.cameras.size() == 1;
    const bool is_one_file =
        lower_case(output.extension().string()) == format_.extension && !fs::is_directory(output);
    if (is_one_file && !is_one_camera)
      throw FileError(output,
                      worded("{} is a file for each camera: name a folder, or choose one camera",
                             format_.name));
    if (!is_one_file) files_.keep_to_cameras(output, format_.name, format_.extension);
    for (const Camera& camera : scene_.cameras) {
      if (request_.camera.value_or(camera.id) == camera.id && has_content_for(format_, camera))
        add(is_one_file ? output : output / (camera.name + std::string(format_.extension)),
            [&](const TextSink& sink) { write_for(camera, sink); });
    }
  }

  void note_missing_area() const {
    if (scene_.area.empty())
      monitor_.notice(
          worded("no area to track is drawn, so the walkable area, to which Voronoi cells are "
                 "clipped, is taken to be all about where people walked"));
  }

  void add_measures(const Excerpt& excerpt) {
    if (request_.choice.rate_hz)
      monitor_.notice(worded("at a lower rate, brief crossings and stays may be missed"));
    const Measures measures = measure(excerpt, monitor_);
    if (std::ranges::any_of(measures.crowding,
                            [](const ZoneCrowding& zone) { return zone.area_m2 > 0; }))
      note_missing_area();
    for (const Topic topic : kTopics)
      add(request_.output / (name_of(topic) + ".csv"), table_of(topic, measures, scene_));
    add(request_.output / "zones.csv", zones_table(measures, scene_));
    add(request_.output / "people.csv", people_table(excerpt, measures));
    add(request_.output / "lines.csv", lines_table(measures, scene_));
    add(request_.output / "accuracy.csv", accuracy_table(measures, scene_));
    add(request_.output / "kinds.csv", kinds_table(measures));
    add(request_.output / "flow-by-kind.csv", flow_by_kind_table(measures, scene_));
    add(request_.output / "shapes.csv", gauges_text(scene_));
    add(request_.output / "tallies.csv", tallies_text(scene_));
  }

  void add_excerpt(const Excerpt& excerpt) {
    const std::string_view name = format_.name;
    if (name == "mot") {
      add_by_camera(
          [&](const Camera& camera, const TextSink& sink) { write_mot(excerpt, camera, sink); });
    } else if (name == "cvat") {
      add_by_camera([&](const Camera& camera, const TextSink& sink) {
        sink(cvat_text(excerpt, camera,
                       request_.has_square_pixels ? camera.size : camera.stored_size()));
      });
    } else if (name == "cvat-mot") {
      add_by_camera(
          [&](const Camera& camera, const TextSink& sink) { sink(cvat_mot_zip(excerpt, camera)); });
    } else if (name == "measures") {
      add_measures(excerpt);
    } else if (name == "pedpy") {
      note_missing_area();
      add(request_.output, pedpy_hdf5(excerpt));
    } else if (name == "gallery") {
      write_gallery(
          excerpt, request_.output,
          [this](const fs::path& file, std::string_view content) { add(file, content); }, monitor_);
    } else if (name == "aicity") {
      add(request_.output, aicity_text(excerpt, request_.first_frame));
    } else if (name == "geojson") {
      add(request_.output, geojson_text(excerpt, request_.epsg));
    } else if (name == "csv") {
      add(request_.output, [&](const TextSink& sink) { write_floor_csv(excerpt, sink); });
    } else {
      add(request_.output, petrack_text(excerpt));
    }
  }

  const ExportRequest& request_;
  const ExportFormat& format_;
  const Scene& scene_;
  const Monitor& monitor_;
  OutputFiles files_;
};

}  // namespace

std::span<const ExportFormat> export_formats() {
  using enum ExportFormat::Shape;
  using enum ExportFormat::Content;
  static constexpr std::array<ExportFormat, 17> kFormats{
      {{"csv", "floor positions in metres, with speeds", ".csv", file, positions},
       {"petrack", "floor positions for PeTrack and PedPy", ".txt", file, positions},
       {"pedpy", "floor positions and the walkable area, as PedPy's HDF5", ".h5", file, positions},
       {"geojson", "paths on the map, in longitude and latitude", ".geojson", file, positions},
       {"mot", "MOTChallenge boxes", ".txt", file_by_camera, boxes},
       {"cvat", "boxes as CVAT for video 1.1", ".xml", file_by_camera, boxes},
       {"cvat-mot", "boxes as CVAT's MOT 1.1", ".zip", file_by_camera, boxes},
       {"aicity", "boxes and positions for the AI City Challenge", ".txt", file, boxes},
       {"gallery", "a folder with crops of each person, laid out as Market-1501", "", folder,
        crops},
       {"qgis-points", "point pairs for the QGIS georeferencer", ".points", file_by_camera, pairs},
       {"marks", "the boxes marked for teaching, as MOTChallenge rows", ".txt", file_by_camera,
        marks},
       {"taught", "what each camera was taught, for another project", ".taught", file_by_camera,
        taught},
       {"measures", "a folder with the Results page's tables", "", folder, counts},
       {"report", "counts, their accuracy, maps and plots, as one HTML or PDF file", ".html", file,
        pictures},
       {"comparison", "before and after, side by side, as one HTML or PDF file", ".html", file,
        pictures},
       {"video", "cameras and floor side by side, as MP4", ".mp4", file, pictures},
       {"stages", "one tracklet cleaved, re-connected and linked, as MP4", ".mp4", file,
        pictures}}};
  return kFormats;
}

const ExportFormat& export_format(std::string_view name) {
  const std::span<const ExportFormat> formats = export_formats();
  const auto found = std::ranges::find(formats, name, &ExportFormat::name);
  if (found == formats.end()) throw Error(worded("there is no export format \"{}\"", name));
  return *found;
}

std::string why_empty(const ExportRequest& request, const Scene& scene, const Result& result) {
  using enum ExportFormat::Content;
  const ExportFormat::Content content = export_format(request.format).content;
  const auto is_any_camera = [&](const auto& test) {
    return std::ranges::any_of(scene.cameras, [&](const Camera& camera) {
      return request.camera.value_or(camera.id) == camera.id && test(camera);
    });
  };
  if (content == pairs)
    return is_any_camera([](const Camera& camera) { return !camera.calibration.pairs.empty(); })
               ? ""
               : worded("there are no point pairs to export");
  if (content == marks || content == taught) {
    if (is_any_camera([&](const Camera& camera) {
          return has_content_for(export_format(request.format), camera);
        }))
      return "";
    return content == marks ? worded("there are no marks to export")
                            : worded("no camera has been taught, so there is nothing to export");
  }
  const Excerpt excerpt = excerpt_of(result, scene, request.choice);
  const auto is_anybody = [&](const auto& test) {
    return std::ranges::any_of(excerpt.people, test);
  };
  const auto sees_anybody = [&](const Camera& camera) {
    return is_anybody([&](const Person& person) { return person.track_in(camera.id) != nullptr; });
  };
  if (excerpt.people.empty())
    return worded("nobody is in this export: nobody fits the chosen people, kind and time");
  if (content == positions &&
      !is_anybody([](const Person& person) { return !person.path.empty(); }))
    return worded("nobody is on the floor in this export; a camera needs point pairs for that");
  if (content == boxes && !is_any_camera(sees_anybody))
    return worded("nobody is in this export: the camera sees nobody who was chosen at that time");
  if (content == crops &&
      !is_any_camera([&](const Camera& camera) { return camera.footage && sees_anybody(camera); }))
    return worded("there is nothing to crop: the cameras that see these people have no footage");
  return {};
}

void export_data(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor) {
  Exporter(request, scene, monitor).write(result);
}

}  // namespace floortrace
