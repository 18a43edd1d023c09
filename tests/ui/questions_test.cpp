#include "core/analysis/measures.h"
#include "tests/support/correcting_suite.h"

namespace floortrace::testing {
namespace {

// Questions, and the ways out of a correction that is refused.
// So many boxes are missed that there is much to ask.
Scene patchy_square() {
  Site site = square_site(20, 1);
  site.miss_chance = 0.3;
  return site.scene();
}

class QuestionsTest : public CorrectingSuite {
  Q_OBJECT

 private Q_SLOTS:
  void on_a_large_result_questions_and_marks_end_as_if_made_afresh() {
    Site site = square_site(20, 1);
    site.rate_hz = 120;
    const Scene scene = site.scene();
    const Result found = track(scene);
    QVERIFY(scene.cameras[0].given_boxes()->size() + scene.cameras[1].given_boxes()->size() >
            30'000);
    user_->open(*scratch_ / "large.floortrace", scene, &found);
    Driver::wait_until("there are questions",
                       [this] { return model().queue().questions.size() > 3; });
    user_->key(Qt::Key_Q);
    for (int step = 0; step < 3; ++step) {
      const std::string answered = model().question()->id;
      user_->key(model().question()->is_same_now() ? Qt::Key_X : Qt::Key_U);
      QVERIFY(model().question() != nullptr && model().question()->id != answered);
    }
    const std::vector<Question> afresh =
        open_questions(user_->document().revision(), user_->scene()).questions;
    Driver::wait_until("the queue is whole", [&] {
      return std::ranges::all_of(afresh, [this](const Question& each) {
        return std::ranges::count(model().queue().questions, each.id, &Question::id) > 0;
      });
    });
    const auto gist = [](const ui::Mark& mark) {
      return std::tuple(mark.kind, mark.a.tracklet, mark.b.frame, mark.b.point,
                        mark.evidence.correction);
    };
    ui::ResultIndex fresh;
    fresh.adopt(user_->document().result(), user_->scene(), false);
    QVERIFY(std::ranges::equal(model().marks(), fresh.marks(), {}, gist, gist));
    for (int tick = 0; tick < result().clock.tick_at(site.duration_s); tick += 7) {
      const double now_s = result().clock.time_of(tick);
      const std::vector<const Person*> about = model().index().people_about(now_s);
      QVERIFY(about == fresh.people_about(now_s));
      for (const Person& person : result().people)
        QVERIFY(person.point_at(tick) == nullptr || std::ranges::count(about, &person) == 1);
      const auto is_recent = [now_s](const ui::Mark& mark) { return mark.is_recent(now_s, 1); };
      QCOMPARE(std::ssize(model().index().recent_marks(now_s, 1)),
               std::ranges::count_if(model().marks(), is_recent));
    }
  }

  void an_answer_worked_out_beforehand_is_used_only_while_nothing_has_changed() {
    const Scene scene = patchy_square();
    const Result found = track(scene);
    user_->open(*scratch_ / "square.floortrace", scene, &found);
    user_->wait_for_words("People (");
    const ui::Forecast& forecast = user_->window().findChild<ui::Corrector*>()->forecast();
    Review expected(found, scene, {});
    Driver::wait_until("there are questions",
                       [this] { return model().question_queue().is_complete(); });
    user_->key(Qt::Key_Q);
    for (const bool edits_meanwhile : {false, true}) {
      const auto changing = [this] {
        return model().question()->is_same_now() ? Fact::different_people : Fact::same_person;
      };
      const auto answered = [&] {
        return expected.editor().answer(*model().question(), changing());
      };
      while (!failure_of(answered).isEmpty()) user_->key(Qt::Key_Q);
      Driver::wait_until("it is ready", [&] { return forecast.after(changing()) != nullptr; });
      const std::shared_ptr<const Revision> foreseen = forecast.after(changing())->revision;
      if (edits_meanwhile)
        user_->document().edit("Line", [](Scene& own) { own.put({"door", {{0, 0}, {1, 1}}}); });
      expected.adopt(answered());
      user_->key(changing() == Fact::same_person ? Qt::Key_Y : Qt::Key_X);
      QCOMPARE(user_->document().shared_revision() == foreseen, !edits_meanwhile);
      QCOMPARE(exported(user_->scene(), result()), exported(scene, expected.revision().result));
    }
    QCOMPARE(user_->scene().gauges.size(), 1U);
  }

  void for_counts_only_questions_whose_answer_changes_a_count_are_asked() {
    const Scene scene = patchy_square();
    const Result found = track(scene);
    user_->open(*scratch_ / "square.floortrace", scene, &found);
    user_->wait_for_words("People (");
    const auto asked = [this] {
      Driver::wait_until("the queue is whole",
                         [this] { return model().question_queue().is_complete(); });
      return model().queue().questions.size();
    };
    const auto counted = [this] {
      const LineCount line = measure(excerpt_of(result(), user_->scene(), {})).lines.at(0);
      return std::pair(line.count(true), line.count(false));
    };
    const std::size_t all = asked();
    VERIFY_SAYS(failure_of([this] { user_->press_button("For counts"); }), "no button");
    user_->document().edit("Line", [](Scene& own) { own.put({"door", {{0, 5}, {0, 15}}}); });
    user_->press_button("For counts");
    QVERIFY2(asked() > 0 && asked() < all / 2,
             qPrintable(QString("%1 of %2").arg(asked()).arg(all)));
    const std::pair<int, int> before = counted();
    user_->key(Qt::Key_Q);
    user_->key(model().question()->is_same_now() ? Qt::Key_X : Qt::Key_Y);
    QVERIFY(counted() != before);
    // Without the line, nothing is left to limit them by.
    for (int step = 0; step < 2; ++step) user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(asked(), all);
  }

  void an_earlier_answer_in_the_way_is_withdrawn_in_one_step() {
    open(quick_options());
    const Anchor later = box_of(1, 13);
    press_down(1);
    go_to(4);
    user_->key(Qt::Key_S);
    for (const bool by_key : {true, false}) {
      click_box(1, 1);
      user_->key(Qt::Key_M);
      click_box(4, 5);
      VERIFY_SAYS(user_->words(), "contradicts an earlier answer");
      if (by_key) {
        user_->press_button("Show Me");
        user_->key(Qt::Key_Return);
      } else {
        user_->press_button("Withdraw That and Go On");
      }
      QCOMPARE(number_at(later), 1);
      QCOMPARE(user_->scene().corrections.size(), 1U);
      user_->key(Qt::Key_Z, Qt::ControlModifier);
      QCOMPARE(number_at(later), 4);
    }
    undo_all(1);
  }

  void doubled_boxes_are_dropped_in_one_step() {
    const Scene scene = doubled_site().scene();
    const Result found = track(scene);
    start_ = exported(scene, found);
    user_->open(*scratch_ / "doubled.floortrace", scene, &found);
    const int cameras_top = user_->find<ui::CameraGrid>().mapTo(&user_->window(), QPoint()).y();
    for (const bool by_key : {true, false}) {
      click_box(1, 1);
      user_->key(Qt::Key_M);
      click_box(2, 6);
      VERIFY_SAYS(user_->words(), "the two have a box each, in c1 at 0:03");
      QCOMPARE(user_->find<ui::CameraGrid>().mapTo(&user_->window(), QPoint()).y(), cameras_top);
      if (by_key) {
        user_->key(Qt::Key_Return);
      } else {
        user_->press_button("Merge and Drop the Doubled Boxes");
      }
      VERIFY_SAYS(user_->words(), "People (1)");
      undo_all(1);
    }
    // An offer does not outlast its refusal.
    user_->key(Qt::Key_Return);
    undo_all(0);
  }

  void a_merge_that_leaves_somebody_over_says_why() {
    open(quick_options());
    click_box(1, 1);
    user_->key(Qt::Key_M);
    click_box(3, 16);
    VERIFY_SAYS(user_->words(), "Both are person 1 now. The rest is person");
    VERIFY_SAYS(user_->words(), "who is seen at the same time, in c");
  }

  void an_impossible_merge_says_why_and_where() {
    open(quick_options());
    click_box(1, 4);
    user_->key(Qt::Key_M);
    click_box(3, 4.5);
    VERIFY_SAYS(user_->words(), "one person would be in two places in c1");
    user_->press_button("Show Me");
    const int frame = user_->document().playback().tick();
    QVERIFY(shown(1, frame) != nullptr && shown(3, frame) != nullptr);
    undo_all(0);
  }

  void one_key_answers_and_moves_on() {
    Options apart = quick_options();
    apart.link.enabled = false;
    open(apart);
    const std::size_t count = model().queue().questions.size();
    user_->press_button("Answer Questions");
    VERIFY_SAYS(user_->words(), QString("Questions left: %1").arg(count));
    const Question first = *model().question();
    user_->key(Qt::Key_Q);
    user_->key(Qt::Key_Q, Qt::ShiftModifier);
    QCOMPARE(model().question()->id, first.id);
    user_->click(user_->find<ui::MomentStrip>("Pictures of A"), {20, 20});
    QCOMPARE(user_->document().playback().tick(), first.a.frame);

    user_->key(Qt::Key_Y);
    QCOMPARE(number_at(first.a), number_at(first.b));
    QVERIFY(model().question()->id != first.id);
    user_->key(Qt::Key_N);
    user_->press_button("Unsure");
    QCOMPARE(user_->scene().corrections[1].fact, Fact::different_people);
    QCOMPARE(user_->scene().corrections[2].fact, Fact::unsure);
    undo_all(3);
    QCOMPARE(model().queue().questions.size(), count);

    click_box(1, 1);
    user_->key(Qt::Key_C);
    QVERIFY(model().question() == nullptr && model().selection().person == PersonId{1});
  }
};

FLOORTRACE_SUITE("ui/questions", QuestionsTest);

}  // namespace
}  // namespace floortrace::testing

#include "questions_test.moc"
