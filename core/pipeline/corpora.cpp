#include "core/pipeline/corpora.h"

#include <algorithm>

#include "core/detection/describe.h"
#include "core/formats/inputs.h"
#include "core/formats/labels.h"
#include "core/pipeline/method.h"
#include "core/pipeline/review.h"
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

// Replaces each of the tracklet's boxes with the observed detection, which has the embedding and
// the pose.
void describe_boxes(Tracklet& tracklet, const Observations& seen) {
  // Turning a box there and back rounds it.
  constexpr double kSameBox = 1 - 1e-9;
  for (Detection& detection : tracklet.detections.edit()) {
    for (const Detection& same : within(seen.detections, detection.frame, detection.frame)) {
      if (overlap(same.box, detection.box) >= kSameBox) detection = same;
    }
  }
}

// The specimens of one tracklet: it is cut at each doubt.
void add_sure_stretches(const Tracklet& tracklet, const FrameClock& clock, int person,
                        std::vector<Specimen>& specimens) {
  int first = tracklet.first_frame();
  const auto close_before = [&](int end) {
    if (clock.time_of(std::max(first, end - 1)) - clock.time_of(first) >= kShortestSpecimenS)
      specimens.push_back({tracklet.slice(first, end - 1), person});
    first = end;
  };
  for (const DoubtfulStep& doubt : tracklet.doubts) {
    if (doubt.margin < kSureStepOdds) close_before(doubt.frame);
  }
  close_before(tracklet.last_frame() + 1);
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

// Two whom the user has told apart are the hardest rivals that a site has.
void add_stated_rivals(std::vector<Specimen>& specimens,
                       const std::vector<Correction>& corrections) {
  for (const Correction& correction : corrections) {
    if (correction.fact != Fact::different_people || !correction.b) continue;
    const std::optional<int> a = specimen_at(specimens, correction.a);
    const std::optional<int> b = specimen_at(specimens, *correction.b);
    if (!a || !b || specimens[*a].person == specimens[*b].person) continue;
    specimens[*a].rivals.push_back(*b);
    specimens[*b].rivals.push_back(*a);
  }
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
  std::vector<Specimen> site;
  std::map<int, int> people;  // By label.
  for (const std::filesystem::path& camera_folder : labelled_cameras(folder)) {
    add_inputs(corpus.scene, {camera_folder}, monitor);
    const Camera& camera = corpus.scene.cameras.back();
    corpus.motion[camera.id] = camera.given->motion.value_or(CameraMotion());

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
      corpus.embedder = models.embedder->source;
      describer.embed(camera, boxes);
    }
    if (camera.footage && needs.poses && !camera.moving) {
      if (!models.keypoints) models.keypoints = find_model(environment.models_folder, "keypoints");
      describer.add_poses(camera, boxes);
    }
    if (const std::optional<int> frame = describer.take_damaged_frame())
      monitor.warn(damage_warning(camera, *frame));
    // Ids hold only across calibrated cameras, so any other camera is a site of its own.
    std::vector<Specimen> alone;
    for (auto& [id, track] : tracks) {
      track.camera = camera.id;
      (camera.is_calibrated() ? site : alone)
          .push_back({std::move(track), people.try_emplace(id, people.size()).first->second});
    }
    corpus.add_site(std::move(alone));
  }
  corpus.add_site(std::move(site));
}

DescribedResult described_result(Project& project, CorpusNeeds needs,
                                 const Environment& environment, const Monitor& monitor) {
  const Scene as_filmed = project.load_scene();
  const std::optional<Result> found = project.load_result();
  if (!found || !belongs_to(*found, as_filmed))
    throw FileError(project.file(), worded("has no result to learn from; run it first"));
  const Options settings = options_from(project.load_settings());
  DescribedResult described{upright(as_filmed),
                            revise(*found, as_filmed, assembly_of(settings)).result};
  turn_upright(described.result, as_filmed);
  const Scene& scene = described.scene;

  ObserveOptions options = observe_options_of(settings);
  options.embeds_densely = options.embeds_densely || needs.embeddings || needs.poses;
  options.needs_poses = needs.poses;
  options.needs_epipolar_geometry = false;
  options.span = found->span;
  const Models models = find_models(scene, options, environment, project.result_inputs_key());
  const std::vector<Observations> observations =
      observe(scene, models, options, environment.hardware(), project.cache(), monitor);
  described.embedder = embedding_kind(scene, observations, models, options).embedder;
  for (const Observations& seen : observations) described.motion.push_back(seen.motion);
  for (Tracklet& tracklet : described.result.tracklets)
    describe_boxes(tracklet, observations[scene.find(tracklet.camera) - scene.cameras.data()]);
  return described;
}

void add_found_people(Corpus& corpus, Project& project, CorpusNeeds needs,
                      const Environment& environment, const Monitor& monitor) {
  const auto [scene, result, motion, embedder] =
      described_result(project, needs, environment, monitor);
  if (needs.embeddings && embedder.empty())
    throw FileError(project.file(),
                    worded("has no embeddings of one kind to learn from: that takes footage, or a "
                           "det.npy for every camera"));
  if (needs.embeddings) corpus.embedder = embedder;

  std::vector<Specimen> specimens;
  for (const Person& person : result.people) {
    for (const TrackletId id : person.tracklets) {
      const Tracklet& tracklet = result.tracklet(id);
      if (!tracklet.detections.empty())
        add_sure_stretches(tracklet, scene.camera(tracklet.camera).clock, number_of(person.id),
                           specimens);
    }
  }
  add_stated_rivals(specimens, scene.corrections);
  std::map<CameraId, CameraId> new_ids;
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const CameraId id = new_ids[scene.cameras[i].id] = corpus.scene.add(scene.cameras[i]).id;
    corpus.motion[id] = motion[i];
  }
  for (Specimen& specimen : specimens) specimen.tracklet.camera = new_ids[specimen.tracklet.camera];
  corpus.add_site(std::move(specimens));
}

}  // namespace floortrace
