#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "core/analysis/excerpt.h"
#include "core/base/monitor.h"
#include "core/formats/output_files.h"

namespace floortrace {

struct ExportFormat {
  enum class Shape { file, file_by_camera, folder };
  enum class Content { boxes, positions, counts, pairs, marks, taught, pictures, crops };

  std::string_view name;
  std::string_view description;
  std::string_view extension;  // With its dot.
  Shape shape = Shape::file;
  Content content = Content::boxes;

  bool needs_result() const {
    return content != Content::pairs && content != Content::marks && content != Content::taught;
  }
  bool is_video() const { return extension == ".mp4"; }
};

std::span<const ExportFormat> export_formats();
// Throws Error.
const ExportFormat& export_format(std::string_view name);

struct ExportRequest {
  std::string format;
  // A format with a file for each camera takes this as a folder. With one camera it may be the file
  // itself, if it has the format's extension.
  std::filesystem::path output;
  std::filesystem::path project;  // The project's file, which an export never overwrites.
  Choice choice;
  std::optional<CameraId> camera;  // Limits the files by camera, or a video, to this camera.
  int first_frame = 0;             // For aicity.
  int epsg = 0;                    // For geojson.
  std::optional<PersonId> follow;  // This and `blurs` are for the two videos.
  bool blurs = false;
  bool shows_marks = true;  // Whether a video shows the cuts and the links.
  std::string title;        // Of a report or a comparison. By default it is the project's name.
  // What a comparison sets beside the choice. With no project, it is of the same one.
  std::filesystem::path other_project;
  std::optional<double> other_from_s;
  std::optional<double> other_to_s;
  // Whether boxes are in the picture as displayed. Otherwise they are in the video's stored pixels.
  bool has_square_pixels = false;
  bool may_replace_any = false;  // Even files that Floortrace did not write.

  OutputFiles::Rules output_rules() const { return {project, may_replace_any}; }
};

// Why the export would be empty, or an empty string if it would not. Throws Error for an invalid
// choice, as the export would.
std::string why_empty(const ExportRequest& request, const Scene& scene, const Result& result);

// Writes any format but the reports and the videos, which ui/export draws. The result may be empty
// for a format that needs none. Writes all of its files or none. Throws Error.
void export_data(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor = {});

}  // namespace floortrace
