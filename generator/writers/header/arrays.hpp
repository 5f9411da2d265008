#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "system/sink.hpp"

// The text of a header's arrays.

namespace counterfeit::generator {

/// The sum that a C header's self-test works out again, over every number of its arrays. A change to any one
/// number changes it.
struct array_sum {
  static constexpr std::uint32_t factor = 16'777'619;

  std::uint32_t value = 1;

  void add(std::uint32_t number) { value = (value ^ number) * factor; }
};

/// Takes the numbers of one array in order, lays them out in rows, and sums them.
class array_rows {
public:
  /// Gets each row without its newline, and the comment on it, which may be empty.
  using row_taker = std::function<void(std::string_view row, std::string_view comment)>;

  /// `bits` is the width of a number in the array.
  array_rows(row_taker take, array_sum& sum, int bits) : take_{std::move(take)}, sum_{sum}, bits_{bits} {}

  /// A number, in a row that ends by itself when it is full.
  void add(std::uint64_t number);

  /// A number that lines up with others up to `largest`, in a row that the caller ends.
  void add_aligned(std::uint64_t number, std::uint64_t largest);

  /// Numbers in braces.
  void add_group(std::span<const std::int64_t> numbers);
  void add_group(std::initializer_list<std::int64_t> numbers) { add_group(std::span{numbers}); }

  /// A user's text as a literal, in `size` bytes. All but letters, digits and a few signs is in octal, so
  /// that it is never code.
  void add_text(std::string_view text, std::size_t size);

  /// Does nothing if there is neither a row nor a comment.
  void end_row(std::string_view comment = {});

private:
  void count(std::uint64_t number);
  void make_room();

  row_taker take_;
  array_sum& sum_;
  int bits_;
  std::string row_;
};

/// Defines a C macro with some rows. C99 promises only 4,095 characters in a line, once its backslashes have
/// joined it, so a long macro is put together from shorter ones.
class macro_writer {
public:
  macro_writer(sink& out, const std::string& name) : out_{out}, name_{name}, stem_{name} {}

  void add_row(std::string_view row, std::string_view comment = {});

  /// Must be called after the last row.
  void finish();

private:
  void define(std::string_view name);
  [[nodiscard]] std::string piece_name(std::size_t number) const;

  sink& out_;
  std::string name_;
  std::string stem_;  // of the names of its pieces
  std::string rows_;
  std::size_t pieces_ = 0;
};

}  // namespace counterfeit::generator
