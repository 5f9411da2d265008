#pragma once

#include <boost/hana/any_of.hpp>
#include <boost/hana/find_if.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/length.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/unpack.hpp>
#include <cstddef>
#include <type_traits>
#include <utility>

#include <counterfeit/constant/pans.hpp>
#include <counterfeit/constant/table.hpp>

// A plan is Foldable and Searchable over its weighings, and a table over its verdicts. Each is so by way of a
// tuple of its elements.

namespace counterfeit::detail {

template <class Tag>
concept container_tag = std::is_same_v<Tag, plan_tag> || std::is_same_v<Tag, table_tag>;

/// Each element of a table is a type of its own, so a longer one would take a compiler minutes.
inline constexpr std::size_t most_unpacked_entries = 243;

template <class Container>
[[nodiscard]] constexpr std::size_t element_count() noexcept {
  if constexpr (any_table<Container>)
    return Container::size();
  else
    return static_cast<std::size_t>(Container::weighings());
}

/// Each verdict as a constant where the table gives one, and else as a value.
template <class Table, std::size_t... At>
[[nodiscard]] constexpr auto entries_of(const Table& entries, std::index_sequence<At...> /*indices*/) {
  if constexpr (requires { entries[boost::hana::size_c<0>]; })
    return boost::hana::make_tuple(entries[boost::hana::size_c<At>]...);
  else
    return boost::hana::make_tuple(entries.element(At)...);
}

template <class Container>
[[nodiscard]] constexpr auto elements_of([[maybe_unused]] const Container& whole) {
  if constexpr (any_table<Container>) {
    constexpr bool fits = Container::size() <= most_unpacked_entries;
    static_assert(
        fits, "counterfeit: too many entries for Hana to go through, at most 243; use the table as a range");
    constexpr std::size_t count = fits ? Container::size() : 0;
    return entries_of(whole, std::make_index_sequence<count>{});
  } else {
    return pans<Container{}>;
  }
}

}  // namespace counterfeit::detail

template <class Tag>
struct boost::hana::length_impl<Tag, boost::hana::when<counterfeit::detail::container_tag<Tag>>> {
  template <class Container>
  static constexpr auto apply(const Container& /*whole*/) noexcept {
    return size_c<counterfeit::detail::element_count<Container>()>;
  }
};

template <class Tag>
struct boost::hana::unpack_impl<Tag, boost::hana::when<counterfeit::detail::container_tag<Tag>>> {
  template <class Function>
  static constexpr auto apply(const auto& whole, Function&& function) {
    return hana::unpack(counterfeit::detail::elements_of(whole), std::forward<Function>(function));
  }
};

template <class Tag>
struct boost::hana::find_if_impl<Tag, boost::hana::when<counterfeit::detail::container_tag<Tag>>> {
  static constexpr auto apply(const auto& whole, const auto& predicate) {
    return hana::find_if(counterfeit::detail::elements_of(whole), predicate);
  }
};

template <class Tag>
struct boost::hana::any_of_impl<Tag, boost::hana::when<counterfeit::detail::container_tag<Tag>>> {
  static constexpr auto apply(const auto& whole, const auto& predicate) {
    return hana::any_of(counterfeit::detail::elements_of(whole), predicate);
  }
};
