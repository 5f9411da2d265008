#include "writers/header/banner_name.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/ascii.hpp"
#include "system/platform.hpp"

namespace counterfeit::generator {
namespace {

bool is_plain(char letter) {
  return is_letter(letter) || is_digit(letter) ||
         std::string_view{"._-+/"}.find(letter) != std::string_view::npos;
}

/// The bytes of the character that a text starts with, if it can stand between quotes as it is, or else 0.
/// Beyond ASCII that is the main alphabets and the East Asian scripts, none of which steer the direction of
/// text.
std::size_t quotable_length(std::string_view text) {
  if (is_plain(text[0]) || std::string_view{" (),=#&"}.find(text[0]) != std::string_view::npos) return 1;
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t length = lead >= 0xc3 && lead <= 0xd5 ? 2 : lead >= 0xe3 && lead <= 0xec ? 3 : 0;
  const auto goes_on = [](char next) { return (static_cast<unsigned char>(next) & 0xc0U) == 0x80; };
  return length != 0 && length <= text.size() && std::ranges::all_of(text.substr(1, length - 1), goes_on)
             ? length
             : 0;
}

}  // namespace

std::string banner_name(const std::string& path) {
  std::string name = path.substr(path.find_last_of(platform::folder_separators) + 1);
  // Without a folder, these would be an option, standard input or a built-in code.
  if (name != path && (name.starts_with('-') || name == "hamming" || name == "golay" || name == "bch"))
    name = fmt::format("./{}", name);
  if (std::ranges::all_of(name, is_plain)) return name;
  std::string escaped;
  for (std::string_view rest = name; !rest.empty();) {
    const std::size_t length = quotable_length(rest);
    escaped += length != 0 ? std::string{rest.substr(0, length)}
                           : fmt::format("\\{:03o}", static_cast<unsigned char>(rest[0]));
    rest.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return fmt::format("{}'{}'", escaped == name ? "" : "$", escaped);
}

}  // namespace counterfeit::generator
