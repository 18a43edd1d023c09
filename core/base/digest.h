#pragma once

#include <filesystem>
#include <memory>
#include <stop_token>
#include <string>
#include <string_view>

#include <fmt/format.h>

struct sha256_ctx;

namespace floortrace {

class OpenFile;

// SHA-256 over everything added.
class Digest {
 public:
  Digest();
  ~Digest();

  // With its length, so that "ab", "c" differs from "a", "bc".
  Digest& add(std::string_view field);
  Digest& add_bytes(std::string_view bytes);
  // As `add` of its content, of any size. Throws FileError. If `stop` is requested, the rest of
  // the file is left out, and the digest is of no use.
  Digest& add_file(const std::filesystem::path& file, const std::stop_token& stop = {});
  // The same without the length, as `sha256sum` does it.
  Digest& add_bytes(const OpenFile& file, const std::stop_token& stop = {});

  // In lower-case hexadecimal. Ends the digest.
  std::string finish();

 private:
  std::unique_ptr<sha256_ctx> state_;
};

// Values as one text, for a digest.
template <typename... Values>
std::string joined(const Values&... values) {
  return (fmt::format("{} ", values) + ...);
}

}  // namespace floortrace
