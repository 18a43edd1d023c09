#include "core/review/untangle.h"

#include <algorithm>
#include <utility>

#include "core/projection/feet.h"

namespace floortrace {
namespace {

// Puts on the floor, by the analytic fit, the boxes that no run has: drawn ones, and all those of
// a result from format version 1.
class FootFinder {
 public:
  explicit FootFinder(const Scene& scene) : scene_(scene) {}

  void complete(Tracklet& tracklet) {
    const bool has_none = tracklet.feet.empty();
    for (const Detection& box : tracklet.detections) {
      const Projection* projection =
          has_none || box.is_drawn ? projection_of(tracklet.camera) : nullptr;
      if (projection == nullptr) continue;
      const std::optional<FloorEstimate> estimate =
          FootLocator(*projection, {}, {}).locate(box.box);
      // The path must pass through what the user drew, whatever the detector says about it.
      constexpr double kDrawnErrorM = 0.02;
      if (estimate)
        tracklet.feet.push_back({box.frame,
                                 {estimate->point, box.is_drawn ? round_covariance(kDrawnErrorM)
                                                                : estimate->covariance}});
    }
    std::ranges::stable_sort(tracklet.feet.edit(), {}, &Footing::frame);
  }

 private:
  const Projection* projection_of(CameraId id) {
    const auto [entry, is_new] = projections_.try_emplace(id);
    const Camera& camera = scene_.camera(id);
    try {
      if (is_new && camera.is_calibrated())
        entry->second.emplace(camera.calibration, camera.size,
                              ProjectionOptions{ProjectionMethod::homography});
    } catch (const CalibrationError&) {
      return nullptr;  // Its pairs are being edited; until they fit, it is off the floor.
    }
    return entry->second ? &*entry->second : nullptr;
  }

  const Scene& scene_;
  std::map<CameraId, std::optional<Projection>> projections_;
};

class Untangler {
 public:
  // People are looked for in the knots that are `gone`.
  Untangler(const Result& result, const Survey& survey, const Scene& scene,
            const Assembly& assembly, const UntangledKnots& gone)
      : result_(result),
        survey_(survey),
        scene_(scene),
        assembly_(assembly),
        gone_(gone),
        feet_(scene),
        own_{.clock = result.clock, .motions = result.motions, .strides = result.strides} {}

  Untangled untangle(Knot knot) {
    out_ = {.regrouping = regroup(knot, result_, survey_, scene_)};
    out_.knot = {std::move(knot.tracklets), std::move(knot.ties), std::move(knot.voids),
                 std::move(knot.drawn)};
    cut_pieces();
    std::map<int, std::vector<const Untangled::Piece*>> groups;
    for (const Untangled::Piece& piece : out_.pieces) {
      if (piece.id) groups[piece.part.group].push_back(&piece);
    }
    for (const auto& group : groups) add_person(group.second);
    out_.tracklets = std::exchange(own_.tracklets, {});
    return std::move(out_);
  }

 private:
  void cut_pieces() {
    for (const Part& part : out_.regrouping.parts) {
      Part* last = out_.pieces.empty() ? nullptr : &out_.pieces.back().part;
      if (last != nullptr && last->tracklet == part.tracklet && last->group == part.group) {
        last->last = part.last;
      } else {
        out_.pieces.push_back({part, {}});
      }
    }
    for (Untangled::Piece& piece : out_.pieces) {
      const Part& part = piece.part;
      Tracklet cut = result_.tracklet(part.tracklet).slice(part.first, part.last);
      const auto is_void = [&](const auto& each) {
        return out_.knot.is_void({part.tracklet, each.frame});
      };
      std::erase_if(cut.detections.edit(), is_void);
      std::erase_if(cut.feet.edit(), is_void);
      if (cut.detections.empty()) continue;
      feet_.complete(cut);
      piece.id = cut.id = TrackletId{static_cast<int>(own_.tracklets.size())};
      piece.start_s = scene_.span_of(cut).first;
      own_.tracklets.push_back(std::move(cut));
    }
  }

