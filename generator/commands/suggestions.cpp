#include "commands/suggestions.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/ascii.hpp"

namespace counterfeit::generator {
namespace {

/// How many letters must be added, dropped or changed to turn one word into the other.
std::size_t edit_distance(std::string_view one, std::string_view other) {
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : one) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at)
      diagonal = std::exchange(
          row[at], std::min({row[at] + 1, row[at - 1] + 1, diagonal + (letter == other[at - 1] ? 0 : 1)}));
  }
  return row.back();
}

std::string_view without_hyphens(std::string_view word) {
  return word.substr(std::min(word.find_first_not_of('-'), word.size()));
}

/// The name that a word is most like, or is the start of; empty if none is near.
std::string nearest(std::string_view typed, const std::vector<std::string>& names) {
  constexpr std::size_t most_edits = 2;
  constexpr std::size_t shortest_word = 3;
  const std::string word = lowered(without_hyphens(typed));
  std::string best;
  std::size_t fewest = most_edits + 1;
  for (const std::string& name : names) {
    const std::string_view bare = without_hyphens(name);
    const std::size_t edits = bare.starts_with(word) && bare != word ? 1 : edit_distance(word, bare);
    if (edits >= fewest || word.size() < shortest_word || bare.size() < shortest_word) continue;
    best = name;
    fewest = edits;
  }
  return best;
}

std::string suggestion_within(const command& chosen, const std::vector<std::string>& arguments) {
  std::vector<std::string> names;
  std::vector<std::string> with_value;
  for (const option& each : chosen.options)
    for (const std::string& spelling : each.spellings()) {
      names.push_back(spelling);
      if (each.value) with_value.push_back(spelling);
    }
  const auto is_among = [](const std::vector<std::string>& all, std::string_view word) {
    return std::ranges::find(all, word) != all.end();
  };
  for (std::size_t at = 2; at < arguments.size(); at += is_among(with_value, arguments[at]) ? 2U : 1U) {
    const std::string_view word = std::string_view{arguments[at]}.substr(0, arguments[at].find('='));
    if (word.empty() || is_among(names, word)) continue;
    if (std::ranges::all_of(word, is_digit) && !is_among(arguments, "--coins"))
      return fmt::format("--coins {}", word);
    if (std::string meant = nearest(word, names); !meant.empty()) return meant;
  }
  return {};
}

}  // namespace

std::string suggestion_for(const program& known, const std::vector<std::string>& arguments) {
  if (arguments.size() < 2) return {};
  const std::string& first = arguments[1];
  std::vector<std::string> names;
  for (const option& each : known.options) names.push_back(each.spellings().back());
  for (const command& each : known.commands) names.push_back(each.name);
  const auto chosen = std::ranges::find(known.commands, first, &command::name);
  const std::string meant = chosen != known.commands.end() ? suggestion_within(*chosen, arguments)
                            : !first.empty() && std::ranges::all_of(first, is_digit)
                                ? fmt::format("plan --coins {}", first)
                                : nearest(first, names);
  return meant.empty() ? "" : fmt::format("Did you mean '{}'?\n", meant);
}

}  // namespace counterfeit::generator
