#include "core/pipeline/track_folder.h"

#include "core/base/digest.h"
#include "core/formats/box_writers.h"
#include "core/formats/floor_writers.h"

namespace floortrace {

namespace {

constexpr const char* kSummaryName = "summary.json";

// The same input must give the same project, so the summary's receipt leaves out the run's timings.
std::string receipt_without_timings(std::string summary) {
  if (const std::size_t start = summary.find("\n  \"seconds\": {"); start != std::string::npos)
    summary.erase(start, summary.find('}', start) - start);
  return Digest().add(summary).finish();
}

}  // namespace

TrackFolder::TrackFolder(Project& project, bool may_replace_any)
    : project_(project),
      folder_(project.file().parent_path()),
      rules_{project.file(), may_replace_any, project.load_receipts()} {
  const std::filesystem::path summary = folder_ / kSummaryName;
  if (std::filesystem::is_regular_file(summary) &&
      rules_.receipts.contains(receipt_without_timings(read_file(summary))))
    rules_.receipts.insert(receipt_for(summary));
  const Scene nothing;
  OutputFiles files(nothing, rules_);
  for (const std::string& name : project.camera_names())
    files.require_replaceable(folder_ / (name + ".txt"));
  for (const char* name : {"floor.csv", kSummaryName}) files.require_replaceable(folder_ / name);
}

void TrackFolder::write(const RunOutcome& outcome) const {
  OutputFiles files(outcome.scene, rules_);
  files.keep_to_cameras(folder_, "mot", ".txt");
  Excerpt all = excerpt_of(outcome.result, outcome.scene, {});
  use_stored_pixels(all);
  for (const Camera& camera : outcome.scene.cameras)
    files.add(folder_ / (camera.name + ".txt"),
              [&](const TextSink& sink) { write_mot(all, camera, sink); });
  files.add(folder_ / "floor.csv", [&](const TextSink& sink) { write_floor_csv(all, sink); });
  const std::string summary = outcome.json();
  files.add(folder_ / kSummaryName, summary);
  std::set<std::string> receipts = files.commit();
  receipts.erase(receipt_for(folder_ / kSummaryName));
  receipts.insert(receipt_without_timings(summary));
  project_.save_receipts(receipts);
}

}  // namespace floortrace