  // Whether the pieces are just as the run found somebody, to the last box.
  const Person* found_as(const std::vector<const Untangled::Piece*>& pieces) const {
    const std::optional<PersonId> owner = survey_.owner(pieces.front()->part.tracklet);
    const auto is_all_of = [this](const Untangled::Piece* piece, TrackletId id) {
      const Part& part = piece->part;
      return part.tracklet == id && part.is_whole() && !out_.knot.alters(id);
    };
    const Person* person = owner ? result_.find(*owner) : nullptr;
    return person != nullptr && std::ranges::equal(pieces, person->tracklets, is_all_of) ? person
                                                                                         : nullptr;
  }

  const Person* made_earlier(const std::vector<TrackletId>& group) const {
    const auto key_of = [](const Detection& each) {
      return std::tie(each.frame, each.box, each.is_drawn);
    };
    for (const std::shared_ptr<const Untangled>& earlier : gone_) {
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

  bool is_vouched_for(TrackletId id) const {
    return std::ranges::any_of(own_.tracklet(id).detections, &Detection::is_drawn) ||
           std::ranges::any_of(out_.knot.ties, [&](const Tie& tie) {
             const std::optional<TrackletId> a = out_.piece_at(tie.a).id;
             const std::optional<TrackletId> b = out_.piece_at(tie.b).id;
             return a && b && (a == id || b == id) &&
                    !out_.regrouping.contradicted.contains(tie.correction);
           });
  }

  void add_person(const std::vector<const Untangled::Piece*>& pieces) {
    std::vector<TrackletId> group;
    group.reserve(pieces.size());
    for (const Untangled::Piece* piece : pieces) group.push_back(piece->id.value());
    const Person* found = found_as(pieces);
    if (found == nullptr && !is_believable(group, own_, scene_, assembly_) &&
        std::ranges::none_of(group, [this](TrackletId id) { return is_vouched_for(id); }))
      return;
    const Person* known = found == nullptr ? made_earlier(group) : found;
    out_.people.push_back(
        known == nullptr
            ? assemble_person(group, own_, survey_.coverage, scene_, assembly_)
            : Person{.tracklets = group, .tracks = known->tracks, .path = known->path});
    out_.people.back().is_corrected = found == nullptr;
  }

  const Result& result_;
  const Survey& survey_;
  const Scene& scene_;
  const Assembly& assembly_;
  const UntangledKnots& gone_;
  FootFinder feet_;
  Result own_;  // With the tracklets of the present knot alone.
  Untangled out_;
};

}  // namespace

const Untangled::Piece& Untangled::piece_at(Spot spot) const {
  return *std::ranges::lower_bound(pieces, spot, {}, [](const Piece& piece) {
    return Spot{piece.part.tracklet, piece.part.last};
  });
}

UntangledKnots untangle(std::vector<Knot> knots, const Result& result, const Survey& survey,
                        const Scene& scene, const Assembly& assembly,
                        const UntangledKnots& earlier) {
  UntangledKnots all(knots.size());
  UntangledKnots gone;
  for (const std::shared_ptr<const Untangled>& known : earlier) {
    const auto same =
        std::ranges::lower_bound(knots, known->knot.tracklets.front(), {},
                                 [](const Knot& knot) { return knot.tracklets.front(); });
    if (same != knots.end() && same->says_the_same_as(known->knot)) {
      all[same - knots.begin()] = known;
    } else {
      gone.push_back(known);
    }
  }
  Untangler untangler(result, survey, scene, assembly, gone);
  for (std::size_t i = 0; i < knots.size(); ++i) {
    if (!all[i])
      all[i] = std::make_shared<const Untangled>(untangler.untangle(std::move(knots[i])));
  }
  return all;
}

}  // namespace floortrace
