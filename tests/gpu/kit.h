#pragma once

#include <map>

#include "core/networks/conv_net.h"
#include "core/networks/ground_network.h"
#include "core/networks/network.h"

// What the check of a GPU needs from the whole program, as plain data.
namespace floortrace::testing {

// What a trial found, by name.
using Figures = std::map<std::string, std::vector<float>>;

// A pretrained model, whose TorchScript lies beside the kit, and pictures for it.
struct Showing {
  std::string script;
  Feeding feeding;
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> bgr;
};

struct Kit {
  Showing detector;
  Showing embedder;
  std::vector<GroundClick> clicks;  // On uneven ground.
  std::vector<PositionSample> floor_samples;
  ConvNet untaught;
  std::vector<ConvBatch> lessons;
  ConvBatch held_out;
  std::vector<Weights> shipped;
  // What the program itself finds on the processor, in 32-bit numbers.
  Figures expected;
};

void write_kit(const std::filesystem::path& folder, const Kit& kit);
// Throws FileError.
Kit read_kit(const std::filesystem::path& folder);

}  // namespace floortrace::testing
