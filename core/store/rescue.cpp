#include "core/store/rescue.h"

#include "core/base/error.h"

namespace floortrace {

Project copy_or_rescue(const std::filesystem::path& from, const std::filesystem::path& file,
                       const Scene& scene, const Settings& settings, const Monitor& monitor) {
  std::vector<Weights> learned;
  std::optional<Project> copy;
  try {
    if (std::filesystem::exists(from)) {
      const Project original(from);
      learned = original.load_networks();
      original.copy_to(file, scene);
      copy.emplace(file);
    }
  } catch (const DamagedFile&) {
    monitor.notice(worded("{} is damaged, so the copy has your own work but not the last run's",
                          from.string()));
  }
  if (!copy) {
    copy = Project::replace(file, scene);
    for (const Weights& weights : learned) copy->save_network(weights);
  }
  copy->save_settings(settings);
  return std::move(*copy);
}

}  // namespace floortrace
