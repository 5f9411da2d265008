#include "base/unicode.hpp"

#include <algorithm>

#include <boost/locale/encoding_utf.hpp>

#include "base/ascii.hpp"
#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

/// The text in UTF-8, UTF-16 or UTF-32, by the size of `To`. What is no character is left out.
template <class To, class From>
std::basic_string<To> recoded(std::basic_string_view<From> text) {
  return boost::locale::conv::utf_to_utf<To>(text.data(), text.data() + text.size());
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) refuse("the file is UTF-16, but ends in the middle of a character");
  const auto byte_at = [&](std::size_t at) { return static_cast<unsigned char>(bytes[at]); };
  std::u16string halves;
  for (std::size_t at = 0; at != bytes.size(); at += 2)
    halves +=
        static_cast<char16_t>(byte_at(at + (big_endian ? 0 : 1)) << 8U | byte_at(at + (big_endian ? 1 : 0)));
  // Half a pair must leave a mark, or the numbers around it would run together.
  const auto is_half = [&](std::size_t at, unsigned which) {
    return at < halves.size() && halves[at] >> 10U == 0x36 + which;
  };
  for (std::size_t at = 0; at < halves.size(); ++at)
    if (is_half(at, 0) && is_half(at + 1, 1))
      ++at;
    else if (is_half(at, 0) || is_half(at, 1))
      halves[at] = u'\ufffd';
  return recoded<char, char16_t>(halves);
}

/// The bytes of the printable character that `text` starts with; 0 if it starts with anything else.
std::size_t printable_length(std::string_view text) {
  const auto [point, length] = first_character(text);
  const bool is_control = point < 0x20 || (point >= 0x7f && point < 0xa0);
  const bool rearranges = (point >= 0x2028 && point <= 0x202e) || (point >= 0x2066 && point <= 0x2069);
  return is_control || rearranges || (point | 1U) == 0xffff ? 0 : length;
}

}  // namespace

character first_character(std::string_view text) {
  constexpr std::size_t longest = 4;
  if (!is_foreign(text[0])) return {static_cast<char32_t>(text[0]), 1};
  const std::u32string first = recoded<char32_t>(text.substr(0, longest)).substr(0, 1);
  const std::string bytes = recoded<char, char32_t>(first);
  return !bytes.empty() && text.starts_with(bytes) ? character{first[0], bytes.size()} : character{0, 1};
}

std::string_view without_mark(std::string_view text) {
  take_one_of(text, {"\ufeff"});
  return text;
}

bool starts_utf16(std::string_view line) {
  const auto zeros = static_cast<std::size_t>(std::ranges::count(line, '\0'));
  return line.starts_with("\xff\xfe") || line.starts_with("\xfe\xff") ||
         (zeros > 1 && zeros >= line.size() / 2 && line.find(std::string(2, '\0')) == std::string_view::npos);
}

std::string as_text(std::string bytes) {
  if (bytes.starts_with("PK\3\4")) refuse("this is a workbook or an archive, not text; save it as CSV");
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if (bytes.size() >= 2 && (bytes.starts_with("\xfe\xff") || bytes[0] == '\0'))
    bytes = from_utf16(bytes, true);
  else if (bytes.size() >= 2 && (bytes.starts_with("\xff\xfe") || bytes[1] == '\0'))
    bytes = from_utf16(bytes, false);
  if (bytes.find('\0') != std::string::npos) refuse("this is not text in UTF-8 or UTF-16; save it as UTF-8");
  bytes.erase(0, bytes.size() - without_mark(bytes).size());
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // the end-of-file mark of DOS

  std::size_t kept = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at)
    if (bytes[at] != '\r' || bytes[at + 1] != '\n') bytes[kept++] = bytes[at] == '\r' ? '\n' : bytes[at];
  bytes.resize(kept);
  return bytes;
}

bool is_printable(std::string_view text) {
  while (!text.empty() && printable_length(text) != 0) text.remove_prefix(printable_length(text));
  return text.empty();
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(
      text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) >> 6U != 2; }));
}

std::string made_printable(std::string_view text, std::size_t longest) {
  std::string safe;
  while (!text.empty() && safe.size() < longest) {
    const std::size_t length = printable_length(text);
    safe += length != 0 ? std::string{text.substr(0, length)}
                        : fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text.empty() ? safe : safe + "...";
}

std::string cited(std::string_view text) {
  constexpr std::size_t longest = 48;
  return fmt::format("'{}'", made_printable(text, longest));
}

}  // namespace counterfeit::generator
