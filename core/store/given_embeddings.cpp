#include "core/store/given_embeddings.h"

#include <algorithm>

namespace floortrace {
namespace {

// Projects store it.
constexpr std::string_view kDroppedMark = " without embeddings";

}  // namespace

bool drop_given_embeddings(Camera& camera) {
  const std::optional<std::vector<Detection>>& detections = camera.given->detections;
  if (!detections || std::ranges::none_of(*detections, [](const Detection& each) {
        return each.embedding != nullptr;
      }))
    return false;
  Given given = *camera.given;
  given.fingerprint += kDroppedMark;
  for (Detection& detection : given.detections.value()) detection.embedding = nullptr;
  camera.given = std::make_shared<const Given>(std::move(given));
  return true;
}

bool has_dropped_embeddings(const Camera& camera) {
  return camera.given->fingerprint.ends_with(kDroppedMark);
}

std::optional<std::string> drop_unreadable_embeddings(Camera& camera, bool is_worth_retrying,
                                                      const Monitor& monitor) {
  const std::optional<std::vector<Detection>>& detections = camera.given->detections;
  if (!detections) return std::nullopt;
  try {
    for (const Detection& detection : *detections) {
      monitor.throw_if_stopped();
      if (detection.embedding) detection.embedding->values();
    }
    return std::nullopt;
  } catch (const FileError& error) {
    if (is_worth_retrying && dynamic_cast<const DamagedFile*>(&error) == nullptr) throw;
  }
  drop_given_embeddings(camera);
  return worded("the given embeddings of camera {} are lost; add it again to use them",
                camera.name);
}

}  // namespace floortrace
