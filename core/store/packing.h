#pragma once

#include <stdexcept>
#include <string>

#include "core/base/files.h"
#include "core/base/words.h"
#include "core/scene/scene.h"
#include "core/scene/site_model.h"

namespace floortrace {

class DamagedData : public std::runtime_error {
 public:
  DamagedData() : std::runtime_error(worded("stored data fails its checksum")) {}
};

// With its embeddings in the same bytes. It is only ever read.
struct GivenBeforeVersion4 {
  Given given;
};

// Up to format version 5 a camera had one part, with less known of it.
struct PartBeforeVersion6 {
  FootagePart part;
};

// Up to format version 8, warnings and a part's flaws were sentences.
struct WarningBeforeVersion9 {
  Warning warning;
};
struct PartBeforeVersion9 {
  FootagePart part;
};

// Up to format version 8, a camera had one light, and looks had another model.
struct SiteModelBeforeVersion9 {
  SiteModel model;
};

// Bulk data as bytes that read the same on every machine, behind a checksum. They are part of
// the project format: changing a type's fields in packing.cpp needs a migration.
template <typename Value>
std::string pack(const Value& value);

bool passes_checksum(std::string_view bytes);

// Throws DamagedData.
template <typename Value>
Value unpack(std::string_view bytes);

// Reads a file that holds `magic` and then a packed value. Throws FileError, which says `if_other`
// of a file that begins otherwise.
template <typename Value>
Value read_packed_file(const std::filesystem::path& file, std::string_view magic,
                       const std::string& if_other) {
  const std::string bytes = read_file(file);
  if (!bytes.starts_with(magic)) throw FileError(file, if_other);
  try {
    return unpack<Value>(std::string_view(bytes).substr(magic.size()));
  } catch (const DamagedData&) {
    throw FileError(file, worded("is damaged or truncated: it fails its checksum"));
  }
}

}  // namespace floortrace
