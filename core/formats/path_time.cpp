#include "core/formats/path_time.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <regex>

#include "core/base/text.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

enum TimeField { kYear, kMonth, kDay, kHour, kMinute, kSecond, kTimeFields };
enum class DateOrder { day_first, month_first };

// A date or a time, as far as it is known, and where a name states the last of it.
struct Stamp {
  std::array<int, kTimeFields> fields{};
  int count = 0;  // Of the fields that are known, from the year on.
  std::size_t begin = 0;
  std::size_t end = 0;
  bool has_year_last = false;

  // The same fields, to be read on from another place.
  Stamp resumed_at(std::size_t place, int most_fields = kTimeFields) const {
    return {fields, std::min(count, most_fields), place, place, has_year_last};
  }
  bool has(int field) const { return count > field; }
  bool is_stated() const { return end > begin; }
  bool agrees_with(const Stamp& other) const {
    return std::equal(fields.begin(), fields.begin() + std::min(count, other.count),
                      other.fields.begin());
  }
  // Adds the next field, unless it is out of range.
  bool take(int value) {
    constexpr std::array kLeast{1970, 1, 1, 0, 0, 0};
    constexpr std::array kMost{2099, 12, 31, 23, 59, 59};
    if (value < kLeast.at(count) || value > kMost.at(count)) return false;
    fields.at(count++) = value;
    return true;
  }
};

constexpr std::string_view kDigits = "0123456789";

std::size_t run_of(std::string_view characters, std::string_view text, std::size_t place) {
  return std::min(text.find_first_not_of(characters, place), text.size()) - place;
}

int number_at(std::string_view text, std::size_t place, std::size_t width) {
  return std::stoi(std::string(text.substr(place, width)));
}

// Where each run of digits begins.
std::vector<std::size_t> numbers_in(std::string_view text) {
  std::vector<std::size_t> places;
  for (std::size_t place = text.find_first_of(kDigits); place != std::string_view::npos;
       place = text.find_first_of(kDigits, place + run_of(kDigits, text, place)))
    places.push_back(place);
  return places;
}

// The length of a field's unit, as in 09h00m or 2026年3月.
std::size_t unit_at(std::string_view text, std::size_t place, int field) {
  constexpr std::array<std::array<std::string_view, 4>, kTimeFields> kUnits{{{"Y", "年"},
                                                                             {"M", "月"},
                                                                             {"D", "T", "日"},
                                                                             {"H", "h", "时", "時"},
                                                                             {"M", "m", "分"},
                                                                             {"S", "s", "秒"}}};
  for (const std::string_view unit : kUnits.at(field)) {
    if (!unit.empty() && text.substr(place).starts_with(unit)) return unit.size();
  }
  return 0;
}

// What parts a field from the next.
std::string_view gap_after(std::string_view text, std::size_t place, int field) {
  if (field == kDay && text.substr(place).starts_with(" at ")) return text.substr(place, 4);
  const std::size_t unit = unit_at(text, place, field);
  const std::size_t most = field == kDay ? 3 : 1;
  std::size_t length = unit + std::min(most, run_of("-_.:, ", text, place + unit));
  if (field == kDay && text.substr(place + length).starts_with('T')) ++length;
  return text.substr(place, length);
}

// Adds as many fields as follow the stamp's end. Before the seconds, it never stops inside a
// number.
Stamp read_on(std::string_view text, Stamp stamp) {
  Stamp whole = stamp;
  std::optional<std::string_view> earlier_gap;
  while (!stamp.has(kSecond)) {
    const int field = stamp.count;
    const std::string_view gap = stamp.is_stated() ? gap_after(text, stamp.end, field - 1) : "";
    // The three fields of a date, or of a time, are parted alike. 2026_0301 is common, though.
    const bool is_parted_alike = !earlier_gap || gap == *earlier_gap ||
                                 unit_at(text, stamp.end, field - 1) > 0 ||
                                 (field == kDay && gap.empty());
    if ((field == kDay || field == kSecond) && !is_parted_alike) break;
    const std::size_t place = stamp.end + gap.size();
    const std::size_t digits = run_of(kDigits, text, place);
    const bool may_be_short = field < kMinute && (!gap.empty() || !stamp.is_stated());
    const std::size_t width = field == kYear ? 4 : may_be_short && digits == 1 ? 1 : 2;
    if (digits < width || !stamp.take(number_at(text, place, width))) break;
    if (stamp.is_stated()) earlier_gap = gap;
    stamp.end = place + width;
    if (digits == width || stamp.has(kSecond)) whole = stamp;
  }
  return whole;
}

