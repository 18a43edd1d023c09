#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

#include <fmt/core.h>

#include "core/formats/plan.h"
#include "core/formats/points.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "ui/convert.h"
#include "ui/painting/plan.h"

namespace floortrace::testing {
namespace {

class PlansTest : public QObject {
  Q_OBJECT

  Plan read(const std::string& name) {
    return read_plan(
        *scratch_ / name, grid_,
        {.on_notice = [this](const std::string& text) { said_ += text.c_str(); },
         .on_warning = [this](const Warning& each) { warned_ += each.text().c_str(); }},
        ui::png_of_svg);
  }
  // 200 x 100 and clear, but for a black left quarter.
  void write_picture(const std::string& name) const {
    QImage picture(200, 100, QImage::Format_ARGB32);
    picture.fill(Qt::transparent);
    QPainter(&picture).fillRect(0, 0, 50, 100, Qt::black);
    picture.save(ui::text_of_path(*scratch_ / name));
  }
  static void verify_black_on_white(const Plan& plan) {
    const QImage shown = ui::levels_of(plan).front();
    COMPARE_NEAR(1.0 * shown.width() / shown.height(), 2, 0.02);
    QCOMPARE(shown.pixelColor(shown.width() / 8, shown.height() / 2), QColor(Qt::black));
    QCOMPARE(shown.pixelColor(shown.width() / 2, shown.height() / 2), QColor(Qt::white));
  }
  static void verify_metres(const Plan& plan, double width_m, double height_m) {
    const auto length_to = [&plan](Pixel corner) {
      return distance(plan.floor_from_plan(Pixel()), plan.floor_from_plan(corner));
    };
    QVERIFY(plan.has_scale);
    COMPARE_NEAR(length_to({200, 0}), width_m, 0.004 * width_m);
    COMPARE_NEAR(length_to({0, 100}), height_m, 0.004 * height_m);
  }
  // A point, and those 100 units from it along x and along y.
  std::vector<FloorPoint> corners_in(const std::string& system, FloorPoint at) {
    return read_area(
        scratch_->write(
            "area.csv",
            fmt::format("#CRS: {0}\nx,y\n{1:.4f},{2:.4f}\n{3:.4f},{2:.4f}\n{1:.4f},{4:.4f}\n",
                        system, at.x, at.y, at.x + 100, at.y + 100)),
        grid_);
  }

  std::unique_ptr<Scratch> scratch_;
  MapGrid grid_;
  QString said_;
  QString warned_;

 private Q_SLOTS:
  void init() {
    scratch_ = std::make_unique<Scratch>();
    grid_ = {};
    said_ = warned_ = {};
    write_picture("plan.png");
  }

  void black_lines_on_clear_show_on_white() {
    verify_black_on_white(read("plan.png"));
    QVERIFY(!read("plan.png").has_scale);
  }

  void an_svg_is_drawn_large() {
    scratch_->write("plan.SVG",
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 10'>"
                    "<rect width='5' height='10'/></svg>");
    verify_black_on_white(read("plan.SVG"));
    QVERIFY(read("plan.SVG").size.width >= 2000);
  }

  void a_pdf_gives_its_first_page_and_says_so() {
    {
      QPdfWriter file(ui::text_of_path(*scratch_ / "plan.pdf"));
      file.setPageSize(QPageSize(QSize(400, 200), {}, QPageSize::ExactMatch));
      file.setPageMargins({});
      QPainter painter(&file);
      painter.fillRect(0, 0, file.width() / 4, file.height(), Qt::black);
      file.newPage();
    }
    verify_black_on_white(read("plan.pdf"));
    VERIFY_SAYS(said_, "first");
  }

  void what_is_no_drawing_is_refused_by_name() {
    for (const char* name : {"torn.pdf", "torn.svg"}) {
      scratch_->write(name, "%PDF-1.4 <svg");
      VERIFY_SAYS(failure_of([&] { read(name); }), name);
    }
  }

