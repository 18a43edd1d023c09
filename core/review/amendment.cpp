#include "core/review/amendment.h"

#include <algorithm>
#include <utility>

#include "core/identity/grouping.h"
#include "core/review/foot_finder.h"

namespace floortrace {
namespace {

class Amender {
 public:
  // Unchanged people are reused from the amendments that are `gone`.
  Amender(const Result& result, const RunIndex& index, const Scene& scene,
          const AssemblyOptions& assembly, const Amendments& gone)
      : result_(result),
        index_(index),
        scene_(scene),
        assembly_(assembly),
        gone_(gone),
        feet_(scene, result, assembly.projection),
        own_{.clock = result.clock,
             .motions = result.motions,
             .strides = result.strides,
             .off_floor = result.off_floor,
             .model = result.model} {}

  Amendment amend(Scope scope) {
    out_ = {.solution = Grouping(scope.problem, result_, scene_).solution()};
    out_.scope = std::move(scope);
    std::map<int, std::vector<int>> groups;  // Of parts.
    for (const Part& part : out_.solution.parts) {
      out_.ids.push_back(add_tracklet(part));
      if (out_.ids.back()) groups[part.group].push_back(static_cast<int>(out_.ids.size()) - 1);
    }
    for (const auto& group : groups) add_person(group.second);
    out_.tracklets = std::exchange(own_.tracklets, {});
    return std::move(out_);
  }

 private:
  std::optional<TrackletId> add_tracklet(const Part& part) {
    Tracklet cut = tracklet_of(part, result_.tracklet(part.tracklet), out_.scope.problem.voids);
    if (cut.detections.empty()) return std::nullopt;
    // Unshare the boxes, so that Result::shares is false: the tracklet's person may have changed.
    cut.detections.edit();
    feet_.add_feet_of_drawn_boxes(cut);
    cut.id = TrackletId{static_cast<int>(own_.tracklets.size())};
    own_.tracklets.push_back(std::move(cut));
    return own_.tracklets.back().id;
  }

  // Whether the parts are just as the run found somebody, to the last box.
  const Person* found_as(const std::vector<int>& parts) const {
    const std::optional<PersonId> owner = index_.owner(out_.solution.parts[parts.front()].tracklet);
    const auto is_all_of = [this](int place, TrackletId id) {
      const Part& part = out_.solution.parts[place];
      return part.tracklet == id && part.is_whole() && !out_.scope.alters(id);
    };
    const Person* person = owner ? result_.find(*owner) : nullptr;
    return person != nullptr && std::ranges::equal(parts, person->tracklets, is_all_of) ? person
                                                                                        : nullptr;
  }

  const Person* made_earlier(const std::vector<TrackletId>& group) const {
    const auto key_of = [](const Detection& each) {
      return std::tie(each.frame, each.box, each.is_drawn);
    };
    for (const std::shared_ptr<const Amendment>& earlier : gone_) {
      const auto is_same = [&](TrackletId then, TrackletId now) {
        const Tracklet& a = earlier->tracklets[number_of(then)];
        const Tracklet& b = own_.tracklet(now);
        return a.camera == b.camera &&
               std::ranges::equal(a.detections, b.detections, {}, key_of, key_of);
      };
      for (const Person& person : earlier->people) {
        if (person.is_corrected && std::ranges::equal(person.tracklets, group, is_same))
          return &person;
      }
    }
    return nullptr;
  }

  bool is_named(TrackletId id) const {
    return std::ranges::any_of(out_.scope.problem.constraints, [&](const Constraint& constraint) {
      const std::optional<TrackletId> a = out_.ids[out_.solution.part_at(constraint.a)];
      const std::optional<TrackletId> b = out_.ids[out_.solution.part_at(constraint.b)];
      return constraint.fact != Fact::subject && a && b && (a == id || b == id) &&
             !out_.solution.contradicted.contains(constraint.correction);
    });
  }

  // An edit never makes a person of a fragment. Tracklets that a correction names are believed
  // without embeddings, but pieces that merely fell off them must be seen for longer than a run
  // requires.
  bool is_somebody(const std::vector<TrackletId>& group) const {
    constexpr double kLeftoverFactor = 3;
    const auto has_drawn_box = [this](TrackletId id) {
      return std::ranges::any_of(own_.tracklet(id).detections, &Detection::is_drawn);
    };
    if (std::ranges::any_of(group, has_drawn_box)) return true;
    const double seen_s = seconds_seen(group, own_, scene_);
    if (std::ranges::any_of(group, [this](TrackletId id) { return is_named(id); }))
      return seen_s >= assembly_.min_seen_s;
    const bool fell_off = !out_.scope.problem.constraints.empty();
    return is_believable(group, own_, scene_, assembly_) &&
           (!fell_off || seen_s >= kLeftoverFactor * assembly_.min_seen_s);
  }

  void add_person(const std::vector<int>& parts) {
    std::vector<TrackletId> group;
    group.reserve(parts.size());
    for (const int part : parts) group.push_back(out_.ids[part].value());
    const Person* found = found_as(parts);
    if (found == nullptr && !is_somebody(group)) return;
    const Person* known = found == nullptr ? made_earlier(group) : found;
    out_.people.push_back(
        known == nullptr
            ? assemble_person(group, own_, index_.coverage, scene_, assembly_)
            : Person{.tracklets = group, .tracks = known->tracks, .path = known->path});
    out_.people.back().is_corrected = found == nullptr;
  }

  const Result& result_;
  const RunIndex& index_;
  const Scene& scene_;
  const AssemblyOptions& assembly_;
  const Amendments& gone_;
  FootFinder feet_;
  Result own_;  // With the tracklets of the present scope alone.
  Amendment out_;
};

}  // namespace

Amendments amend(std::vector<Scope> scopes, const Result& result, const RunIndex& index,
                 const Scene& scene, const AssemblyOptions& assembly, const Amendments& earlier) {
  const auto first_of = [](const Scope& scope) { return scope.problem.tracklets.front(); };
  Amendments all(scopes.size());
  Amendments gone;
  for (const std::shared_ptr<const Amendment>& known : earlier) {
    const auto same = std::ranges::lower_bound(scopes, first_of(known->scope), {}, first_of);
    if (same != scopes.end() && same->says_the_same_as(known->scope)) {
      all[same - scopes.begin()] = known;
    } else {
      gone.push_back(known);
    }
  }
  Amender amender(result, index, scene, assembly, gone);
  for (std::size_t i = 0; i < scopes.size(); ++i) {
    if (!all[i]) all[i] = std::make_shared<const Amendment>(amender.amend(std::move(scopes[i])));
  }
  return all;
}

}  // namespace floortrace
