#include "core/base/digest.h"

#include <array>
#include <cstdint>

#include <fmt/core.h>

#include "core/base/open_file.h"

extern "C" {
#include <libavutil/mem.h>
#include <libavutil/sha.h>
}

namespace floortrace {

Digest::Digest() : state_(av_sha_alloc(), av_free) {
  if (!state_) throw std::bad_alloc();
  av_sha_init(state_.get(), 256);
}

Digest& Digest::add(std::string_view field) {
  return add_bytes(std::to_string(field.size()) + ':').add_bytes(field);
}

Digest& Digest::add_bytes(std::string_view bytes) {
  if (bytes.empty()) return *this;
  av_sha_update(state_.get(), reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
  return *this;
}

Digest& Digest::add_file(const std::filesystem::path& file, const std::stop_token& stop) {
  constexpr std::uint64_t kReadAtOnce = 1U << 20U;
  const OpenFile opened(file);
  add_bytes(std::to_string(opened.size()) + ':');
  for (std::uint64_t done = 0; done < opened.size() && !stop.stop_requested(); done += kReadAtOnce)
    add_bytes(opened.text_at(done, kReadAtOnce));
  return *this;
}

std::string Digest::finish() {
  std::array<std::uint8_t, 32> bytes{};
  av_sha_final(state_.get(), bytes.data());
  std::string hex;
  for (const std::uint8_t byte : bytes) hex += fmt::format("{:02x}", byte);
  return hex;
}

}  // namespace floortrace
