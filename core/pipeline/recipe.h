#pragma once

#include <set>

#include "core/networks/network.h"
#include "core/pipeline/options.h"

namespace floortrace {

// Which part does each job. A method is nothing more than one of these; docs/methods.md has the
// table.
struct Recipe {
  enum class Motion { kalman, lstm_centre, lstm_box, epipolar, ground };
  enum class Memory { recent_looks, latest_look, fused_feature, gallery };
  enum class Cleaving { none, close_rivals, rule, network_heads, siamese_peak };
  enum class Joining {
    none,
    likelihood,
    distance_gate,
    overlap_gate,
    rectify_and_cluster,
    tracklet_graph
  };
  enum class Crossing { likelihood, gate_and_siamese, gate_and_fused };

  Motion motion = Motion::kalman;
  Memory memory = Memory::recent_looks;
  // Multiplies tracklets.max_lost_s.
  double lost_factor = 1;
  bool refines_looks = false;  // With the appearance head.
  Cleaving cleaving = Cleaving::rule;
  Joining joining = Joining::likelihood;
  bool compares_by_siamese = false;
  Crossing crossing = Crossing::likelihood;
  // Whether the identity solver also runs for a single camera.
  bool links_one_camera = true;
  GapCurve gap_curve = GapCurve::straight;
  // The papers embed every box, where `auto` picks a few.
  bool embeds_densely = false;
  // Whether the tracker follows riders, and its caution follows the frame rate.
  bool adapts_to_site = false;

  // How long a gap the paper links across cameras, unless link.max_gap_s is set.
  double crossing_horizon_s = 8;

  double horizon_s(const LinkOptions& options) const {
    return options.max_gap_s == LinkOptions().max_gap_s ? crossing_horizon_s : options.max_gap_s;
  }
  bool needs_poses() const { return memory == Memory::fused_feature; }
  std::set<NetworkKind> networks() const;
};

// `learned` are the networks that the project has learned on site, which `auto` then uses.
Recipe recipe_of(const Options& options, const std::set<NetworkKind>& learned = {});

// The papers' methods detect in every frame, as the papers do, and so always use the best quality.
ObserveOptions observe_options_of(const Options& options, const Recipe& recipe);
// Under the project's own settings, with nothing that only a paper's method needs.
ObserveOptions observe_options_of(const Project& project);

}  // namespace floortrace
