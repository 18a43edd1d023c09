#include "core/base/digest.h"

#include <array>
#include <cstdint>

#include <fmt/core.h>
#include <nettle/sha2.h>

#include "core/base/open_file.h"

namespace floortrace {

Digest::Digest() : state_(std::make_unique<sha256_ctx>()) {
  sha256_init(state_.get());
}

Digest::~Digest() = default;

Digest& Digest::add(std::string_view field) {
  return add_bytes(std::to_string(field.size()) + ':').add_bytes(field);
}

Digest& Digest::add_bytes(std::string_view bytes) {
  if (bytes.empty()) return *this;
  sha256_update(state_.get(), bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
  return *this;
}

Digest& Digest::add_file(const std::filesystem::path& file, const std::stop_token& stop) {
  const OpenFile opened(file);
  return add_bytes(std::to_string(opened.size()) + ':').add_bytes(opened, stop);
}

Digest& Digest::add_bytes(const OpenFile& file, const std::stop_token& stop) {
  constexpr std::uint64_t kReadAtOnce = 1U << 20U;
  for (std::uint64_t done = 0; done < file.size() && !stop.stop_requested(); done += kReadAtOnce)
    add_bytes(file.text_at(done, kReadAtOnce));
  return *this;
}

std::string Digest::finish() {
  std::array<std::uint8_t, SHA256_DIGEST_SIZE> bytes{};
  sha256_digest(state_.get(), bytes.size(), bytes.data());
  std::string hex;
  for (const std::uint8_t byte : bytes) hex += fmt::format("{:02x}", byte);
  return hex;
}

}  // namespace floortrace
