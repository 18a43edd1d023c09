#include <QAction>
#include <QListView>
#include <QRegularExpression>

#include "core/pipeline/options.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/review/bridges.h"
#include "ui/review/overlay.h"
#include "ui/review/review_page.h"
#include "ui/review/timeline.h"
#include "ui/shell/option_words.h"
#include "ui/views/camera_grid.h"
#include "ui/widgets/row_list.h"

namespace floortrace::testing {
namespace {

int pixels_of(const QColor& colour, QWidget& widget, QRect part = {0, 0, -1, -1}) {
  const QImage image = widget.grab(part).toImage();
  int count = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) count += image.pixel(x, y) == colour.rgb() ? 1 : 0;
  }
  return count;
}

// What Review draws, and the room that it has, where only every third frame was searched.
class ViewsTest : public WindowSuite {
  Q_OBJECT

  const ui::ReviewModel& model() { return user_->find<ui::ReviewPage>().model(); }
  ui::CameraGrid& grid() { return user_->find<ui::CameraGrid>(); }
  ui::Playback& playback() { return user_->document().playback(); }

  void open(const Site& site, const Options& options = quick_options()) {
    const Scene scene = with_skipped_frames(site).scene();
    const Result result = track(scene, options);
    user_->open(*scratch_ / "site.floortrace", scene, &result);
    user_->wait_for_words("People (");
  }
  void toggle_layer(const QString& name) {
    for (QAction* action : user_->window().findChildren<QAction*>()) {
      if (action->text() == name) action->trigger();
    }
  }
  static QStringList letters_in(const ui::CameraView& view) {
    QStringList letters;
    for (const QObject* child : view.children()) {
      if (const auto* overlay = dynamic_cast<const ui::Overlay*>(child)) {
        for (const auto& place : overlay->asked_places(view.view())) letters << place.letters;
      }
    }
    letters.sort();
    return letters;
  }

 private Q_SLOTS:

  void every_stage_shows_boxes_and_trails_on_every_frame() {
    open(street_site());
    const QColor first = ui::colour_of(PersonId{1});
    ui::CameraView& view = *grid().views().front();
    for (const auto& [stage, words] :
         {std::pair("Tracklets", "Tracklets ("), std::pair("Re-connected", "Tracks ("),
          std::pair("Cut", "Tracklets ("), std::pair("Linked", "People (")}) {
      const std::shared_ptr<const Result> before = model().index().result();
      user_->press_button(stage);
      Driver::wait_until("the stage is shown", [&, words = words] {
        return user_->words().contains(words) && model().index().result() != before;
      });
      playback().go_to_tick(59);
      for (int frame = 61; frame <= 63; ++frame) {
        user_->key(Qt::Key_Right);
        VERIFY_SAYS(user_->words(), QString("Frame %1").arg(frame));
        const int with_trail = pixels_of(first, view);
        toggle_layer("Trails");
        const int box = pixels_of(first, view);
        toggle_layer("Boxes");
        QVERIFY(with_trail > box + 30 && box > 100 && pixels_of(first, view) == 0);
        toggle_layer("Boxes");
        toggle_layer("Trails");
      }
    }
    user_->press_button("Tracklets");
    user_->wait_for_words("Tracklets (6)");
    user_->key(Qt::Key_Down);
    VERIFY_SAYS(user_->words(), "Tracklet 1");
    QVERIFY(user_->words().contains(QRegularExpression(R"(Walked [5-7]\.\d m)")));
  }

  void a_link_across_cameras_is_a_line_from_box_to_box() {
    open(square_site(1, 2));
    const auto link = std::ranges::find(model().marks(), ui::Mark::Kind::overlap, &ui::Mark::kind);
    playback().go_to_time(link->b.time_s + 1);
    const auto& bridges = user_->find<ui::Bridges>();
    QCOMPARE(bridges.bridges().size(), 1U);
    const ui::Bridges::Bridge line = bridges.bridges().front();
    for (const ui::CameraView* view : grid().views()) {
      const Box& box =
          model().result().people[0].track_in(view->camera()->id)->box_at(playback().tick())->box;
      const QPointF middle = view->view().map(ui::point_of(box.centre())) + view->pos();
      QVERIFY(line.from.box.contains(middle) != line.to.box.contains(middle));
    }
    const QPoint halfway = ((line.from.box.center() + line.to.box.center()) / 2).toPoint();
    const auto is_lit = [&] {
      return pixels_of(Qt::white, grid(), {halfway - QPoint(8, 8), QSize(17, 17)}) > 0;
    };
    QVERIFY(is_lit());
    toggle_layer("Links across Cameras");
    QVERIFY(bridges.bridges().empty() && !is_lit());
    toggle_layer("Links across Cameras");
  }

