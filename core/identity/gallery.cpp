#include "core/identity/gallery.h"

#include <algorithm>
#include <utility>

#include <opencv2/flann/miniflann.hpp>

#include "core/identity/continuity.h"

namespace floortrace {
namespace {

// How many entries are searched on either side of a cluster's start, and of its end.
constexpr std::ptrdiff_t kGalleryEntries = 300;
constexpr std::size_t kMostAlike = 10;
// Among thousands of strangers, only an unmistakable look can identify somebody.
constexpr int kMostFromAfar = 3;
constexpr int kLeavesChecked = 128;

cv::Mat_<float> direction_of(const LookSum& look) {
  cv::Mat_<float> row;
  cv::normalize(cv::Mat(look.sum).reshape(1, 1), row);
  return row;
}

bool is_same_spot(const Segment& before, const Segment& after) {
  return before.camera() == after.camera() && overlap(before.last_box(), after.first_box()) > 0.4;
}

constexpr double kStatureM = 1.7;
// A speed is taken from so many of the last fixes or boxes.
constexpr std::size_t kStepsForSpeed = 6;

bool is_within_reach(double metres, double own_mps, double gap_s) {
  constexpr double kSlackM = 3;
  constexpr double kBriskMps = 1.8;
  return metres <= kSlackM + std::max(kBriskMps, 1.3 * own_mps) * std::max(0.0, gap_s);
}

bool may_go_on_in_picture(const Segment& before, const Segment& after) {
  if (before.camera() != after.camera()) return false;
  const std::vector<Detection>& boxes = before.tracklet.detections;
  if (!before.is_in_fixed_view || boxes.size() < 2) return true;
  const Detection& last = boxes.back();
  const Detection& earlier = boxes[boxes.size() - std::min(boxes.size(), kStepsForSpeed)];
  const double metres_per_px = kStatureM / std::max(last.box.height, after.first_box().height);
  const double seconds = (before.end_s - before.start_s) * (last.frame - earlier.frame) /
                         (last.frame - boxes.front().frame);
  return is_within_reach(
      metres_per_px * distance(last.box.centre(), after.first_box().centre()),
      metres_per_px * distance(earlier.box.centre(), last.box.centre()) / seconds,
      after.start_s - before.end_s);
}

}  // namespace

bool may_go_on(const Segment& before, const Segment& after) {
  if (before.fixes.empty() || after.fixes.empty()) return may_go_on_in_picture(before, after);
  const Fix& last = before.fixes.back();
  const Fix& earlier =
      before.fixes[before.fixes.size() - std::min(before.fixes.size(), kStepsForSpeed)];
  return is_within_reach(
      distance(last.point, after.fixes.front().point),
      distance(earlier.point, last.point) / std::max(0.5, last.time_s - earlier.time_s),
      after.start_s - before.end_s);
}

Neighbours survey_floor(const std::vector<Segment>& segments, const Scene& scene,
                        double* disagreement_m) {
  const SceneClock ticks = linking_clock(scene);
  const std::vector<Encounter> encounters = find_encounters(segments, ticks);
  if (disagreement_m != nullptr)
    *disagreement_m = measure_disagreement(segments, encounters, ticks);
  Neighbours neighbours(segments.size());
  for (const Encounter& each : encounters) {
    std::vector<int>& own = neighbours[each.a];
    if (std::find(own.rbegin(), own.rend(), each.b) != own.rend()) continue;
    own.push_back(each.b);
    neighbours[each.b].push_back(each.a);
  }
  return neighbours;
}

Gallery::Gallery(const Partition& partition, const Neighbours& neighbours, double horizon_s)
    : partition_(partition),
      neighbours_(neighbours),
      horizon_s_(horizon_s),
      compared_in_(partition.size()) {
  for (int i = 0; i < partition.size(); ++i) {
    const Cluster& cluster = partition[i];
    if (cluster.is_empty()) continue;
    entries_.push_back(&cluster.first());
    exits_.push_back(&cluster.last());
    if (!cluster.look().is_empty()) described_.push_back(&cluster.first());
    for (const Gap& gap : gaps_among(cluster.members())) {
      entries_.push_back(gap.after);
      exits_.push_back(gap.before);
      if (!cluster.look().is_empty() && gap.seconds() > horizon_s) described_.push_back(gap.after);
    }
  }
  std::ranges::sort(entries_, starts_before);
  std::ranges::sort(described_, starts_before);
  std::ranges::stable_sort(exits_, {}, &Segment::end_s);
  if (std::ssize(described_) > kGalleryEntries) index_looks();
}

void Gallery::index_looks() {
  cv::Mat_<float> looks;
  for (int i = 0; i < partition_.size(); ++i) {
    if (partition_[i].look().is_empty()) continue;
    indexed_.push_back(&partition_[i].first());
    looks.push_back(direction_of(partition_[i].look()));
  }
  // The trees are random, and results must repeat.
  cv::setRNGSeed(1);
  index_ = std::make_shared<cv::flann::Index>(looks, cv::flann::KDTreeIndexParams());
}

Members Gallery::alike_in_whole_recording(const LookSum& look) const {
  if (std::ssize(indexed_) <= kMostFromAfar) return indexed_;
  cv::Mat_<int> places;
  cv::Mat_<float> distances;
  index_->knnSearch(direction_of(look), places, distances, kMostFromAfar,
                    cv::flann::SearchParams(kLeavesChecked));
  Members found;
  for (const int place : places) found.push_back(indexed_.at(place));
  return found;
}

std::vector<int> Gallery::tidied(std::vector<int> clusters, const Cluster& own) const {
  std::ranges::sort(clusters);
  clusters.erase(std::unique(clusters.begin(), clusters.end()), clusters.end());
  std::erase(clusters, partition_.cluster_of(own.first()));
  return clusters;
}

std::vector<int> Gallery::standing_near(const Cluster& cluster) const {
  std::vector<int> found;
  for (const Segment* member : cluster.members()) {
    for (const int other : neighbours_[member->index()])
      found.push_back(partition_.cluster_of(other));
  }
  return tidied(std::move(found), cluster);
}

std::vector<int> Gallery::adjoining(const Cluster& cluster) const {
  // Somebody who stands still may be missed for far longer than a walk can be followed.
  constexpr double kLongestMissS = 120;
  const auto adjoins = [this](const Segment& before, const Segment& after) {
    return after.start_s - before.end_s <= horizon_s_ ? may_go_on(before, after)
                                                      : is_same_spot(before, after);
  };
  std::vector<int> found;
  for (auto each = std::ranges::lower_bound(entries_, cluster.end_s() - kHandoverOverlapS, {},
                                            &Segment::start_s);
       each != entries_.end() && (*each)->start_s <= cluster.end_s() + kLongestMissS; ++each) {
    if (adjoins(cluster.last(), **each)) found.push_back(partition_.cluster_of(**each));
  }
  for (auto each =
           std::ranges::lower_bound(exits_, cluster.start_s() - kLongestMissS, {}, &Segment::end_s);
       each != exits_.end() && (*each)->end_s <= cluster.start_s() + kHandoverOverlapS; ++each) {
    if (adjoins(**each, cluster.first())) found.push_back(partition_.cluster_of(**each));
  }
  return tidied(std::move(found), cluster);
}

std::vector<int> Gallery::looking_alike(const Cluster& cluster) const {
  if (cluster.look().is_empty()) return {};
  const auto place_of = [this](double time_s) {
    return std::ranges::lower_bound(described_, time_s, {}, &Segment::start_s) - described_.begin();
  };
  const std::ptrdiff_t first = place_of(cluster.start_s());
  const std::ptrdiff_t last = place_of(cluster.end_s());
  const std::vector<float>& own = cluster.look().sum;
  std::vector<std::pair<double, int>> ranked;
  ++query_;
  compared_in_[partition_.cluster_of(cluster.first())] = query_;
  const auto compare_with = [&](const Segment* entry) {
    const int number = partition_.cluster_of(*entry);
    const Cluster& other = partition_[number];
    if (std::exchange(compared_in_[number], query_) == query_ || other.look().is_empty()) return;
    // The cosine, times the length of the query's look, which is the same for all candidates.
    const double likeness = product_of(own, other.look().sum) / other.look_length();
    if (likeness > 0) ranked.emplace_back(-likeness, number);
  };
  for (auto i = std::max<std::ptrdiff_t>(0, first - kGalleryEntries);
       i < std::min(std::ssize(described_), last + kGalleryEntries); ++i) {
    if (i == first + kGalleryEntries) i = std::max(i, last - kGalleryEntries);
    compare_with(described_[i]);
  }
  std::ranges::for_each(alike_in_whole_recording(cluster.look()), compare_with);
  const auto kept =
      ranked.begin() + static_cast<std::ptrdiff_t>(std::min(kMostAlike, ranked.size()));
  std::partial_sort(ranked.begin(), kept, ranked.end());
  std::vector<int> found;
  for (auto each = ranked.begin(); each != kept; ++each) found.push_back(each->second);
  return tidied(std::move(found), cluster);
}

std::vector<int> Gallery::all_candidates(const Cluster& cluster) const {
  std::vector<int> found = standing_near(cluster);
  for (const std::vector<int>& more : {adjoining(cluster), looking_alike(cluster)})
    found.insert(found.end(), more.begin(), more.end());
  return tidied(std::move(found), cluster);
}

}  // namespace floortrace