// Such as 1.3.2026 or 01032026, and what follows it.
Stamp year_last_at(std::string_view text, std::size_t place, DateOrder order) {
  static const std::regex kForm(R"((\d\d?)([-_.])(\d\d?)\2(\d{4})(?!\d)|(\d\d)(\d\d)(\d{4}))");
  std::match_results<std::string_view::const_iterator> found;
  if (!std::regex_search(text.begin() + place, text.end(), found, kForm,
                         std::regex_constants::match_continuous))
    return {};
  const auto number = [&found](int parted, int compact) {
    return std::stoi(found[found[parted].matched ? parted : compact]);
  };
  std::array month_and_day{number(1, 5), number(3, 6)};
  if (order == DateOrder::day_first) std::ranges::reverse(month_and_day);
  Stamp stamp{.begin = place, .end = place + found.str().size(), .has_year_last = true};
  const bool is_date =
      stamp.take(number(4, 7)) && stamp.take(month_and_day[0]) && stamp.take(month_and_day[1]);
  if (!is_date) return {};
  stamp = read_on(text, stamp);
  return stamp.has(kSecond) || run_of(kDigits, text, stamp.end) == 0 ? stamp : Stamp();
}

// The fullest stamp in a name that begins with a date.
Stamp dated_stamp_in(std::string_view text, DateOrder order) {
  const std::vector<std::size_t> places = numbers_in(text);
  Stamp best;
  const auto consider = [&best](const Stamp& stamp) {
    if (stamp.has(kDay) && stamp.count > best.count) best = stamp;
  };
  for (const std::size_t place : places) consider(read_on(text, Stamp().resumed_at(place)));
  for (const std::size_t place : places) {
    if (!best.has(kSecond)) consider(year_last_at(text, place, order));
  }
  return best;
}

// Such as 260301_090000.
Stamp short_year_stamp_in(std::string_view text) {
  constexpr int kLastYear = 39;
  for (const std::size_t place : numbers_in(text)) {
    Stamp year{.begin = place, .end = place + 2};
    if (run_of(kDigits, text, place) != 6 || text[place] == '0' ||
        number_at(text, place, 2) > kLastYear || !year.take(2000 + number_at(text, place, 2)))
      continue;
    if (const Stamp stamp = read_on(text, year); stamp.has(kSecond)) return stamp;
  }
  return {};
}

// Whether a time with no date before it is a number of its own, but for milliseconds.
bool is_whole_time(std::string_view text, const Stamp& stamp) {
  const std::size_t more = run_of(kDigits, text, stamp.end);
  return stamp.has(kSecond) && stamp.is_stated() && (more == 0 || more == 3);
}

// Hours, minutes and seconds anywhere in a name, outside the date.
Stamp time_of_date_in(std::string_view text, const Stamp& date) {
  for (const std::size_t place : numbers_in(text)) {
    if (!date.has(kDay) || (place >= date.begin && place < date.end)) continue;
    const Stamp stamp = read_on(text, date.resumed_at(place, kHour));
    if (is_whole_time(text, stamp)) return stamp;
  }
  return {};
}

