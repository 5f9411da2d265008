#pragma once

#include <boost/hana/bool.hpp>
#include <boost/hana/equal.hpp>
#include <type_traits>

#include <counterfeit/core/hana_tags.hpp>

// Hana takes values of unrelated types to be unequal, and says nothing. But most of the library's values are
// equal across types, as `plan<3>` and `make_plan({.coins = 12})` are. So these rules are not opt-in.

template <class OneKind, class OtherKind>
struct boost::hana::equal_impl<counterfeit::detail::own_tag<OneKind>,
                               counterfeit::detail::own_tag<OtherKind>> {
  /// A constant if both values are empty, and so known by their types.
  template <class One, class Other>
  static constexpr auto apply([[maybe_unused]] const One& one, [[maybe_unused]] const Other& other) {
    constexpr bool are_constants = std::is_empty_v<One> && std::is_empty_v<Other>;
    if constexpr (are_constants && std::is_same_v<One, Other>)
      return true_c;
    else if constexpr (!requires { one == other; })
      static_assert(sizeof(One) == 0,
                    "counterfeit: these two cannot be compared; compare their weighings or their verdicts");
    else if constexpr (are_constants)
      return bool_c<One{} == Other{}>;
    else
      return one == other;
  }
};

template <class OneTag, class OtherTag>
struct boost::hana::equal_impl<
    OneTag, OtherTag,
    boost::hana::when<std::is_same_v<OneTag, counterfeit::detail::incomparable_tag> ||
                      std::is_same_v<OtherTag, counterfeit::detail::incomparable_tag>>> : default_ {
  template <class One, class Other>
  static constexpr bool apply(const One& /*one*/, const Other& /*other*/) {
    static_assert(
        sizeof(One) == 0,
        "counterfeit: pans and verifications are not Comparable; use std::ranges::equal, or passed()");
    return false;
  }
};
