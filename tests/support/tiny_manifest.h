#pragma once

#include <fmt/core.h>

#include "core/base/digest.h"
#include "tests/support/scratch.h"

namespace floortrace::testing {

// A models folder whose manifest knows one detector, "tiny", that needs no converting: its makers'
// file on Hugging Face holds "makers", their other release "release", and its stand-in "copy". None
// is installed.
inline std::filesystem::path write_tiny_manifest(const Scratch& scratch) {
  const auto entry = [](const char* file, const char* source, std::string_view content) {
    return fmt::format(
        R"({{"role": "detector", "name": "tiny", "file": "{}", "licence": "MIT", "megabytes": 1,
            "source": {{{}, "sha256": "{}"}}, "is_stand_in": {},
            "input": {{"channels": "rgb", "mean": [0, 0, 0], "deviation": [1, 1, 1]}}}})",
        file, source, Digest().add_bytes(content).finish(), content == "copy");
  };
  const char* on_hub = R"("repository": "lab/tiny", "path": "tiny.onnx")";
  const char* in_wheel = R"("wheel": "other==1", "member": "other/tiny.onnx")";
  return scratch
      .write("models/manifest.json", fmt::format(R"({{"models": [{}, {}, {}]}})",
                                                 entry("tiny.makers.onnx", on_hub, "makers"),
                                                 entry("tiny.release.onnx", in_wheel, "release"),
                                                 entry("tiny.onnx", in_wheel, "copy")))
      .parent_path();
}

}  // namespace floortrace::testing
