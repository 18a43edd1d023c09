#include "core/base/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <map>
#include <memory>
#include <optional>

#include <iconv.h>
#include <uchardet.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {
namespace {

using namespace std::string_view_literals;

// `bytes` is left as it is, but iconv takes no pointer to const.
std::optional<std::string> to_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  // Piece by piece, because room for the worst case would be four times the file.
  std::string text;
  text.reserve(bytes.size());
  std::array<char, 4096> piece{};
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  for (bool has_more = true; has_more;) {
    char* out = piece.data();
    std::size_t out_left = piece.size();
    const std::size_t outcome = iconv(converter, &in, &in_left, &out, &out_left);
    has_more = outcome == static_cast<std::size_t>(-1) && errno == E2BIG;
    text.append(piece.data(), out);
  }
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  return text;
}

// Without a mark, UTF-16 shows by the zero beside each ASCII character.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "UTF-16";
  if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return nullptr;
  return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

bool is_beyond_ascii(char c) {
  return static_cast<unsigned char>(c) >= 0x80;
}

// A large table is mostly ASCII below its header, and that part needs no converter to check it.
bool is_utf8(std::string_view bytes) {
  const auto last =
      std::find_if(bytes.rbegin(), bytes.rend(), [](char c) { return is_beyond_ascii(c); });
  std::string doubtful(bytes.begin(), last.base());
  return doubtful.empty() || to_utf8(doubtful, "UTF-8").has_value();
}

// Western text has its accents and signs one at a time, among ASCII letters. Shift-JIS's katakana
// look like that too, but begin with a byte that Western text has no use for.
bool looks_western(std::string_view bytes) {
  const auto is_letter = [](char c) { return is_beyond_ascii(c) && c != '\xA0'; };
  return bytes.find('\x83') == std::string_view::npos &&
         std::ranges::adjacent_find(
             bytes, [&](char a, char b) { return is_letter(a) && is_letter(b); }) == bytes.end();
}

std::string detected_encoding(std::string_view sample) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

// The words that are not plain ASCII. A table's numbers would drown them.
std::string foreign_words_in(std::string_view bytes) {
  constexpr std::size_t kEnoughBytes = 4096;
  std::string words;
  while (!bytes.empty() && words.size() < kEnoughBytes) {
    const std::string_view word = bytes.substr(0, bytes.find_first_of(" \t\r\n,;\"<>"));
    if (std::ranges::any_of(word, is_beyond_ascii))
      words.append(word.substr(0, kEnoughBytes)) += ' ';
    bytes.remove_prefix(std::min(word.size() + 1, bytes.size()));
  }
  return words;
}

// The code pages that a text which is not Unicode may be in, likeliest first. Files come from
// Windows, so its own page stands for each script.
std::vector<std::string> likely_code_pages(std::string_view bytes) {
  constexpr int kRepeats = 40;
  const std::map<std::string, std::string> windows_pages{{"BIG5", "BIG5"},
                                                         {"EUC-JP", "EUC-JP"},
                                                         {"GB18030", "GB18030"},
                                                         {"KOI8-R", "WINDOWS-1251"},
                                                         {"MAC-CYRILLIC", "WINDOWS-1251"},
                                                         {"SHIFT_JIS", "CP932"},
                                                         {"UHC", "UHC"},
                                                         {"WINDOWS-1250", "WINDOWS-1250"},
                                                         {"WINDOWS-1251", "WINDOWS-1251"}};
  std::vector<std::string> pages;
  if (!looks_western(bytes)) {
    // The detector needs more than a few names to be sure of an East Asian page.
    const std::string words = foreign_words_in(bytes);
    std::string many;
    for (int i = 0; i < kRepeats; ++i) many += words;
    for (const std::string& sample : {words, many}) {
      const auto known = windows_pages.find(detected_encoding(sample));
      if (known != windows_pages.end()) pages.push_back(known->second);
    }
  }
  pages.insert(pages.end(), {"WINDOWS-1252", "ISO-8859-1"});
  return pages;
}

struct Decoded {
  std::optional<std::string> text;
  std::string code_page;  // Empty for Unicode, which takes no guess.
};

Decoded decoded(std::string bytes) {
  if (const char* encoding = wide_encoding(bytes)) return {to_utf8(bytes, encoding)};
  if (is_utf8(bytes)) return {std::move(bytes)};
  for (const std::string& page : likely_code_pages(bytes)) {
    if (auto text = to_utf8(bytes, page.c_str())) return {std::move(text), page};
  }
  return {};
}

// In place, since the text may be a gigabyte.
void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t at = kept; at < text.size();) {
    const std::size_t start = at + (text[at + 1] == '\n' ? 2 : 1);
    at = std::min(text.find('\r', start), text.size());
    text[kept++] = '\n';
    std::char_traits<char>::move(&text[kept], &text[start], at - start);
    kept += at - start;
  }
  text.resize(kept);
}

}  // namespace

std::string printable(std::string_view text) {
  std::string plain(text);
  std::ranges::replace_if(
      plain, [](char c) { return (c >= 0 && c < ' ') || c == '\x7F'; }, ' ');
  plain = decoded(std::move(plain)).text.value();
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

std::string decode_text(std::string bytes, const std::filesystem::path& file,
                        const Monitor& monitor) {
  auto [text, code_page] = decoded(std::move(bytes));
  if (!text || text->find('\0') != std::string::npos) {
    throw FileError(file, worded("is not a text file; save it as CSV or plain text"));
  }
  if (!code_page.empty()) {
    monitor.notice(
        worded("{}: its encoding is not UTF-8, and is taken to be {}; if names look "
               "wrong, save it as UTF-8",
               file.string(), code_page == "CP932" ? "Shift-JIS" : code_page));
  }
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  while (text->starts_with(kByteOrderMark)) text->erase(0, kByteOrderMark.size());
  if (text->ends_with('\x1A')) text->pop_back();  // DOS's end of file.
  unify_line_ends(*text);
  return std::move(*text);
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
