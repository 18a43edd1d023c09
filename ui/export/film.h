#pragma once

#include <QImage>

#include "core/detection/environment.h"
#include "core/formats/exports.h"

namespace floortrace::ui {

// Writes the montage as H.264 in MP4, whole or not at all. For any thread. Throws Error.
void export_film(const ExportRequest& request, const Scene& scene, const Result& result,
                 const Monitor& monitor, const Environment& environment = {});

// One frame of that video, at the moment when most people are in view.
QImage render_overview(const Scene& scene, const Result& result);

}  // namespace floortrace::ui
