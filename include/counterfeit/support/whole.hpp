#pragma once

#include <cstdint>
#include <type_traits>

namespace counterfeit::detail {

/// A user's value as a `Whole`, or `otherwise` if a cast would change it, as it would 0.9, NaN or 2^32 + 1.
/// An unsigned number may stand for a negative one, as after a subtraction.
template <class Whole, class Value>
[[nodiscard]] constexpr Whole whole_or(const Value& value, Whole otherwise) {
  if constexpr (std::is_enum_v<Value>) {
    return whole_or(static_cast<std::underlying_type_t<Value>>(value), otherwise);
  } else if constexpr (requires { value * 1; }) {
    const auto number = value * 1;  // a class that stands for a number is now one
    using number_type = std::remove_const_t<decltype(number)>;
    if constexpr (std::is_floating_point_v<number_type>) {
      constexpr auto huge = static_cast<number_type>(INT64_MAX);  // casting more, or NaN, is undefined
      if (!(number > -huge && number < huge)) return otherwise;
    }
    const auto whole = static_cast<Whole>(static_cast<std::int64_t>(number));
    const auto back = static_cast<number_type>(whole);
    return back <= number && back >= number ? whole : otherwise;  // == would draw -Wfloat-equal
  } else {
    return static_cast<Whole>(value);
  }
}

}  // namespace counterfeit::detail
