#include "core/formats/map_systems.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include <geodesic.h>
#include <proj.h>

#include "core/base/error.h"
#include "core/base/text.h"

namespace floortrace {
// It has a name because MapSystem::State holds its types.
namespace geodesy {

// Shares of a length. National grids stay within the first. The second lets a site reach beyond
// the place where its grid was chosen.
constexpr double kStretchOfNewGrid = 0.003;
constexpr double kStretchOfKeptGrid = 0.004;

struct ProjRelease {
  void operator()(PJ_CONTEXT* context) const { proj_context_destroy(context); }
  void operator()(PJ* object) const { proj_destroy(object); }
  void operator()(PJ_OBJ_LIST* list) const { proj_list_destroy(list); }
  void operator()(int* numbers) const { proj_int_list_destroy(numbers); }
};
template <typename Object>
using ProjOwner = std::unique_ptr<Object, ProjRelease>;

ProjOwner<PJ_CONTEXT> offline_context() {
  ProjOwner<PJ_CONTEXT> context(proj_context_create());
  proj_log_func(context.get(), nullptr, [](void*, int, const char*) {});
  proj_context_set_enable_network(context.get(), 0);
  if (proj_context_get_database_path(context.get()) == nullptr)
    throw Error(
        worded("coordinate systems cannot be read without PROJ's proj.db; install "
               "proj-data, and check PROJ_DATA and PROJ_LIB if they are set"));
  return context;
}

std::string epsg_name(int epsg) {
  return fmt::format("EPSG:{}", epsg);
}

// Without its heights, and without its way to WGS 84.
ProjOwner<PJ> horizontal_part(PJ_CONTEXT* context, const PJ* system) {
  ProjOwner<PJ> part(proj_clone(context, system));
  while (part) {
    const PJ_TYPE type = proj_get_type(part.get());
    if (type != PJ_TYPE_BOUND_CRS && type != PJ_TYPE_COMPOUND_CRS) break;
    part.reset(type == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(context, part.get())
                                         : proj_crs_get_sub_crs(context, part.get(), 0));
  }
  return part;
}

// In metres, or in radians.
double axis_unit_of(PJ_CONTEXT* context, const PJ* system) {
  const ProjOwner<PJ> axes(proj_crs_get_coordinate_system(context, system));
  double unit = 0;
  proj_cs_get_axis_info(context, axes.get(), 0, nullptr, nullptr, nullptr, &unit, nullptr, nullptr,
                        nullptr);
  return unit;
}

// 0 unless the system is that of one code, in whichever order it names its axes. A .prj file seldom
// states its own.
int epsg_of(PJ_CONTEXT* context, const PJ* system) {
  constexpr int kAlikeButForName = 70;
  int* percentages = nullptr;
  const ProjOwner<PJ_OBJ_LIST> matches(
      proj_identify(context, system, "EPSG", nullptr, &percentages));
  const ProjOwner<int> owner(percentages);
  const std::span sureness(percentages, matches ? proj_list_get_count(matches.get()) : 0);
  if (sureness.empty() || (sureness.size() > 1 && sureness[1] == sureness[0])) return 0;
  const ProjOwner<PJ> best(proj_list_get(context, matches.get(), 0));
  const ProjOwner<PJ> theirs(proj_normalize_for_visualization(context, best.get()));
  const ProjOwner<PJ> ours(proj_normalize_for_visualization(context, system));
  const bool is_same =
      sureness[0] >= kAlikeButForName ||
      proj_is_equivalent_to_with_ctx(context, ours.get(), theirs.get(),
                                     PJ_COMP_EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS) != 0;
  return is_same ? std::stoi(proj_get_id_code(best.get(), 0)) : 0;
}

// From one system to another and back, with eastings and longitudes first.
class MapRoute {
 public:
  MapRoute() = default;
  MapRoute(PJ_CONTEXT* context, const PJ* from, int to_epsg) {
    const ProjOwner<PJ> to(proj_create(context, epsg_name(to_epsg).c_str()));
    const ProjOwner<PJ> route(
        proj_create_crs_to_crs_from_pj(context, from, to.get(), nullptr, nullptr));
    if (route) route_.reset(proj_normalize_for_visualization(context, route.get()));
  }

