#include <QTest>

#include "core/identity/steps.h"
#include "core/pipeline/review.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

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

  void a_later_answer_does_not_move_the_cut_of_an_earlier_one() {
    Site site = crossing_site();
    site.walks.resize(1);
    for (int frame = 12; frame < 60; frame += 6) {
      Review review = review_of(site);
      const Tracklet walk = review.revision().result.tracklets.at(0);
      const auto at = [&walk](int index) { return walk.anchor(walk.detections[index]); };
      review.adopt(review.editor().answer(at(10), at(62), Fact::different_people, {at(10)}));
      const std::string before = exported(review.scene(), review.revision().result);
      review.adopt(review.editor().answer(
          at(frame), at(number_at(review, at(frame)) == number_at(review, at(10)) ? 10 : 62),
          Fact::same_person));
      QCOMPARE(exported(review.scene(), review.revision().result), before);
    }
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

  void same_says_who_is_left_over_and_why() {
    const Review review = review_of(street_site());
    const Editor editor = review.editor();
    editor.answer(box_of(review, 1, 1), box_of(review, 3, 16), Fact::same_person);
    const Remainder remainder = editor.remainder().value();
    QCOMPARE(remainder.united, PersonId{1});
    QCOMPARE(remainder.obstacle.cause, Obstacle::Cause::twice_in_a_frame);
    for (const int person : {1, 3}) {
      const Anchor& place = remainder.obstacle.place.value();
      QVERIFY(
          review.revision().result.people[person - 1].track_in(place.camera)->box_at(place.frame));
    }
  }

  void a_brief_overlap_is_merged_by_dropping_the_doubled_boxes() {
    Review review = review_of(doubled_site());
    QCOMPARE(review.revision().result.people.size(), 2U);
    const Anchor first = box_of(review, 1, 1);
    const Anchor second = box_of(review, 2, 6);
    const std::string start = exported(review.scene(), review.revision().result);
    const Refusal refusal =
        refusal_of([&] { review.editor().answer(first, second, Fact::same_person); }).value();
    COMPARE_NEAR(refusal.doubled_s, 0.3, 0.11);
    const Editor editor = review.editor(refusal.way_out.value());
    const Scene merged = editor.answer(first, second, Fact::same_person);
    QVERIFY(!editor.remainder());
    review.adopt(merged);
    for (const Review& each : {review, Review(track(merged), merged, quick_options())}) {
      QCOMPARE(numbers_in(each.revision().result), std::vector({1}));
      const CameraTrack& track = each.revision().result.people[0].tracks[0];
      QCOMPARE(std::ssize(track.boxes), track.boxes.back().frame - track.boxes.front().frame + 1);
    }
    review.adopt(review.editor().withdraw(CorrectionId{1}));
    QCOMPARE(exported(review.scene(), review.revision().result), start);
  }

  void a_long_overlap_has_no_way_out() {
    const Review review = review_of(crossing_site());
    const EditPermissions permissions{.drops_doubled = true};
    QVERIFY(!refusal_of([&] { review.editor(permissions).unite(PersonId{1}, PersonId{2}); })
                 .value()
                 .way_out);
  }

  void only_the_answer_that_is_in_the_way_is_withdrawn() {
    Review review = review_of(street_site());
    const std::array boxes{box_of(review, 1, 1), box_of(review, 1, 3), box_of(review, 1, 12)};
    review.adopt(review.editor().answer(boxes[1], boxes[2], Fact::same_person));
    review.adopt(review.editor().answer(boxes[0], boxes[1], Fact::same_person));
    const auto part = [&](const EditPermissions& permissions) {
      return review.editor(permissions).answer(boxes[1], boxes[2], Fact::different_people);
    };
    const Refusal refusal = refusal_of([&] { part({}); }).value();
    QCOMPARE(refusal.earlier, CorrectionId{1});
    review.adopt(part(refusal.way_out.value()));
    QCOMPARE(review.scene().corrections.size(), 2U);
    QCOMPARE(number_at(review, boxes[0]), number_at(review, boxes[1]));
    QCOMPARE(number_at(review, boxes[2]), 4);
  }

  void no_edit_makes_a_person_of_a_scrap() {
    Review review = review_of(crossing_site());
    const double end_s = review.scene().time_of(box_of(review, 1, 100));
    QCOMPARE(refusal_of([&] {
               review.editor().split({PersonId{1}, end_s - 0.1, {}});
             })
                 .value()
                 .cause,
             Obstacle::Cause::too_brief);
    review.adopt(review.editor().answer(box_of(review, 1, end_s - 0.1), box_of(review, 1, end_s),
                                        Fact::different_people));
    QCOMPARE(numbers_in(review.revision().result), std::vector({1, 2}));
  }

  void a_split_between_searched_frames_takes_no_box_away() {
    const Review found = review_of(with_skipped_frames(crossing_site()));
    QCOMPARE(found.revision().result.stride_of(CameraId{1}), 3);
    const CameraTrack& whole = found.revision().result.people[0].tracks[0];
    for (const int frame : {48, 49, 50}) {
      const Scene scene = found.editor().split({PersonId{1}, frame / 25.0, {}});
      const Review again(track(scene), scene, quick_options());
      Review edited = found;
      edited.adopt(scene);
      for (const Review& review : {edited, again}) {
        for (int each = frame - 4; each < frame + 4; ++each)
          QCOMPARE(number_at(review, {CameraId{1}, each, whole.box_at(each)->box}),
                   each < frame ? 1 : 3);
        QVERIFY(review.revision().result.find(PersonId{3})->point_at(frame) != nullptr);
      }
    }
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
      // Three links are missing, and they are asked about first.
      QCOMPARE(std::ssize(review.revision().result.people),
               std::max<std::ptrdiff_t>(3, 7 - std::ssize(asked)));
      QCOMPARE(top.is_same_now(), number_at(review, top.a) == number_at(review, top.b));
      review.answer(top.id, number_at(truth, top.a) == number_at(truth, top.b)
                                ? Fact::same_person
                                : Fact::different_people);
    }
    QCOMPARE(review.revision().result.people.size(), 3U);
    QVERIFY(site.floor_scores(review.revision().result).idf1() > 98);
  }

  void no_question_sets_two_people_side_by_side_who_look_nothing_alike() {
    // Each leaves at a door that somebody else comes out of, and nobody comes back.
    Site site{.cameras = {Pinhole{}}, .duration_s = 70, .has_embeddings = true};
    for (int i = 0; i < 10; ++i) {
      const double x = i % 2 == 0 ? 3 : -3;
      for (const double lane_y : {8.0, 12.0})
        site.walks.push_back({{{-x, lane_y}, {x, lane_y}}, 6.0 * i});
    }
    const Review review = review_of(site);
    QCOMPARE(review.revision().result.people.size(), 20U);
    QVERIFY(std::ranges::all_of(review.queue().questions, &Question::is_same_now));
    QVERIFY(review.queue().is_safe_to_stop());
    // Without their looks, the same people are in doubt.
    site.has_embeddings = false;
    QVERIFY(!review_of(site).queue().is_safe_to_stop());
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

FLOORTRACE_SUITE("review/edits", EditsTest);

}  // namespace
}  // namespace floortrace::testing

#include "edits_test.moc"
