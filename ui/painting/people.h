#pragma once

#include <QPainter>
#include <optional>
#include <span>

#include "core/scene/result.h"
#include "core/scene/scene.h"

// What was filled in and not seen is dashed. The selected person is bold, and the others fade.
namespace floortrace::ui {

struct PeopleStyle {
  double trail_s = 4;
  std::optional<PersonId> selected;
  bool has_boxes = true;
};

// Each paints those of `people` who are there at the moment.
void paint_people_in_camera(QPainter& painter, const QTransform& view,
                            std::span<const Person* const> people, const Camera& camera, int frame,
                            const PeopleStyle& style);
void paint_people_on_floor(QPainter& painter, const QTransform& view,
                           std::span<const Person* const> people, const SceneClock& clock,
                           double time_s, const PeopleStyle& style);

void paint_whole_path(QPainter& painter, const QTransform& view, const Person& person);

}  // namespace floortrace::ui
