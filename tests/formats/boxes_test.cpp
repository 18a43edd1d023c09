#include <functional>

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/formats/box_reader.h"
#include "core/formats/exports.h"
#include "core/formats/folder_scores.h"
#include "core/formats/imports.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

// Other tools' tracks and labels.
class BoxesTest : public QObject {
  Q_OBJECT

  // Two people cross a picture of 640 x 480 in frames 3 to 30.
  static std::vector<NumberedBox> truth() {
    std::vector<NumberedBox> boxes;
    for (int frame = 3; frame <= 30; ++frame) {
      boxes.push_back({frame, 1, {100.0 + 8 * frame, 120, 40, 120}});
      boxes.push_back({frame, 2, {560.0 - 8 * frame, 300, 40, 120}});
    }
    return boxes;
  }
  static std::string rows(
      const std::function<std::string(int frame, int id, const Box& box)>& row) {
    std::string text;
    for (const NumberedBox& each : truth()) text += row(each.frame, each.id, each.box) + '\n';
    return text;
  }
  static std::string mot_rows(const std::string& ending, int shift = 0) {
    return rows([&](int frame, int id, const Box& box) {
      return fmt::format("{},{},{},{},40,120,{}", frame + shift, id, box.left, box.top, ending);
    });
  }
  void verify_true(const std::filesystem::path& file, const BoxRules& rules = {}) {
    std::vector<NumberedBox> boxes =
        read_boxes(file, BoxContent::tracks, camera_, rules, monitor_).boxes;
    std::erase_if(boxes,
                  [](const NumberedBox& box) { return box.role != NumberedBox::Role::scored; });
    std::ranges::sort(boxes, {},
                      [](const NumberedBox& box) { return std::pair(box.frame, box.id); });
    const std::vector<NumberedBox> wanted = truth();
    QCOMPARE(boxes.size(), wanted.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      QCOMPARE(std::pair(boxes[i].frame, boxes[i].id), std::pair(wanted[i].frame, wanted[i].id));
      QVERIFY(overlap(boxes[i].box, wanted[i].box) > 0.9);
    }
  }
  double hota(const std::string& labels, const std::string& result,
              const ScoringRules& rules = {}) {
    said_.clear();
    scratch_->write("gate/gt/gt.txt", labels);
    scratch_->write("result/gate.txt", result);
    return evaluate_folder(*scratch_ / "gate", *scratch_ / "result", rules, monitor_)
        .single.value()
        .hota();
  }
  static void store_narrow(Camera& camera, int width) {
    camera.footage = std::make_shared<const Footage>(
        std::vector{FootagePart{.size = camera.size, .stored_size = {width, camera.size.height}}});
  }

