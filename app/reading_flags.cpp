#include "app/reading_flags.h"

#include <map>
#include <regex>

#include "core/base/text.h"
#include "core/formats/seqinfo.h"
#include "core/pipeline/options.h"
#include "core/scene/parting.h"

namespace floortrace::app {
namespace {

template <typename Value>
void add_choice(CLI::App& command, const std::string& flag, std::optional<Value>& value,
                const std::map<std::string, Value>& choices, const std::string& help) {
  command
      .add_option_function<std::string>(
          flag, [&value, choices](const std::string& name) { value = choices.at(name); }, help)
      ->check(CLI::IsMember(choices))
      ->type_name("");
}

}  // namespace

void add_box_flags(CLI::App& command, BoxRules& rules, const std::string& prefix,
                   const std::string& subject) {
  command
      .add_option(prefix + "first-frame", rules.first_frame,
                  subject + ": the number of the video's first frame")
      ->check(CLI::Range(-kMostFrames, kMostFrames).description(""))
      ->type_name("N");
  command
      .add_option(prefix + "stride", rules.stride,
                  subject + ": only every Nth frame was taken, and those are numbered 1, 2, 3")
      ->check(CLI::Range(1, kLongestStride).description(""))
      ->type_name("N");
  add_choice<BoxShape>(
      command, prefix + "boxes", rules.shape,
      {{"sizes", BoxShape::sizes}, {"corners", BoxShape::corners}, {"centres", BoxShape::centres}},
      subject + ": a corner and a size, two corners, or a centre and a size");
  add_choice<BoxUnit>(
      command, prefix + "pixels", rules.unit,
      {{"stored", BoxUnit::stored}, {"square", BoxUnit::square}, {"shares", BoxUnit::shares}},
      subject + ": pixels as the video stores or shows them, or shares of the picture");
  command
      .add_option(prefix + "class", rules.person_classes,
                  subject + ": a class that is people; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  command.add_flag_callback(
      prefix + "keep-jobs", [&rules] { rules.joins_jobs = false; },
      subject + ": do not join tracks where CVAT's jobs overlap");
}

void add_frame_rate_flag(CLI::App& command, FrameRates& rates) {
  const auto set_each = [&rates](const std::vector<std::string>& values) {
    for (const std::string& value : values) {
      const std::size_t sign = value.rfind('=');
      const bool is_for_all = sign == std::string::npos;
      const double rate_hz = parse_number(is_for_all ? value : value.substr(sign + 1)).value_or(0);
      if (rate_hz < 0.01 || rate_hz > 1000)
        throw OptionError("--frame-rate takes a number from 0.01 to 1000, not \"" + value + '"');
      rates[is_for_all ? "" : value.substr(0, sign)] = rate_hz;
    }
  };
  command
      .add_option_function<std::vector<std::string>>(
          "--frame-rate", set_each,
          "The true frames a second of one camera, or of all; may be repeated")
      ->type_name("[CAMERA=]N")
      ->allow_extra_args(false);
}

void add_views_flag(CLI::App& command, StatedPanes& panes) {
  const auto set_each = [&panes](const std::vector<std::string>& values) {
    for (const std::string& value : values) {
      std::smatch parts;
      if (!std::regex_match(value, parts, std::regex("(?:(.+)=)?([1-6])x([1-6])")))
        throw OptionError("--views takes columns and rows from 1 to 6, such as 2x1, not \"" +
                          value + '"');
      panes[parts[1]] = grid_of_panes(std::stoi(parts[3]), std::stoi(parts[2]));
    }
  };
  command
      .add_option_function<std::vector<std::string>>(
          "--views", set_each,
          "How many views a split screen has across and down; 1x1 keeps it whole; may be repeated")
      ->type_name("[CAMERA=]CxR")
      ->allow_extra_args(false);
}

void add_time_flags(CLI::App& command, StatedTime& stated) {
  const auto add = [&command](const std::string& flag, const std::string& help, auto read) {
    const auto read_or_refuse = [flag, read](const std::string& text) {
      try {
        read(text);
      } catch (const Error& error) {
        throw OptionError(flag + ": " + error.what());
      }
    };
    return command.add_option_function<std::string>(flag, read_or_refuse, help);
  };
  add("--time-of-day", "The local time at 0 on the scene clock, such as \"2026-03-01 09:00:00\"",
      [&stated](const std::string& text) {
        stated.at_zero_s = parse_time_of_day(text).since_1970_s;
      })
      ->type_name("TIME");
  add("--zone", "How far local time is ahead of UTC, such as +01:00",
      [&stated](const std::string& text) { stated.zone_min = parse_zone(text); })
      ->type_name("HOURS");
}

}  // namespace floortrace::app
