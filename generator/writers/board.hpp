#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <counterfeit/core/terms.hpp>
#include <counterfeit/core/ternary.hpp>

#include "system/sink.hpp"

// Paragraphs, matrices and lists for an explanation, each short enough to take in.

namespace counterfeit::generator {

/// A matrix with more columns is shown only in part.
inline constexpr coin_number most_columns_shown = 42;

/// Wrapped to the width of a terminal, after a blank line. Each line starts with `margin`.
void write_paragraph(sink& out, std::string_view text, std::string_view margin = "");

struct headed_column {
  std::string heading;
  ternary digits;
};

/// A matrix, after a blank line. `column(index)` counts from 0, and `noun` says what the headings are.
void write_columns(sink& out, std::string_view noun, int rows, coin_number count,
                   const std::function<headed_column(coin_number)>& column);

/// Rising numbers, of which only the first few runs are kept.
class abridged_list {
public:
  void add(coin_number first, coin_number last);

  /// Whether some numbers were left out, and all further ones would be.
  [[nodiscard]] bool is_cut() const { return runs_.size() > most_runs; }
  [[nodiscard]] coin_number size() const { return size_; }

  /// "3, 4, 9-12", with ", ..." after it if it is cut.
  [[nodiscard]] std::string words() const;

private:
  static constexpr std::size_t most_runs = 10;

  std::vector<std::pair<coin_number, coin_number>> runs_;
  coin_number size_ = 0;
};

}  // namespace counterfeit::generator
