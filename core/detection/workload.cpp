#include "core/detection/workload.h"

#include <algorithm>
#include <cmath>

#include "core/base/digest.h"
#include "core/detection/keys.h"
#include "core/detection/taught.h"

namespace floortrace {
namespace {

// A stretch is the most work that a stopped run loses. Each begins with a search of all the
// picture.
constexpr int kLeastStretchFrames = 200;
constexpr int kLeastStretchShots = 100;

}  // namespace

Workload::Workload(const Camera& camera, const Models& models, const ObserveOptions& options)
    : detect(detect_options_of(options)) {
  // A camera that moves has no empty view.
  if (camera.moving) detect.uses_windows = false;
  if (models.detector && must_detect(camera, options)) {
    if (const int side_px = models.detector->whole_picture_px(); side_px > 0) {
      detect.uses_windows = false;
      if (detect.size_px == 0) detect.size_px = side_px;
    }
    if (camera.taught) detect = as_taught(detect, *camera.taught);
    detector = detector_key(camera, detector_for(camera, *models.detector).identity, detect);
    // Rates such as 29.97 count as the round ones that they stand for.
    if (detect.rate_hz > 0)
      stride = std::max(1, static_cast<int>(1.01 * camera.clock.rate_hz / detect.rate_hz));
  }
  if (models.embedder && must_embed(camera, options))
    embedder = description_key(camera, models.embedder->identity);
  stretch_frames =
      stride * std::max((kLeastStretchFrames + stride - 1) / stride, kLeastStretchShots);
  const int shard_frames =
      stretch_frames *
      static_cast<int>(std::ceil(detect.shard_s * camera.clock.rate_hz / stretch_frames));
  const EmbedOptions embed = embed_options_of(options);
  for (int first = 0, end = 0; first < camera.clock.frame_count; first = end) {
    end = std::min(end_of_piece(first, shard_frames), camera.clock.frame_count);
    const std::string given =
        camera.tracks ? camera.tracks->fingerprint : camera.given->fingerprint;
    const std::string identity =
        Digest()
            .add(fmt::format("{} {} {} {} {} {} {} {}", footage_key(camera), given, detector,
                             embedder, must_follow(camera, options), stride, embed.interval_s,
                             embed.min_score))
            .finish();
    shards.push_back(
        {fmt::format("c{}-{}-{}-{:.8}", number_of(camera.id), first + 1, end, identity), camera.id,
         first, end});
  }
}

}  // namespace floortrace
