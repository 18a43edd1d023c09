#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "core/networks/network.h"
#include "core/scene/numbering.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"
#include "core/store/cache.h"
#include "core/store/claim.h"

namespace floortrace {

// Option values by key, as text. Only those that differ from their defaults are kept.
using Settings = std::map<std::string, std::string>;

// One SQLite file. Each save is one transaction, so whatever happens the file holds either all of
// it or none. Each thread opens its own. Everything throws FileError.
class Project {
 public:
  // The file appears whole or not at all, and never replaces another.
  static Project create(const std::filesystem::path& file, const Scene& scene);

  // The same, in place of any file there.
  static Project replace(const std::filesystem::path& file, const Scene& scene);

  enum class Access {
    write,  // Refused while another process has it.
    share,  // Only to add to its cache, which several processes may do at once.
    read,   // One in an earlier format is migrated only in memory.
  };
  explicit Project(const std::filesystem::path& file, Access access = Access::write);
  Project(Project&& other) noexcept;
  Project& operator=(Project&& other) noexcept;
  ~Project();

  const std::filesystem::path& file() const { return file_; }

  // Whoever keeps this keeps other processes out after the project is closed.
  const std::shared_ptr<const ProjectClaim>& claim() const { return claim_; }

  // Its given embeddings are read when they are needed, and so keep the file open.
  Scene load_scene() const;
  void save_scene(const Scene& scene);

  // Far quicker than loading the scene.
  std::vector<std::string> camera_names() const;

  // Those of the files that `track` last wrote beside the project.
  std::set<std::string> load_receipts() const;
  void save_receipts(const std::set<std::string>& receipts);

  Settings load_settings() const;
  void save_settings(const Settings& settings);

  // What `learn` adapted to the site in releases up to 18af99c: at most one of each kind.
  std::vector<Weights> load_networks() const;
  void forget_networks();

  // As the last run found it, before corrections. None before the first finished run.
  std::optional<Result> load_result() const;
  // Who has which boxes in that result. It needs far less memory than all of it.
  std::optional<Numbering> load_numbering() const;
  // A digest of all that the stored result came from; empty if there is none.
  std::string result_inputs_key() const;
  void save_result(const Result& result, const std::string& inputs_key);
  // In place of those that the stored result has.
  void save_run_warnings(const std::vector<Warning>& warnings);

  // Valid while the project is open.
  Cache cache() & { return {*database_, file_}; }

 private:
  std::filesystem::path file_;
  std::shared_ptr<const ProjectClaim> claim_;
  std::shared_ptr<SQLite::Database> database_;
};

}  // namespace floortrace
