#include <cstdio>
#include <memory>

#include "core/base/files.h"
#include "core/base/system.h"

namespace floortrace {
namespace fs = std::filesystem;

fs::path Staging::reserve(const fs::path& file) {
  std::error_code error;
  if (fs::is_directory(file, error) || !file.has_filename())
    throw FileError(file, worded("cannot be written: it is a folder"));
  if (fs::is_other(file, error) || is_standard_output(file)) return file;
  // Renaming over a link would replace the link.
  const fs::path target = fs::is_symlink(file, error) && fs::exists(file, error)
                              ? fs::canonical(file)
                              : fs::absolute(file);
  fs::path nearest = target.parent_path();
  while (!fs::exists(fs::symlink_status(nearest, error))) nearest = nearest.parent_path();
  try {
    const UnfinishedFolder& folder = folders_.try_emplace(nearest, nearest).first->second;
    return moves_.emplace_back(Move{folder.path() / std::to_string(moves_.size()), target}).staged;
  } catch (const std::system_error& failure) {
    throw FileError(file, worded("cannot be written: {}", failure.code().message()));
  }
}

void Staging::add(const fs::path& file, std::string_view content) {
  add(file, [content](const TextSink& sink) { sink(content); });
}

void Staging::add(const fs::path& file, const std::function<void(const TextSink&)>& write) {
  const auto require = [&file](bool is_done) {
    if (!is_done) throw FileError(file, worded("cannot be written: {}", last_system_error()));
  };
  // Standard output may be a file that is being added to.
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(
      std::fopen(reserve(file).c_str(), is_standard_output(file) ? "ab" : "wb"), std::fclose);
  require(stream != nullptr);
  write([&](std::string_view piece) {
    require(piece.empty() ||
            std::fwrite(piece.data(), 1, piece.size(), stream.get()) == piece.size());
  });
  require(std::fclose(stream.release()) == 0);
}

void Staging::commit() {
  {
    const auto uninterrupted = UnfinishedFolder::defer_termination();
    for (const Move& move : moves_) make_folder(move.target.parent_path());
    for (const auto& [staged, target] : moves_) {
      if (std::rename(staged.c_str(), target.c_str()) != 0)
        throw FileError(target, worded("cannot be written: {}", last_system_error()));
    }
  }
  moves_.clear();
  folders_.clear();
}

}  // namespace floortrace
