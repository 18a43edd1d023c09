#pragma once

#include "core/detection/model_spec.h"
#include "core/detection/options.h"
#include "core/scene/scene.h"

// Searching with what a camera has been taught.
namespace floortrace {

// The taught network's scores are scaled so that its threshold becomes this. A stock detector's
// threshold is about the same.
constexpr double kEvenScore = 0.35;

// The `stock` detector, with whatever the camera has been taught. Throws Error if that was learned
// on another detector.
ModelSpec detector_for(const Camera& camera, ModelSpec stock);

// The options, with the scale that the network has learned at.
DetectOptions as_taught(DetectOptions options, const TaughtDetector& taught);

// For the same view in a picture of another size.
Survey survey_as_taught(const TaughtDetector& taught, PictureSize picture);

// The boxes on the network's map, in the pixels of its input.
std::vector<Detection> people_on(const ModelOutput& map, const TaughtDetector& taught);

// Adds those of the stock detector's boxes that are on somebody else, so that no kind of person is
// lost for not having been marked.
void add_stock_boxes(std::vector<Detection>& found, const std::vector<Detection>& stock,
                     const TaughtDetector& taught);

}  // namespace floortrace
