#include "core/networks/network.h"

#include <algorithm>
#include <array>

#include "core/base/error.h"
#include "core/networks/backend.h"

namespace floortrace {
namespace {

constexpr std::array<std::string_view, kNetworkKinds> kNetworkNames{
    "appearance", "cleaving", "reconnection", "motion", "trackletnet", "orientation"};

}  // namespace

std::string name_of(NetworkKind kind) {
  return std::string(kNetworkNames.at(static_cast<std::size_t>(kind)));
}

std::optional<NetworkKind> network_named(std::string_view name) {
  const auto* const found = std::ranges::find(kNetworkNames, name);
  return found == kNetworkNames.end()
             ? std::nullopt
             : std::optional(static_cast<NetworkKind>(found - kNetworkNames.begin()));
}

bool reads_embeddings(NetworkKind kind) {
  return kind != NetworkKind::motion && kind != NetworkKind::orientation;
}

std::unique_ptr<Network> make_network(const Weights& weights, NetworkSetup setup) {
  setup.device = resolve_device(setup.device);
  try {
    return backend().make_network(weights, setup);
  } catch (const std::length_error& error) {
    throw Error(worded("the {} network cannot be loaded: {}", name_of(weights.kind), error.what()));
  }
}

}  // namespace floortrace
