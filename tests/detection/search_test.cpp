#include <random>

#include <opencv2/imgproc.hpp>

#include "core/detection/crops.h"
#include "core/detection/describe.h"
#include "core/detection/movement.h"
#include "core/detection/neighbours.h"
#include "core/detection/packing.h"
#include "core/detection/preview.h"
#include "core/detection/survey.h"
#include "core/detection/tick_filter.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/pipeline/sightings.h"
#include "core/trajectory/unexplained.h"
#include "core/video/frame_reader.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

constexpr PictureSize kYard{640, 360};

// A textured yard under a lamp of that `brightness`, with the sensor's noise, and a dark figure.
Frame yard_with(const cv::Rect& figure, double brightness, cv::RNG& random) {
  cv::Mat ground(kYard.height / 20, kYard.width / 20, CV_8UC3);
  cv::RNG(1).fill(ground, cv::RNG::UNIFORM, 90, 190);
  cv::resize(ground, ground, {kYard.width, kYard.height});
  ground(figure) = cv::Scalar::all(30);
  cv::Mat noise(ground.size(), CV_16SC3);
  random.fill(noise, cv::RNG::NORMAL, 0, 6);
  cv::Mat picture;
  cv::addWeighted(ground, brightness, noise, 1, 0, picture, CV_8U);
  return Frame(picture);
}

// People are 40 pixels tall at row 100, and 240 at row 1100.
constexpr PictureSize kHall{1920, 1080};
constexpr Survey kHallSurvey{
    .top_px = 20, .slope = 0.2, .least_px = 30, .most_px = 300, .people_in_view = 5};

Box person_in_hall(double x, double foot_row) {
  const double height = kHallSurvey.height_at(foot_row);
  return {x, foot_row - height, 0.4 * height, height};
}

// How tall the box is in the input of the closest window that holds all of it; 0 if none does.
double searched_height(const Box& box, const std::vector<Window>& windows) {
  double height = 0;
  for (const Window& window : windows) {
    if (shared_area(box, window.area) > 0.999 * box.area() && box.height > window.least_height_px)
      height = std::max(height, box.height * window.scale);
  }
  return height;
}

class SearchTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  const Options without_looks_{.embed = {.enabled = false}};

  RunOutcome track(const std::string& name, const Options& options, const Monitor& monitor = {},
                   int threads = 0) {
    const std::filesystem::path file = scratch_ / (name + ".floortrace");
    Project project = std::filesystem::exists(file)
                          ? Project(file)
                          : project_for_inputs(file, {scratch_ / (name + ".mp4")});
    return run_project(project, options, {.threads = threads}, monitor);
  }

  static std::vector<Box> boxes_of(const RunOutcome& outcome) {
    std::vector<Box> boxes;
    for (const Tracklet& tracklet : outcome.found.tracklets)
      std::ranges::transform(tracklet.detections, std::back_inserter(boxes), &Detection::box);
    return boxes;
  }

 private Q_SLOTS:
  void initTestCase() { write_demo_clip(scratch_ / "south.mp4", "south", 230); }

  void packed_pieces_keep_their_size_and_their_distance() {
    std::mt19937 random(3);
    std::uniform_int_distribution<int> side(8, 150);
    std::vector<cv::Size> pieces{{500, 40}};
    int area = 0;
    while (pieces.size() < 120) area += pieces.emplace_back(side(random), side(random)).area();
    const std::vector<Sheet> sheets = pack_sheets(pieces, {400, 400}, 5);
    std::size_t placed = 0;
    for (const Sheet& sheet : sheets) {
      QVERIFY(sheet.places.size() == 1 || std::max(sheet.size.width, sheet.size.height) <= 400);
      for (const Sheet::Place& place : sheet.places) {
        ++placed;
        QVERIFY(place.area.size() == pieces[place.piece] &&
                (place.area & cv::Rect({}, sheet.size)) == place.area);
        QCOMPARE(
            std::ranges::count_if(
                sheet.places,
                [&](const Sheet::Place& other) {
                  return !((other.area + cv::Size(5, 5)) & (place.area + cv::Size(5, 5))).empty();
                }),
            1);
      }
    }
    QCOMPARE(placed, pieces.size());
    QVERIFY(std::ssize(sheets) * 400 * 400 < 1.8 * area);
  }

  void noise_and_flicker_are_no_figure_but_a_walker_is() {
    cv::RNG random(5);
    MovementFinder finder(kYard, 0.6, 7);
    for (const double brightness : {1.0, 1.0, 0.85, 1.15})
      QVERIFY(finder.next(yard_with({}, brightness, random)).figures.empty());

    finder.next(yard_with({200, 100, 30, 80}, 1, random));
    const Movement step = finder.next(yard_with({215, 100, 30, 80}, 1.1, random));
    QCOMPARE(step.figures.size(), 1U);
    QVERIFY(overlap(step.figures.front(), {200, 100, 45, 80}) > 0.7);
    // Whoever has stopped needs no search.
    QVERIFY(finder.next(yard_with({215, 100, 30, 80}, 1.1, random)).figures.empty());
  }

  void what_never_rests_is_disregarded() {
    cv::RNG random(6);
    MovementFinder finder(kYard, 0.6, 7);
    std::vector<std::size_t> figures;
    for (int step = 0; step < 20; ++step) {
      const cv::Rect lamp = step % 2 == 0 ? cv::Rect() : cv::Rect(20, 20, 60, 20);
      figures.push_back(finder.next(yard_with(lamp, 1, random)).figures.size());
    }
    QCOMPARE(figures[1], 1U);
    QCOMPARE(figures.back(), 0U);
  }

  void a_survey_finds_the_heights_despite_half_hidden_people_and_false_boxes() {
    std::vector<Detection> found;
    for (int row = 150; row < 1050; row += 30) {
      found.push_back({.box = person_in_hall(row, row), .score = 0.8});
      Box half = person_in_hall(100, row);
      half.height /= 2;
      if (row % 90 == 0) found.push_back({.box = half, .score = 0.6});
      found.push_back({.box = {500, 1050.0 - row, 10, 20}, .score = 0.1});
    }
    const Survey survey = survey_from(found, 10, kHall);
    for (const double row : {200, 600, 1000})
      COMPARE_NEAR(survey.height_at(row) / kHallSurvey.height_at(row), 1, 0.05);
    QVERIFY(!survey_from({{.box = {0, 0, 10, 20}, .score = 0.3}}, 10, kHall).is_known());
  }

  void everybody_is_searched_whole_and_about_as_tall() {
    const SearchPlan plan(kHallSurvey, kHall, {.person_px = 40});
    const Box crowd{500, 100, 600, 900};
    for (double row = 100; row <= 1080; row += 20) {
      const Box person = person_in_hall(700, row);
      const Box arm = Box::around(person.centre(), 0.2 * person.height, 0.3 * person.height);
      std::vector<std::vector<Window>> searches{plan.sweep(), plan.windows_about({person}),
                                                plan.windows_about({arm})};
      if (shared_area(person, crowd) > 0.999 * person.area())
        searches.push_back(plan.windows_about({crowd}));
      for (const std::vector<Window>& windows : searches) {
        const double height = searched_height(person, windows);
        QVERIFY2(height > 25 && height < 100, fmt::format("{} at row {}", height, row).c_str());
      }
    }
    QVERIFY(plan.windows_about({}).empty());
  }

  void a_crowd_is_searched_larger() {
    Survey crowded = kHallSurvey;
    crowded.people_in_view = 50;
    const Box person = person_in_hall(700, 900);
    const auto height_with = [&](const Survey& survey) {
      return searched_height(person,
                             SearchPlan(survey, kHall, {.person_px = 64}).windows_about({person}));
    };
    COMPARE_NEAR(height_with(kHallSurvey), 64, 8);
    COMPARE_NEAR(height_with(crowded), 128, 16);
  }

  void a_box_on_two_people_is_handed_on_to_them() {
    const Detection both{.box = {100, 100, 70, 100}, .score = 0.8};
    const Detection left{.box = {100, 100, 35, 95}, .score = 0.2};
    const Detection right{.box = {135, 110, 35, 90}, .score = 0.1};
    const std::vector<Detection> parted = with_neighbours_parted({both, left, right});
    QCOMPARE(parted.size(), 2U);
    QVERIFY(parted[0].box == left.box && parted[1].box == right.box && parted[1].score > 0.5);

    // An upper and a lower half are one person, and so is a box with only one other in it.
    const Detection upper{.box = {100, 100, 70, 50}, .score = 0.4};
    const Detection lower{.box = {100, 150, 70, 50}, .score = 0.4};
    QVERIFY(with_neighbours_parted({both, upper, lower, left}).front().box == both.box);
  }

  void the_windows_do_not_depend_on_when_watching_began() {
    cv::RNG random(7);
    const SearchPlan plan({.top_px = 80, .least_px = 60, .most_px = 160}, kYard, {.person_px = 64});
    MovementFinder early(kYard, 0.6, 7);
    MovementFinder late(kYard, 0.6, 7);
    for (int step = 0; step < 12; ++step) {
      const Frame frame =
          yard_with(step < 4 ? cv::Rect() : cv::Rect(40 * step, 100, 30, 80), 1, random);
      const std::vector<Window> windows = plan.windows_about(early.next(frame).figures);
      QCOMPARE(windows.empty(), step < 4);
      if (step >= 2) QVERIFY(plan.windows_about(late.next(frame).figures) == windows);
    }
  }

  void a_walker_is_not_embedded_while_scenery_hides_them() {
    const Camera camera{.size = kHall, .clock = {10, 100}};
    const auto is_hidden = [](int frame) { return frame >= 8 && frame < 28; };
    Observations seen;
    for (int frame = 0; frame < 100; ++frame) {
      seen.detections.push_back(
          {frame, person_in_hall(100 + 10 * frame, 900), is_hidden(frame) ? 0.5 : 0.85});
      seen.detections.push_back({frame, person_in_hall(100 + 10 * frame, 600), 0.85});
      seen.detections.push_back({frame, person_in_hall(100 + 3 * frame, 200), 0.5});
    }
    std::map<double, std::vector<int>> by_row;
    for (const Detection* each : choose_crops(seen, {0, 100}, camera, {}))
      by_row[std::round(each->box.bottom())].push_back(each->frame);
    QVERIFY(by_row[900].size() > 2 && std::ranges::none_of(by_row[900], is_hidden));
    QVERIFY(std::ranges::any_of(by_row[600], is_hidden));
    QVERIFY(!by_row[200].empty());  // Whoever is always faint is embedded all the same.
  }

  void a_running_clock_is_soon_ignored_but_a_tiny_walker_is_not() {
    TickFilter filter(kHall, 8);
    for (int frame = 0; frame < 40; ++frame) {
      const Box digits{200.0 - 20 * (frame % 3), 10, 20.0 + 20 * (frame % 3), 30};
      const Box walker{300.0 + 4 * frame, 500, 10, 25};
      const std::vector<Box> left = filter.without_ticks({digits, walker});
      QVERIFY(left.back() == walker);
      QCOMPARE(left.size(), frame < 16 ? 2U : 1U);
    }
  }

  void a_kept_crop_is_embedded_without_decoding_again() {
    std::filesystem::copy_file(scratch_ / "south.mp4", scratch_ / "gone.mp4");
    Project project = project_for_inputs(scratch_ / "gone.floortrace", {scratch_ / "gone.mp4"});
    const Scene scene = project.load_scene();
    const Camera& camera = scene.cameras.front();
    const Models models = find_models(scene, {}, {});
    const Monitor monitor;
    Describer describer(models, {}, project.cache(), monitor);
    Detection kept{.frame = 3, .box = {20, 20, 30, 80}};
    describer.keep_crop(camera.id, FrameReader::open(camera.footage, camera.size)->read(3), kept);
    std::filesystem::remove(scratch_ / "gone.mp4");
    describer.embed(camera, {&kept});
    QVERIFY(kept.embedding != nullptr);
    Detection other{.frame = 4, .box = kept.box};
    VERIFY_SAYS(failure_of([&] { describer.embed(camera, {&other}); }), "gone.mp4");
  }

  void people_who_stand_still_for_long_are_kept() {
    // They walk for a second, and then nothing changes but the noise. The second stretch begins so.
    ffmpeg({"-i", scratch_ / "south.mp4", "-vf",
            "trim=end_frame=7,tpad=stop_mode=clone:stop=233,noise=alls=6:allf=t",
            scratch_ / "still.mp4"});
    const Result result = track("still", without_looks_).result;
    const auto in_view_at = [&](int frame) {
      return std::ranges::count_if(result.people, [&](const Person& each) {
        return each.tracks[0].box_at(frame) != nullptr;
      });
    };
    QVERIFY(in_view_at(6) > 0);
    for (const int frame : {30, 120, 199, 201, 239}) QCOMPARE(in_view_at(frame), in_view_at(6));
    QCOMPARE(std::ssize(result.people), in_view_at(6));

    // Blurring must find them between two searches too, with no track to go by.
    const std::filesystem::path file = scratch_ / "still.floortrace";
    const std::vector<Detection> sighted =
        all_detections(Project(file).load_scene(), file, {}, {}, {}).at(CameraId{1});
    QVERIFY(std::ssize(within(sighted, 120, 120)) >= in_view_at(6));
  }

  void motion_with_nobody_found_is_warned_of_but_a_clock_is_not() {
    const auto warnings_for = [&](const std::string& name, const std::string& overlay) {
      ffmpeg({"-f", "lavfi", "-i", "color=gray:640x360:25:6,noise=alls=6:allf=t[ground];" + overlay,
              scratch_ / (name + ".mp4")});
      QString said;
      for (const Warning& warning : track(name, without_looks_).result.warnings)
        said += warning.text().c_str();
      return said;
    };
    QCOMPARE(warnings_for("clock", "testsrc=96x24:25:6[digits];[ground][digits]overlay=10:10"), "");
    VERIFY_SAYS(warnings_for("cart", "color=black:80x60:25:6[cart];[ground][cart]overlay=90*t:200"),
                "camera cart: things move in its picture, but the detector finds nobody");
  }

  void movement_is_unexplained_where_no_box_covers_it() {
    Camera camera;
    camera.size = {640, 360};
    const Box walker{100, 100, 40, 100};
    const Box stranger{400, 100, 40, 100};
    const Box leaf{600, 10, 10, 10};
    std::vector<Stir> stirs;
    std::vector<TrackBox> boxes;
    for (int frame = 0; frame < 20; ++frame) {
      boxes.push_back({frame, walker});
      for (const Box& figure : {walker, stranger, stranger, stranger, leaf})
        stirs.push_back({frame, figure.centre(), figure, 0.01});
    }
    Result result;
    result.people.emplace_back().tracks.edit().push_back({camera.id, boxes});

    const Unexplained missed = unexplained_in(camera, stirs, result);
    QVERIFY(std::abs(missed.share - 0.75) < 1e-9 && missed.is_large);
    QVERIFY(!missed.places.empty());
    for (const Pixel place : missed.places) QCOMPARE(place.x, stranger.centre().x);

    camera.masks = {{{350, 0}, {500, 0}, {500, 360}, {350, 360}}};
    const Unexplained masked = unexplained_in(camera, stirs, result);
    QVERIFY(masked.share == 0 && !masked.is_large && masked.places.empty());
  }

  void a_span_is_tracked_alone_and_its_work_is_reused() {
    std::filesystem::copy_file(scratch_ / "south.mp4", scratch_ / "tried.mp4");
    std::vector<double> searched_s;
    const Monitor watching{
        .on_preview = [&](const Preview& preview) { searched_s.push_back(preview.time_s); }};
    Options trial = without_looks_;
    trial.span = {2, 9};
    const RunOutcome tried = track("tried", trial, watching);
    QVERIFY(!tried.found.tracklets.empty() && !searched_s.empty());
    for (const Tracklet& each : tried.found.tracklets)
      QVERIFY(each.first_frame() >= 14 && each.last_frame() <= 63);
    QVERIFY(Project(scratch_ / "tried.floortrace").load_result().value().span == trial.span);
    QVERIFY(tried.result.warnings.empty());

    searched_s.clear();
    const RunOutcome completed = track("tried", without_looks_, watching, 1);
    QVERIFY(completed.result.span.is_all() && searched_s.at(0) > 9);
    const RunOutcome afresh = track("south", without_looks_, {}, 3);
    QVERIFY(boxes_of(completed) == boxes_of(afresh));
    const double unexplained = afresh.found.unexplained.at(CameraId{1}).share;
    QVERIFY(unexplained < 0.2);
    QCOMPARE(Project(scratch_ / "tried.floortrace")
                 .load_result()
                 .value()
                 .unexplained.at(CameraId{1})
                 .share,
             unexplained);

    trial.span = {50, 60};
    VERIFY_SAYS(failure_of([&] { track("tried", trial); }), "the cameras run from 0.0 s to 32.7 s");
  }
};

FLOORTRACE_SUITE("detection/search", SearchTest);

}  // namespace
}  // namespace floortrace::testing

#include "search_test.moc"
