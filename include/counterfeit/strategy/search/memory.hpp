#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/core/scales.hpp>
#include <counterfeit/strategy/search/finding.hpp>
#include <counterfeit/support/first_seen.hpp>
#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// A first tree may be this long, so that a refusal can tell its length.
inline constexpr int deepest_search = 4 * max_strategy_weighings;

/// What a ranked search has found out about one position.
class position_record {
public:
  /// The weighings of the shortest tree found, and its first one. Past `deepest_search` if there is
  /// none.
  [[nodiscard]] constexpr int shortest() const noexcept { return enough_; }
  [[nodiscard]] constexpr std::uint32_t first_weighing() const noexcept { return first_; }

  /// Whether `recall` can stand in for a search within so many weighings, in this pass.
  [[nodiscard]] constexpr bool knows(int weighings, int pass) const noexcept {
    return enough_ <= weighings || too_few_ >= weighings || (missed_ >= weighings && missed_in_pass_ >= pass);
  }

  [[nodiscard]] constexpr search_result recall(int weighings) const noexcept {
    if (enough_ <= weighings) return {finding::found, enough_};
    return {too_few_ >= weighings ? finding::none_exists : finding::missed};
  }

  constexpr void note_tree(int weighings, std::uint32_t first) {
    enough_ = static_cast<std::int16_t>(weighings);
    first_ = first;
  }

  constexpr void note_too_few(int weighings) noexcept { too_few_ = static_cast<std::int16_t>(weighings); }

  constexpr void note_miss(int weighings, int pass) noexcept {
    missed_ = static_cast<std::int16_t>(weighings);
    missed_in_pass_ = static_cast<std::int16_t>(pass);
  }

private:
  std::uint32_t first_ = 0;
  std::int16_t enough_ = deepest_search + 1;
  std::int16_t too_few_ = 0;
  std::int16_t missed_ = 0;
  std::int16_t missed_in_pass_ = 0;
};

/// Those records, by the keys of their positions.
class search_memory {
public:
  /// The record is blank if the key is new. It is good until the next call.
  [[nodiscard]] constexpr position_record& operator[](std::uint64_t key) {
    const std::size_t number = keys_.number_of(key);
    if (number == records_.size()) records_.push_back({});
    return records_[number];
  }

private:
  first_seen keys_;
  list<position_record> records_;
};

}  // namespace counterfeit::detail
