#include "core/base/files.h"
#include "core/formats/exports.h"
#include "core/pipeline/compact.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/run.h"
#include "core/pipeline/track_folder.h"
#include "core/store/rescue.h"
#include "tests/support/clips.h"
#include "tests/support/damage.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/site_network.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

QString text_of(const CheckReport& report) {
  return QString::fromStdString(fmt::format("{}\n", fmt::join(report.lines(), "\n")));
}

// The user's own work and what comes of it, to compare.
std::string all_of(const fs::path& file) {
  const Project project(file, Project::Access::read);
  const Review review(project);
  const Scene& scene = review.scene();
  std::string all = scene_key(scene) + constraints_key(scene);
  for (const Camera& camera : scene.cameras) all += camera.name;
  for (const Gauge& gauge : scene.gauges) all += gauge.name + pack(gauge.corners);
  for (const auto& [key, value] : project.load_settings()) all += key + value;
  return all + exported(scene, review.revision().result);
}

// The files of every export that core writes, by name.
std::map<fs::path, std::string> exports_of(const fs::path& file) {
  const Scratch out;
  const Review review{Project(file)};
  for (const ExportFormat& format : export_formats()) {
    if (format.content == ExportFormat::Content::pictures ||
        format.content == ExportFormat::Content::crops)
      continue;
    export_data({.format = std::string(format.name), .output = out / format.name, .epsg = 32632},
                review.scene(), review.revision().result);
  }
  std::map<fs::path, std::string> files;
  for (const fs::path& each : fs::recursive_directory_iterator(out.path())) {
    // These two hold the time at which they were written.
    const bool is_dated = each.extension() == ".zip" || each.filename() == "hdf5";
    if (fs::is_regular_file(each) && !is_dated)
      files[each.lexically_relative(out.path())] = read_file(each);
  }
  return files;
}

std::string bytes_of(const std::vector<float>& values) {
  return {reinterpret_cast<const char*>(values.data()), 4 * sizeof(float)};
}

class UpkeepTest : public QObject {
  Q_OBJECT

  std::optional<Scratch> scratch_;
  fs::path file_;
  fs::path copy_;