// The start of a name that goes on where its folders have stopped, as in 2026-03-01/09/59.54.mp4.
Stamp continuation_in(std::string_view text, const Stamp& folders) {
  if (!folders.has(kYear)) return {};
  const Stamp stamp = read_on(text, folders.resumed_at(0, kMinute));
  // 0001 is a running number rather than a minute past midnight.
  const bool is_minute =
      stamp.count == kSecond && (folders.has(kHour) || run_of(kDigits, text, 0) < stamp.end);
  return is_minute || is_whole_time(text, stamp) ? stamp : Stamp();
}

// The place of seconds since 1970, or of a finer unit, for the years 2011 to 2033.
std::optional<std::size_t> unix_time_in(std::string_view text) {
  for (const std::size_t place : numbers_in(text)) {
    const std::size_t digits = run_of(kDigits, text, place);
    if (digits >= 10 && digits <= 19 && digits % 3 == 1 && text[place] == '1' &&
        text[place + 1] >= '3')
      return place;
  }
  return std::nullopt;
}

// What follows the last field of a stamp and still belongs to it.
struct Suffix {
  std::size_t end = 0;
  std::string fraction;
  std::optional<bool> is_afternoon;
  bool is_utc = false;
  std::optional<int> zone_min;
};

Suffix suffix_of(const std::string& text, const Stamp& stamp) {
  static const std::regex kForm(
      R"((?:[dhms](?![a-z])|日|时|時|分|秒)?(?:(\d+)|\.(\d{3}|\d{6})(?!\d))?(?:[ _]?([ap])m(?![a-z]))?)"
      R"((?: ?(Z|UTC|GMT|BST|[CE]ES?T|(?:[CEMP]|AE|NZ)[DS]T)(?![a-z]))?)",
      std::regex::icase);
  static const std::regex kOffset(R"(([+-])(1[0-4]|0?\d)(?:[.:]?(00|30|45))?(?![.:]?\d))");
  constexpr auto kHere = std::regex_constants::match_continuous;
  std::smatch found;
  std::regex_search(text.begin() + static_cast<std::ptrdiff_t>(stamp.end), text.end(), found, kForm,
                    kHere);
  const std::string zone = lower_case(found[4].str());
  Suffix suffix{.end = stamp.end + found.str().size(),
                .fraction = found[1].str() + found[2].str(),
                .is_utc = zone == "z" || zone == "utc"};
  if (found[3].matched) suffix.is_afternoon = lower_case(found[3].str()) == "p";
  if (zone == "gmt") suffix.zone_min = 0;
  std::smatch offset;
  if (!std::regex_search(found[0].second, text.end(), offset, kOffset, kHere)) return suffix;
  // Elsewhere a hyphen leads to a count, or to the time of the file's end.
  const bool is_iso = text.find('T', stamp.begin) < stamp.end;
  if (zone != "gmt" && zone != "utc" && !(offset[3].matched && (offset[1] == "+" || is_iso)))
    return suffix;
  suffix.end += offset.str().size();
  suffix.is_utc = false;
  suffix.zone_min = parse_zone(offset[1].str() + offset[2].str() +
                               (offset[3].matched ? ':' + offset[3].str() : ""));
  return suffix;
}

// Where a start's words end, if the time of the file's end follows them.
std::size_t past_ending(const std::string& text, const Stamp& start, std::size_t end,
                        DateOrder order) {
  std::size_t place = end + run_of("-_. ~", text, end);
  if (text.compare(place, 2, "to") == 0) place += 2 + run_of("-_. ", text, place + 2);
  const Stamp time = read_on(text, start.resumed_at(place, kHour));
  // Six digits alone may be any number, and are left for the caller to judge.
  const bool is_parted = place + run_of(kDigits, text, place) < time.end;
  for (const Stamp& ending : {read_on(text, Stamp().resumed_at(place)),
                              year_last_at(text, place, order), is_parted ? time : Stamp()}) {
    if (ending.count >= start.count) return suffix_of(text, ending).end;
  }
  return end;
}

std::string marked(const std::string& text, std::size_t begin, std::size_t end) {
  // Some cameras write this before the date, but only in summer.
  constexpr std::string_view kSummer = "DST";
  if (text.substr(0, begin).ends_with(kSummer)) begin -= kSummer.size();
  return text.substr(0, begin) + kTimeMark + text.substr(end);
}

