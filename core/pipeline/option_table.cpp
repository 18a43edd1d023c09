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

constexpr std::string_view kLogOdds = "log odds";

}  // namespace

const std::vector<OptionSpec>& option_specs() {
  using O = Options;
  static const std::vector<OptionSpec> kSpecs{
      declare_choice<&O::method>("method", "The preset of parts to track with",
                                 {"auto", "ma2021", "trajectory-factory", "state-aware",
                                  "trackletnet", "transform-space"}),
      declare_choice<&O::quality>("quality", "How thoroughly auto searches the footage",
                                  {"fast", "balanced", "best"}),
      declare<&O::automatic, &AutoOptions::appearance_head>("method.auto_head",
                                                            "Let auto use the appearance head"),
      declare<&O::automatic, &AutoOptions::motion_network>("method.auto_motion",
                                                           "Let auto use the motion network"),
      declare<&O::automatic, &AutoOptions::cleaving_network>(
          "method.auto_cleaving", "Let auto also cut tracklets where the cleaving network would"),
      declare<&O::automatic, &AutoOptions::reconnection_network>(
          "method.auto_reconnection", "Let auto use the re-connection network"),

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
      declare<&O::detect, &DetectOptions::person_px>(
          "detect.person_px", "How tall people should be in that input; 0 leaves it to the quality",
          "pixels", 0, 256),
      declare<&O::detect, &DetectOptions::min_score>("detect.min_score",
                                                     "Weakest detection to keep", "", 0.01, 1),
      declare<&O::detect, &DetectOptions::max_overlap>(
          "detect.max_overlap", "Of two boxes that overlap more, the weaker is dropped", "", 0.1,
          1),

      declare<&O::detect, &DetectOptions::shard_s>(
          "detect.shard_s", "How much of one camera's footage makes a shard", "seconds", 1, 86400),

      declare_file<&O::embed, &EmbedOptions::model>("embed.model",
                                                    "Your own embedder, or its descriptor"),
      declare<&O::embed, &EmbedOptions::enabled>("embed.enabled", "Use appearance"),
      declare<&O::embed, &EmbedOptions::interval_s>(
          "embed.interval_s", "How often somebody in plain view is embedded at first", "seconds", 0,
          60),
      declare<&O::embed, &EmbedOptions::dense_hz>(
          "embed.dense_hz", "How often every box is embedded, where networks want them all",
          "per second", 0.1, 120),
      declare<&O::embed, &EmbedOptions::min_score>("embed.min_score", "Weakest detection to embed"),

      declare_choice<&O::projection, &ProjectionOptions::method>(
          "projection.method", "How pixels are put on the floor",
          {"ppn", "ppn-midpoint", "homography", "fit"}),
      declare<&O::projection, &ProjectionOptions::steps>(
          "projection.steps", "Training steps of the projection network", "", 10, 100000),
      declare<&O::feet, &FootOptions::noise>(
          "projection.foot_noise", "How far a box's bottom strays from the feet", "heights", 0, 1),
      declare<&O::feet, &FootOptions::floor_noise_m>("projection.floor_noise_m",
                                                     "Uncertainty added to every floor position",
                                                     "metres", 0.01, 5),

      declare<&O::all_cameras_move>(
          "tracklets.all_cameras_move",
          "Follow the background in every video, not only those marked as moving"),
      declare<&O::tracklets, &TrackerOptions::start_score>(
          "tracklets.start_score",
          "Weakest detection that starts a tracklet; 0 judges each tracklet as a whole"),
      declare<&O::tracklets, &TrackerOptions::strong_score>(
          "tracklets.strong_score",
          "Weaker detections only continue tracklets that found nothing better; 0 learns it"),
      declare<&O::tracklets, &TrackerOptions::min_score>("tracklets.min_score",
                                                         "Weakest detection to use at all"),
      declare<&O::tracklets, &TrackerOptions::max_lost_s>(
          "tracklets.max_lost_s", "A tracklet unseen for longer ends", "seconds", 0, 30),
      declare<&O::tracklets, &TrackerOptions::step_prior>(
          "tracklets.step_prior", "Readiness to continue a tracklet", kLogOdds, -10, 10),
      declare<&O::tracklets, &TrackerOptions::motion, &BoxMotionOptions::noise>(
          "tracklets.box_noise", "How far a sure detection's centre strays", "heights", 0.001, 1),
      declare<&O::tracklets, &TrackerOptions::motion, &BoxMotionOptions::turn>(
          "tracklets.box_turn", "How much speed across the picture changes in a second",
          "heights/s", 0.001, 10),
      declare<&O::tracklets, &TrackerOptions::motion, &BoxMotionOptions::drift>(
          "tracklets.box_drift", "How far a box wanders in a second", "heights", 0, 1),

      declare<&O::cleave, &CleaveOptions::enabled>("cleave.enabled",
                                                   "Cut tracklets where they may change person"),
      declare<&O::cleave, &CleaveOptions::min_margin>(
          "cleave.min_margin", "A step with less lead over its rival is cut", kLogOdds, 0, 4),
      declare<&O::cleave, &CleaveOptions::max_gap_s>(
          "cleave.max_gap_s", "A step across a longer gap is cut", "seconds", 0, 30),
      declare<&O::cleave, &CleaveOptions::min_piece_s>(
          "cleave.min_piece_s", "Least time between two such cuts", "seconds", 0, 30),
      declare<&O::cleave, &CleaveOptions::appearance_odds>(
          "cleave.appearance_odds", "Change of appearance at which a tracklet is cut", kLogOdds, 0,
          20),

      declare<&O::cleave, &CleaveOptions::network_odds>(
          "cleave.network_odds", "How sure a network must be of two people to cut", kLogOdds, -10,
          20),

      declare<&O::reconnect, &ReconnectOptions::enabled>(
          "reconnect.enabled", "Join tracklets across gaps in one camera"),
      declare<&O::reconnect, &ReconnectOptions::max_gap_s>(
          "reconnect.max_gap_s", "Longest gap to join across", "seconds", 0, 120),
      declare<&O::reconnect, &ReconnectOptions::prior>("reconnect.prior", "Readiness to join",
                                                       kLogOdds, -10, 10),
      declare<&O::reconnect, &ReconnectOptions::patience_s>(
          "reconnect.patience_s", "Gap that lowers the odds of a join by a factor e", "seconds",
          0.1, 120),

      declare<&O::link, &LinkOptions::enabled>(
          "link.enabled", "Decide who is who over all cameras and the whole recording"),
      declare<&O::link, &LinkOptions::max_gap_s>(
          "link.max_gap_s", "Longest time out of every view to link across", "seconds", 0, 86400),
      declare<&O::link, &LinkOptions::patience_s>(
          "link.patience_s", "Gap that lowers the odds of following a walk by a factor e",
          "seconds", 0.1, 600),
      declare<&O::link, &LinkOptions::gap_prior>(
          "link.gap_prior", "Readiness to follow a walk across a gap", kLogOdds, -10, 10),
      declare<&O::link, &LinkOptions::overlap_prior>(
          "link.overlap_prior", "Readiness to link what two cameras see at once", kLogOdds, -10,
          10),
      declare<&O::link, &LinkOptions::turn_mps>("link.turn_mps",
                                                "How much a walker's velocity changes in a second",
                                                "metres/s", 0.01, 10),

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