  std::optional<FloorPoint> follow(FloorPoint point, PJ_DIRECTION way = PJ_FWD) const {
    if (!route_) return std::nullopt;
    const PJ_XY end = proj_trans(route_.get(), way, proj_coord(point.x, point.y, 0, HUGE_VAL)).xy;
    return std::isfinite(end.x + end.y) ? std::optional(FloorPoint{end.x, end.y}) : std::nullopt;
  }

 private:
  ProjOwner<PJ> route_;
};

// A projected system as a floor has it.
class FloorGrid {
 public:
  FloorGrid(PJ_CONTEXT* context, int epsg)
      : system_(proj_create(context, epsg_name(epsg).c_str())) {
    if (!system_) throw Error(worded("EPSG:{} is no coordinate system of a map", epsg));
    unit_m_ = axis_unit_of(context, system_.get());
    to_earth_ = MapRoute(context, system_.get(), kLongitudeLatitude);
  }

  const PJ* system() const { return system_.get(); }
  double unit_m() const { return unit_m_; }
  std::optional<FloorPoint> degrees_of(FloorPoint point) const {
    return to_earth_.follow({point.x / unit_m_, point.y / unit_m_});
  }

  // Whether a step along x and one along y are as long on the ground, to within that share, and
  // y is a quarter turn to the left of x.
  bool is_true_at(FloorPoint point, double stretch) const {
    const auto start = degrees_of(point);
    const auto along_x = degrees_of({point.x + 1, point.y});
    const auto along_y = degrees_of({point.x, point.y + 1});
    if (!start || !along_x || !along_y) return false;
    geod_geodesic earth{};
    geod_init(&earth, kMercatorRadiusM, 1 / 298.257223563);
    const auto step_to = [&](FloorPoint end) {
      double length_m = 0;
      double bearing = 0;
      geod_inverse(&earth, start->y, start->x, end.y, end.x, &length_m, &bearing, nullptr);
      return std::pair(length_m, bearing * std::numbers::pi / 180);
    };
    const auto [x_m, x_bearing] = step_to(*along_x);
    const auto [y_m, y_bearing] = step_to(*along_y);
    const double skew =
        std::remainder(x_bearing - y_bearing - std::numbers::pi / 2, 2 * std::numbers::pi);
    return std::max({std::abs(x_m - 1), std::abs(y_m - 1), std::abs(skew)}) < stretch;
  }

 private:
  ProjOwner<PJ> system_;
  double unit_m_ = 1;
  MapRoute to_earth_;
};

int utm_zone_of(FloorPoint degrees) {
  const int zone = static_cast<int>(std::remainder(degrees.x, 360) / 6 + 30) % 60 + 1;
  return (degrees.y >= 0 ? 32600 : 32700) + zone;
}

}  // namespace geodesy

using namespace geodesy;

struct MapSystem::State {
  // False if the description is of no system of places on a map.
  bool read(const std::string& description) {
    system.reset(proj_create(context.get(), description.c_str()));
    const ProjOwner<PJ> part = system ? horizontal_part(context.get(), system.get()) : nullptr;
    if (!part) return false;
    const PJ_TYPE type = proj_get_type(part.get());
    has_angles = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
    is_local = type == PJ_TYPE_ENGINEERING_CRS;
    // PROJ has no type of its own for a site's grid that is derived from a projected one.
    if (!has_angles && !is_local && type != PJ_TYPE_PROJECTED_CRS && type != PJ_TYPE_OTHER_CRS)
      return false;
    unit = axis_unit_of(context.get(), part.get());
    if (type == PJ_TYPE_PROJECTED_CRS) epsg = epsg_of(context.get(), part.get());
    return unit > 0;
  }

  void aim_at(int code) {
    if (grid && grid_epsg == code) return;
    grid.emplace(context.get(), code);
    grid_epsg = code;
    to_grid = MapRoute(context.get(), system.get(), code);
  }

