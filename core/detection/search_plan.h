#pragma once

#include <optional>
#include <vector>

#include "core/detection/detector.h"

namespace floortrace {

// What a survey found out about the people in one camera's picture.
struct Survey {
  // Somebody whose feet are at row y is about top_px + slope y tall, within the limits. All are 0
  // if too few people were found to tell.
  double top_px = 0;
  double slope = 0;
  double least_px = 0;
  double most_px = 0;
  double people_in_view = 0;

  bool is_known() const { return most_px > 0; }
  double height_at(double foot_row) const {
    return std::clamp(top_px + slope * foot_row, least_px, most_px);
  }
};

// The detector's windows for any part of one camera's picture: far people enlarged, and near ones
// shrunk. It is fixed by the survey, so no search depends on what another has found.
class SearchPlan {
 public:
  SearchPlan(const Survey& survey, PictureSize picture, const DetectOptions& options);

  // The windows that hold everybody in the picture.
  const std::vector<Window>& sweep() const { return sweep_; }
  // The windows that hold whoever is at least partly in one of the `figures`; the sweep, if that
  // costs little more.
  std::vector<Window> windows_about(const std::vector<Box>& figures) const;
  // The scale at which the smaller people are just plain to see.
  double overview_scale() const;

 private:
  double scale_for(double height_px) const;
  void add_windows(const Box& figure, std::vector<Window>& windows) const;

  Survey survey_;
  PictureSize picture_;
  DetectOptions options_;
  std::vector<Window> sweep_;
};

}  // namespace floortrace
