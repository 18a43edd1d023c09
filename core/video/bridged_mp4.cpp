#include "core/video/bridged_mp4.h"

#include <algorithm>
#include <cctype>
#include <optional>

#include "core/base/error.h"

namespace floortrace {
namespace {

// An MP4 is a run of boxes. Each begins with its size in four bytes, and its type in four letters.
constexpr std::uint64_t kBoxHeaderBytes = 8;
constexpr int kBufferBytes = 65536;

std::uint64_t big_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (const char byte : bytes) value = value << 8U | static_cast<std::uint8_t>(byte);
  return value;
}

std::optional<std::uint64_t> next_fragment(const OpenFile& file, std::uint64_t from) {
  using namespace std::string_view_literals;
  constexpr std::string_view kStart = "moof\0\0\0\x10mfhd"sv;
  for (std::uint64_t at = from + 4; at < file.size(); at += kBufferBytes - kStart.size()) {
    if (const std::size_t found = file.text_at(at, kBufferBytes).find(kStart);
        found != std::string::npos)
      return at + found - 4;
  }
  return std::nullopt;
}

}  // namespace

std::unique_ptr<BridgedMp4> BridgedMp4::of(const std::filesystem::path& file) {
  const OpenFile opened(file);
  if (opened.text_at(4, 4) != "ftyp") return nullptr;
  std::map<std::uint64_t, std::string> bridges;
  bool is_fragmented = false;
  for (std::uint64_t at = 0; at + 2 * kBoxHeaderBytes <= opened.size();) {
    const std::string header = opened.text_at(at, 2 * kBoxHeaderBytes);
    const std::string type = header.substr(4, 4);
    std::uint64_t size = big_endian(header.substr(0, 4));
    if (size == 1) size = big_endian(header.substr(kBoxHeaderBytes));
    is_fragmented = is_fragmented || type == "moof";
    const bool is_sound =
        std::ranges::all_of(type, [](unsigned char c) { return std::islower(c) != 0; }) &&
        size >= kBoxHeaderBytes && size <= opened.size() - at;
    if (!is_sound) {
      const std::optional<std::uint64_t> next =
          is_fragmented ? next_fragment(opened, at + kBoxHeaderBytes) : std::nullopt;
      if (!next || *next - at > UINT32_MAX) break;
      size = *next - at;
      for (const unsigned shift : {24U, 16U, 8U, 0U})
        bridges[at] += static_cast<char>(size >> shift);
      bridges[at] += "free";
    }
    at += size;
  }
  return bridges.empty() ? nullptr : std::make_unique<BridgedMp4>(file, std::move(bridges));
}

BridgedMp4::BridgedMp4(const std::filesystem::path& file,
                       std::map<std::uint64_t, std::string> bridges)
    : file_(file),
      bridges_(std::move(bridges)),
      bytes_(avio_alloc_context(static_cast<std::uint8_t*>(av_malloc(kBufferBytes)), kBufferBytes,
                                0, this, read, nullptr, seek)) {}

BridgedMp4::~BridgedMp4() {
  av_free(bytes_->buffer);
  avio_context_free(&bytes_);
}

int BridgedMp4::read(void* self, std::uint8_t* buffer, int size) {
  auto& own = *static_cast<BridgedMp4*>(self);
  if (own.position_ >= own.file_.size()) return AVERROR_EOF;
  std::string bytes;
  try {
    bytes = own.file_.text_at(own.position_, size);
  } catch (const FileError&) {
    return AVERROR(EIO);
  }
  for (const auto& [start, header] : own.bridges_) {
    for (std::uint64_t at = std::max(start, own.position_);
         at < std::min(start + header.size(), own.position_ + bytes.size()); ++at)
      bytes[at - own.position_] = header[at - start];
  }
  std::ranges::copy(bytes, buffer);
  own.position_ += bytes.size();
  return static_cast<int>(bytes.size());
}

std::int64_t BridgedMp4::seek(void* self, std::int64_t offset, int whence) {
  auto& own = *static_cast<BridgedMp4*>(self);
  if (whence == AVSEEK_SIZE) return static_cast<std::int64_t>(own.file_.size());
  if (whence != SEEK_SET) return AVERROR(EINVAL);
  own.position_ = offset;
  return offset;
}

}  // namespace floortrace
