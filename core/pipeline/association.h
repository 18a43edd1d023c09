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
  // Gives the embeddings the form that the networks read, and measures what looks are worth.
  void learn_appearance();
  // Null also where the site shows too few people at once for looks to mean anything.
  const Network* reader_of_looks(NetworkKind kind) const;
  // Whether other cameras are linked to this one, and so may settle what it cannot.
  bool has_help(std::size_t camera) const;
  bool uses_solver() const;
  // Whether the identity solver will know more than this camera does about a doubtful join.
  bool waits_for_solver(std::size_t camera) const;
  Cues cues_for(std::size_t camera) const;

  void add(const Linking& linking);
  std::vector<Walker> walkers() const;
  Linking join_by_likelihood(std::size_t camera) const;
  void join_by_gate(std::size_t camera);
  // Gives them the looks and the feet that identities are decided by.
  void describe_tracklets();
  // For a pair that a gate has admitted. The Siamese network decides alone wherever it has both
  // their looks; the rule only adds to the gate's odds.
  void judge_looks(const Walker& a, const Walker& b, Evidence& evidence) const;

  AssociationInputs in_;
  AppearanceModel appearance_;
  std::vector<std::optional<FootLocator>> feet_;  // By camera.
  std::optional<SiameseJudge> siamese_;
  Result result_;
};

}  // namespace floortrace
