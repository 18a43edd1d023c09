#include "core/detection/bicycles.h"

#include <algorithm>

#include "core/detection/layouts.h"

namespace floortrace {

bool sits_on(const Box& person, const Box& bicycle) {
  const double top = (bicycle.top - person.top) / person.height;
  const double bottom = (bicycle.bottom() - person.top) / person.height;
  return std::abs(bicycle.centre().x - person.centre().x) <
             0.5 * std::max(person.width, 0.6 * bicycle.width) &&
         top > 0.15 && top < 0.8 && bottom > 0.9 && bottom < 1.6;
}

void flag_cyclists(std::vector<Detection>& people, const ModelOutputs& outputs,
                   const ModelSpec& model, PictureSize input) {
  // A bicycle under its rider is half hidden, and one frame decides nothing.
  constexpr double kLeastScore = 0.1;
  if (people.empty() || !has_coco_classes(outputs, model)) return;
  // In every numbering of COCO, the bicycle follows the person.
  const std::vector<Detection> bicycles =
      boxes_of_class(model.person_class + 1, outputs, model, input, kLeastScore);
  for (Detection& person : people)
    person.is_on_bicycle = std::ranges::any_of(
        bicycles, [&](const Detection& each) { return sits_on(person.box, each.box); });
}

}  // namespace floortrace
