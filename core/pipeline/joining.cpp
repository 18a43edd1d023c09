#include <algorithm>

#include "core/identity/solver.h"
#include "core/methods/agglomerate.h"
#include "core/methods/fused_feature.h"
#include "core/methods/gates.h"
#include "core/methods/tracklet_graph.h"
#include "core/pipeline/association.h"
#include "core/repair/joins.h"

namespace floortrace {
namespace {

// Where looks or other cameras can say more, a less sure join waits for the identity solver.
constexpr double kSureJoinOdds = 4;

// The papers' parts have their own priors. The option shifts those by its difference from its
// default.
double shift_of(const ReconnectOptions& options) {
  return options.prior - ReconnectOptions().prior;
}

// Each group's fused feature, made once for each size that the group has.
class FusedFeatures {
 public:
  FusedFeatures(const std::vector<Tracklet>& tracklets, const AppearanceModel& appearance)
      : tracklets_(tracklets), appearance_(appearance) {}

  void add_looks(const Walker& a, const Walker& b, bool by_clusters, Evidence& evidence) {
    evidence.appearance_distance =
        by_clusters ? of(a).cluster_distance(of(b)) : of(a).overall_distance(of(b));
    evidence.log_odds += appearance_.odds().log_ratio(evidence.appearance_distance, 1.5);
  }

 private:
  const FusedFeature& of(const Walker& walker) {
    const auto [entry, is_new] =
        features_.try_emplace({walker.spans.front().tracklet, walker.spans.size()});
    for (std::size_t i = 0; is_new && i < walker.spans.size(); ++i) {
      const Span& span = walker.spans[i];
      for (const Detection& detection : tracklets_[number_of(span.tracklet)].detections) {
        if (detection.embedding)
          entry->second.add(detection, appearance_.look_of(span.camera, {&detection, 1}));
      }
    }
    return entry->second;
  }

