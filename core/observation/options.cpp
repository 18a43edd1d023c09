#include "core/observation/options.h"

#include <array>

namespace floortrace {
namespace {

struct Grade {
  double rate_hz;
  double person_px;
  int least_side_px;
  double window_person_px;
  double embedding_interval_factor;
};

const Grade& grade_of(const ObserveOptions& options) {
  static constexpr std::array kGrades{Grade{6, 26, 416, 64, 1.5}, Grade{7, 30, 512, 80, 1},
                                      Grade{12, 48, 640, 96, 2.0 / 3}};
  return kGrades.at(static_cast<std::size_t>(options.quality));
}

}  // namespace

DetectOptions detect_options_of(const ObserveOptions& options) {
  const Grade& grade = grade_of(options);
  DetectOptions detect = options.detect;
  detect.rate_hz = grade.rate_hz;
  detect.least_side_px = grade.least_side_px;
  detect.window_person_px =
      grade.window_person_px * (detect.person_px == 0 ? 1 : detect.person_px / grade.person_px);
  detect.interpolates = options.quality != Quality::best;
  detect.uses_windows = !options.searches_everything;
  if (options.searches_everything) detect.rate_hz = 0;
  if (detect.person_px == 0) detect.person_px = grade.person_px;
  return detect;
}

EmbedOptions embed_options_of(const ObserveOptions& options) {
  EmbedOptions embed = options.embed;
  if (!options.searches_everything) embed.interval_s *= grade_of(options).embedding_interval_factor;
  return embed;
}

}  // namespace floortrace
