#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/detection/model_spec.h"

namespace floortrace {

// One set of pretrained weights that a manifest knows. Several editions may share a name: the
// makers' own, and a stand-in for the tests and the demo.
struct KnownModel {
  std::string name;
  std::string role;  // "detector", "embedder" or "keypoints".
  std::string licence;
  int megabytes = 0;         // Of the weights.
  bool is_optional = false;  // Used only when asked for by name.
  // The page on Hugging Face that has this edition, if any does, and the commit to take it from.
  std::string repository;
  std::string revision;
  bool can_be_downloaded = false;  // In this edition or another.
  // The file name and hash of the original weights.
  std::filesystem::path weights_name;
  std::string weights_sha256;
  // Where it is or would be installed, and how to feed it. The file has not been checked.
  ModelSpec spec;
  std::string input_text;  // As the manifest has it.

  bool is_installed() const { return std::filesystem::exists(spec.file); }
};

// In the order of preference of `folder`/manifest.json. Throws FileError.
std::vector<KnownModel> known_models(const std::filesystem::path& folder);

// Where models for that manifest are installed. The program's own folder may not be writable, so
// its models go to the user's cache.
std::filesystem::path install_folder_for(const std::filesystem::path& folder);

// The receipt beside a converted file, which ties it to its weights. Conversion differs a little
// between machines, so the manifest can pin only the weights.
std::filesystem::path receipt_of(const std::filesystem::path& file);
std::string receipt_for(const std::string& content, const KnownModel& model);
// Where the TorchScript of a converted file is.
std::filesystem::path script_of(std::filesystem::path file);

// Throws FileError if it is missing or has the wrong hash.
ModelSpec checked(const KnownModel& model);

// In a result's key, this separator is followed by the sources of its models.
constexpr const char* kSourcesInKey = " from ";

// The installed model for a role: the one of that `name` if one is given, else the one that the key
// of an earlier result mentions, else the manifest's first. Throws FileError.
ModelSpec find_model(const std::filesystem::path& folder, const std::string& role,
                     const std::string& name = {}, const std::string& earlier_key = {});

}  // namespace floortrace
