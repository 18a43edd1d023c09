#include "core/papers/papers.h"
#include "core/papers/parts.h"

namespace floortrace {
namespace {

Result track_as_trajectory_factory(Association& association, const Networks& networks) {
  PaperParts parts(association, networks);
  parts.read_looks();
  association.track([&](const View& view) { return parts.lstm_cues(view, true); });

  // One network does both: half of it cleaves, and the whole re-connects.
  const Network* siamese = parts.reader_of_looks(NetworkKind::reconnection);
  parts.cleave_with(siamese == nullptr ? CleavingReader() : peak_reader(*siamese));
  association.reconnect([&](const View& view) {
    parts.join_by_gate(view, PictureGate::predicted_overlap,
                       association.options().reconnect.max_gap_s, parts.siamese_judge());
  });
  parts.link_cameras_by_solver();
  return association.finish();
}

}  // namespace

Paper trajectory_factory_paper() {
  return {.track = track_as_trajectory_factory,
          .networks = {NetworkKind::motion, NetworkKind::reconnection},
          .gap_curve = GapCurve::parabola};
}

}  // namespace floortrace
