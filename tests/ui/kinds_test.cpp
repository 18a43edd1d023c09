#include <QComboBox>

#include "tests/support/counting_suite.h"
#include "ui/review/review_page.h"

namespace floortrace::testing {
namespace {

// Tagging people, and counts by kind.
class KindsTest : public CountingSuite {
  Q_OBJECT

  // Person 1 is tagged in the Review page.
  void prepare() override {
    open_results(gated_street());
    user_->key(Qt::Key_3, Qt::ControlModifier);
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_K);
    user_->wait_for_words("What kind is person 1?");
    user_->type("staff");
    user_->key(Qt::Key_Return);
  }

 private Q_SLOTS:
  void a_tag_is_a_correction_and_a_known_kind_is_taken_however_it_is_typed() {
    const ui::ReviewModel& model = user_->find<ui::ReviewPage>().model();
    const auto title = [&model] { return model.title_of(*model.person(PersonId{1})); };
    QCOMPARE(title(), "Person 1, staff");
    user_->key(Qt::Key_K);
    user_->type(" Cyclist");
    user_->key(Qt::Key_Return);
    QCOMPARE(model.person(PersonId{1})->kind, "cyclist");
    undo();
    QCOMPARE(title(), "Person 1, staff");
    undo();
    QCOMPARE(title(), "Person 1");
    QVERIFY(user_->scene().corrections.empty());
  }

  void the_counts_follow_the_chosen_kind_until_nobody_is_of_it() {
    user_->key(Qt::Key_5, Qt::ControlModifier);
    VERIFY_SAYS(figures(), "In: 2, out: 1");
    VERIFY_SAYS(user_->words(), "Staff: 1, at a median of 1.");
    VERIFY_SAYS(user_->words(), "Walker: 2, at a median of 1.");
    user_->choose("Kind", "Walker");
    VERIFY_SAYS(figures(), "In: 1, out: 1");
    user_->choose("Kind", "Staff");
    VERIFY_SAYS(figures(), "In: 1, out: 0");
    undo();
    VERIFY_SAYS(figures(), "In: 2, out: 1");
    QCOMPARE(user_->find<QComboBox>("Kind").currentText(), "All kinds");
  }

  void the_report_and_the_tables_split_the_counts_by_kind() {
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->press_button("Report");
    const QString report = cells_in(export_as("Report (HTML)", "report.html"));
    for (const char* row : {"|Line|Direction|Walker|Staff|<", "|gate|in|1|1|<", "||out|1|0|<"})
      QVERIFY2(report.contains(row), row);
    const std::filesystem::path tables = export_tables();
    VERIFY_SAYS(text_in(tables / "crossings.csv"), ",1,forward,in,staff,");
    VERIFY_SAYS(text_in(tables / "kinds.csv"), "\nwalker,2,2,");
  }
};

FLOORTRACE_SUITE("ui/kinds", KindsTest);

}  // namespace
}  // namespace floortrace::testing

#include "kinds_test.moc"
