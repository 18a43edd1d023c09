#include "core/review/stretches.h"

#include <QTest>
#include <random>

#include "core/identity/steps.h"
#include "core/pipeline/stages.h"
#include "tests/support/open_site.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

using Groups = std::set<std::set<TrackletId>>;

Groups groups_of(const Result& result) {
  Groups groups;
  for (const Person& person : result.people)
    groups.emplace(person.tracklets.begin(), person.tracklets.end());
  return groups;
}

Groups after_moving(const std::vector<TrackletId>& stretch, std::optional<PersonId> to,
                    const Result& result) {
  Groups groups;
  if (!to) groups.emplace(stretch.begin(), stretch.end());
  for (const Person& person : result.people) {
    std::set<TrackletId> own(person.tracklets.begin(), person.tracklets.end());
    for (const TrackletId id : stretch) own.erase(id);
    if (person.id == to) own.insert(stretch.begin(), stretch.end());
    if (!own.empty()) groups.insert(own);
  }
  return groups;
}

std::vector<Stretch> stretches_in(const Review& review, const Person& person) {
  return stretches_of(person, review.revision().result, review.scene());
}

const Person& seen_thrice(const Review& review) {
  return *std::ranges::find_if(review.revision().result.people, [&](const Person& person) {
    return stretches_in(review, person).size() == 3;
  });
}

// Returns how many moves were made.
int move_at_random(Review& review, std::mt19937& random) {
  int made = 0;
  for (int step = 0; step < 40; ++step) {
    const Result before = review.revision().result;
    const auto anybody = [&]() -> const Person& {
      return before.people[random() % before.people.size()];
    };
    const std::vector<Stretch> stretches = stretches_in(review, anybody());
    const std::vector<TrackletId>& stretch = stretches[random() % stretches.size()].tracklets;
    const std::optional<PersonId> to =
        random() % 3 == 0 ? std::nullopt : std::optional(anybody().id);
    if (refusal_of([&] { review.adopt(review.editor().move(stretch, to)); })) continue;
    if (groups_of(review.revision().result) != after_moving(stretch, to, before))
      throw std::runtime_error("step " + std::to_string(step) + " moved something else");
    ++made;
  }
  return made;
}

class StretchesTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void a_move_changes_the_stretch_and_nothing_else() {
    for (unsigned seed = 1; seed <= 12; ++seed) {
      std::mt19937 random(seed);
      const OpenSite open({.people = 12, .people_per_minute = 4, .seed = seed});
      Site square = square_site(5, seed);
      square.miss_chance = 0.2;
      square.has_embeddings = true;
      for (const Scene& scene : {open.scene(), square.scene()}) {
        Review review(track(scene), scene, quick_options());
        int made = 0;
        QCOMPARE(failure_of([&] { made = move_at_random(review, random); }), "");
        QVERIFY(made >= 3);
      }
    }
  }

  void a_stretch_moves_on_and_back_with_no_refusal_and_a_run_obeys() {
    const OpenSite site({.people = 30, .people_per_minute = 3});
    Review review(track(site.scene()), site.scene(), quick_options());
    const Groups start = groups_of(review.revision().result);
    const PersonId home = seen_thrice(review).id;
    const std::vector<Stretch> stretches = stretches_in(review, seen_thrice(review));
    const PersonId away = review.revision().result.people.back().id;
    std::vector<Anchor> boxes;
    boxes.reserve(stretches.size());
    for (const Stretch& each : stretches)
      boxes.push_back(box_of(review, number_of(home), (each.start_s + each.end_s) / 2));

    review.adopt(review.editor().move(stretches[1].tracklets, away));
    const Review again(track(review.scene()), review.scene(), quick_options());
    QVERIFY(number_at(again, boxes[1]) != number_at(again, boxes[0]));
    QVERIFY(again.revision().contradicted.empty());

    review.adopt(review.editor().move(stretches[0].tracklets, away));
    QCOMPARE(number_at(review, boxes[0]), number_of(away));
    QCOMPARE(number_at(review, boxes[2]), number_of(home));
    for (const int place : {1, 0})
      review.adopt(review.editor().move(stretches[place].tracklets, home));
    QVERIFY(groups_of(review.revision().result) == start);
  }

  void a_moved_stretch_does_not_come_back_when_its_person_is_split() {
    const OpenSite site({.people = 30, .people_per_minute = 3});
    Review review(track(site.scene()), site.scene(), quick_options());
    const PersonId home = seen_thrice(review).id;
    const std::vector<Stretch> stretches = stretches_in(review, seen_thrice(review));
    const auto box_in = [&](const Stretch& each) {
      return box_of(review, number_of(home), (each.start_s + each.end_s) / 2);
    };
    const std::array boxes{box_in(stretches[0]), box_in(stretches[1]), box_in(stretches[2])};
    review.adopt(review.editor().move(stretches[2].tracklets, {}));
    review.adopt(review.editor().answer(boxes[0], boxes[1], Fact::different_people));
    for (const int place : {0, 1})
      QVERIFY(number_at(review, boxes[place]) != number_at(review, boxes[2]));
  }

  // As a run would leave it, had it given one sighting to the wrong person.
  void a_stranger_in_a_row_is_pointed_out_asked_about_and_found_by_picture() {
    const OpenSite site({.people = 60, .people_per_minute = 4});
    const Review right(track(site.scene()), site.scene(), quick_options());
    const Person& home = seen_thrice(right);
    const Stretch stray = stretches_in(right, home)[1];
    const Anchor box = box_of(right, number_of(home.id), (stray.start_s + stray.end_s) / 2);
    Review moved = right;
    moved.adopt(moved.editor().move(stray.tracklets, right.revision().result.people.back().id));
    Result wrong = moved.revision().result;
    wrong.links.clear();
    for (Person& person : wrong.people) {
      person.is_corrected = false;
      for (std::size_t i = 1; i < person.tracklets.size(); ++i) {
        wrong.links.push_back(link_of(wrong.tracklet(person.tracklets[i - 1]),
                                      wrong.tracklet(person.tracklets[i]), site.scene()));
        wrong.links.back().evidence.log_odds = 9;
      }
    }
    wrong.passed_over.clear();
    Review review(wrong, site.scene(), quick_options());

    Assessment assessment(std::make_shared<const Revision>(review.revision()), review.scene());
    const Queue queue = assessment.queue();
    QVERIFY(queue.misfits.chances.at(stray.tracklets.front()) > 0.9);
    const Candidate best = assessment.candidates_for(stray.tracklets, 5).at(0);
    QCOMPARE(wrong.owners()[number_of(best.tracklet)], home.id);

    const auto question = std::ranges::find_if(queue.questions, [&](const Question& each) {
      return each.reason == Reason::better_fit && each.subject.size() == stray.tracklets.size() &&
             std::ranges::count(stray.tracklets, each.tracklet_b) > 0;
    });
    QVERIFY(question - queue.questions.begin() < 5);
    review.answer(*question, Fact::same_person);
    QCOMPARE(number_at(review, box), number_of(home.id));
    QVERIFY(groups_of(review.revision().result) == groups_of(right.revision().result));
  }

  void every_stage_has_a_box_and_a_place_in_frames_that_were_skipped() {
    const Scene scene = with_skipped_frames(street_site()).scene();
    const Result finished = track(scene);
    for (const Stage stage : {Stage::tracklets, Stage::cleave, Stage::reconnect, Stage::link}) {
      const Result result = result_after(stage, finished, scene);
      for (const Person& person : finished.people) {
        for (const CameraTrack& track : person.tracks) {
          for (const TrackBox& box : track.boxes) {
            const std::optional<PersonId> who =
                person_at(result, {track.camera, box.frame, box.box});
            QVERIFY(who);
            QVERIFY(result.find(*who)->point_at(box.frame) != nullptr);
          }
        }
      }
    }
  }

  void a_link_shows_from_the_stage_that_made_it() {
    Site site = crossing_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2.05 && time_s < 2.45;
    };
    const Scene scene = site.scene();
    for (const bool reconnects : {true, false}) {
      Options options = without_rival_cuts();
      options.reconnect.enabled = reconnects;
      const Result finished = track(scene, options);
      QCOMPARE(result_after(Stage::cleave, finished, scene).links.size(), 0U);
      QCOMPARE(result_after(Stage::reconnect, finished, scene).links.size(), reconnects ? 1U : 0U);
      QCOMPARE(result_after(Stage::link, finished, scene).links.size(), 1U);
    }
  }
};

FLOORTRACE_SUITE("review/stretches", StretchesTest);

}  // namespace
}  // namespace floortrace::testing

#include "stretches_test.moc"
