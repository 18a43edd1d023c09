#include "core/video/fingerprint.h"

#include <algorithm>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/open_file.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

void add_samples(Digest& digest, const fs::path& file) {
  constexpr std::uintmax_t kSampleBytes = 16384;
  constexpr std::uintmax_t kSamples = 16;
  const OpenFile opened(file);
  const std::uintmax_t size = opened.size();
  digest.add(std::to_string(size));
  const std::uintmax_t last_start = size - std::min(size, kSampleBytes);
  for (std::uintmax_t i = 0; i < kSamples; ++i) {
    digest.add(opened.text_at(last_start * i / (kSamples - 1), kSampleBytes));
  }
}

}  // namespace

std::string fingerprint_of(const fs::path& path) {
  Digest digest;
  if (!fs::is_directory(path)) {
    add_samples(digest, path);
    return digest.finish();
  }
  const std::vector<fs::path> images = list_images(path);
  for (std::size_t i = 0; i < images.size(); ++i) {
    std::error_code unreadable;
    digest.add(images[i].filename().string())
        .add(std::to_string(fs::file_size(images[i], unreadable)));
    if (i % (images.size() / 8 + 1) == 0) add_samples(digest, images[i]);
  }
  return digest.finish();
}

void require_unchanged(const FootagePart& part) {
  if (fingerprint_of(part.path) != part.fingerprint) {
    throw FileError(
        part.path,
        worded("has been changed, truncated or replaced since it was added to the project"));
  }
}

}  // namespace floortrace
