#pragma once

#include <functional>
#include <optional>

#include "core/association/association.h"
#include "core/papers/gates.h"
#include "core/papers/learned_cleaving.h"
#include "core/papers/networks.h"
#include "core/papers/siamese.h"

namespace floortrace {

// Adds the evidence of look for a pair that has passed a gate.
using WalkerJudge = std::function<void(const Walker& a, const Walker& b, Evidence& evidence)>;

// The steps that several papers have in common. The arguments must outlive it.
class PaperParts {
 public:
  PaperParts(Association& association, const Networks& networks)
      : association_(association), networks_(networks) {}

  // Converts the embeddings to the form that the networks read, and fits the appearance model.
  void read_looks();
  // The network, or null if there is none or the site shows too few people at once to calibrate
  // appearance.
  const Network* reader_of_looks(NetworkKind kind) const;
  // Motion by the LSTM, of whole boxes or of their centres, and look by the last embedding.
  Cues lstm_cues(const View& view, bool reads_whole_boxes) const;
  void cleave_with(const CleavingReader& reader);

  // If both have embeddings, the Siamese network's odds replace the gate's. The rule's odds are
  // added to the gate's.
  WalkerJudge siamese_judge();
  void join_by_gate(const View& view, PictureGate gate, double max_gap_s, const WalkerJudge& judge);
  // Greedily, across gaps of up to `paper_gap_s` unless link.max_gap_s is set.
  void link_cameras_by_gate(double paper_gap_s, const WalkerJudge& judge);
  // For the papers that treat one camera only.
  void link_cameras_by_solver();

 private:
  std::vector<Walker> walkers() const;

  Association& association_;
  const Networks& networks_;
  std::optional<SiameseJudge> siamese_;
};

}  // namespace floortrace
