#include "core/teaching/spotter.h"

#include "core/detection/survey.h"
#include "core/detection/taught.h"
#include "core/detection/workload.h"

namespace floortrace {
namespace {

SearchPlan plan_for(const Camera& camera, const Detector& detector, const StockSearch& stock,
                    const Monitor& monitor) {
  const DetectOptions options = stock.options_for(camera);
  return {camera.taught ? survey_as_taught(*camera.taught, camera.size)
                        : survey_of(survey_pictures(camera, options, monitor), detector, options,
                                    stock.hardware.threads),
          camera.size, options};
}

}  // namespace

StockSearch::StockSearch(ObserveOptions observing, const Environment& environment,
                         const std::string& earlier_key)
    : options(std::move(observing)),
      model(choose_model(environment, "detector", options.detect.model, earlier_key)),
      hardware(environment.hardware()) {
  if (options.detect.half_precision) model.allow_half_precision();
  // The papers' methods search at one scale, which is not what a camera should learn.
  options.searches_everything = false;
}

DetectOptions StockSearch::options_for(const Camera& camera) const {
  return Workload(camera, {.detector = model}, options).detect;
}

Spotter::Spotter(const Camera& camera, const StockSearch& stock, const Monitor& monitor)
    : threads_(stock.hardware.threads),
      detector_(detector_for(camera, stock.model), stock.options.detect, stock.hardware),
      plan_(plan_for(camera, detector_, stock, monitor)) {}

Spotter::Spotter(const ModelSpec& model, SearchPlan plan, const StockSearch& stock)
    : threads_(stock.hardware.threads),
      detector_(model, stock.options.detect, stock.hardware),
      plan_(std::move(plan)) {}

std::vector<Detection> Spotter::find_in(const cv::Mat& picture) const {
  WorkerPool pool(threads_);
  // Without a tracker to tell doubles, a lower bar has to.
  constexpr double kMostOverlap = 0.5;
  return without_doubles(
      detector_.sifted(detector_.start({{picture, plan_.sweep()}}, pool).get().front()),
      kMostOverlap);
}

}  // namespace floortrace
