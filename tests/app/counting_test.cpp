#include <QRegularExpression>

#include <fmt/format.h>

#include "core/base/files.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// A survey from the command line: a line on the picture, tallies, and what a client gets.
namespace floortrace::testing {
namespace {

class CountingTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  std::string tracked_ = scratch_ / "survey/project.floortrace";
  std::string project_ = scratch_ / "copy.floortrace";

  // All that it says, after its status if that is not 0.
  static QString outcome_of(const std::vector<std::string>& arguments) {
    const Finished finished = floortrace(arguments);
    return QString::fromStdString(
        finished.status == 0 ? finished.output
                             : fmt::format("status {}: {}", finished.status, finished.errors));
  }

  QString text_in(const std::string& name) const { return read_file(scratch_ / name).c_str(); }

  // The measures' folder is written anew.
  void export_measures(const std::vector<std::string>& flags = {}) const {
    std::filesystem::remove_all(scratch_ / "tables");
    std::vector<std::string> arguments{"export", project_, "measures", scratch_ / "tables"};
    arguments.insert(arguments.end(), flags.begin(), flags.end());
    const Finished finished = floortrace(arguments);
    if (finished.status != 0) throw std::runtime_error(finished.errors);
  }

  // The cells of an HTML page's tables, parted by bars.
  QString cells_in(const std::string& name) const {
    return text_in(name).replace(QRegularExpression("(<[^>]*>)+"), "|");
  }

 private Q_SLOTS:
  // In the first 10 s a walker goes in. In the next, two more and a cyclist go in, and one out.
  void initTestCase() {
    const Site site{.cameras = {Pinhole{}},
                    .walks = {Walk{{{-4, 9}, {4, 9}}, 1}, Walk{{{-4, 9}, {4, 9}}, 10},
                              Walk{{{-4, 10.5}, {4, 10.5}}, 12}, Walk{{{4, 12}, {-4, 12}}, 11},
                              Walk{{{-9, 16}, {9, 16}}, 16, 6.5}},
                    .duration_s = 20,
                    .rate_hz = 25};
    write_scene_folder(site.scene(), scratch_ / "scene");
    VERIFY_SAYS(outcome_of({"track", scratch_ / "scene", "-o", scratch_ / "survey", "--projection",
                            "homography", "--time-of-day", "2026-03-02 08:59:50"}),
                "5 people");
    QCOMPARE(outcome_of({"import", tracked_, "shapes",
                         scratch_.write("shapes.csv",
                                        "name,x,y,forward,back,camera\n"
                                        "gate,640,150,in,out,c1\ngate,640,550,in,out,c1\n")}),
             "gate: counting line\n");
  }

  void init() {
    std::filesystem::copy_file(tracked_, project_,
                               std::filesystem::copy_options::overwrite_existing);
  }

  void tallies_give_the_accuracy_and_a_bad_file_changes_nothing() {
    const std::string header = "line,from,to,forward,back\n";
    QCOMPARE(outcome_of({"import", project_, "tallies",
                         scratch_.write("good.csv", header + "gate,0,10,2,0\ngate,10,20,3,1\n")}),
             "2 tallies\n");
    VERIFY_SAYS(outcome_of({"import", project_, "tallies",
                            scratch_.write("bad.csv", header + "gate,0,10,9,9\ngate,30,40,1,1\n")}),
                "bad.csv, line 3: the time from 30 to 40 s was not all recorded");
    export_measures();
    QCOMPARE(text_in("tables/accuracy.csv"),
             "line,direction,automatic,audited_automatic,audited_manual,estimate,low,high\n"
             "gate,forward,4,4,5,5,5,5\ngate,back,1,1,1,1,1,1\n");
    QCOMPARE(outcome_of({"import", project_, "tallies", scratch_ / "tables/tallies.csv"}),
             "2 tallies\n");
  }

  void an_export_can_be_of_one_kind() {
    export_measures({"--kind", "cyclist"});
    VERIFY_SAYS(text_in("tables/lines.csv"), "\ngate,20.0000,1,0,1,180,");
    QVERIFY(text_in("tables/people.csv").count('\n') == 2 &&
            text_in("tables/people.csv").endsWith(",cyclist\n"));
    export_measures({"--kind", "walker"});
    VERIFY_SAYS(text_in("tables/lines.csv"), "\ngate,20.0000,3,1,4,720,");
    VERIFY_SAYS(failure_of([&] {
                  export_measures({"--kind", "horse"});
                }),
                "nobody is of the kind \"horse\"");
  }

