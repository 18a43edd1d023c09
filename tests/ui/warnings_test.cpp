#include "core/pipeline/options.h"
#include "tests/support/clips.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/review/review_page.h"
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

  void show_me_leads_to_a_fixture_that_is_not_counted() {
    Site site = square_site(4, 4);
    site.has_embeddings = true;
    site.duration_s = 30;
    Scene scene = site.scene();
    Camera& camera = scene.cameras.back();
    const Box post{600, 20, 20, 50};
    Given given{"with a post", camera.given->detections, {}};
    constexpr int kFirstFrame = 10;
    for (int frame = kFirstFrame; frame < camera.clock.frame_count; ++frame)
      given.detections->push_back({frame, post, frame == kFirstFrame ? 0.9 : 0.3});
    std::ranges::stable_sort(*given.detections, {}, &Detection::frame);
    camera.given = std::make_shared<const Given>(std::move(given));
    const std::filesystem::path file = *scratch_ / "square.floortrace";
    Project::create(file, scene).save_settings(settings_from(quick_options()));
    user_->open(file);
    user_->press_button("Run");
    user_->wait_for_words("People (");
    VERIFY_SAYS(user_->words(), "something at pixel 610, 45 never moves");
    user_->press_button("Show Me");
    const int middle_frame = (kFirstFrame + camera.clock.frame_count) / 2;
    QCOMPARE(user_->find<ui::ReviewPage>().model().selection().empty_place,
             std::optional(Anchor{camera.id, middle_frame, post}));
    QCOMPARE(user_->document().playback().time_s(), camera.clock.time_of(middle_frame));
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

FLOORTRACE_SUITE("warnings", WarningsTest);

}  // namespace
}  // namespace floortrace::testing

#include "warnings_test.moc"
