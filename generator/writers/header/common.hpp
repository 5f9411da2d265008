#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <counterfeit/model/numbering.hpp>
#include <counterfeit/problem/problem.hpp>

#include "writers/header/fingerprint.hpp"
#include "writers/header/header_skeleton.hpp"

// What the headers of plans and of codes have in common: their entries, and the table by syndrome.

namespace counterfeit::generator {

/// How many readings a header may work out in one constant. That is well within the limits of compilers, and
/// keeps a large header quick to compile.
inline constexpr std::uint64_t self_check_budget = 4400;

/// A sum over the first rows of some arrays, which a C++ header works out again.
struct table_checksum {
  std::uint64_t sum = 0;
  std::uint64_t rows = 0;  ///< that are summed of the latest array
  bool is_whole = true;    ///< no row has been left out

  void add_row(std::span<const std::int64_t> numbers) {
    is_whole = is_whole && rows != self_check_budget;
    if (rows == self_check_budget) return;
    for (const std::int64_t each : numbers) sum = 1'000'003 * sum + static_cast<std::uint64_t>(each);
    ++rows;
  }
  void add_row(std::initializer_list<std::int64_t> numbers) { add_row(std::span{numbers}); }

  /// Returns how many of its rows are summed.
  std::uint64_t end_array() { return std::exchange(rows, 0); }
};

/// Writes lines of the generator's own text as an indented comment, and breaks the long ones.
void write_comment(sink& out, std::string_view text);

/// Sets the type in which a step takes a reading, and the number that stands for a value that is not exactly
/// of that type. It must lead to impossible.
void set_reading(header_skeleton& header, std::string_view type, std::string_view no_reading);

/// Sets how a self-check goes through a table: by every `stride`th index, whose variable is `index`.
void set_stride(header_skeleton& header, std::uint64_t stride);

struct table_entry {
  std::uint64_t syndrome;
  std::uint64_t entry;  ///< from `model::numbering`
};

struct table_source {
  problem numbered;  ///< whose `model::numbering` the entries are from, unless they are a puzzle's
  std::uint64_t syndromes = 0;
  std::uint64_t entries = 0;  ///< that are not impossible
  bool dense = true;
  std::function<std::string(std::uint64_t)> label;  ///< of a syndrome, for comments

  /// Either this, for a dense table that streams, or else all the entries.
  std::function<std::uint64_t(std::uint64_t)> entry_of;
  std::vector<table_entry> listed;

  std::uint64_t largest = model::numbering{numbered}.largest_entry();

  [[nodiscard]] std::uint64_t size() const { return dense ? syndromes : entries; }
};

/// Sets what the coins are called. The header refers to `names` until it is written.
void set_coin_names(header_skeleton& header, const coin_names& names, coin_number coins);

/// Sets the size of a plan or a strategy, and what its verdicts can say.
void set_verdicts(header_skeleton& header, const problem& asked, int weighings);

/// Sets how the entries of a table stand for verdicts.
void set_entries(header_skeleton& header, const problem& asked, const model::numbering& numbers);

/// Sets the banner, the entries and a table by syndrome. The header refers to `table` until it is written.
void set_common(header_skeleton& header, table_source& table, std::uint64_t fingerprint);

}  // namespace counterfeit::generator
