#include <fmt/core.h>

#include "app/commands.h"
#include "app/console.h"
#include "core/base/text.h"
#include "core/formats/inputs.h"
#include "core/formats/points.h"
#include "core/pipeline/options.h"
#include "core/projection/floor_warnings.h"

namespace floortrace::app {

void locate(const Arguments& arguments) {
  Console console;
  const ProjectionOptions options = options_from(arguments.settings).projection;
  const Device device = resolve_device(arguments.environment.device);
  const Camera camera = read_calibrated_camera(arguments.folder, console.monitor());
  check_pairs(camera, console.monitor());
  const std::vector<Pixel> pixels = read_pixels(arguments.points);
  Projection projection(camera.calibration, camera.size, options);
  if (projection.wants_network()) {
    projection.use(projection.train(device, [&](int step, double /*loss*/) {
      console.monitor().report(
          {Stage::project, name_of(device), static_cast<double>(step) / options.steps});
    }));
  }
  std::string table = "image_x,image_y,floor_x,floor_y";
  for (const Pixel pixel : pixels) {
    const std::optional<FloorPoint> point = projection.floor_from_image(pixel);
    table += fmt::format("\n{},{},{},{}", pixel.x, pixel.y, point ? fixed(point->x, 4) : "",
                         point ? fixed(point->y, 4) : "");
  }
  console.print(table);
}

}  // namespace floortrace::app
