#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/outcome_text.hpp>
#include <counterfeit/core/terms.hpp>

namespace counterfeit::generator {

/// Readings of any scale, in order. A tilt is 1, 0 or -1, as in the library's `outcome`.
using reading_list = std::vector<std::int64_t>;

[[nodiscard]] reading_list as_list(const outcome& seen);

/// For a scale with two pans, whose readings are small.
[[nodiscard]] outcome as_outcome(const reading_list& seen);

/// "LRB" on a balance, and else "2,0,-1". The library's `stray_reading` is "other".
[[nodiscard]] std::string readings_words(const reading_list& seen, scale_kind scale);

/// Says where a typed outcome has a wrong letter, and what to write.
[[nodiscard]] std::string wrong_letter_words(std::string_view text, const parsed_outcome& parsed,
                                             scale_kind scale);

}  // namespace counterfeit::generator
