#include <QAction>
#include <QUndoStack>

#include "core/store/check.h"
#include "tests/support/damage.h"
#include "tests/support/reviewing.h"
#include "tests/support/suites.h"
#include "tests/support/window_suite.h"
#include "ui/people/people_board.h"
#include "ui/review/review_page.h"

namespace floortrace::testing {
namespace {

// Checking, rescuing and compacting.
class FileMenuTest : public WindowSuite {
  Q_OBJECT

  std::filesystem::path file_;
  Scene scene_;

  void prepare() override {
    Site site = square_site(8, 1);
    site.has_embeddings = true;
    scene_ = site.scene();
    file_ = *scratch_ / "site.floortrace";
    Project::create(file_, scene_).save_result(track(scene_), "key");
  }
  void choose(Qt::Key letter) {
    user_->key(Qt::Key_F, Qt::AltModifier);
    Driver::wait_until("the menu opens",
                       [] { return QApplication::activePopupWidget() != nullptr; });
    QTest::keyClick(QApplication::activePopupWidget()->windowHandle(), letter);
  }
  std::string people() { return exported(user_->scene(), *user_->document().result()); }
  bool has_embeddings() {
    return Project(file_).load_scene().cameras[0].given_boxes()->front().embedding != nullptr;
  }
  void split_first_person() {
    const Person& person = user_->document().result()->people.front();
    user_->document().playback().go_to_tick(person.path[person.path.size() / 2].tick);
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_S);
  }
  void damage_a_pair() {
    flip_last_bit(file_, stored_real(scene_.cameras[1].calibration.pairs[2].pixel.x));
  }

 private Q_SLOTS:
  void damage_to_an_open_project_is_mended_by_saving_it_as_another() {
    user_->open(file_);
    choose(Qt::Key_H);
    user_->wait_for_words("The project is sound");
    user_->press_button("Close");

    damage_a_pair();
    choose(Qt::Key_H);
    user_->wait_for_words("suspect: pair 3 of camera c2");
    user_->press_button("Save As");
    const std::filesystem::path copy = *scratch_ / "copy.floortrace";
    user_->answer_file_dialog({copy});
    Driver::wait_until("the copy opens", [&] { return user_->document().file() == copy; });
    QVERIFY(check_project(copy).is_sound() && user_->document().result());
    QCOMPARE(user_->scene().cameras[1].calibration, scene_.cameras[1].calibration);
  }

  void a_project_that_does_not_open_is_checked_and_rescued() {
    damage_a_pair();
    user_->window().open(file_);
    user_->wait_for_words("your own work in it has been changed");
    user_->press_button("Check It");
    user_->wait_for_words("suspect: pair 3 of camera c2");
    user_->press_button("Rescue");
    user_->answer_file_dialog({*scratch_ / "rescued.floortrace"});
    user_->wait_for_words("This is the rescued copy");
    VERIFY_SAYS(user_->words(), "suspect: pair 3 of camera c2");
    user_->press_button("Close");
    QCOMPARE(user_->document().file(), *scratch_ / "rescued.floortrace");
    QCOMPARE(user_->scene().cameras[0].calibration, scene_.cameras[0].calibration);
  }

  void compacting_asks_before_clearing_the_undo_history_and_keeps_edits_and_looks() {
    user_->open(file_);
    split_first_person();
    QCOMPARE(user_->document().undo_stack().index(), 1);
    const std::string before = people();
    choose(Qt::Key_M);
    user_->wait_for_words("clear the undo history?");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->document().undo_stack().index(), 1);

    choose(Qt::Key_M);
    user_->press_button("Compact Project");
    user_->wait_for_words("The project is compacted");
    VERIFY_SAYS(user_->words(), "and now takes");
    user_->press_button("Close");
    QCOMPARE(people(), before);
    QVERIFY(has_embeddings());
  }

  void cancelling_or_failing_to_compact_leaves_the_project_open() {
    user_->open(file_);
    // With no events between them, so that the work cannot have been seen to end.
    for (const QString text : {"Co&mpact Project", "&Cancel"}) {
      const QList<QAction*> actions = user_->window().findChildren<QAction*>();
      (*std::ranges::find(actions, text, &QAction::text))->trigger();
    }
    QVERIFY(user_->window().document() == nullptr);
    Driver::wait_until("it opens again", [this] { return user_->window().document() != nullptr; });

    make_folder(*scratch_ / "site.before-1.floortrace");
    choose(Qt::Key_L);
    user_->press_button("Forget Looks");
    user_->wait_for_words("site.before-1.floortrace: is a folder");
    QVERIFY(user_->window().document() != nullptr);
  }

  void looks_are_forgotten_only_when_confirmed_and_all_pages_still_work() {
    user_->open(file_);
    const std::string before = people();
    choose(Qt::Key_L);
    user_->wait_for_words("It cannot be undone");
    user_->key(Qt::Key_Return);
    QVERIFY(QApplication::activeModalWidget() == nullptr && has_embeddings());

    choose(Qt::Key_L);
    user_->press_button("Forget Looks");
    user_->wait_for_words("How people look is gone");
    user_->press_button("Close");
    QVERIFY(!has_embeddings());
    QCOMPARE(people(), before);

    const ui::ReviewModel& model = user_->find<ui::ReviewPage>().model();
    Driver::wait_until("the doubts are known",
                       [&] { return model.question_queue().is_complete(); });
    const std::size_t count = model.result().people.size();
    split_first_person();
    QCOMPARE(model.result().people.size(), count + 1);
    for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_5, Qt::Key_4}) {
      user_->key(page, Qt::ControlModifier);
      user_->window().repaint();
    }
    QCOMPARE(user_->find<ui::PeopleBoard>().rows().rows().size(), count + 1);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(people(), before);
  }
};

FLOORTRACE_SUITE("ui/file_menu", FileMenuTest);

}  // namespace
}  // namespace floortrace::testing

#include "file_menu_test.moc"
