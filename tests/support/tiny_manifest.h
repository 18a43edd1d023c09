#pragma once

#include <fmt/core.h>

#include "core/base/digest.h"
#include "tests/support/scratch.h"

namespace floortrace::testing {

// A models folder whose manifest knows one detector, "tiny", that needs no converting: its makers'
// file holds "makers" and its stand-in "copy". Neither is installed.
inline std::filesystem::path write_tiny_manifest(const Scratch& scratch) {
  const auto entry = [](const char* file, const char* source, const char* content) {
    return fmt::format(
        R"({{"role": "detector", "name": "tiny", "file": "{}", "licence": "MIT", "megabytes": 1,
            "source": {{{}, "sha256": "{}"}},
            "input": {{"channels": "rgb", "mean": [0, 0, 0], "deviation": [1, 1, 1]}}}})",
        file, source, Digest().add_bytes(content).finish());
  };
  return scratch
      .write("models/manifest.json",
             R"({"models": [)" +
                 entry("tiny.makers.onnx", R"("repository": "lab/tiny", "path": "tiny.onnx")",
                       "makers") +
                 ',' +
                 entry("tiny.onnx", R"("wheel": "other==1", "member": "other/tiny.onnx")", "copy") +
                 "]}")
      .parent_path();
}

}  // namespace floortrace::testing
