#include "core/identity/partition.h"

#include <algorithm>
#include <map>
#include <utility>

namespace floortrace {
namespace {

Cluster alone(const Segment& segment) {
  return segment.is_empty() ? Cluster() : Cluster({&segment});
}

}  // namespace

Partition::Partition(const std::vector<Segment>& segments)
    : segments_(&segments), kept_apart_from_(segments.size()), tied_to_(segments.size()) {
  for (const Segment& segment : segments) {
    clusters_.push_back(alone(segment));
    contents_.push_back({segment.index()});
    cluster_of_.push_back(segment.index());
  }
}

void Partition::tie(int a, int b) {
  tied_to_[a].push_back(b);
  tied_to_[b].push_back(a);
  unite(cluster_of(a), cluster_of(b));
}

void Partition::keep_apart(int a, int b) {
  kept_apart_from_[a].push_back(b);
  kept_apart_from_[b].push_back(a);
  keeps_any_apart_ = true;
}

bool Partition::permits(const std::vector<Members>& people) const {
  for (const Members& person : people) {
    const auto is_in_person = [&person](int segment) {
      return std::ranges::find(person, segment, &Segment::index) != person.end();
    };
    // A segment with no boxes is no member of anybody.
    const auto is_with_person = [&](int segment) {
      return (*segments_)[segment].is_empty() || is_in_person(segment);
    };
    for (const Segment* member : person) {
      if (!std::ranges::all_of(tied_to_[member->index()], is_with_person) ||
          std::ranges::any_of(kept_apart_from_[member->index()], is_in_person))
        return false;
    }
  }
  return true;
}

bool Partition::are_kept_apart(int a, int b) const {
  if (contents_[a].size() > contents_[b].size()) std::swap(a, b);
  return keeps_any_apart_ && std::ranges::any_of(contents_[a], [&](int segment) {
           return std::ranges::any_of(kept_apart_from_[segment],
                                      [&](int other) { return cluster_of(other) == b; });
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

void Partition::dissolve(int cluster) {
  const std::vector<int> segments = std::exchange(contents_[cluster], {});
  vacant_.push_back(cluster);
  for (const int segment : segments) {
    const int own = cluster_of_[segment] = vacant_.back();
    vacant_.pop_back();
    contents_[own] = {segment};
    clusters_[own] = alone((*segments_)[segment]);
  }
  for (const int segment : segments) {
    for (const int other : tied_to_[segment]) unite(cluster_of(segment), cluster_of(other));
  }
}

// Makes some members of one cluster a cluster of their own, and returns its number.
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
  clusters_[whole] = Cluster(without(clusters_[whole].members(), part.members()));
  clusters_[own] = part;
  return own;
}

void Partition::regroup(const std::vector<Members>& people) {
  for (const Members& person : people) {
    std::map<int, Members> by_cluster;
    for (const Segment* member : person) by_cluster[cluster_of(*member)].push_back(member);
    std::optional<int> own;
    for (auto& each : by_cluster) {
      const int part = split_off(Cluster(std::move(each.second)));
      own = unite(own.value_or(part), part);
    }
  }
}

void Partition::refresh_looks() {
  for (Cluster& cluster : clusters_) cluster = Cluster(cluster.members());
}

}  // namespace floortrace