  void a_world_file_in_metres_places_the_plan() {
    scratch_->write("plan.PGW", "0,1\r\n0\r\n0\r\n-0,1\r\n500000,05\r\n5400000,95\r\n");
    QVERIFY(distance(read("plan.png").floor_from_plan(Pixel{10, 10}), Pixel{500'001, 5'400'000}) <
            1e-6);
    QCOMPARE(warned_, "");
  }

  // At Berlin's 52.52 degrees, one of longitude is 67,880 m, and one of latitude 111,280 m.
  void a_world_file_in_degrees_gives_true_metres() {
    scratch_->write("plan.pgw", "0.000002\n0\n0\n-0.000002\n13.405\n52.52\n");
    verify_metres(read("plan.png"), 27.15, 22.26);
    QCOMPARE(grid_.epsg, 32633);
  }

  void web_mercator_is_known_by_its_prj_or_its_tiles_and_else_refused() {
    const auto write_world = [this](double unit_a_pixel) {
      scratch_->write("plan.pgw", fmt::format("{0}\n0\n0\n-{0}\n1492237\n6894699\n", unit_a_pixel));
    };
    write_world(0.2985821417);
    verify_metres(read("plan.png"), 59.72 / 1.64, 29.86 / 1.644);
    QCOMPARE(warned_, "");
    write_world(0.25);
    VERIFY_SAYS(failure_of([&] { read("plan.png"); }),
                "1.64 times too long; name its coordinate system in plan.prj");
    for (const char* system : {"EPSG:3857\r\n", "ESRI:102100"}) {
      scratch_->write("plan.prj", system);
      verify_metres(read("plan.png"), 50 / 1.64, 25 / 1.644);
    }
    scratch_->write("plan.prj", "Mercator");
    VERIFY_SAYS(failure_of([&] { read("plan.png"); }),
                "plan.prj: \"Mercator\" is no coordinate system");
  }

  void any_map_system_gives_true_metres() {
    const std::string feet =
        R"(PROJCS["grid",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],)"
        R"(PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],)"
        R"(PARAMETER["latitude_of_origin",30],PARAMETER["central_meridian",-83],)"
        R"(PARAMETER["false_easting",600000],UNIT["US survey foot",0.304800609601219]])";
    const std::string with_heights =
        R"(COMPD_CS["site",)" + feet +
        R"(,VERT_CS["height",VERT_DATUM["geoid",2005],UNIT["metre",1]]])";
    for (const auto& [system, at, step_m, epsg] :
         std::vector<std::tuple<std::string, FloorPoint, double, int>>{
             {with_heights, {610'000, 52'000}, 30.48, 32617},
             {"EPSG:2263+5703", {988'000, 211'000}, 30.48, 2263},
             {"EPSG:3395", {1'480'000, 6'766'433}, 61.69, 32633},  // World Mercator.
             {"EPSG:31467", {3'513'000, 5'404'000}, 100, 31467},   // It names the northing first.
             {"EPSG:3031", {0, 1000}, 102.8, 32731},               // At the South Pole.
             {"EPSG:25832,,,", {513'000, 5'402'000}, 100, 25832}}) {
      grid_ = {};
      const std::vector<FloorPoint> corners = corners_in(system, at);
      QCOMPARE(grid_.epsg, epsg);
      COMPARE_NEAR(distance(corners[0], corners[1]), step_m, 0.002 * step_m);
      COMPARE_NEAR(distance(corners[0], corners[2]), step_m, 0.002 * step_m);
    }
  }

  // At 48 degrees north, the meridian of 9 degrees east has a northing of 5,316,300.22 m.
  void inputs_in_different_systems_land_on_one_floor() {
    const FloorPoint spot{500'000, 5'316'300.22};
    QCOMPARE(corners_in("EPSG:25832", spot)[0], spot);
    const FloorPoint on_web{kMercatorRadiusM * qDegreesToRadians(9.0),
                            kMercatorRadiusM * std::asinh(std::tan(qDegreesToRadians(48.0)))};
    QVERIFY(distance(corners_in("EPSG:3857", on_web)[0], spot) < 0.01);
    const auto degrees = scratch_->write("area.csv", "lat,lon\n48,9\n48,9.001\n48.001,9\n");
    QVERIFY(distance(read_area(degrees, grid_)[0], spot) < 0.01);
    VERIFY_SAYS(failure_of([&] {
                  corners_in("EPSG:2263", {988'000, 211'000});
                }),
                "is not near the project's place");
    QCOMPARE(grid_.epsg, 25832);
  }

  void an_aux_file_names_the_system_or_nothing() {
    scratch_->write("plan.pgw", "1\n0\n0\n-1\n700000\n210000\n");
    scratch_->write("plan.png.aux.xml", "<PAMDataset><Metadata/></PAMDataset>");
    verify_metres(read("plan.png"), 200, 100);
    scratch_->write("plan.png.aux.xml",
                    "<PAMDataset><SRS>LOCAL_CS[&quot;site&quot;,UNIT[&quot;foot&quot;,0.3048]]</"
                    "SRS></PAMDataset>");
    verify_metres(read("plan.png"), 60.96, 30.48);
    QCOMPARE(grid_.epsg, 0);
  }
};

FLOORTRACE_SUITE("formats/plans", PlansTest);

}  // namespace
}  // namespace floortrace::testing

#include "plans_test.moc"
