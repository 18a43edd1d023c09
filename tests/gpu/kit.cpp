#include "tests/gpu/kit.h"

#include <sstream>

#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/vector.hpp>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {

// Only for this kind of archive, since projects store some of these in their own way.
template <typename Archive>
concept KitArchive = std::same_as<Archive, cereal::BinaryInputArchive> ||
    std::same_as<Archive, cereal::BinaryOutputArchive>;

void serialize(KitArchive auto& archive, Feeding& feeding) {
  archive(feeding.wants_rgb, feeding.mean, feeding.deviation);
}
void serialize(KitArchive auto& archive, PositionSample& sample) {
  archive(sample.input, sample.output);
}
void serialize(KitArchive auto& archive, GroundClick& click) {
  GroundSpot& spot = click.spot;
  archive(spot.plane, spot.pixel, spot.place, spot.per_metre_up, spot.per_x, spot.per_y,
          click.miss_m);
}
void serialize(KitArchive auto& archive, ConvLayer& layer) {
  archive(layer.kind, layer.inputs, layer.channels, layer.first_channel, layer.side, layer.stride,
          layer.weights, layer.biases);
}
void serialize(KitArchive auto& archive, ConvNet& network) {
  archive(network.layers, network.feeding, network.shared_layers, network.first_head_layer);
}
void serialize(KitArchive auto& archive, ConvBatch& batch) {
  archive(batch.side_px, batch.bgr, batch.targets);
}
void serialize(KitArchive auto& archive, Weights& weights) {
  archive(weights.kind, weights.embedder, weights.embedding_size, weights.parameters);
}

namespace testing {

void serialize(KitArchive auto& archive, Showing& showing) {
  archive(showing.script, showing.feeding, showing.width, showing.height, showing.bgr);
}
void serialize(KitArchive auto& archive, Kit& kit) {
  archive(kit.detector, kit.embedder, kit.clicks, kit.floor_samples, kit.untaught, kit.lessons,
          kit.held_out, kit.shipped, kit.expected);
}

void write_kit(const std::filesystem::path& folder, const Kit& kit) {
  std::ostringstream bytes;
  cereal::BinaryOutputArchive archive(bytes);
  archive(kit);
  write_file(folder / "kit.bin", bytes.str());
}

Kit read_kit(const std::filesystem::path& folder) {
  std::istringstream bytes(read_file(folder / "kit.bin"));
  Kit kit;
  try {
    cereal::BinaryInputArchive archive(bytes);
    archive(kit);
  } catch (const std::exception&) {
    throw FileError(folder / "kit.bin", "is cut short, or of another version: gather it again");
  }
  return kit;
}

}  // namespace testing
}  // namespace floortrace
