#include "core/store/check.h"

#include "core/base/files.h"
#include "core/store/salvage.h"

namespace floortrace {

bool CheckReport::is_sound() const {
  return structure.empty() && own_work.empty() && given_embeddings.empty() && networks.empty() &&
         result.empty() && caches.empty();
}

std::vector<std::string> CheckReport::lines() const {
  std::vector<std::string> all;
  const auto add = [&all](const std::string& part, const Faults& faults) {
    all.push_back(faults.empty() ? worded("{}: sound", part) : worded("{}: damaged", part));
    for (const std::string& fault : faults) all.push_back("  " + fault);
  };
  add(worded("The file's structure"), structure);
  add(worded("Your own work"), own_work);
  add(worded("Given embeddings"), given_embeddings);
  add(worded("Learned networks"), networks);
  if (has_result || !result.empty()) {
    add(worded("The result"), result);
  } else {
    all.push_back(worded("The result: none yet"));
  }
  add(worded("Caches"), caches);
  if (format_version < sql::kFirstVersionWithChecksums)
    all.push_back(
        worded("Its format is version {}, in which a changed number in your own work cannot be "
               "noticed. It gets checksums when it is next opened for changes.",
               format_version));
  return all;
}

CheckReport check_project(const std::filesystem::path& file, const Monitor& monitor) {
  require_file(file);
  return sql::guarded(file, [&] {
    const std::shared_ptr<SQLite::Database> copy = sql::open_in_memory();
    const SQLite::Transaction never_committed(*copy);
    sql::Salvage salvage(file, copy, sql::Salvage::Caches::verify, monitor);
    salvage.check_structure();
    salvage.read_own_work();
    return salvage.report();
  });
}

}  // namespace floortrace
