#pragma once

#include "core/formats/exports.h"
#include "ui/painting/marks.h"

namespace floortrace::ui {

// What the stages did to one tracklet. A stage that did not affect it has no mark.
struct Story {
  PersonId person{};
  TrackletId tracklet{};
  std::optional<Mark> cut;
  std::optional<Mark> reconnection;
  std::optional<Mark> link;
};

// The story with the most events that can be seen clearly, among the request's people, span and
// camera, or of the person to follow. Throws Error if there is no tracklet.
Story best_story(const ExportRequest& request, const Scene& scene, const Result& result);

}  // namespace floortrace::ui
