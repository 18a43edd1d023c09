#include "core/detection/models.h"

#include "core/base/files.h"
#include "core/base/folders.h"
#include "core/base/process.h"
#include "core/detection/fetch.h"
#include "core/detection/own_model.h"
#include "tests/support/suites.h"
#include "tests/support/tiny_manifest.h"

namespace floortrace::testing {
namespace {

class ModelsTest : public QObject {
  Q_OBJECT

  std::unique_ptr<Scratch> scratch_;
  std::filesystem::path folder_;

  void install(const std::string& content) {
    fetch_model(
        folder_, "tiny",
        scratch_->write(content + "/some/where/renamed.onnx", content).parent_path().parent_path(),
        {});
  }
  std::string chosen(const std::string& earlier_key = {}) const {
    return read_file(find_model(folder_, "detector", {}, earlier_key).file);
  }

 private Q_SLOTS:
  void init() {
    scratch_ = std::make_unique<Scratch>();
    folder_ = write_tiny_manifest(*scratch_);
  }

  void the_makers_model_is_preferred_and_a_project_keeps_its_own() {
    VERIFY_SAYS(failure_of([&] { chosen(); }), "no such file; `floortrace models fetch tiny`");
    install("copy");
    QVERIFY(listed_models(folder_).at(0).spec.is_stand_in);
    const std::string with_copy = Models{find_model(folder_, "detector")}.identity();
    install("makers");
    QCOMPARE(listed_models(folder_).size(), 1U);
    QVERIFY(!listed_models(folder_).at(0).spec.is_stand_in);
    QCOMPARE(chosen(), "makers");
    QCOMPARE(chosen(Models{find_model(folder_, "detector")}.identity()), "makers");
    QCOMPARE(chosen(with_copy), "copy");
    std::filesystem::remove(folder_ / "tiny.onnx");
    QCOMPARE(chosen(with_copy), "makers");
  }

  void another_release_by_the_makers_is_no_stand_in_and_old_projects_keep_it() {
    const std::vector<std::string> tiny{"tiny"};
    QCOMPARE(lacking_models(folder_), tiny);
    install("copy");
    QCOMPARE(lacking_models(folder_), tiny);
    install("release");
    QVERIFY(lacking_models(folder_).empty());
    QCOMPARE(chosen(), "release");
    const std::string with_release = Models{find_model(folder_, "detector")}.identity();
    install("makers");
    QCOMPARE(chosen(with_release), "release");
    scratch_->write("models/tiny.makers.onnx", "damaged");
    QCOMPARE(lacking_models(folder_), tiny);
  }

  void the_shipped_manifest_pins_commits_and_has_one_stand_in() {
    std::string stand_ins;
    for (const KnownModel& model : known_models(share_folder() / "models")) {
      if (!model.repository.empty()) QCOMPARE(model.revision.size(), 40U);
      if (model.spec.is_stand_in) stand_ins += model.spec.source;
    }
    QCOMPARE(stand_ins, "osnet_x1_0_msmt17 b7d73dc67c01");
  }

  void a_descriptor_takes_whole_numbers_however_spelt_and_names_a_wrong_key() {
    scratch_->write("own.onnx", read_file(find_model(default_models_folder(), "detector").file));
    const auto read = [&](const std::string& text) {
      return read_own_model(scratch_->write("own.json", text), "detector");
    };
    const ModelSpec spelt = read(R"({"file": "own.onnx", "person_class": 2.0, "input":
        {"width": 640.0, "height": 3.2e2, "padding": 7.0, "side_multiple": 64.0}})");
    QVERIFY(spelt.size == PictureSize({640, 320}));
    QCOMPARE(spelt.person_class, 2);
    QCOMPARE(spelt.identity, read(R"({"file": "own.onnx", "person_class": 2, "input":
        {"width": 640, "height": 320, "padding": 7, "side_multiple": 64}})")
                                 .identity);

    for (const auto& [text, key] :
         {std::pair(R"("output": 1)", "output"), std::pair(R"("input": [])", "input"),
          std::pair(R"("person_class": "1")", "person_class"),
          std::pair(R"("person_class": 1.5)", "person_class"),
          std::pair(R"("person_class": true)", "person_class"),
          std::pair(R"("person_class": -1)", "person_class"),
          std::pair(R"("input": {"channels": null})", "channels"),
          std::pair(R"("input": {"mean": [0, "0", 0]})", "mean"),
          std::pair(R"("input": {"deviation": [1, true, 1]})", "deviation"),
          std::pair(R"("input": {"width": 640.5})", "width"),
          std::pair(R"("input": {"height": "640"})", "height"),
          std::pair(R"("input": {"padding": 1e30})", "padding")}) {
      const std::string descriptor = fmt::format(R"({{"file": "own.onnx", {}}})", text);
      VERIFY_SAYS(failure_of([&] { read(descriptor); }),
                  QString("own.json: expected \"%1\" to be").arg(key));
    }
    for (const char* descriptor : {"{}", R"({"file": 1})", R"({"file": ""})"})
      VERIFY_SAYS(failure_of([&] { read(descriptor); }), "own.json: expected \"file\" to be");
  }

  void weights_with_the_wrong_hash_are_never_installed() {
    const std::filesystem::path wrong = scratch_->write("given/tiny.onnx", "other");
    VERIFY_SAYS(failure_of([&] { fetch_model(folder_, "tiny", wrong.parent_path(), {}); }),
                "given/tiny.onnx: wrong hash");
    std::filesystem::remove(wrong);
    VERIFY_SAYS(failure_of([&] { fetch_model(folder_, "tiny", wrong.parent_path(), {}); }),
                "given: holds no tiny.onnx");
    QCOMPARE(list_folder(folder_).size(), 1U);
    VERIFY_SAYS(failure_of([&] { fetch_model(folder_, "huge", {}, {}); }),
                "there is no model \"huge\"");
  }

  void an_installed_model_that_has_changed_is_refused() {
    install("makers");
    const std::string receipt = read_file(folder_ / "tiny.makers.onnx.receipt");
    scratch_->write("models/tiny.makers.onnx.receipt", std::string(receipt).replace(20, 4, "0000"));
    VERIFY_SAYS(failure_of([&] { chosen(); }), "wrong hash: it was made from weights");
    scratch_->write("models/tiny.makers.onnx.receipt", receipt);
    scratch_->write("models/tiny.makers.onnx", "makers ");
    VERIFY_SAYS(failure_of([&] { chosen(); }), "tiny.makers.onnx: wrong hash: its SHA-256");
  }

  void a_program_gives_its_output_and_can_be_stopped() {
    const ProgramOutcome outcome =
        run_program({"sh", "-c", "echo out; echo cause >&2; exit 3"}, {});
    QVERIFY(!outcome.succeeded);
    QCOMPARE(outcome.output, "out\ncause\n");
    QCOMPARE(failure_of([] {
               run_program({"sh", "-c", "sleep 9999; true"}, {.should_stop = [] { return true; }});
             }),
             "cancelled");
    VERIFY_SAYS(failure_of([] { run_program({"/no/such/program"}, {}); }), "cannot be started");
  }
};

FLOORTRACE_SUITE("detection/models", ModelsTest);

}  // namespace
}  // namespace floortrace::testing

#include "models_test.moc"
