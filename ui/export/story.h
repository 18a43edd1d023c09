#pragma once

#include "core/formats/exports.h"
#include "ui/painting/marks.h"

namespace floortrace::ui {

// What became of one tracklet. A stage that had nothing to do with it has no mark.
struct Story {
  PersonId person{};
  TrackletId tracklet{};
  std::optional<Mark> cut;
  std::optional<Mark> reconnection;
  std::optional<Mark> link;
};

// The one in which most happens, and can best be seen, among the request's people, span and
// camera. Throws Error if there is nobody.
Story best_story(const ExportRequest& request, const Scene& scene, const Result& result);

}  // namespace floortrace::ui
