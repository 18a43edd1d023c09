#pragma once

#include "core/networks/backend.h"

namespace floortrace {

class TorchBackend : public Backend {
 public:
  std::string cuda_obstacle() const override;
  PositionNetwork train_position_network(const std::vector<PositionSample>& samples,
                                         const PositionTrainingOptions& options,
                                         const StepCallback& on_step) const override;
};

}  // namespace floortrace
