#include <chrono>
#include <cstdio>
#include <map>
#include <numeric>

#include <fmt/core.h>

#include "core/base/files.h"
#include "core/base/statistics.h"
#include "core/detection/detector.h"
#include "core/detection/observe.h"
#include "core/detection/taught.h"
#include "core/formats/inputs.h"
#include "core/pipeline/method.h"
#include "core/projection/diagnosis.h"
#include "core/video/frame_reader.h"
#include "tests/benchmarks/campus.h"
#include "tests/benchmarks/diagnosis.h"
#include "tests/benchmarks/networks.h"
#include "tests/benchmarks/reviewer.h"
#include "tests/benchmarks/strangers.h"
#include "tests/benchmarks/weights.h"

// What the scripts beside this file need that no command of the product gives.
namespace floortrace {
namespace {

namespace fs = std::filesystem;

// How many times as long the first camera's taught detector takes as the stock one, on one picture.
void time_taught(const fs::path& file) {
  const Scene scene = Project(file).load_scene();
  const Camera& camera = scene.cameras.front();
  const ModelSpec model = find_model(default_models_folder(), "detector");
  const Hardware hardware = Environment().hardware();
  const Detector stock(model, {}, hardware);
  const Detector taught(detector_for(camera, model), {}, hardware);
  const cv::Mat picture = FrameReader::open(camera.footage, camera.size)->read(0);
  const auto seconds_of = [&picture](const Detector& detector) {
    const auto start = std::chrono::steady_clock::now();
    detector.detect(picture, 640);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  std::vector<double> ratios(31);
  for (double& ratio : ratios) ratio = seconds_of(taught) / seconds_of(stock);
  fmt::print("{:.2f}\n", median(ratios));
}

// The mean and the median error of a pair when the projection is made without it: by the fit, and
// with the ground network. Pairs that are metres off are taken to be mislabelled.
void leave_each_pair_out(const fs::path& folder) {
  constexpr double kMislabelledM = 5;
  Calibration all = read_calibrated_camera(folder, {}).calibration;
  const FloorFit fit(without_wrong_pairs(all), all.size);
  std::erase_if(all.pairs, [&](const PointPair& pair) {
    return distance(fit.floor_from_image(pair.pixel).value_or(FloorPoint()), pair.floor) >
           kMislabelledM;
  });
  std::map<std::string, std::vector<double>> errors_m;
  for (const PointPair& pair : all.pairs) {
    Calibration others = all;
    std::erase(others.pairs, pair);
    Projection projection(others, all.size, {});
    const auto error_m = [&] {
      return distance(projection.floor_from_image(pair.pixel).value(), pair.floor);
    };
    errors_m["fit"].push_back(error_m());
    if (projection.wants_network()) projection.use(projection.train(Device::cpu));
    errors_m["ppn"].push_back(error_m());
  }
  for (const auto& [method, each] : errors_m) {
    fmt::print("{}: mean {:.3f} m, median {:.3f} m, of {} pairs\n", method,
               std::reduce(each.begin(), each.end()) / static_cast<double>(each.size()),
               median(each), each.size());
  }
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
    if (argc == 4 && std::string_view(argv[1]) == "diagnosis") {
      floortrace::diagnose_identities(argv[2], argv[3]);
      return 0;
    }
    if (argc % 2 == 0 && std::string_view(argv[1]) == "weights") {
      floortrace::try_weights({argv + 2, argv + argc});
      return 0;
    }
    if (argc == 4 && std::string_view(argv[1]) == "mistakes") {
      floortrace::measure_mistakes(argv[2], argv[3]);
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
    if (argc == 3 && std::string_view(argv[1]) == "week") {
      floortrace::write_week(argv[2]);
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
        {"pairs", floortrace::leave_each_pair_out},
        {"taught", floortrace::time_taught}};
    if (!measures.contains(what))
      throw std::invalid_argument(
          "Usage: floortrace_measure cleaving DATA | mistakes|diagnosis FOLDER PROJECT | "
          "detections|taught PROJECT | pairs CAMERA | review [FOLDER PROJECT] | campus FOLDER "
          "MINUTES EMBEDDING_SIZE | week PROJECT | strangers SEEDS | weights [FOLDER PROJECT]...");
    measures.at(what)(argv[2]);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
