#pragma once

#include <QImage>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace::ui {

// The cameras and the floor side by side, at the moment when most people are in view.
QImage render_overview(const Scene& scene, const Result& result);

}  // namespace floortrace::ui
