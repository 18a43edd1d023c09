#include "core/evaluation/metrics.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "core/base/assignment.h"

namespace floortrace {
namespace {

using Frames = std::vector<ComparedFrame>;
using IdPair = std::pair<int, int>;

constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
constexpr double kMatch = 0.5;

// Renumbers one side's ids from 0, and returns how many frames each is in.
std::vector<int> renumber(Frames& frames, std::vector<int> ComparedFrame::*side) {
  std::map<int, int> numbers;
  std::vector<int> lengths;
  for (ComparedFrame& frame : frames) {
    for (int& id : frame.*side) {
      id = numbers.try_emplace(id, numbers.size()).first->second;
      lengths.resize(numbers.size());
      ++lengths[id];
    }
  }
  return lengths;
}

// Calls `visit` with the row, the column and the similarity of each pair that is at all alike.
template <typename Visit>
void for_each_pair(const ComparedFrame& frame, Visit visit) {
  for (int row = 0; row < std::ssize(frame.labelled_ids); ++row) {
    for (int column = 0; column < std::ssize(frame.found_ids); ++column) {
      if (frame.at(row, column) > 0) visit(row, column, frame.at(row, column));
    }
  }
}

void add_clear(const Frames& frames, const std::vector<int>& lengths, Scores& scores) {
  const std::vector<std::vector<Match>> matches = match_sequence(frames);
  std::vector<int> counts(lengths.size());
  for (std::size_t i = 0; i < frames.size(); ++i) {
    for (const Match& match : matches[i]) {
      ++counts[frames[i].labelled_ids[match.labelled]];
      ++scores.matched;
      scores.switches += match.is_switch ? 1 : 0;
      scores.fragments += match.is_resumed ? 1 : 0;
    }
  }
  for (std::size_t id = 0; id < lengths.size(); ++id) {
    if (5 * counts[id] > 4 * lengths[id]) ++scores.mostly_tracked;
    if (5 * counts[id] < lengths[id]) ++scores.mostly_lost;
  }
}

void add_identity(const Frames& frames, Scores& scores) {
  std::map<IdPair, int> shared_frames;
  for (const ComparedFrame& frame : frames) {
    for_each_pair(frame, [&](int row, int column, double similarity) {
      if (similarity >= kMatch) ++shared_frames[{frame.labelled_ids[row], frame.found_ids[column]}];
    });
  }
  std::vector<Offer> offers;
  offers.reserve(shared_frames.size());
  for (const auto& [ids, count] : shared_frames)
    offers.push_back({ids.first, ids.second, static_cast<double>(count)});
  for (const int taken : best_assignment(offers))
    scores.identity_matched += static_cast<int>(offers[taken].gain);
}

// How many frames each two ids might share, each frame counting for less where others compete.
std::map<IdPair, double> potential_matches(const Frames& frames) {
  std::map<IdPair, double> potential;
  for (const ComparedFrame& frame : frames) {
    std::vector<double> row_sums(frame.labelled_ids.size());
    std::vector<double> column_sums(frame.found_ids.size());
    for_each_pair(frame, [&](int row, int column, double similarity) {
      row_sums[row] += similarity;
      column_sums[column] += similarity;
    });
    for_each_pair(frame, [&](int row, int column, double similarity) {
      potential[{frame.labelled_ids[row], frame.found_ids[column]}] +=
          similarity / (row_sums[row] + column_sums[column] - similarity);
    });
  }
  return potential;
}

void add_hota(const Frames& frames, const std::vector<int>& labelled_lengths,
              const std::vector<int>& found_lengths, Scores& scores) {
  const auto jaccard = [&](IdPair ids, double shared) {
    return shared / (labelled_lengths[ids.first] + found_lengths[ids.second] - shared);
  };
  const std::map<IdPair, double> potential = potential_matches(frames);
  std::map<IdPair, std::array<int, Scores::kThresholds>> matches;
  for (const ComparedFrame& frame : frames) {
    std::vector<Offer> offers;
    for_each_pair(frame, [&](int row, int column, double similarity) {
      const IdPair ids{frame.labelled_ids[row], frame.found_ids[column]};
      offers.push_back({row, column, similarity * jaccard(ids, potential.at(ids))});
    });
    for (const int taken : best_assignment(offers)) {
      const Offer& offer = offers[taken];
      auto& counts = matches[{frame.labelled_ids[offer.row], frame.found_ids[offer.column]}];
      for (int level = 0; level < Scores::kThresholds; ++level) {
        if (frame.at(offer.row, offer.column) >= 0.05 + 0.05 * level - kEpsilon) ++counts[level];
      }
    }
  }
  for (const auto& [ids, counts] : matches) {
    for (int level = 0; level < Scores::kThresholds; ++level) {
      scores.hota_matched[level] += counts[level];
      scores.hota_association[level] += counts[level] * jaccard(ids, counts[level]);
    }
  }
}

}  // namespace

Scores& Scores::operator+=(const Scores& other) {
  for (int Scores::*count :
       {&Scores::labelled, &Scores::found, &Scores::matched, &Scores::switches, &Scores::fragments,
        &Scores::mostly_tracked, &Scores::mostly_lost, &Scores::identity_matched}) {
    this->*count += other.*count;
  }
  for (int level = 0; level < kThresholds; ++level) {
    hota_matched[level] += other.hota_matched[level];
    hota_association[level] += other.hota_association[level];
  }
  return *this;
}

double Scores::hota() const {
  double total = 0;
  for (int level = 0; level < kThresholds; ++level) {
    total +=
        std::sqrt(hota_association[level] / std::max(1.0, labelled + found - hota_matched[level]));
  }
  return 100 * total / kThresholds;
}

double Scores::mota() const {
  return 100.0 * (matched - (found - matched) - switches) / std::max(1, labelled);
}

double Scores::idf1() const {
  return 200.0 * identity_matched / std::max(1, labelled + found);
}

std::vector<std::vector<Match>> match_sequence(const std::vector<ComparedFrame>& frames) {
  constexpr double kKeepPartnerBonus = 1000;
  struct History {
    int partner = 0;
    int matched_at = 0;
  };
  std::map<int, History> histories;
  std::vector<std::vector<Match>> matches;
  int now = 0;
  for (const ComparedFrame& frame : frames) {
    std::vector<Match>& own = matches.emplace_back();
    // As in MOTChallenge's own scorer, a frame with an empty side breaks no run.
    if (frame.similarity.empty()) continue;
    std::vector<Offer> offers;
    for_each_pair(frame, [&](int row, int column, double similarity) {
      if (similarity < kMatch - kEpsilon) return;
      const auto known = histories.find(frame.labelled_ids[row]);
      const bool continues = known != histories.end() && known->second.matched_at == now - 1 &&
                             known->second.partner == frame.found_ids[column];
      offers.push_back({row, column, similarity + (continues ? kKeepPartnerBonus : 0)});
    });
    for (const int taken : best_assignment(offers)) {
      const Offer& offer = offers[taken];
      const int partner = frame.found_ids[offer.column];
      History& history =
          histories.try_emplace(frame.labelled_ids[offer.row], History{partner, now - 1})
              .first->second;
      own.push_back(
          {offer.row, offer.column, history.partner != partner, history.matched_at != now - 1});
      history = {partner, now};
    }
    ++now;
  }
  return matches;
}

Scores score_sequence(std::vector<ComparedFrame> frames) {
  const std::vector<int> labelled_lengths = renumber(frames, &ComparedFrame::labelled_ids);
  const std::vector<int> found_lengths = renumber(frames, &ComparedFrame::found_ids);
  Scores scores;
  for (const int length : labelled_lengths) scores.labelled += length;
  for (const int length : found_lengths) scores.found += length;
  add_clear(frames, labelled_lengths, scores);
  add_identity(frames, scores);
  add_hota(frames, labelled_lengths, found_lengths, scores);
  return scores;
}

}  // namespace floortrace
