#include "tests/support/parsers.h"

#include <fmt/ranges.h>

#include "core/analysis/excerpt.h"
#include "core/base/encoding.h"
#include "core/base/text.h"
#include "core/formats/detections.h"
#include "core/formats/imports.h"
#include "core/formats/labels.h"
#include "core/formats/marks.h"
#include "core/formats/npy.h"
#include "core/formats/part_names.h"
#include "core/formats/plan.h"
#include "core/formats/points.h"
#include "core/formats/seqinfo.h"
#include "core/formats/shapes.h"
#include "core/formats/zip.h"

namespace floortrace::testing {
namespace {

using Path = std::filesystem::path;
using namespace std::string_literals;

constexpr PictureSize kSamplePicture{640, 480};
constexpr int kSampleFrames = 50;

template <typename Items, typename Describe>
std::string listed(const Items& items, Describe describe) {
  std::string text;
  for (const auto& item : items) text += fmt::format("{}\n", describe(item));
  return text;
}

std::string listed_boxes(const std::vector<Detection>& boxes) {
  return listed(boxes, [](const Detection& each) {
    return std::tuple(each.frame, each.track, each.box.left, each.box.top, each.box.width,
                      each.box.height, each.score);
  });
}

std::string affine_text(const Affine& map) {
  return fmt::format("{}", std::tuple(map.xx, map.xy, map.tx, map.yx, map.yy, map.ty));
}

std::string pairs_in(const Path& file) {
  MapGrid grid;
  const Camera camera{.size = kSamplePicture, .calibration = {.size = kSamplePicture}};
  return listed(read_pairs(file, camera, grid).pairs, [](const PointPair& each) {
    return std::tuple(each.pixel.x, each.pixel.y, each.floor.x, each.floor.y, each.planes,
                      each.enabled);
  });
}

std::string tracks_of_file(const Path& file) {
  Camera camera{.name = "c", .size = kSamplePicture, .clock = {.frame_count = kSampleFrames}};
  import_tracks(camera, file);
  return listed_boxes(camera.tracks->boxes);
}

// The file's text is a path.
std::string part_name_in(const Path& file) {
  const PartName name = read_part_name(printable(trimmed(read_text(file))));
  return fmt::format("{}", std::tuple(name.series, name.channel, name.chapter.value_or(-1),
                                      name.start ? name.start->iso_text() : ""));
}

std::string seqinfo_in(const Path& file) {
  const SequenceInfo info = read_seqinfo(file);
  return fmt::format(
      "{}", std::tuple(info.rate_hz.value_or(0), info.frame_count.value_or(0),
                       info.size.value_or(PictureSize()).width, info.offset_s, info.moving));
}

std::string marks_of_file(const Path& file) {
  Camera camera{.size = kSamplePicture, .clock = {.frame_count = kSampleFrames}};
  camera.footage = std::make_shared<const Footage>(std::vector<FootagePart>(1));
  import_marks(camera, file);
  return marks_text(camera);
}

Scene scene_with_a_door() {
  return {.cameras = {{.name = "east",
                       .size = kSamplePicture,
                       .clock = {.rate_hz = 1, .frame_count = kSampleFrames}}},
          .gauges = {{"Tür", {{0, 0}, {1, 0}}}}};
}

std::string shapes_of_file(const Path& file) {
  Scene scene = scene_with_a_door();
  scene.gauges = read_gauges(file, scene);
  return gauges_text(scene);
}

std::string tallies_of_file(const Path& file) {
  Scene scene = scene_with_a_door();
  import_tallies(scene, file);
  return tallies_text(scene);
}

std::string people_of_file(const Path& file) {
  const Result three{.people = {{.id = PersonId{3}}, {.id = PersonId{7}}, {.id = PersonId{9}}}};
  return listed(parse_people(read_text(file), three), number_of<PersonId>);
}

std::vector<Parser> table_parsers() {
  const std::vector<std::string> mot{"frame", "id", "left", "top", "width", "height", "score"};
  const auto coordinates = [](const auto& point) { return std::pair(point.x, point.y); };
  return {
      {"pairs",
       "image_x,image_y,floor_x,floor_y\n10.5,400,0.25,0\n600,410.25,5.5,0\n500,100,5,9.75\n90,110,"
       "-0.5,9\n",
       pairs_in,
       {"image_x", "image_y", "floor_x", "floor_y"}},
      {"qgis",
       "mapX,mapY,sourceX,sourceY,enable\n500000.25,5400000,10.5,-400,1\n500005.5,5400000,600,-410."
       "25,1\n500005,5400009.75,500,-100,1\n499999.5,5400009,90,-110,1\n500002,5400002,1,-1,0\n",
       pairs_in,
       {"mapX", "mapY", "sourceX", "sourceY", "enable"}},
      {"pixels",
       "image_x,image_y\n1.5,2\n300,4.25\n",
       [=](const Path& file) { return listed(read_pixels(file), coordinates); },
       {"image_x", "image_y"}},
      {"area",
       "x,y\n0,0.5\n4.25,0\n4,-3\n",
       [=](const Path& file) {
         MapGrid grid;
         return listed(read_area(file, grid), coordinates);
       },
       {"x", "y"}},
      {"shapes",
       "name,x,y\nTür,0,0.5\nTür,4.25,0\nhall,0,0\nhall,1,0\nhall,1,1.5\n",
       shapes_of_file,
       {"name", "x", "y"}},
      {"picture-shapes",
       "name,camera,forward,back,x,y\nTür,east,in,out,10,400.5\nTür,east,in,out,600.25,410\n",
       shapes_of_file,
       {"name", "camera", "forward", "back", "x", "y"}},
      {"tallies",
       "line,from,to,forward,back\nTür,0,10.5,3,0\nTür,20.25,30,12,7\n",
       tallies_of_file,
       {"line", "from", "to", "forward", "back"}},
      {"floor-labels",
       "frame,id,x,y\n1,1,0.5,2\n2,1,0.75,-2.25\n",
       [](const Path& file) {
         return listed(read_floor_points(file), [](const NumberedPoint& each) {
           return std::tuple(each.frame, each.id, each.point.x, each.point.y);
         });
       },
       {"frame", "id", "x", "y"}},
      {"detections", "1,-1,10.5,20,30,60.25,0.9\n2,-1,11.5,20,30,60,0.75\n",
       [](const Path& file) { return listed_boxes(read_detections(file, kSampleFrames)); }, mot},
      {"mot", "1,4,10.5,20,30,60.25,0.9\n2,4,11.5,20,30,60,0.75\n2,7,200,20.5,30,60,0.5\n",
       tracks_of_file, mot},
      {"marks", "1,-1,10.5,20,30,60.25,1\n2,-1,11.5,20,30,60,1\n2,-1,100,20.5,30,60,0\n",
       marks_of_file, mot},
      {"named-boxes",
       "x_min,y_min,x_max,y_max,class_id,confidence,tracker_id,frame\n10.5,20,40,80.25,0,0.9,4,0\n"
       "11.5,20,41,80,0,0.75,4,1\n200,20.5,330,60,2,0.5,7,1\n",
       tracks_of_file,
       {"x_min", "y_min", "x_max", "y_max", "class_id", "confidence", "tracker_id", "frame"}},
      {"motion",
       "2,1.01,0,2.5,0,0.99,-1\n",
       [](const Path& file) { return listed(read_camera_motion(file, 3), affine_text); },
       {"frame", "xx", "xy", "tx", "yx", "yy", "ty"}}};
}

std::vector<Parser> other_parsers() {
  return {
      {"cvat",
       R"(<?xml version="1.0"?>
<annotations><meta><task><original_size><width>320</width><height>240</height></original_size></task></meta>
<track id="0" label="Person"><box frame="0" outside="0" xtl="1" ytl="2" xbr="11" ybr="32"><attribute name="person">5</attribute></box>
<box frame="2" outside="0" xtl="5" ytl="2" xbr="15" ybr="32"/><box frame="3" outside="1" xtl="5" ytl="2" xbr="15" ybr="32"/></track>
<track id="1" label="car"><box frame="0" outside="0" xtl="1" ytl="2" xbr="90" ybr="32"/></track></annotations>
)",
       tracks_of_file,
       {}},
      {"cvat-mot",
       zip_of({{"gt/gt.txt",
                "2,1,10,20,30,60,1,2,1.0\n1,1,9,20,30,60,1,2,1.0\n1,2,0,0,90,40,1,1,1.0\n1,-1,5,5,"
                "9,20,1,2,1.0\n"},
               {"gt/labels.txt", "car\nperson\n"}}),
       tracks_of_file,
       {}},
      {"seqinfo",
       "[Sequence]\nname=a\nframeRate=30000/"
       "1001\nseqLength=50\nimWidth=640\nimHeight=480\ntimeOffset=-1.5\nmoving=yes\n",
       seqinfo_in,
       {}},
      {"world",
       "0.05\n0\n0\n-0.05\n500000.025\n5400000.975\n",
       [](const Path& file) {
         MapGrid grid;
         return affine_text(read_world_file(file, kSamplePicture, grid));
       },
       {}},
      {"npy",
       "\x93NUMPY\x01\x00\x39\x00{'descr': '<f2', 'fortran_order': False, 'shape': (2, 2)}\x00\x3C\x00\x40\x00\xB8\x00\x00"s,
       [](const Path& file) {
         const NpyTable table(file);
         std::string rows;
         for (std::size_t i = 0; i < table.row_count(); ++i)
           rows += fmt::format("{}", table.row(i));
         return rows;
       },
       {}},
      {"names", "2026-03-01/ch01_20260301_090000-091500_001.mp4", part_name_in, {}},
      {"people", "3, 7-9", people_of_file, {}}};
}

}  // namespace

const std::vector<Parser>& parsers() {
  static const std::vector<Parser> kAll = [] {
    std::vector<Parser> all = table_parsers();
    std::ranges::move(other_parsers(), std::back_inserter(all));
    return all;
  }();
  return kAll;
}

}  // namespace floortrace::testing
