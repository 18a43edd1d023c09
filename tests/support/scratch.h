#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace floortrace::testing {

// A folder that is removed afterwards. Its name has spaces, accents and CJK, as users' folders do.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
  std::filesystem::path write(const std::filesystem::path& name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

struct Finished {
  int status = 0;
  std::string output;
  std::string errors;
};

// Runs a program, and captures its status and each of its two streams. `variables` are NAME=VALUE.
Finished run_without_display(const std::filesystem::path& program,
                             const std::vector<std::string>& arguments,
                             const std::vector<std::string>& variables = {});
Finished floortrace(const std::vector<std::string>& arguments,
                    const std::vector<std::string>& variables = {});
// Throws if it fails.
void ffmpeg(std::vector<std::string> arguments);

}  // namespace floortrace::testing
