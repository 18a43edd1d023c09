#include "core/identity/partition.h"

#include <algorithm>
#include <utility>

#include "core/identity/exclusion.h"

namespace floortrace {

Partition::Partition(const std::vector<Segment>& segments)
    : kept_apart_from_(segments.size()), is_tied_(segments.size()) {
  for (const Segment& segment : segments) {
    clusters_.push_back(segment.is_empty() ? Cluster() : Cluster({&segment}));
    contents_.push_back({segment.index()});
    cluster_of_.push_back(segment.index());
  }
}

void Partition::tie(int a, int b) {
  is_tied_[a] = is_tied_[b] = true;
  unite(cluster_of(a), cluster_of(b));
}

void Partition::keep_apart(int a, int b) {
  kept_apart_from_[a].push_back(b);
  kept_apart_from_[b].push_back(a);
  keeps_any_apart_ = true;
}

bool Partition::are_kept_apart(int a, int b) const {
  if (contents_[a].size() > contents_[b].size()) std::swap(a, b);
  return keeps_any_apart_ && std::ranges::any_of(contents_[a], [&](int segment) {
           return std::ranges::any_of(kept_apart_from_[segment],
                                      [&](int other) { return cluster_of(other) == b; });
         });
}

bool Partition::exclude_each_other(const Segment& a, const Segment& b) const {
  if (shown_together(a.tracklet, b.tracklet)) return true;
  if (were_found_together(a.index(), b.index())) return false;
  const std::optional<Separation> separation = separation_of(a, b);
  return separation && separation->is_two_places();
}

bool Partition::are_compatible(const Cluster& a, const Cluster& b) const {
  return !find_concurrent(a, b, [this](const Segment& one, const Segment& other) {
    return exclude_each_other(one, other);
  });
}

int Partition::unite(int a, int b) {
  if (a == b) return a;
  if (contents_[a].size() < contents_[b].size()) std::swap(a, b);
  for (const int segment : std::exchange(contents_[b], {})) {
    cluster_of_[segment] = a;
    contents_[a].push_back(segment);
  }
  clusters_[a].add(std::exchange(clusters_[b], {}));
  vacant_.push_back(b);
  return a;
}

int Partition::split_off(const Cluster& part) {
  const int whole = cluster_of(part.first());
  if (part.members().size() == contents_[whole].size()) return whole;
  // There are as many numbers as segments, so one is free.
  const int own = vacant_.back();
  vacant_.pop_back();
  for (const Segment* member : part.members()) {
    cluster_of_[member->index()] = own;
    contents_[own].push_back(member->index());
  }
  std::erase_if(contents_[whole], [&](int segment) { return cluster_of(segment) == own; });
  clusters_[whole].remove(part);
  clusters_[own] = part;
  return own;
}

void Partition::refresh_looks() {
  for (Cluster& cluster : clusters_) cluster = Cluster(cluster.members());
}

}  // namespace floortrace
