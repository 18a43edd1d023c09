#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "core/analysis/excerpt.h"
#include "core/base/monitor.h"

namespace floortrace {

struct ExportFormat {
  enum class Shape { file, file_by_camera, folder };
  enum class Content { boxes, positions, pairs, pictures, crops };

  std::string_view name;
  std::string_view description;
  std::string_view extension;  // With its dot.
  Shape shape = Shape::file;
  Content content = Content::boxes;

  bool is_video() const { return extension == ".mp4"; }
};

std::span<const ExportFormat> export_formats();
// Throws Error.
const ExportFormat& export_format(std::string_view name);

struct ExportRequest {
  std::string format;
  // Files by camera go into this folder, unless it ends as such a file does and there is one
  // camera.
  std::filesystem::path output;
  std::filesystem::path project;  // Which is never written over.
  Choice choice;
  std::optional<CameraId> camera;  // The only one to write a file for, or to show.
  int first_frame = 0;             // For aicity.
  int epsg = 0;                    // For geojson.
  std::optional<PersonId> follow;  // For the two videos, as is the next.
  bool blurs = false;
  // For boxes: in the picture as it is shown, and not as the video stores it.
  bool has_square_pixels = false;
};

// Throws FileError if `file` is the project, or any of its footage.
void require_unused(const std::filesystem::path& file, const Scene& scene,
                    const std::filesystem::path& project);

// Why the export would hold nothing; empty if it would hold something. Throws Error as the export
// would, for a choice that cannot be taken.
std::string why_empty(const ExportRequest& request, const Scene& scene, const Result& result);

// Any format but those of pictures, which ui/export draws. Pairs need no more than an empty result.
// It writes all of its files or none. Throws Error.
void export_data(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor = {});

}  // namespace floortrace
