#include <QStringEncoder>
#include <random>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/detection/own_model.h"
#include "core/formats/box_limits.h"
#include "core/formats/box_reader.h"
#include "core/formats/detections.h"
#include "core/formats/inputs.h"
#include "core/formats/points.h"
#include "core/formats/shapes.h"
#include "core/formats/zip.h"
#include "core/video/index.h"
#include "tests/support/parsers.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// A table as some spreadsheet, in some country, might have saved it.
class Respelling {
 public:
  explicit Respelling(unsigned seed) : random_(seed) {}

  std::string of(const Parser& parser) {
    QList<QStringList> rows;
    for (const QString& line :
         QString::fromStdString(parser.sample).split('\n', Qt::SkipEmptyParts))
      rows << line.split(',');
    bool has_header = rows.front().front().toStdString() == parser.columns.front();
    if (!has_header && pick(2) == 0) {
      rows.prepend(QStringList());
      for (const std::string& name : parser.columns) rows.front() << QString::fromStdString(name);
      has_header = true;
    }
    if (has_header) reorder(rows);
    return encoded(joined(rows));
  }

 private:
  unsigned pick(std::size_t count) { return random_() % count; }

  void reorder(QList<QStringList>& rows) {
    for (QString& name : rows.front()) name = pick(2) == 0 ? name.toUpper() : name.toLower();
    for (qsizetype column = 1; column < rows.front().size(); ++column) {
      const unsigned other = pick(column + 1);
      for (QStringList& row : rows) row.swapItemsAt(column, other);
    }
  }

  QString joined(QList<QStringList> rows) {
    const QString separator = QStringList{",", ", ", ";", "\t", " ", "   ", "|"}[pick(7)];
    const QString line_end = QStringList{"\n", "\r\n", "\r"}[pick(3)];
    const bool is_quoted = pick(4) == 0;
    const bool has_commas = pick(2) == 0 && (is_quoted || !separator.contains(','));
    QString text = pick(2) == 0 ? "Zählung – Südtor" + line_end : "";
    for (QStringList& row : rows) {
      if (has_commas) row.replaceInStrings(".", ",");
      for (QString& cell : row) cell = is_quoted ? '"' + cell + '"' : cell;
      if (pick(4) == 0) text += separator.repeated(pick(3)) + line_end;
      text += row.join(separator) + line_end;
    }
    return pick(3) == 0 ? text.chopped(line_end.size()) : text;
  }

  std::string encoded(QString text) {
    constexpr std::array kEncodings{QStringEncoder::Utf8, QStringEncoder::Utf16LE,
                                    QStringEncoder::Utf16BE, QStringEncoder::Latin1};
    const QStringEncoder::Encoding encoding = kEncodings[pick(kEncodings.size())];
    // Windows-1252 has its dash there.
    if (encoding == QStringEncoder::Latin1) text.replace("–", QChar(0x96));
    const bool has_mark =
        encoding == QStringEncoder::Utf8 ? pick(2) == 0 : encoding != QStringEncoder::Latin1;
    return QByteArray(QStringEncoder(encoding)(has_mark ? QChar(0xFEFF) + text : text))
        .toStdString();
  }

  std::mt19937 random_;
};

class ReadersTest : public QObject {
  Q_OBJECT

  Scratch scratch_;

  std::string read_as(const std::string& name, std::string_view content) {
    std::filesystem::remove(scratch_ / "input");
    return std::ranges::find(parsers(), name, &Parser::name)
        ->read(scratch_.write("input", content));
  }
  QString refusal(const std::string& name, std::string_view content) {
    return failure_of([&] { read_as(name, content); });
  }

 private Q_SLOTS:
  void a_table_reads_the_same_however_it_was_saved() {
    for (const Parser& parser : parsers()) {
      const std::string clean = read_as(parser.name, parser.sample);
      QVERIFY(!clean.empty());
      for (unsigned seed = 0; seed < 150 && !parser.columns.empty(); ++seed) {
        const std::string saved = Respelling(seed).of(parser);
        std::string read;
        const QString failure = failure_of([&] { read = read_as(parser.name, saved); });
        QVERIFY2(
            read == clean,
            qPrintable(QString("%1, seed %2: %3").arg(parser.name.c_str()).arg(seed).arg(failure)));
      }
    }
  }

