#include <QListView>
#include <QStatusBar>
#include <QUndoStack>

#include "core/analysis/excerpt.h"
#include "tests/support/open_site.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"
#include "tests/support/window_suite.h"
#include "ui/people/candidate_list.h"
#include "ui/people/people_board.h"
#include "ui/review/review_page.h"
#include "ui/views/route_graph.h"
#include "ui/widgets/card_delegate.h"

namespace floortrace::testing {
namespace {

using Place = ui::PeopleRows::Place;

// Strangers who pass three cameras, with no floor.
class PeopleTest : public WindowSuite {
  Q_OBJECT

  const ui::ReviewModel& model() { return user_->window().findChild<ui::ReviewPage*>()->model(); }
  ui::PeopleBoard& board() { return user_->find<ui::PeopleBoard>(); }
  const std::vector<ui::PeopleRows::Row>& rows() { return board().rows().rows(); }
  QPointF middle_of(const Place& place) { return board().rect_of(place).center(); }
  void click(const Place& place) { user_->click(*board().viewport(), middle_of(place)); }
  void drag(const Place& from, QPointF to) {
    Driver::drag(*board().viewport(), middle_of(from), to);
  }
  TrackletId tracklet_at(int row, int cell) {
    return rows()[row].cells[cell].stretch.tracklets.front();
  }
  int steps() { return user_->document().undo_stack().index(); }

  void open(const Scene& scene) {
    const Result result = track(scene);
    user_->open(*scratch_ / "site.floortrace", scene, &result);
    Driver::wait_until("the doubts are known",
                       [this] { return model().question_queue().is_complete(); });
    user_->key(Qt::Key_4, Qt::ControlModifier);
  }
  // Leaves two rows: the first and the last to be seen by all three cameras, who never meet.
  void open_two() {
    open(OpenSite({.people = 40, .people_per_minute = 4}).scene());
    std::vector<int> numbers;
    for (const Person& person : model().result().people) {
      if (person.tracks.size() == 3) numbers.push_back(number_of(person.id));
    }
    user_->key(Qt::Key_F, Qt::ControlModifier);
    user_->type(QString("%1, %2, %3-99")
                    .arg(numbers.front())
                    .arg(numbers.back())
                    .arg(model().result().last_number + 1));
    user_->key(Qt::Key_Return);
    if (rows().size() != 2) throw std::runtime_error("the filter leaves other than two rows");
  }

 private Q_SLOTS:

  void people_outside_the_area_are_marked_as_not_counted() {
    Scene scene = street_site().scene();
    scene.area = {{-10, 8}, {10, 8}, {10, 9.5}, {-10, 9.5}};
    open(scene);
    user_->key(Qt::Key_3, Qt::ControlModifier);
    auto& list = user_->find<QListView>("People");
    QCOMPARE(list.model()->rowCount(), 3);
    for (int row = 0; row < 3; ++row) {
      const bool is_outside = model().result().people[row].path.empty();
      const QModelIndex index = list.model()->index(row, 0);
      list.setCurrentIndex(index);
      QCOMPARE(index.data(ui::CardDelegate::kDetail).toStringList().contains("Not counted"),
               is_outside);
      QCOMPARE(user_->words().contains("outside the area, and not counted"), is_outside);
    }
    QCOMPARE(count_people(model().result(), scene), 1U);
  }

  void rows_come_doubt_first_with_their_stretches_in_time_order() {
    open(OpenSite({.people = 40, .people_per_minute = 20}).scene());
    QCOMPARE(rows().size(), model().result().people.size());
    const Question& top = model().queue().questions.front();
    QVERIFY(rows()[0].person == model().owner(top.tracklet_a) ||
            rows()[0].person == model().owner(top.tracklet_b));
    for (const ui::PeopleRows::Row& row : rows()) {
      QVERIFY(std::ranges::is_sorted(row.cells, {},
                                     [](const auto& cell) { return cell.stretch.start_s; }));
    }
    const PersonId first = rows()[0].person;
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_C);
    QCOMPARE(rows()[0].person, first);
    for (const Qt::Key page : {Qt::Key_3, Qt::Key_4}) user_->key(page, Qt::ControlModifier);
    QCOMPARE(rows()[0].person, first);
    user_->press_button("Sort by Doubt");
    QCOMPARE(rows().back().person, first);
  }

