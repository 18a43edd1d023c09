#include "core/papers/parts.h"

#include <algorithm>

#include "core/identity/segment.h"
#include "core/papers/agglomerate.h"
#include "core/papers/look_cues.h"
#include "core/papers/motion_cues.h"
#include "core/papers/site_looks.h"

namespace floortrace {

void PaperParts::read_looks() {
  if (!association_.has_embeddings()) return;
  {
    const StageTimer timer = association_.begin(Stage::tracklets);
    const Network* head = networks_.find(NetworkKind::appearance);
    const auto apply_head = [&] {
      for (View& view : association_.views()) apply_appearance_head(*head, view.seen.detections);
    };
    // A head that was trained for one embedder reads the raw embeddings.
    const bool head_comes_first =
        head != nullptr && !networks_.weights(NetworkKind::appearance)->reads_site_looks();
    if (head_comes_first) apply_head();
    if (networks_.want_site_looks()) {
      const Scene& scene = association_.scene();
      const SiteLooks site_looks(scene, without_jumps(scene, association_.track_by_motion()));
      for (View& view : association_.views())
        site_looks.apply_to(view.camera.id, view.seen.detections);
    }
    if (head != nullptr && !head_comes_first) apply_head();
  }
  association_.learn_appearance();
  if (networks_.want_site_looks() && !association_.appearance().is_informative())
    association_.monitor().notice(
        worded("too few people are seen at once, or their embeddings differ too little, for the "
               "networks to judge looks: motion alone decides"));
}

const Network* PaperParts::reader_of_looks(NetworkKind kind) const {
  return association_.appearance().is_informative() ? networks_.find(kind) : nullptr;
}

Cues PaperParts::lstm_cues(const View& view, bool reads_whole_boxes) const {
  Cues cues = association_.kalman_cues_for(view, 1);
  if (const Network* lstm = networks_.find(NetworkKind::motion))
    cues.motion = lstm_cue(*lstm, reads_whole_boxes, view.camera.clock, view.seen.motion);
  return cues;
}

void PaperParts::cleave_with(const CleavingReader& reader) {
  association_.cleave(
      [&](const Tracklet& tracklet, const FrameClock& clock, const CleaveOptions& options) {
        return reader ? find_cuts_with(reader, tracklet, clock, options)
                      : find_cuts(tracklet, clock, association_.appearance(), options);
      });
}

std::vector<Walker> PaperParts::walkers() const {
  const Result& result = association_.result();
  return walkers_of(association_.scene(), result.tracklets, result.links,
                    association_.appearance());
}

WalkerJudge PaperParts::siamese_judge() {
  const Network* network = reader_of_looks(NetworkKind::reconnection);
  if (network == nullptr) {
    return [this](const Walker& a, const Walker& b, Evidence& evidence) {
      evidence.appearance_distance = look_distance(a.look, b.look);
      evidence.log_odds += association_.appearance().log_ratio(a.look, b.look);
    };
  }
  return [this, network](const Walker& a, const Walker& b, Evidence& evidence) {
    if (!siamese_)
      siamese_.emplace(*network, association_.scene(), association_.result().tracklets,
                       association_.monitor());
    evidence.appearance_distance = siamese_->distance(members_of(a), members_of(b));
    if (evidence.appearance_distance)
      evidence.log_odds = siamese_->log_ratio(members_of(a), members_of(b));
  };
}

void PaperParts::join_by_gate(const View& view, PictureGate gate, double max_gap_s,
                              const WalkerJudge& judge) {
  const Result& result = association_.result();
  std::vector<Walker> groups = walkers();
  std::erase_if(groups,
                [&](const Walker& each) { return each.spans.front().camera != view.camera.id; });
  association_.add(agglomerate(
      std::move(groups), result.tracklets, result.clock, max_gap_s,
      [&](const Walker& a, const Walker& b) {
        std::optional<Evidence> evidence =
            pass_picture_gate(gate, a, b, result.tracklets, view.camera.clock, view.seen.motion);
        if (evidence) judge(a, b, *evidence);
        return evidence;
      },
      association_.monitor()));
}

void PaperParts::link_cameras_by_gate(double paper_gap_s, const WalkerJudge& judge) {
  association_.link([&] {
    if (association_.scene().cameras.size() < 2) return;
    const double set_gap_s = association_.options().link.max_gap_s;
    const SceneClock ticks = linking_clock(association_.scene());
    std::vector<Walker> groups = walkers();
    const CameraPairs overlapping =
        overlapping_by_look(groups, [&](const Walker& a, const Walker& b) {
          Evidence evidence;
          judge(a, b, evidence);
          return evidence.log_odds;
        });
    association_.add(agglomerate(
        std::move(groups), association_.result().tracklets, ticks,
        set_gap_s == LinkOptions().max_gap_s ? paper_gap_s : set_gap_s,
        [&](const Walker& a, const Walker& b) {
          std::optional<Evidence> evidence = pass_floor_gate(a, b, ticks, overlapping);
          if (evidence) judge(a, b, *evidence);
          return evidence;
        },
        association_.monitor()));
  });
}

void PaperParts::link_cameras_by_solver() {
  association_.link([this] {
    if (association_.scene().cameras.size() > 1) association_.solve_identities();
  });
}

}  // namespace floortrace