  void a_damaged_file_is_read_or_refused_and_nothing_worse() {
    std::mt19937 random(1);
    for (const Parser& parser : parsers()) {
      int refused = 0;
      for (int trial = 0; trial < 150; ++trial) {
        std::string damaged = parser.sample;
        damaged[random() % damaged.size()] = static_cast<char>(random());
        damaged.erase(random() % damaged.size(), random() % 3 == 0 ? random() % 20 : 0);
        try {
          read_as(parser.name, damaged);
        } catch (const Error&) {
          ++refused;
        }
      }
      // Any text is some file's name.
      QVERIFY2(refused > 0 || parser.name == "names", parser.name.c_str());
    }
  }

  void a_word_in_place_of_any_number_is_refused_with_its_line() {
    for (const Parser& parser : parsers()) {
      if (parser.columns.empty() || parser.name == "motion") continue;
      std::string text = parser.sample;
      text.replace(text.rfind(',') + 1, std::string::npos, "n/a\n");
      VERIFY_SAYS(refusal(parser.name, text),
                  QString("input, line %1: ").arg(std::ranges::count(text, '\n')));
    }
  }

  void cvat_is_scaled_interpolated_and_rid_of_other_labels() {
    const std::string sample = std::ranges::find(parsers(), "cvat", &Parser::name)->sample;
    QCOMPARE(read_as("cvat", sample),
             "(0, 5, 2, 4, 20, 60, 1)\n(1, 5, 6, 4, 20, 60, 1)\n(2, 5, 10, 4, 20, 60, 1)\n");
    QCOMPARE(read_as("cvat", zip_of({{"annotations.xml", sample}})), read_as("cvat", sample));
    VERIFY_SAYS(
        refusal("cvat",
                QByteArray(sample.c_str()).replace("xtl=\"5\"", "xtl=\"5,5\"").toStdString()),
        "line 4: xtl is \"5,5\"");
    VERIFY_SAYS(refusal("cvat", QByteArray(sample.c_str()).replace("Person", "bike").toStdString()),
                "it has bike, car");
    VERIFY_SAYS(refusal("cvat", sample.substr(0, 200)), "line 3: is not well-formed XML");
    VERIFY_SAYS(refusal("cvat", "<annotations><image/></annotations>"), "CVAT for video");
  }

  void mot_rows_may_be_unsorted_untracked_or_counted_from_0() {
    QCOMPARE(read_as("cvat-mot", std::ranges::find(parsers(), "cvat-mot", &Parser::name)->sample),
             "(0, 1, 9, 20, 30, 60, 1)\n(1, 1, 10, 20, 30, 60, 1)\n");
    QCOMPARE(read_as("mot", "1,0,2,2,5,9,0.5,0,3\n0,0,1,2,5,9,0.5,0,1\n"),
             "(0, 1, 1, 2, 5, 9, 0.5)\n(1, 1, 2, 2, 5, 9, 0.5)\n");
    VERIFY_SAYS(refusal("mot", "1,-1,1,2,5,9\n1,-1,9,2,5,9\n"), "detections, not tracks");
    VERIFY_SAYS(refusal("mot", "1,1,1,2,5,9\n1,1,9,2,5,9\n"), "line 2: frame 1 holds id 1 twice");
    VERIFY_SAYS(refusal("mot", "51,1,1,2,5,9\n"), "line 1: the frame is 51");
  }

  void nothing_above_the_rows_is_passed_over_if_it_would_change_their_meaning() {
    QCOMPARE(read_as("mot", "id,frame,x,y,w,h\n7,2,1,2,5,9\n"), "(1, 7, 1, 2, 5, 9, 1)\n");
    QCOMPARE(read_as("mot", "frame,id,left,top,w,h,conf,x,y\n2,7,1,2,5,9,1,-1,-1\n"),
             "(1, 7, 1, 2, 5, 9, 1)\n");
    VERIFY_SAYS(refusal("mot", "frame,id,u1,v1,u2,v2\n1,1,1,2,5,9\n"),
                "line 1: the header lacks the columns left, top, width, height");
    VERIFY_SAYS(refusal("mot", "1,1,nan,nan,nan,nan,0.9\n2,1,1,2,5,9,0.9\n"),
                "line 1: left is \"nan\"");
    QCOMPARE(read_as("shapes", "name,x,y\n# doors\n#1,0,0\n#1,1,1\n#1,0,0\n"),
             "name,x,y\n\"#1\",0,0\n\"#1\",1,1\n");
  }

