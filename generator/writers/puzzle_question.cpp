#include "writers/puzzle_question.hpp"

#include <algorithm>
#include <vector>

#include <fmt/ranges.h>

#include <counterfeit/puzzle/pattern.hpp>

#include "writers/escapes.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t most_lines_shown = 12;

/// "Which coins weigh 8, and which 1?"
std::string question_of(const puzzle& asked) {
  if (!asked.has_answers()) return "What does each coin weigh?";
  std::vector<std::int32_t> weights;
  for (std::size_t at = 0; at != asked.lines(); ++at) {
    const detail::pattern read{asked.line_at(at).pattern};
    if (read.asked().empty()) return "Which of the answers is true?";
    for (const std::int32_t weight : read.asked())
      if (std::ranges::count(weights, weight) == 0) weights.push_back(weight);
  }
  return fmt::format("Which coins weigh {}?", fmt::join(weights, ", and which "));
}

}  // namespace

void write_puzzle_question(sink& out, const named_puzzle& asked) {
  const puzzle& read = asked.puzzle();
  if (!asked.story().empty()) out.print("<p>{}</p>\n", xml_escaped(asked.story()));
  out.print("<p><strong>{}</strong> The weights are{}:</p>\n<pre>", question_of(read),
            read.lines() == 1 ? "" : " those of one of these lines");
  std::string patterns;
  for (std::size_t at = 0; at != std::min(read.lines(), most_lines_shown); ++at) {
    const auto [line, answer] = read.line_at(at);
    const std::string_view pattern = line.substr(0, line.find('?'));
    patterns += pattern;
    out.print("{}{}\n", xml_escaped(pattern), answer ? " : " + xml_escaped(*answer) : "");
  }
  if (read.lines() > most_lines_shown) out.print("and {} more\n", read.lines() - most_lines_shown);
  out << "</pre>\n";

  constexpr std::pair<std::string_view, std::string_view> signs[] = {
      {"{", "weights in braces may be in any order"},
      {"*", "*3 repeats 3 times"},
      {"|", "| gives a choice"},
      {"..", "1..3 is 1 2 3"}};
  std::vector<std::string_view> legend;
  for (const auto& [sign, meaning] : signs)
    if (patterns.find(sign) != std::string::npos) legend.push_back(meaning);
  if (!legend.empty()) out.print("<p class=\"key\">Here {}.</p>\n", fmt::join(legend, "; "));
}

}  // namespace counterfeit::generator
