#include <opencv2/imgcodecs.hpp>

#include "core/base/files.h"
#include "core/formats/detections.h"
#include "core/formats/inputs.h"
#include "core/formats/plan.h"
#include "core/formats/points.h"
#include "core/formats/seqinfo.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

using namespace std::string_literals;

QByteArray utf16(const QString& text) {
  return {reinterpret_cast<const char*>(text.utf16()), 2 * text.size()};
}

std::string npy(const std::string& header, const std::vector<float>& values) {
  return "\x93NUMPY\1\0"s + static_cast<char>(header.size()) + '\0' + header +
         std::string(reinterpret_cast<const char*>(values.data()), 4 * values.size());
}

class FormatsTest : public QObject {
  Q_OBJECT

  Scratch scratch_;

 private Q_SLOTS:
  void a_table_as_people_save_it_reads_like_a_clean_one_data() {
    QTest::addColumn<QByteArray>("content");
    const QByteArray clean = "image_x,image_y\n1.5,2\n30,-4.25\n";
    QTest::newRow("clean") << clean;
    QTest::newRow("byte-order mark") << "\xEF\xBB\xBF" + clean;
    QTest::newRow("UTF-16") << utf16(QChar(0xFEFF) + QString(clean));
    QTest::newRow("CRLF") << QByteArray(clean).replace("\n", "\r\n");
    QTest::newRow("CR") << QByteArray(clean).replace("\n", "\r");
    QTest::newRow("decimal commas") << QByteArray("sep=;\nimage_x;image_y\n1,5;2\n30;-4,25");
    QTest::newRow("tabs") << QByteArray(clean).replace(",", "\t");
    QTest::newRow("spaces") << QByteArray(clean).replace(",", "   ");
    QTest::newRow("quotes") << QByteArray(
        "\"image_x\",\"image_y\"\n\"1.5\",\"2\"\n 30 , -4.25 ,\n");
    QTest::newRow("other order and case")
        << QByteArray("Note,Image Y,IMAGE_X\n\"caf\xE9, north\",2,1.5\n,-4.25,30\n");
    QTest::newRow("line breaks in quotes") << QByteArray(
        "note,\"image_x\n(px)\",image_y\r\n\"by the \"\"door\"\",\r\n\r\n# "
        "7,8,9\",1.5,2\n\"\n\",30,-4.25");
    QTest::newRow("title and gaps")
        << QByteArray("Survey, March\n\nimage_x,image_y\n,\n1.5,2\n\n# door\n3e1,-4.25\n,,\n");
  }
  void a_table_as_people_save_it_reads_like_a_clean_one() {
    QFETCH(const QByteArray, content);
    QCOMPARE(read_pixels(scratch_.write("points.csv", content.toStdString())),
             (std::vector<Pixel>{{1.5, 2}, {30, -4.25}}));
  }

  void what_is_wrong_in_a_table_gets_file_line_and_cause() {
    const auto refusal = [this](const std::string& content) {
      return failure_of([&] { read_pixels(scratch_.write("points.csv", content)); });
    };
    VERIFY_SAYS(refusal("x,y\n1,2\n"),
                "points.csv: lacks a header line with the columns image_x, image_y");
    VERIFY_SAYS(refusal("image_x,image_y\n1,2\n\n3,four\n"),
                "points.csv, line 4: image_y is \"four\"");
    VERIFY_SAYS(refusal("image_x,image_y\n1,5,2,5\n"), "line 2: the row has 4 values");
    VERIFY_SAYS(refusal("image_x,image_y\n1\n"), "line 2: image_y is missing");
    VERIFY_SAYS(refusal("image_x,image_y\nnan,1\n"), "line 2: image_x is \"nan\"");
    VERIFY_SAYS(refusal("image_x;image_y\n1.5;2\n1,200;3\n"), "line 3: image_x is \"1,200\"");
    VERIFY_SAYS(refusal("image_x,image_y\n#REF!,1\n"), "line 2: image_x is \"#REF!\"");
    VERIFY_SAYS(refusal("image_x;image_y\n1.304;2\n870;3\n"),
                "line 2: image_x is \"1.304\" among whole numbers");
    VERIFY_SAYS(failure_of([this] {
                  read_detections(
                      scratch_.write("first.txt", "NaN,-1,5,5,10,20,1\n2,-1,5,5,10,20,1\n"), 9);
                }),
                "line 1: frame is \"NaN\"");
    VERIFY_SAYS(refusal("PK\3\4\0\0\0"s), "points.csv: is not a text file");
    VERIFY_SAYS(refusal(utf16("image_x,image_y\n1,2\n").toStdString()), "save it as UTF-8");
    VERIFY_SAYS(refusal("image_x,image_y,note\n1,2,\"a\nb\"\n3,four\n"),
                "line 4: image_y is \"four\"");
    for (const char* rest : {"3,4,b\n", "3,4,\"b\"\n"})
      VERIFY_SAYS(refusal("image_x,image_y,note\n1,2,\"a\n"s + rest),
                  "line 2: a cell begins with a quote");
  }

  void planes_are_named_in_any_case_and_joined_by_a_plus() {
    QCOMPARE(parse_planes(" Floor + STAIRS"), (std::vector<std::string>{"", "stairs"}));
    QVERIFY(parse_planes("floor").empty());
    QCOMPARE(format_planes({"", "stairs"}), "floor+stairs");
  }

