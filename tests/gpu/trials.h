#pragma once

#include "tests/gpu/kit.h"

// Each kind of work that the program gives to LibTorch.
namespace floortrace::testing {

struct Bench {
  const Kit& kit;
  std::filesystem::path folder;
  Device device = Device::cpu;
  int threads = 1;
};

struct TrialResult {
  Figures figures;
  double seconds = 0;  // Of the work itself, without loading and warming up.
};

struct Trial {
  std::string name;
  TrialResult (*run)(const Bench& bench);
  // On the processor the program trains with LibTorch too, and does the rest with OpenVINO.
  bool trains = false;
};
std::vector<Trial> trials();

// How far any value of the figure may be from the processor's.
double tolerance_of(const std::string& figure);

// The figures in the outputs of those two models, whatever has run them.
Figures detector_figures(const std::vector<ModelOutputs>& by_picture);
Figures embedder_figures(const std::vector<ModelOutputs>& by_picture);

}  // namespace floortrace::testing
