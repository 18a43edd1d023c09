#pragma once

#include "core/base/monitor.h"
#include "core/detection/models.h"
#include "core/detection/search_plan.h"

namespace floortrace {

// The stock detector, and how the project has it search.
struct StockSearch {
  // Throws FileError if the detector is not installed. `earlier_key` is as for `find_models`.
  StockSearch(ObserveOptions observing, const Environment& environment,
              const std::string& earlier_key);

  // Those that a run would have for the camera.
  DetectOptions options_for(const Camera& camera) const;

  ObserveOptions options;
  ModelSpec model;
  Hardware hardware;
};

// Searches single pictures of a camera as a run's sweep would, with whatever it has been taught.
class Spotter {
 public:
  Spotter(const Camera& camera, const StockSearch& stock, const Monitor& monitor);
  // With a plan of the caller's.
  Spotter(const ModelSpec& model, SearchPlan plan, const StockSearch& stock);

  // Strongest first.
  std::vector<Detection> find_in(const cv::Mat& picture) const;

 private:
  int threads_;
  Detector detector_;
  SearchPlan plan_;
};

}  // namespace floortrace