  // With embeddings, a result and work of every kind.
  Scene make_project() {
    Site site = square_site(8, 1);
    site.has_embeddings = true;
    Scene scene = site.scene();
    scene.gauges = {{"front door", {{0, 8}, {0.5, 12}}}};
    scene.area = {{-20.5, 0}, {20, 0}, {20, 30}, {-20, 30}};
    scene.plan = Plan{"plan.png", std::make_shared<const std::string>("a picture's bytes"), {4, 3}};
    scene.cameras[1].clock.offset_s = 0.0123;
    scene.cameras[1].masks = {{{1.125, 2}, {30, 4}, {5, 60}}};
    Project project = Project::create(file_, scene);
    project.save_settings(settings_from(quick_options()));
    run_project(project, quick_options(), {});
    Review review(project);
    const Person& person = review.revision().result.people.front();
    const double middle_s =
        review.revision().result.clock.time_of(person.path[person.path.size() / 2].tick);
    review.adopt(review.editor().split({person.id, middle_s, {}}));
    review.adopt(review.editor().name(PersonId{2}, "red coat"));
    project.save_scene(review.scene());
    return review.scene();
  }

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    file_ = *scratch_ / "site.floortrace";
    copy_ = *scratch_ / "copy.floortrace";
  }

  void one_changed_value_of_any_kind_is_refused_named_and_rescued() {
    const Scene scene = make_project();
    const std::string sound = read_file(file_);
    QVERIFY(check_project(file_).is_sound());
    const std::vector<std::pair<std::string, QString>> changes{
        {stored_real(scene.cameras[1].calibration.pairs[2].pixel.x),
         "suspect: pair 3 of camera c2"},
        {stored_real(scene.corrections[0].a.box.left), "suspect: correction 1, at frame"},
        {"red coat", QString("suspect: correction %1").arg(number_of(scene.corrections.back().id))},
        {stored_real(0.0123), "suspect: the name, size, clock or masks of camera c2"},
        {stored_real(-20.5), "suspect: corners of the area to track"},
        {"front door", "suspect: the line or zone \"front doos\""},
        {"a picture's bytes", "suspect: the plan"},
        {pack(scene.cameras[1].masks), "lost: the masks of camera c2"},
        {pack(*scene.cameras[0].given).substr(0, 17), "lost: any given detections of camera c1"},
        {"projection.methodhomography", "lost: the option projection.method=homographx"}};
    for (const auto& [bytes, words] : changes) {
      write_file(file_, sound);
      flip_last_bit(file_, bytes);
      const std::string damaged = read_file(file_);
      VERIFY_SAYS(failure_of([&] { all_of(file_); }), "site.floortrace: is damaged: your own work");
      VERIFY_SAYS(text_of(check_project(file_)), "Your own work: damaged\n");
      VERIFY_SAYS(text_of(check_project(file_)), words);
      VERIFY_SAYS(text_of(rescue_project(file_, copy_)), words);
      QVERIFY(read_file(file_) == damaged);
      QVERIFY(check_project(copy_).is_sound());
      const Scene rescued = Project(copy_).load_scene();
      QCOMPARE(rescued.corrections.size(), scene.corrections.size());
      QCOMPARE(rescued.cameras.at(0).calibration, scene.cameras[0].calibration);
      QVERIFY(Project(copy_).load_result());
    }
  }

  void a_changed_number_in_the_result_is_noticed_and_a_run_mends_it() {
    make_project();
    flip_last_bit(file_,
                  stored_real(Project(file_).load_result().value().links.at(0).evidence.log_odds));
    const CheckReport report = check_project(file_);
    QVERIFY(report.own_work.empty() && !report.result.empty());
    Project project(file_);
    run_project(project, quick_options(), {});
    QVERIFY(check_project(file_).is_sound());
  }

  void a_lost_page_of_corrections_costs_only_those_on_it() {
    Scene scene = crossing_site().scene();
    for (int id = 1; id <= 2000; ++id)
      scene.corrections.push_back(
          {CorrectionId{id}, Fact::box_here, {CameraId{1}, id % 80, {id + 0.5, 2, 30, 40}}});
    Project::create(file_, scene);
    constexpr std::size_t kPage = 4096;
    std::string bytes = read_file(file_);
    const std::size_t page = bytes.rfind(stored_real(1000.5)) / kPage * kPage;
    write_file(file_, bytes.replace(page, kPage, kPage, '\0'));

    const QString said = text_of(rescue_project(file_, copy_));
    const std::vector<Correction> kept = Project(copy_).load_scene().corrections;
    QVERIFY(kept.size() > 1800 && kept.front() == scene.corrections.front() &&
            kept.back() == scene.corrections.back());
    VERIFY_SAYS(said, QString("lost: boxes that corrections name (%1)").arg(2000 - kept.size()));
    VERIFY_SAYS(said, "lost: correction 1000\n");
  }

  void a_truncated_project_gives_up_its_own_work() {
    const Scene scene = make_project();
    fs::resize_file(file_, fs::file_size(file_) - 5 * 4096 - 100);
    VERIFY_SAYS(failure_of([&] { all_of(file_); }), "is damaged");
    const CheckReport report = rescue_project(file_, copy_);
    QVERIFY2(!report.structure.empty() && report.own_work.empty(), qPrintable(text_of(report)));
    QCOMPARE(Project(copy_).load_scene().corrections, scene.corrections);
  }

  void whichever_byte_changes_a_project_is_found_damaged_or_is_as_it_was() {
    const std::string sound = read_file("tests/fixtures/version9.floortrace");
    write_file(file_, sound);
    const std::string expected = all_of(file_);
    int rescued = 0;
    // Past the file's header, without which nothing can be read.
    for (std::size_t at = 120; at < sound.size(); at += 251) {
      std::string bytes = sound;
      bytes[at] = static_cast<char>(bytes[at] ^ (1 << at % 8));
      write_file(file_, bytes);
      const QString failure = failure_of([&] {
        const bool is_sound = rescue_project(file_, copy_).is_sound();
        if (is_sound && all_of(file_) != expected) throw Error("it passes for sound");
        if (!check_project(copy_).is_sound()) throw Error("the copy is damaged");
        rescued += is_sound ? 0 : 1;
      });
      QVERIFY2(failure.isEmpty(), qPrintable(QString("byte %1: %2").arg(at).arg(failure)));
    }
    QVERIFY(rescued > 100);
  }

  void the_commands_say_what_they_find_and_exit_1_on_damage() {
    const Scene scene = make_project();
    const Finished sound = floortrace({"check", file_});
    QCOMPARE(sound.status, 0);
    VERIFY_SAYS(sound.output.c_str(), "Your own work: sound\n");
    VERIFY_SAYS(floortrace({"compact", file_, "--forget-looks"}).output.c_str(), "look is gone");

    flip_last_bit(file_, stored_real(scene.cameras[0].calibration.pairs[0].pixel.y));
    VERIFY_SAYS(floortrace({"compact", file_}).errors.c_str(), "site.floortrace: is damaged");
    const Finished damaged = floortrace({"check", file_});
    QCOMPARE(damaged.status, 1);
    VERIFY_SAYS(damaged.output.c_str(), "  suspect: pair 1 of camera c1\n");
    VERIFY_SAYS(floortrace({"check", file_, "--rescue", file_}).errors.c_str(), "already exists");
    QCOMPARE(floortrace({"check", file_, "--rescue", copy_}).status, 1);
    QCOMPARE(floortrace({"run", copy_}).status, 0);
    VERIFY_SAYS(floortrace({"check", scratch_->write("notes.txt", "words")}).errors.c_str(),
                "notes.txt: is not a Floortrace project");
  }

  void compacting_drops_what_old_settings_left_and_a_run_needs_none_of_it() {
    const Calibration pairs = write_demo_clip(*scratch_ / "north.mp4", "north", 15);
    Project project = project_for_inputs(file_, {*scratch_ / "north.mp4"});
    Scene scene = project.load_scene();
    scene.cameras[0].calibration = pairs;
    project.save_scene(scene);
    Options options{.detect = {.size_px = 128}, .projection = {.steps = 20}};
    run_project(project, options, {});
    options.detect.size_px = 160;
    project.save_settings(settings_from(options));
    run_project(project, options, {});
    const std::string before = all_of(file_);

    const Compaction blind =
        compact_project(project, Looks::keep, {.models_folder = *scratch_ / "none"});
    QVERIFY(blind.kept_all_caches && blind.dropped_entries + blind.dropped_embeddings == 0);
    const Compaction done = compact_project(project, Looks::keep, {});
    // The survey, the detections, and the numbers of the first run.
    QCOMPARE(done.dropped_entries, 3);
    QVERIFY(done.dropped_embeddings > 0 && done.bytes_after < done.bytes_before);
    QCOMPARE(all_of(file_), before);
    const RunOutcome again = run_project(project, options, {});
    QVERIFY(again.was_up_to_date && again.inference_s == 0 && !again.trained_on);

    QVERIFY(compact_project(project, Looks::forget, {}).dropped_embeddings > 0);
    QCOMPARE(all_of(file_), before);
    QVERIFY(is_key_of(project.result_inputs_key(), scene, options));
    const RunOutcome regained = run_project(project, options, {});
    QVERIFY(!regained.was_up_to_date && regained.inference_s > 0);
    QCOMPARE(all_of(file_), before);
  }

  void compacting_drops_a_removed_cameras_embeddings_and_keeps_the_others() {
    Scene scene = make_project();
    const auto first_embedding = [](const Camera& camera) {
      return camera.given_boxes()->front().embedding->values();
    };
    const Embedding removed = first_embedding(scene.cameras[1]);
    const Embedding kept = first_embedding(scene.cameras[0]);
    scene.cameras.pop_back();
    Project project(file_);
    project.save_scene(scene);
    QVERIFY(read_file(file_).find(bytes_of(removed)) != std::string::npos);
    compact_project(project, Looks::keep, {});
    QCOMPARE(read_file(file_).find(bytes_of(removed)), std::string::npos);
    QCOMPARE(first_embedding(project.load_scene().cameras[0]), kept);
  }

  void an_option_that_is_gone_does_not_keep_a_project_from_running() {
    make_project();
    Project project(file_);
    project.save_settings({{"link.gap_prior", "5"}, {"link.max_gap_s", "30"}});
    QCOMPARE(options_from(project.load_settings()).link.max_gap_s, 30);
  }

  void forgetting_looks_leaves_none_of_their_bytes_and_changes_no_export() {
    const Scene scene = make_project();
    Project project(file_);
    const std::vector<float> learned{0.123F, 4.56F, 7.89F, 0.0123F};
    add_site_network(project, {NetworkKind::appearance, "given", 4, learned});
    add_site_network(project, {NetworkKind::motion, "", 0, {1, 2}});
    const Result found = project.load_result().value();
    std::vector<std::string> looks{bytes_of(learned), bytes_of(found.model->looks.axes.at(0)),
                                   bytes_of(found.model->looks.lights.begin()->second[0].centre)};
    for (const Tracklet& tracklet : found.tracklets) {
      for (const LookSample& sample : tracklet.look_samples)
        looks.push_back(bytes_of(sample.look.sum));
    }
    for (const Camera& camera : scene.cameras) {
      for (const Detection& each : *camera.given_boxes())
        looks.push_back(bytes_of(each.embedding->values()));
    }
    const auto count_in_file = [&] {
      return std::ranges::count_if(looks, [bytes = read_file(file_)](const std::string& look) {
        return bytes.find(look) != std::string::npos;
      });
    };
    // A few lie across the end of a page.
    QVERIFY(count_in_file() > std::ssize(looks) * 9 / 10);
    run_project(project, quick_options(), {});
    const auto before = exports_of(file_);
    QVERIFY(before.size() > 10);

    compact_project(project, Looks::forget, {});
    QCOMPARE(count_in_file(), 0);
    QVERIFY(!fs::exists(file_.string() + "-journal"));
    QVERIFY(exports_of(file_) == before);
    QCOMPARE(project.load_scene().corrections, scene.corrections);
    QCOMPARE(project.load_networks().size(), 1U);
    QVERIFY(check_project(file_).is_sound());
    QVERIFY(Review(project).queue().misfits.chances.empty());
  }

  void a_run_keeps_a_result_whose_given_embeddings_are_forgotten_and_says_so() {
    make_project();
    Project project(file_);
    run_project(project, quick_options(), {});
    compact_project(project, Looks::forget, {});
    QString notices;
    QVERIFY(run_project(project, quick_options(), {},
                        {.on_notice = [&](const std::string& text) { notices += text.c_str(); }})
                .was_up_to_date);
    VERIFY_SAYS(notices, "camera c1 no longer has its given embeddings");
  }

  void a_project_of_every_format_version_opens_whole_data() {
    QTest::addColumn<int>("version");
    QTest::addColumn<int>("pairs");
    QTest::addColumn<int>("gauges");
    QTest::addColumn<bool>("is_corrected");
    QTest::newRow("1") << 1 << 5 << 0 << false;
    QTest::newRow("2") << 2 << 6 << 0 << true;
    QTest::newRow("3") << 3 << 5 << 1 << true;
    QTest::newRow("4") << 4 << 0 << 0 << false;
    QTest::newRow("5") << 5 << 4 << 0 << false;
    QTest::newRow("6") << 6 << 6 << 1 << true;
    QTest::newRow("7") << 7 << 6 << 1 << true;
    QTest::newRow("8") << 8 << 6 << 1 << true;
    QTest::newRow("9") << 9 << 6 << 2 << true;
  }

  void a_project_of_every_format_version_opens_whole() {
    QFETCH(const int, version);
    QFETCH(const int, pairs);
    QFETCH(const int, gauges);
    QFETCH(const bool, is_corrected);
    const std::string original =
        read_file(fmt::format("tests/fixtures/version{}.floortrace", version));
    write_file(file_, original);
    const CheckReport report = rescue_project(file_, copy_);
    QVERIFY2(report.is_sound() && report.has_result, qPrintable(text_of(report)));
    QCOMPARE(report.format_version, version);
    const std::string before = all_of(file_);
    QVERIFY(read_file(file_) == original);
    QCOMPARE(all_of(copy_), before);

    Project project(file_);
    const Review review(project);
    QCOMPARE(std::ssize(review.scene().cameras.at(0).calibration.pairs), pairs);
    QCOMPARE(std::ssize(review.scene().gauges), gauges);
    QCOMPARE(!review.scene().corrections.empty(), is_corrected);
    QVERIFY(!review.revision().result.people.empty() && review.revision().unmatched.empty());
    // The result in the fixture of version 4 is from other options than that release had.
    QCOMPARE(is_key_of(project.result_inputs_key(), review.scene(),
                       options_from(project.load_settings())),
             version != 4);
    if (pairs > 0) QVERIFY(!review.revision().result.tracklets.front().feet.empty());
    const CheckReport upgraded = check_project(file_);
    QVERIFY(upgraded.is_sound() && upgraded.format_version == 9);
    QCOMPARE(all_of(file_), before);

    const std::string people = exported(review.scene(), review.revision().result);
    compact_project(project, Looks::forget, {});
    const Review lookless(project);
    QCOMPARE(exported(lookless.scene(), lookless.revision().result), people);
    for (const Question& question : lookless.queue().questions)
      QVERIFY(std::isfinite(question.chance));
  }

  void upgrading_does_not_make_a_changed_value_pass_for_sound() {
    fs::copy("tests/fixtures/version8.floortrace", file_);
    flip_last_bit(file_, "north");
    VERIFY_SAYS(failure_of([&] { Project(file_).load_scene(); }), "your own work");
    VERIFY_SAYS(text_of(check_project(file_)),
                "suspect: the name, size, clock or masks of camera norti");
  }

  void the_folder_that_an_earlier_track_has_left_is_still_its_own() {
    const fs::path file = *scratch_ / "project.floortrace";
    fs::copy("tests/fixtures/version8.floortrace", file);
    for (const char* name : {"north.txt", "south.txt", "floor.csv", "summary.json"})
      scratch_->write(name, "earlier");
    const fs::path changed = *scratch_ / "south.txt";
    fs::last_write_time(changed, fs::last_write_time(changed) + std::chrono::minutes(1));
    Project project(file);
    VERIFY_SAYS(failure_of([&] { TrackFolder(project, false); }), "south.txt: was not written");
    fs::remove(changed);
    QCOMPARE(failure_of([&] { TrackFolder(project, false); }), "");
  }

  void an_upgraded_project_has_checksums_at_once() {
    fs::copy("tests/fixtures/version7.floortrace", file_);
    VERIFY_SAYS(text_of(check_project(file_)), "cannot be noticed");
    flip_last_bit(file_,
                  stored_real(Project(file_).load_scene().cameras[0].calibration.pairs[5].pixel.x));
    VERIFY_SAYS(text_of(check_project(file_)), "suspect: pair 6 of camera north");
  }
};

FLOORTRACE_SUITE("store/upkeep", UpkeepTest);

}  // namespace
}  // namespace floortrace::testing

#include "upkeep_test.moc"
