#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/networks/position_network.h"

// A radial basis network that learns what the analytic fit misses. It has units at each click: for
// the ground's height, which moves a point along the line of sight, and for what the lens model
// misses, which moves it in the picture. Training tunes their gains and widths. The last layer is
// then solved for, as in a Gaussian process, and so are the errors with each click left out.
namespace floortrace {

// What the analytic fit makes of one pixel.
struct GroundSpot {
  using Vector = PositionNetwork::Vector;

  std::size_t plane = 0;
  Vector pixel{};  // In half diagonals.
  Vector place{};  // From the pairs' middle, in units of their usual distance from it.
  // How far the floor point moves, in metres: for ground a metre higher, and for a pixel to the
  // right and one down.
  Vector per_metre_up{};
  Vector per_x{};
  Vector per_y{};
};

struct GroundClick {
  GroundSpot spot;
  GroundSpot::Vector miss_m{};  // From the fit's floor point to the clicked one.
};

// For each kind of unit, the logarithms of its gain and its width, over their usual values.
using GroundTuning = std::vector<double>;

// Where training starts: ground that is as rough as the misses suggest.
GroundTuning first_tuning(const std::vector<GroundClick>& clicks);

// Whether careful clicks on flat ground would miss as much.
bool leave_nothing_to_learn(const std::vector<GroundClick>& clicks);

// Stops before `options.steps` once it gains no more. The loss that it reports is the mean
// leave-one-out error, which before the first step is the plane's. It uses one core and nothing
// random.
GroundTuning train_ground_network(const std::vector<GroundClick>& clicks,
                                  const PositionTrainingOptions& options,
                                  const StepCallback& on_step = {});

class GroundNetwork {
 public:
  GroundNetwork(std::vector<GroundClick> clicks, GroundTuning tuning);

  // What to add to the fit's floor point, in metres.
  GroundSpot::Vector operator()(const GroundSpot& spot) const;

  // The share of its answer that is used: 0 unless it foresees left-out clicks clearly better than
  // the plane does.
  double trust() const { return trust_; }
  // By click: from where the other clicks put it to where it was clicked, in metres.
  const std::vector<GroundSpot::Vector>& left_out_misses_m() const { return left_out_m_; }
  double mean_left_out_error_m() const;
  double mean_left_out_error_of_plane_m() const { return of_plane_m_; }

  // By how many standard deviations a further click differs from what the network expects.
  double surprise_at(const GroundClick& click) const;
  // The index of the spot at which a further click would tell most about all of them.
  std::size_t most_telling(const std::vector<GroundSpot>& spots) const;

 private:
  struct LastLayer;

  std::vector<GroundClick> clicks_;
  GroundTuning tuning_;
  std::shared_ptr<const LastLayer> last_layer_;
  std::vector<GroundSpot::Vector> left_out_m_;
  double of_plane_m_ = 0;
  double trust_ = 0;
};

// What training leaves of one camera: the paper's network, or else the ground network's tuning.
struct LearnedProjection {
  std::optional<PositionNetwork> of_midpoints;
  GroundTuning of_ground;
};

}  // namespace floortrace
