#include "base/display_text.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {
namespace {

using enum display_text::state;

/// What a scale may send before the number, with single spaces: A&D's headers, and the replies of MT-SICS.
constexpr std::pair<std::string_view, display_text::state> states[] = {
    {"st", settled},    {"us", unsettled},  {"ol", overloaded},  {"s s", settled},
    {"s d", unsettled}, {"s i", unsettled}, {"s +", overloaded}, {"s -", overloaded}};

/// The short name of each unit, and another. They are only compared, and never converted.
constexpr std::pair<std::string_view, std::string_view> units[] = {
    {"g", "gram"},   {"kg", "kilogram"},     {"mg", "milligram"}, {"t", "tonne"},
    {"oz", "ounce"}, {"ozt", "ozt"},         {"lb", "pound"},     {"ct", "carat"},
    {"gn", "grain"}, {"dwt", "pennyweight"}, {"gr", "gr"}};

/// Scales also frame a line with control characters.
void skip_blanks(std::string_view& text) {
  for (; text.empty() || text[0] <= ' ' || is_foreign(text[0]); text.remove_prefix(1)) {
    for (const std::string_view wide : {"\u00a0", "\u202f"})
      while (text.starts_with(wide)) text.remove_prefix(wide.size());
    if (text.empty() || static_cast<unsigned char>(text[0]) > ' ') return;
  }
}

std::string_view first_letters(std::string_view text) {
  return text.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(text, is_letter) - text.begin()));
}

/// Takes a text's first word if it is one of these, in any letter case.
bool take_tag(std::string_view& text, word_list tags) {
  std::string_view rest = text;
  skip_blanks(rest);
  if (rest.empty() || is_digit(rest[0])) return false;  // as nearly always, and no tag is so
  const auto* const found = std::ranges::find_if(tags, [&](std::string_view tag) {
    return lower(rest[0]) == tag[0] && is_one_of(rest.substr(0, tag.size()), {tag}) &&
           (!is_letter(tag.back()) || first_letters(rest.substr(tag.size())).empty());
  });
  if (found != tags.end()) text = rest.substr(found->size());
  return found != tags.end();
}

/// Takes the word for net or for gross, and returns whether there is one.
bool take_basis(std::string_view& text, shown_number::basis& found) {
  const bool is_net = take_tag(text, {"n", "nt", "net"});
  if (!is_net && !take_tag(text, {"g#", "g", "gs", "gross"})) return false;
  found = is_net ? shown_number::basis::net : shown_number::basis::gross;
  return true;
}

std::string_view take_unit(std::string_view& text) {
  std::string_view rest = text;
  skip_blanks(rest);
  if (rest.starts_with(',') && std::ranges::none_of(rest, is_digit)) rest.remove_prefix(1);  // "988,g"
  const std::string word = lowered(first_letters(rest));
  if (word.empty()) return {};
  for (const auto& [unit, name] : units)
    for (const std::string_view each : {unit, name})
      if (word == each || (word.starts_with(each) && word.substr(each.size()) == "s")) {
        text = rest.substr(word.size());
        return unit;
      }
  return {};
}

/// Takes digits and the marks between them, with each mark as one of ".,'". A space counts only before three
/// digits.
std::string take_marked_digits(std::string_view& text, digit_marks allowed) {
  std::string taken{take_digits(text)};
  for (;;) {
    std::string_view rest = text;
    char mark = rest.empty() ? ' ' : rest[0];
    if (mark == '.' || mark == '\'' || (mark == ',' && allowed != digit_marks::no_commas)) {
      rest.remove_prefix(1);
    } else {
      skip_blanks(rest);
      if (allowed != digit_marks::commas_and_spaces || taken.empty()) return taken;
      mark = '\'';
    }
    const std::string_view digits = take_digits(rest);
    if (mark == '\'' ? digits.size() != 3 : digits.empty() && mark != '.') return taken;
    taken.append(1, mark).append(digits);
    text = rest;
  }
}

/// The digits with no mark but a decimal point; nothing unless the others part whole thousands.
std::optional<std::string> without_thousands(std::string digits) {
  const std::size_t first = digits.find_first_of(".,'");
  if (first == std::string::npos) return digits;
  const char mark = digits[first];
  const bool parts_thousands = mark == '\'' || digits.find_last_of(".,'") != first;
  if (parts_thousands && (first == 0 || first > 3)) return std::nullopt;
  for (std::size_t at = first; parts_thousands && at < digits.size() && digits[at] == mark; at += 3) {
    digits.erase(at, 1);
    if (std::min(digits.find_first_of(".,'", at), digits.size()) != at + 3) return std::nullopt;
  }
  std::ranges::replace(digits, ',', '.');
  return digits;
}

std::optional<shown_number> take_shown_number(std::string_view& text, digit_marks allowed) {
  const bool is_negative = !take_tag(text, {"+"}) && take_tag(text, {"-", "\u2212"});
  skip_blanks(text);
  const std::string marked = take_marked_digits(text, allowed);
  std::optional<std::string> plain = without_thousands(marked);
  if (!plain) return std::nullopt;
  const bool has_exponent = is_one_of(first_letters(text), {"e"});
  if (has_exponent) {
    const std::size_t length = std::min(text.find_first_not_of("+-0123456789", 1), text.size());
    plain->append(text.substr(0, length));
    text.remove_prefix(length);
  }
  const std::optional<std::int64_t> size = parse_decimal(*plain, finer_places::rounded);
  if (!size) return std::nullopt;
  const std::size_t mark = marked.find_first_of(".,'");
  const bool may_be_thousands = !has_exponent && mark >= 1 && mark <= 3 && marked[mark] == ',' &&
                                marked.size() == mark + 4 && marked[0] != '0';
  const std::size_t point = plain->find('.');
  const int places = point == std::string::npos ? 0 : static_cast<int>(plain->size() - point - 1);
  return shown_number{is_negative ? -*size : *size, may_be_thousands, take_unit(text), places};
}

}  // namespace

shown_number display_text::shown_at(std::string_view text) const {
  if (is == unsettled) refuse("the scale had not settled at {}", cited(trimmed(text)));
  if (is == overloaded) refuse("the scale was out of its range at {}; see --max-load", cited(trimmed(text)));
  return number;
}

std::optional<display_text> take_display(std::string_view& text, digit_marks allowed) {
  std::string_view rest = text;
  display_text found;
  for (const auto& [tag, state] : states)
    if (take_tag(rest, {tag})) {
      found.is = state;
      take_tag(rest, {","});
      break;
    }
  auto basis = shown_number::basis::unsaid;
  const bool has_basis = take_basis(rest, basis);
  if (take_tag(rest, {"weight", "reading", "mass", "load"}) || has_basis) take_tag(rest, {",", ":", "="});
  const std::optional<shown_number> number = take_shown_number(rest, allowed);
  if (found.is == settled && !number) return std::nullopt;
  if (take_tag(rest, {"?", "u"}) && found.is == settled) found.is = unsettled;
  take_basis(rest, basis);
  if (std::string_view end = rest; take_tag(end, {"s"}) && trimmed(end).empty()) rest = end;  // for "stable"
  found.number = number.value_or(shown_number{});
  found.number.is = basis;
  text = found.is == settled ? rest : rest.substr(rest.size());  // what follows is of no account
  return found;
}

std::optional<display_text> parse_display(std::string_view text) {
  const std::optional<display_text> found = take_display(text, digit_marks::commas_and_spaces);
  skip_blanks(text);
  return text.empty() ? found : std::nullopt;
}

}  // namespace counterfeit::generator