  // 0 for a point that is not on the earth.
  int grid_for(FloorPoint point) {
    if (epsg != 0) {
      aim_at(epsg);
      if (grid->is_true_at({point.x * unit, point.y * unit}, kStretchOfNewGrid)) return epsg;
    }
    const auto degrees = MapRoute(context.get(), system.get(), kLongitudeLatitude).follow(point);
    return degrees ? utm_zone_of(*degrees) : 0;
  }

  ProjOwner<PJ_CONTEXT> context = offline_context();
  ProjOwner<PJ> system;
  bool has_angles = false;
  bool is_local = false;  // Lengths on a site, at no place on the earth.
  double unit = 1;
  int epsg = 0;  // Only of a projected system.

  // The grid that was last asked for. A route takes milliseconds to find.
  int grid_epsg = 0;
  std::optional<FloorGrid> grid;
  MapRoute to_grid;
};

MapSystem::MapSystem(std::unique_ptr<State> state) : state_(std::move(state)) {}
MapSystem::MapSystem(MapSystem&& other) noexcept = default;
MapSystem& MapSystem::operator=(MapSystem&& other) noexcept = default;
MapSystem::~MapSystem() = default;

MapSystem::MapSystem(int epsg) : state_(std::make_unique<State>()) {
  if (!state_->read(epsg_name(epsg)))
    throw Error(worded("EPSG:{} is no coordinate system of a map", epsg));
}

MapSystem MapSystem::stated_in(const std::filesystem::path& file, std::string_view description) {
  const std::string text(trimmed(description));
  // For plain words, PROJ would take any system with a similar name.
  const bool is_definition = text.find_first_of("[:+") != std::string::npos;
  auto state = std::make_unique<State>();
  if (!is_definition || !state->read(text.starts_with('+') ? text + " +type=crs" : text))
    throw FileError(file, worded("\"{:.40}\" is no coordinate system of a map; give its "
                                 "well-known text, or a code such as EPSG:25832",
                                 text.substr(0, text.find('\n'))));
  return MapSystem(std::move(state));
}

bool MapSystem::has_angles() const {
  return state_->has_angles;
}

double MapSystem::metres_per_unit() const {
  return state_->unit;
}

std::optional<FloorPoint> MapSystem::to_floor(FloorPoint point, MapGrid& grid) {
  State& own = *state_;
  if (own.is_local) return FloorPoint{point.x * own.unit, point.y * own.unit};
  const int epsg = grid.epsg != 0 ? grid.epsg : own.grid_for(point);
  if (epsg == 0) return std::nullopt;
  own.aim_at(epsg);
  // The grid's own numbers stay as they are, whatever shift of datum the file suggests.
  const std::optional<FloorPoint> on_grid = own.epsg == epsg ? point : own.to_grid.follow(point);
  if (!on_grid) return std::nullopt;
  const FloorPoint floor{on_grid->x * own.grid->unit_m(), on_grid->y * own.grid->unit_m()};
  if (!own.grid->is_true_at(floor, kStretchOfKeptGrid)) return std::nullopt;
  grid.epsg = epsg;
  return floor;
}

std::optional<FloorPoint> MapSystem::from_floor(FloorPoint point, MapGrid grid) {
  State& own = *state_;
  if (grid.epsg == 0) return FloorPoint{point.x / own.unit, point.y / own.unit};
  own.aim_at(grid.epsg);
  return own.to_grid.follow({point.x / own.grid->unit_m(), point.y / own.grid->unit_m()}, PJ_INV);
}

bool is_on_map(FloorPoint point, MapGrid grid) {
  constexpr double kLargestSiteM = 10'000;
  if (grid.epsg == 0) return false;
  if (std::hypot(point.x, point.y) > kLargestSiteM) return true;
  // Few grids have their origin in the region that they serve.
  const ProjOwner<PJ_CONTEXT> context = offline_context();
  const FloorGrid map(context.get(), grid.epsg);
  const std::optional<FloorPoint> degrees = map.degrees_of(point);
  FloorPoint least;
  FloorPoint most;
  proj_get_area_of_use(context.get(), map.system(), &least.x, &least.y, &most.x, &most.y, nullptr);
  return degrees && degrees->x >= least.x && degrees->x <= most.x && degrees->y >= least.y &&
         degrees->y <= most.y;
}

}  // namespace floortrace
