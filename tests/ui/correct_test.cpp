#include "tests/support/correcting_suite.h"

namespace floortrace::testing {
namespace {

class CorrectTest : public CorrectingSuite {
  Q_OBJECT

 private Q_SLOTS:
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
};

FLOORTRACE_SUITE("ui/correct", CorrectTest);

}  // namespace
}  // namespace floortrace::testing

#include "correct_test.moc"
