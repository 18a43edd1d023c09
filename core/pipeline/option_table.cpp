#include <type_traits>

#include "core/pipeline/options.h"

namespace floortrace {
namespace {

// `Path` leads from Options to the member, whose type gives the option's kind.
template <auto... Path>
OptionSpec declare(std::string_view key, std::string_view help, std::string_view unit = "",
                   double least = 0, double most = 1) {
  using Value = std::remove_cvref_t<decltype((std::declval<Options&>().*....*Path))>;
  using Number = std::conditional_t<std::is_enum_v<Value>, int, Value>;
  OptionSpec spec{.key = key, .unit = unit, .help = help, .least = least, .most = most};
  if (std::is_same_v<Value, bool>) spec.kind = OptionSpec::Kind::flag;
  if (std::is_same_v<Value, int>) spec.kind = OptionSpec::Kind::whole_number;
  spec.get = [](const Options& options) {
    return static_cast<double>(static_cast<Number>((options.*....*Path)));
  };
  spec.set = [](Options& options, double value) {
    (options.*....*Path) = static_cast<Value>(static_cast<Number>(value));
  };
  return spec;
}

// `choices` are in the order of the enumeration.
template <auto... Path>
OptionSpec declare_choice(std::string_view key, std::string_view help,
                          std::vector<std::string_view> choices) {
  OptionSpec spec = declare<Path...>(key, help);
  spec.kind = OptionSpec::Kind::choice;
  spec.choices = std::move(choices);
  return spec;
}

template <auto... Path>
OptionSpec declare_file(std::string_view key, std::string_view help) {
  return {.key = key,
          .help = help,
          .kind = OptionSpec::Kind::file,
          .get_file = [](const Options& options) { return (options.*....*Path); },
          .set_file = [](Options& options, std::string_view file) { (options.*....*Path) = file; }};
}

}  // namespace

const std::vector<OptionSpec>& option_specs() {
  using O = Options;
  static const std::vector<OptionSpec> kSpecs{
      declare_choice<&O::method>("method", "The preset of parts to track with",
                                 {"auto", "ma2021", "trajectory-factory", "state-aware",
                                  "trackletnet", "transform-space"}),
      declare_choice<&O::quality>("quality", "How thoroughly auto searches the footage",
                                  {"fast", "balanced", "best"}),

      declare_file<&O::detect, &DetectOptions::model>(
          "detect.model", "Your own detector, its descriptor, or a known model's name"),
      declare<&O::detect, &DetectOptions::always>("detect.always",
                                                  "Detect even where detections are given"),
      declare<&O::detect, &DetectOptions::half_precision>(
          "detect.half_precision",
          "Detect and embed in 16-bit numbers where the processor has them, which is quicker"),
      declare<&O::detect, &DetectOptions::size_px>(
          "detect.size_px",
          "Long side of the picture in the detector's input; 0 scales each part by how tall people "
          "are there",
          "pixels", 0, 4096),
      declare<&O::detect, &DetectOptions::min_score>("detect.min_score",
                                                     "Weakest detection to keep", "", 0.01, 1),

      declare<&O::detect, &DetectOptions::shard_s>(
          "detect.shard_s", "How much of one camera's footage makes a shard", "seconds", 1, 86400),

      declare_file<&O::embed, &EmbedOptions::model>("embed.model",
                                                    "Your own embedder, or its descriptor"),
      declare<&O::embed, &EmbedOptions::enabled>("embed.enabled", "Use appearance"),
      declare<&O::embed, &EmbedOptions::min_score>("embed.min_score", "Weakest detection to embed"),

      declare_choice<&O::projection, &ProjectionOptions::method>(
          "projection.method", "How pixels are put on the floor",
          {"ppn", "ppn-midpoint", "homography", "fit"}),
      declare<&O::projection, &ProjectionOptions::steps>(
          "projection.steps", "The most training steps of the projection network", "", 10, 100000),

      declare<&O::all_cameras_move>(
          "tracklets.all_cameras_move",
          "Follow the background in every video, not only those marked as moving"),
      declare<&O::tracklets, &TrackerOptions::start_score>(
          "tracklets.start_score",
          "Weakest detection that starts a tracklet; 0 judges each tracklet as a whole"),

      declare<&O::cleave, &CleaveOptions::enabled>("cleave.enabled",
                                                   "Cut tracklets where they may change person"),

      declare<&O::reconnect, &ReconnectOptions::enabled>(
          "reconnect.enabled", "Join tracklets across gaps in one camera"),

      declare<&O::link, &LinkOptions::enabled>(
          "link.enabled", "Decide who is who over all cameras and the whole recording"),
      declare<&O::link, &LinkOptions::max_gap_s>(
          "link.max_gap_s", "Longest time out of every view to link across", "seconds", 0, 86400),

      declare<&O::link, &LinkOptions::follows_returns>(
          "link.returns", "Somebody who walks off the site and comes back keeps their number"),
      declare<&O::fill, &FillOptions::max_gap_s>(
          "fill.max_gap_s", "Longest gap in one camera to fill with boxes", "seconds", 0, 120),
      declare<&O::fill, &FillOptions::max_floor_gap_s>(
          "fill.max_floor_gap_s", "Longest gap in a path on the floor to fill", "seconds", 0, 600),
      declare<&O::fill, &FillOptions::smooth_s>(
          "fill.smooth_s", "Width of the window that smooths boxes; 0 for none", "seconds", 0, 5),

      declare<&O::people, &PeopleOptions::min_seen_s>(
          "people.min_seen_s", "Whatever is seen for less is taken for a false detection",
          "seconds", 0, 60),
  };
  return kSpecs;
}

}  // namespace floortrace
