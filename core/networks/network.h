#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/networks/device.h"

// The networks of the papers, behind plain arrays: whoever feeds or trains one needs no LibTorch.
namespace floortrace {

// By rows, the last dimension running fastest.
struct Array {
  std::vector<std::int64_t> shape;
  std::vector<float> values;
};
using Arrays = std::vector<Array>;

// What each takes and gives; B is the batch, L a length, D the embeddings' size. For training, the
// inputs are followed by the targets. Files store these numbers.
enum class NetworkKind {
  // Embeddings B x D. Gives B x 128. Targets: person B, known-different B x B.
  appearance = 0,
  // Embeddings B x L x D. Gives log odds of impurity B, cut probabilities B x (L - 1), distances
  // B x (L - 1). Target: person B x L.
  cleaving = 1,
  // Embeddings B x L x D. Gives features B x 128, distances B x (L - 1). Targets: a second sequence
  // of each person, B x any length x D, and a mask of the negative pairs, B x B.
  reconnection = 2,
  // Steps B x L x 5, state 2 x B x 32. Gives offsets and rates B x L x 8, the next state.
  // Targets: seconds ahead B x L, displacement by then B x L x 4.
  motion = 3,
  // Boxes B x 4 x 64, embeddings B x 64 x D, masks B x 2 x 64. Gives log odds B. Target: same B.
  trackletnet = 4,
  // Keypoints B x 14. Gives log probabilities B x 4. Target: orientation B.
  orientation = 5,
};
constexpr int kNetworkKinds = 6;
constexpr int kLongestSequence = 120;  // The most steps that a Bi-GRU is fed.
constexpr int kTrackletWindow = 64;
constexpr int kMotionInputs = 5;
constexpr int kMotionState = 32;
constexpr int kPoseInputs = 14;

std::string name_of(NetworkKind kind);
std::optional<NetworkKind> network_named(std::string_view name);
bool reads_embeddings(NetworkKind kind);

// Weights with this for their embedder read site looks, which any embedder's embeddings give.
constexpr const char* kAnyEmbedder = "any";
constexpr int kSiteLookSize = 64;

struct Weights {
  NetworkKind kind = NetworkKind::appearance;
  // Whose embeddings it reads, and their size; empty and 0 if it reads none.
  std::string embedder;
  int embedding_size = 0;
  std::vector<float> parameters;

  bool reads_site_looks() const { return embedder == kAnyEmbedder; }
};

// For one thread at a time.
class Network {
 public:
  virtual ~Network() = default;

  Arrays infer(const Arrays& inputs) const {
    was_called_ = true;
    return compute(inputs);
  }
  bool was_called() const { return was_called_; }

  // One step of Adam on the paper's losses, which it returns.
  virtual double learn(const Arrays& inputs_and_targets, double rate) = 0;
  // Starts the projection of a new appearance head or TrackletNet from the principal directions of
  // N x D embeddings. The other networks have none.
  virtual void prime(const Array& embeddings) = 0;
  virtual std::vector<float> parameters() const = 0;

 private:
  virtual Arrays compute(const Arrays& inputs) const = 0;

  mutable bool was_called_ = false;
};

struct NetworkSetup {
  Device device = Device::cpu;
  unsigned seed = 1;
};

// Without parameters, a new one. Throws Error if they are not of this kind and size.
std::unique_ptr<Network> make_network(const Weights& weights, NetworkSetup setup = {});

}  // namespace floortrace
