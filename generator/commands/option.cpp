#include "commands/option.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <charconv>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {

option plain_option(std::string name, std::optional<std::string> value, std::string help,
                    std::function<void(const std::string&)> take) {
  return {std::move(name), std::move(help), std::move(value), std::move(take), {}, false, false, {}, {}};
}

std::vector<std::string> option::spellings() const {
  if (!name.starts_with('-')) return {};
  const std::size_t comma = name.find(',');
  if (comma == std::string::npos) return {name};
  return {name.substr(0, comma), name.substr(comma + 1)};
}

option option::under(std::string heading) && {
  group = std::move(heading);
  return std::move(*this);
}

option option::required() && {
  is_required = true;
  return std::move(*this);
}

option option::needs(std::string other) && {
  needed.push_back(std::move(other));
  return std::move(*this);
}

option option::excludes(std::vector<std::string> others) && {
  excluded = std::move(others);
  return std::move(*this);
}

option flag_option(std::string name, bool& into, std::string help) {
  return plain_option(std::move(name), std::nullopt, std::move(help),
                      [&into](const std::string& /*text*/) { into = true; });
}

option text_option(std::string name, std::string value, std::optional<std::string>& into, std::string help) {
  return plain_option(std::move(name), std::move(value), std::move(help),
                      [&into](const std::string& text) { into = text; });
}

// The parser's own conversion would take 012 for octal, and let -1 wrap around.
option number_option(const std::string& name, std::uint64_t least, std::uint64_t most,
                     std::function<void(std::uint64_t)> store, std::string help) {
  return plain_option(name, "N", std::move(help), [=, store = std::move(store)](const std::string& text) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || number < least || number > most)
      refuse("{} takes a whole number from {} to {}, not {}", name, least, most, cited(text));
    store(number);
  });
}

option number_option(const std::string& name, int least, int most, std::optional<int>& into,
                     std::string help) {
  const auto store = [&into](std::uint64_t number) { into = static_cast<int>(number); };
  return number_option(name, static_cast<std::uint64_t>(least), static_cast<std::uint64_t>(most), store,
                       std::move(help));
}

option word_option(const std::string& name, std::vector<std::string_view> words,
                   std::function<void(std::size_t)> store, std::string help) {
  const std::string listed = fmt::format("{}", fmt::join(words, "|"));
  auto take = [=, words = std::move(words), store = std::move(store)](const std::string& text) {
    const auto found = std::ranges::find(words, lowered(text));
    if (found == words.end()) refuse("{} takes {}, not {}", name, listed, cited(text));
    store(static_cast<std::size_t>(found - words.begin()));
  };
  return plain_option(name, listed, std::move(help), std::move(take));
}

}  // namespace counterfeit::generator
