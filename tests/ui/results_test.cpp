#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/formats/exports.h"
#include "core/video/frame_reader.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/export/film.h"
#include "ui/results/gauge_list.h"
#include "ui/results/presentation.h"
#include "ui/results/results_page.h"
#include "ui/review/review_page.h"
#include "ui/review/scoring.h"
#include "ui/review/timeline.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

// Grey, with red stripes wherever somebody is.
std::shared_ptr<const Footage> striped_footage(const Camera& camera,
                                               const std::filesystem::path& file) {
  VideoWriter writer(file, camera.size, camera.clock.rate_hz);
  for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
    cv::Mat picture(camera.size.height, camera.size.width, CV_8UC3, cv::Scalar::all(128));
    for (const Detection& each : within(*camera.given_boxes(), frame, frame)) {
      const cv::Rect box = cv::Rect2d(each.box.left, each.box.top, each.box.width, each.box.height);
      for (int y = box.y; y < box.br().y; y += 24)
        cv::rectangle(picture, cv::Rect(box.x, y, box.width, 12), {0, 0, 255}, cv::FILLED);
    }
    writer.write(picture);
  }
  writer.finish();
  return footage_of(file);
}

// In the street, persons 1 and 3 walk towards +x, and person 2 the other way.
class ResultsTest : public WindowSuite {
  Q_OBJECT

  ui::FloorView& floor() { return user_->find<ui::FloorView>(); }
  void wait_for_row(int row, const QString& figures) {
    Driver::wait_until(qPrintable("the list says " + figures), [&] {
      const QTreeWidgetItem* item = user_->find<ui::GaugeList>().topLevelItem(row);
      return item != nullptr && item->text(1).startsWith(figures);
    });
  }
  void draw_line() {
    user_->press_button("Counting Line");
    user_->click_at(floor(), {-5, 13});
    user_->click_at(floor(), {-5, 7});
    wait_for_row(0, "Forward: 2, back: 1, people: 3");
  }
  void choose_in_menu(const QString& text) {
    for (QAction* action : user_->window().findChildren<QAction*>()) {
      if (action->iconText() == text) action->trigger();
    }
  }

  void prepare() override {
    const Scene scene = street_site().scene();
    const Result found = track(scene);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->wait_for_words("People: 3");
  }

 private Q_SLOTS:

  void a_line_is_drawn_turned_dragged_and_deleted_and_undo_takes_each_back() {
    draw_line();
    user_->press_button("Turn Round");
    wait_for_row(0, "Forward: 1, back: 2");
    Driver::drag(floor(), floor().view().map(QPointF(-5, 13)), floor().view().map(QPointF(-5, 10)));
    wait_for_row(0, "Forward: 0, back: 1");
    user_->key(Qt::Key_Delete);
    QVERIFY(user_->scene().gauges.empty());
    for (int step = 0; step < 3; ++step) user_->key(Qt::Key_Z, Qt::ControlModifier);
    wait_for_row(0, "Forward: 2, back: 1");
    user_->document().save().get();
    QVERIFY(Project(user_->document().file()).load_scene().gauges == user_->scene().gauges);
  }

