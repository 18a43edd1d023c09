#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>
#include <QtMath>

#include "core/base/files.h"
#include "core/formats/exports.h"
#include "core/formats/imports.h"
#include "core/formats/points.h"
#include "core/formats/shapes.h"
#include "core/formats/table.h"
#include "core/pipeline/run.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

class ExchangeTest : public QObject {
  Q_OBJECT

  std::optional<Scratch> scratch_;
  Scene scene_;
  Result result_;

  std::filesystem::path write(const std::string& format, const std::string& name,
                              ExportRequest request = {}) {
    request.format = format;
    request.output = *scratch_ / name;
    export_data(request, scene_, result_);
    return request.output;
  }
  static QStringList rows_of(const std::filesystem::path& file) {
    return QString::fromStdString(read_file(file)).split('\n', Qt::SkipEmptyParts);
  }
  // The first position, and the name of its system.
  std::pair<FloorPoint, QString> start_in_geojson(int epsg) {
    const QJsonDocument map = QJsonDocument::fromJson(
        read_file(write("geojson", "paths.geojson", {.epsg = epsg})).c_str());
    const QJsonValue start = map["features"][0]["geometry"]["coordinates"][0][0];
    return {{start[0].toDouble(), start[1].toDouble()},
            map["crs"]["properties"]["name"].toString()};
  }
  void move_start_to(FloorPoint start) { result_.people[0].path.edit().front().point = start; }

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    Site site = street_site();
    // Longer than is filled, so that the track has a gap.
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 1.05 && time_s < 3.45;
    };
    scene_ = site.scene();
    result_ = track(scene_);
  }

  void boxes_survive_a_round_trip_in_every_format() {
    for (const std::string format : {"mot", "cvat", "cvat-mot"}) {
      const FilesByCamera files = files_by_camera(Import::tracks, {write(format, format)}, scene_);
      QCOMPARE(files.size(), 2U);
      for (const auto& [camera, file] : files) {
        Camera importing = scene_.camera(camera);
        import_tracks(importing, file);
        const std::shared_ptr<const ImportedTracks> read = importing.tracks;
        std::size_t count = 0;
        for (const Person& person : result_.people) count += person.track_in(camera)->boxes.size();
        QCOMPARE(read->boxes.size(), count);
        for (const Detection& each : read->boxes) {
          const TrackBox* own =
              result_.find(PersonId{each.track})->track_in(camera)->box_at(each.frame);
          QVERIFY(own != nullptr);
          COMPARE_NEAR(distance(own->box.foot(), each.box.foot()), 0, 0.02);
          COMPARE_NEAR(own->box.width, each.box.width, 0.02);
        }
      }
    }
  }

  void pairs_and_shapes_survive_a_round_trip() {
    Calibration& calibration = scene_.cameras[0].calibration;
    for (PointPair& pair : calibration.pairs)
      pair.floor = {pair.floor.x + 500000, pair.floor.y + 5400000};
    calibration.pairs[3].enabled = false;
    QVERIFY(read_pairs(write("qgis-points", "one.points", {.camera = CameraId{1}}),
                       scene_.cameras[0], scene_.grid) == calibration);
    const std::string header = "image_x,image_y,floor_x,floor_y\n";
    calibration.pairs[0].pixel = {700, 400};
    import_pairs(scene_.cameras[0],
                 scratch_->write("one.csv", header + "700,400,499994.5,5400009\n"), PairImport::add,
                 scene_.grid);
    QVERIFY(calibration.pairs.size() == 12 && calibration.pairs[0].floor.x == 499994.5);
    scene_.gauges = {{"=door; \"A\", #1", {{1.125, 200}, {150, 4}}},
                     {"#広場", {{0, 0}, {1, 0}, {1, 1}}}};
    QVERIFY(read_gauges(write("measures", "tables") / "shapes.csv", scene_) == scene_.gauges);
  }

  void imported_tracks_keep_their_numbers_and_are_repaired_and_linked() {
    // Another tracker's work: numbers of its own in each camera, and persons 1 and 3 swapped
    // halfway.
    for (Camera& camera : scene_.cameras) {
      std::string rows;
      for (const Person& person : result_.people) {
        for (const TrackBox& each : person.track_in(camera.id)->boxes) {
          const int own = number_of(person.id);
          const int id = 10 * number_of(camera.id) +
                         (camera.id == CameraId{1} && each.frame >= 45 ? 4 - own : own);
          rows += QString("%1,%2,%3,%4,%5,%6\n")
                      .arg(each.frame + 1)
                      .arg(id)
                      .arg(each.box.left)
                      .arg(each.box.top)
                      .arg(each.box.width)
                      .arg(each.box.height)
                      .toStdString();
        }
      }
      import_tracks(camera, scratch_->write("other.txt", rows));
      camera.given = std::make_shared<const Given>();
    }
    Project project = Project::create(*scratch_ / "p.floortrace", scene_);
    const Result run = run_project(project, quick_options(), {}).result;
    QCOMPARE(run.people.size(), 3U);
    QVERIFY(street_site().floor_scores(run).idf1() > 95);
    COMPARE_NEAR(run.find(PersonId{11})->path.back().point.y, 9, 0.2);
    QVERIFY(run.find(PersonId{13}) != nullptr);
  }

  void csv_tells_speed_source_and_cameras() {
    const QStringList rows =
        rows_of(write("csv", "floor.csv", {.choice = {{PersonId{1}}, 0.5, 12, 2}}));
    QCOMPARE(rows.size(), 1 + 24);
    QVERIFY(rows[1].startsWith("6,0.5000,1,") && rows[1].endsWith(",seen,c1,,"));
    QVERIFY(rows[4].startsWith("21,2.0000,1,") && rows[4].endsWith(",filled,,,"));
    QVERIFY(rows.back().endsWith(",seen,c2,,"));
    COMPARE_NEAR(rows[8].split(',')[5].toDouble(), 1.3, 0.05);
  }

  void aicity_puts_the_id_before_the_frame() {
    scene_.cameras[0].name = "c014";
    result_.people[0].path.edit().erase(result_.people[0].path.begin());
    const Box& box = result_.people[0].tracks[0].boxes[0].box;
    const QStringList rows = rows_of(write("aicity", "track.txt", {.first_frame = 1}));
    QCOMPARE(rows[0], QString("14 1 1 %1 %2 %3 %4 -1 -1")
                          .arg(qRound(box.left))
                          .arg(qRound(box.top))
                          .arg(qRound(box.width))
                          .arg(qRound(box.height)));
    COMPARE_NEAR(rows[1].split(' ')[7].toDouble(), -8.87, 0.1);
    QVERIFY(rows_of(write("aicity", "track.txt")).front().startsWith("14 1 0 "));
  }

  void names_stay_text() {
    const QString name = "=1+1,\"</name><x>&;@SUM(A1)";
    result_.people[0].name = name.toStdString() + '\x01';
    scene_.cameras[0].name = scene_.free_name("-../../café", scene_.cameras[0].id);
    QVERIFY(rows_of(write("csv", "floor.csv"))[1].endsWith(
        R"(,'-..-..-café,"'=1+1,""</name><x>&;'@SUM(A1) ",)"));
    const QJsonObject map =
        QJsonDocument::fromJson(
            read_file(write("geojson", "paths.geojson", {.epsg = 25832})).c_str())
            .object();
    QCOMPARE(map["features"][0]["properties"]["name"].toString(), name + ' ');
    COMPARE_NEAR(map["features"][0]["geometry"]["coordinates"][0][0][0].toDouble(), -9, 0.1);
    VERIFY_SAYS(map["crs"]["properties"]["name"].toString(), "EPSG::25832");
    const std::vector<std::filesystem::path> files = list_folder(write("cvat", "cvat"));
    QCOMPARE(files.size(), 2U);
    QXmlStreamReader xml(read_file(files[0]).c_str());
    QSet<QString> texts;
    while (xml.readNext() != QXmlStreamReader::Invalid && !xml.atEnd())
      texts << xml.text().toString();
    QVERIFY(!xml.hasError() && texts.contains(name + ' ') && texts.contains("-..-..-café"));
  }

  void a_bar_in_a_cameras_name_parts_no_cameras() {
    scene_.cameras[0].name = "hall|east";
    QVERIFY(rows_of(write("csv", "floor.csv"))[1].contains(",seen,hall/east,"));
    QVERIFY(rows_of(write("measures", "tables") / "people.csv")[1].contains(",hall/east|c2,"));
  }

  // At 48 degrees north, the meridian of 9 degrees east has a northing of 5,316,300.22 m.
  void geojson_is_in_longitude_and_latitude_or_in_the_system_asked_for() {
    scene_.grid.epsg = 32632;
    move_start_to({500'000, 5'316'300.22});
    QVERIFY(distance(start_in_geojson(0).first, FloorPoint{9, 48}) < 1e-7);
    QCOMPARE(start_in_geojson(0).second, "");
    QVERIFY(distance(start_in_geojson(4258).first, FloorPoint{9, 48}) < 1e-7);
    const FloorPoint on_web{kMercatorRadiusM * qDegreesToRadians(9.0),
                            kMercatorRadiusM * std::asinh(std::tan(qDegreesToRadians(48.0)))};
    QVERIFY(distance(start_in_geojson(3857).first, on_web) < 0.02);
    QCOMPARE(start_in_geojson(3857).second, "urn:ogc:def:crs:EPSG::3857");
    for (const int epsg : {12, 5703})
      VERIFY_SAYS(failure_of([&] { start_in_geojson(epsg); }), "is no coordinate system of a map");
  }

  void geojson_of_a_floor_on_no_map_says_so_or_is_in_the_system_named() {
    move_start_to({1200, 2400});
    // The second is left from pairs that have been replaced.
    for (const int epsg : {0, 32632}) {
      scene_.grid.epsg = epsg;
      QCOMPARE(start_in_geojson(0).first, (FloorPoint{1200, 2400}));
      QVERIFY(start_in_geojson(0).second.startsWith("LOCAL_CS"));
      QCOMPARE(start_in_geojson(25832).first, (FloorPoint{1200, 2400}));
      QCOMPARE(start_in_geojson(2263).first, (FloorPoint{3937, 7874}));  // US survey feet.
      VERIFY_SAYS(failure_of([&] { start_in_geojson(4326); }), "on no known map");
    }
  }

  void qgis_points_carry_their_map_to_another_project() {
    std::vector<PointPair>& pairs = scene_.cameras[0].calibration.pairs;
    for (PointPair& pair : pairs) pair.floor = {pair.floor.x + 301'000, pair.floor.y + 64'000};
    for (const int epsg : {32632, 2263}) {
      scene_.grid.epsg = epsg;
      MapGrid grid;
      const Calibration read = read_pairs(
          write("qgis-points", "one.points", {.camera = CameraId{1}}), scene_.cameras[0], grid);
      QCOMPARE(grid.epsg, epsg);
      for (std::size_t i = 0; i < pairs.size(); ++i)
        QVERIFY(distance(read.pairs[i].floor, pairs[i].floor) < 1e-6);
    }
  }

  void a_gallery_beyond_market_1501s_numbers_is_laid_out_as_msmt17() {
    write_numbered_clip(*scratch_ / "clip.mp4", scene_.cameras[0].clock.frame_count);
    scene_.cameras[0].footage = footage_of(*scratch_ / "clip.mp4");
    result_.people.back().id = PersonId{1501};
    QVERIFY(std::filesystem::exists(write("gallery", "small") / "query"));
    result_.people.back().id = PersonId{1502};
    const std::filesystem::path many = write("gallery", "many") / "MSMT17_V1";
    QSet<QString> classes;
    for (const QString& row : rows_of(many / "list_train.txt")) {
      QVERIFY(std::filesystem::exists(many / "train" / row.section(' ', 0, 0).toStdString()));
      classes << row.section('/', 0, 0) + ' ' + row.section(' ', 1);
    }
    QCOMPARE(classes, (QSet<QString>{"0001 0", "1502 1"}));
    VERIFY_SAYS(failure_of([&] { write("gallery", "many"); }), "holds a gallery already");

    result_.people.back().id = PersonId{3};
    for (int id = 3; id < 9; ++id) {
      Camera blind = scene_.cameras.back();
      blind.id = CameraId{id};
      blind.footage = nullptr;
      scene_.cameras.insert(scene_.cameras.begin(), blind);
    }
    const QStringList queries = rows_of(write("gallery", "wide") / "MSMT17_V1/list_query.txt");
    QVERIFY(queries.size() == 1 && queries[0].endsWith("_07_00.jpg 2"));
  }

  void an_export_that_fails_leaves_everything_as_it_was() {
    scratch_->write("out/c1.txt", "earlier");
    make_folder(*scratch_ / "out/c2.txt");
    VERIFY_SAYS(failure_of([&] { write("mot", "out"); }), "c2.txt: cannot be written");
    QCOMPARE(read_file(*scratch_ / "out/c1.txt"), "earlier");
    QCOMPARE(std::distance(std::filesystem::directory_iterator(*scratch_ / "out"), {}), 2);
    int asked = 0;
    const Monitor stopping{.should_stop = [&asked] { return ++asked > 1; }};
    VERIFY_SAYS(failure_of([&] {
                  export_data({"mot", *scratch_ / "new/deep"}, scene_, result_, stopping);
                }),
                "cancelled");
    QVERIFY(!std::filesystem::exists(*scratch_ / "new"));
    VERIFY_SAYS(failure_of([&] { write("mot", "out", {.project = *scratch_ / "out/c1.txt"}); }),
                "is the project itself");
    VERIFY_SAYS(failure_of([&] { write("cvat", "both.xml"); }), "a file for each camera");
    VERIFY_SAYS(failure_of([&] {
                  export_data({"csv", "/dev/full"}, scene_, result_);
                }),
                "No space left");
  }

  void exporting_leaves_even_an_old_project_untouched() {
    const std::string before = read_file("tests/fixtures/version1.floortrace");
    const std::filesystem::path file = scratch_->write("old.floortrace", before);
    for (const ExportFormat& format : export_formats()) {
      // The video is slow, and that project has never been taught.
      if (format.name == "video" || format.name == "marks" || format.name == "taught") continue;
      std::vector<std::string> command{"export", file, std::string(format.name),
                                       *scratch_ / format.name};
      if (format.name == "comparison") command.insert(command.end(), {"--after", file});
      const Finished finished = floortrace(command);
      QVERIFY2(finished.status == 0 && std::filesystem::exists(*scratch_ / format.name),
               finished.errors.c_str());
    }
    QVERIFY(read_file(file) == before);
  }
};

FLOORTRACE_SUITE("formats/exchange", ExchangeTest);

}  // namespace
}  // namespace floortrace::testing

#include "exchange_test.moc"
