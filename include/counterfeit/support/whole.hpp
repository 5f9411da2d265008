#pragma once

#include <cstdint>
#include <type_traits>

namespace counterfeit::detail {

/// A user's value as a `Whole`, or `otherwise` if a cast would change it, as it would 0.9, NaN or 2^32 + 1.
/// An unsigned number may stand for a negative one, as after a subtraction.
template <class Whole, class Value>
[[nodiscard]] constexpr Whole whole_or(Value&& value, Whole otherwise) {
  using type = std::remove_cvref_t<Value>;
  if constexpr (std::is_enum_v<type>) {
    return whole_or(static_cast<std::underlying_type_t<type>>(value), otherwise);
  } else if constexpr (requires { true ? +value : 0; }) {
    using number_type = decltype(true ? +value : 0);  // for a class too, if it stands for a number
    const number_type number = +value;
    if constexpr (std::is_floating_point_v<number_type>) {
      constexpr auto huge =
          static_cast<number_type>(1e18);  // casting NaN, or far more than this, is undefined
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