  std::optional<Scratch> scratch_;
  Camera camera_;
  QString said_;
  Monitor monitor_{.on_notice = [this](const std::string& text) { said_ += text.c_str(); }};

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    said_.clear();
    camera_ = {.name = "gate", .size = {640, 480}, .clock = {.frame_count = 40}};
  }

  void plain_mot_rows_get_no_note() {
    verify_true(scratch_->write("gate.txt", mot_rows("0.9,-1,-1,-1")));
    QCOMPARE(said_, "");
    QCOMPARE(hota(mot_rows("1,1,1") + "3,9,5,5,90,40,0,3,1\n", mot_rows("0.9,-1,-1,-1")), 100);
    QCOMPARE(said_, "");
  }

  void named_columns_may_give_corners_or_centres_in_any_order() {
    for (const char* corners :
         {"x_min,y_min,x_max,y_max", "x1,y1,x2,y2", "x0,y0,x1,y1", "left,top,right,bottom"}) {
      verify_true(scratch_->write(
          "a.csv",
          corners + (",class_id,tracker_id,frame\n" + rows([](int frame, int id, const Box& box) {
                       return fmt::format("{},{},{},{},0,{},{}", box.left, box.top, box.right(),
                                          box.bottom(), id, frame);
                     })) +
              "1,1,200,90,2,9,5\n"));
    }
    VERIFY_SAYS(said_, "of its classes 0, 2, people are taken to be 0");
    verify_true(scratch_->write(
        "b.csv",
        "h;w;cy;cx;label;track_id;frame_idx\n" + rows([](int frame, int id, const Box& box) {
          return fmt::format("120;40;{};{};Person;{};{}", box.centre().y, box.centre().x, id,
                             frame - 1);
        }) + "9;9;9;9;dog;7;3\n"));
  }

  void classes_that_tell_nothing_are_asked_for() {
    const auto file =
        scratch_->write("a.csv", "frame,id,x,y,w,h,conf,class\n" + mot_rows("1,shopper") +
                                     "5,9,1,1,50,50,1,trolley\n");
    VERIFY_SAYS(failure_of([&] { read_boxes(file, BoxContent::tracks, camera_); }),
                "shopper, trolley; --class");
    verify_true(file, {.person_classes = {"Shopper"}});
  }

  void corners_in_place_of_sizes_are_found_out_and_can_be_overruled() {
    const auto file =
        scratch_->write("gate.txt", rows([](int frame, int id, const Box& box) {
                          return fmt::format("{},{},{},{},{},{},1,-1,-1,-1", frame, id, box.left,
                                             box.top, box.right(), box.bottom());
                        }));
    verify_true(file);
    VERIFY_SAYS(said_, "far corner");
    QCOMPARE(read_boxes(file, BoxContent::tracks, camera_, {.shape = BoxShape::sizes})
                 .boxes[0]
                 .box.height,
             240);
  }

  void a_folder_may_have_a_file_for_each_frame() {
    std::map<int, std::string> files;
    for (const NumberedBox& each : truth())
      files[each.frame] += fmt::format("0 {} {} 0.0625 0.25 0.8 {}\n", each.box.centre().x / 640,
                                       each.box.centre().y / 480, each.id);
    for (const auto& [frame, text] : files) {
      scratch_->write(fmt::format("run/labels/gate_{}.txt", frame), text);
      scratch_->write(fmt::format("run/labels/yard_{}.txt", frame), "0 0.5 0.5 0.1 0.1 4\n");
    }
    verify_true(find_boxes(*scratch_ / "run", camera_, false).value());
    VERIFY_SAYS(said_, "a file for each frame");
  }

  void tracks_of_overlapping_cvat_jobs_are_joined() {
    std::map<int, std::string> tracks;
    for (const NumberedBox& each : truth()) {
      for (const int job : {0, 1}) {
        if (job == 0 ? each.frame > 20 : each.frame < 16) continue;
        tracks[2 * job + each.id - 1] +=
            fmt::format(R"(<box frame="{}" xtl="{}" ytl="{}" xbr="{}" ybr="{}"/>)", each.frame - 1,
                        each.box.left + job, each.box.top, each.box.right(), each.box.bottom());
      }
    }
    std::string text;
    for (const auto& [id, boxes] : tracks)
      text += fmt::format(R"(<track id="{}" label="person">{}</track>)", id, boxes);
    const auto file = scratch_->write("gate.xml", "<annotations>" + text + "</annotations>");
    verify_true(file);
    VERIFY_SAYS(said_, "are joined to them: 2");
    QCOMPARE(read_boxes(file, BoxContent::tracks, camera_, {.joins_jobs = false}).boxes.size(),
             66U);
  }

  void boxes_are_in_stored_pixels_unless_they_leave_those() {
    store_narrow(camera_, 480);
    const auto stored = scratch_->write("stored.txt", rows([](int frame, int id, const Box& box) {
                                          return fmt::format("{},{},{},{},30,120", frame, id,
                                                             0.75 * box.left, box.top);
                                        }));
    verify_true(stored);
    VERIFY_SAYS(said_, "a picture of 480 x 480");
    verify_true(scratch_->write("square.txt", mot_rows("1")));
    QCOMPARE(read_boxes(stored, BoxContent::tracks, camera_, {.unit = BoxUnit::square})
                 .boxes[0]
                 .box.width,
             30);
  }

  void exports_are_in_stored_pixels_and_come_back() {
    Scene scene = crossing_site().scene();
    const Result result = track(scene);
    Camera& camera = scene.cameras[0];
    store_narrow(camera, camera.size.width / 2);
    const TrackBox& first = result.people[0].tracks[0].boxes[0];
    for (const char* format : {"mot", "cvat", "cvat-mot"}) {
      export_data({format, *scratch_ / format}, scene, result);
      const std::filesystem::path file = find_boxes(*scratch_ / format, camera, false).value();
      COMPARE_NEAR(read_boxes(file, BoxContent::tracks, {}).boxes[0].box.left, first.box.left / 2,
                   0.01);
      COMPARE_NEAR(read_boxes(file, BoxContent::tracks, camera).boxes[0].box.left, first.box.left,
                   0.02);
    }
    export_data({.format = "mot", .output = *scratch_ / "square", .has_square_pixels = true}, scene,
                result);
    COMPARE_NEAR(read_boxes(*scratch_ / "square" / (camera.name + ".txt"), BoxContent::tracks, {})
                     .boxes[0]
                     .box.left,
                 first.box.left, 0.01);
  }

  void a_perfect_result_scores_full_marks_however_its_frames_count() {
    for (const auto& [of_labels, of_result] :
         {std::pair(0, -1), {0, -3}, {-3, -3}, {-3, 0}, {0, 500}}) {
      QCOMPARE(hota(mot_rows("1,1,1", of_labels), mot_rows("1,-1,-1,-1", of_result)), 100);
      VERIFY_SAYS(said_, "frame");
    }
    QVERIFY(hota(mot_rows("1,1,1"), mot_rows("1", -1), {{.first_frame = 1}, {.first_frame = 1}}) <
            80);
    VERIFY_SAYS(said_, "would fit the labels better with 1 added");
  }

  void a_perfect_result_scores_full_marks_whatever_number_people_have() {
    QCOMPARE(hota(mot_rows("1,2,1.0"), mot_rows("1")), 100);
    VERIFY_SAYS(said_, "people are taken to be 2");
    scratch_->write("gate/gt/labels.txt", "bicycle\nperson\n");
    QCOMPARE(hota(mot_rows("1,2,1.0") + "3,9,5,5,90,40,1,1,1.0\n", mot_rows("1")), 100);
  }

  void a_score_of_nothing_is_explained() {
    QCOMPARE(hota(mot_rows("0,1,1"), mot_rows("1")), 0);
    VERIFY_SAYS(said_, "has no box to score");
    hota(mot_rows("1,1,1"), rows([](int frame, int id, const Box& box) {
           return fmt::format("{},{},{},{},20,60", frame, id, box.left / 2, box.top / 2);
         }));
    VERIFY_SAYS(said_, "hardly any of its boxes lies on a labelled one");
  }
};

FLOORTRACE_SUITE("formats/boxes", BoxesTest);

}  // namespace
}  // namespace floortrace::testing

#include "boxes_test.moc"
