#include <csignal>
#include <random>

#include <unistd.h>

#include "core/base/files.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/video/fingerprint.h"
#include "tests/support/clips.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

// `script` starts the program as "$@".
Finished floortrace_under(const std::string& script, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(),
                   {"-c", script + "; exit $?", "bash", install_prefix() / "bin" / "floortrace"});
  return run_without_display("bash", arguments);
}

// In several places, since a decoder takes some garbage for a picture without complaint.
std::string garbled_from(std::size_t offset, std::string bytes) {
  for (std::size_t i = 0; i < 6; ++i) bytes.replace(offset + 777 * i, 64, 64, 'U');
  return bytes;
}

class SurvivalTest : public QObject {
  Q_OBJECT

  std::optional<Scratch> scratch_;
  std::filesystem::path project_;
  std::filesystem::path shapes_;

  // With an edit that took somebody's time.
  void make_street() {
    Scene scene = street_site().scene();
    scene.gauges = {{"by hand", {{0, 0}, {1, 1}}}};
    Project::create(project_, scene).save_settings(settings_from(quick_options()));
  }
  std::string exported_from(const std::filesystem::path& project,
                            const std::string& format = "csv") {
    const Finished finished = floortrace({"export", project, format, *scratch_ / "out.txt"});
    return finished.status == 0 ? read_file(*scratch_ / "out.txt") : finished.errors;
  }
  // Root may write anywhere, unless it gives that up.
  static Finished floortrace_as_user(std::vector<std::string> arguments) {
    return floortrace_under(
        geteuid() == 0 ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override \"$@\""
                       : "\"$@\"",
        std::move(arguments));
  }
  std::size_t gauge_count() const { return Project(project_).load_scene().gauges.size(); }

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    project_ = *scratch_ / "site.floortrace";
    shapes_ = scratch_->write("shapes.csv", "name,x,y\nnew,0,0\nnew,2,2\n");
  }

  // A limit on the size of files kills the program in the very write that passes it or, if that
  // signal is ignored, fails the write as a full disk does.
  void a_save_that_is_killed_or_finds_no_room_loses_nothing() {
    make_street();
    std::filesystem::copy(project_, *scratch_ / "whole.floortrace");
    floortrace({"run", *scratch_ / "whole.floortrace"});
    const auto kilobytes = static_cast<int>(std::filesystem::file_size(project_) / 1024);
    for (const int limit : {1, 9, kilobytes / 2, kilobytes, kilobytes + 30}) {
      const std::string limited = "ulimit -c 0 -f " + std::to_string(limit) + "; \"$@\"";
      QCOMPARE(floortrace_under(limited, {"run", project_}).status, 128 + SIGXFSZ);
      QCOMPARE(gauge_count(), 1U);
      const Finished refused = floortrace_under("trap '' XFSZ; " + limited, {"run", project_});
      QCOMPARE(refused.status, 1);
      VERIFY_SAYS(refused.errors.c_str(), "site.floortrace: cannot be read or written");
      QVERIFY(gauge_count() == 1 && !Project(project_).load_result());
    }
    QCOMPARE(floortrace({"run", project_}).status, 0);
    QCOMPARE(exported_from(project_), exported_from(*scratch_ / "whole.floortrace"));
  }

  void options_are_kept_by_a_run_that_is_killed_but_not_by_one_that_is_refused() {
    make_street();
    // Room for the options, but not for the result.
    const auto kilobytes = std::filesystem::file_size(project_) / 1024;
    QCOMPARE(floortrace_under("ulimit -c 0 -f " + std::to_string(kilobytes) + "; \"$@\"",
                              {"run", project_, "--set", "link.enabled=false"})
                 .status,
             128 + SIGXFSZ);
    QVERIFY(!Project(project_).load_result());
    QCOMPARE(floortrace({"run", project_}).status, 0);
    VERIFY_SAYS(floortrace({"run", project_, "--set", "link.enabled=false"}).output.c_str(),
                "already up to date");

    write_numbered_clip(*scratch_ / "a.mp4", 10);
    const std::filesystem::path filmed = *scratch_ / "filmed.floortrace";
    floortrace({"new", filmed, *scratch_ / "a.mp4"});
    VERIFY_SAYS(floortrace({"run", filmed, "--set", "detect.model=./mistyped.onnx"}).errors.c_str(),
                "mistyped.onnx");
    QVERIFY(Project(filmed).load_settings().empty());
  }

  void a_read_only_folder_refuses_edits_and_still_exports() {
    make_street();
    floortrace({"run", project_});
    const Scratch elsewhere;
    using std::filesystem::perms;
    std::filesystem::permissions(scratch_->path(), perms::owner_read | perms::owner_exec);
    const Finished edit = floortrace_as_user({"import", project_, "shapes", shapes_});
    const Finished export_here =
        floortrace_as_user({"export", project_, "csv", *scratch_ / "a.csv"});
    const Finished export_there =
        floortrace_as_user({"export", project_, "csv", elsewhere / "a.csv"});
    std::filesystem::permissions(scratch_->path(), perms::owner_all);
    VERIFY_SAYS(edit.errors.c_str(),
                "site.floortrace: cannot be written: it or its folder is read-only");
    VERIFY_SAYS(export_here.errors.c_str(), "a.csv: cannot be written: Permission denied");
    QCOMPARE(export_there.status, 0);
    QCOMPARE(gauge_count(), 1U);
  }

  void while_the_window_has_a_project_others_may_only_read_it() {
    make_street();
    floortrace({"run", project_});
    {
      Driver user;
      user.open(project_);
      std::filesystem::create_symlink(project_, *scratch_ / "alias.floortrace");
      VERIFY_SAYS(
          floortrace({"import", *scratch_ / "alias.floortrace", "shapes", shapes_}).errors.c_str(),
          "is in use by another Floortrace");
      QVERIFY(exported_from(project_).starts_with("frame,time"));
      // As another user's is.
      std::filesystem::permissions(*scratch_ / ".site.floortrace.lock",
                                   std::filesystem::perms::owner_read);
      VERIFY_SAYS(floortrace_as_user({"import", project_, "shapes", shapes_}).errors.c_str(),
                  "is in use by another Floortrace");
    }
    QCOMPARE(floortrace({"import", project_, "shapes", shapes_}).status, 0);
    QCOMPARE(gauge_count(), 2U);
  }

  void a_damaged_result_leaves_the_rest_and_a_run_mends_it() {
    make_street();
    // So that the numbers are not those of a first run.
    floortrace({"run", project_, "--set", "link.enabled=false"});
    floortrace({"run", project_, "--set", "link.enabled=true"});
    const std::string before = exported_from(project_);
    std::string bytes = read_file(project_);
    const std::string path = pack(Project(project_).load_result().value().people[0].path.get());
    bytes.at(bytes.find(path.substr(0, 17)) + 3) ^= 1;
    write_file(project_, bytes);
    VERIFY_SAYS(exported_from(project_).c_str(), "site.floortrace: is damaged");
    {
      Driver user;
      user.open(project_);
      user.wait_for_words("result is damaged");
      QCOMPARE(user.scene().gauges.size(), 1U);
    }
    QCOMPARE(floortrace({"run", project_}).status, 0);
    QCOMPARE(exported_from(project_), before);
  }

  void a_project_with_a_lost_page_is_rescued_by_saving_it_as_another() {
    make_street();
    floortrace({"run", project_});
    const std::string before = exported_from(project_);
    // The last pages, which the run has added.
    constexpr std::size_t kLostBytes = 16384;
    std::string bytes = read_file(project_);
    write_file(project_, bytes.replace(bytes.size() - kLostBytes, kLostBytes, kLostBytes, '\0'));
    const std::filesystem::path copy = *scratch_ / "copy.floortrace";
    {
      Driver user;
      user.open(project_);
      user.wait_for_words("use Save As");
      user.key(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
      user.answer_file_dialog({copy});
      Driver::wait_until("the copy opens", [&] { return user.document().file() == copy; });
      VERIFY_SAYS(user.words(), "the copy has your own work");
      QCOMPARE(user.scene().gauges.size(), 1U);
    }
    QCOMPARE(floortrace({"run", copy}).status, 0);
    QCOMPARE(exported_from(copy), before);
  }

  void the_window_asks_before_it_drops_edits_that_it_could_not_save() {
    make_street();
    Driver user;
    const auto edit_without_a_file = [&] {
      std::filesystem::remove(user.document().file());
      user.press_button("Remove");
      user.wait_for_words("Your latest changes are not saved");
    };
    user.open(project_);
    const std::size_t cameras = user.scene().cameras.size();
    edit_without_a_file();
    QVERIFY(!user.window().close());
    user.press_button("Cancel");
    user.key(Qt::Key_W, Qt::ControlModifier);
    user.press_button("Save As");
    const std::filesystem::path copy = *scratch_ / "copy.floortrace";
    user.answer_file_dialog({copy});
    Driver::wait_until("the copy opens", [&] { return user.document().file() == copy; });
    QCOMPARE(Project(copy).load_scene().cameras.size(), cameras - 1);

    QVERIFY(!user.document().why_unsaved());
    QVERIFY(!user.words().contains("not saved"));
    edit_without_a_file();
    user.key(Qt::Key_W, Qt::ControlModifier);
    QVERIFY(user.window().document() != nullptr);
    user.press_button("Discard");
    Driver::wait_until("it closes", [&] { return user.window().document() == nullptr; });
  }

  void what_a_killed_save_left_does_not_reach_a_new_project_of_that_name() {
    make_street();
    const auto kilobytes = std::filesystem::file_size(project_) / 1024;
    floortrace_under("ulimit -c 0 -f " + std::to_string(kilobytes) + "; \"$@\"", {"run", project_});
    QVERIFY(std::filesystem::exists(project_.string() + "-journal"));
    std::filesystem::remove(project_);
    const Scene other = square_site(8, 1).scene();
    QCOMPARE(Project::create(project_, other).load_scene().cameras.size(), other.cameras.size());
    QCOMPARE(floortrace({"run", project_, "--set", "projection.method=homography"}).status, 0);
  }

  void footage_that_the_decoder_patches_up_is_named_and_not_remembered() {
    for (const std::string name : {"north.mp4", "north.avi", "north.ts"}) {
      const std::filesystem::path clip = *scratch_ / name;
      write_demo_clip(clip, "north", 60);
      const std::string sound = read_file(clip);
      Project project = project_for_inputs(*scratch_ / (name + ".floortrace"), {clip});
      const std::shared_ptr<const Footage> footage = project.load_scene().cameras[0].footage;
      QString notices;
      const auto run = [&] {
        notices.clear();
        return run_project(
            project, {.detect = {.size_px = 64}, .embed = {.enabled = false}}, {},
            {.on_notice = [&](const std::string& text) { notices += text.c_str(); }});
      };
      const auto take_fingerprint = [&] {
        Scene scene = project.load_scene();
        Footage now = *footage;
        now.parts[0].fingerprint = now.fingerprint = fingerprint_of(clip);
        scene.cameras[0].footage = std::make_shared<const Footage>(now);
        project.save_scene(scene);
      };
      write_file(clip, garbled_from(sound.size() / 2, sound));
      take_fingerprint();
      run();
      VERIFY_SAYS(notices, (name + ": is damaged, first near frame").c_str());
      QVERIFY(run().inference_s > 0);
      write_file(clip, sound);
      take_fingerprint();
      run();
      QVERIFY(!notices.contains("damaged"));
      QCOMPARE(run().inference_s, 0);
    }
  }

  void footage_that_is_mended_between_the_fingerprints_samples_is_tracked_again() {
    const std::filesystem::path clip = *scratch_ / "north.mp4";
    write_demo_clip(clip, "north", 60);
    const std::size_t middle = std::filesystem::file_size(clip) / 2;
    std::filesystem::resize_file(clip, 64 * middle);
    const std::string sound = read_file(clip);
    Project project = project_for_inputs(project_, {clip});
    const auto run = [&] {
      return run_project(project, {.detect = {.size_px = 64}, .embed = {.enabled = false}}, {});
    };
    write_file(clip, garbled_from(middle, sound));
    run();
    QVERIFY(run().was_up_to_date);
    write_file(clip, sound);
    QVERIFY(!run().was_up_to_date);
  }

  void footage_that_goes_or_breaks_midway_is_named_and_the_work_so_far_is_kept() {
    write_numbered_clip(*scratch_ / "a.mp4", 30);
    write_numbered_clip(*scratch_ / "b.mp4", 2000);
    Project project = project_for_inputs(project_, {*scratch_ / "a.mp4", *scratch_ / "b.mp4"});
    const Options options{.quality = Quality::fast, .detect = {.size_px = 64}};
    const std::string sound = read_file(*scratch_ / "b.mp4");
    const auto failure_if = [&](const std::string& camera, const std::function<void()>& mishap) {
      const Monitor monitor{.on_progress = [&](const Progress& progress) {
        if (progress.stage == Stage::detect && progress.subject == camera &&
            (camera == "a" || progress.fraction > 0.2))
          mishap();
      }};
      QString message = failure_of([&] { run_project(project, options, {}, monitor); });
      write_file(*scratch_ / "b.mp4", sound);
      return message;
    };
    VERIFY_SAYS(failure_if("a", [&] { std::filesystem::remove(*scratch_ / "b.mp4"); }),
                "b.mp4: no such file");
    VERIFY_SAYS(
        failure_if("b",
                   [&] { std::filesystem::resize_file(*scratch_ / "b.mp4", sound.size() / 2); }),
        "b.mp4: has been changed, truncated or replaced");
    QVERIFY(!project.load_result());
    QCOMPARE(failure_if("", {}), "");
  }

  void killed_runs_and_merged_shards_both_give_the_result_of_one_run() {
    write_demo_clip(*scratch_ / "north.mp4", "north", 230);
    const std::filesystem::path whole = *scratch_ / "whole.floortrace";
    const std::filesystem::path merged = *scratch_ / "merged.floortrace";
    floortrace({"new", project_, *scratch_ / "north.mp4"});
    const Finished listed = floortrace(
        {"shards", project_, "--set", "detect.size_px=160", "--set", "detect.shard_s=1"});
    for (const std::filesystem::path& copy : {whole, merged}) std::filesystem::copy(project_, copy);
    floortrace({"run", whole});
    const std::string expected = exported_from(whole, "mot");
    QVERIFY(std::ranges::count(expected, '\n') > 200);

    std::mt19937 random(1);
    for (int trial = 0; trial < 3; ++trial)
      floortrace_under(
          "timeout --foreground -s KILL " + std::to_string(1 + random() % 30) + "e-1 \"$@\"",
          {"run", project_});
    floortrace({"run", project_});
    QCOMPARE(exported_from(project_, "mot"), expected);

    std::vector<std::string> merging{"merge", merged};
    for (const QString& line :
         QString::fromStdString(listed.output).split('\n', Qt::SkipEmptyParts)) {
      const std::string name = line.section('\t', 0, 0).toStdString();
      QCOMPARE(
          floortrace({"detect", merged, name, "-o", merging.emplace_back(*scratch_ / name)}).status,
          0);
    }
    QCOMPARE(floortrace(merging).output, "Shards merged: 2\n");
    {
      Project project(merged);
      QCOMPARE(run_project(project, options_from(project.load_settings()), {}).inference_s, 0);
    }
    QCOMPARE(exported_from(merged, "mot"), expected);
    floortrace({"shards", merged, "--set", "detect.size_px=192"});
    VERIFY_SAYS(floortrace(merging).errors.c_str(),
                "was made from other footage, settings or models");
  }
};

FLOORTRACE_SUITE("app/survival", SurvivalTest);

}  // namespace
}  // namespace floortrace::testing

#include "survival_test.moc"
