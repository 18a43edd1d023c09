#include <QTest>

#include "core/identity/steps.h"
#include "core/pipeline/review.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

template <typename Edit>
std::optional<Refusal> refusal_of(Edit edit) {
  try {
    edit();
  } catch (const Refusal& refusal) {
    return refusal;
  }
  return std::nullopt;
}

class EditsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void a_split_parts_all_cameras_and_numbers_stay_put() {
    Review review = review_of(square_site(3, 2));
    const std::string start = exported(review.scene(), review.revision().result);
    const double time_s =
        review.revision().result.clock.time_of(review.revision().result.people[0].path[20].tick);
    const std::array before{box_of(review, 1, time_s - 1, CameraId{1}),
                            box_of(review, 1, time_s - 1, CameraId{2})};
    const std::array after{box_of(review, 1, time_s, CameraId{1}),
                           box_of(review, 1, time_s, CameraId{2})};
    review.adopt(review.editor().split({PersonId{1}, time_s, {}}));
    for (const Anchor& place : before) QCOMPARE(number_at(review, place), 1);
    for (const Anchor& place : after) QCOMPARE(number_at(review, place), 4);

    review.adopt(
        review.editor().split({PersonId{2}, review.scene().time_of(box_of(review, 2, 0)) + 1, {}}));
    review.adopt(review.editor().withdraw(CorrectionId{1}));
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2, 3, 5}));
    review.adopt(review.editor().withdraw(review.scene().corrections.back().id));
    QCOMPARE(exported(review.scene(), review.revision().result), start);
    QVERIFY(review.scene().pins.empty());
  }

  void a_swap_exchanges_all_that_follows() {
    Review review = review_of(street_site());
    const Anchor first_at_end = box_of(review, 1, 13);
    const Anchor third_at_end = box_of(review, 3, 16);
    const Anchor first_at_start = box_of(review, 1, 1);
    review.adopt(review.editor().exchange({PersonId{1}, 4, CameraId{1}}, PersonId{3}));
    QCOMPARE(number_at(review, first_at_start), 1);
    QCOMPARE(number_at(review, first_at_end), 3);
    QCOMPARE(number_at(review, third_at_end), 1);
  }

  void links_give_way_to_a_merge_but_tracklets_and_answers_do_not() {
    Review review = review_of(street_site());
    const Anchor first_at_end = box_of(review, 1, 13);
    const Anchor third_at_end = box_of(review, 3, 16);
    const Refusal twice = refusal_of([&] {
                            review.editor().merge({PersonId{1}, 1, {}}, {PersonId{3}, 4.5, {}});
                          }).value();
    QCOMPARE(twice.cause, Refusal::Cause::twice_in_a_frame);
    QCOMPARE(twice.place.value().camera, CameraId{1});

    review.adopt(review.editor().merge({PersonId{1}, 1, {}}, {PersonId{3}, 16, {}}));
    QCOMPARE(number_at(review, third_at_end), 1);
    QVERIFY(number_at(review, first_at_end) != 1);
    const Refusal contrary = refusal_of([&] {
                               review.editor().answer(box_of(review, 1, 2), box_of(review, 1, 15),
                                                      Fact::different_people);
                             }).value();
    QCOMPARE(contrary.cause, Refusal::Cause::contradiction);
    QCOMPARE(contrary.earlier, CorrectionId{1});
  }

  void a_run_cuts_its_tracklets_to_obey() {
    Scene scene = crossing_site().scene();
    const Review found(track(scene), scene, quick_options());
    const std::array ends{box_of(found, 1, 1), box_of(found, 2, 7)};
    scene.corrections = {{CorrectionId{1}, Fact::same_person, ends[0], ends[1]}};
    const Review review(track(scene), scene, quick_options());
    QCOMPARE(number_at(review, ends[1]), number_at(review, ends[0]));
    QVERIFY(!has_doubled_boxes(review.revision().result));
    // They pass each other at 3.85 s.
    const Result& result = review.revision().result;
    const auto cut = std::ranges::find(result.cuts, CutReason::corrected, &Cut::reason);
    QVERIFY(cut != result.cuts.end());
    COMPARE_NEAR(result.tracklet(cut->after).first_frame(), 39, 1);
  }

  void drawn_boxes_are_exact_and_interpolated_between() {
    Review review = review_of(crossing_site());
    review.adopt(review.editor().draw({CameraId{1}, 10, {100, 20, 30, 80}}, {}));
    review.adopt(review.editor().draw({CameraId{1}, 50, {500, 20, 30, 80}}, PersonId{3}));
    const auto box_at = [&](int person, int frame) {
      return *review.revision().result.find(PersonId{person})->tracks[0].box_at(frame);
    };
    QCOMPARE(box_at(3, 20).box, Box({200, 20, 30, 80}));
    QCOMPARE(box_at(3, 50).source, Source::corrected);
    review.adopt(review.editor().draw({CameraId{1}, 50, {900, 20, 30, 80}}, PersonId{3}));
    QCOMPARE(box_at(3, 20).box.left, 300);
    QCOMPARE(review.scene().corrections.size(), 2U);

    const FloorPoint stood = review.revision().result.people[0].point_at(15)->point;
    for (const int frame : {10, 20}) {
      Anchor moved = box_of(review, 1, frame / 10.0);
      moved.box.top += 60;
      review.adopt(review.editor().draw(moved, PersonId{1}));
      QCOMPARE(box_at(1, frame).box, moved.box);
    }
    QCOMPARE(box_at(1, 15).box, blend(box_at(1, 10).box, box_at(1, 20).box, 0.5));
    QVERIFY(review.revision().result.people[0].point_at(15)->point.y < stood.y - 0.2);
  }

  void a_box_drawn_after_a_split_is_the_chosen_persons() {
    Review review = review_of(crossing_site());
    const Anchor theirs = box_of(review, 1, 2);
    review.adopt(review.editor().split({PersonId{1}, 1.5, {}}));
    const Anchor drawn{CameraId{1}, 20, {100, 20, 30, 80}};
    review.adopt(review.editor().draw(drawn, PersonId{1}));
    QCOMPARE(number_at(review, drawn), 1);
    QCOMPARE(number_at(review, theirs), 3);
  }

  void withdrawing_leaves_other_people_and_boxes_as_they_were() {
    Review review = review_of(street_site());
    const Anchor first = box_of(review, 1, 1);
    const Anchor third = box_of(review, 3, 5);
    Anchor behind_first = first;
    behind_first.box.left += 3;
    review.adopt(review.editor().draw(behind_first, {}));
    for (const int frame : {20, 30})
      review.adopt(review.editor().draw({CameraId{1}, frame, {900, 20, 30, 80}}, PersonId{4}));
    review.adopt(review.editor().withdraw(CorrectionId{2}));
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2, 3, 4}));
    review.adopt(review.editor().withdraw(CorrectionId{1}));
    QCOMPARE(number_at(review, first), 1);
    QVERIFY(review.revision().unmatched.empty());

    review.adopt(review.editor().split({PersonId{1}, 1.5, {}}));
    review.adopt(review.editor().split({review.revision().result.people.back().id, 2.5, {}}));
    const Person& middle = *(review.revision().result.people.end() - 2);
    review.adopt(review.editor().merge({middle.id, 2, {}}, {PersonId{3}, 3, {}}));
    review.adopt(review.editor().withdraw(review.scene().corrections.back().id));
    QCOMPARE(number_at(review, third), 3);
  }

  void a_check_does_not_spread_to_who_is_merged_in() {
    Options apart = quick_options();
    apart.link.enabled = false;
    Review review = review_of(street_site(), apart);
    review.adopt(review.editor().set_checked(PersonId{1}, true));
    QVERIFY(review.revision().result.people[0].is_checked);
    review.adopt(review.editor().merge({PersonId{1}, 1, {}}, {PersonId{6}, 16, {}}));
    QVERIFY(!review.revision().result.people[0].is_checked);
  }

  void a_removed_stretch_is_not_filled_again() {
    Review review = review_of(crossing_site());
    review.adopt(review.editor().name(PersonId{1}, "red coat"));
    review.adopt(review.editor().remove(review.revision().result.people[0].tracklets, 0, 2));
    review.adopt(review.editor().remove(review.revision().result.people[0].tracklets, 5, 5.5));
    const Person& person = review.revision().result.people[0];
    QCOMPARE(person.name, "red coat");
    QCOMPARE(person.tracks[0].boxes.front().frame, 21);
    QVERIFY(person.tracks[0].box_at(49) && !person.tracks[0].box_at(50) &&
            !person.tracks[0].box_at(55) && person.tracks[0].box_at(56));
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2}));
  }

  void questions_mend_a_result_and_none_is_asked_twice() {
    const Site site = street_site();
    Options options = quick_options();
    options.link.enabled = false;
    Review review = review_of(site, options);
    const Review truth = review_of(site);
    QCOMPARE(review.revision().result.people.size(), 6U);
    std::set<std::string> asked;
    for (Queue queue = review.queue(); !queue.questions.empty(); queue = review.queue()) {
      QVERIFY(std::ranges::is_sorted(queue.questions, std::greater(), [](const Question& each) {
        return each.chance * each.stake_s;
      }));
      const Question& top = queue.questions.front();
      QVERIFY(asked.insert(top.id).second);
      QCOMPARE(top.is_same_now(), number_at(review, top.a) == number_at(review, top.b));
      review.answer(top.id, number_at(truth, top.a) == number_at(truth, top.b)
                                ? Fact::same_person
                                : Fact::different_people);
    }
    QCOMPARE(review.revision().result.people.size(), 3U);
    QVERIFY(site.floor_scores(review.revision().result).idf1() > 98);
    QVERIFY(asked.size() < 9);  // Fewer than the pairs that could be asked about.
  }

  void nothing_is_asked_about_checked_people() {
    Site site = square_site(12, 1);
    site.miss_chance = 0.3;
    Review review = review_of(site);
    QVERIFY(std::ranges::any_of(review.queue().questions, &Question::is_same_now));
    const std::string before = exported(review.scene(), review.revision().result);
    for (const int number : numbers_in(review.revision().result))
      review.adopt(review.editor().set_checked(PersonId{number}, true));
    QVERIFY(std::ranges::none_of(review.queue().questions, &Question::is_same_now));
    QCOMPARE(exported(review.scene(), review.revision().result), before);
  }
};

FLOORTRACE_SUITE("edits", EditsTest);

}  // namespace
}  // namespace floortrace::testing

#include "edits_test.moc"
