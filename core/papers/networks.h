#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/detection/models.h"
#include "core/networks/network.h"
#include "core/scene/detection.h"

namespace floortrace {

// Throw FileError.
Weights read_weights(const std::filesystem::path& file);
void write_weights(const std::filesystem::path& file, const Weights& weights);
Weights shipped_weights(const std::filesystem::path& models_folder, NetworkKind kind);

bool is_usable(const Weights& weights, const EmbeddingKind& embeddings);

// The networks that one run uses. LibTorch is not touched until one is asked for.
class Networks {
 public:
  Networks() = default;
  // For each of `wanted`: what the project has learned if that suits the embeddings, else the
  // shipped weights if they do, else nothing, with a notice that the training-free rule stands in.
  Networks(const std::set<NetworkKind>& wanted, const std::vector<Weights>& learned,
           const std::filesystem::path& models_folder, const EmbeddingKind& embeddings,
           Device device, const Monitor& monitor = {});

  // Null if there is none.
  const Network* find(NetworkKind kind) const;
  const Weights* weights(NetworkKind kind) const;
  // Whether the network can read this run's embeddings. TrackletNet also works on boxes alone, so
  // it may be present though this is false.
  bool suits_embeddings(NetworkKind kind) const {
    return weights(kind) != nullptr && is_usable(*weights(kind), embeddings_);
  }
  bool want_site_looks() const;

  // The names of the networks that have been run so far.
  std::vector<std::string> called() const;

  // A digest of all their weights.
  std::string identity() const;

 private:
  EmbeddingKind embeddings_;
  Device device_ = Device::cpu;
  std::map<NetworkKind, Weights> weights_;
  mutable std::map<NetworkKind, std::unique_ptr<Network>> made_;
};

}  // namespace floortrace
