#pragma once

#include <vector>

#include "core/detection/detector.h"
#include "core/scene/survey.h"

namespace floortrace {

// The detector's windows for any part of one camera's picture: far people enlarged, and near ones
// shrunk. It is fixed by the survey, so no search depends on what another has found.
class SearchPlan {
 public:
  SearchPlan(const Survey& survey, PictureSize picture, const DetectOptions& options);

  PictureSize picture() const { return picture_; }
  bool knows_of_people() const { return survey_.is_known(); }
  // The windows that hold everybody in the picture.
  const std::vector<Window>& sweep() const { return sweep_; }
  // The windows that hold whoever is at least partly in one of the `figures`; the sweep, if that
  // costs little more.
  std::vector<Window> windows_about(const std::vector<Box>& figures) const;
  // The scale at which the smaller people are just plain to see.
  double overview_scale() const;
  // The scale at which people with their feet at that row are searched, give or take a half.
  double scale_at(double foot_row) const;
  // How tall they are then meant to be.
  double person_px() const { return options_.person_px; }

 private:
  double scale_for(double height_px) const;
  void add_windows(const Box& figure, std::vector<Window>& windows) const;

  Survey survey_;
  PictureSize picture_;
  DetectOptions options_;
  std::vector<Window> sweep_;
};

}  // namespace floortrace
