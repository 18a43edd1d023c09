#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace floortrace::testing {

// A reader of users' files, for the property tests and the fuzzer.
struct Parser {
  std::string name;
  std::string sample;  // A clean file.
  // All that it read, as text. Throws Error for what it refuses.
  std::function<std::string(const std::filesystem::path&)> read;
  // The column names, for a table; its sample may do without them.
  std::vector<std::string> columns;
};

const std::vector<Parser>& parsers();

}  // namespace floortrace::testing
