#include "core/networks/conv_net.h"

#include "core/networks/backend.h"

namespace floortrace {

std::unique_ptr<ConvTrainer> make_trainer(const ConvNet& start, Device device, int threads) {
  return backend().make_trainer(start, device, threads);
}

std::unique_ptr<ScriptedModel> load_conv_net(const ConvNet& network, Device device) {
  return backend().load_conv_net(network, device);
}

}  // namespace floortrace
