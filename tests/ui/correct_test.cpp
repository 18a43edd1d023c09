#include <QMenu>
#include <QTest>
#include <QUndoStack>

#include "core/pipeline/review.h"
#include "tests/support/driver.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "ui/convert.h"
#include "ui/review/moment_strip.h"
#include "ui/review/review_page.h"
#include "ui/review/timeline.h"
#include "ui/views/camera_grid.h"
#include "ui/views/floor_view.h"
#include "ui/widgets/row_list.h"

namespace floortrace::testing {
namespace {

// In the street, persons 1 and 3 walk from c1 to c2, and person 2 the other way.
class CorrectTest : public QObject {
  Q_OBJECT

  const ui::ReviewModel& model() { return user_->find<ui::ReviewPage>().model(); }
  const Result& result() { return model().result(); }
  void go_to(double time_s) { user_->document().playback().go_to_time(time_s); }
  ui::CameraView& view_of(CameraId camera) {
    return *user_->find<ui::CameraGrid>().views()[number_of(camera) - 1];
  }
  Anchor box_of(int person, double time_s) {
    return anchor_of({PersonId{person}, time_s, {}}, result(), user_->scene());
  }
  int number_at(const Anchor& place) {
    return number_of(person_at(result(), place).value_or(PersonId()));
  }
  const TrackBox* shown(int person, int frame) {
    return result().find(PersonId{person})->tracks[0].box_at(frame);
  }

