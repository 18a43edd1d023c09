#pragma once

#include <QCoreApplication>
#include <filesystem>
#include <vector>

#include "core/alignment/align.h"
#include "core/formats/points.h"
#include "core/teaching/teach.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// What is done to a document that takes time. Each starts a job and returns at once.
class Operations {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Operations)

 public:
  // Dropped files: a lone picture or drawing is a plan, and all else are cameras.
  static void add_files(Document& document, std::vector<std::filesystem::path> files);
  static void add_cameras(Document& document, const std::vector<std::filesystem::path>& inputs);
  static void part_camera(Document& document, CameraId camera, const std::vector<Pane>& panes);
  static void load_plan(Document& document, const std::filesystem::path& file);
  static Job& import_pairs(Document& document, CameraId camera, const std::filesystem::path& file,
                           PairImport how);
  static void find_footage(Document& document, const std::filesystem::path& folder);
  static Job& run(Document& document, const TimeSpan& span = {});
  // Its changes are one undo step.
  static Job& align(Document& document, std::function<void(const Alignment&)> then);
  // Masks whatever never moves, in one camera or in all, as one undo step.
  static void mask_fixtures(Document& document, std::optional<CameraId> camera = {});
  // `camera` is as it should be taken to be, with the frames that need no suggesting as its marks.
  static Job& suggest_frames(Document& document, const Camera& camera, int count,
                             std::function<void(const std::vector<MarkedFrame>&)> then);
  // What wins is one undo step. `on_step` is called in the job's thread.
  static Job& teach(Document& document, CameraId camera, decltype(TeachOptions::on_step) on_step,
                    std::function<void(const TeachingOutcome&)> then);
  // All that the project has learned. The marks stay.
  static Job& forget(Document& document);
  // `camera` is for files that are named after none.
  static void import_tracks(Document& document, const std::vector<std::filesystem::path>& inputs,
                            std::optional<CameraId> camera);
  static void import_labels(Document& document, const std::vector<std::filesystem::path>& inputs,
                            std::optional<CameraId> camera);
  static void import_marks(Document& document, const std::vector<std::filesystem::path>& inputs,
                           std::optional<CameraId> camera);
  static void import_taught(Document& document, const std::vector<std::filesystem::path>& inputs,
                            std::optional<CameraId> camera);
  static void import_gauges(Document& document, const std::filesystem::path& file);
  static void import_tallies(Document& document, const std::filesystem::path& file);
};

}  // namespace floortrace::ui
