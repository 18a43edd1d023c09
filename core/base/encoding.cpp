#include "core/base/encoding.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <optional>

#include <iconv.h>
#include <uchardet.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {
namespace {

// By iconv's name for it. Empty if uchardet cannot tell.
std::string encoding_of(std::string_view bytes) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

// None if the bytes are not in that encoding.
std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding) {
  // To iconv, no name means the locale's encoding.
  if (encoding.empty()) return std::nullopt;
  // Room for the worst case costs no memory until it is written to.
  std::size_t out_left = 3 * bytes.size();
  const auto room = std::make_unique_for_overwrite<char[]>(out_left);
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  char* in = const_cast<char*>(bytes.data());  // iconv only reads it.
  char* out = room.get();
  std::size_t in_left = bytes.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  // A last Hebrew or Vietnamese letter is held back, in case an accent follows.
  iconv(converter, nullptr, nullptr, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;

  return std::string(room.get(), out);
}

// Bytes in the character that `text` begins with; 0 if that is not UTF-8.
std::size_t character_size(std::string_view text) {
  const auto size =
      static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text.front())));
  if (size == 0) return 1;
  // Unicode ends at U+10FFFF, and iconv does not.
  const bool is_sound = text < "\xF4\x90" && to_utf8(text.substr(0, size), "UTF-8");
  return is_sound ? size : 0;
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
  std::string plain;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, character_size(text));
    if (character.empty()) {
      plain += fmt::format("%{:02X}", static_cast<unsigned char>(text.front()));
    } else if (character < " " || character == "\x7F") {
      plain += ' ';
    } else if (character != "\xEF\xBF\xBE" && character != "\xEF\xBF\xBF") {  // XML has neither.
      plain += character;
    }
    text.remove_prefix(std::max<std::size_t>(character.size(), 1));
  }
  return plain;
}

std::string read_text(const std::filesystem::path& file, std::uintmax_t most_bytes) {
  return decode_text(read_file(file, most_bytes), file);
}

std::string decode_text(std::string_view bytes, const std::filesystem::path& file,
                        const Monitor& monitor) {
  if (bytes.empty()) return {};
  // Valid UTF-8 needs no guess, and uchardet would take a short name in it for a code page.
  std::string encoding = "UTF-8";
  std::optional<std::string> text = to_utf8(bytes, encoding);
  if (!text) text = to_utf8(bytes, encoding = encoding_of(bytes));
  if (!text || text->find('\0') != std::string::npos) {
    throw FileError(file, worded("is not a text file, or its encoding cannot be told; save it as "
                                 "UTF-8"));
  }
  if (!encoding.starts_with("UTF-")) {
    monitor.notice(
        worded("{}: its encoding is taken to be {}; if names look wrong, save it as UTF-8",
               file.string(), encoding));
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