  void seqinfo_is_read_tolerantly_and_refused_clearly() {
    const SequenceInfo info =
        read_seqinfo(scratch_.write("seqinfo.ini",
                                    "\xEF\xBB\xBF[Sequence]\r\nFrameRate = 29,97 ; "
                                    "NTSC\r\nimwidth=640\r\nimHeight: 480\r\nmoving=Yes\r\n"));
    QCOMPARE(info.rate_hz, 29.97);
    QCOMPARE(info.size, (PictureSize{640, 480}));
    QVERIFY(info.moving);
    VERIFY_SAYS(failure_of([this] {
                  read_seqinfo(scratch_.write("seqinfo.ini", "[Sequence]\nframeRate=0\n"));
                }),
                "seqinfo.ini, line 2: frameRate is \"0\"");
  }

  void embeddings_stay_with_their_rows_when_these_are_sorted() {
    const auto file = scratch_.write("det/det.txt",
                                     "2,-1,5,5,10,20,0.5\n1,-1,7,7,0,20,0.6\n1,-1,9,9,10,20,0.7\n");
    scratch_.write("det/det.npy", npy("{'descr': '<f4', 'fortran_order': False, 'shape': (3, 2), }",
                                      {3, 4, 1, 1, 0, 2}));
    const std::vector<Detection> detections = read_detections(file, 2);
    QCOMPARE(detections.size(), 2U);
    QCOMPARE(detections[0].frame, 0);
    QCOMPARE(detections[0].embedding->values(), (Embedding{0, 1}));
    QCOMPARE(detections[1].embedding->values(), (Embedding{0.6F, 0.8F}));

    scratch_.write("det/det.npy", npy("{'descr': '<f4', 'fortran_order': True, 'shape': (3, 2), }",
                                      {3, 1, 0, 4, 1, 0}));
    const std::vector<Detection> by_columns = read_detections(file, 2);
    QVERIFY(!by_columns[0].embedding);
    QCOMPARE(by_columns[1].embedding->values(), (Embedding{0.6F, 0.8F}));

    VERIFY_SAYS(failure_of([&] { read_detections(file, 1); }),
                "det.txt, line 1: the frame is 2, but the camera has only 1");
    scratch_.write("det/det.npy",
                   npy("{'descr': '<f4', 'fortran_order': False, 'shape': (1, 2), }", {3, 4}));
    VERIFY_SAYS(failure_of([&] { read_detections(file, 2); }),
                "det.npy: has 1 rows, but there are 3 detections");
    scratch_.write(
        "det/det.npy",
        npy("{'descr': '<f4', 'fortran_order': False, 'shape': (3, 99999999999), }", {3, 4}));
    VERIFY_SAYS(failure_of([&] { read_detections(file, 2); }), "det.npy: is truncated");
  }

  void scores_on_any_scale_become_probabilities() {
    const auto scores = [this](const std::string& rows) {
      std::vector<double> found;
      for (const Detection& each : read_detections(scratch_.write("plain/det.txt", rows), 9))
        found.push_back(each.score);
      return found;
    };
    QCOMPARE(scores("1,-1,0,0,5,9,-1\n2,-1,0,0,5,9,-1\n"), (std::vector{1.0, 1.0}));
    QCOMPARE(scores("1,-1,0,0,5,9,88\n2,-1,0,0,5,9,31\n"), (std::vector{1.0, 0.7}));
  }

  void inputs_of_every_kind_become_cameras_with_distinct_names() {
    write_numbered_clip(scratch_ / "site/gate/video.mp4", 20);
    scratch_.write("site/gate/seqinfo.ini", "frameRate=7\ntimeOffset=1.5\n");
    write_numbered_clip(scratch_ / "site/Gate.mp4", 10);
    scratch_.write("site/area.csv", "x,y\n0,0\n4,0\n4,4\n");
    make_folder(scratch_ / "stills");
    cv::imwrite(scratch_ / "stills/1.png", numbered_picture(1));
    Scene scene;
    add_inputs(scene, {scratch_ / "site", scratch_ / "stills/"});
    QCOMPARE(scene.cameras.size(), 3U);
    QCOMPARE(scene.cameras[0].name, "Gate");
    QCOMPARE(scene.cameras[1].name, "gate-2");
    QCOMPARE(scene.cameras[1].clock.time_of(7), 2.5);
    QCOMPARE(scene.cameras[2].name, "stills");
    QCOMPARE(scene.area.size(), 3U);

    VERIFY_SAYS(
        failure_of([&] {
          add_inputs(scene, {scratch_ / "site/Gate.mp4", scratch_.write("notes.mp4", "no video")});
        }),
        "notes.mp4");
    QCOMPARE(scene.cameras.size(), 3U);
    scratch_.write("site/gate/seqinfo.ini", "seqLength=90\n");
    add_inputs(scene, {scratch_ / "site/gate"});
    VERIFY_SAYS(scene.cameras[3].warnings.at(0).text().c_str(), "video.mp4: is truncated");
  }
};

FLOORTRACE_SUITE("formats/tables", FormatsTest);

}  // namespace
}  // namespace floortrace::testing

#include "tables_test.moc"
