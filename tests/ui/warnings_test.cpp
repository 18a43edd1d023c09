#include <QRegularExpression>

#include "core/base/warning_codes.h"
#include "core/pipeline/options.h"
#include "tests/support/clips.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/review/review_page.h"
#include "ui/views/camera_view.h"
#include "ui/views/frame_slider.h"

namespace floortrace::testing {
namespace {

// Recordings in parts, and what the window says of flaws in them and in a result.
class WarningsTest : public WindowSuite {
  Q_OBJECT

 private Q_SLOTS:
  void a_dropped_folder_of_parts_is_one_camera_with_the_time_of_day() {
    write_numbered_clip(*scratch_ / "card/ch1_20260301_090000.mp4", 25);
    write_numbered_clip(*scratch_ / "card/ch1_20260301_091500.mp4", 25);
    scratch_->write("card/lift.mp4", "nothing");
    user_->drop({*scratch_ / "card"});
    user_->wait_for_words("2026-03-01 09:00:00    Part 1 of 2");
    VERIFY_SAYS(user_->words(), "lift.mp4: is not a video");
    user_->find<ui::FrameSlider>().set_frame(25);
    VERIFY_SAYS(user_->words(), "2026-03-01 09:15:00    Part 2 of 2");
    user_->press_button("Warnings (1)");
    user_->press_button("Do Without It");
    QVERIFY(user_->scene().warnings.empty());
  }

  void a_camera_that_sees_nobody_shows_where_things_move() {
    const std::string cart = "color=black:80x60:25:6[cart];[ground][cart]overlay=90*t:200";
    ffmpeg(
        {"-f", "lavfi", "-i", "color=gray:640x360:25:6[ground];" + cart, *scratch_ / "cart.mp4"});
    user_->drop({*scratch_ / "cart.mp4"});
    Driver::wait_until("the camera", [&] {
      return user_->window().document() != nullptr && !user_->scene().cameras.empty();
    });
    user_->press_button("Run");
    user_->wait_for_words("Nobody was found, though things move");
    const ui::ReviewModel& model = user_->find<ui::ReviewPage>().model();
    QVERIFY(!model.shows(ui::Layer::unexplained));
    const QImage before = user_->find<ui::CameraView>().grab().toImage();
    user_->press_button("Show Where");
    QVERIFY(model.shows(ui::Layer::unexplained));
    const QImage after = user_->find<ui::CameraView>().grab().toImage();
    const auto reddish_in = [](const QImage& image) {
      int count = 0;
      for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
          count += qRed(image.pixel(x, y)) > qGreen(image.pixel(x, y)) + 15 ? 1 : 0;
      }
      return count;
    };
    QVERIFY(reddish_in(after) > reddish_in(before) + 200);
  }

  void warnings_name_flags_and_option_keys_only_where_there_is_no_window() {
    using enum WarningCode;
    Scene scene = street_site().scene();
    scene.warnings = {Warning(no_frame_rate, "c1", 25),
                      Warning(odd_pace, "c1", 3.9, 1.3, 30.0, 10),
                      Warning(clock_is_out, "c1", 0.5),
                      Warning(no_pairs, "c1"),
                      Warning(detections_not_followed, "c1", 40.0),
                      Warning(boxes_miss_labels, "c1.txt", 1, 9, 20, 29),
                      Warning(frames_shifted, "c1.txt", 1)};
    const QRegularExpression flag_or_key(R"(--\w|`floortrace|\w\.\w+_)");
    user_->open(*scratch_ / "street.floortrace", scene);
    user_->press_button("Warnings (");
    const QString words = user_->words();
    for (const Warning& warning : scene.warnings)
      VERIFY_SAYS(words, ui::text_of(warning.sentence()).mid(1));
    QVERIFY2(!words.contains(flag_or_key), qPrintable(words));
    user_.reset();
    for (const Warning& warning : scene.warnings)
      VERIFY_SAYS(ui::text_of(warning.text()), flag_or_key);
  }

  void a_refusal_names_the_button_and_not_the_command() {
    const Scene scene = street_site().scene();
    const Result found = track(scene);
    const std::filesystem::path unrun = *scratch_ / "unrun.floortrace";
    Project::create(unrun, scene);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->press_button("Compare");
    user_->press_button("Another Project");
    user_->answer_file_dialog({unrun});
    user_->wait_for_words("unrun.floortrace");
    VERIFY_SAYS(user_->words(), "Run");
    QVERIFY(!user_->words().contains("floortrace run"));
    VERIFY_SAYS(floortrace({"export", unrun, "csv", *scratch_ / "paths.csv"}).errors.c_str(),
                "`floortrace run`");
  }

  void the_likely_frame_rate_is_one_click_away_after_reopening() {
    Scene scene = street_site().scene();
    const double true_hz = scene.cameras[0].clock.rate_hz;
    scene.cameras[0].set_frame_rate(3 * true_hz);
    const std::filesystem::path file = *scratch_ / "street.floortrace";
    Project::create(file, scene).save_settings(settings_from(quick_options()));
    user_->open(file);
    user_->press_button("Run");
    user_->wait_for_words("People (");
    VERIFY_SAYS(user_->words(), "frame rate");
    user_ = std::make_unique<Driver>();
    user_->open(file);
    user_->press_button("Warnings (1)");
    user_->press_button("Use ");
    user_->wait_for_words("That rate is now set");
    COMPARE_NEAR(user_->scene().cameras[0].clock.rate_hz / true_hz, 1, 0.3);
  }
};

FLOORTRACE_SUITE("ui/warnings", WarningsTest);

}  // namespace
}  // namespace floortrace::testing

#include "warnings_test.moc"
