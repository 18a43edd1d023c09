#include "core/training/corpora.h"

#include <algorithm>

#include "core/base/disjoint_sets.h"
#include "core/formats/inputs.h"
#include "core/formats/labels.h"
#include "core/observation/describe.h"
#include "core/pipeline/recipe.h"
#include "core/pipeline/stages.h"
#include "core/projection/upright.h"

namespace floortrace {
namespace {

constexpr double kLeastVisibility = 0.3;
constexpr double kSureStepOdds = 3;
constexpr double kShortestSpecimenS = 1.5;

// Not all labels say how much is hidden, so it is also worked out from who stands in front.
bool can_be_seen(const NumberedBox& label, std::span<const NumberedBox> in_frame) {
  return label.visibility >= kLeastVisibility &&
         std::ranges::none_of(in_frame, [&](const NumberedBox& other) {
           return other.role == NumberedBox::Role::scored &&
                  other.box.bottom() > label.box.bottom() &&
                  shared_area(other.box, label.box) > (1 - kLeastVisibility) * label.box.area();
         });
}

void note_embedder(Corpus& corpus, const std::string& embedder) {
  if (!corpus.embedder.empty() && corpus.embedder != embedder)
    throw Error(worded("the inputs' embeddings are of different kinds"));
  corpus.embedder = embedder;
}

// The specimens of one tracklet: cut at each doubt, and given what the observations know of each
// box.
void add_sure_stretches(const Tracklet& tracklet, const Observations& seen, const FrameClock& clock,
                        std::vector<Specimen>& specimens) {
  // Turning a box there and back rounds it.
  constexpr double kSameBox = 1 - 1e-9;
  std::vector<Detection> stretch;
  const auto close = [&] {
    if (!stretch.empty() &&
        clock.time_of(stretch.back().frame) - clock.time_of(stretch.front().frame) >=
            kShortestSpecimenS) {
      specimens.push_back({.tracklet = {.camera = tracklet.camera, .detections = stretch}});
    }
    stretch.clear();
  };
  for (const Detection& detection : tracklet.detections) {
    if (std::ranges::any_of(tracklet.doubts, [&](const Doubt& doubt) {
          return doubt.frame == detection.frame && doubt.margin < kSureStepOdds;
        }))
      close();
    auto same = std::ranges::lower_bound(seen.detections, detection.frame, {}, &Detection::frame);
    while (same != seen.detections.end() && same->frame == detection.frame &&
           overlap(same->box, detection.box) < kSameBox)
      ++same;
    stretch.push_back(same != seen.detections.end() && same->frame == detection.frame ? *same
                                                                                      : detection);
  }
  close();
}

std::optional<int> specimen_at(const std::vector<Specimen>& specimens, const Anchor& anchor) {
  for (int i = 0; i < std::ssize(specimens); ++i) {
    const Tracklet& tracklet = specimens[i].tracklet;
    const auto box = std::ranges::find(tracklet.detections, anchor.frame, &Detection::frame);
    if (tracklet.camera == anchor.camera && box != tracklet.detections.end() &&
        overlap(box->box, anchor.box) > 0.5)
      return i;
  }
  return std::nullopt;
}

// Numbers the people from `first_person`, and the rivals from `first_specimen`.
void apply_corrections(std::vector<Specimen>& specimens, const std::vector<Correction>& corrections,
                       int first_person, int first_specimen) {
  const auto ends_of = [&](const Correction& correction) {
    return std::pair(specimen_at(specimens, correction.a),
                     correction.b ? specimen_at(specimens, *correction.b) : std::nullopt);
  };
  // What is nobody teaches nothing, and nor does what turns out to be two people.
  for (const Correction& correction : corrections) {
    const auto [a, b] = ends_of(correction);
    if (a &&
        (correction.fact == Fact::nobody || (correction.fact == Fact::different_people && a == b)))
      specimens.erase(specimens.begin() + *a);
  }
  DisjointSets people(specimens.size());
  for (const Correction& correction : corrections) {
    const auto [a, b] = ends_of(correction);
    if (!a || !b) continue;
    if (correction.fact == Fact::same_person) people.unite(*a, *b);
    if (correction.fact != Fact::different_people) continue;
    specimens[*a].rivals.push_back(first_specimen + *b);
    specimens[*b].rivals.push_back(first_specimen + *a);
  }
  for (int i = 0; i < std::ssize(specimens); ++i)
    specimens[i].person = first_person + people.find(i);
}

}  // namespace

CorpusNeeds needs_of(NetworkKind kind) {
  return {reads_embeddings(kind), kind == NetworkKind::orientation};
}

void add_labelled(Corpus& corpus, const std::filesystem::path& folder, CorpusNeeds needs,
                  const Environment& environment, Cache cache, const Monitor& monitor,
                  const std::function<bool(const std::string&, int)>& leaves_out) {
  Models models;
  Describer describer(models, environment.hardware(), std::move(cache), monitor);
  std::map<int, int> people;  // By label.
  for (const std::filesystem::path& camera_folder : labelled_cameras(folder)) {
    add_inputs(corpus.scene, {camera_folder}, monitor);
    const Camera& camera = corpus.scene.cameras.back();
    corpus.motion[camera.id] = camera.given->motion.value_or(CameraMotion());
    // Ids hold across cameras only in a calibrated scene.
    if (!camera.is_calibrated()) people.clear();

    std::vector<NumberedBox> labels = read_labels(camera_folder);
    std::ranges::stable_sort(labels, {}, &NumberedBox::frame);
    std::map<int, Tracklet> tracks;
    for (const NumberedBox& label : labels) {
      if (label.role != NumberedBox::Role::scored || label.frame < 1 ||
          label.frame > camera.clock.frame_count || label.box.height < 2)
        continue;
      const auto in_frame =
          std::span(std::ranges::lower_bound(labels, label.frame, {}, &NumberedBox::frame),
                    std::ranges::upper_bound(labels, label.frame, {}, &NumberedBox::frame));
      if (!can_be_seen(label, in_frame) || (leaves_out && leaves_out(camera.name, label.id)))
        continue;
      tracks[label.id].detections.push_back({.frame = label.frame - 1, .box = label.box});
    }
    std::vector<Detection*> boxes;
    for (auto& [id, track] : tracks) {
      for (Detection& detection : track.detections.edit()) boxes.push_back(&detection);
    }
    std::ranges::stable_sort(boxes, {}, &Detection::frame);
    if (camera.footage && needs.embeddings) {
      if (!models.embedder) models.embedder = find_model(environment.models_folder, "embedder");
      note_embedder(corpus, models.embedder->source);
      describer.embed(camera, boxes);
    }
    if (camera.footage && needs.poses && !camera.moving) {
      if (!models.keypoints) models.keypoints = find_model(environment.models_folder, "keypoints");
      describer.add_poses(camera, boxes);
    }
    if (const std::optional<int> frame = describer.take_damaged_frame())
      monitor.warn(damage_warning(camera, *frame));
    for (auto& [id, track] : tracks) {
      track.camera = camera.id;
      corpus.specimens.push_back(
          {std::move(track), people.try_emplace(id, corpus.people()).first->second});
    }
  }
}

void add_sure_tracklets(Corpus& corpus, Project& project, CorpusNeeds needs,
                        const Environment& environment, const Monitor& monitor) {
  const Scene as_filmed = project.load_scene();
  std::optional<Result> result = project.load_result();
  if (!result || !belongs_to(*result, as_filmed))
    throw FileError(project.file(), worded("has no result to learn from; run it first"));
  const Scene scene = upright(as_filmed);
  turn_upright(*result, as_filmed);
  ObserveOptions options = observe_options_of(project);
  options.embeds_densely = needs.embeddings || needs.poses;
  options.needs_poses = needs.poses;
  options.span = result->span;
  const Models models = find_models(scene, options, environment, project.result_inputs_key());
  const std::vector<Observations> observations =
      observe(scene, models, options, environment.hardware(), project.cache(), monitor);
  if (needs.embeddings) {
    const EmbeddingKind embeddings = embedding_kind(scene, observations, models, options);
    if (embeddings.embedder.empty())
      throw FileError(
          project.file(),
          worded("has no embeddings of one kind to learn from: that takes footage, or a "
                 "det.npy for every camera"));
    note_embedder(corpus, embeddings.embedder);
  }

  std::vector<Specimen> specimens;
  for (const Person& person : result->people) {
    for (const TrackletId id : person.tracklets) {
      const Camera& camera = scene.camera(result->tracklet(id).camera);
      add_sure_stretches(result->tracklet(id), observations[&camera - scene.cameras.data()],
                         camera.clock, specimens);
    }
  }
  apply_corrections(specimens, scene.corrections, corpus.people(),
                    static_cast<int>(corpus.specimens.size()));
  std::map<CameraId, CameraId> new_ids;
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const CameraId id = new_ids[scene.cameras[i].id] = corpus.scene.add(scene.cameras[i]).id;
    corpus.motion[id] = observations[i].motion;
  }
  for (Specimen& specimen : specimens) {
    specimen.tracklet.camera = new_ids[specimen.tracklet.camera];
    corpus.specimens.push_back(std::move(specimen));
  }
}

}  // namespace floortrace
