#pragma once

#include <string>

namespace floortrace {

// Where LibTorch works.
enum class Device { automatic, cpu, cuda };

// CUDA where it was asked for or is present, else the CPU. Throws Error, saying why, if it was
// asked for and is not there.
Device resolve_device(Device wanted);

// "auto", "cpu" or "cuda".
std::string name_of(Device device);

}  // namespace floortrace
