#include "core/formats/shapes.h"

#include "tests/support/scratch.h"
#include "tests/support/suites.h"

// The tables of lines, zones and tallies.
namespace floortrace::testing {
namespace {

class ShapesTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  Scene scene_;

  std::vector<Gauge> shapes_in(const std::string& text) {
    return read_gauges(scratch_.write("shapes.csv", text), scene_);
  }
  int tally(const std::string& rows) {
    return import_tallies(scene_,
                          scratch_.write("tallies.csv", "line,from,to,forward,back\n" + rows));
  }

 private Q_SLOTS:
  // The first camera records from 0 to 100 s, and the second from 200 to 300 s.
  void init() {
    scene_ = {};
    scene_.add({.name = "west", .size = {640, 480}, .clock = {10, 1000}});
    const CameraId east =
        scene_.add({.name = "east", .size = {640, 480}, .clock = {10, 1000, 200}}).id;
    scene_.gauges = {{"door", {{0, 0}, {1.125, 0}}},
                     {.name = "gate",
                      .camera = east,
                      .pixels = {{10, 400.5}, {700, 410}},
                      .forward_name = "+ up, \"in\"",
                      .back_name = "出"},
                     {.name = "hall", .camera = east, .pixels = {{0, 0}, {90, 0}, {90, 50}}}};
  }

  void shapes_in_pictures_and_on_the_floor_come_back_as_they_were_written() {
    QVERIFY(shapes_in(gauges_text(scene_)) == scene_.gauges);
  }

  void the_camera_and_the_directions_need_to_be_said_only_once() {
    const Gauge gate =
        shapes_in("name,x,y,forward,back,camera\ngate,1,2,in,out,east\ngate,30,40,,,\n").at(0);
    QVERIFY(gate.camera == scene_.cameras[1].id && gate.is_line() && gate.corners.empty());
    QVERIFY(gate.forward_name == "in" && gate.back_name == "out");
  }

  void shapes_that_cannot_be_meant_are_refused_with_their_line() {
    const auto refusal = [&](const std::string& rows) {
      return failure_of([&] { shapes_in("name,x,y,camera\n" + rows); });
    };
    VERIFY_SAYS(refusal("a,1,2,north\na,3,4,north\n"), "line 2: ");
    VERIFY_SAYS(refusal("a,1,2,north\na,3,4,north\n"), "west");
    VERIFY_SAYS(refusal("a,1,2,east\na,3,4,west\n"), "line 3: the corners of \"a\" must all be");
    VERIFY_SAYS(refusal("a,1,2,\na,3,4,west\n"), "must all be in one camera");
    VERIFY_SAYS(refusal("a,900,2,east\na,950,4,east\n"), "outside the 640 x 480 picture");
    VERIFY_SAYS(refusal("a,1,2,east\na,1,2,east\n"), "is a single point");
  }

  void a_line_that_was_checked_may_be_nudged_but_not_moved() {
    tally("door,0,10,1,0\n");
    QCOMPARE(shapes_in("name,x,y\ndoor,0,0.1\ndoor,1.1,0.1\n").size(), 1U);
    VERIFY_SAYS(failure_of([&] { shapes_in("name,x,y\ndoor,5,0\ndoor,6,0\n"); }),
                "has been checked against the video");
  }

  void tallies_go_with_the_clock_of_the_camera_that_recorded_them() {
    QCOMPARE(tally("door,10,20,3,1\ndoor,210,220.5,4,0\ngate,290,300,0,2\n"), 3);
    scene_.cameras[1].clock.offset_s += 5;
    QCOMPARE(tallies_text(scene_),
             "line,from,to,forward,back\ndoor,10.0000,20.0000,3,1\ndoor,215.0000,225.5000,4,0\n"
             "gate,295.0000,305.0000,0,2\n");
  }

  void a_tally_replaces_one_of_the_same_span_even_after_rounding() {
    tally("door,3.33333333,6.66666667,3,1\n");
    tally("door,3.3333,6.6667,5,0\ndoor,6.6667,10,1,1\n");
    QCOMPARE(scene_.gauges[0].tallies.size(), 2U);
    QCOMPARE(scene_.gauges[0].tallies[0].forward, 5);
  }

  void two_rows_for_one_span_are_refused_and_not_taken_for_a_correction() {
    tally("door,0,10,1,1\ndoor,20,30,1,1\n");
    VERIFY_SAYS(failure_of([&] { tally("door,0,10,3,0\ndoor,20,30,2,2\ndoor,0,10,0,2\n"); }),
                "line 4: its span overlaps that of another tally, from 0 to 10 s");
  }

  void tallies_that_cannot_be_meant_are_refused_with_their_line() {
    const auto refusal = [&](const std::string& rows) { return failure_of([&] { tally(rows); }); };
    VERIFY_SAYS(refusal(""), "holds no tallies");
    VERIFY_SAYS(refusal("dor,0,10,1,0\n"), "line 2: the project has no counting line \"dor\"");
    VERIFY_SAYS(refusal("hall,200,210,1,0\n"), "no counting line \"hall\"");
    VERIFY_SAYS(refusal("door,10,10,1,0\n"), "from must be earlier than to");
    VERIFY_SAYS(refusal("door,0,10,-1,0\n"), "cannot be negative");
    VERIFY_SAYS(refusal("door,0,10,1.5,0\n"), "line 2: forward");
    VERIFY_SAYS(refusal("door,90,210,1,0\n"), "was not all recorded");
    VERIFY_SAYS(refusal("gate,0,10,1,0\n"), "was not all recorded");
    VERIFY_SAYS(refusal("door,0,10,1,0\ndoor,5,15,1,0\n"), "line 3: its span overlaps");
  }
};

FLOORTRACE_SUITE("formats/shapes", ShapesTest);

}  // namespace
}  // namespace floortrace::testing

#include "shapes_test.moc"
