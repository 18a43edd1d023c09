#pragma once

#include <filesystem>
#include <span>
#include <string_view>

#include "core/scene/result.h"
#include "core/scene/scene.h"

// The columns are in docs/files.md. Every function here throws FileError.
namespace floortrace {

// Makes `folder`, with a <camera>.txt for every camera.
void export_mot(const Scene& scene, const Result& result, const std::filesystem::path& folder);

void export_floor_csv(const Scene& scene, const Result& result, const std::filesystem::path& file);

struct ExportFormat {
  std::string_view name;
  std::string_view description;
  void (*write)(const Scene&, const Result&, const std::filesystem::path&);
};

std::span<const ExportFormat> export_formats();

// By the format's name. It refuses to write over `project`, the file that the result came from.
void export_as(std::string_view format, const Scene& scene, const Result& result,
               const std::filesystem::path& output, const std::filesystem::path& project);

}  // namespace floortrace
