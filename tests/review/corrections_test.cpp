#include <QTest>
#include <random>

#include "core/formats/inputs.h"
#include "core/identity/steps.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/lookless.h"
#include "core/pipeline/review.h"
#include "core/pipeline/run.h"
#include "core/review/stretches.h"
#include "tests/support/clips.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

// Whether the tracklets that hold each fact's boxes are with one person, or with two, as it says.
bool obeys_all(const Revision& revision) {
  const std::vector<std::optional<PersonId>> owners = revision.result.owners();
  return std::ranges::all_of(revision.constraints, [&](const Constraint& constraint) {
    // A scrap is nobody, and so is not the other person either.
    return constraint.fact == Fact::unsure ||
           (!owners[number_of(constraint.a.tracklet)] &&
            !owners[number_of(constraint.b.tracklet)]) ||
           (owners[number_of(constraint.a.tracklet)] == owners[number_of(constraint.b.tracklet)]) ==
               (constraint.fact == Fact::same_person);
  });
}

Scene random_edit(const Review& review, std::mt19937& random) {
  const Result& result = review.revision().result;
  const Editor editor = review.editor({.drops_doubled = random() % 2 == 0});
  const auto any_of = [&random](const auto& all) -> const auto& {
    if (all.empty()) throw Refusal({Obstacle::Cause::nothing_to_cut}, "there is none to choose");
    return all[random() % all.size()];
  };
  const auto any_pick = [&] {
    const Person& person = any_of(result.people);
    const Tracklet& tracklet = result.tracklet(any_of(person.tracklets));
    return Pick{person.id, review.scene().time_of(tracklet.anchor(any_of(tracklet.detections))),
                random() % 2 == 0 ? std::optional(tracklet.camera) : std::nullopt};
  };
  const Pick pick = any_pick();
  Anchor place = anchor_of(pick, result, review.scene());
  place.frame = std::max(0, place.frame - static_cast<int>(random() % 20));
  place.box.left += 5;
  switch (random() % 14) {
    case 0:
      return editor.split(pick);
    case 1:
      return editor.merge(pick, any_pick());
    case 2:
      return editor.exchange(pick, any_pick().person);
    case 3:
      return editor.undo(any_of(result.cuts));
    case 4:
      return editor.undo(any_of(result.links));
    case 5: {
      const Cut& cut = any_of(result.cuts);
      return editor.move(cut, review.scene().span_of(result.tracklet(cut.after)).first - 0.3);
    }
    case 6:
      return editor.remove({result.find(pick.person)->tracklets.front()}, 0, pick.time_s);
    case 7:
      return editor.draw(place, random() % 4 == 0 ? std::nullopt : std::optional(pick.person));
    case 8:
      return editor.name(pick.person, "red coat");
    case 9:
      return editor.set_checked(pick.person, true);
    case 10:
      return editor.withdraw(any_of(review.scene().corrections).id);
    case 11:
      return editor.unite(pick.person, any_pick().person);
    case 12:
      return editor.move(
          Stretch(any_of(stretches_of(*result.find(pick.person), result, review.scene())))
              .tracklets,
          random() % 2 == 0 ? std::nullopt : std::optional(any_pick().person));
    default: {
      const Question question = any_of(review.queue().questions);
      return editor.answer(question,
                           random() % 2 == 0 ? Fact::same_person : Fact::different_people);
    }
  }
}

class CorrectionsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void corrections_do_not_pass_to_other_footage_of_the_same_name() {
    const Scratch scratch;
    write_numbered_clip(scratch / "monday/gate.mp4", 10);
    write_numbered_clip(scratch / "tuesday/gate.mp4", 11);
    const auto camera_for = [&](const char* video) {
      return project_for_inputs(scratch / "site.floortrace", {scratch / video})
          .load_scene()
          .cameras[0]
          .id;
    };
    const CameraId monday = camera_for("monday/gate.mp4");
    QCOMPARE(camera_for("monday/gate.mp4"), monday);
    QVERIFY(camera_for("tuesday/gate.mp4") != monday);
  }

  void corrections_hold_through_methods_options_calibrations_and_reopening() {
    const Scratch scratch;
    const std::filesystem::path file = scratch / "site.floortrace";
    Site site = square_site(6, 3);
    site.has_embeddings = true;
    Project project = Project::create(file, site.scene());
    run_project(project, quick_options(), {});
    Review review(project);
    const auto middle_of = [&](int person) {
      return review.scene().time_of(box_of(review, person, 0)) + 2;
    };
    const std::map<int, Anchor> places{{1, box_of(review, 1, middle_of(1) - 1)},
                                       {7, box_of(review, 1, middle_of(1) + 0.5)},
                                       {0, box_of(review, 2, middle_of(2), CameraId{1})},
                                       {4, box_of(review, 4, middle_of(4))},
                                       {5, box_of(review, 5, middle_of(5))},
                                       {6, box_of(review, 6, middle_of(6))}};
    review.adopt(review.editor().split({PersonId{1}, middle_of(1), {}}));
    review.adopt(review.editor().remove(review.revision().result.people[1].tracklets, 0, 100));
    review.adopt(review.editor().name(PersonId{4}, "=红, \"coat\""));
    project.save_scene(review.scene());

    const auto check = [&](const Settings& settings) {
      Settings all = settings;
      all.merge(settings_from(quick_options()));
      Project reopened(file);
      const Result result = run_project(reopened, options_from(all), {}).result;
      for (const auto& [number, place] : places)
        QCOMPARE(number_of(person_at(result, place).value_or(PersonId())), number);
      QCOMPARE(result.find(PersonId{4})->name, "=红, \"coat\"");
    };
    check({});
    for (const std::string_view method : option_spec("method").choices)
      check({{"method", std::string(method)}});
    check({{"cleave.enabled", "false"}, {"fill.smooth_s", "0.2"}});
    Scene scene = project.load_scene();
    QCOMPARE(scene.corrections, review.scene().corrections);
    scene.cameras[0].calibration = site.cameras[0].pairs(8, 1, 5);
    project.save_scene(scene);
    check({});
  }

  void corrections_hold_through_a_new_detector_size() {
    const Scratch scratch;
    write_demo_clip(scratch / "north.mp4", "north", 20);
    Project project = project_for_inputs(scratch / "site.floortrace", {scratch / "north.mp4"});
    run_project(project, {.detect = {.size_px = 192}}, {});
    Review review(project);
    const Result& first = review.revision().result;
    const Person& longest = *std::ranges::max_element(
        first.people, {}, [](const Person& each) { return each.tracks[0].boxes.size(); });
    const int number = number_of(longest.id);
    const double time_s = review.scene().cameras[0].clock.time_of(longest.tracks[0].boxes[4].frame);
    const std::array places{box_of(review, number, time_s - 0.3),
                            box_of(review, number, time_s + 0.3)};
    review.adopt(review.editor().split({longest.id, time_s, {}}));
    project.save_scene(review.scene());
    const Result second = run_project(project, {.detect = {.size_px = 288}}, {}).result;
    QVERIFY(second.tracklets[0].detections[0].box !=
            review.revision().result.tracklets[0].detections[0].box);
    QVERIFY(number_at(review, places[0]) != number_at(review, places[1]));
    for (const Anchor& place : places)
      QCOMPARE(person_at(second, place), PersonId{number_at(review, place)});
  }

  void a_correction_that_matches_no_box_is_kept_and_reported() {
    const Scratch scratch;
    Scene scene = crossing_site().scene();
    scene.corrections = {{CorrectionId{1},
                          Fact::different_people,
                          {CameraId{1}, 5, {0, 0, 9, 9}},
                          Anchor{CameraId{7}, 6, {}}}};
    Project project = Project::create(scratch / "site.floortrace", scene);
    QString heard;
    run_project(project, quick_options(), {},
                {.on_notice = [&](const std::string& message) { heard += message.c_str(); }});
    VERIFY_SAYS(heard, "do not fit this run's boxes: 1");
    QCOMPARE(project.load_scene().corrections, scene.corrections);
  }

  void a_version_1_project_opens_whole_and_can_be_corrected() {
    const Scratch scratch;
    std::filesystem::copy("tests/fixtures/version1.floortrace", scratch / "old.floortrace");
    Review review{Project(scratch / "old.floortrace")};
    QCOMPARE(review.scene().cameras[1].calibration.pairs.size(), 5U);
    QCOMPARE(review.revision().result.people[0].path.size(), 40U);
    review.adopt(review.editor().split({PersonId{1}, 1, {}}));
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2, 3}));
    QCOMPARE(review.revision().result.people[2].path.size(), 30U);
  }

  void a_version_3_project_opens_with_all_that_was_done_in_it() {
    const Scratch scratch;
    std::filesystem::copy("tests/fixtures/version3.floortrace", scratch / "old.floortrace");
    const Project project(scratch / "old.floortrace");
    const Review review(project);
    QCOMPARE(project.load_settings(), (Settings{{"projection.method", "homography"}}));
    QCOMPARE(review.scene().gauges.at(0).name, "door");
    QCOMPARE(review.scene().cameras[0].tracks->boxes.size(), 60U);
    QCOMPARE(review.scene().corrections.size(), 1U);
    QVERIFY(review.revision().unmatched.empty());
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2, 4}));
  }

  void an_edit_makes_again_only_whom_it_touches_and_gives_what_a_fresh_revision_does() {
    const auto marks_in = [](const Result& result) {
      std::vector<std::tuple<TrackletId, TrackletId, std::optional<CorrectionId>>> marks;
      for (const Link& link : result.links)
        marks.emplace_back(link.from, link.to, link.evidence.correction);
      for (const Cut& cut : result.cuts)
        marks.emplace_back(cut.before, cut.after, cut.evidence.correction);
      return marks;
    };
    std::mt19937 random(1);
    Site site = square_site(16, 2);
    site.miss_chance = 0.3;
    // In pairs, who never meet the others.
    site.duration_s = 160;
    for (std::size_t i = 0; i < site.walks.size(); ++i)
      site.walks[i].start_s += 20.0 * static_cast<double>(i % 8);
    const Result found = track(site.scene());
    Review review(found, site.scene(), quick_options());
    std::ptrdiff_t kept = 0;
    for (int step = 0; step < 40; ++step) {
      const Amendments before = review.revision().amendments;
      try {
        review.adopt(random_edit(review, random));
      } catch (const Refusal&) {
        continue;
      }
      for (const auto& each : review.revision().amendments)
        kept += std::ranges::count(before, each);
      const Review fresh(found, review.scene(), quick_options());
      QCOMPARE(exported(review.scene(), review.revision().result),
               exported(fresh.scene(), fresh.revision().result));
      QVERIFY(marks_in(review.revision().result) == marks_in(fresh.revision().result));
    }
    QVERIFY(kept > 40);
  }

  void an_answer_stores_one_statement_and_changes_only_the_two_people_whom_it_names() {
    int changed = 0;
    for (unsigned seed = 1; seed <= 10; ++seed) {
      std::mt19937 random(seed);
      Site site = square_site(8, seed);
      site.miss_chance = 0.3;
      site.has_embeddings = seed % 3 == 0;
      Review review = review_of(site);
      for (int step = 0; step < 12; ++step) {
        const std::vector<Question> questions = review.queue().questions;
        if (questions.empty()) break;
        const Question& question = questions[random() % questions.size()];
        const Review before = review;
        const Fact fact = question.is_same_now() ? Fact::different_people : Fact::same_person;
        if (refusal_of([&] { review.adopt(review.editor().answer(question, fact)); })) continue;
        ++changed;
        const auto added =
            std::span(review.scene().corrections).subspan(before.scene().corrections.size());
        QVERIFY(added.front().a == question.a && added.front().b == question.b);
        QCOMPARE(std::ranges::count(added, Fact::different_people, &Correction::fact),
                 question.is_same_now() ? 1 : 0);
        const Result& then = before.revision().result;
        for (const Person& person : then.people) {
          if (person.id == then.owners()[number_of(question.tracklet_a)] ||
              person.id == then.owners()[number_of(question.tracklet_b)])
            continue;
          const Person* now = review.revision().result.find(person.id);
          QVERIFY(now != nullptr);
          QCOMPARE(seconds_seen(now->tracklets, review.revision().result, review.scene()),
                   seconds_seen(person.tracklets, then, before.scene()));
        }
      }
    }
    QVERIFY(changed > 30);
  }

  void after_random_edits_a_result_without_looks_has_the_same_people_and_takes_more_edits() {
    const AssemblyOptions assembly = assembly_of(quick_options());
    for (unsigned seed = 1; seed <= 30; ++seed) {
      std::mt19937 random(seed);
      Site site = square_site(8, seed);
      site.miss_chance = 0.3;
      site.box_noise = 0.02;
      site.has_embeddings = true;
      const auto edit = [&random](Review& review) {
        for (int step = 0; step < 15; ++step)
          refusal_of([&] { review.adopt(random_edit(review, random)); });
      };
      const Result found = track(site.scene());
      Review review(found, site.scene(), quick_options());
      edit(review);
      const Scene scene = review.scene();
      const Result blank = without_looks(found);
      Review lookless(blank, scene, quick_options());
      QCOMPARE(exported(scene, lookless.revision().result),
               exported(scene, revise(found, scene, assembly).result));
      edit(lookless);
      QVERIFY(!has_doubled_boxes(lookless.revision().result) && obeys_all(lookless.revision()));
    }
  }

  void random_edits_undos_and_runs_never_double_anybody_and_all_undo() {
    for (unsigned seed = 1; seed <= 6; ++seed) {
      std::mt19937 random(seed);
      const Scratch scratch;
      Site site = square_site(8, seed);
      site.miss_chance = 0.3;
      site.box_noise = 0.02;
      Project project = Project::create(scratch / "site.floortrace", site.scene());
      RunOutcome run = run_project(project, quick_options(), {});
      const std::string start = exported(run.scene, run.result);
      std::vector<Scene> history{run.scene};
      int made = 0;
      for (int step = 0; step < 60; ++step) {
        const unsigned choice = random() % 10;
        if (choice == 0) {
          Options options = quick_options();
          options.cleave.enabled = random() % 2 == 0;
          options.link.enabled = random() % 3 != 0;
          project.save_scene(history.back());
          run = run_project(project, options, {});
        } else if (choice == 1 && history.size() > 1) {
          history.pop_back();
        } else {
          try {
            history.push_back(
                random_edit(Review(run.found, history.back(), quick_options()), random));
            ++made;
          } catch (const Refusal&) {
            continue;
          }
        }
        const Review review(run.found, history.back(), quick_options());
        QVERIFY(!has_doubled_boxes(review.revision().result));
        QVERIFY(obeys_all(review.revision()));
        Review stepped(run.found, history[history.size() / 2], quick_options());
        stepped.adopt(history.back());
        if (step % 10 == 0)
          QCOMPARE(exported(stepped.scene(), stepped.revision().result),
                   exported(review.scene(), review.revision().result));
        const std::vector<int> numbers = numbers_in(review.revision().result);
        QVERIFY(std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end());
      }
      QVERIFY(made > 15);
      project.save_scene(history.front());
      run = run_project(project, quick_options(), {});
      QCOMPARE(exported(run.scene, run.result), start);
    }
  }
};

FLOORTRACE_SUITE("review/corrections", CorrectionsTest);

}  // namespace
}  // namespace floortrace::testing

#include "corrections_test.moc"
