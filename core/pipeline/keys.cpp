#include "core/pipeline/keys.h"

#include <fmt/format.h>

#include "core/base/digest.h"

namespace floortrace {
namespace {

// Raise a stage's number when its code gives other results for the same inputs.
constexpr int kProjectionRevision = 5;
constexpr int kResultRevision = 15;

}  // namespace

std::string projection_key(const Camera& camera, const ProjectionOptions& options) {
  Digest digest;
  digest.add(joined(kProjectionRevision, static_cast<int>(options.method), options.steps));
  add_calibration(digest, camera);
  return digest.finish();
}

std::string constraints_key(const Scene& scene) {
  std::string facts;
  for (const Correction& correction : scene.corrections) {
    if (!correction.b || correction.fact == Fact::unsure || correction.fact == Fact::nobody ||
        correction.fact == Fact::box_kept || correction.fact == Fact::subject)
      continue;
    facts += joined(number_of(correction.id), static_cast<int>(correction.fact));
    for (const Anchor& each : correction.anchors())
      facts += joined(number_of(each.camera), each.frame, each.box.left, each.box.top,
                      each.box.width, each.box.height);
  }
  return facts.empty() ? "" : Digest().add(facts).finish();
}

std::string result_key(const Scene& scene, const Options& options,
                       const std::string& models_identity) {
  Digest digest;
  digest.add(joined(kResultRevision));
  for (const OptionSpec& spec : option_specs()) digest.add(spec.text(options));
  if (!options.span.is_all()) digest.add(joined(options.span.from_s, options.span.to_s));
  return project_key(scene, settings_from(options)) + digest.finish() + models_identity;
}

bool is_key_of(const std::string& key, const Scene& scene, const Options& options) {
  return key.starts_with(project_key(scene, settings_from(options)));
}

std::string rekeyed(const std::string& key, const Scene& before, const Scene& after,
                    const Options& options) {
  if (!is_key_of(key, before, options)) return key;
  const std::string start = project_key(after, settings_from(options));
  return start + key.substr(start.size());
}

}  // namespace floortrace