  void an_import_takes_only_people_and_must_hold_some() {
    QCOMPARE(read_as("mot", "1,1,1,2,5,9,1,1,1\n1,2,9,2,5,9,0,3,1\n"), "(0, 1, 1, 2, 5, 9, 1)\n");
    for (const char* text : {"", "<annotations/>", "1,1,900,2,5,9\n"})
      VERIFY_SAYS(refusal("mot", text), "holds no box of a person");
    VERIFY_SAYS(refusal("shapes", "name,x,y\n"), "holds no lines or zones");
    VERIFY_SAYS(refusal("area", "x,y\n"), "an area needs at least 3 corners, and this has 0");
  }

  void names_in_code_pages_read_right_and_the_page_is_named_data() {
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("page");
    QTest::newRow("Главный вход") << QByteArray("\xE7\xCC\xC1\xD7\xCE\xD9\xCA\x20\xD7\xC8\xCF\xC4")
                                  << "KOI8-R";
    QTest::newRow("Зона кассы") << QByteArray("\xC7\xEE\xED\xE0\x20\xEA\xE0\xF1\xF1\xFB")
                                << "WINDOWS-1251";
    QTest::newRow("Κύρια είσοδος")
        << QByteArray("\xCA\xFD\xF1\xE9\xE1\x20\xE5\xDF\xF3\xEF\xE4\xEF\xF2") << "ISO-8859-7";
    QTest::newRow("כניסה ראשית") << QByteArray("\xEB\xF0\xE9\xF1\xE4\x20\xF8\xE0\xF9\xE9\xFA")
                                 << "WINDOWS-1255";
    QTest::newRow("大门入口收银台")
        << QByteArray("\xB4\xF3\xC3\xC5\xC8\xEB\xBF\xDA\xCA\xD5\xD2\xF8\xCC\xA8") << "GB18030";
    QTest::newRow("北口の改札ドア")
        << QByteArray("\x96\x6B\x8C\xFB\x82\xCC\x89\xFC\x8E\x44\x83\x68\x83\x41") << "SHIFT_JIS";
    QTest::newRow("Größe") << QByteArray("\x47\x72\xF6\xDF\x65") << "ISO-8859-1";
    QTest::newRow("Süd") << QByteArray("\x53\xC3\xBC\x64") << "";
  }
  void names_in_code_pages_read_right_and_the_page_is_named() {
    QFETCH(const QByteArray, bytes);
    QFETCH(const QString, page);
    // The last name ends the file.
    const auto file =
        scratch_.write("shapes.csv", fmt::format("x,y,name\n0,0,{0}\n1,2,{0}", bytes.data()));
    Scene scene;
    QString said;
    const Monitor monitor{.on_notice = [&said](const std::string& text) { said += text.c_str(); }};
    QCOMPARE(read_gauges(file, scene, monitor).at(0).name, QTest::currentDataTag());
    QCOMPARE(said.section("taken to be ", 1).section(';', 0, 0), page);
  }

  void a_name_too_short_to_show_its_code_page_is_refused() {
    VERIFY_SAYS(refusal("shapes", "name,x,y\n\x96\x6B\x8C\xFB,0,0\n\x96\x6B\x8C\xFB,1,2\n"),
                "its encoding cannot be told");
  }

  void a_name_is_utf8_and_other_bytes_in_it_are_spelled_out() {
    QCOMPARE(printable("café 北 🚪\t\xEF\xBF\xBF."), "café 北 🚪 .");
    QCOMPARE(printable("caf\xE9 \x80\xED\xA0\x80\xF4\x90\x80\x80\xE5\x8C"),
             "caf%E9 %80%ED%A0%80%F4%90%80%80%E5%8C");
  }

  void qgis_points_count_rows_upwards_and_come_in_metres() {
    const std::string rows = "0\t0\t10\t-400\n5\t0\t600\t-410\n5\t9\t500\t-100\n0\t9\t90\t-110\n";
    QVERIFY(read_as("qgis", "mapX\tmapY\tpixelX\tpixelY\n" + rows)
                .starts_with("(10, 400, 0, 0, [], true)"));
    VERIFY_SAYS(
        read_as(
            "qgis",
            "#CRS: LOCAL_CS[\"site\",UNIT[\"foot\",0.3048]]\nmapX\tmapY\tpixelX\tpixelY\n" + rows)
            .c_str(),
        "(600, 410, 1.524, 0, [], true)");
  }

