#pragma once

#include <stdexcept>
#include <string>

namespace floortrace {

class DamagedData : public std::runtime_error {
 public:
  DamagedData() : std::runtime_error("stored data fails its checksum") {}
};

// Bulk data as bytes that read the same on every machine, behind a checksum. They are part of
// the project format: changing a type's fields in packing.cpp needs a migration.
template <typename Value>
std::string pack(const Value& value);

// Throws DamagedData.
template <typename Value>
Value unpack(const std::string& bytes);

}  // namespace floortrace