  void the_figures_follow_a_correction() {
    user_->press_button("Zone");
    for (const QPointF corner : {QPointF(-8, 8), QPointF(-4, 8), QPointF(-4, 13), QPointF(-8, 13)})
      user_->click_at(floor(), corner);
    user_->key(Qt::Key_Return);
    wait_for_row(0, "People: 3, most at once: 2");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_Delete);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    wait_for_row(0, "People: 2, most at once: 1");
  }

  void plots_and_the_map_are_saved_in_three_ways() {
    draw_line();
    for (const auto& [topic, header] :
         {std::pair("Line crossings", "line,time,id,direction\nLine 1,"),
          std::pair("Density", "x,y,density\n-")}) {
      const QMenu* menu = user_->find<QToolButton>(QString("Save: ") + topic).menu();
      const std::array<std::pair<const char*, const char*>, 3> kinds{
          {{".csv", header}, {".png", "\x89PNG"}, {".pdf", "%PDF"}}};
      for (int i = 0; i < 3; ++i) {
        const std::filesystem::path file = *scratch_ / (std::string(topic) + kinds[i].first);
        menu->actions()[i]->trigger();
        user_->answer_file_dialog({file});
        QVERIFY2(read_file(file).starts_with(kinds[i].second), file.c_str());
      }
    }
  }

  void the_report_stands_alone_and_keeps_names_as_text() {
    draw_line();
    user_->find<ui::GaugeList>().setFocus();
    user_->key(Qt::Key_F2);
    user_->type("<script>&");
    user_->key(Qt::Key_Return);
    user_->press_button("Report");
    user_->find<QLineEdit>("People").setFocus();
    user_->type("9");
    user_->press_button("Export");
    user_->wait_for_words("There is no person 9");
    user_->find<QLineEdit>("People").setFocus();
    user_->type("1-2");
    user_->press_button("Export");
    user_->answer_file_dialog({*scratch_ / "report.html"});
    user_->wait_for_words("Exported to");
    const QString page = QString::fromStdString(read_file(*scratch_ / "report.html"));
    QVERIFY(page.contains("<td>&lt;script&gt;&amp;</td><td>1</td><td>1</td><td>2</td>") &&
            !page.contains("<script"));
    QCOMPARE(page.count("src=\"data:image/png"), 5);
    QCOMPARE(page.count("src=") + page.count("href="), page.count("=\"data:"));
  }

  void labels_give_scores_and_errors_that_lead_to_their_place() {
    export_data({.format = "mot",
                 .output = *scratch_ / "labels",
                 .choice = {.people = {PersonId{1}, PersonId{2}}}},
                user_->scene(), *user_->document().result());
    choose_in_menu("A Folder of Labels…");
    user_->answer_file_dialog({*scratch_ / "labels"});
    // A third of the boxes have no label.
    user_->wait_for_words("Across cameras: IDF1");
    COMPARE_NEAR(user_->find<ui::ReviewPage>().model().marking()->evaluation.multi.value().idf1(),
                 80, 2);
    auto& tabs = user_->find<QTabWidget>("Questions and corrections");
    user_->click(*tabs.tabBar(), tabs.tabBar()->tabRect(2).center());
    auto& list = user_->find<ui::MistakeList>();
    QCOMPARE(list.count(), 2);
    user_->click(*list.viewport(), list.visualItemRect(list.item(0)).center());
    QVERIFY(user_->find<ui::ReviewPage>().model().selection().person == PersonId{3});
    QVERIFY(user_->document().playback().time_s() >= 3);
    const auto has_error_colour = [this] {
      const QImage image =
          user_->find<ui::Timeline>().grab().toImage().convertToFormat(QImage::Format_RGB32);
      return std::ranges::count(std::span(reinterpret_cast<const QRgb*>(image.bits()),
                                          image.width() * image.height()),
                                0xFF7A4FD0) > 100;
    };
    QVERIFY(has_error_colour());
    user_->press_button("Close Labels");
    QVERIFY(!has_error_colour());
  }

  void tracks_of_an_unknown_name_ask_for_their_camera() {
    choose_in_menu("Tracks…");
    user_->answer_file_dialog({scratch_->write("other.txt", "1,7,10,10,20,50\n2,7,11,10,20,50\n")});
    user_->find<QComboBox>().setFocus();
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_Return);
    user_->wait_for_words("Imported tracks for c2");
    QCOMPARE(user_->scene().cameras[1].tracks->boxes.size(), 2U);
    choose_in_menu("Remove Imported Tracks");
    QVERIFY(!user_->scene().cameras[1].tracks);
  }

  void the_presentation_plays_follows_and_changes_nothing() {
    user_->key(Qt::Key_F5);
    const QPointer<ui::Presentation> shown = user_->window().findChild<ui::Presentation*>();
    QVERIFY(shown->isFullScreen() && user_->document().playback().is_playing());
    user_->key(Qt::Key_Space);
    user_->key(Qt::Key_Up);
    QVERIFY(shown->followed() == PersonId{3});
    COMPARE_NEAR(user_->document().playback().time_s(), 3, 0.15);
    user_->key(Qt::Key_Delete);
    user_->key(Qt::Key_Escape);
    Driver::wait_until("it closes", [&] { return shown.isNull(); });
    QVERIFY(user_->scene().corrections.empty());
  }

  void the_video_has_the_chosen_frames_and_blurs_even_those_not_chosen() {
    Site site = crossing_site();
    site.duration_s = 2;
    Scene scene = site.scene();
    const Result result = track(scene);
    scene.cameras[0].footage = striped_footage(scene.cameras[0], *scratch_ / "c1.mp4");
    const auto red_pixels = [&](bool blurs) {
      const ExportRequest request{
          .output = *scratch_ / "film.mp4", .choice = {{PersonId{1}}, 0.4, 1.4, 5}, .blurs = blurs};
      ui::export_film(request, scene, result, {});
      const std::shared_ptr<const Footage> film = footage_of(request.output);
      cv::Mat red;
      cv::inRange(FrameReader::open(film, film->size)->read(3)(cv::Rect(0, 0, 900, 850)),
                  cv::Scalar(0, 0, 200), cv::Scalar(45, 45, 255), red);
      return film->frame_count == 6 && film->parts[0].clock.value().rate_hz == 5
                 ? cv::countNonZero(red)
                 : -1;
    };
    QVERIFY(red_pixels(false) > 100);
    QCOMPARE(red_pixels(true), 0);
    VERIFY_SAYS(
        failure_of([&] { ui::export_film({.output = *scratch_ / "c1.mp4"}, scene, result, {}); }),
        "is the footage of camera c1");
    const Monitor stopping{.on_progress = [](const Progress& progress) {
      if (progress.fraction > 0.1) throw Cancelled();
    }};
    VERIFY_SAYS(failure_of([&] {
                  ui::export_film({.output = *scratch_ / "new/film.mp4", .follow = PersonId{2}},
                                  scene, result, stopping);
                }),
                "cancelled");
    QVERIFY(!std::filesystem::exists(*scratch_ / "new"));
  }
};

FLOORTRACE_SUITE("results", ResultsTest);

}  // namespace
}  // namespace floortrace::testing

#include "results_test.moc"
