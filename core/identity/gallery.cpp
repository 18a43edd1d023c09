#include "core/identity/gallery.h"

#include <algorithm>
#include <utility>

#include <opencv2/flann/miniflann.hpp>

namespace floortrace {
namespace {

// How many entries are searched on either side of a cluster's start, and of its end.
constexpr std::ptrdiff_t kGalleryEntries = 300;
constexpr std::size_t kMostAlike = 10;
// Among thousands of strangers, only an unmistakable look can identify somebody.
constexpr int kMostFromAfar = 4;
constexpr int kLeavesChecked = 128;

cv::Mat_<float> direction_of(const Appearance& look) {
  cv::Mat_<float> row;
  cv::normalize(cv::Mat(look.sum).reshape(1, 1), row);
  return row;
}

std::vector<Neighbour> likeliest_of(const Members& segments, const auto& odds_of) {
  std::vector<Neighbour> found;
  for (const Segment* each : segments) {
    if (const std::optional<double> odds = odds_of(each)) found.push_back({each, *odds});
  }
  keep_likeliest(found);
  return found;
}

std::vector<int> tidied(std::vector<int> clusters) {
  std::ranges::sort(clusters);
  clusters.erase(std::unique(clusters.begin(), clusters.end()), clusters.end());
  return clusters;
}

}  // namespace

Gallery::Gallery(const Partition& partition, const Neighbours& neighbours)
    : partition_(partition), neighbours_(neighbours), compared_in_(partition.size()) {
  for (int i = 0; i < partition.size(); ++i) {
    const Cluster& cluster = partition[i];
    if (cluster.is_empty()) continue;
    const bool has_look = !cluster.look().is_empty();
    entries_.push_back(&cluster.first());
    exits_.push_back(&cluster.last());
    if (has_look) indexed_.push_back(&cluster.first());
    for (const Gap& gap : gaps_among(cluster.members())) {
      entries_.push_back(gap.after);
      exits_.push_back(gap.before);
      if (has_look && gap.seconds() > kWalkHorizonS) described_.push_back(gap.after);
    }
  }
  described_.insert(described_.end(), indexed_.begin(), indexed_.end());
  std::ranges::sort(entries_, starts_before);
  std::ranges::sort(described_, starts_before);
  std::ranges::stable_sort(exits_, {}, &Segment::end_s);
}

Gallery::~Gallery() = default;

std::vector<Neighbour> Gallery::before(const Segment& segment) const {
  Members near = neighbours_.long_before(segment);
  near.insert(
      near.end(),
      std::ranges::lower_bound(exits_, segment.start_s - kWalkHorizonS, {}, &Segment::end_s),
      std::ranges::upper_bound(exits_, segment.start_s + kHandoverOverlapS, {}, &Segment::end_s));
  return likeliest_of(near, [&](const Segment* each) {
    return neighbours_.odds_across({each, &segment});
  });
}

std::vector<Neighbour> Gallery::after(const Segment& segment) const {
  Members near(
      std::ranges::lower_bound(entries_, segment.end_s - kHandoverOverlapS, {}, &Segment::start_s),
      std::ranges::upper_bound(entries_, segment.end_s + kWalkHorizonS, {}, &Segment::start_s));
  std::ranges::copy(neighbours_.long_after(segment), std::back_inserter(near));
  return likeliest_of(near, [&](const Segment* each) {
    return neighbours_.odds_across({&segment, each});
  });
}

Members Gallery::from_whole_recording(const Appearance& look) const {
  if (std::ssize(described_) <= kGalleryEntries || std::ssize(indexed_) <= kMostFromAfar) return {};
  if (!index_) {
    cv::Mat_<float> looks;
    for (const Segment* each : indexed_)
      looks.push_back(direction_of(partition_[partition_.cluster_of(*each)].look()));
    // The trees are random, and results must repeat.
    cv::setRNGSeed(1);
    index_ = std::make_unique<cv::flann::Index>(looks, cv::flann::KDTreeIndexParams());
  }
  cv::Mat_<int> places;
  cv::Mat_<float> distances;
  index_->knnSearch(direction_of(look), places, distances, kMostFromAfar,
                    cv::flann::SearchParams(kLeavesChecked));
  Members found;
  for (const int place : places) found.push_back(indexed_.at(place));
  return found;
}

std::vector<int> Gallery::looking_alike(const Cluster& cluster) const {
  if (cluster.look().is_empty()) return {};
  std::vector<std::pair<double, int>> ranked;
  compared_in_[partition_.cluster_of(cluster.first())] = ++query_;
  const auto compare_with = [&](const Segment* entry) {
    const int number = partition_.cluster_of(*entry);
    const Cluster& other = partition_[number];
    if (std::exchange(compared_in_[number], query_) == query_ || other.look().is_empty()) return;
    // The cosine, times the length of the query's look, which is the same for all candidates.
    const double likeness = product_of(cluster.look(), other.look()) / other.look_length();
    if (likeness > 0) ranked.emplace_back(-likeness, number);
  };

  const auto place_of = [this](double time_s) {
    return std::ranges::lower_bound(described_, time_s, {}, &Segment::start_s) - described_.begin();
  };
  const std::ptrdiff_t first = place_of(cluster.start_s());
  const std::ptrdiff_t last = place_of(cluster.end_s());
  for (auto i = std::max<std::ptrdiff_t>(0, first - kGalleryEntries);
       i < std::min(std::ssize(described_), last + kGalleryEntries); ++i) {
    if (i == first + kGalleryEntries) i = std::max(i, last - kGalleryEntries);
    compare_with(described_[i]);
  }
  std::ranges::for_each(from_whole_recording(cluster.look()), compare_with);

  const auto kept =
      ranked.begin() + static_cast<std::ptrdiff_t>(std::min(kMostAlike, ranked.size()));
  std::partial_sort(ranked.begin(), kept, ranked.end());
  std::vector<int> found;
  for (auto each = ranked.begin(); each != kept; ++each) found.push_back(each->second);
  return found;
}

std::vector<int> Gallery::all_candidates(const Cluster& cluster) const {
  std::vector<int> found = clusters_beside(cluster, partition_, neighbours_);
  for (const std::vector<Neighbour>& side : {before(cluster.first()), after(cluster.last())}) {
    for (const Neighbour& each : side) found.push_back(partition_.cluster_of(*each.segment));
  }
  std::ranges::copy(looking_alike(cluster), std::back_inserter(found));
  std::erase(found, partition_.cluster_of(cluster.first()));
  return tidied(std::move(found));
}

std::vector<int> clusters_beside(const Cluster& cluster, const Partition& partition,
                                 const Neighbours& neighbours) {
  std::vector<int> found;
  for (const Segment* member : cluster.members()) {
    for (const Neighbour& each : neighbours.beside(*member))
      found.push_back(partition.cluster_of(*each.segment));
  }
  std::erase(found, partition.cluster_of(cluster.first()));
  return tidied(std::move(found));
}

}  // namespace floortrace
