#include "core/observation/models.h"

#include "core/base/files.h"
#include "core/base/process.h"
#include "core/perception/fetch.h"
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
    QCOMPARE(chosen("a key of an earlier version"), "copy");
    std::filesystem::remove(folder_ / "tiny.onnx");
    QCOMPARE(chosen(with_copy), "makers");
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

FLOORTRACE_SUITE("models", ModelsTest);

}  // namespace
}  // namespace floortrace::testing

#include "models_test.moc"
