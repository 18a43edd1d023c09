#pragma once

#include <string>

#include "core/pipeline/options.h"
#include "core/scene/keys.h"

// Digests of what goes into each cached stage. Paths are no part of any.
namespace floortrace {

std::string projection_key(const Camera& camera, const ProjectionOptions& options);

// A digest of the corrections about identity, which a run obeys and learns from. Empty if there are
// none.
std::string constraints_key(const Scene& scene);
std::string result_key(const Scene& scene, const Options& options,
                       const std::string& models_identity);
// Whether a result with this key came from this scene and these options, whatever the models, the
// corrections and the release were.
bool is_key_of(const std::string& key, const Scene& scene, const Options& options);
// The key for the same result to pass for one of `after`, if it is one of `before`; else `key`.
std::string rekeyed(const std::string& key, const Scene& before, const Scene& after,
                    const Options& options);

}  // namespace floortrace
