#include "core/papers/papers.h"
#include "core/papers/parts.h"

namespace floortrace {
namespace {

Result track_as_ma2021(Association& association, const Networks& networks) {
  constexpr double kLongestCrossingS = 50;
  PaperParts parts(association, networks);
  parts.read_looks();
  association.track([&](const View& view) { return parts.lstm_cues(view, false); },
                    {.lost_factor = 2.2});

  const Network* cleaving = parts.reader_of_looks(NetworkKind::cleaving);
  parts.cleave_with(cleaving == nullptr ? CleavingReader() : heads_reader(*cleaving));

  const WalkerJudge siamese = parts.siamese_judge();
  association.reconnect([&](const View& view) {
    parts.join_by_gate(view, PictureGate::predicted_distance,
                       association.options().reconnect.max_gap_s, siamese);
  });
  parts.link_cameras_by_gate(kLongestCrossingS, siamese);
  return association.finish();
}

}  // namespace

Paper ma2021_paper() {
  using enum NetworkKind;
  return {track_as_ma2021, {motion, appearance, cleaving, reconnection}};
}

}  // namespace floortrace