// Reads one path, from its first folder to the file's name.
class PathReading {
 public:
  PathReading(const fs::path& file, DateOrder order) : order_(order) {
    for (const fs::path& folder : file.parent_path()) read_folder(folder.native());
    read_name(file.stem().string());
  }

  // Its `rest` still has every folder.
  std::optional<PathTime> found;
  // By their depth, the folders that may be a year, a month, a day or an hour, and whether the rest
  // of the path bears that out.
  std::map<std::size_t, bool> fits;
  bool has_year_last = false;
  bool is_american = false;  // By how the time is written.

 private:
  void settle_folders(const Stamp& fuller) {
    for (const auto& [depth, stamp] : std::exchange(unsettled_, {}))
      fits[depth] = stamp.agrees_with(fuller);
  }

  void read_folder(const std::string& name) {
    if (const Stamp date = dated_stamp_in(name, order_); date.has(kDay)) {
      settle_folders(date);
      rest_.push_back(marked(name, date.begin, suffix_of(name, date).end));
      folders_ = date.resumed_at(0, kMinute);
      is_date_alone_ = rest_.back().size() == 1;
      return;
    }
    for (const Stamp& known : {folders_, Stamp()}) {
      const Stamp stamp = read_on(name, known.resumed_at(0));
      if (!stamp.is_stated() || stamp.end < name.size() || stamp.has(kMinute)) continue;
      is_date_alone_ = (is_date_alone_ || !known.has(kDay)) && name.size() > 1;
      unsettled_.emplace_back(rest_.size(), stamp);
      folders_ = stamp.resumed_at(0);
      break;
    }
    rest_.push_back(name);
  }

  void read_name(std::string name) {
    const Stamp dated = dated_stamp_in(name, order_);
    if (dated.has(kMinute)) return take(name, dated);
    const Stamp date = dated.has(kDay) ? dated : folders_;
    if (const Stamp stamp = short_year_stamp_in(name);
        stamp.is_stated() && (!date.has(kDay) || stamp.agrees_with(date.resumed_at(0, kHour))))
      return take(name, stamp);
    const Stamp continued =
        is_date_alone_ && !dated.has(kDay) ? continuation_in(name, folders_) : Stamp();
    if (const std::optional<std::size_t> place = unix_time_in(name);
        place && !continued.has(kSecond))
      return take_unix_time(name, *place);
    if (Stamp stamp = time_of_date_in(name, date); stamp.is_stated()) {
      if (dated.has(kDay)) {
        // The date may have been read on into a channel's number. The mark keeps its length.
        const std::size_t end = dated.has(kHour) ? end_of_date(name, dated) : dated.end;
        name.replace(dated.begin, end - dated.begin, end - dated.begin, kTimeMark);
      }
      return take(name, stamp);
    }
    if (continued.is_stated()) take(name, continued);
  }

  static std::size_t end_of_date(const std::string& name, const Stamp& with_hour) {
    const std::size_t gap = name.find_last_not_of(kDigits, with_hour.end - 1);
    return gap != std::string::npos && gap > with_hour.begin && with_hour.end - gap <= 3
               ? gap
               : with_hour.end;
  }

  void take(const std::string& name, Stamp stamp) {
    const Suffix suffix = suffix_of(name, stamp);
    if (suffix.is_afternoon && stamp.fields[kHour] <= 12)
      stamp.fields[kHour] = stamp.fields[kHour] % 12 + (*suffix.is_afternoon ? 12 : 0);
    const auto [year, month, day, hour, minute, second] = stamp.fields;
    std::optional<TimeOfDay> time =
        TimeOfDay::of(year, month, day, hour, minute, stamp.has(kSecond) ? second : 0);
    if (!time) return;
    time->is_utc = suffix.is_utc;
    time->precision_s = stamp.has(kSecond) ? 1 : 60;
    time->zone_min = suffix.zone_min;
    has_year_last = stamp.has_year_last;
    is_american = suffix.is_afternoon || name.find(',', stamp.begin) < stamp.end;
    settle_folders(stamp);
    finish(*time, name, {.begin = stamp.begin, .end = past_ending(name, stamp, suffix.end, order_)},
           suffix);
  }

