#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <counterfeit/core/hana_tags.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/support/index_iterator.hpp>

namespace counterfeit::detail {

/// Makes a table a random-access range, given its `size()` and its `element(index)`.
template <class Table, class Value = verdict>
class table_interface {
public:
  using hana_tag = table_tag;
  using iterator = index_iterator<Table, Value>;

  [[nodiscard]] constexpr iterator begin() const noexcept { return {static_cast<const Table&>(*this), 0}; }
  [[nodiscard]] constexpr iterator end() const noexcept {
    return begin() + static_cast<std::ptrdiff_t>(Table::size());
  }
};

template <class Table>
concept any_table = has_tag<Table, table_tag>;

/// Tables are equal if they are as ranges.
template <any_table One, any_table Other>
[[nodiscard]] constexpr bool operator==(const One& one, const Other& other) {
  if constexpr (!std::is_same_v<One, Other>) {  // a table's type says what is in it
    if (one.size() != other.size()) return false;
    for (std::uint64_t index = 0; index != one.size(); ++index)
      if (one.element(index) != other.element(index)) return false;
  }
  return true;
}

}  // namespace counterfeit::detail
