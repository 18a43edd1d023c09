#include "core/papers/look_cues.h"
#include "core/papers/motion_cues.h"
#include "core/papers/papers.h"
#include "core/papers/parts.h"

namespace floortrace {
namespace {

Result track_as_transform_space(Association& association, const Networks& networks) {
  PaperParts(association, networks).read_looks();
  association.track(
      [&](const View& view) {
        Cues cues = association.kalman_cues_for(view, 1);
        cues.look = gallery_cue(association.appearance());
        if (view.feet) {
          cues.motion =
              ground_cue(*view.feet, view.camera.clock, association.options().link.turn_mps);
        } else {
          association.monitor().notice(
              worded("camera {} is not on the floor, so it is tracked in the picture instead",
                     view.camera.name));
        }
        return cues;
      },
      {.lost_factor = 2});
  association.cleave({});
  association.reconnect({});
  // The paper does not say how it associates across views.
  association.link([&] { association.solve_identities(); });
  return association.finish();
}

}  // namespace

Paper transform_space_paper() {
  return {track_as_transform_space, {NetworkKind::appearance}};
}

}  // namespace floortrace
