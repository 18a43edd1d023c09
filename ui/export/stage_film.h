#pragma once

#include "core/detection/environment.h"
#include "core/formats/exports.h"

namespace floortrace::ui {

// A video of one tracklet in four acts: as the tracker made it, cleaved, re-connected, and linked
// across cameras. best_story chooses the tracklet. For any thread. Throws Error.
void export_stage_film(const ExportRequest& request, const Scene& scene, const Result& result,
                       const Monitor& monitor, const Environment& environment = {});

}  // namespace floortrace::ui
