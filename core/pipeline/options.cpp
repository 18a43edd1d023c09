#include "core/pipeline/options.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

std::optional<double> parse_value(const OptionSpec& spec, std::string_view text) {
  if (spec.kind == OptionSpec::Kind::flag) {
    const std::optional<bool> flag = parse_flag(text);
    return flag ? std::optional(*flag ? 1.0 : 0.0) : std::nullopt;
  }
  if (spec.kind == OptionSpec::Kind::choice) {
    const auto found = std::ranges::find(spec.choices, text);
    return found == spec.choices.end() ? std::nullopt
                                       : std::optional<double>(found - spec.choices.begin());
  }
  const std::optional<double> number = parse_number(text);
  if (!number || *number < spec.least || *number > spec.most) return std::nullopt;
  return spec.kind == OptionSpec::Kind::number || *number == std::floor(*number) ? number
                                                                                 : std::nullopt;
}

}  // namespace

std::string OptionSpec::text(const Options& options) const {
  if (kind == Kind::file) return get_file(options);
  const double value = get(options);
  if (kind == Kind::flag) return value != 0 ? "true" : "false";
  if (kind == Kind::choice) return std::string(choices[static_cast<std::size_t>(value)]);
  return fmt::format("{}", value);
}

std::string OptionSpec::range() const {
  if (kind == Kind::file) return "a file";
  if (kind == Kind::flag) return "true or false";
  if (kind == Kind::choice) return fmt::format("one of {}", fmt::join(choices, ", "));
  return fmt::format("a {}number from {} to {}", kind == Kind::whole_number ? "whole " : "", least,
                     most);
}

const OptionSpec& option_spec(std::string_view key) {
  const auto found = std::ranges::find(option_specs(), key, &OptionSpec::key);
  if (found == option_specs().end()) {
    throw OptionError(worded("there is no option \"{}\"; `floortrace run --help` lists them", key));
  }
  return *found;
}

void set_option(Options& options, std::string_view key, std::string_view value) {
  const OptionSpec& spec = option_spec(key);
  if (spec.kind == OptionSpec::Kind::file) {
    // A bare word names a known model. A file is kept in full, because the project may next be run
    // from another folder.
    const std::filesystem::path file = value;
    const bool is_name =
        !file.has_parent_path() && !file.has_extension() && !std::filesystem::exists(file);
    spec.set_file(options, is_name ? file.string() : full_path(file).string());
    return;
  }
  const std::optional<double> parsed = parse_value(spec, trimmed(value));
  if (!parsed) throw OptionError(worded("{} is \"{}\", but must be {}", key, value, spec.range()));
  spec.set(options, *parsed);
}

Options options_from(const Settings& settings) {
  Options options;
  for (const auto& [key, value] : settings) set_option(options, key, value);
  return options;
}

Settings settings_from(const Options& options) {
  const Options defaults;
  Settings settings;
  for (const OptionSpec& spec : option_specs()) {
    if (spec.text(options) != spec.text(defaults)) settings.emplace(spec.key, spec.text(options));
  }
  return settings;
}

}  // namespace floortrace
