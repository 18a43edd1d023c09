#pragma once

#include <set>

#include "core/association/association.h"
#include "core/papers/networks.h"

// The five published methods. docs/methods.md says where each departs from its paper.
namespace floortrace {

struct Paper {
  // Where one of the networks is not there, the training-free rule stands in.
  Result (*track)(Association& association, const Networks& networks) = nullptr;
  std::set<NetworkKind> networks;
  GapCurve gap_curve = GapCurve::straight;
  bool needs_poses = false;
  bool needs_epipolar_geometry = false;
};

Paper ma2021_paper();
Paper trajectory_factory_paper();
Paper state_aware_paper();
Paper trackletnet_paper();
Paper transform_space_paper();

}  // namespace floortrace
