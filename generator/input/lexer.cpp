#include "input/lexer.hpp"

#include <algorithm>
#include <optional>

#include "base/ascii.hpp"
#include "base/quotes.hpp"

namespace counterfeit::generator {
namespace {

/// Longer symbols come before those that they start with.
const piece* symbol_at(std::string_view text) {
  using enum token_kind;
  static constexpr piece symbols[] = {
      {ornament, "**"},  {ornament, "`"},    {ornament, "$"},  {ornament, "#"},   {line_end, "\n"},
      {split, "<->"},    {split, "<=>"},     {split, "<>"},    {arrow, "->"},     {arrow, "=>"},
      {arrow, "--"},     {split, "=="},      {through, "..."}, {through, ".."},   {split, "|"},
      {split, "/"},      {split, "<"},       {split, ">"},     {split, "="},      {hyphen, "-"},
      {colon, ":"},      {period, "."},      {open, "("},      {open, "["},       {open, "{"},
      {close, ")"},      {close, "]"},       {close, "}"},     {split, "\u2194"}, {arrow, "\u2192"},
      {arrow, "\u2014"}, {through, "\u2026"}};
  const auto* const found =
      std::ranges::find_if(symbols, [&](const piece& each) { return text.starts_with(each.text); });
  return found == std::end(symbols) ? nullptr : found;
}

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char next = text[length];
    const bool letter = is_letter(next) || (is_foreign(next) && symbol_at(text.substr(length)) == nullptr);
    if (!is_digit(next) && !letter && next != '_' && (next != '\'' || length == 0)) break;
  }
  return length;
}

std::optional<piece> quotation_at(std::string_view text) {
  constexpr std::string_view curly = "\u201c";
  constexpr std::string_view closing_curly = "\u201d";
  const bool is_curly = text.starts_with(curly);
  if (!is_curly && text[0] != '"' && text[0] != '\'') return std::nullopt;
  const std::size_t mark = is_curly ? curly.size() : 1;
  const std::size_t end = is_curly ? text.find(closing_curly) : closing_quote(text);
  if (end == std::string_view::npos) return piece{token_kind::unclosed, text};
  return piece{token_kind::quoted, text.substr(0, end + mark), text.substr(mark, end - mark)};
}

}  // namespace

piece first_piece(std::string_view text) {
  if (is_digit(text[0]) || is_letter(text[0])) return {token_kind::word, text.substr(0, word_length(text))};
  if (text.starts_with("//") || (text[0] == '#' && (text.size() == 1 || !is_digit(text[1]))))
    return {token_kind::comment, text.substr(0, text.find('\n'))};
  if (gaps.find(text[0]) != std::string_view::npos && !text.starts_with("**"))
    return {token_kind::spacing, text.substr(0, 1)};
  if (constexpr std::string_view bullet = "\u2022";
      text.starts_with(bullet))  // which within a word is a letter
    return {token_kind::ornament, text.substr(0, bullet.size())};
  if (const std::optional<piece> quotation = quotation_at(text)) return *quotation;
  if (const piece* const known = symbol_at(text)) return {known->kind, text.substr(0, known->text.size())};
  const std::size_t length = word_length(text);
  return length != 0 ? piece{token_kind::word, text.substr(0, length)}
                     : piece{token_kind::sign, text.substr(0, 1)};
}

}  // namespace counterfeit::generator
