#pragma once

#include <QObject>
#include <memory>

#include "core/base/statistics.h"
#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {

// Runs whole projects, each test in a new folder.
class SiteSuite : public QObject {
  Q_OBJECT

 protected:
  RunOutcome run(const Scene& scene, const Options& options = quick_options()) const {
    Project project = Project::replace(*scratch_ / "run.floortrace", scene);
    return run_project(project, options, {});
  }

  static QString warnings_of_run(const RunOutcome& outcome) {
    QString text;
    for (const Warning& warning : outcome.result.warnings) text += (warning.text() + '\n').c_str();
    return text;
  }

  // How far each tracked point from `from_s` on is from the nearest walker.
  static std::vector<double> misses_m(const Site& site, const Result& result, double from_s = 0) {
    std::vector<double> misses;
    for (const Person& person : result.people) {
      for (const PathPoint& each : person.path) {
        const double time_s = result.clock.time_of(each.tick);
        double nearest_m = 1e9;
        for (const Walk& walk : site.walks) {
          if (const std::optional<FloorPoint> point = walk.at(time_s))
            nearest_m = std::min(nearest_m, distance(*point, each.point));
        }
        if (time_s >= from_s) misses.push_back(nearest_m);
      }
    }
    if (misses.empty()) throw std::runtime_error("nobody is on the floor");
    return misses;
  }

  // Calls `keeps` on each of the camera's given boxes. It may change the box, or return false to
  // drop it.
  template <typename Change>
  static void change_boxes(Camera& camera, Change keeps) {
    Given given{camera.given->fingerprint + " changed", std::vector<Detection>(), {}};
    for (Detection each : camera.given->detections.value()) {
      if (keeps(each)) given.detections->push_back(each);
    }
    camera.given = std::make_shared<const Given>(std::move(given));
  }

  std::unique_ptr<Scratch> scratch_;

 private Q_SLOTS:
  void init() { scratch_ = std::make_unique<Scratch>(); }
};

}  // namespace floortrace::testing
