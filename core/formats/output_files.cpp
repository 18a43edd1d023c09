#include "core/formats/output_files.h"

#include <algorithm>

#include "core/base/digest.h"
#include "core/base/system.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// A pipe or a device has no content to lose.
bool is_ordinary_file(const fs::path& file) {
  std::error_code absent;
  return fs::is_regular_file(file, absent) && !is_standard_output(file);
}

[[noreturn]] void refuse_to_replace(const fs::path& file) {
  throw FileError(
      file,
      worded("was not written by Floortrace, or has been changed or imported since, so nothing was "
             "exported. Move it or choose another place") +
          by_audience("; --replace overwrites it", {}));
}

}  // namespace

void require_unused(const fs::path& file, const Scene& scene, const fs::path& project) {
  std::error_code absent;
  if (fs::equivalent(file, project, absent))
    throw FileError(file, worded("is the project itself; choose another name for the export"));
  if (file.extension() == ".floortrace")
    throw FileError(file, worded("is named as a project is; choose another name for the export"));
  for (const Camera& camera : scene.cameras) {
    if (camera.footage && std::ranges::any_of(camera.footage->parts, [&](const FootagePart& part) {
          return fs::equivalent(file, part.path, absent);
        }))
      throw FileError(
          file,
          worded("is the footage of camera {}; choose another name for the export", camera.name));
  }
}

bool OutputFiles::may_replace(const fs::path& file) {
  if (rules_.may_replace_any || !is_ordinary_file(file) || fs::is_empty(file)) return true;
  const std::string receipt = receipt_for(fs::canonical(file));
  return (rules_.receipts.contains(receipt) || book_.has(receipt)) &&
         !book_.is_input(file, receipt);
}

void OutputFiles::require_replaceable(const fs::path& file) {
  require_unused(file, scene_, rules_.project);
  if (!may_replace(file)) refuse_to_replace(file);
}

void OutputFiles::keep_to_cameras(const fs::path& folder, std::string_view format,
                                  std::string_view extension) {
  constexpr std::size_t kLength = 12;
  const fs::path project = fs::weakly_canonical(fs::current_path() / rules_.project);
  series_ = Digest().add(project.string()).add(format).finish().substr(0, kLength);
  if (!fs::is_directory(folder)) return;
  for (const fs::path& file : list_folder(folder)) {
    if (file.extension() != extension || !fs::is_regular_file(fs::symlink_status(file)) ||
        !is_readable(file) ||
        std::ranges::count(scene_.cameras, file.stem().string(), &Camera::name) > 0)
      continue;
    const std::string receipt = receipt_for(file);
    if ((rules_.receipts.contains(receipt) || book_.has(receipt, series_)) &&
        !book_.is_input(file, receipt))
      outdated_.push_back(file);
  }
}

std::set<std::string> OutputFiles::commit() {
  std::set<std::string> receipts;
  for (const auto& [staged, target] : staging_.moves()) {
    const std::string receipt = receipt_for(target, staged);
    if (!may_replace(target) && receipt_for(target) != receipt) refuse_to_replace(target);
    // A gallery's crops are many, and are never replaced.
    if (target.extension() != ".jpg") receipts.insert(receipt);
  }
  ReceiptBook::add(receipts, series_);
  // These go first: where letter case is ignored, one may have the name of a new file.
  for (const fs::path& file : outdated_) fs::remove(file);
  staging_.commit();
  return receipts;
}

void keep_receipt_of(const fs::path& file) {
  if (is_ordinary_file(file)) ReceiptBook::add({receipt_for(fs::canonical(file))}, {});
}

}  // namespace floortrace
