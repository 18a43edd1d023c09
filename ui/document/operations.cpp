#include "ui/document/operations.h"

#include <algorithm>

#include "core/analysis/fixtures.h"
#include "core/formats/imports.h"
#include "core/formats/inputs.h"
#include "core/formats/plan.h"
#include "core/formats/points.h"
#include "core/formats/shapes.h"
#include "core/pipeline/estimate.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/moved_footage.h"
#include "core/pipeline/run.h"
#include "core/pipeline/split_screens.h"
#include "core/scene/parting.h"
#include "ui/convert.h"
#include "ui/painting/plan.h"

namespace floortrace::ui {
namespace fs = std::filesystem;

void Operations::add_files(Document& document, std::vector<fs::path> files) {
  if (std::ranges::count_if(files, may_be_plan) == 1) {
    const auto plan = std::ranges::find_if(files, may_be_plan);
    load_plan(document, *plan);
    files.erase(plan);
  }
  if (!files.empty()) add_cameras(document, files);
}

void Operations::add_cameras(Document& document, const std::vector<fs::path>& inputs) {
  document.new_job().start(
      [inputs, known = document.scene()](const Monitor& monitor) {
        Scene read{.grid = known.grid};
        add_inputs(read, inputs, monitor, known);
        std::vector<std::vector<Pane>> panes(read.cameras.size());
        std::ranges::transform(read.cameras, panes.begin(), panes_of);
        return std::pair(read, panes);
      },
      [&document](const auto& found) {
        const Scene& read = found.first;
        document.edit(tr("Add cameras"), [&read](Scene& scene) {
          floortrace::add_cameras(scene, read.cameras);
          std::ranges::copy(read.warnings, std::back_inserter(scene.warnings));
          if (scene.area.empty()) scene.area = read.area;
          scene.grid = read.grid;
        });
        // A step of its own, so that Undo gives the whole picture back.
        const std::vector<Camera> added(document.scene().cameras.end() - std::ssize(read.cameras),
                                        document.scene().cameras.end());
        for (std::size_t i = 0; i < added.size(); ++i) {
          if (found.second[i].size() > 1) part_camera(document, added[i].id, found.second[i]);
        }
      });
}

void Operations::part_camera(Document& document, CameraId camera, const std::vector<Pane>& panes) {
  document.edit(tr("Part into cameras"),
                [&](Scene& scene) { floortrace::part_camera(scene, camera, panes); });
}

void Operations::load_plan(Document& document, const fs::path& file) {
  document.new_job().start(
      [file, grid = document.scene().grid](const Monitor& monitor) {
        Scene read{.grid = grid};
        read.plan = read_plan(file, read.grid, monitor, png_of_svg);
        return read;
      },
      [&document](const Scene& read) {
        document.edit(tr("Load plan"), [&read](Scene& scene) {
          scene.plan = read.plan;
          scene.grid = read.grid;
        });
      });
}

Job& Operations::import_pairs(Document& document, CameraId camera, const fs::path& file,
                              PairImport how) {
  Job& job = document.new_job();
  job.start(
      [file, camera, how, scene = document.scene()](const Monitor& monitor) {
        Scene read = scene;
        floortrace::import_pairs(read.camera(camera), file, how, read.grid, monitor);
        return read;
      },
      [&document, camera](const Scene& read) {
        if (document.scene().find(camera) == nullptr) return;
        document.edit(tr("Import pairs"), [&](Scene& scene) {
          scene.camera(camera).calibration = read.camera(camera).calibration;
          scene.camera(camera).warnings = read.camera(camera).warnings;
          scene.grid = read.grid;
        });
      });
  return job;
}

void Operations::find_footage(Document& document, const fs::path& folder) {
  document.new_job().start(
      [folder, scene = document.scene()](const Monitor& monitor) {
        auto found = find_moved_footage(scene, folder, monitor);
        if (found.empty())
          throw FileError(folder,
                          tr("none of the missing footage is in this folder").toStdString());
        return found;
      },
      [&document](const auto& found) {
        document.edit(tr("Find moved footage"), [&found](Scene& scene) {
          for (Camera& camera : scene.cameras) {
            if (found.contains(camera.id)) camera.footage = found.at(camera.id);
          }
        });
      });
}

Job& Operations::run(Document& document, const TimeSpan& span) {
  Job& job = document.new_job();
  job.start(
      [span, scene = document.scene(), file = document.file(), saved = document.save(),
       settings = document.settings(),
       environment = document.environment()](const Monitor& monitor) {
        saved.get();
        Project project(file);
        Options options = options_from(settings);
        options.span = span;
        if (const auto seconds = estimate_run_s(project, scene, options, environment, monitor))
          monitor.report({.stage = Stage::detect, .expected_s = *seconds});
        RunOutcome outcome = run_project(project, options, environment, monitor);
        return std::tuple(std::make_shared<const Result>(std::move(outcome.found)),
                          project.result_inputs_key(), std::move(outcome.mended_clocks));
      },
      [&document](const auto& ran) {
        const auto& [found, key, clocks] = ran;
        if (clocks.changes_anything())
          document.edit(tr("Align cameras"), std::bind_front(&Alignment::apply_to, clocks));
        document.set_result(found, key);
      });
  return job;
}

Job& Operations::align(Document& document, std::function<void(const Alignment&)> then) {
  Job& job = document.new_job();
  job.start(
      [file = document.file(), saved = document.save(), settings = document.settings(),
       environment = document.environment()](const Monitor& monitor) {
        saved.get();
        Project project(file);
        return align_project(project, options_from(settings), environment, monitor);
      },
      [&document, &job, key = scene_key(document.scene()),
       then = std::move(then)](const Alignment& alignment) {
        if (scene_key(document.scene()) != key) {
          Q_EMIT job.failed(
              tr("The cameras were changed while they were being aligned. Align them again."));
          return;
        }
        if (alignment.changes_anything())
          document.edit(tr("Align cameras"),
                        [&alignment](Scene& scene) { alignment.apply_to(scene); });
        then(alignment);
      });
  return job;
}

void Operations::mask_fixtures(Document& document, std::optional<CameraId> camera) {
  const std::vector<Fixture> fixtures = fixtures_in(document.revision().result, document.scene());
  document.edit(tr("Mask what never moves"), [&](Scene& scene) {
    for (const Fixture& each : fixtures) {
      if (camera.value_or(each.camera) == each.camera)
        scene.camera(each.camera).masks.push_back(each.mask());
    }
  });
}

void Operations::import_tracks(Document& document, const std::vector<fs::path>& inputs,
                               std::optional<CameraId> camera) {
  Job& job = document.new_job();
  job.start(
      [inputs, camera, scene = document.scene()](const Monitor& monitor) {
        std::map<CameraId, Camera> read;
        for (const auto& [id, file] : files_by_camera(Import::tracks, inputs, scene, camera)) {
          Camera& own = read[id] = scene.camera(id);
          own.warnings.clear();
          floortrace::import_tracks(own, file, {}, monitor);
        }
        return read;
      },
      [&document, &job](const auto& read) {
        QStringList names;
        document.edit(tr("Import tracks"), [&](Scene& scene) {
          for (Camera& each : scene.cameras) {
            if (!read.contains(each.id)) continue;
            each.set_tracks(read.at(each.id).tracks, read.at(each.id).warnings);
            names << text_of(each.name);
          }
        });
        Q_EMIT job.noticed(
            tr("Imported tracks for %1. Run repairs and links them.").arg(names.join(", ")));
      });
}

void Operations::import_labels(Document& document, const std::vector<fs::path>& inputs,
                               std::optional<CameraId> camera) {
  document.new_job().start(
      [inputs, camera, scene = document.scene()](const Monitor& monitor) {
        return read_labels_for(scene, inputs, camera, monitor);
      },
      [&document](Labels read) {
        if (const std::shared_ptr<const Labels>& earlier = document.labels()) {
          read.boxes.insert(earlier->boxes.begin(), earlier->boxes.end());
          if (read.points.empty()) read.points = earlier->points;
        }
        document.set_labels(std::make_shared<const Labels>(std::move(read)));
      });
}

void Operations::import_gauges(Document& document, const fs::path& file) {
  document.new_job().start(
      [file, scene = document.scene()](const Monitor& monitor) {
        Scene read = scene;
        read.gauges = read_gauges(file, read, monitor);
        return read;
      },
      [&document](const Scene& read) {
        document.edit(tr("Import lines and zones"), [&read](Scene& scene) {
          for (const Gauge& gauge : read.gauges) scene.put(gauge);
          scene.grid = read.grid;
        });
      });
}

void Operations::import_tallies(Document& document, const fs::path& file) {
  document.new_job().start(
      [file, scene = document.scene()](const Monitor& monitor) {
        Scene read = scene;
        floortrace::import_tallies(read, file, monitor);
        return read.gauges;
      },
      [&document](const std::vector<Gauge>& read) {
        document.edit(tr("Import tallies"), [&read](Scene& scene) {
          for (Gauge& line : scene.gauges) {
            const auto own = std::ranges::find(read, line.name, &Gauge::name);
            if (own != read.end()) line.tallies = own->tallies;
          }
        });
      });
}

}  // namespace floortrace::ui