  void take_unix_time(const std::string& name, std::size_t place) {
    const Suffix suffix = suffix_of(name, {.begin = place, .end = place + 10});
    // The folders are in some local time, which UTC cannot bear out.
    for (const auto& folder : unsettled_) fits[folder.first] = true;
    finish({static_cast<double>(number_at(name, place, 10)), true}, name,
           {.begin = place, .end = suffix.end}, suffix);
  }

  void finish(const TimeOfDay& time, const std::string& name, const Stamp& words,
              const Suffix& suffix) {
    const std::size_t next = words.end + run_of("-_. (", name, words.end);
    rest_.push_back(marked(name, words.begin, words.end));
    found = {
        time,
        suffix.fraction.empty() ? name.substr(next, run_of(kDigits, name, next)) : suffix.fraction,
        std::move(rest_)};
  }

  DateOrder order_;
  std::vector<std::string> rest_;
  Stamp folders_;  // What they have stated so far.
  // Whether they are a recorder's, and not a user's, such as "survey 2026-03-01/2".
  bool is_date_alone_ = false;
  std::vector<std::pair<std::size_t, Stamp>> unsettled_;
};

std::vector<PathReading> readings_of(const std::vector<fs::path>& files, DateOrder order) {
  std::vector<PathReading> readings;
  readings.reserve(files.size());
  for (const fs::path& file : files) readings.emplace_back(file, order);
  return readings;
}

// The less, the likelier: how many files have no time, and how far apart the others are.
std::pair<int, double> doubt_of(const std::vector<PathReading>& readings) {
  int untimed = 0;
  double first_s = INFINITY;
  double last_s = 0;
  for (const PathReading& reading : readings) {
    untimed += reading.found ? 0 : 1;
    if (!reading.found || !reading.has_year_last) continue;
    first_s = std::min(first_s, reading.found->time.since_1970_s);
    last_s = std::max(last_s, reading.found->time.since_1970_s);
  }
  return {untimed, std::max(0.0, last_s - first_s)};
}

std::vector<PathReading> likelier_readings_of(const std::vector<fs::path>& files) {
  std::vector<PathReading> day_first = readings_of(files, DateOrder::day_first);
  if (doubt_of(day_first).first == 0 &&
      std::ranges::none_of(day_first, &PathReading::has_year_last))
    return day_first;
  std::vector<PathReading> month_first = readings_of(files, DateOrder::month_first);
  const bool is_month_first = doubt_of(month_first) == doubt_of(day_first)
                                  ? std::ranges::any_of(month_first, &PathReading::is_american)
                                  : doubt_of(month_first) < doubt_of(day_first);
  return is_month_first ? std::move(month_first) : std::move(day_first);
}

}  // namespace

std::vector<std::optional<PathTime>> times_in_paths(const std::vector<fs::path>& files) {
  std::vector<PathReading> readings = likelier_readings_of(files);
  // A camera's folder named 09 fits for one hour of the day, and an hour's folder always does.
  std::map<std::size_t, int> votes;
  for (const PathReading& reading : readings) {
    for (const auto& [depth, fits] : reading.fits) votes[depth] += fits ? 1 : -1;
  }
  std::vector<std::optional<PathTime>> times;
  for (PathReading& reading : readings) {
    std::optional<PathTime>& time = times.emplace_back(std::move(reading.found));
    if (!time) continue;
    for (const auto& folder : reading.fits) {
      if (votes[folder.first] > 0) time->rest[folder.first] = {kTimeMark};
    }
    time->rest.erase(std::remove(time->rest.begin(), time->rest.end() - 1, std::string{kTimeMark}),
                     time->rest.end() - 1);
  }
  return times;
}

}  // namespace floortrace
