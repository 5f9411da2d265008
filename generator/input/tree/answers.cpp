#include "input/tree/answers.hpp"

#include "base/ascii.hpp"
#include "base/quotes.hpp"
#include "syntax/plain_signs.hpp"

namespace counterfeit::generator {
namespace {

/// Without letter case, quotes, or Markdown's backslashes.
std::string loosely(std::string_view text) {
  std::string plain = lowered(text);
  std::erase_if(plain, [](char letter) { return letter == '"' || letter == '\\'; });
  return with_plain_signs(std::move(plain));
}

/// An end without the "; reading 2 was wrong" after its answer.
std::string_view without_wrong_readings(std::string_view text) {
  const std::size_t last_quote = text.rfind('"');
  return text.substr(0, text.find("; reading", last_quote == std::string_view::npos ? 0 : last_quote));
}

}  // namespace

answer_finder::answer_finder(const shared_puzzle& asked) {
  for (std::uint32_t answer = 0; asked && answer != asked->puzzle().answers(); ++answer) {
    const std::string_view text = asked->puzzle().text_of(answer);
    exact_.emplace(text, answer);
    if (const auto [entry, is_new] = loose_.emplace(loosely(text), answer); !is_new) entry->second.reset();
  }
}

std::optional<std::uint32_t> answer_finder::operator()(std::string_view text) const {
  if (!has_puzzle()) return std::nullopt;
  text = trimmed(without_wrong_readings(without_markup(trimmed(text))));
  const bool is_quoted = text.starts_with('"') && closing_quote(text) == text.size() - 1;
  if (!is_quoted && text.find(" vs ") != std::string_view::npos) return std::nullopt;
  const std::string said = is_quoted ? unescaped(text.substr(1, text.size() - 2)) : std::string{text};
  if (const auto found = exact_.find(said); found != exact_.end()) return found->second;
  const auto found = loose_.find(loosely(said));
  return found == loose_.end() ? std::nullopt : found->second;
}

}  // namespace counterfeit::generator
