#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

#include "core/base/words.h"

namespace floortrace {

// A failure whose message is meant for the user as it stands.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Reads "file: cause", or "file, line 3: cause".
class FileError : public Error {
 public:
  FileError(const std::filesystem::path& file, const std::string& cause);
  FileError(const std::filesystem::path& file, int line, const std::string& cause);
};

// Trying again will not help, as it may with a file that is busy or a disk that is full.
class DamagedFile : public FileError {
 public:
  using FileError::FileError;
};

// Thrown out of work that was asked to stop. What it had finished is kept.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled") {}
};

}  // namespace floortrace
