#include <QJsonDocument>
#include <QJsonObject>

#include "core/base/files.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/tiny_manifest.h"

namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

QStringList lines_of(const std::string& text) {
  return QString::fromStdString(text).split('\n', Qt::SkipEmptyParts);
}

QJsonObject json_of(const std::string& text) {
  return QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
}

// What a command that fails as it should says; otherwise what it did instead.
QString refusal_of(const Finished& finished, int status = 1) {
  return finished.status == status && finished.output.empty()
             ? QString::fromStdString(finished.errors)
             : QString("status %1").arg(finished.status);
}

class CommandsTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  Site site_ = square_site(4, 1);
  fs::path scene_ = scratch_ / "scene";

 private Q_SLOTS:
  void initTestCase() {
    // The third camera looks the other way, and sees nobody.
    site_.cameras.push_back({.place = {0, -5}, .looking_at = {0, -15}});
    write_scene_folder(site_.scene(), scene_);
  }

  void track_leaves_the_promised_files_and_the_same_bytes_each_time() {
    for (const char* output : {"one", "two"}) {
      const Finished finished = floortrace(
          {"track", scene_, "--output", scratch_ / output, "--set", "projection.steps=300"});
      QCOMPARE(finished.status, 0);
      QVERIFY(finished.output.starts_with("4 people in 3 cameras"));
    }
    for (const char* name : {"project.floortrace", "c1.txt", "c2.txt", "c3.txt", "floor.csv"}) {
      QVERIFY2(read_file(scratch_ / "one" / name) == read_file(scratch_ / "two" / name), name);
    }
    QCOMPARE(read_file(scratch_ / "one/c3.txt"), "");
    QCOMPARE(lines_of(read_file(scratch_ / "one/c1.txt")).front().split(',').mid(7),
             (QStringList{"-1", "-1", "-1"}));

    const QStringList rows = lines_of(read_file(scratch_ / "one/floor.csv"));
    QCOMPARE(rows.front(), "frame,time,id,x,y,speed,source,cameras,name,clock_time");
    const QStringList cells = rows[rows.size() / 2].split(',');
    QCOMPARE(cells[0].toInt(), 1 + qRound(10 * cells[1].toDouble()));
    QVERIFY(std::ranges::any_of(site_.walks, [&](const Walk& walk) {
      return distance(walk.at(cells[1].toDouble()).value_or(FloorPoint()),
                      FloorPoint{cells[3].toDouble(), cells[4].toDouble()}) < 0.2;
    }));
    const QJsonObject summary = json_of(read_file(scratch_ / "one/summary.json"));
    QCOMPARE(summary["people"].toInt(), 4);
    QVERIFY(summary["seconds"]["tracklets"].toDouble() > 0);
    QVERIFY(!summary.contains("trained_on"));  // The ground is flat.
  }

  void a_span_is_tracked_alone_and_the_next_run_tracks_everything() {
    const fs::path output = scratch_ / "span";
    const auto times_s = [&] {
      const QStringList rows = lines_of(read_file(output / "floor.csv")).mid(1);
      return std::pair(rows.front().split(',')[1].toDouble(), rows.back().split(',')[1].toDouble());
    };
    const Finished trial = floortrace(
        {"track", scene_, "-o", output, "--projection", "fit", "--from", "3", "--to", "6"});
    VERIFY_SAYS(trial.output.c_str(), "from 3.0 s to 6.0 s only");
    QCOMPARE(times_s(), std::pair(3.0, 6.0));

    QCOMPARE(floortrace({"track", scene_, "-o", output, "--projection", "fit"}).status, 0);
    QVERIFY(times_s().first < 3 && times_s().second > 6);
    VERIFY_SAYS(refusal_of(floortrace({"track", scene_, "-o", output, "--from", "500"})),
                "nothing was recorded in the span");
  }

  void answers_change_the_export_and_outlast_a_run() {
    const std::string project = scratch_ / "street/project.floortrace";
    write_scene_folder(street_site().scene(), scratch_ / "street-in");
    floortrace({"track", scratch_ / "street-in", "-o", scratch_ / "street", "--projection",
                "homography", "--set", "link.enabled=false"});
    const auto questions = [&] { return lines_of(floortrace({"review", project}).output); };
    const auto number_in_export = [&](const QJsonValue& side) {
      floortrace({"export", project, "mot", scratch_ / "street"});
      for (const QString& row : lines_of(read_file(
               scratch_ / "street" / (side["camera"].toString().toStdString() + ".txt")))) {
        const QStringList cells = row.split(',');
        if (cells[0].toInt() == side["frame"].toInt() &&
            std::abs(cells[2].toDouble() - side["box"][0].toDouble()) < 5)
          return cells[1].toInt();
      }
      return 0;
    };
    const QStringList asked = questions();
    const QJsonObject top = json_of(asked.front().toStdString());
    const std::string id = top["id"].toString().toStdString();
    QCOMPARE(top["now"], "different");
    QVERIFY(number_in_export(top["a"]) != number_in_export(top["b"]));

    QCOMPARE(floortrace({"answer", project, id, "same"}).status, 0);
    const auto is_open = [open = questions().join('\n')](const QString& line) {
      return open.contains(json_of(line.toStdString())["id"].toString());
    };
    QVERIFY(!is_open(asked.front()) && std::ranges::any_of(asked, is_open));
    VERIFY_SAYS(refusal_of(floortrace({"answer", project, id, "different"})),
                "contradicts an earlier answer");
    VERIFY_SAYS(refusal_of(floortrace({"answer", project, "q0", "same"})),
                "project.floortrace: there is no question");
    VERIFY_SAYS(refusal_of(floortrace({"answer", project, id, "maybe"}), 2), "maybe");
    QCOMPARE(floortrace({"run", project, "--set", "cleave.enabled=false"}).status, 0);
    QVERIFY(number_in_export(top["a"]) > 0 &&
            number_in_export(top["a"]) == number_in_export(top["b"]));
  }

  void new_run_and_export_do_what_track_does() {
    const std::string project = scratch_ / "steps/site.floortrace";
    QCOMPARE(floortrace({"track", scene_, "-o", scratch_ / "whole", "--projection", "homography"})
                 .status,
             0);
    QCOMPARE(floortrace({"new", project, scene_}).status, 0);
    VERIFY_SAYS(refusal_of(floortrace({"export", project, "csv", scratch_ / "early.csv"})),
                "has no result yet");
    QCOMPARE(floortrace({"run", project, "--set", "projection.method=homography", "--threads", "1"})
                 .status,
             0);
    VERIFY_SAYS(floortrace({"run", project}).output.c_str(), "already up to date");
    QCOMPARE(floortrace({"export", project, "mot", scratch_ / "steps/mot"}).status, 0);
    QCOMPARE(floortrace({"export", project, "csv", scratch_ / "steps/floor.csv"}).status, 0);
    QCOMPARE(read_file(scratch_ / "steps/mot/c2.txt"), read_file(scratch_ / "whole/c2.txt"));
    QCOMPARE(read_file(scratch_ / "steps/floor.csv"), read_file(scratch_ / "whole/floor.csv"));
    VERIFY_SAYS(refusal_of(floortrace({"export", project, "csv", project})),
                "is the project itself");
  }

  void tracking_other_inputs_into_a_folder_keeps_the_earlier_project() {
    const fs::path output = scratch_ / "reused";
    floortrace({"track", scene_, "-o", output, "--projection", "homography"});
    const std::string before = read_file(output / "project.floortrace");
    QCOMPARE(
        floortrace({"track", scene_ / "c1", "-o", output, "--projection", "homography"}).status, 0);
    QVERIFY(read_file(output / "project.before-1.floortrace") == before);
  }

  void a_camera_without_pairs_is_tracked_but_left_off_the_floor() {
    write_demo_clip(scratch_ / "北 gate.mp4", "north", 12);
    const Finished finished =
        floortrace({"track", scratch_ / "北 gate.mp4", "-o", scratch_ / "bare"});
    VERIFY_SAYS(finished.errors.c_str(), "camera 北 gate has no point pairs");
    QVERIFY(lines_of(read_file(scratch_ / "bare/北 gate.txt")).size() >= 12);
    QCOMPARE(read_file(scratch_ / "bare/floor.csv"),
             "frame,time,id,x,y,speed,source,cameras,name,clock_time\n");
  }

  void locate_prints_floor_points_and_nothing_past_the_horizon() {
    const fs::path points =
        scratch_.write("points.csv", "label,image_y,image_x\nmiddle,360,640\nsky,-900,640\n");
    const QStringList rows = lines_of(floortrace({"locate", scene_ / "c1", points}).output);
    QCOMPARE(rows.size(), 3);
    QCOMPARE(rows[0], "image_x,image_y,floor_x,floor_y");
    COMPARE_NEAR(rows[1].split(',')[2].toDouble(), 0, 0.05);
    COMPARE_NEAR(rows[1].split(',')[3].toDouble(), 10, 0.05);
    QCOMPARE(rows[2], "640,-900,,");
  }

  void eval_scores_by_camera_across_cameras_and_on_the_floor() {
    // Each camera is right by itself, but they disagree about who it is.
    for (const std::string camera : {"a", "b"}) {
      scratch_.write("labelled/" + camera + "/gt/gt.txt",
                     "1,5,0,0,10,20,1,1,1\n2,5,0,0,10,20,1,1,1\n");
      scratch_.write("labelled/" + camera + "/pairs.csv", "");
    }
    scratch_.write("found/a.txt", "1,1,0,0,10,20,1,-1,-1,-1\n2,1,0,0,10,20,1,-1,-1,-1\n");
    scratch_.write("found/b.txt", "1,2,0,0,10,20,1,-1,-1,-1\n2,2,0,0,10,20,1,-1,-1,-1\n");
    scratch_.write("labelled/floor_gt.csv", "frame,id,x,y\n1,5,0,0\n2,5,0,0\n3,5,0,0\n");
    scratch_.write("found/floor.csv", "frame,time,id,x,y\n1,0,1,0.5,0\n");
    const QJsonObject scores =
        json_of(floortrace({"eval", scratch_ / "labelled", scratch_ / "found", "--json"}).output);
    QCOMPARE(scores["single"]["IDF1"].toDouble(), 100);
    QCOMPARE(scores["multi"]["IDF1"].toDouble(), 50);
    QCOMPARE(scores["floor"]["IDF1"].toDouble(), 50);
    QCOMPARE(
        lines_of(floortrace({"eval", scratch_ / "labelled", scratch_ / "found"}).output).size(), 6);
    scratch_.write("found/b.txt", "1,2,0,0,10,20,1\n1,2,0,0,10,20,1\n");
    VERIFY_SAYS(refusal_of(floortrace({"eval", scratch_ / "labelled", scratch_ / "found"})),
                "b.txt, line 2: frame 1 holds id 2 twice");
  }

  void bad_input_is_named_and_makes_no_project() {
    const fs::path project = scratch_ / "never.floortrace";
    const auto refusal = [&](const fs::path& input) {
      return refusal_of(floortrace({"new", project, scene_ / "c2", input}));
    };
    VERIFY_SAYS(refusal(scratch_ / "absent.mp4"), "absent.mp4: no such file");
    VERIFY_SAYS(refusal(scratch_.write("letter.mp4", "Dear reader")), "letter.mp4: is not a video");
    fs::copy(scene_ / "c1", scratch_ / "odd", fs::copy_options::recursive);
    scratch_.write("odd/pairs.csv",
                   "image_x,image_y,floor_x,floor_y\n0,0,0,0\n500,0,5,0\n0,500,0,5\n");
    VERIFY_SAYS(refusal(scratch_ / "odd"), "pairs.csv: too few point pairs");
    scratch_.write(
        "odd/pairs.csv",
        "image_x,image_y,floor_x,floor_y\n0,0,0,0\n100,100,1,1\n200,200,2,2\n400,400,4,4\n");
    VERIFY_SAYS(refusal(scratch_ / "odd"), "pairs.csv: the point pairs are collinear");
    QVERIFY(!fs::exists(project));
  }

  void a_failed_run_leaves_the_project_as_it_was() {
    const fs::path project = scratch_ / "kept.floortrace";
    write_numbered_clip(scratch_ / "clip.mp4", 40);
    QCOMPARE(floortrace({"new", project, scratch_ / "clip.mp4"}).status, 0);
    const std::string before = read_file(project);
    const fs::path models = write_tiny_manifest(scratch_);
    const std::string other_models = "FLOORTRACE_MODELS=" + models.string();
    const fs::path weights = scratch_.write("tiny.onnx", "makers");
    QCOMPARE(floortrace({"models", "fetch", "--from", weights}, {other_models}).status, 0);
    write_file(models / "tiny.makers.onnx", "something else");
    VERIFY_SAYS(refusal_of(floortrace({"run", project, "--detect"}, {other_models})),
                "tiny.makers.onnx: wrong hash");
    fs::resize_file(scratch_ / "clip.mp4", 1000);
    VERIFY_SAYS(refusal_of(floortrace({"run", project})),
                "clip.mp4: has been changed, truncated or replaced");
    fs::remove(scratch_ / "clip.mp4");
    VERIFY_SAYS(refusal_of(floortrace({"run", project})), "clip.mp4: no such file");
    VERIFY_SAYS(refusal_of(floortrace({"new", project, scene_})), "already exists");
    QVERIFY(read_file(project) == before);
  }

  void wrong_usage_is_status_two() {
    VERIFY_SAYS(refusal_of(floortrace({"track", scene_}), 2), "--output");
    VERIFY_SAYS(refusal_of(floortrace({"trak"}), 2), "neither a command nor a project");
    VERIFY_SAYS(refusal_of(floortrace({"run", "p", "--set", "link.gap=1"}), 2),
                "no option \"link.gap\"");
    VERIFY_SAYS(refusal_of(floortrace({"run", "p", "--set", "link.max_gap_s=-1"}), 2),
                "must be a number from 0 to 86400");
    VERIFY_SAYS(refusal_of(floortrace({"run", "p", "--method", "magic"}), 2),
                "must be one of auto, ma2021");
    VERIFY_SAYS(refusal_of(floortrace({"export", "p", "doc", "x"}), 2), "doc");
  }

  void help_lists_the_options_with_units() {
    const Finished help = floortrace({"track", "--help"});
    QCOMPARE(help.status, 0);
    QVERIFY(lines_of(help.output).filter("link.max_gap_s=").front().endsWith("(seconds)"));
    VERIFY_SAYS(refusal_of(floortrace({})), "no display");
  }

  void the_demo_without_a_display_writes_its_picture_and_says_where() {
    // As small a detector as still finds people: this is a test of the command, not of accuracy.
    const Finished finished =
        floortrace({"demo", scratch_ / "demo", "--projection", "homography", "--set",
                    "detect.size_px=128", "--set", "embed.enabled=false"});
    QCOMPARE(finished.status, 0);
    VERIFY_SAYS(finished.errors.c_str(), "windows cut from one view");
    VERIFY_SAYS(finished.output.c_str(), QString::fromStdString(scratch_ / "demo/overview.png"));
    QVERIFY(lines_of(read_file(scratch_ / "demo/floor.csv")).size() > 1000);
    QVERIFY(read_file(scratch_ / "demo/overview.png").size() > 200'000);
  }
};

FLOORTRACE_SUITE("app/commands", CommandsTest);

}  // namespace
}  // namespace floortrace::testing

#include "commands_test.moc"
