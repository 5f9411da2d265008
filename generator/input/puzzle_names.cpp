#include "input/puzzle_names.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace counterfeit::generator {
namespace {

bool is_part_of_word(char letter) {
  return is_letter(letter) || is_digit(letter) || is_foreign(letter) || letter == '_';
}

bool needs_quotes(const std::string& name) {
  return name.size() > 1 && !std::ranges::all_of(name, is_digit) &&
         !is_one_of(name, {"left",   "right",   "level",   "balanced",   "vs",      "if",        "and",
                           "is",     "start",   "weigh",   "weighing",   "after",   "answer",    "coin",
                           "mirror", "heavier", "lighter", "impossible", "nothing", "otherwise", "bag",
                           "bags",   "from",    "each",    "of",         "never",   "weighed"});
}

}  // namespace

std::string with_names_quoted(std::string text, const shared_puzzle& asked) {
  std::unordered_map<std::string, std::string> quoted;  // by name in lower case
  std::set<std::size_t, std::greater<>> lengths;
  for (coin_number coin = 1; asked && coin <= asked->puzzle().coins(); ++coin)
    if (const std::string name = asked->names()[coin]; needs_quotes(name)) {
      quoted.emplace(lowered(name), in_quotes(name));
      lengths.insert(name.size());
    }
  if (quoted.empty()) return text;

  const auto is_edge = [&](std::size_t at) {
    return at == 0 || at == text.size() || !is_part_of_word(text[at - 1]) || !is_part_of_word(text[at]);
  };
  std::string result;
  bool is_in_quotes = false;
  for (std::size_t at = 0; at != text.size();) {
    const auto is_name = [&](std::size_t length) {
      return at + length <= text.size() && is_edge(at + length) &&
             quoted.contains(lowered(text.substr(at, length)));
    };
    if (const auto length =
            is_in_quotes || !is_edge(at) ? lengths.end() : std::ranges::find_if(lengths, is_name);
        length != lengths.end()) {
      result += quoted.at(lowered(text.substr(at, *length)));
      at += *length;
    } else {
      is_in_quotes = is_in_quotes != (text[at] == '"');
      result += text[at++];
    }
  }
  return result;
}

}  // namespace counterfeit::generator