  void the_time_of_day_and_the_zone_are_kept_until_others_are_given() {
    VERIFY_SAYS(text_in("survey/floor.csv"), ",2026-03-02T08:59:55.000\n");
    VERIFY_SAYS(outcome_of({"run", project_, "--zone", "-5"}), "5 people");
    export_measures();
    VERIFY_SAYS(text_in("tables/flow.csv"), ",2026-03-02T09:00:00.000-05:00\n");
    VERIFY_SAYS(text_in("tables/daily-profile.csv"),
                "gate,8,10.0000,1,360\ngate,9,10.0000,4,1440\n");
    VERIFY_SAYS(outcome_of({"run", project_, "--time-of-day", "2026-07-01 17:00"}), "5 people");
    export_measures();
    VERIFY_SAYS(text_in("tables/flow.csv"), ",2026-07-01T17:00:10.000-05:00\n");
    VERIFY_SAYS(outcome_of({"run", project_, "--zone", "CET"}), "status 2: ");
    VERIFY_SAYS(outcome_of({"run", project_, "--time-of-day", "9:00"}), "--time-of-day: a time");
  }

  void tracking_again_keeps_the_line_the_tallies_and_the_time() {
    std::filesystem::copy(scratch_ / "survey", scratch_ / "again");
    const std::string again = scratch_ / "again/project.floortrace";
    floortrace({"import", again, "tallies",
                scratch_.write("one.csv", "line,from,to,forward,back\ngate,0,10,2,0\n")});
    VERIFY_SAYS(outcome_of({"track", scratch_ / "scene", "-o", scratch_ / "again", "--replace"}),
                "5 people");
    std::filesystem::copy_file(again, project_, std::filesystem::copy_options::overwrite_existing);
    export_measures();
    VERIFY_SAYS(text_in("tables/accuracy.csv"), "gate,forward,4,1,2,");
    VERIFY_SAYS(text_in("tables/flow.csv"), ",2026-03-02T09:00:00.000\n");
  }

  void the_report_is_a_page_or_a_pdf_by_its_name() {
    for (const char* name : {"report.html", "report.pdf"})
      QCOMPARE(
          floortrace({"export", project_, "report", scratch_ / name, "--title", "Gate <3"}).status,
          0);
    VERIFY_SAYS(text_in("report.html"), "<h1>Gate &lt;3</h1>");
    QVERIFY(cells_in("report.html").contains("|gate|in|4|720|"));
    QVERIFY(cells_in("report.html").contains("|out|1|180|"));
    const std::string pdf = read_file(scratch_ / "report.pdf");
    QVERIFY(pdf.starts_with("%PDF-") && pdf.find("%%EOF") != std::string::npos);
    QVERIFY(QByteArray::fromStdString(pdf).count("/Type /Page\n") >= 2);
  }

  void a_comparison_is_of_two_spans_or_of_two_projects() {
    const std::vector<std::string> compare{"export", project_, "comparison", scratch_ / "c.html"};
    const auto with = [&](std::vector<std::string> flags) {
      std::filesystem::remove(scratch_ / "c.html");
      flags.insert(flags.begin(), compare.begin(), compare.end());
      return outcome_of(flags);
    };
    VERIFY_SAYS(with({}), "a comparison needs --after");
    with({"--to", "9.96", "--after-from", "10"});
    QVERIFY(cells_in("c.html").contains("|gate, in: people an hour|360|1,080|+200%|"));
    QCOMPARE(text_in("c.html").count("<img"), 3);
    with({"--to", "9.96", "--after", tracked_});
    QVERIFY(cells_in("c.html").contains("|gate, in: people an hour|360|720|+100%|"));
    VERIFY_SAYS(with({"--after", scratch_ / "none.floortrace"}), "none.floortrace");
  }

  void review_can_be_limited_to_what_changes_a_count() {
    Site site = crossing_site();
    site.walks = {Walk{{{-6, 9}, {6, 9}}}, Walk{{{-6, 16}, {6, 16}}}};
    site.duration_s = 10;
    // The first is hidden at the line, and the second well after it.
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return std::abs(time_s - (walk == 0 ? 2.3 : 7)) < 0.7;
    };
    write_scene_folder(site.scene(), scratch_ / "hidden");
    floortrace({"track", scratch_ / "hidden", "-o", scratch_ / "gaps", "--projection", "homography",
                "--set", "link.enabled=false", "--set", "reconnect.enabled=false"});
    const std::string project = scratch_ / "gaps/project.floortrace";
    VERIFY_SAYS(outcome_of({"review", project, "--counts"}), "there is no line or zone");
    floortrace({"import", project, "shapes",
                scratch_.write("door.csv", "name,x,y\ndoor,-3,18\ndoor,-3,7\n")});
    const QString all = outcome_of({"review", project});
    const QString for_counts = outcome_of({"review", project, "--counts"});
    QVERIFY(all.count('\n') >= 2 && for_counts.count('\n') == 1);
    VERIFY_SAYS(all, for_counts.section(',', 0, 0));
  }
};

FLOORTRACE_SUITE("app/counting", CountingTest);

}  // namespace
}  // namespace floortrace::testing

#include "counting_test.moc"