  void what_is_beyond_a_limit_is_refused() {
    std::filesystem::resize_file(scratch_.write("huge", ""), kMostFileBytes + 1);
    VERIFY_SAYS(failure_of([&] { parsers().front().read(scratch_ / "huge"); }),
                "limit of 1024 MiB");
    VERIFY_SAYS(refusal("seqinfo", std::string(kMostSettingsBytes + 1, '\n')), "limit of 1 MiB");
    VERIFY_SAYS(refusal("area", "x,y\n" + std::string(70000, '1')), "line 2: the line is longer");
    VERIFY_SAYS(
        refusal(
            "cvat",
            (QByteArray("<a>").repeated(9999) + QByteArray("</a>").repeated(9999)).toStdString()),
        "nested deeper");
    VERIFY_SAYS(failure_of([&] {
                  read_own_model(scratch_.write("deep.json", std::string(99999, '[')), "detector");
                }),
                "nested deeper");
    VERIFY_SAYS(refusal("seqinfo", "seqLength=10000001"), "1 to 10000000");
    VERIFY_SAYS(refusal("seqinfo", "imWidth=16385\nimHeight=5"), "1 to 16384");
    scratch_.write("wide/1.pgm", "P5 16385 1 255\n" + std::string(16385, 'a'));
    VERIFY_SAYS(failure_of([&] { index_part(scratch_ / "wide"); }), "limit of 16384 pixels");
    scratch_.write("wide/1.pgm", "P5 99999 99999 255\n");
    VERIFY_SAYS(failure_of([&] { index_part(scratch_ / "wide"); }), "limit of a billion pixels");
    // The size that the zip file's directory states for its entry.
    std::string zip = zip_of({{"gt.txt", "1,1,1,2,5,9\n"}});
    zip[zip.find("PK\x01\x02") + 27] = 0x7F;
    VERIFY_SAYS(refusal("cvat-mot", zip), "limit of 1024 MiB");
  }

  void too_many_boxes_are_refused_before_the_rest_is_read() {
    std::string raw;
    for (int i = 0; i <= kMostBoxesInFrame; ++i) raw += fmt::format("1,{0},{0},5,20,60,0.5\n", i);
    const std::string long_table = "1,1,5,5,20,60,0.5" + std::string(kMostBoxRows + 1, '\n');
    for (const auto& [text, cause] :
         {std::pair(raw, "frame 1 has more than the limit of 2000 boxes"),
          std::pair(long_table, "more than the limit of 25000000 rows")}) {
      const auto file = scratch_.write("det.txt", text + "a broken row\n");
      VERIFY_SAYS(failure_of([&] { read_detections(file, 9); }), cause);
      VERIFY_SAYS(failure_of([&] { read_boxes(file, BoxContent::tracks, {}, {}, {}); }), cause);
    }
  }

  // The files are sparse. Reading either of them would take hours.
  void huge_detections_are_refused_unread() {
    scratch_.write("gate/seqinfo.ini", "frameRate=25\nimWidth=640\nimHeight=480\n");
    for (const char* name : {"gate/det/det.txt", "gate/det/det.npy"})
      std::filesystem::resize_file(scratch_.write(name, ""), 1ULL << 40U);
    VERIFY_SAYS(failure_of([&] {
                  Scene scene;
                  add_inputs(scene, {scratch_ / "gate"});
                }),
                "det.txt: is larger than the limit");
  }

  void unsuppressed_boxes_are_thinned_and_a_crowd_is_not() {
    for (const auto& [step_px, boxes_kept] : {std::pair(1, 5), std::pair(8, 50)}) {
      std::string rows;
      for (int frame = 1; frame <= 5; ++frame) {
        for (int i = 0; i < 10; ++i)
          rows += fmt::format("{},-1,{},5,40,100,{}\n", frame, 100 + i * step_px, 0.9 - 0.01 * i);
      }
      std::string notices;
      const std::vector<Detection> read =
          read_detections(scratch_.write("det.txt", rows), 5,
                          {.on_notice = [&](const std::string& text) { notices += text; }});
      QCOMPARE(std::ssize(read), boxes_kept);
      QCOMPARE(read.front().score, 0.9);
      QCOMPARE(notices.find("suppression") != std::string::npos, boxes_kept < 50);
    }
  }
};

FLOORTRACE_SUITE("formats/readers", ReadersTest);

}  // namespace
}  // namespace floortrace::testing

#include "readers_test.moc"
