#pragma once

#include <optional>
#include <vector>

#include "core/methods/siamese.h"
#include "core/methods/walker.h"
#include "core/pipeline/associate.h"

namespace floortrace {

// The state that passes from stage to stage. Private to core/pipeline: the stages within one
// camera's tracklets are in associate.cpp, and those that join tracklets in joining.cpp.
class Association {
 public:
  explicit Association(AssociationInputs inputs);

  void track();
  void cleave_tracklets();
  void reconnect_cameras();
  void link();
  Result finish();

 private:
  void report(Stage stage, std::size_t camera) const;
  void track_camera(std::size_t index, const Cues& cues, const TrackerOptions& options);
  std::vector<Tracklet> track_by_motion();
  // Converts the embeddings to the form that the networks read, and fits the appearance model.
  void learn_appearance();
  // The network, or null if there is none or the site shows too few people at once to calibrate
  // appearance.
  const Network* reader_of_looks(NetworkKind kind) const;
  // Whether other cameras are linked to this one, and so may resolve its ambiguities.
  bool has_help(std::size_t camera) const;
  bool uses_solver() const;
  // Whether doubtful joins in this camera are left to the identity solver, which has more evidence.
  bool waits_for_solver(std::size_t camera) const;
  Cues cues_for(std::size_t camera) const;

  void add(const Linking& linking);
  std::vector<Walker> walkers() const;
  Linking join_by_likelihood(std::size_t camera) const;
  void join_by_gate(std::size_t camera);
  // Gives the tracklets the look samples and floor positions that identities are decided by.
  void describe_tracklets();
  // Adds appearance evidence for a pair that has passed a gate. If both have embeddings, the
  // Siamese network's odds replace the gate's. The rule's odds are added to the gate's.
  void judge_looks(const Walker& a, const Walker& b, Evidence& evidence) const;

  AssociationInputs in_;
  AppearanceModel appearance_;
  std::vector<std::optional<FootLocator>> feet_;  // By camera.
  std::optional<SiameseJudge> siamese_;
  Result result_;
};

}  // namespace floortrace
