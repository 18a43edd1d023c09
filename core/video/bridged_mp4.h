#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>

#include "core/base/open_file.h"
#include "core/video/ffmpeg.h"

namespace floortrace {

// FFmpeg stops at the first fragment of an MP4 whose header is lost. This shows it the file with
// each such hole marked as free space, up to the next sound fragment. Private to core/video.
class BridgedMp4 {
 public:
  // Null unless the file is a fragmented MP4 with such a hole. Throws FileError.
  static std::unique_ptr<BridgedMp4> of(const std::filesystem::path& file);

  // `bridges` are the headers to show in place of the file's bytes, by position.
  BridgedMp4(const std::filesystem::path& file, std::map<std::uint64_t, std::string> bridges);
  ~BridgedMp4();
  BridgedMp4(const BridgedMp4&) = delete;
  BridgedMp4& operator=(const BridgedMp4&) = delete;

  AVIOContext* bytes() const { return bytes_; }

 private:
  static int read(void* self, std::uint8_t* buffer, int size);
  static std::int64_t seek(void* self, std::int64_t offset, int whence);

  OpenFile file_;
  std::map<std::uint64_t, std::string> bridges_;
  std::uint64_t position_ = 0;
  AVIOContext* bytes_;
};

}  // namespace floortrace
