#include "core/formats/part_names.h"

#include <algorithm>
#include <map>
#include <regex>
#include <set>

#include "core/base/text.h"
#include "core/formats/path_time.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// Stands where a number was in a name.
constexpr char kNumberMark = '\x02';

int number_in(const std::ssub_match& digits) {
  return digits.matched ? std::stoi(digits.str()) : 0;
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
  name.series =
      (file.parent_path() / (name.series + '#' + lower_case(file.extension().string()))).string();
  return name;
}

// A decimal or hexadecimal number beside a time. It may be the camera's, or the file's own.
struct NameNumber {
  enum class Owner { unknown, camera, file };

  std::string text;
  bool follows_time = false;
  Owner owner = Owner::unknown;

  bool has_letters() const { return text.find_first_not_of("0123456789") != std::string::npos; }
};

struct TimedName {
  std::size_t index = 0;  // Among the files.
  TimeOfDay start;
  // The path, with marks for its times and for `numbers`.
  std::string shape;
  std::vector<NameNumber> numbers;
};

void add_to_shape(TimedName& name, const std::string& words) {
  // Recorders put what set the recording off in brackets.
  static const std::regex kBrackets(R"(\[[^\]]*\])");
  static const std::regex kWord("[0-9A-Za-z]+");
  static const std::regex kNumber(R"(()((?=.*\d)[0-9A-Fa-f]{4,}|[A-F]{4,})()|()(\d+)([A-Za-z]*)|)"
                                  R"(([A-Za-z]+)(\d{4,})())");
  static const std::regex kChannel("(^|[^a-z])(cam|camera|ch|channel)[-_ ]?$");
  const std::size_t time = words.find(kTimeMark);
  if (time == std::string::npos) {
    name.shape += words;
    return;
  }
  const std::string text =
      words.substr(0, time) + std::regex_replace(words.substr(time), kBrackets, "");
  std::size_t copied = 0;
  for (std::sregex_iterator word(text.begin(), text.end(), kWord), end; word != end; ++word) {
    std::smatch parts;
    if (!std::regex_match((*word)[0].first, (*word)[0].second, parts, kNumber)) continue;
    const std::ssub_match& number = parts[parts[2].matched ? 2 : parts[5].matched ? 5 : 8];
    const auto place = static_cast<std::size_t>(number.first - text.begin());
    if (std::regex_search(lower_case(text.substr(0, place)), kChannel)) continue;
    name.shape += text.substr(copied, place - copied) + kNumberMark;
    name.numbers.push_back({number, place > time});
    copied = place + number.str().size();
  }
  name.shape += text.substr(copied);
}

// Names of one shape, in order of time.
using Namesakes = std::vector<TimedName*>;

std::size_t count_values(const Namesakes& names, std::size_t place) {
  std::set<std::string_view> values;
  for (const TimedName* name : names) values.insert(name->numbers[place].text);
  return values.size();
}

// Whether the number at that place, which is not the same in all the names, is each file's own.
bool belongs_to_file(const Namesakes& names, std::size_t place) {
  constexpr std::size_t kNetworkAddressDigits = 12;
  constexpr std::size_t kLeastSizeDigits = 6;
  constexpr double kSameStartS = 2;
  std::size_t longest = 0;
  bool has_letters = false;
  bool rises = true;
  bool parts_simultaneous = false;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const NameNumber& number = names[i]->numbers[place];
    longest = std::max(longest, number.text.size());
    has_letters = has_letters || number.has_letters();
    if (i == 0) continue;
    const std::string& earlier = names[i - 1]->numbers[place].text;
    rises = rises && natural_less(earlier, number.text);
    if (earlier != number.text &&
        names[i]->start.since_1970_s - names[i - 1]->start.since_1970_s < kSameStartS)
      parts_simultaneous = true;
  }
  if (has_letters && longest == kNetworkAddressDigits) return false;
  const bool recurs = count_values(names, place) < names.size();
  // Before the time is where a camera's number belongs, so that takes more evidence.
  if (!names.front()->numbers[place].follows_time || longest < 3)
    return !recurs && names.size() > 2 && !parts_simultaneous &&
           ((rises && !has_letters) || longest >= kLeastSizeDigits);
  // Flags and checksums may recur, as a channel does, but never tell two files of one moment apart.
  return !recurs || ((has_letters || longest >= kLeastSizeDigits) && !parts_simultaneous);
}

