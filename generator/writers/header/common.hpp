#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <counterfeit/model/numbering.hpp>
#include <counterfeit/problem/problem.hpp>

#include "writers/header/header.hpp"
#include "writers/skeleton.hpp"

// What the headers of plans and of codes have in common: banner, guard, integer types and the table.

namespace counterfeit::generator {

/// How many readings a header may work out in one constant. That is well within the limits of compilers, and
/// keeps a large header quick to compile.
inline constexpr std::uint64_t self_check_budget = 4400;

/// A sum over the first rows of a table, which its header works out again.
struct table_checksum {
  std::uint64_t sum = 0;
  std::uint64_t rows = 0;

  void add_row(std::initializer_list<std::int64_t> numbers) {
    if (rows == self_check_budget) return;
    for (const std::int64_t each : numbers) sum = 1'000'003 * sum + static_cast<std::uint64_t>(each);
    ++rows;
  }
};

/// Ends a row of a table that stands above the plumbing, with a comment unless that is empty. In C such a
/// table is the text of a macro, since its array can be defined only once the plumbing has said where arrays
/// go.
void end_row(sink& out, language target, bool is_last, std::string_view comment = {});

/// A user's text as a literal. All but letters, digits and a few signs is in octal, so that it is never code.
[[nodiscard]] std::string string_literal(std::string_view name);

/// Writes lines of the generator's own text as an indented comment.
void write_comment(sink& out, std::string_view text);

/// Writes `count` numbers, several to a row.
void write_numbers(sink& out, std::size_t count, const auto& number_at) {
  constexpr std::size_t per_row = 16;
  for (std::size_t at = 0; at != count; ++at)
    out.print("{}{},{}", at % per_row == 0 ? "    " : " ", number_at(at),
              at + 1 == count || at % per_row == per_row - 1 ? "\n" : "");
}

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

/// Sets `name_type` to the narrowest unsigned type that holds `largest`, and `name_bits` to its width.
void set_type(skeleton& header, const std::string& name, std::uint64_t largest, language target);

/// Sets the names, the command and the guard. `fingerprint` goes into the guard and into every symbol, so
/// that headers with one namespace but different contents never share a table.
void set_banner(skeleton& header, const header_options& options, std::uint64_t fingerprint);

/// Sets what the coins are called. The header refers to `names` until it is written.
void set_coin_names(skeleton& header, const coin_names& names, coin_number coins, language target);

/// Sets the size of a plan or a strategy, and what its verdicts can say.
void set_verdicts(skeleton& header, const problem& asked, int weighings, language target);

/// Sets how the entries of a table stand for verdicts.
void set_entries(skeleton& header, const problem& asked, const model::numbering& numbers, language target);

/// Sets the banner, the entries and a table by syndrome. The header refers to `table` until it is written.
void set_common(skeleton& header, const header_options& options, table_source& table,
                std::uint64_t fingerprint);

/// A fingerprint of all that a header says besides its weighings.
[[nodiscard]] std::uint64_t fingerprint_of(const problem& asked, const coin_names& names);

/// Folds a column or a text into a fingerprint.
[[nodiscard]] std::uint64_t fingerprint_with(std::uint64_t fingerprint, ternary column);
[[nodiscard]] std::uint64_t fingerprint_with(std::uint64_t fingerprint, std::string_view text);

}  // namespace counterfeit::generator
