#pragma once

#include <cstdint>

#include <counterfeit/model/numbering.hpp>
#include <counterfeit/model/outcomes.hpp>

// How a table is stored, in the library and in generated headers alike.

namespace counterfeit::model {

/// The bytes of the narrowest unsigned type that holds `largest`.
[[nodiscard]] constexpr int bytes_for(std::uint64_t largest) noexcept {
  return largest <= 0xff ? 1 : largest <= 0xffff ? 2 : largest <= 0xffff'ffff ? 4 : 8;
}

/// A dense table has an entry for every syndrome. It is used unless it would be over three quarters empty.
[[nodiscard]] constexpr bool is_dense(std::uint64_t syndromes, std::uint64_t entries) noexcept {
  return syndromes / 4 <= entries;
}

[[nodiscard]] constexpr bool has_dense_table(const problem& asked, int weighings) noexcept {
  return !asked.reads_sums() && is_dense(detail::power_of_3(weighings), entry_count(asked, weighings));
}

/// How many entries are stored, at most.
[[nodiscard]] constexpr std::uint64_t table_size(const problem& asked, int weighings) noexcept {
  return has_dense_table(asked, weighings) ? detail::power_of_3(weighings) : entry_count(asked, weighings);
}

}  // namespace counterfeit::model
