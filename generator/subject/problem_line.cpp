#include "subject/problem_line.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/unicode.hpp"
#include "subject/question.hpp"
#include "subject/words.hpp"

// There is no second copy of the phrases here. A problem is tried out, and kept if the line begins with its
// words.

namespace counterfeit::generator {
namespace {

/// The words and numbers of a text in lower case, each with a space after it. The notice of equal amounts is
/// left out, since it says nothing new, and version 1.0 did not write it. Bags are called coins, since only a
/// later clause tells which they are.
std::string bare_words(std::string_view text) {
  constexpr std::string_view notice = "assumes that the fakes are off by equal amounts ";
  const bool may_have_bags = lowered(text).find("digital") != std::string::npos;
  std::string bare;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char letter = at == text.size() ? ' ' : text[at];
    const bool is_point =
        letter == '.' && at > 0 && at + 1 < text.size() && is_digit(text[at - 1]) && is_digit(text[at + 1]);
    if (is_letter(letter) || is_digit(letter) || is_point)
      bare += lower(letter);
    else if (!bare.empty() && !bare.ends_with(' '))
      bare += ' ';
    if (may_have_bags && bare.ends_with(" bag")) bare.replace(bare.size() - 3, 3, "coin");
  }
  if (bare.ends_with(notice)) bare.resize(bare.size() - notice.size());
  return bare;
}

/// Takes the next number off a text, with the words before it. 1 if there is none, which sets a flag.
std::uint64_t take_number(std::string_view& text) {
  std::uint64_t number = 1;
  text = from_first_digit(text);
  text.remove_prefix(static_cast<std::size_t>(
      std::from_chars(text.data(), text.data() + text.size(), number).ptr - text.data()));
  return number;
}

/// The problem that accounts for the most words of a line so far.
struct best_match {
  std::string line;
  problem found{};
  std::size_t length = 0;
  std::optional<std::uint64_t> answers{};  ///< if the line is about a puzzle

  [[nodiscard]] std::string_view rest() const { return std::string_view{line}.substr(length); }

  bool offer(const problem& tried) {
    const std::string said = bare_words(answers ? puzzle_words(tried, *answers) : problem_words(tried));
    if (said.size() <= length || !line.starts_with(said)) return false;
    found = tried;
    length = said.size();
    return true;
  }

  /// "12 coins, at most 1 fake, heavy or light".
  void match_opening() {
    std::string_view text = line;
    problem tried{.coins = take_number(text)};
    if (line.starts_with("a puzzle of ")) {
      answers = take_number(text);
      offer(tried);
      return;
    }
    const auto small_number = [&] {
      return static_cast<int>(std::min<std::uint64_t>(take_number(text), max_strategy_weighings + 1));
    };
    if (text.starts_with(" coins in ")) tried.weighings = small_number();
    tried.fakes = small_number();
    for (const bool exactly : {false, true})
      for (const direction way : {direction::heavy, direction::light, direction::either}) {
        tried.exactly = exactly;
        tried.direction = way;
        offer(tried);
      }
  }

  /// "corrects 2 wrong readings".
  bool match_clause() {
    std::string_view text = rest();
    const std::string_view digits = from_first_digit(text);
    const auto millionths =
        static_cast<std::uint64_t>(parse_decimal(digits.substr(0, digits.find(' '))).value_or(0));
    const std::uint64_t number = take_number(text);
    const auto offer_with = [&](const problem_field& field, std::uint64_t value) {
      problem tried = found;
      field.set(tried, value);
      return offer(tried);
    };
    return std::ranges::any_of(problem_fields(), [&](const problem_field& field) {
      if (field.most == 0) return offer_with(field, 1) || (field.words.size() > 2 && offer_with(field, 2));
      const std::uint64_t value = field.option == accuracy_percent ? millionths / 100
                                  : field.is_decimal               ? millionths
                                                                   : number;
      return offer_with(field, std::min(value, field.most));
    });
  }
};

}  // namespace

std::optional<problem> problem_named(const text_line& line, const problem_options& options, bool has_puzzle) {
  constexpr std::size_t longest = 1000;
  if (line.text.size() > longest) return std::nullopt;
  best_match match{bare_words(line.text)};
  match.match_opening();
  if (match.length == 0) return std::nullopt;
  if (match.answers && !has_puzzle)
    refuse_line(line.number, "it is for a puzzle; give that with --puzzle FILE");
  if (!match.answers && has_puzzle) return std::nullopt;  // the puzzle stands in its place
  while (match.match_clause()) {
  }
  if (match.rest().empty()) return match.found.with_coins(match.found.coins);
  if (options.over(match.found).with_coins(0) == options.over().with_coins(0)) return std::nullopt;
  refuse_line(line.number,
              "it names a problem, but {} is no part of one; mend that, or take the line out and give the "
              "problem as options",
              cited(trimmed(match.rest())));
}

}  // namespace counterfeit::generator
