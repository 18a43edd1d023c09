#include "core/formats/seqinfo.h"

#include <algorithm>
#include <map>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

class IniFile {
 public:
  explicit IniFile(std::filesystem::path file) : file_(std::move(file)) {
    const std::string text = read_text(file_, kMostSettingsBytes);
    int number = 0;
    for (std::string_view line : split_lines(text)) {
      ++number;
      line = line.substr(0, line.find_first_of(";#"));
      const std::size_t sign = line.find_first_of("=:");
      if (sign == std::string_view::npos) continue;
      std::string_view value = trimmed(line.substr(sign + 1));
      if (value.size() >= 2 && value.front() == value.back() &&
          (value.front() == '"' || value.front() == '\'')) {
        value = value.substr(1, value.size() - 2);
      }
      entries_.emplace(lower_case(trimmed(line.substr(0, sign))),
                       Entry{std::string(value), number});
    }
  }

  std::optional<double> number(std::string_view key, double least, double most) const {
    const Entry* entry = find(key);
    if (entry == nullptr) return std::nullopt;
    std::string text = entry->value;
    std::ranges::replace(text, ',', '.');
    // Rates are often written as 30000/1001.
    const std::size_t slash = std::min(text.find('/'), text.size());
    const auto above = parse_number(text.substr(0, slash));
    const auto below = slash == text.size() ? 1.0 : parse_number(text.substr(slash + 1));
    if (!above || !below || !(*above / *below >= least && *above / *below <= most)) {
      fail(key, worded("a number from {} to {}", least, most));
    }
    return *above / *below;
  }

  std::optional<int> count(std::string_view key, int most) const {
    const std::optional<double> value = number(key, 1, most);
    if (!value) return std::nullopt;
    // "1,920" and "1.000" hold thousands separators as likely as decimals.
    const std::string& text = find(key)->value;
    if (*value != std::floor(*value) || text.ends_with(".000") || text.ends_with(",000"))
      fail(key, worded("a whole number, without separators"));
    return static_cast<int>(*value);
  }

  bool flag(std::string_view key) const {
    const Entry* entry = find(key);
    const std::optional<bool> value = entry == nullptr ? false : parse_flag(entry->value);
    if (!value) fail(key, worded("true or false"));
    return *value;
  }

 private:
  struct Entry {
    std::string value;
    int line = 0;
  };

  const Entry* find(std::string_view key) const {
    const auto [first, end] = entries_.equal_range(lower_case(key));
    for (auto other = first; other != end; ++other) {
      if (other->second.value == first->second.value) continue;
      throw FileError(file_, other->second.line,
                      worded("{} was given another value on line {}", key, first->second.line));
    }
    return first == end ? nullptr : &first->second;
  }

  [[noreturn]] void fail(std::string_view key, const std::string& wanted) const {
    throw FileError(file_, find(key)->line,
                    worded("{} is \"{:.40}\", but must be {}", key, find(key)->value, wanted));
  }

  std::filesystem::path file_;
  std::multimap<std::string, Entry> entries_;
};

}  // namespace

SequenceInfo read_seqinfo(const std::filesystem::path& file) {
  constexpr double kLargestOffsetS = 1e6;
  const IniFile ini(file);
  SequenceInfo info{
      .rate_hz = ini.number("frameRate", 0.01, 1000),
      .frame_count = ini.count("seqLength", kMostFrames),
      .offset_s = ini.number("timeOffset", -kLargestOffsetS, kLargestOffsetS).value_or(0),
      .moving = ini.flag("moving")};
  const std::optional<int> width = ini.count("imWidth", kLongestSidePx);
  const std::optional<int> height = ini.count("imHeight", kLongestSidePx);
  if (width.has_value() != height.has_value())
    throw FileError(file, worded("gives only one of imWidth and imHeight"));
  if (width && height) info.size = {*width, *height};
  return info;
}

}  // namespace floortrace