  void dragging_moves_a_stretch_frees_it_and_merges_rows() {
    open_two();
    const std::array people{rows()[0].person, rows()[1].person};
    const TrackletId moved = tracklet_at(0, 1);
    const std::size_t count = model().person(people[0])->tracklets.size();
    const std::size_t moved_count = rows()[0].cells[1].stretch.tracklets.size();
    drag({0, 1}, middle_of({1}));
    QCOMPARE(model().owner(moved), people[1]);
    QCOMPARE(rows()[0].person, people[0]);
    QCOMPARE(model().person(people[0])->tracklets.size(), count - moved_count);
    VERIFY_SAYS(user_->window().statusBar()->currentMessage(),
                QString("is now person %1").arg(number_of(people[1])));
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(model().owner(moved), people[0]);

    drag({0, 1}, middle_of({0, 0}));
    QCOMPARE(steps(), 0);
    drag({0, 1}, middle_of({0, 2}) + QPointF(500, 0));
    QCOMPARE(rows().size(), 3U);
    QCOMPARE(tracklet_at(1, 0), moved);

    drag({0}, middle_of({2}));
    QCOMPARE(rows()[1].person, people[1]);
    QCOMPARE(rows().size(), 2U);
    QCOMPARE(steps(), 2);
    QVERIFY(model().person(people[0]) == nullptr);
  }

  void keys_free_a_stretch_and_give_it_to_the_likeliest_other() {
    open_two();
    const PersonId home = rows()[0].person;
    const TrackletId moved = tracklet_at(0, 1);
    click({0});
    user_->key(Qt::Key_Right);
    user_->key(Qt::Key_Right);
    user_->key(Qt::Key_0);
    QVERIFY(model().owner(moved) != home);
    user_->key(Qt::Key_Down);
    QCOMPARE(model().selection().person, model().owner(moved));
    auto& candidates = user_->find<ui::CandidateList>();
    Driver::wait_until("there are candidates", [&] { return candidates.person(0).has_value(); });
    QCOMPARE(candidates.person(0), home);

    user_->key(Qt::Key_1);
    VERIFY_SAYS(user_->words(), "contradicts an earlier answer");
    user_->key(Qt::Key_Return);
    QCOMPARE(model().owner(moved), home);
    QCOMPARE(steps(), 2);

    const TrackletId removed = tracklet_at(0, 2);
    click({0, 2});
    user_->key(Qt::Key_Delete);
    QVERIFY(!model().owner(removed) && model().owner(moved));
  }

  void a_stretch_can_be_dropped_on_a_candidate() {
    open_two();
    click({0, 0});
    const TrackletId moved = tracklet_at(0, 0);
    auto& candidates = user_->find<ui::CandidateList>();
    Driver::wait_until("there are candidates", [&] { return candidates.person(1).has_value(); });
    const std::optional<PersonId> second = candidates.person(1);
    drag({0, 0},
         board().viewport()->mapFromGlobal(candidates.mapToGlobal(candidates.card_of(1).center())));
    QCOMPARE(model().owner(moved), second);
  }

  void rows_that_overlap_briefly_merge_by_the_way_out() {
    open(doubled_site().scene());
    drag({0}, middle_of({1}));
    QCOMPARE(rows().size(), 2U);
    user_->press_button("Merge and Drop the Doubled Boxes");
    QCOMPARE(rows().size(), 1U);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(rows().size(), 2U);
  }

  void review_and_people_lead_to_each_other() {
    open(OpenSite({.people = 40, .people_per_minute = 4}).scene());
    click({1, 0});
    const Stretch stretch = rows()[1].cells[0].stretch;
    user_->key(Qt::Key_Return);
    QVERIFY(user_->find<ui::ReviewPage>().isVisible());
    const double now_s = user_->document().playback().time_s();
    QVERIFY(now_s >= stretch.start_s && now_s <= stretch.end_s);

    for (int i = 0; i < 40; ++i) user_->key(Qt::Key_Down);
    user_->key(Qt::Key_W);
    const Place place = board().rows().place_of(model().selection()).value();
    QCOMPARE(rows()[place.row].person, model().result().people.back().id);
    QVERIFY(board().viewport()->rect().contains(board().rect_of(place)));
    QVERIFY(user_->find<ui::CandidateList>().person(0).has_value());
  }

  void with_no_floor_three_pages_show_the_routes() {
    open(OpenSite({.people = 60}).scene());
    for (const Qt::Key page : {Qt::Key_3, Qt::Key_4, Qt::Key_5}) {
      user_->key(page, Qt::ControlModifier);
      if (page == Qt::Key_5) user_->choose("View", "Cameras and routes");
      const std::vector<CameraRoute>& routes = user_->find<ui::RouteGraph>().routes();
      QVERIFY(routes.size() >= 4);
      for (std::size_t i = 0; i < 4; ++i) {
        QCOMPARE(std::abs(number_of(routes[i].from) - number_of(routes[i].to)), 1);
        QVERIFY(routes[i].transits_s.size() > 10);
        COMPARE_NEAR(routes[i].transits_s[routes[i].transits_s.size() / 2], 40, 20);
      }
    }
  }
};

FLOORTRACE_SUITE("ui/people", PeopleTest);

}  // namespace
}  // namespace floortrace::testing

#include "people_test.moc"
