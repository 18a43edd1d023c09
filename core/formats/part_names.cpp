#include "core/formats/part_names.h"

#include <algorithm>
#include <regex>

#include "core/base/text.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

constexpr const char* kDate = R"(((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d))";
constexpr const char* kTime = R"((\d\d)[-_.:h]?(\d\d)(?:[-_.:m]?(\d\d)(?:\d{3})?s?)?)";

int number_in(const std::ssub_match& digits) {
  return digits.matched ? std::stoi(digits.str()) : 0;
}

std::string without_separators(const std::string& text) {
  static const std::regex kAtEnds(R"(^[-_. ]+|[-_. ]+$)");
  return std::regex_replace(text, kAtEnds, "");
}

// A time in a name, and the words on either side of it.
struct Stamp {
  TimeOfDay time;
  std::string before;
  std::string after;
};

// `date` and `time` are the places of the year and the hour among the matches' groups.
std::optional<TimeOfDay> time_in(const std::smatch& with_date, int date,
                                 const std::smatch& with_time, int time) {
  std::optional<TimeOfDay> found = TimeOfDay::of(
      number_in(with_date[date]), number_in(with_date[date + 1]), number_in(with_date[date + 2]),
      number_in(with_time[time]), number_in(with_time[time + 1]), number_in(with_time[time + 2]));
  if (found && !with_time[time + 2].matched) found->precision_s = 60;
  return found;
}

std::optional<Stamp> stamp_in_name(const std::string& stem) {
  static const std::regex kFull(std::string(R"((^|\D))") + kDate + "[-_. T]{0,3}" + kTime +
                                R"((Z?)(?!\d))");
  // Seconds or milliseconds since 1970, for the years 2011 to 2033.
  static const std::regex kUnix(R"((^|\D)(1[3-9]\d{8})(\d{3})?(?!\d))");
  std::smatch found;
  std::optional<TimeOfDay> time;
  if (std::regex_search(stem, found, kFull)) time = time_in(found, 2, found, 5);
  if (time) {
    time->is_utc = found[8].length() > 0;
  } else if (std::regex_search(stem, found, kUnix)) {
    time = TimeOfDay{number_in(found[2]) + number_in(found[3]) / 1000.0, true};
  } else {
    return std::nullopt;
  }
  return Stamp{*time, found.prefix().str() + found[1].str(), found.suffix()};
}

// Such as 2026-03-01/09.00.00-09.15.00.dav.
std::optional<Stamp> stamp_across_folders(const std::string& stem, const fs::path& folder) {
  static const std::regex kDay(kDate);
  static const std::regex kTimeAlone(R"((^|\D)(\d\d)[-_.:]?(\d\d)[-_.:]?(\d\d)(?!\d))");
  std::smatch time;
  if (!std::regex_search(stem, time, kTimeAlone)) return std::nullopt;
  std::optional<Stamp> stamp;
  for (const fs::path& each : folder) {
    std::smatch day;
    if (!std::regex_match(each.native(), day, kDay)) continue;
    if (const std::optional<TimeOfDay> start = time_in(day, 1, time, 2))
      stamp = {*start, time.prefix().str() + time[1].str(), time.suffix()};
  }
  return stamp;
}

// Recorders begin a new folder each day or hour.
std::string without_dates(const fs::path& folder, const TimeOfDay& start) {
  static const std::regex kDay(std::string(kDate) + R"(([-_]?\d\d)?)");
  const std::string hour = start.iso_text().substr(11, 2);
  std::string kept;
  bool is_below_day = false;
  for (const fs::path& each : folder) {
    const bool is_day = std::regex_match(each.native(), kDay);
    if (!is_day && !(is_below_day && each == hour)) kept += each.native() + '/';
    is_below_day = is_below_day || is_day;
  }
  return kept;
}

PartName name_of_stamped(const Stamp& stamp, const fs::path& file) {
  // The time at which it ends, and Dahua's marks for what set the recording off.
  static const std::regex kEnding(std::string(R"(^[-_. ~]+(to[-_. ])?()") + kDate +
                                  R"([-_. T]?)?\d\d[-_.:]?\d\d[-_.:]?\d\dZ?(?!\d)|\[[^\]]*\])");
  static const std::regex kCounter(R"((^|[-_. ])\d{3,}(?![a-z\d]))");
  const std::string after = std::regex_replace(stamp.after, kEnding, "");
  const std::string uncounted = std::regex_replace(after, kCounter, "");
  const std::string place = without_dates(file.parent_path(), stamp.time) + stamp.before + '*';
  const std::string ending = lower_case(file.extension().string());
  return {place + after + ending, place + uncounted + ending,
          without_separators(without_separators(stamp.before) + uncounted), stamp.time};
}

std::optional<PartName> name_of_chapter(const std::string& stem, const fs::path& file) {
  // GoPro has the chapter before the recording's number; its older first chapters have none.
  static const std::regex kGoPro(R"((.*)G(?:[HXSP](\d\d)|OPR)(\d{4}))", std::regex::icase);
  static const std::regex kCounted(
      R"((DJI_\d{4}|VTS_\d\d)_(\d{1,3})|(?:(.*?)[-_. ]+)?(?:part|chapter|segment)[-_. ]?(\d{1,4}))",
      std::regex::icase);
  std::smatch found;
  PartName name;
  if (std::regex_match(stem, found, kGoPro)) {
    name = {
        .series = found[1].str() + found[3].str(), .channel = stem, .chapter = number_in(found[2])};
  } else if (std::regex_match(stem, found, kCounted)) {
    const std::string recording = found[1].str() + found[3].str();
    name = {.series = recording,
            .channel = recording,
            .chapter = number_in(found[2]) + number_in(found[4])};
  } else {
    return std::nullopt;
  }
  name.uncounted_series = name.series =
      (file.parent_path() / (name.series + '#' + lower_case(file.extension().string()))).string();
  return name;
}

}  // namespace

PartName read_part_name(const fs::path& file) {
  // No file system has longer names, and matching takes stack for each character.
  constexpr std::size_t kLongestName = 255;
  if (std::ranges::any_of(file,
                          [](const fs::path& each) { return each.native().size() > kLongestName; }))
    return {};
  const std::string stem = file.stem().string();
  if (std::optional<PartName> chapter = name_of_chapter(stem, file)) return *chapter;
  std::optional<Stamp> stamp = stamp_in_name(stem);
  if (!stamp) stamp = stamp_across_folders(stem, file.parent_path());
  return stamp ? name_of_stamped(*stamp, file) : PartName{.channel = stem};
}

}  // namespace floortrace
