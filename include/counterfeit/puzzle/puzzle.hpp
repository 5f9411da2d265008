#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include <counterfeit/core/terms.hpp>
#include <counterfeit/puzzle/matches.hpp>

namespace counterfeit {

/// A problem given as its cases: a weight for each coin, and an answer. Cases and answers are numbered from
/// 0, in the order in which the text first has them.
class puzzle {
public:
  [[nodiscard]] constexpr coin_number coins() const noexcept { return coins_; }
  [[nodiscard]] constexpr std::size_t cases() const noexcept { return weights_.size(); }
  [[nodiscard]] constexpr std::size_t answers() const noexcept { return answers_.size(); }

  /// The first is that of coin 1.
  [[nodiscard]] constexpr std::span<const std::int32_t> weights_of(std::size_t index) const noexcept {
    return weights_[index];
  }
  [[nodiscard]] constexpr std::uint32_t answer_of(std::size_t index) const noexcept {
    return answer_of_[index];
  }
  [[nodiscard]] constexpr std::string_view text_of(std::size_t answer) const noexcept {
    return as_text(answers_[answer]);
  }

  [[nodiscard]] constexpr bool has_names() const noexcept { return names_.size() != 0; }
  [[nodiscard]] constexpr std::string_view name_of(coin_number coin) const noexcept {
    return as_text(names_[static_cast<std::size_t>(coin - 1)]);
  }

  /// One line of the text, without its remark.
  struct line {
    std::string_view pattern;
    std::optional<std::string_view> answer;
  };

  /// The lines that it was made of, each of which has another pattern.
  [[nodiscard]] constexpr std::size_t lines() const noexcept { return patterns_.size(); }
  [[nodiscard]] constexpr line line_at(std::size_t index) const noexcept {
    if (!has_answers()) return {as_text(patterns_[index]), {}};
    return {as_text(patterns_[index]), text_of(answer_of_line_[index])};
  }

  // A puzzle is made by `parse_puzzle`, or piece by piece with these. After a mistake it is of no use.

  /// Names the next coin, and returns whether the name is new.
  constexpr bool add_name(std::string_view name) { return names_.add_if_new(name); }

  /// After the last name.
  [[nodiscard]] constexpr puzzle_error end_names() { return set_coins(names_.size()); }

  /// Adds the cases of a line that no earlier one has. The column of a mistake counts the bytes of the
  /// pattern.
  [[nodiscard]] constexpr puzzle_error add(const line& written) {
    const detail::pattern read{written.pattern};
    if (!read.is_whole()) return {read.mistake(), 0, read.place_of_mistake() + 1};
    if (const puzzle_error found = set_coins(read.coins()); !found.is_none()) return found;
    if (written.answer && written.answer->empty())
      return {puzzle_mistake::empty_answer, 0, written.pattern.size() + 1};
    if (lines() != 0 && has_answers() != written.answer.has_value())
      return {puzzle_mistake::mixed_answers, 0, written.pattern.size() + 1};

    const std::uint64_t most = std::min(max_puzzle_cases, max_puzzle_weights / coins_);
    detail::matches all{read, most - matched_};
    if (all.count() > most - matched_)
      return {most == max_puzzle_cases ? puzzle_mistake::too_many_cases : puzzle_mistake::too_many_weights, 0,
              1};
    matched_ += all.count();

    const std::size_t before = cases();
    if (written.answer) answer_of_line_.push_back(number_of(*written.answer));
    all.each([&](std::span<const std::int32_t> weights) {
      if (weights_.add_if_new(weights))
        answer_of_.push_back(written.answer ? answer_of_line_[lines()] : own_answer(weights));
    });
    if (cases() == before) return {puzzle_mistake::adds_no_case, 0, 1};
    patterns_.add(written.pattern);
    return {};
  }

private:
  [[nodiscard]] static constexpr std::string_view as_text(std::span<const char> letters) noexcept {
    return {letters.data(), letters.size()};
  }

  [[nodiscard]] constexpr bool has_answers() const noexcept { return answer_of_line_.size() != 0; }

  constexpr puzzle_error set_coins(std::size_t count) {
    if (count > max_puzzle_coins) return {puzzle_mistake::too_many_coins, 0, 1};
    if (coins_ != 0 && coins_ != count) return {puzzle_mistake::other_length, 0, 1, count};
    coins_ = count;
    return {};
  }

  constexpr std::uint32_t number_of(std::span<const char> answer) {
    return static_cast<std::uint32_t>(answers_.add(answer));
  }

  /// The weights, with single spaces between.
  constexpr std::uint32_t own_answer(std::span<const std::int32_t> weights) {
    spelling_.clear();
    for (const std::int32_t weight : weights) {
      if (spelling_.size() != 0) spelling_.push_back(' ');
      if (weight < 0) spelling_.push_back('-');
      spell(weight < 0 ? -weight : weight);
    }
    return number_of(spelling_);
  }

  constexpr void spell(std::int32_t number) {
    if (number >= 10) spell(number / 10);
    spelling_.push_back(static_cast<char>('0' + number % 10));
  }

  coin_number coins_ = 0;
  detail::row_set<char> names_;
  detail::row_set<char> answers_;
  detail::row_set<std::int32_t> weights_;
  detail::list<std::uint32_t> answer_of_;
  detail::row_set<char> patterns_;
  detail::list<std::uint32_t> answer_of_line_;  // none if each case is its own answer
  std::uint64_t matched_ = 0;
  detail::list<char> spelling_;
};

}  // namespace counterfeit
