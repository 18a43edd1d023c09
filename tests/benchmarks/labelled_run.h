#pragma once

#include <filesystem>

#include "core/evaluation/marking.h"
#include "core/pipeline/options.h"
#include "tests/support/open_site.h"

namespace floortrace {

// A run with the labels of its footage.
struct LabelledRun {
  // The project was made from `folder`.
  LabelledRun(const std::filesystem::path& folder, const std::filesystem::path& project);
  explicit LabelledRun(const testing::OpenSite& site);

  // On the floor if that is labelled, and otherwise across cameras. With `perfect_ids`, every box
  // or point that matches a label counts as rightly numbered.
  double idf1(const Result& result, bool perfect_ids = false) const;
  // The label's id at one of the tracklet's boxes, if there is one.
  std::optional<int> who_is_at(const Tracklet& tracklet, int frame) const;

  Scene scene;
  Options options;
  Result found;
  Labels labels;  // By frame.
};

}  // namespace floortrace
