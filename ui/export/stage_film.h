#pragma once

#include "core/formats/exports.h"
#include "core/observation/environment.h"

namespace floortrace::ui {

// A video in four acts, of one tracklet: as the tracker made it, cleaved, re-connected, and linked
// across cameras. It takes the one that shows most, of the person to follow if there is one. For
// any thread. Throws Error.
void export_stage_film(const ExportRequest& request, const Scene& scene, const Result& result,
                       const Monitor& monitor, const Environment& environment = {});

}  // namespace floortrace::ui
