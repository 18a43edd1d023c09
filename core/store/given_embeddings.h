#pragma once

#include <optional>
#include <string>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

namespace floortrace {

// Changes the fingerprint too, so that neither the camera nor a result of it passes for what its
// files give. Returns whether it had any.
bool drop_given_embeddings(Camera& camera);
bool has_dropped_embeddings(const Camera& camera);

// Reads them all. If that fails it drops them, and returns words that say so. With
// `is_worth_retrying`, a failure that may pass, such as a busy file, is thrown instead.
std::optional<std::string> drop_unreadable_embeddings(Camera& camera, bool is_worth_retrying,
                                                      const Monitor& monitor);

}  // namespace floortrace
