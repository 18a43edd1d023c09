#include <QListView>
#include <QTabWidget>

#include "tests/support/open_site.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/review/review_page.h"
#include "ui/review/timeline.h"
#include "ui/views/camera_grid.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

using ui::Mark;

class ReviewTest : public WindowSuite {
  Q_OBJECT

  const ui::ReviewModel& model() { return user_->find<ui::ReviewPage>().model(); }
  ui::Playback& playback() { return user_->document().playback(); }

  void click_first_mark(Mark::Kind kind) {
    auto& timeline = user_->find<ui::Timeline>();
    for (const auto& lane : timeline.places().lanes()) {
      for (const auto& glyph : timeline.places().glyphs(lane)) {
        if (model().marks()[glyph.mark].kind != kind) continue;
        user_->click(*timeline.viewport(), glyph.at);
        return;
      }
    }
  }

  // Three people pass two cameras with a blind gap; the first is hidden for a moment.
  void prepare() override {
    Site site = street_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2.05 && time_s < 2.45;
    };
    const Scene scene = site.scene();
    const Result result = track(scene, without_rival_cuts());
    user_->open(*scratch_ / "street.floortrace", scene, &result);
    user_->wait_for_words("People (3)");
  }

 private Q_SLOTS:

  void one_clock_drives_every_view() {
    user_->key(Qt::Key_Right, Qt::ControlModifier);
    user_->key(Qt::Key_F);
    user_->key(Qt::Key_Right);
    user_->key(Qt::Key_D);
    for (const ui::CameraView* view : user_->find<ui::CameraGrid>().views())
      QCOMPARE(view->shown_frame(), 11);
    VERIFY_SAYS(user_->words(), "0:01.1 / 0:17.9");
    user_->key(Qt::Key_Space);
    Driver::wait_until("it plays on", [this] { return playback().tick() > 13; });
    user_->key(Qt::Key_Space);
    QVERIFY(!playback().is_playing());

    auto& timeline = user_->find<ui::Timeline>();
    Driver::turn_wheel(*timeline.viewport(), {timeline.places().x_of(9), 5}, 2,
                       Qt::ControlModifier);
    Driver::drag(*timeline.viewport(), {timeline.places().x_of(8), 5},
                 {timeline.places().x_of(12), 5});
    QCOMPARE(playback().tick(), 120);
  }

  void selecting_in_any_view_selects_in_all() {
    playback().go_to_time(4);
    const Person& second = model().result().people[1];
    user_->click_at(user_->find<ui::FloorView>(), ui::point_of(second.point_at(40)->point));
    QCOMPARE(model().selection().person, second.id);
    QCOMPARE(user_->find<QListView>("People").currentIndex().row(), 1);
    VERIFY_SAYS(user_->words(), "Tracklet of person 2");

    const Person& first = model().result().people[0];
    user_->click_at(*user_->find<ui::CameraGrid>().views()[0],
                    ui::point_of(first.tracks[0].box_at(40)->box.centre()));
    QCOMPARE(model().selection().person, first.id);
    QCOMPARE(playback().tick(), 40);
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_Down);
    VERIFY_SAYS(user_->words(), "Person 3");
    user_->key(Qt::Key_Escape);
    QVERIFY(!model().selection().person);
  }

  void cuts_and_links_explain_themselves() {
    click_first_mark(Mark::Kind::cut);
    VERIFY_SAYS(user_->words(), "Unseen in c1 for 0.5 s");
    QCOMPARE(playback().tick(), 25);
    QCOMPARE(user_->find<QTabWidget>().currentWidget()->accessibleName(), "Same person");
    user_->key(Qt::Key_Period);
    VERIFY_SAYS(user_->words(), "Found again in c1 after 0.5 s");
    click_first_mark(Mark::Kind::handover);
    VERIFY_SAYS(user_->words(), "Left c1, and came into c2 after");
    VERIFY_SAYS(user_->words(), "m from where the walk was heading");
    QCOMPARE(user_->find<QTabWidget>().currentWidget()->accessibleName(), "Candidates");
  }

  void a_long_link_names_its_look_and_its_route() {
    const OpenSite site({.people = 60});
    const std::vector<Mark> marks = ui::marks_of(track(site.scene()), site.scene());
    const auto mark = std::ranges::find_if(marks, [](const Mark& each) {
      return each.kind == Mark::Kind::handover && std::abs(each.evidence.gap_s - 42) < 3;
    });
    QVERIFY(mark != marks.end());
    VERIFY_SAYS(mark->explanation(site.scene()), "Matched by look");
    VERIFY_SAYS(mark->explanation(site.scene()), "times, usually in 4");
    QVERIFY(mark->is_recent(mark->b.time_s, 3) && !mark->is_recent(mark->b.time_s - 20, 3));
  }

  void the_switch_shows_the_result_after_each_stage() {
    for (const auto& [stage, kind, people] :
         {std::tuple("Tracklets", "Tracklets", 6U), std::tuple("Cut", "Tracklets", 7U),
          std::tuple("Re-connected", "Tracks", 6U), std::tuple("Finished", "People", 3U)}) {
      user_->press_button(stage);
      user_->wait_for_words(QString("%1 (%2)").arg(kind).arg(people));
      QCOMPARE(user_->find<ui::Timeline>().places().lanes().size(), people);
    }
  }

  void a_result_is_marked_stale_and_survives_a_removed_camera() {
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_1, Qt::ControlModifier);
    user_->press_button("The camera moves");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    VERIFY_SAYS(user_->words(), "has changed since this result");
    user_->key(Qt::Key_1, Qt::ControlModifier);
    user_->press_button("Remove");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    VERIFY_SAYS(user_->words(), "Nobody has been tracked yet");
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    VERIFY_SAYS(user_->words(), "People (3)");
    QVERIFY(user_->document().is_result_current());
  }
};

FLOORTRACE_SUITE("ui/review", ReviewTest);

}  // namespace
}  // namespace floortrace::testing

#include "review_test.moc"
