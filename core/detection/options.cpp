#include "core/detection/options.h"

#include <array>

namespace floortrace {
namespace {

struct Grade {
  double rate_hz;
  double person_px;
  double embedding_interval_factor;
};

const Grade& grade_of(const ObserveOptions& options) {
  static constexpr std::array kGrades{Grade{5, 56, 1.5}, Grade{7, 64, 1}, Grade{12, 80, 2.0 / 3}};
  return kGrades.at(static_cast<std::size_t>(options.quality));
}

}  // namespace

DetectOptions detect_options_of(const ObserveOptions& options) {
  const Grade& grade = grade_of(options);
  DetectOptions detect = options.detect;
  detect.rate_hz = grade.rate_hz;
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
