#include "core/analysis/kinds.h"
#include "core/formats/total_tables.h"
#include "core/pipeline/run.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

class PeopleKindsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void whoever_keeps_up_more_than_a_run_is_a_cyclist() {
    const Result result{.clock = {kTicksPerS}};
    QCOMPARE(kind_of(passer_at(1, 2, 1.3), result), kWalker);
    QCOMPARE(kind_of(passer_at(1, 2, 4), result), kWalker);
    QCOMPARE(kind_of(passer_at(1, 2, 7), result), kCyclist);
    // Neither a jump in a path nor the way across a gap is a ride.
    const auto jumping = [](double time_s) {
      return FloorPoint{time_s + (time_s > 2 ? 20 : 0), 0};
    };
    QCOMPARE(kind_of(scripted_person(1, 4, jumping), result), kWalker);
    const auto glimpsed = [](double time_s) {
      return std::fmod(time_s, 2) < 0.35 ? std::optional(FloorPoint{10 * time_s, 0}) : std::nullopt;
    };
    QCOMPARE(kind_of(scripted_person(1, 20, glimpsed), result), kWalker);
  }

  void a_bicycle_makes_a_slow_rider_a_cyclist_unless_they_mostly_walk() {
    const auto kind_after_walking = [](std::size_t boxes) {
      const Result result{
          .tracklets = {{.detections = std::vector<Detection>(20), .is_on_bicycle = true},
                        {.detections = std::vector<Detection>(boxes)}}};
      return kind_of({.tracklets = std::vector{TrackletId{0}, TrackletId{1}}}, result);
    };
    QCOMPARE(kind_after_walking(20), kCyclist);
    QCOMPARE(kind_after_walking(200), kWalker);
  }

  void counts_and_speeds_split_by_kind() {
    const Scene scene =
        recording_of(40, {{"door", {{0, 1}, {0, -1}}}, rectangle_of("hall", {-1.5, -1}, {1.5, 1})});
    std::vector<Person> people{passer_at(1, 5), passer_at(2, 25, -1), passer_at(3, 10, 7),
                               passer_at(4, 30, -2)};
    people[3].kind = "staff";
    const Measures measures = measures_of(scene, people, {.interval_s = 20});
    QCOMPARE(kinds_table(measures),
             "kind,people,visits,distance,speed\n"
             "cyclist,1,1,27.300,7.000\nstaff,1,1,7.800,2.000\nwalker,2,2,7.800,1.000\n");
    QCOMPARE(flow_by_kind_table(measures, scene),
             "line,kind,time,duration,forward,back,clock_time\n"
             "door,cyclist,0.0000,20.0000,1,0,\ndoor,cyclist,20.0000,20.0000,0,0,\n"
             "door,staff,0.0000,20.0000,0,0,\ndoor,staff,20.0000,20.0000,0,1,\n"
             "door,walker,0.0000,20.0000,1,0,\ndoor,walker,20.0000,20.0000,0,1,\n");
    QCOMPARE(measures.site_attendance("staff").at(0).people, 0);
    QCOMPARE(measures.site_attendance("staff").at(1).people, 1);

    const Measures riders = measures_of(scene, people, {.kind = "cyclist"});
    QCOMPARE(std::pair(riders.people, riders.zones[0].people()), std::pair(1, 1));
    QCOMPARE(both_ways(riders.lines[0]), std::pair(1, 0));
    VERIFY_SAYS(failure_of([&] { measures_of(scene, people, {.kind = "stuff"}); }),
                "nobody is of the kind \"stuff\"");
  }

  void a_tag_goes_before_what_was_found_outlasts_a_run_and_can_be_taken_off() {
    const Scratch scratch;
    Project project = Project::create(scratch / "hall.floortrace", crossing_site().scene());
    run_project(project, quick_options(), {});
    const Review first(project);
    const Anchor place = box_of(first, 2, 1);
    Scene scene = first.editor().tag(PersonId{2}, "wheelchair");
    Site site = crossing_site();
    site.seed = 2;
    scene.cameras = site.scene().cameras;
    project.save_scene(scene);
    run_project(project, quick_options(), {});

    Review review(project);
    const PersonId tagged{number_at(review, place)};
    const auto kinds = [&] {
      const Result& result = review.revision().result;
      return std::pair(kind_of(*result.find(tagged), result), known_kinds(result).size());
    };
    QCOMPARE(kinds().first, "wheelchair");
    const Excerpt all = excerpt_of(review.revision().result, review.scene(), {});
    const QString table = people_table(all, measure(all)).c_str();
    QVERIFY(table.count(",wheelchair\n") == 1 && table.count(",walker\n") == 1);
    review.adopt(review.editor().tag(tagged, "staff"));
    QVERIFY(kinds().first == "staff" && kinds().second == 3);
    review.adopt(review.editor().tag(tagged, ""));
    QVERIFY(kinds().first == kWalker && kinds().second == 2);
  }

  void a_bicycle_that_was_seen_is_saved_with_the_result() {
    const Scratch scratch;
    Project project = Project::create(scratch / "road.floortrace", crossing_site().scene());
    Result result = run_project(project, quick_options(), {}).result;
    for (const TrackletId id : result.people[0].tracklets)
      result.tracklets[number_of(id)].is_on_bicycle = true;
    project.save_result(result, project.result_inputs_key());
    const Result loaded = project.load_result().value();
    QCOMPARE(kind_of(loaded.people[0], loaded), kCyclist);
    QCOMPARE(kind_of(loaded.people[1], loaded), kWalker);
  }
};

FLOORTRACE_SUITE("analysis/people_kinds", PeopleKindsTest);

}  // namespace
}  // namespace floortrace::testing

#include "people_kinds_test.moc"