// Finds the owner of each number that differs. Channels have the fewest values, so they come first.
void judge_numbers(const Namesakes& names) {
  std::vector<std::pair<std::size_t, std::size_t>> counts_and_places;
  for (std::size_t place = 0; place < names.front()->numbers.size(); ++place) {
    if (const std::size_t count = count_values(names, place); count > 1)
      counts_and_places.emplace_back(count, place);
  }
  std::ranges::sort(counts_and_places);
  for (const auto& [count, place] : counts_and_places) {
    if (names.front()->numbers[place].owner == NameNumber::Owner::file) continue;
    const bool is_files = belongs_to_file(names, place);
    std::map<std::string, Namesakes> by_value;
    for (TimedName* name : names) {
      name->numbers[place].owner = is_files ? NameNumber::Owner::file : NameNumber::Owner::camera;
      by_value[name->numbers[place].text].push_back(name);
    }
    if (is_files) continue;
    for (const auto& camera : by_value) judge_numbers(camera.second);
    return;
  }
}

PartName part_name_of(const TimedName& name) {
  constexpr std::string_view kSeparators = "-_. ";
  PartName part{.start = name.start};
  std::string& channel = part.channel;
  const auto trim_end = [&] { channel.resize(channel.find_last_not_of(kSeparators) + 1); };
  auto number = name.numbers.begin();
  for (const char each : std::string_view(name.shape).substr(0, name.shape.rfind('/'))) {
    if (each == kNumberMark) {
      const bool is_files = number->owner == NameNumber::Owner::file;
      const bool is_code = number->owner == NameNumber::Owner::unknown && number->follows_time &&
                           number->text.size() >= 3;
      part.series += is_files ? "#" : number->text;
      if (is_files || is_code) {
        trim_end();
      } else {
        channel += number->text;
      }
      ++number;
      continue;
    }
    part.series += each;
    if (each == '/') {
      channel.clear();
    } else if (each == kTimeMark) {
      trim_end();
    } else {
      channel += each;
    }
  }
  part.series += name.shape.substr(name.shape.rfind('/'));
  trim_end();
  channel.erase(0, channel.find_first_not_of(kSeparators));
  return part;
}

}  // namespace

std::vector<PartName> read_part_names(const std::vector<fs::path>& files) {
  // No file system has longer names, and matching takes stack for each character.
  constexpr std::size_t kLongestName = 255;
  std::vector<fs::path> paths = files;
  for (fs::path& path : paths) {
    if (std::ranges::any_of(
            path, [](const fs::path& each) { return each.native().size() > kLongestName; }) ||
        path.native().find_first_of(std::string{kTimeMark, kNumberMark}) != std::string::npos)
      path.clear();
  }
  const std::vector<std::optional<PathTime>> times = times_in_paths(paths);
  std::vector<PartName> names;
  std::vector<TimedName> timed;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::string stem = paths[i].stem().string();
    names.push_back(name_of_chapter(stem, paths[i]).value_or(PartName{.channel = stem}));
    const std::optional<PathTime>& time = times[i];
    if (names.back().chapter || !time) continue;
    TimedName& name = timed.emplace_back(TimedName{i, time->time});
    for (const std::string& words : time->rest) add_to_shape(name, words + '/');
    name.shape += lower_case(paths[i].extension().string());
  }
  std::ranges::stable_sort(timed, {},
                           [](const TimedName& each) { return each.start.since_1970_s; });
  std::map<std::string, Namesakes> by_shape;
  for (TimedName& name : timed) by_shape[name.shape].push_back(&name);
  for (const auto& shape : by_shape) judge_numbers(shape.second);
  for (const TimedName& name : timed) names[name.index] = part_name_of(name);
  return names;
}

PartName read_part_name(const fs::path& file) {
  return read_part_names({file}).front();
}

}  // namespace floortrace