  const std::vector<Tracklet>& tracklets_;
  const AppearanceModel& appearance_;
  std::map<std::pair<TrackletId, std::size_t>, FusedFeature> features_;
};

std::vector<TrackletId> members_of(const Chain& chain) {
  std::vector<TrackletId> members;
  members.reserve(chain.tracklets.size());
  for (const Tracklet* tracklet : chain.tracklets) members.push_back(tracklet->id);
  return members;
}

}  // namespace

void Association::add(const Linking& linking) {
  Linking all{std::move(result_.links), std::move(result_.passed_over)};
  std::ranges::copy(linking.made, std::back_inserter(all.made));
  std::ranges::copy(linking.passed_over, std::back_inserter(all.passed_over));
  tidy_passed_over(all);
  result_.links = std::move(all.made);
  result_.passed_over = std::move(all.passed_over);
  result_.gate = {result_.gate.pairs + linking.gate.pairs,
                  result_.gate.removed + linking.gate.removed};
}

std::vector<Walker> Association::walkers() const {
  return walkers_of(in_.scene, result_.tracklets, result_.links, appearance_);
}

void Association::judge_looks(const Walker& a, const Walker& b, Evidence& evidence) const {
  if (!siamese_) {
    evidence.appearance_distance = look_distance(a.look, b.look);
    evidence.log_odds += appearance_.log_ratio(a.look, b.look);
    return;
  }
  evidence.appearance_distance = siamese_->distance(members_of(a), members_of(b));
  if (evidence.appearance_distance)
    evidence.log_odds = siamese_->log_ratio(members_of(a), members_of(b));
}

bool Association::uses_solver() const {
  return in_.options.link.enabled && in_.recipe.crossing == Recipe::Crossing::likelihood &&
         (in_.recipe.links_one_camera || in_.scene.cameras.size() > 1);
}

bool Association::waits_for_solver(std::size_t camera) const {
  return has_help(camera) || (uses_solver() && appearance_.is_informative());
}

Linking Association::join_by_likelihood(std::size_t camera) const {
  const auto judge = [this](const Chain& earlier, const Chain& later) {
    return siamese_ ? siamese_->log_ratio(members_of(earlier), members_of(later))
                    : appearance_.log_ratio(earlier.look, later.look);
  };
  return reconnect(result_.tracklets,
                   {in_.scene.cameras[camera], in_.observations[camera].motion, appearance_, judge,
                    in_.options.tracklets.motion, waits_for_solver(camera) ? kSureJoinOdds : 0},
                   in_.options.reconnect, in_.monitor);
}

void Association::join_by_gate(std::size_t camera) {
  const Camera& own = in_.scene.cameras[camera];
  const auto join = [&](PictureGate gate, double max_gap_s, auto add_appearance) {
    std::vector<Walker> groups = walkers();
    std::erase_if(groups, [&](const Walker& each) { return each.spans.front().camera != own.id; });
    add(agglomerate(
        std::move(groups), result_.tracklets, result_.clock, max_gap_s,
        [&](const Walker& a, const Walker& b) {
          std::optional<Evidence> evidence = pass_picture_gate(
              gate, a, b, result_.tracklets, own.clock, in_.observations[camera].motion);
          if (!evidence) return evidence;
          add_appearance(a, b, *evidence);
          evidence->log_odds += shift_of(in_.options.reconnect);
          return evidence;
        },
        in_.monitor));
  };
  const double max_gap_s = in_.options.reconnect.max_gap_s;
  if (in_.recipe.joining != Recipe::Joining::rectify_and_cluster) {
    join(in_.recipe.joining == Recipe::Joining::overlap_gate ? PictureGate::predicted_overlap
                                                             : PictureGate::predicted_distance,
         max_gap_s, [this](const Walker& a, const Walker& b, Evidence& evidence) {
           judge_looks(a, b, evidence);
         });
    return;
  }
  // Rectifying takes up those who were just lost, by their clusters; clustering takes all the rest.
  FusedFeatures features(result_.tracklets, appearance_);
  for (const bool rectifies : {true, false}) {
    join(PictureGate::top_speed, rectifies ? max_gap_s / 2 : max_gap_s,
         [&](const Walker& a, const Walker& b, Evidence& evidence) {
           features.add_looks(a, b, rectifies, evidence);
         });
  }
}

void Association::reconnect_cameras() {
  const bool crosses_by_siamese = in_.recipe.crossing == Recipe::Crossing::gate_and_siamese &&
                                  in_.options.link.enabled && in_.scene.cameras.size() > 1;
  const Network* siamese = reader_of_looks(NetworkKind::reconnection);
  if (siamese != nullptr && (in_.options.reconnect.enabled || crosses_by_siamese))
    siamese_.emplace(*siamese, in_.scene, result_.tracklets, in_.monitor);
  if (!in_.options.reconnect.enabled || in_.recipe.joining == Recipe::Joining::none) return;
  for (std::size_t i = 0; i < in_.scene.cameras.size(); ++i) {
    report(Stage::reconnect, i);
    if (const Network* trackletnet = in_.networks.find(NetworkKind::trackletnet)) {
      // TrackletNet was trained on even odds, but a tracklet that ends is usually continued.
      constexpr double kPriorOdds = 1;
      const TrackletScorer scorer{
          *trackletnet, in_.networks.weights(NetworkKind::trackletnet)->embedding_size,
          appearance_.is_informative() && in_.networks.suits_embeddings(NetworkKind::trackletnet)
              ? nullptr
              : &appearance_,
          kPriorOdds + shift_of(in_.options.reconnect)};
      add(link_tracklet_graph(result_.tracklets, in_.scene.cameras[i], in_.observations[i].motion,
                              scorer, in_.options.reconnect.max_gap_s, in_.monitor));
    } else if (in_.recipe.joining == Recipe::Joining::likelihood) {
      add(join_by_likelihood(i));
    } else {
      join_by_gate(i);
    }
  }
}

void Association::describe_tracklets() {
  for (Tracklet& tracklet : result_.tracklets) {
    in_.monitor.throw_if_stopped();
    const Camera& camera = in_.scene.camera(tracklet.camera);
    tracklet.look_samples = appearance_.look_samples_of(tracklet, camera.clock);
    const std::optional<FootLocator>& feet = feet_[&camera - in_.scene.cameras.data()];
    if (feet) tracklet.feet = feet->locate_all(tracklet.detections);
  }
}

void Association::link() {
  result_.joins = result_.links;
  describe_tracklets();
  const LinkOptions& options = in_.options.link;
  if (uses_solver()) {
    identify(result_, in_.scene, identity_options_of(in_.options), in_.monitor);
    return;
  }
  if (!options.enabled || in_.scene.cameras.size() < 2) return;
  const SceneClock ticks = linking_clock(in_.scene);
  FusedFeatures features(result_.tracklets, appearance_);
  const auto judge = [&](const Walker& a, const Walker& b, Evidence& evidence) {
    if (in_.recipe.crossing == Recipe::Crossing::gate_and_fused) {
      features.add_looks(a, b, false, evidence);
    } else {
      judge_looks(a, b, evidence);
    }
  };
  std::vector<Walker> groups = walkers();
  const CameraPairs overlapping =
      overlapping_by_look(groups, [&](const Walker& a, const Walker& b) {
        Evidence evidence;
        judge(a, b, evidence);
        return evidence.log_odds;
      });
  add(agglomerate(
      std::move(groups), result_.tracklets, ticks, in_.recipe.horizon_s(options),
      [&](const Walker& a, const Walker& b) {
        std::optional<Evidence> evidence = pass_floor_gate(a, b, ticks, overlapping);
        if (evidence) judge(a, b, *evidence);
        return evidence;
      },
      in_.monitor));
}

}  // namespace floortrace
