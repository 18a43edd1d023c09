#include "core/observation/options.h"

#include <array>

namespace floortrace {
namespace {

struct Grade {
  double rate_hz;
  double person_px;
  int least_side_px;
  double embedding_interval_factor;
};

const Grade& grade_of(const ObserveOptions& options) {
  static constexpr std::array kGrades{Grade{5, 24, 320, 2}, Grade{7, 30, 512, 1},
                                      Grade{0, 48, 640, 1}};
  return kGrades.at(static_cast<std::size_t>(options.quality));
}

}  // namespace

DetectOptions detect_options_of(const ObserveOptions& options) {
  const Grade& grade = grade_of(options);
  DetectOptions detect = options.detect;
  detect.rate_hz = grade.rate_hz;
  detect.least_side_px = grade.least_side_px;
  if (detect.person_px == 0) detect.person_px = grade.person_px;
  return detect;
}

EmbedOptions embed_options_of(const ObserveOptions& options) {
  EmbedOptions embed = options.embed;
  embed.interval_s *= grade_of(options).embedding_interval_factor;
  return embed;
}

}  // namespace floortrace
