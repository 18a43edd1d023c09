#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "core/detection/keys.h"
#include "core/detection/models.h"
#include "core/pipeline/options.h"

namespace floortrace {

// The part of a project's cache that its next run would use.
class LiveCache {
 public:
  // None if that cannot be told: the models are missing, or are not those of the last run.
  static std::optional<LiveCache> of(Project& project, const Scene& scene, const Options& options,
                                     const Environment& environment);

  bool has_entry(const std::string& key) const;
  bool has_embedding(const std::string& source, const Detection& detection) const;

 private:
  void add_footage(const Camera& camera, const Models& models, const ObserveOptions& options,
                   const Cache& cache);

  // Every key has, as one of its words, the digest of what its entry was made from.
  std::set<std::string> digests_;
  std::map<std::string, std::vector<BoxPlace>> boxes_by_source_;  // Sorted.
};

}  // namespace floortrace
