#include "core/formats/imports.h"
#include "core/formats/marks.h"
#include "core/pipeline/method.h"
#include "core/teaching/suggestions.h"
#include "ui/convert.h"
#include "ui/document/operations.h"

// The operations of teaching.
namespace floortrace::ui {
namespace fs = std::filesystem;
namespace {

// Gives a function that any thread may call, since finding the detector takes a while.
auto stock_search_of(Document& document) {
  return [file = document.file(), saved = document.save(), environment = document.environment()] {
    saved.get();
    const Project project(file, Project::Access::read);
    return StockSearch(observe_options_of(project), environment, project.result_inputs_key());
  };
}

// `read` puts a file into a blank copy of its camera, and `take` moves that into the project's.
void import_teaching(Document& document, const QString& title, Import what,
                     const std::vector<fs::path>& inputs, std::optional<CameraId> only,
                     const std::function<void(Camera&, const fs::path&, const Monitor&)>& read,
                     const std::function<void(Camera& own, const Camera& read)>& take) {
  Job& job = document.new_job();
  job.start(
      [=, scene = document.scene()](const Monitor& monitor) {
        std::vector<Camera> cameras;
        for (const auto& [id, file] : files_by_camera(what, inputs, scene, only)) {
          cameras.emplace_back(scene.camera(id)).marks.clear();
          read(cameras.back(), file, monitor);
        }
        return cameras;
      },
      [&document, &job, title, take](const std::vector<Camera>& cameras) {
        QStringList names;
        document.edit(title, [&](Scene& scene) {
          for (const Camera& each : cameras) {
            if (scene.find(each.id) == nullptr) continue;
            take(scene.camera(each.id), each);
            names << text_of(each.name);
          }
        });
        Q_EMIT job.noticed(
            Operations::tr("Imported for %1. The Teach page shows it.").arg(names.join(", ")));
      });
}

}  // namespace

Job& Operations::suggest_frames(Document& document, const Camera& camera, int count,
                                std::function<void(const std::vector<MarkedFrame>&)> then) {
  Job& job = document.new_job();
  job.start(
      [camera, count, stock = stock_search_of(document)](const Monitor& monitor) {
        return floortrace::suggest_frames(camera, count, stock(), monitor);
      },
      std::move(then));
  return job;
}

Job& Operations::teach(Document& document, CameraId camera, decltype(TeachOptions::on_step) on_step,
                       std::function<void(const TeachingOutcome&)> then) {
  Job& job = document.new_job();
  job.start(
      [camera, scene = document.scene(), stock = stock_search_of(document),
       options = TeachOptions{.device = document.environment().device,
                              .on_step = std::move(on_step)}](const Monitor& monitor) {
        return floortrace::teach(scene, camera, stock(), options, monitor);
      },
      [&document, camera, then = std::move(then)](const TeachingOutcome& outcome) {
        if (outcome.taught && document.scene().find(camera) != nullptr)
          document.edit(tr("Teach a camera"),
                        [&](Scene& scene) { scene.camera(camera).taught = outcome.taught; });
        then(outcome);
      });
  return job;
}

Job& Operations::forget(Document& document) {
  Job& job = document.new_job();
  job.start(
      [file = document.file()](const Monitor&) {
        Project(file).forget_networks();
        return true;
      },
      [&document](bool /*done*/) {
        document.edit(tr("Forget what was learned"), [](Scene& scene) {
          for (Camera& camera : scene.cameras) camera.taught = nullptr;
        });
      });
  return job;
}

void Operations::import_marks(Document& document, const std::vector<fs::path>& inputs,
                              std::optional<CameraId> camera) {
  import_teaching(
      document, tr("Import marks"), Import::marks, inputs, camera,
      [](Camera& own, const fs::path& file, const Monitor& monitor) {
        floortrace::import_marks(own, file, {}, monitor);
      },
      [](Camera& own, const Camera& read) {
        for (const MarkedFrame& marked : read.marks) put_marks(own.marks, marked);
      });
}

void Operations::import_taught(Document& document, const std::vector<fs::path>& inputs,
                               std::optional<CameraId> camera) {
  import_teaching(
      document, tr("Import a taught camera"), Import::taught, inputs, camera,
      [](Camera& own, const fs::path& file, const Monitor&) {
        floortrace::import_taught(own, file);
      },
      [](Camera& own, const Camera& read) { own.taught = read.taught; });
}

}  // namespace floortrace::ui