  void the_filter_hides_people_in_every_view() {
    open(street_site());
    playback().go_to_time(4);
    user_->key(Qt::Key_F, Qt::ControlModifier);
    user_->type("2-3");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->find<QListView>("People").model()->rowCount(), 2);
    QCOMPARE(user_->find<ui::Timeline>().places().lanes().size(), 2U);
    QCOMPARE(pixels_of(ui::colour_of(PersonId{1}), *grid().views().front()), 0);
    QVERIFY(pixels_of(ui::colour_of(PersonId{3}), *grid().views().front()) > 0);
    user_->key(Qt::Key_Down);
    QCOMPARE(model().selection().person, PersonId{2});
    user_->key(Qt::Key_F, Qt::ControlModifier);
    user_->type("c9, 1");
    VERIFY_SAYS(user_->words(), "People (1)");
  }

  void a_question_makes_its_cameras_large_and_marks_both_everywhere() {
    Site site = square_site(1, 2);
    site.cameras.push_back({.place = {-13, 10}});
    site.cameras.push_back({.place = {13, 10}});
    Options apart = quick_options();
    apart.link.enabled = false;
    open(site, apart);
    const int list_width = user_->find<QListView>("People").width();
    const QRect closed = grid().geometry();
    user_->key(Qt::Key_Q);
    const Question question = *model().question();
    VERIFY_SAYS(user_->find<ui::RowList>("Questions").model()->index(0, 0).data().toString(),
                "Persons ");
    const ui::CameraView& still = *grid().still_view();
    QCOMPARE(still.shown_frame(), question.a.frame);
    QCOMPARE(letters_in(still), QStringList{"A"});
    for (const ui::CameraView* view : grid().views()) {
      const CameraId camera = view->camera()->id;
      QCOMPARE(view->height() > 240, camera == question.b.camera);
      QCOMPARE(letters_in(*view).contains("A"), camera == question.a.camera);
      QCOMPARE(letters_in(*view).contains("B"), camera == question.b.camera);
    }
    QVERIFY(still.height() > 240);

    // Once two views are one person, both are marked in the next question.
    user_->key(Qt::Key_Y);
    QCOMPARE(user_->find<QListView>("People").width(), list_width);
    const auto marked = [&] {
      return std::ranges::count_if(
          grid().views(), [](const ui::CameraView* view) { return !letters_in(*view).isEmpty(); });
    };
    QCOMPARE(marked(), std::ssize(model().holder(model().question()->tracklet_a)->tracks) +
                           std::ssize(model().holder(model().question()->tracklet_b)->tracks));
    user_->key(Qt::Key_Escape);
    QVERIFY(grid().still_view() == nullptr);
    QCoreApplication::processEvents();
    QCOMPARE(grid().geometry(), closed);
  }

  void a_camera_can_be_removed_while_a_question_shows_it() {
    Options apart = quick_options();
    apart.link.enabled = false;
    open(street_site(), apart);
    user_->key(Qt::Key_Q);
    QVERIFY(grid().still_view() != nullptr);
    user_->key(Qt::Key_1, Qt::ControlModifier);
    user_->press_button("Remove");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    QVERIFY(grid().still_view() == nullptr);
    QCOMPARE(grid().views().size(), 1U);
  }

  void panels_fold_away_and_come_back_as_they_were() {
    open(street_site());
    const QSize usual = grid().size();
    for (const Qt::Key key : {Qt::Key_F7, Qt::Key_F8, Qt::Key_F9}) user_->key(key);
    Driver::wait_until("the cameras have grown",
                       [&] { return grid().height() > usual.height() + 100; });
    QVERIFY(grid().width() > 1300);
    for (const Qt::Key key : {Qt::Key_F9, Qt::Key_F8, Qt::Key_F7}) user_->key(key);
    Driver::wait_until("they have shrunk", [&] { return grid().height() < usual.height() + 50; });
    QCOMPARE(grid().size(), usual);
  }

  void every_choice_of_an_option_has_a_word_to_translate() {
    for (const OptionSpec& spec : option_specs()) {
      for (const std::string_view choice : spec.choices)
        QVERIFY2(ui::OptionWords::title_of(choice) != ui::text_of(choice),
                 qPrintable(ui::text_of(choice)));
    }
  }
};

FLOORTRACE_SUITE("ui/views", ViewsTest);

}  // namespace
}  // namespace floortrace::testing

#include "views_test.moc"
