#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "core/base/files.h"
#include "core/base/receipts.h"
#include "core/scene/scene.h"

namespace floortrace {

// Throws FileError if `file` is the project, or any of its footage.
void require_unused(const std::filesystem::path& file, const Scene& scene,
                    const std::filesystem::path& project);

// The files of one export, which appear together or not at all. They replace only what Floortrace
// itself has written, and nobody has changed since. Everything throws FileError.
class OutputFiles {
 public:
  struct Rules {
    std::filesystem::path project;
    // The user has agreed to lose what is there. The project and its footage are safe even so.
    bool may_replace_any = false;
    std::set<std::string> receipts;  // Those that the project holds, beside the user's.
  };

  // The scene must outlive it.
  OutputFiles(const Scene& scene, Rules rules) : scene_(scene), rules_(std::move(rules)) {}

  // To refuse before long work, and not after it.
  void require_replaceable(const std::filesystem::path& file);

  // `content` is the text, or what writes it.
  void add(const std::filesystem::path& file, const auto& content) {
    require_unused(file, scene_, rules_.project);
    staging_.add(file, content);
  }
  // States that `folder` gets a file for each camera. Those that this project's export of this
  // format once wrote there, for cameras that it no longer has, are then removed.
  void keep_to_cameras(const std::filesystem::path& folder, std::string_view format,
                       std::string_view extension);

  // Returns the files' receipts.
  std::set<std::string> commit();

 private:
  bool may_replace(const std::filesystem::path& file);

  const Scene& scene_;
  Rules rules_;
  ReceiptBook book_;
  Staging staging_;
  std::string series_;
  std::vector<std::filesystem::path> outdated_;
};

// For a file that another library has written, after `require_replaceable`.
void keep_receipt_of(const std::filesystem::path& file);

}  // namespace floortrace
