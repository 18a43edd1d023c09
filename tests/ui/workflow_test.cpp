#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QActionGroup>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QSettings>

#include <opencv2/imgcodecs.hpp>

#include "core/base/files.h"
#include "core/detection/manifest.h"
#include "tests/support/clips.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/shell/language.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

using ui::CameraView;
using ui::FloorView;

// The controls that can be seen but have no name for a screen reader, or that Tab passes by.
QStringList unreachable_in(QWidget& window) {
  QStringList faults;
  for (QWidget* widget : window.findChildren<QWidget*>()) {
    const bool is_control =
        widget->inherits("QAbstractButton") || widget->inherits("QAbstractSpinBox") ||
        widget->inherits("QComboBox") || widget->inherits("QSlider") ||
        widget->inherits("floortrace::ui::Canvas") ||
        (widget->inherits("QAbstractScrollArea") && !widget->inherits("QHeaderView"));
    if (!is_control || !widget->isVisible()) continue;
    const bool has_name =
        !widget->accessibleName().isEmpty() || !widget->property("text").toString().isEmpty();
    // A tool bar's buttons are in the menus, and a group of buttons has one stop for all.
    const bool has_other_way =
        widget->parentWidget()->inherits("QToolBar") || widget->property("checkable").toBool();
    if (!has_name || ((widget->focusPolicy() & Qt::TabFocus) == 0 && !has_other_way))
      faults << widget->metaObject()->className();
  }
  return faults;
}

class WorkflowTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void the_chosen_language_reaches_the_window_and_the_cores_messages() {
    const Scratch scratch;
    const std::filesystem::path letter = scratch.write("letter.floortrace", "");
    for (const auto& [place, start, refusal] :
         {std::tuple(2, "Von mehreren Kameras", "ist kein Floortrace-Projekt"),
          std::tuple(3, "从多台摄像机", "不是 Floortrace 项目"),
          std::tuple(1, "From several cameras", "is not a Floortrace project")}) {
      {
        Driver before;
        for (QAction* action : before.window().findChildren<QAction*>()) {
          if (action->text() == "English") action->actionGroup()->actions()[place]->trigger();
        }
        before.wait_for_words("The language changes");
      }
      const ui::Language language;
      Driver user;
      VERIFY_SAYS(user.words(), start);
      user.window().open(letter);
      user.wait_for_words(refusal);
    }
  }
  void init() { QSettings().clear(); }

  void from_an_empty_window_to_people_on_the_floor() {
    const Scratch scratch;
    const std::vector<Calibration> truths{write_demo_clip(scratch / "north.mp4", "north", 40),
                                          write_demo_clip(scratch / "south.mp4", "south", 40)};
    cv::imwrite(scratch / "plan.png", cv::Mat(500, 640, CV_8UC3, cv::Scalar::all(235)));
    scratch.write("plan.pgw", "0.05\n0\n0\n-0.05\n-22\n4\n");

    Driver user;
    user.press_button("New project");
    user.answer_file_dialog({scratch / "site.floortrace"});
    user.wait_for_words("Drop your videos here");
    user.press_button("Add Videos");
    user.answer_file_dialog({scratch / "north.mp4", scratch / "south.mp4"});
    Driver::wait_until("both cameras are there", [&] { return user.scene().cameras.size() == 2; });
    user.press_button("Load a Plan");
    user.answer_file_dialog({scratch / "plan.png"});
    user.wait_for_words("plan.png, 32.0 × 25.0 m");

    user.press_button("Next: Calibrate");
    const auto click_pair = [&](const PointPair& pair) {
      user.click_at(user.find<CameraView>(), ui::point_of(pair.pixel));
      user.click_at(user.find<FloorView>(), ui::point_of(pair.floor));
    };
    for (const PointPair& pair : truths[0].pairs) click_pair(pair);
    click_pair({{200, 60}, {-15, 0}});
    QCOMPARE(user.scene().cameras[0].calibration.pairs.size(), 13U);
    user.key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.scene().cameras[0].calibration.pairs.size(), 12U);
    user.press_button("Train");
    user.wait_for_words("Trained on");
    user.wait_for_words("The pairs agree");
    user.press_button("Next: south");
    for (const PointPair& pair : truths[1].pairs) click_pair(pair);

    user.press_button("Run");
    user.wait_for_words("Detecting people");
    QVERIFY(user.find<QProgressBar>().isVisible());
    user.press_button("Cancel");
    QVERIFY(!user.document().result());
    QVERIFY(!user.words().contains("Detecting people"));
    user.key(Qt::Key_R, Qt::ControlModifier);
    user.wait_for_words("People (");

    // In the first frames somebody walks along at about (-9, -12.6), where both cameras see them.
    user.key(Qt::Key_Right, Qt::ControlModifier);
    const Result& result = *user.document().result();
    const auto walker = std::ranges::find_if(result.people, [](const Person& person) {
      return person.tracks.size() == 2 && person.point_at(0) != nullptr &&
             distance(person.point_at(0)->point, FloorPoint{-9, -12.6}) < 1;
    });
    QVERIFY(walker != result.people.end());
    auto& floor = user.find<FloorView>();
    const QPointF dot =
        floor.view().map(ui::point_of(walker->point_at(user.document().playback().tick())->point));
    QCOMPARE(floor.grab().toImage().pixelColor((dot + QPointF(-6, 0)).toPoint()),
             ui::colour_of(walker->id));

    user.key(Qt::Key_E, Qt::ControlModifier);
    user.key(Qt::Key_Return);
    user.answer_file_dialog({scratch / "out.csv"});
    user.wait_for_words("Exported to");
    QVERIFY(read_file(scratch / "out.csv").size() > 1000);
  }

  void edits_are_in_the_file_without_saving_and_it_is_among_the_recent() {
    const Scratch scratch;
    Driver user;
    user.open(scratch / "square.floortrace", square_site(2, 1).scene());
    user.key(Qt::Key_Comma, Qt::ControlModifier);
    auto& size = user.find<QAbstractSpinBox>("detect.size_px");
    user.click(size, {20, 10});
    user.type("512");
    user.key(Qt::Key_Return);
    QCOMPARE(user.document().settings(), (Settings{{"detect.size_px", "512"}}));
    user.key(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.document().settings().empty());
    user.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    user.press_button("Remove");
    user.key(Qt::Key_W, Qt::ControlModifier);
    QVERIFY(user.window().document() == nullptr);

    user.click(*user.find<QListWidget>("Recent").viewport(), {60, 15});
    Driver::wait_until("it opens again", [&] { return user.window().document() != nullptr; });
    QCOMPARE(user.scene().cameras.size(), 1U);
    QCOMPARE(user.document().settings().size(), 1U);

    user.key(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
    user.answer_file_dialog({scratch / "copy.floortrace"});
    Driver::wait_until("the copy opens",
                       [&] { return user.document().file() == scratch / "copy.floortrace"; });
    QCOMPARE(user.scene().cameras[0].name, "c2");
  }

  void the_quality_and_a_model_of_ones_own_are_chosen() {
    const Scratch scratch;
    Driver user;
    user.open(scratch / "site.floortrace", crossing_site().scene());
    user.find<QComboBox>("Quality").setFocus();
    user.key(Qt::Key_Up);
    QCOMPARE(user.document().settings().at("quality"), "fast");

    user.key(Qt::Key_Comma, Qt::ControlModifier);
    const auto choose = [&](const char* role) {
      std::filesystem::path file = find_model(default_models_folder(), role).file;
      user.find<QLineEdit>("File of detect.model").setFocus();
      user.type(ui::text_of_path(file));
      user.key(Qt::Key_Tab);
      return file;
    };
    choose("embedder");
    user.wait_for_words("but found 1 x 512");
    const std::filesystem::path detector = choose("detector");
    user.wait_for_words("This model fits.");
    user.press_button("OK");
    QCOMPARE(user.document().settings().at("detect.model"), detector.string());
  }

  void a_file_that_is_no_project_is_refused_in_the_window() {
    const Scratch scratch;
    Driver user;
    user.drop(
        {scratch.write("letter.floortrace", "Dear reader, this is long enough to be looked at.")});
    user.wait_for_words("letter.floortrace: is not a Floortrace project");
    QVERIFY(user.window().document() == nullptr);
  }

  void every_page_fits_a_small_screen_and_has_named_reachable_controls() {
    const Scratch scratch;
    Driver user;
    QCOMPARE(unreachable_in(user.window()), QStringList());
    const Scene scene = square_site(4, 1).scene();
    const Result result = track(scene);
    user.open(scratch / "square.floortrace", scene, &result);
    for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_3}) {
      user.key(page, Qt::ControlModifier);
      QCOMPARE(unreachable_in(user.window()), QStringList());
      QVERIFY(QRect(0, 0, 1366, 700).contains(QRect({}, user.window().minimumSizeHint())));
    }
  }
};

FLOORTRACE_SUITE("ui/workflow", WorkflowTest);

}  // namespace
}  // namespace floortrace::testing

#include "workflow_test.moc"
