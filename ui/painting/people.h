#pragma once

#include <QPainter>
#include <optional>

#include "core/scene/result.h"
#include "core/scene/scene.h"

// What was filled in and not seen is dashed. The selected person is bold, and the others fade.
namespace floortrace::ui {

struct PeopleStyle {
  double trail_s = 4;
  std::optional<PersonId> selected;
};

void paint_people_in_camera(QPainter& painter, const QTransform& view, const Result& result,
                            const Camera& camera, int frame, const PeopleStyle& style);

void paint_people_on_floor(QPainter& painter, const QTransform& view, const Result& result,
                           double time_s, const PeopleStyle& style);

}  // namespace floortrace::ui
