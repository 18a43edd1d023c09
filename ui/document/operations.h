#pragma once

#include <QCoreApplication>
#include <filesystem>
#include <vector>

#include "core/alignment/align.h"
#include "core/formats/points.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// What is done to a document that takes time. Each starts a job and returns at once.
class Operations {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Operations)

 public:
  // Dropped files: a lone picture or drawing is a plan, and all else are cameras.
  static void add_files(Document& document, std::vector<std::filesystem::path> files);
  static void add_cameras(Document& document, const std::vector<std::filesystem::path>& inputs);
  static void load_plan(Document& document, const std::filesystem::path& file);
  static Job& import_pairs(Document& document, CameraId camera, const std::filesystem::path& file,
                           PairImport how);
  static void find_footage(Document& document, const std::filesystem::path& folder);
  static Job& run(Document& document, const TimeSpan& span = {});
  // Its changes are one undo step.
  static Job& align(Document& document, std::function<void(const Alignment&)> then);
  // Masks whatever never moves, in one camera or in all, as one undo step.
  static void mask_fixtures(Document& document, std::optional<CameraId> camera = {});
  // Learns on site, says what was kept, and calls `if_any_kept`.
  static Job& learn(Document& document, std::function<void()> if_any_kept);
  static Job& forget(Document& document, std::function<void()> then);
  // `camera` is for files that are named after none.
  static void import_tracks(Document& document, const std::vector<std::filesystem::path>& inputs,
                            std::optional<CameraId> camera);
  static void import_labels(Document& document, const std::vector<std::filesystem::path>& inputs,
                            std::optional<CameraId> camera);
  static void import_gauges(Document& document, const std::filesystem::path& file);
};

}  // namespace floortrace::ui
