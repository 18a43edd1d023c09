// Makes the kit from the demo's footage, with the whole program on the processor.
#include "core/detection/embedder.h"
#include "core/detection/openvino_engine.h"
#include "core/detection/survey.h"
#include "core/papers/networks.h"
#include "core/projection/samples.h"
#include "core/teaching/examples.h"
#include "core/teaching/head.h"
#include "core/video/frame_reader.h"
#include "core/video/index.h"
#include "tests/gpu/trials.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

constexpr int kFramesGathered = 16;
constexpr std::size_t kBatchShown = 16;
constexpr int kLessons = 6;

// The stock detector's sure boxes are the marks.
std::vector<MarkedPicture> model_labelled(const FootagePart& video, const Detector& detector) {
  const auto reader =
      FrameReader::open(std::make_shared<const Footage>(std::vector{video}), video.size);
  std::vector<MarkedPicture> pictures;
  for (int i = 0; i < kFramesGathered; ++i) {
    MarkedPicture each{.picture = reader->read(i * video.frame_count / kFramesGathered).clone(),
                       .marks = {.is_complete = true}};
    for (const Detection& found : detector.detect(each.picture, video.size.width))
      (found.score > 0.4 ? each.marks.people : each.marks.unsure).push_back(found.box);
    pictures.push_back(std::move(each));
  }
  return pictures;
}

// Copies the model's script into the folder. Returns what OpenVINO makes of the pictures.
std::vector<ModelOutputs> fill_showing(Showing& showing, const ModelSpec& model,
                                       std::vector<cv::Mat> pictures, PictureSize size,
                                       const std::filesystem::path& folder) {
  const std::filesystem::path script = model.find_script();
  std::filesystem::copy_file(script, folder / script.filename(),
                             std::filesystem::copy_options::overwrite_existing);
  showing = {script.filename().string(), model.feeding, size.width, size.height};
  pictures.resize(kBatchShown);
  for (cv::Mat& picture : pictures) {
    picture = fitted_to(picture, size);
    showing.bgr.insert(showing.bgr.end(), picture.datastart, picture.dataend);
  }
  return load_openvino_engine(model, {})->run(pictures);
}

void add_lessons(Kit& kit, const ModelSpec& detector, const std::vector<MarkedPicture>& pictures,
                 PictureSize size) {
  std::vector<Detection> marked;
  for (const MarkedPicture& each : pictures) {
    for (const Box& box : each.marks.people) marked.push_back({.box = box});
  }
  const Camera camera{.size = size};
  const SearchPlan plan(survey_from(marked, pictures.size(), size), size, {.person_px = 50});
  Examples taught_with(camera, plan, false, 1);
  Examples judged_by(camera, plan, false, 2);
  for (std::size_t i = 0; i < pictures.size(); ++i)
    (i % 4 == 0 ? judged_by : taught_with).add(pictures[i], 1);
  kit.untaught = with_new_head(feature_layers_of(detector), plan.person_px(), 1);
  for (int i = 0; i < kLessons; ++i) kit.lessons.push_back(taught_with.next_batch());
  kit.held_out = judged_by.next_batch();
}

void gather(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  const Environment environment{.device = Device::cpu};
  const ModelSpec detector = choose_model(environment, "detector", {});
  const ModelSpec embedder = choose_model(environment, "embedder", {});
  const FootagePart video = index_part(share_folder() / "demo" / "vtest.avi");
  const std::vector<MarkedPicture> pictures =
      model_labelled(video, Detector(detector, {}, environment.hardware()));
  std::vector<cv::Mat> frames;
  std::vector<cv::Mat> crops;
  for (const MarkedPicture& each : pictures) {
    frames.push_back(each.picture);
    for (const Box& box : each.marks.people) crops.push_back(crop_of(each.picture, box));
  }

  Kit kit;
  kit.expected = detector_figures(fill_showing(kit.detector, detector, frames, {384, 288}, folder));
  kit.expected.merge(
      embedder_figures(fill_showing(kit.embedder, embedder, crops, embedder.size, folder)));
  add_lessons(kit, detector, pictures, video.size);
  const Pinhole camera;
  const FloorFit fit(camera.pairs_on(rolling_ground, 36, 1), camera.size);
  kit.clicks = GroundDescriber(fit).clicks_of(fit);
  kit.floor_samples = midpoint_samples(fit);
  for (int kind = 0; kind < kNetworkKinds; ++kind)
    kit.shipped.push_back(
        shipped_weights(environment.models_folder, static_cast<NetworkKind>(kind)));
  for (const Trial& trial : trials()) {
    if (trial.trains)
      kit.expected.merge(
          trial.run({kit, folder, Device::cpu, environment.hardware().threads}).figures);
  }
  write_kit(folder, kit);
}

}  // namespace
}  // namespace floortrace::testing

int main(int count, char** arguments) try {
  if (count != 2) {
    std::fputs("Usage: floortrace_gpu_gather FOLDER\n", stderr);
    return 2;
  }
  floortrace::testing::gather(arguments[1]);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
