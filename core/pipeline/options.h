#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/association/options.h"
#include "core/base/error.h"
#include "core/detection/options.h"
#include "core/projection/projection.h"
#include "core/repair/reconnect.h"
#include "core/store/project.h"
#include "core/trajectory/fill.h"

namespace floortrace {

enum class Method {
  automatic,
  ma2021,
  trajectory_factory,
  state_aware,
  trackletnet,
  transform_space
};

struct PeopleOptions {
  // A person seen for less time, summed over cameras, is dropped as a false detection.
  double min_seen_s = 0.5;
};

// Everything that decides a run's result, apart from the scene.
struct Options : AssociationOptions {
  Method method = Method::automatic;
  Quality quality = Quality::balanced;
  DetectOptions detect;
  EmbedOptions embed;
  // Follow the background in every camera with footage, not only those marked as moving.
  bool all_cameras_move = false;
  ProjectionOptions projection;
  FillOptions fill;
  PeopleOptions people;
};

// An unknown key or an unfit value.
class OptionError : public Error {
 public:
  using Error::Error;
};

// The one declaration of an option, from which come its --set key, its help and its docs row.
struct OptionSpec {
  enum class Kind { flag, whole_number, number, choice, file };

  std::string_view key;
  std::string_view unit;
  std::string_view help;
  Kind kind = Kind::number;
  double least = 0;
  double most = 1;
  std::vector<std::string_view> choices;
  // A flag is 0 or 1, a choice its index.
  double (*get)(const Options&) = nullptr;
  void (*set)(Options&, double) = nullptr;

  // Used instead of `get` and `set` for Kind::file.
  std::string (*get_file)(const Options&) = nullptr;
  void (*set_file)(Options&, std::string_view) = nullptr;

  std::string text(const Options& options) const;
  // What it may be set to, for people to read.
  std::string range() const;
};

const std::vector<OptionSpec>& option_specs();

// Throw OptionError.
const OptionSpec& option_spec(std::string_view key);
void set_option(Options& options, std::string_view key, std::string_view value);
Options options_from(const Settings& settings);

Settings settings_from(const Options& options);

}  // namespace floortrace
