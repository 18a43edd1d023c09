#include "core/formats/shapes.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/analysis/audit.h"
#include "core/base/encoding.h"
#include "core/base/receipts.h"
#include "core/base/text.h"
#include "core/formats/floor_columns.h"

namespace floortrace {
namespace {

// Maps close an outline by repeating its first corner.
template <typename Point>
void drop_closing_corner(std::vector<Point>& corners) {
  while (corners.size() > 1 && corners.back() == corners.front()) corners.pop_back();
}

std::optional<CameraId> camera_called(std::string_view name, const Table& table,
                                      const Scene& scene) {
  if (name.empty()) return std::nullopt;
  try {
    return scene.camera_named(std::string(name)).id;
  } catch (const Error& error) {
    table.fail(error.what());
  }
}

void require_outline(const Gauge& gauge, const Scene& scene, const std::filesystem::path& file,
                     int line) {
  if (gauge.corners.size() + gauge.pixels.size() < 2)
    throw FileError(
        file, line,
        worded("\"{:.40}\" is a single point; a line needs two corners, and a zone three",
               gauge.name));
  if (!gauge.camera) return;
  const Camera& camera = scene.camera(*gauge.camera);
  Box extent = Box::around(gauge.pixels.front(), 1, 1);
  for (const Pixel corner : gauge.pixels) extent = box_about(extent, Box::around(corner, 1, 1));
  if (clipped(extent, camera.size).area() <= 0)
    throw FileError(file, line,
                    worded("\"{:.40}\" lies outside the {} x {} picture of camera {}", gauge.name,
                           camera.size.width, camera.size.height, camera.name));
}

// One that sees the line if that is known, and that recorded throughout the span; null if none did.
const Camera* camera_recording(const Gauge& line, const TimeSpan& span, const Scene& scene,
                               const std::map<CameraId, RecordedTime>& recorded) {
  for (const Camera& camera : scene.cameras) {
    if (line.camera.value_or(camera.id) != camera.id) continue;
    const double recorded_s = recorded.at(camera.id).within(span).total_s();
    if (recorded_s > std::max(0.0, span.to_s - span.from_s - kTallyOverhangS)) return &camera;
  }
  return nullptr;
}

}  // namespace

std::vector<Gauge> read_gauges(const std::filesystem::path& file, Scene& scene,
                               const Monitor& monitor) {
  enum { kName, kX, kY, kDeadBand, kForward, kBack, kCamera };
  Table table(file, decode_text(read_file(file), file, monitor),
              {{.names = {"name"}, .is_text = true},
               floor_x_column({"x", "floor_x"}),
               floor_y_column({"y", "floor_y"}),
               {.names = {"dead_band"}, .required = false},
               {.names = {"forward"}, .required = false, .is_text = true},
               {.names = {"back"}, .required = false, .is_text = true},
               {.names = {"camera"}, .required = false, .is_text = true}},
              Table::Header::required);
  std::optional<FloorColumns> floor;
  const auto words = [&table](std::size_t column) {
    return without_formula_guard(table.text(column));
  };
  std::vector<Gauge> gauges;
  std::map<std::string, int> first_lines;
  while (table.next()) {
    const std::string name(words(kName));
    if (name.empty()) table.fail(worded("name is missing"));
    const std::optional<CameraId> camera = camera_called(words(kCamera), table, scene);
    if (gauges.empty() || gauges.back().name != name) {
      if (!first_lines.emplace(name, table.line()).second)
        table.fail(worded("the corners of \"{:.40}\" must stand together", name));
      gauges.push_back({.name = name, .camera = camera});
    }
    Gauge& gauge = gauges.back();
    if (camera && camera != gauge.camera)
      table.fail(
          worded("the corners of \"{:.40}\" must all be in one camera, or all on the floor", name));
    if (gauge.camera) {
      gauge.pixels.push_back({table.number(kX), table.number(kY)});
    } else {
      gauge.corners.push_back((floor ? *floor : floor.emplace(table, kX, scene.grid)).point());
    }
    if (!words(kForward).empty()) gauge.forward_name = words(kForward);
    if (!words(kBack).empty()) gauge.back_name = words(kBack);
    if (table.text(kDeadBand).empty()) continue;
    gauge.dead_band_m = table.number(kDeadBand);
    if (gauge.dead_band_m < 0 || gauge.dead_band_m > kWidestDeadBandM)
      table.fail(worded("dead_band must be from 0 to {} metres", kWidestDeadBandM));
  }
  if (gauges.empty()) throw FileError(file, worded("holds no lines or zones"));
  ReceiptBook::note_as_input(file);
  for (Gauge& gauge : gauges) {
    drop_closing_corner(gauge.corners);
    drop_closing_corner(gauge.pixels);
    require_outline(gauge, scene, file, first_lines.at(gauge.name));
    const auto earlier = std::ranges::find(scene.gauges, gauge.name, &Gauge::name);
    if (earlier != scene.gauges.end() && earlier->is_checked() && !earlier->lies_as(gauge))
      throw FileError(file, first_lines.at(gauge.name),
                      worded("\"{:.40}\" has been checked against the video in another place; give "
                             "this one another name",
                             gauge.name));
  }
  return gauges;
}

std::string gauges_text(const Scene& scene) {
  const auto is_any = [&scene](const auto& test) {
    return std::ranges::any_of(scene.gauges, test);
  };
  const bool has_bands = is_any([](const Gauge& each) { return each.dead_band_m.has_value(); });
  const bool has_names = is_any(
      [](const Gauge& each) { return !each.forward_name.empty() || !each.back_name.empty(); });
  const bool has_cameras = is_any([](const Gauge& each) { return each.camera.has_value(); });
  std::string text = fmt::format("name,x,y{}{}{}\n", has_bands ? ",dead_band" : "",
                                 has_names ? ",forward,back" : "", has_cameras ? ",camera" : "");
  for (const Gauge& gauge : scene.gauges) {
    std::string rest;
    if (has_bands) rest += ',' + (gauge.dead_band_m ? exact(*gauge.dead_band_m) : "");
    if (has_names) rest += ',' + csv_cell(gauge.forward_name) + ',' + csv_cell(gauge.back_name);
    if (has_cameras) rest += ',' + (gauge.camera ? csv_cell(scene.camera(*gauge.camera).name) : "");
    const auto add = [&](const auto& corner) {
      text +=
          fmt::format("{},{},{}{}\n", csv_cell(gauge.name), exact(corner.x), exact(corner.y), rest);
    };
    if (gauge.camera) {
      std::ranges::for_each(gauge.pixels, add);
    } else {
      std::ranges::for_each(gauge.corners, add);
    }
  }
  return text;
}

int import_tallies(Scene& scene, const std::filesystem::path& file, const Monitor& monitor) {
  enum { kLine, kFrom, kTo, kForward, kBack };
  // Bounds that have been through a table are rounded.
  constexpr double kSameBoundS = 1e-3;
  Table table(file, decode_text(read_file(file), file, monitor),
              {{.names = {"line"}, .is_text = true},
               {.names = {"from"}},
               {.names = {"to"}},
               {.names = {"forward"}},
               {.names = {"back"}}},
              Table::Header::required);
  std::map<CameraId, RecordedTime> recorded;
  for (const Camera& camera : scene.cameras)
    recorded[camera.id] = RecordedTime::of_frames(camera.clock, {0, camera.clock.frame_count});
  int count = 0;
  // By line: how many of its last tallies are from this file.
  std::map<std::string, std::size_t> own_counts;
  for (; table.next(); ++count) {
    const std::string_view name = without_formula_guard(table.text(kLine));
    const auto line = std::ranges::find(scene.gauges, name, &Gauge::name);
    if (line == scene.gauges.end() || !line->is_line())
      table.fail(worded("the project has no counting line \"{:.40}\"", name));
    const TimeSpan span{table.number(kFrom), table.number(kTo)};
    if (!(span.from_s < span.to_s)) table.fail(worded("from must be earlier than to"));
    if (table.whole_number(kForward) < 0 || table.whole_number(kBack) < 0)
      table.fail(worded("forward and back are counts, and cannot be negative"));
    const Camera* camera = camera_recording(*line, span, scene, recorded);
    if (camera == nullptr)
      table.fail(worded("the time from {} to {} s was not all recorded", span.from_s, span.to_s));
    std::vector<Tally>& tallies = line->tallies;
    const std::size_t own_from = tallies.size() - own_counts[line->name]++;
    for (std::size_t i = tallies.size(); i-- > 0;) {
      const std::optional<TimeSpan> other = scene.span_of(tallies[i]);
      if (!other ||
          std::min(other->to_s, span.to_s) - std::max(other->from_s, span.from_s) < kSameBoundS)
        continue;
      // Two rows for one span may be one for each direction or kind, so neither replaces the other.
      if (i >= own_from ||
          std::abs(other->from_s - span.from_s) + std::abs(other->to_s - span.to_s) > kSameBoundS)
        table.fail(worded("its span overlaps that of another tally, from {:.6g} to {:.6g} s",
                          other->from_s, other->to_s));
      tallies.erase(tallies.begin() + static_cast<std::ptrdiff_t>(i));
    }
    const double start_s = camera->clock.offset_s;
    tallies.push_back({camera->id, span.from_s - start_s, span.to_s - start_s,
                       table.whole_number(kForward), table.whole_number(kBack)});
  }
  if (count == 0) throw FileError(file, worded("holds no tallies"));
  ReceiptBook::note_as_input(file);
  return count;
}

std::string tallies_text(const Scene& scene) {
  std::string text = "line,from,to,forward,back\n";
  for (const Gauge& line : scene.gauges) {
    for (const Tally& tally : line.tallies) {
      if (const std::optional<TimeSpan> span = scene.span_of(tally))
        text += fmt::format("{},{},{},{},{}\n", csv_cell(line.name), fixed(span->from_s, 4),
                            fixed(span->to_s, 4), tally.forward, tally.back);
    }
  }
  return text;
}

}  // namespace floortrace
