
#include "core/base/files.h"
#include "core/pipeline/compact.h"
#include "core/pipeline/copies.h"
#include "core/pipeline/run.h"
#include "core/store/check.h"
#include "tests/support/damage.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

// Repeating a command loses nothing that the user has made.
namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

class OwnWorkTest : public QObject {
  Q_OBJECT

  std::optional<Scratch> scratch_;
  fs::path site_;
  fs::path out_;
  fs::path project_;

  // With a cache folder of its own, so that no earlier test's receipts count.
  Finished command(const std::vector<std::string>& arguments,
                   const std::string& user = "me") const {
    return floortrace(arguments, {"FLOORTRACE_CACHE=" + (*scratch_ / user).string()});
  }

  Finished track_site(std::vector<std::string> flags = {}, const std::string& user = "me") const {
    flags.insert(flags.begin(), {"track", site_, "-o", out_, "--projection", "fit"});
    return command(flags, user);
  }

  void edit_scene(const std::function<void(Scene&)>& change) const {
    Project project(project_);
    Scene scene = project.load_scene();
    change(scene);
    project.save_scene(scene);
  }

  Scene saved_scene() const { return Project(project_).load_scene(); }

  static std::vector<std::string> names_in(const fs::path& folder) {
    std::vector<std::string> names;
    for (const fs::path& each : fs::recursive_directory_iterator(folder))
      names.push_back(each.lexically_relative(folder));
    std::ranges::sort(names);
    return names;
  }

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    site_ = *scratch_ / "site";
    out_ = *scratch_ / "out";
    project_ = out_ / "project.floortrace";
    write_scene_folder(street_site().scene(), site_);
  }

  void tracking_again_keeps_what_was_set_in_the_project_until_its_input_changes() {
    QCOMPARE(track_site().status, 0);
    edit_scene([](Scene& scene) {
      scene.area = {{-30, 0}, {30, 0}, {0, 40}};
      scene.cameras[0].name = "by the gate";
      scene.cameras[0].clock.offset_s = 0.25;
      scene.cameras[0].set_frame_rate(10.5);
      for (Camera& camera : scene.cameras) camera.calibration.pairs[0].floor.x += 0.05;
    });
    const Scene edited = saved_scene();
    QCOMPARE(track_site().status, 0);
    Scene again = saved_scene();
    QCOMPARE(again.area, edited.area);
    QCOMPARE(again.cameras[0].name, "by the gate");
    QCOMPARE(again.cameras[0].clock, edited.cameras[0].clock);
    QCOMPARE(again.cameras[1].calibration, edited.cameras[1].calibration);
    QVERIFY(kept_copies_of(project_).empty());

    Scene inputs = street_site().scene();
    inputs.cameras[0].clock.offset_s = 0.5;
    inputs.cameras[1].calibration.pairs.pop_back();
    write_scene_folder(inputs, site_);
    write_file(site_ / "area.csv", "x,y\n-40,0\n40,0\n0,50\n");
    QCOMPARE(track_site({"--frame-rate", "c1=10"}).status, 0);
    again = saved_scene();
    QCOMPARE(again.area.at(2).y, 50);
    QCOMPARE(again.cameras[0].clock, inputs.cameras[0].clock);
    QCOMPARE(again.cameras[0].calibration, edited.cameras[0].calibration);
    QCOMPARE(again.cameras[1].calibration.pairs, inputs.cameras[1].calibration.pairs);
    QCOMPARE(Project(kept_copies_of(project_).at(0)).load_scene().area, edited.area);
  }

  void pairs_that_aligning_derived_go_with_those_that_they_came_from() {
    const Calibration placed = street_site().scene().cameras[1].calibration;
    fs::remove(site_ / "c2/pairs.csv");
    track_site();
    edit_scene([&](Scene& scene) {
      (scene.cameras[1].calibration = placed).origin = Calibration::Origin::neighbour;
    });
    track_site();
    QVERIFY(saved_scene().cameras[1].is_calibrated());
    const std::string pairs = read_file(site_ / "c1/pairs.csv");
    write_file(site_ / "c1/pairs.csv", pairs.substr(0, pairs.rfind('\n', pairs.size() - 2)));
    track_site();
    QVERIFY(!saved_scene().cameras[1].is_calibrated());
  }

  void a_mended_map_system_takes_the_floor_with_it() {
    fs::remove_all(site_ / "c2");
    for (const int epsg : {25832, 25833}) {
      std::string table = fmt::format("#CRS: EPSG:{}\nimage_x,image_y,floor_x,floor_y\n", epsg);
      for (const Scene scene = street_site().scene();
           const PointPair& pair : scene.cameras[0].calibration.pairs)
        table += fmt::format("{},{},{},{}\n", pair.pixel.x, pair.pixel.y, pair.floor.x + 392000,
                             pair.floor.y + 5820000);
      write_file(site_ / "c1/pairs.csv", table);
      QCOMPARE(track_site().status, 0);
      QCOMPARE(saved_scene().grid.epsg, epsg);
    }
  }

  void an_export_that_was_imported_again_is_an_input() {
    track_site();
    const fs::path boxes = *scratch_ / "boxes";
    command({"export", project_, "mot", boxes});
    command({"import", project_, "tracks", boxes / "c1.txt"});
    command({"run", project_});
    VERIFY_SAYS(command({"export", project_, "mot", boxes, "--from", "5"}).errors.c_str(),
                "c1.txt: was not written by Floortrace, or has been changed or imported");
  }

  void options_set_in_the_project_hold_and_those_of_a_flag_go_with_it() {
    track_site({"--set", "fill.smooth_s=0", "--set", "fill.max_gap_s=1"});
    command({"run", project_, "--set", "link.returns=false", "--set", "fill.max_gap_s=3"});
    track_site({"--set", "link.returns=false"});
    track_site();
    QCOMPARE(Project(project_).load_settings(), (Settings{{"fill.max_gap_s", "3"},
                                                          {"link.returns", "false"},
                                                          {"projection.method", "fit"}}));
    track_site({"--set", "link.returns=true"});
    QVERIFY(!Project(project_).load_settings().contains("link.returns"));
  }

  void an_export_of_a_result_that_is_out_of_date_is_refused() {
    track_site();
    edit_scene([](Scene& scene) { scene.cameras[0].calibration.pairs[0].floor.x += 0.1; });
    for (const char* format : {"csv", "mot", "report", "video"}) {
      const Finished refused = command({"export", project_, format, *scratch_ / "stale"});
      QCOMPARE(refused.status, 1);
      VERIFY_SAYS(refused.errors.c_str(), "`floortrace run` brings it up to date");
      QVERIFY(!fs::exists(*scratch_ / "stale"));
    }
    command({"run", project_});
    QCOMPARE(command({"export", project_, "csv", *scratch_ / "now.csv"}).status, 0);
  }

  void an_export_replaces_its_own_files_and_none_of_the_users() {
    track_site();
    const fs::path tables = *scratch_ / "tables";
    const std::vector<std::pair<std::string, fs::path>> targets{{"measures", tables / "shapes.csv"},
                                                                {"mot", tables / "c2.txt"},
                                                                {"csv", site_ / "c1/pairs.csv"},
                                                                {"report", tables / "notes.html"},
                                                                {"video", tables / "holiday.mp4"}};
    for (const auto& [format, file] : targets) {
      const fs::path output = format == "measures" || format == "mot" ? tables : file;
      const std::vector<std::string> exporting{"export", project_, format, output, "--to", "1"};
      write_file(file, "mine");
      const std::vector<std::string> before = names_in(tables);
      VERIFY_SAYS(command(exporting).errors.c_str(),
                  file.filename().c_str() + QString(": was not written by Floortrace"));
      QCOMPARE(read_file(file), "mine");
      QCOMPARE(names_in(tables), before);

      QCOMPARE(command({"export", project_, format, output, "--to", "2", "--replace"}).status, 0);
      QCOMPARE(command(exporting).status, 0);
      write_file(file, read_file(file) + "my remark");
      QCOMPARE(command(exporting).status, 1);
    }
    VERIFY_SAYS(command({"export", project_, "csv", project_, "--replace"}).errors.c_str(),
                "is the project itself");
  }

  void track_knows_its_own_files_on_any_machine_and_refuses_before_it_runs() {
    track_site();
    QCOMPARE(track_site({"--set", "fill.smooth_s=0"}, "somebody else").status, 0);
    write_file(out_ / "floor.csv", "mine");
    const Finished refused = track_site();
    VERIFY_SAYS(refused.errors.c_str(), "floor.csv: was not written by Floortrace");
    QCOMPARE(refused.output, "");
  }

  void a_removed_cameras_output_goes_and_nothing_else() {
    track_site();
    const fs::path boxes = *scratch_ / "boxes";
    command({"export", project_, "mot", boxes});
    command({"export", project_, "petrack", boxes / "paths.txt"});
    fs::copy(boxes / "c2.txt", boxes / "c2 as it was.txt");
    fs::remove_all(site_ / "c2");
    track_site();
    command({"export", project_, "mot", boxes});
    QVERIFY(fs::exists(out_ / "c1.txt") && !fs::exists(out_ / "c2.txt"));
    QCOMPARE(names_in(boxes),
             (std::vector<std::string>{"c1.txt", "c2 as it was.txt", "paths.txt"}));
  }

  void a_stopped_export_leaves_nothing_and_the_next_clears_up_after_a_kill() {
    track_site();
    const fs::path films = *scratch_ / "films";
    make_folder(films);
    const auto stop_with = [&](const std::string& signal) {
      const std::string script =
          "\"$0\" export \"$1\" video \"$2/film.mp4\" & "
          "until compgen -G \"$2/*/0\"; do sleep 0.01; done; "
          "kill -$3 $!; wait";
      run_without_display(
          "bash", {"-c", script, install_prefix() / "bin/floortrace", project_, films, signal});
      return names_in(films).size();
    };
    for (const char* signal : {"TERM", "HUP", "PIPE", "USR1"}) QCOMPARE(stop_with(signal), 0U);
    QCOMPARE(stop_with("KILL"), 2U);
    QVERIFY(names_in(films)[0].starts_with("floortrace-unfinished-"));
    command({"export", project_, "csv", films / "floor.csv"});
    QCOMPARE(names_in(films), std::vector<std::string>{"floor.csv"});
  }

  void unfinished_files_of_a_running_export_are_not_cleared_up() {
    Staging running;
    running.add(*scratch_ / "slow.txt", "slow");
    write_file(*scratch_ / "quick.txt", "quick");
    running.commit();
    QCOMPARE(read_file(*scratch_ / "slow.txt"), "slow");
  }

  void a_copy_that_does_not_fit_is_not_left_cut_off() {
    track_site();
    const std::vector<std::string> before = names_in(out_);
    fs::remove_all(site_ / "c2");
    const Finished refused = run_without_display(
        "bash", {"-c", "trap '' XFSZ; ulimit -f 20; \"$0\" track \"$1\" -o \"$2\"",
                 install_prefix() / "bin/floortrace", site_, out_});
    VERIFY_SAYS(refused.errors.c_str(),
                "project.before-1.floortrace: cannot be written: File too large");
    QCOMPARE(names_in(out_), before);
    QCOMPARE(saved_scene().cameras.size(), 2U);
  }

  void forgetting_looks_clears_the_kept_copies_whatever_state_they_are_in() {
    Site site = street_site();
    site.has_embeddings = true;
    const Scene scene = site.scene();
    Project project = Project::create(project_, scene);
    run_project(project, quick_options(), {});
    const fs::path sound = keep_copy_of(project_);
    const fs::path cut_off = keep_copy_of(project_);
    const fs::path headless = keep_copy_of(project_);
    fs::resize_file(cut_off, fs::file_size(cut_off) - 9000);
    write_file(headless, read_file(headless).replace(0, 100, 100, 'x'));
    const fs::path empty = keep_copy_of(project_);
    fs::resize_file(empty, 50);
    const fs::path users = out_ / "project.before-lunch.floortrace";
    fs::copy(project_, users);

    const Embedding look = scene.cameras[0].given_boxes()->front().embedding->values();
    const auto has_look = [&](const fs::path& file) {
      return read_file(file).find({reinterpret_cast<const char*>(look.data()),
                                   4 * sizeof(float)}) != std::string::npos;
    };
    QVERIFY(has_look(sound) && has_look(cut_off));
    const Compaction done = compact_project(project, Looks::forget, {});
    QCOMPARE(done.removed_copies, (std::vector{headless, empty}));
    QCOMPARE(done.cleared_copies, (std::vector{sound, cut_off}));
    QVERIFY(!has_look(sound) && !has_look(cut_off) && !fs::exists(headless) && has_look(users));
    QVERIFY(Project(sound).load_result() && check_project(cut_off).is_sound());
  }

  void a_damaged_result_does_not_keep_looks_from_being_forgotten() {
    track_site();
    flip_last_bit(project_,
                  pack(Project(project_).load_result().value().people[0].path.get()).substr(0, 17));
    VERIFY_SAYS(command({"compact", project_, "--forget-looks"}).output.c_str(),
                "The result was damaged, and is dropped");
    QVERIFY(check_project(project_).is_sound());
  }

  void forgetting_looks_changes_nobody_whatever_was_corrected() {
    for (unsigned seed = 1; seed <= 6; ++seed) {
      Site site = square_site(8, seed);
      site.has_embeddings = true;
      fs::remove(project_);
      Project project = Project::create(project_, site.scene());
      project.save_settings(settings_from(quick_options()));
      run_project(project, quick_options(), {});
      Review review(project);
      // Wrong answers leave the most for looks to decide.
      for (int i = 0; i < 4 && !review.queue().questions.empty(); ++i) {
        const Question question = review.queue().questions.front();
        refusal_of([&] {
          review.answer(question,
                        question.is_same_now() ? Fact::different_people : Fact::same_person);
        });
      }
      project.save_scene(review.scene());
      compact_project(project, Looks::forget, {});
      const Review lookless(project);
      QVERIFY(exported(lookless.scene(), lookless.revision().result) ==
              exported(review.scene(), review.revision().result));
    }
  }

  void warnings_print_as_warnings_and_are_stored_without_their_words() {
    fs::remove(site_ / "c2/pairs.csv");
    VERIFY_SAYS(track_site().errors.c_str(), "Warning: camera c2 has no point pairs");
    QCOMPARE(read_file(project_).find("has no point pairs"), std::string::npos);
    set_translator([](std::string_view /*english*/) { return std::string("{} hat keine"); });
    const std::string translated = Project(project_).load_result().value().warnings.at(0).text();
    set_translator(nullptr);
    QCOMPARE(translated, "c2 hat keine (--align)");
  }
};

FLOORTRACE_SUITE("app/own_work", OwnWorkTest);

}  // namespace
}  // namespace floortrace::testing

#include "own_work_test.moc"
