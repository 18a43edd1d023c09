#include <QDoubleSpinBox>
#include <QTreeWidget>

#include "core/base/files.h"
#include "tests/support/clips.h"
#include "tests/support/suites.h"
#include "tests/support/tiny_manifest.h"
#include "tests/support/window_suite.h"
#include "ui/shell/models_dialog.h"
#include "ui/shell/preview_panel.h"

namespace floortrace::testing {
namespace {

// Getting models, and trying them before the long wait.
class TrialTest : public WindowSuite {
  Q_OBJECT

 private Q_SLOTS:
  void a_span_is_run_first_with_its_boxes_on_show() {
    write_demo_clip(*scratch_ / "south.mp4", "south", 42);
    user_->drop({*scratch_ / "south.mp4"});
    Driver::wait_until("the camera", [&] {
      return user_->window().document() != nullptr && !user_->scene().cameras.empty();
    });
    auto* preview = user_->window().findChild<ui::PreviewPanel*>();
    std::ptrdiff_t most_boxes_shown = 0;
    connect(&user_->document(), &ui::Document::job_made, this, [&](ui::Job* job) {
      connect(job, &ui::Job::previewed, this, [&] {
        if (preview->isVisible())
          most_boxes_shown = std::max(most_boxes_shown, std::ssize(preview->shown().boxes));
      });
    });

    user_->key(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
    for (const auto& [field, seconds] : {std::pair("From", "1"), std::pair("To", "4")}) {
      user_->find<QDoubleSpinBox>(field).setFocus();
      user_->type(seconds);
    }
    user_->key(Qt::Key_Return);
    user_->wait_for_words("Only the span from 1 s to 4 s has been tracked.");
    QVERIFY(most_boxes_shown > 0 && !preview->isVisible());
    COMPARE_NEAR(user_->document().playback().time_s(), 1, 0.1);

    user_->press_button("Run on All");
    Driver::wait_until("the full run", [&] { return user_->document().found()->span.is_all(); });
    QVERIFY(!user_->words().contains("Only the span"));
  }

  void a_long_run_says_first_how_long_it_will_take() {
    write_demo_clip(*scratch_ / "short.mp4", "north", 100);
    ffmpeg({"-stream_loop", "99", "-i", *scratch_ / "short.mp4", "-c", "copy",
            *scratch_ / "long.mp4"});
    user_->drop({*scratch_ / "long.mp4"});
    user_->wait_for_words("Frame 1 of");
    user_->key(Qt::Key_R, Qt::ControlModifier);
    user_->wait_for_words("This run will take");
    QVERIFY(!user_->document().found());
    user_->press_button("Cancel");
    QVERIFY(!user_->words().contains("This run will take"));
  }

  void a_model_is_installed_from_a_folder() {
    const std::filesystem::path folder = write_tiny_manifest(*scratch_);
    (new ui::ModelsDialog(folder, false, &user_->window()))->open();
    const auto state = [&] { return user_->find<QTreeWidget>("Models").topLevelItem(0)->text(3); };
    QCOMPARE(state(), "Not installed");
    const auto offer = [&](const std::string& content) {
      user_->press_button("From a Folder…");
      user_->answer_file_dialog({scratch_->write("weights/tiny.onnx", content).parent_path()});
    };
    offer("damaged");
    user_->wait_for_words("tiny.onnx: wrong hash");
    QCOMPARE(state(), "Not installed");
    offer("makers");
    user_->wait_for_words("tiny is installed.");
    QCOMPARE(state(), "Installed");
    QCOMPARE(read_file(folder / "tiny.makers.onnx"), "makers");
  }
};

FLOORTRACE_SUITE("ui/trial", TrialTest);

}  // namespace
}  // namespace floortrace::testing

#include "trial_test.moc"
