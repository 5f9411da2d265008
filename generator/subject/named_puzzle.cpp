#include "subject/named_puzzle.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {

named_puzzle::named_puzzle(counterfeit::puzzle read, std::string story)
    : puzzle_{std::move(read)}, story_{std::move(story)}, by_answer_(puzzle_.cases()) {
  std::vector<std::string> names;
  for (coin_number coin = 1; puzzle_.has_names() && coin <= puzzle_.coins(); ++coin)
    if (is_one_of(names.emplace_back(puzzle_.name_of(coin)), {"ref", "reference"}))
      refuse("the name {} is kept for the coin of --reference; choose another", cited(names.back()));
  if (!names.empty()) names_ = coin_names{std::move(names)};
  for (std::size_t answer = 0; answer != puzzle_.answers(); ++answer)
    if (!is_printable(puzzle_.text_of(answer)))
      refuse(
          "the answer {} is not one line of printable UTF-8; keep it on one line, and save the file as UTF-8",
          cited(puzzle_.text_of(answer)));
  for (std::size_t index = 0; index != puzzle_.cases(); ++index)
    for (const std::int32_t weight : puzzle_.weights_of(index)) {
      lightest_ = std::min(lightest_, weight);
      largest_magnitude_ = std::max(largest_magnitude_, std::abs(weight));
    }
  std::iota(by_answer_.begin(), by_answer_.end(), 0U);
  std::ranges::stable_sort(by_answer_, {}, [this](std::uint32_t index) { return puzzle_.answer_of(index); });
}

std::span<const std::uint32_t> named_puzzle::cases_with(std::uint32_t answer) const {
  const auto first_from = [this](std::uint32_t least) {
    return std::ranges::partition_point(
        by_answer_, [&](std::uint32_t index) { return puzzle_.answer_of(index) < least; });
  };
  return {first_from(answer), first_from(answer + 1)};
}

std::string named_puzzle::case_words(std::size_t index) const {
  constexpr std::ptrdiff_t shortest_repeat = 7;
  const std::span<const std::int32_t> weights = puzzle_.weights_of(index);
  std::string words;
  for (auto at = weights.begin(); at != weights.end();) {
    const auto alike = std::find_if(at, weights.end(), [&](std::int32_t other) { return other != *at; }) - at;
    words += fmt::format("{}{}", words.empty() ? "" : " ", *at);
    if (alike >= shortest_repeat) words += fmt::format("*{}", alike);
    at += alike >= shortest_repeat ? alike : 1;
  }
  if (puzzle_.has_answers()) words += fmt::format(" ({})", puzzle_.text_of(puzzle_.answer_of(index)));
  return words;
}

}  // namespace counterfeit::generator
