#include "core/base/encoding.h"

#include <algorithm>
#include <optional>

#include <iconv.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  text.resize(text.size() - out_left);
  return text;
}

// Without a mark, UTF-16 shows by the zero beside each ASCII character.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "UTF-16";
  if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return nullptr;
  return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::optional<std::string> decoded(std::string bytes) {
  if (const char* encoding = wide_encoding(bytes)) return to_utf8(bytes, encoding);
  if (std::ranges::all_of(bytes, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
    return bytes;
  for (const char* encoding : {"UTF-8", "WINDOWS-1252"}) {
    if (auto text = to_utf8(bytes, encoding)) return text;
  }
  return to_utf8(bytes, "ISO-8859-1");
}

}  // namespace

std::string printable(std::string_view text) {
  std::string plain(text);
  std::ranges::replace_if(
      plain, [](char c) { return (c >= 0 && c < ' ') || c == '\x7F'; }, ' ');
  plain = decoded(std::move(plain)).value();
  // XML has no such characters.
  for (const std::string_view banned : {"\xEF\xBF\xBE"sv, "\xEF\xBF\xBF"sv}) {
    for (std::size_t at = 0; (at = plain.find(banned, at)) != std::string::npos;)
      plain.erase(at, banned.size());
  }
  return plain;
}

std::string read_text(const std::filesystem::path& file, std::uintmax_t most_bytes) {
  return decode_text(read_file(file, most_bytes), file);
}

std::string decode_text(std::string bytes, const std::filesystem::path& file) {
  const std::optional<std::string> text = decoded(std::move(bytes));
  if (!text || text->find('\0') != std::string::npos) {
    throw FileError(file, worded("is not a text file; save it as CSV or plain text"));
  }
  std::string_view rest = *text;
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  while (rest.starts_with(kByteOrderMark)) rest.remove_prefix(kByteOrderMark.size());
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);  // DOS's end of file.
  std::string clean;
  clean.reserve(rest.size());
  for (std::size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] != '\r') {
      clean += rest[i];
    } else if (i + 1 == rest.size() || rest[i + 1] != '\n') {
      clean += '\n';
    }
  }
  return clean;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

}  // namespace floortrace