  void open(const Options& options) {
    Site site = street_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2.05 && time_s < 2.45;
    };
    const Scene scene = site.scene();
    const Result found = track(scene, options);
    start_ = exported(scene, found);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->wait_for_words("People (");
  }
  void click_box(int person, double time_s) {
    go_to(time_s);
    const Anchor place = box_of(person, time_s);
    user_->click_at(view_of(place.camera), ui::point_of(place.box.centre()));
  }
  void press_down(int times) {
    for (int i = 0; i < times; ++i) user_->key(Qt::Key_Down);
  }
  static void choose_from_menu(QWidget& widget, QPointF position, const QString& text) {
    QTest::mouseClick(widget.window()->windowHandle(), Qt::RightButton, {},
                      widget.mapTo(widget.window(), position).toPoint());
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    for (QAction* action : menu->actions()) {
      if (action->iconText().startsWith(text))
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
  }
  QPointF glyph_of(ui::Mark::Kind kind, bool is_corrected = false) {
    const ui::TimelineLayout& places = user_->find<ui::Timeline>().places();
    for (const auto& glyph : places.glyphs(places.lanes().front())) {
      const ui::Mark& mark = model().marks()[glyph.mark];
      if (mark.kind == kind && mark.evidence.correction.has_value() == is_corrected)
        return glyph.at;
    }
    throw std::runtime_error("person 1 has no such mark");
  }
  void undo_all(int steps) {
    QCOMPARE(user_->document().undo_stack().index(), steps);
    for (int i = 0; i < steps; ++i) user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(exported(user_->scene(), result()), start_);
  }

  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<Driver> user_;
  std::string start_;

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
    Site site = square_site(20, 1);
    site.miss_chance = 0.3;
    const Scene scene = site.scene();
    const Result found = track(scene);
    user_->open(*scratch_ / "square.floortrace", scene, &found);
    user_->wait_for_words("People (");
    const ui::Forecast& forecast = user_->window().findChild<ui::Corrector*>()->forecast();
    Review expected(found, scene, {});
    Driver::wait_until("there are questions", [this] { return model().inquiry().is_complete(); });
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

  void init() {
    scratch_ = std::make_unique<Scratch>();
    user_ = std::make_unique<Driver>();
  }
  void cleanup() { user_.reset(); }

  void after_the_area_changes_a_correction_gives_what_reopening_would() {
    open(quick_options());
    press_down(1);
    go_to(4);
    user_->key(Qt::Key_S);
    user_->document().edit("Area", [](Scene& scene) {
      scene.area = {{-2, 0}, {9, 0}, {9, 30}, {-2, 30}};
    });
    press_down(1);
    user_->key(Qt::Key_S);
    QCOMPARE(user_->document().undo_stack().index(), 3);
    const Review reopened(*user_->document().found(), user_->scene(), {});
    QCOMPARE(exported(user_->scene(), result()),
             exported(user_->scene(), reopened.revision().result));
  }

  void split_and_merge_by_keys() {
    open(quick_options());
    const Anchor later = box_of(1, 13);
    press_down(1);
    go_to(4);
    user_->key(Qt::Key_S);
    QCOMPARE(number_at(later), 4);
    user_->key(Qt::Key_M);
    VERIFY_SAYS(user_->words(), "Who else is person 1?");
    press_down(3);
    user_->key(Qt::Key_M);
    VERIFY_SAYS(user_->words(), "contradicts an earlier answer or correction, in c1 at 0:03.9");
    user_->press_button("Show Me");
    QCOMPARE(user_->find<ui::RowList>("Corrections").current_row(), 0);
    user_->key(Qt::Key_Delete);
    QCOMPARE(number_at(later), 1);
    undo_all(2);
  }

  void split_on_the_floor_and_merge_across_cameras_by_mouse() {
    Options apart = quick_options();
    apart.link.enabled = false;
    open(apart);
    const Anchor in_second =
        anchor_of({result().people.back().id, 16, {}}, result(), user_->scene());
    click_box(3, 5);
    user_->press_button("Merge With");
    click_box(number_at(in_second), 16);
    QCOMPARE(number_at(in_second), 3);

    go_to(3);
    auto& floor = user_->find<ui::FloorView>();
    const Anchor later = box_of(2, 4);
    choose_from_menu(floor, floor.view().map(ui::point_of(result().people[1].point_at(30)->point)),
                     "Split Here");
    QCOMPARE(number_at(later), 7);
    undo_all(2);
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

  void swap_by_keys_and_by_mouse() {
    open(quick_options());
    const Anchor later = box_of(1, 13);
    press_down(1);
    go_to(4);
    user_->key(Qt::Key_T, Qt::ControlModifier);
    press_down(2);
    user_->key(Qt::Key_T, Qt::ControlModifier);
    QCOMPARE(number_at(later), 3);
    undo_all(1);

    click_box(1, 4);
    user_->press_button("Swap");
    click_box(3, 4);
    QCOMPARE(number_at(later), 3);
    undo_all(1);
  }

  void links_and_cuts_are_undone_and_cuts_moved() {
    Options unjoined = quick_options();
    unjoined.reconnect.enabled = unjoined.link.enabled = false;
    open(unjoined);
    auto& timeline = user_->find<ui::Timeline>();
    const Anchor before = box_of(1, 1.5);
    const Anchor after = box_of(3, 4);
    press_down(1);
    user_->key(Qt::Key_Period);
    user_->key(Qt::Key_R);
    QCOMPARE(number_at(after), 1);
    undo_all(1);

    user_->key(Qt::Key_Escape);
    press_down(1);
    const QPointF cut = glyph_of(ui::Mark::Kind::cut);
    Driver::drag(*timeline.viewport(), cut, {timeline.places().x_of(1.2), cut.y()});
    QCOMPARE(number_at(before), 3);
    QCOMPARE(result().people[0].tracks[0].boxes.back().frame, 11);
    user_->click(*timeline.viewport(), glyph_of(ui::Mark::Kind::cut, true));
    for (int i = 0; i < 4; ++i) user_->key(Qt::Key_Left);
    user_->key(Qt::Key_H);
    QCOMPARE(result().people[0].tracks[0].boxes.back().frame, 7);
    undo_all(2);
  }

  void a_link_is_undone_on_the_timeline() {
    open(quick_options());
    const Anchor later = box_of(1, 13);
    choose_from_menu(*user_->find<ui::Timeline>().viewport(), glyph_of(ui::Mark::Kind::handover),
                     "Undo Cut or Link");
    QCOMPARE(number_at(later), 4);
    undo_all(1);
  }

  void stretches_are_removed() {
    open(quick_options());
    click_box(1, 4);
    user_->key(Qt::Key_Delete, Qt::ShiftModifier);
    QVERIFY(shown(1, 39) != nullptr && shown(1, 40) == nullptr);
    click_box(1, 1);
    ui::CameraView& view = view_of(CameraId{1});
    choose_from_menu(view, view.view().map(ui::point_of(box_of(1, 1).box.centre())),
                     "Remove Up to Here");
    QVERIFY(shown(1, 10) == nullptr && shown(1, 11) != nullptr);
    user_->key(Qt::Key_Escape);
    press_down(2);
    user_->key(Qt::Key_Delete);
    QVERIFY(result().find(PersonId{2}) == nullptr && result().find(PersonId{3}) != nullptr);
    undo_all(3);
  }

  void boxes_are_moved_resized_and_drawn() {
    open(quick_options());
    click_box(1, 1);
    ui::CameraView& view = view_of(CameraId{1});
    const auto drag = [&view](QPointF from, QPointF by) {
      Driver::drag(view, view.view().map(from), view.view().map(from + by));
    };
    const Box was = shown(1, 10)->box;
    drag(ui::point_of(was.centre()), {60, 0});
    COMPARE_NEAR(shown(1, 10)->box.left, was.left + 60, 5);
    drag(ui::point_of(shown(1, 10)->box.foot()), {0, 50});
    COMPARE_NEAR(shown(1, 10)->box.height, was.height + 50, 5);

    const Box dragged = shown(1, 10)->box;
    user_->key(Qt::Key_Up, Qt::ShiftModifier);
    user_->key(Qt::Key_Right, Qt::ShiftModifier | Qt::ControlModifier);
    QVERIFY(shown(1, 10)->box.top < dragged.top && shown(1, 10)->box.width > dragged.width);

    user_->key(Qt::Key_Escape);
    user_->key(Qt::Key_B);
    drag({600, 500}, {80, 150});
    COMPARE_NEAR(shown(4, 10)->box.height, 150, 5);
    go_to(3);
    user_->key(Qt::Key_Insert);
    QVERIFY(overlap(shown(4, 20)->box, shown(4, 10)->box) > 0.99);
    undo_all(5);
  }

  void a_camera_with_only_drawn_boxes_can_be_removed() {
    Site site = crossing_site();
    site.cameras.insert(site.cameras.begin(), {.place = {0, -5}, .looking_at = {0, -15}});
    const Result found = track(site.scene());
    user_->open(*scratch_ / "site.floortrace", site.scene(), &found);
    user_->key(Qt::Key_B);
    Driver::drag(view_of(CameraId{1}), {100, 60}, {130, 120});
    VERIFY_SAYS(user_->words(), "People (3)");
    user_->key(Qt::Key_1, Qt::ControlModifier);
    user_->press_button("Remove");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    VERIFY_SAYS(user_->words(), "People (2)");
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    VERIFY_SAYS(user_->words(), "People (3)");
  }

  void names_and_checks_are_saved_with_the_project() {
    open(quick_options());
    press_down(1);
    user_->key(Qt::Key_F2);
    user_->type("<b>red</b> coat");
    user_->key(Qt::Key_Return);
    user_->key(Qt::Key_C);
    VERIFY_SAYS(user_->words(), "<b>red</b> coat (1)");
    press_down(1);
    user_->press_button("Mark as Checked");
    user_->press_button("Name");
    user_->type("pram");
    user_->press_button("OK");
    user_->key(Qt::Key_W, Qt::ControlModifier);
    user_->open(*scratch_ / "street.floortrace");
    QCOMPARE(result().people[0].name, "<b>red</b> coat");
    QCOMPARE(result().people[1].name, "pram");
    QVERIFY(result().people[0].is_checked && result().people[1].is_checked &&
            !result().people[2].is_checked);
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

FLOORTRACE_SUITE("correct", CorrectTest);

}  // namespace
}  // namespace floortrace::testing

#include "correct_test.moc"
