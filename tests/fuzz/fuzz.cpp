// libFuzzer's entry points. The last argument is a corpus folder that is named after a parser; with
// no argument, the parsers' names are printed.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "tests/support/parsers.h"

namespace {

const floortrace::testing::Parser* fuzzed = nullptr;
std::filesystem::path input_file;

}  // namespace

// NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the signature.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const auto& all = floortrace::testing::parsers();
  const std::filesystem::path corpus = (*argv)[*argc - 1];
  const auto named =
      std::ranges::find(all, corpus.filename().string(), &floortrace::testing::Parser::name);
  if (named == all.end()) {
    for (const auto& parser : all) fmt::print("{}\n", parser.name);
    std::exit(*argc == 1 ? 0 : 2);
  }
  fuzzed = &*named;
  floortrace::write_file(corpus / "sample", fuzzed->sample);
  input_file = corpus.string() + ".input";
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::filesystem::remove(input_file);  // Replacing a file would wait for the disk.
  floortrace::write_file(input_file, {reinterpret_cast<const char*>(data), size});
  try {
    fuzzed->read(input_file);
  } catch (const floortrace::Error&) {
    return 0;  // A refusal is right. Any other exception ends the program.
  }
  return 0;
}
