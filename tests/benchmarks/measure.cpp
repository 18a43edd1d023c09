#include <cstdio>
#include <set>

#include <fmt/core.h>

#include "core/base/files.h"
#include "core/formats/inputs.h"
#include "core/formats/labels.h"
#include "core/learning/splices.h"
#include "core/observation/observe.h"
#include "core/perception/detector.h"
#include "core/pipeline/networks.h"
#include "core/pipeline/recipe.h"
#include "core/projection/projection.h"
#include "core/training/corpora.h"
#include "core/training/learn.h"
#include "core/video/frame_reader.h"
#include "tests/benchmarks/campus.h"
#include "tests/benchmarks/reviewer.h"
#include "tests/benchmarks/strangers.h"

// What the scripts beside this file need that no command of the product gives.
namespace floortrace {
namespace {

namespace fs = std::filesystem;

// The halves of a MOT17 sequence share people, who keep their ids.
std::set<std::pair<std::string, int>> people_trained_on(const fs::path& data) {
  std::set<std::pair<std::string, int>> people;
  for (const fs::path& camera : labelled_cameras(data / "mot17-train")) {
    for (const NumberedBox& label : read_labels(camera))
      people.emplace(camera.filename().string(), label.id);
  }
  return people;
}

void measure_cleaving(const fs::path& data) {
  constexpr int kTrackletsASet = 200;
  const Environment environment;
  const auto trained_on = people_trained_on(data);
  const std::unique_ptr<Network> network =
      make_network(shipped_weights(environment.models_folder, NetworkKind::cleaving));
  Project crops = training_cache();
  fmt::print(
      "| Set | People | Network: purity | cut error | Rule: purity | cut error "
      "|\n|---|---|---|---|---|---|\n");
  std::array<double, 4> means{};
  const std::array sets{"mot15/PETS09-S2L1", "mot17-val/MOT17-09", "mot17-val/MOT17-11"};
  for (const char* name : sets) {
    Corpus corpus;
    add_labelled(corpus, data / name, {.embeddings = true}, environment, crops.cache(), {},
                 [&](const std::string& camera, int id) {
                   return trained_on.contains({camera, id});
                 });
    corpus.finish(1);
    Sampler sampler(corpus, true, 1);
    Splicer splicer(sampler);
    std::vector<Splice> splices;
    while (splices.size() < kTrackletsASet) {
      splices.push_back(sampler.until_found("people seen for 120 frames", [&] {
        return splices.size() % 2 == 0 ? splicer.pure(kCleavingLength, 1)
                                       : splicer.impure(kCleavingLength, 1);
      }));
    }
    const CleavingScore learned = score_cleaving(splices, judge_by_reader(heads_reader(*network)));
    const CleavingScore rule = score_cleaving(splices, judge_by_rule(corpus));
    const std::array figures{learned.purity_accuracy, learned.cut_error, rule.purity_accuracy,
                             rule.cut_error};
    fmt::print("| {} | {} | {:.1f}% | {:.2f} | {:.1f}% | {:.2f} |\n", name, corpus.people(),
               figures[0], figures[1], figures[2], figures[3]);
    for (std::size_t i = 0; i < means.size(); ++i) means[i] += figures[i] / sets.size();
  }
  fmt::print("| All | | {:.1f}% | {:.2f} | {:.1f}% | {:.2f} |\n", means[0], means[1], means[2],
             means[3]);
}

// The seconds to train a camera's projection, and to detect in 100 of its frames at 384 pixels.
void time_training(const fs::path& folder) {
  Scene scene;
  add_inputs(scene, {folder});
  const Camera& camera = scene.cameras.front();
  const Projection projection(camera.calibration, camera.size, {});
  const Hardware hardware = Environment().hardware();
  const Detector detector(find_model(default_models_folder(), "detector"), {}, hardware);
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  // Neither side is charged for loading its library.
  Projection(camera.calibration, camera.size, {.steps = 10}).train(Device::cpu);
  detector.detect(reader->read(0), 384);

  StageSeconds seconds;
  std::optional<StageTimer> timer(std::in_place, seconds, Stage::project);
  projection.train(Device::cpu);
  timer.emplace(seconds, Stage::detect);
  WorkerPool pool(hardware.threads);
  std::vector<Detector::Request> requests(100);
  for (int frame = 0; frame < std::ssize(requests); ++frame)
    requests[frame] = {reader->read(frame), detector.whole_window(camera.size, 384)};
  detector.start(requests, pool).get();
  timer.reset();
  fmt::print("{} {}\n", seconds[Stage::project], seconds[Stage::detect]);
}

// Of the first camera, as det.txt, so that another tracker can be given the same ones.
void print_detections(const fs::path& file) {
  Project project(file);
  const Scene scene = project.load_scene();
  const ObserveOptions options = observe_options_of(project);
  const Models models = find_models(scene, options, {});
  const std::vector<Observations> observations =
      observe(scene, models, options, Environment().hardware(), project.cache(), {});
  for (const Detection& each : observations.front().detections) {
    fmt::print("{},-1,{},{},{},{},{}\n", each.frame + 1, each.box.left, each.box.top,
               each.box.width, each.box.height, each.score);
  }
}

}  // namespace
}  // namespace floortrace

int main(int argc, char** argv) {
  try {
    if (argc == 4 && std::string_view(argv[1]) == "review") {
      floortrace::measure_review(argv[2], argv[3]);
      return 0;
    }
    if (argc == 2 && std::string_view(argv[1]) == "review") {
      floortrace::measure_review_of_strangers();
      return 0;
    }
    if (argc == 5 && std::string_view(argv[1]) == "campus") {
      floortrace::write_campus(argv[2], std::stod(argv[3]), std::stoul(argv[4]));
      return 0;
    }
    if (argc == 3 && std::string_view(argv[1]) == "strangers") {
      floortrace::measure_open_sites(std::stoi(argv[2]));
      return 0;
    }
    const std::string_view what = argc == 3 ? argv[1] : "";
    const std::map<std::string_view, void (*)(const std::filesystem::path&)> measures{
        {"cleaving", floortrace::measure_cleaving},
        {"detections", floortrace::print_detections},
        {"training", floortrace::time_training}};
    if (!measures.contains(what))
      throw std::invalid_argument(
          "Usage: floortrace_measure cleaving DATA | detections PROJECT | training CAMERA | review "
          "[FOLDER PROJECT] | campus FOLDER MINUTES EMBEDDING_SIZE | strangers SEEDS");
    measures.at(what)(argv[2]);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
