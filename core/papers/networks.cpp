#include "core/papers/networks.h"

#include <algorithm>

#include "core/base/digest.h"
#include "core/base/files.h"
#include "core/store/packing.h"

namespace floortrace {
namespace {

constexpr std::string_view kWeightsMagic = "Floortrace weights 1\n";

}  // namespace

Weights read_weights(const std::filesystem::path& file) {
  return read_packed_file<Weights>(file, kWeightsMagic,
                                   worded("is not a file of Floortrace weights"));
}

void write_weights(const std::filesystem::path& file, const Weights& weights) {
  write_file(file, std::string(kWeightsMagic) + pack(weights));
}

Weights shipped_weights(const std::filesystem::path& models_folder, NetworkKind kind) {
  const std::filesystem::path file = models_folder / (name_of(kind) + ".weights");
  Weights weights = read_weights(file);
  if (weights.kind != kind) throw FileError(file, worded("holds the weights of another network"));
  return weights;
}

bool is_usable(const Weights& weights, const EmbeddingKind& embeddings) {
  return !reads_embeddings(weights.kind) || embeddings.suits(weights);
}

Networks::Networks(const std::set<NetworkKind>& wanted, const std::vector<Weights>& learned,
                   const std::filesystem::path& models_folder, const EmbeddingKind& embeddings,
                   Device device, const Monitor& monitor)
    : embeddings_(embeddings), device_(device) {
  for (const NetworkKind kind : wanted) {
    const auto own = std::ranges::find_if(learned, [&](const Weights& each) {
      return each.kind == kind && is_usable(each, embeddings);
    });
    Weights chosen = own == learned.end() ? shipped_weights(models_folder, kind) : *own;
    const bool suits = is_usable(chosen, embeddings);
    if (!suits) {
      const std::string stand_in =
          kind == NetworkKind::trackletnet
              ? worded("it sees only boxes, and the training-free rule judges looks")
              : worded("the training-free rule stands in");
      monitor.notice(embeddings.embedder.empty()
                         ? worded("there are no embeddings of one kind for the {} network: {}",
                                  name_of(kind), stand_in)
                         : worded("the {} network was trained on other embeddings than these: "
                                  "{}",
                                  name_of(kind), stand_in) +
                               by_audience(". `floortrace train` makes one for any embedder", {}));
    }
    if (suits || kind == NetworkKind::trackletnet) weights_[kind] = std::move(chosen);
  }
}

bool Networks::want_site_looks() const {
  return !embeddings_.embedder.empty() && std::ranges::any_of(weights_, [](const auto& entry) {
    return entry.second.reads_site_looks();
  });
}

std::vector<std::string> Networks::called() const {
  std::vector<std::string> names;
  for (const auto& [kind, network] : made_) {
    if (network->was_called()) names.push_back(name_of(kind));
  }
  return names;
}

const Weights* Networks::weights(NetworkKind kind) const {
  const auto found = weights_.find(kind);
  return found == weights_.end() ? nullptr : &found->second;
}

const Network* Networks::find(NetworkKind kind) const {
  if (weights(kind) == nullptr) return nullptr;
  std::unique_ptr<Network>& network = made_[kind];
  // In use the batches are tiny, and a GPU would only slow them, unless it is insisted on.
  if (!network)
    network = make_network(*weights(kind), {device_ == Device::cuda ? Device::cuda : Device::cpu});
  return network.get();
}

std::string Networks::identity() const {
  Digest digest;
  for (const auto& entry : weights_) digest.add(pack(entry.second));
  return digest.finish();
}

}  // namespace floortrace
