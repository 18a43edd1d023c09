#pragma once

#include <filesystem>

#include "core/formats/output_files.h"
#include "core/pipeline/summary.h"
#include "core/store/project.h"

namespace floortrace {

// What `track` leaves beside its project: <camera>.txt, floor.csv and summary.json. The project
// holds their receipts, so that it knows them again on any machine. Everything throws FileError.
class TrackFolder {
 public:
  // Refuses at once if a file of the user's is in the way. The project must outlive it.
  TrackFolder(Project& project, bool may_replace_any);

  // Also removes the file of a camera that is gone.
  void write(const RunOutcome& outcome) const;

 private:
  Project& project_;
  std::filesystem::path folder_;
  OutputFiles::Rules rules_;
};

}  // namespace floortrace
