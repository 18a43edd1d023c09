#include <fstream>

#include "core/base/files.h"
#include "core/formats/inputs.h"
#include "core/pipeline/review.h"
#include "core/pipeline/run.h"
#include "core/store/rescue.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Embeddings are kept in files, and read when they are needed.
namespace floortrace::testing {
namespace {

std::vector<Embedding> embeddings_in(const std::vector<Detection>& detections) {
  std::vector<Embedding> all;
  all.reserve(detections.size());
  for (const Detection& each : detections)
    all.push_back(each.embedding ? each.embedding->values() : Embedding());
  return all;
}

std::vector<Embedding> embeddings_in(const Camera& camera) {
  return embeddings_in(*camera.given_boxes());
}

// Several blocks of them in each camera, and boxes without.
Scene embedded_scene() {
  Site site = square_site(12, 1);
  site.has_embeddings = true;
  Scene scene = site.scene();
  Given given = *scene.cameras[0].given;
  for (std::size_t i = 0; i < given.detections.value().size(); i += 7)
    given.detections.value()[i].embedding = nullptr;
  scene.cameras[0].given = std::make_shared<const Given>(std::move(given));
  return scene;
}

class EmbeddingsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void a_spool_gives_back_what_it_took_with_or_without_a_file() {
    const Scratch scratch;
    const auto files_open_there = [&scratch] {
      return std::ranges::count_if(list_folder("/proc/self/fd"), [&](const auto& link) {
        std::error_code closed;
        return std::filesystem::read_symlink(link, closed).parent_path() == scratch.path();
      });
    };
    for (const std::filesystem::path& folder : {scratch.path(), scratch / "missing"}) {
      std::vector<Detection> boxes(1000);
      for (std::size_t i = 0; i < boxes.size(); ++i)
        boxes[i].embedding = hold_embedding(Embedding(i == 9 ? 3 : 512, static_cast<float>(i)));
      boxes[5].embedding = nullptr;
      const std::vector<Embedding> before = embeddings_in(boxes);
      EmbeddingSpool(folder).take(boxes);
      QVERIFY(embeddings_in(boxes) == before);
      QCOMPARE(files_open_there(), folder == scratch.path() ? 1 : 0);
      QVERIFY(std::filesystem::is_empty(scratch.path()));
    }
    QCOMPARE(files_open_there(), 0);
  }

  void a_run_from_the_project_finds_what_one_from_memory_does() {
    const Scratch scratch;
    const Scene scene = embedded_scene();
    QVERIFY(scene.cameras[0].given_boxes()->size() > 600);
    Project project = Project::create(scratch / "site.floortrace", scene);
    QVERIFY(embeddings_in(project.load_scene().cameras[0]) == embeddings_in(scene.cameras[0]));
    const Result stored = run_project(project, quick_options(), {}).result;
    QVERIFY(!stored.model->looks.axes.empty());
    QVERIFY(stored.model->looks.axes == track(scene).model->looks.axes);
    QCOMPARE(exported(scene, stored), exported(scene, track(scene)));
  }

  void they_come_back_with_a_removed_camera_and_go_with_a_rescue() {
    const Scratch scratch;
    const std::vector<Embedding> expected = embeddings_in(embedded_scene().cameras[0]);
    const Scene loaded = Project::create(scratch / "a.floortrace", embedded_scene()).load_scene();
    Project(scratch / "a.floortrace").save_scene({});
    Project(scratch / "a.floortrace").save_scene(loaded);
    QVERIFY(embeddings_in(Project(scratch / "a.floortrace").load_scene().cameras[0]) == expected);

    std::filesystem::remove(scratch / "a.floortrace");
    const Project copy =
        copy_or_rescue(scratch / "a.floortrace", scratch / "b.floortrace", loaded, {}, {});
    QVERIFY(embeddings_in(copy.load_scene().cameras[0]) == expected);
  }

  void a_det_npy_that_is_written_again_is_not_believed_and_the_projects_copy_serves() {
    const Scratch scratch;
    const auto write_npy = [&](const std::string& row) {
      const std::string header = "{'descr': '<f2', 'fortran_order': False, 'shape': (1, 2)}";
      std::ofstream(scratch / "door/det/det.npy")
          << "\x93NUMPY\1" << '\0' << static_cast<char>(header.size()) << '\0' << header << row;
    };
    scratch.write("door/seqinfo.ini", "[Sequence]\nframeRate=10\nimWidth=64\nimHeight=48\n");
    scratch.write("door/det/det.txt", "1,-1,5,5,10,20,0.9\n");
    write_npy("<<<<");
    Scene scene;
    add_inputs(scene, {scratch / "door"});
    const std::vector<Embedding> expected = embeddings_in(scene.cameras[0]);
    Project::create(scratch / "a.floortrace", scene);
    for (const std::string row : {"<<@@", "<"}) {
      write_npy(row);
      VERIFY_SAYS(failure_of([&] { Project::replace(scratch / "b.floortrace", scene); }),
                  "det.npy: has been changed");
      const Project copy =
          copy_or_rescue(scratch / "a.floortrace", scratch / "b.floortrace", scene, {}, {});
      QVERIFY(embeddings_in(copy.load_scene().cameras[0]) == expected);
    }
  }

  void damaged_ones_stop_a_run_but_not_a_rescue() {
    const Scratch scratch;
    const std::filesystem::path file = scratch / "a.floortrace";
    const Scene scene = embedded_scene();
    Project::create(file, scene);
    std::string bytes = read_file(file);
    const Embedding last = embeddings_in(scene.cameras[1]).back();
    bytes.at(bytes.find(std::string_view(reinterpret_cast<const char*>(last.data()), 8))) ^= 1;
    write_file(file, bytes);

    Project project(file);
    VERIFY_SAYS(failure_of([&] { run_project(project, quick_options(), {}); }),
                "a.floortrace: is damaged");
    QString notices;
    Project copy =
        copy_or_rescue(file, scratch / "b.floortrace", project.load_scene(), {},
                       {.on_notice = [&](const std::string& text) { notices += text.c_str(); }});
    VERIFY_SAYS(notices, "the given embeddings of camera c2 are lost");
    QVERIFY(embeddings_in(copy.load_scene().cameras[0]) == embeddings_in(scene.cameras[0]));
    QVERIFY(!run_project(copy, quick_options(), {}).result.people.empty());
  }

  void those_of_every_format_version_are_read() {
    const Scratch scratch;
    for (const std::string name : {"version3-embeddings.floortrace", "version4.floortrace"}) {
      std::filesystem::copy("tests/fixtures/" + name, scratch / name);
      Project project(scratch / name);
      project.save_scene(project.load_scene());
      const std::vector<Embedding> all = embeddings_in(project.load_scene().cameras.at(0));
      QCOMPARE(all.size(), 20U);
      QCOMPARE(all[18], (Embedding{0.6F, 0.8F}));
      QVERIFY(all[19].empty());
      QCOMPARE(Review(project).revision().result.people.size(), 1U);
    }
  }
};

FLOORTRACE_SUITE("store/embeddings", EmbeddingsTest);

}  // namespace
}  // namespace floortrace::testing

#include "embeddings_test.moc"
