#include "core/pipeline/copies.h"

#include <algorithm>

#include "core/base/files.h"
#include "core/base/open_file.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

fs::path copy_numbered(fs::path project, const std::string& number) {
  const std::string extension = project.extension().string();
  return project.replace_extension(".before-" + number + extension);
}

}  // namespace

fs::path keep_copy_of(const fs::path& project) {
  constexpr std::uint64_t kReadAtOnce = 1U << 20U;
  fs::path copy;
  for (int number = 1; copy.empty() || fs::exists(fs::symlink_status(copy)); ++number)
    copy = copy_numbered(project, std::to_string(number));
  Staging staging;
  staging.add(copy, [&project](const TextSink& sink) {
    const OpenFile original(project);
    for (std::uint64_t done = 0; done < original.size(); done += kReadAtOnce)
      sink(original.text_at(done, kReadAtOnce));
  });
  // The copy is as private as the project.
  fs::permissions(staging.moves().front().staged, fs::status(project).permissions());
  staging.commit();
  return copy;
}

std::vector<fs::path> kept_copies_of(const fs::path& project) {
  const fs::path full = full_path(project);
  std::vector<fs::path> copies;
  for (const fs::directory_entry& entry : fs::directory_iterator(full.parent_path())) {
    const std::string stem = entry.path().stem().string();
    const std::string number = stem.substr(stem.find_last_not_of("0123456789") + 1);
    if (!number.empty() && entry.path() == copy_numbered(full, number)) copies.push_back(entry);
  }
  std::ranges::sort(copies);
  return copies;
}

}  // namespace floortrace
