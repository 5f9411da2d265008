#pragma once

#include <array>  // for the tags of iterators, at a fraction of the cost of <iterator>
#include <compare>
#include <cstddef>
#include <cstdint>

namespace counterfeit::detail {

/// A random-access iterator over `source.element(0)`, `source.element(1)` and so on, which are values.
template <class Source, class Value>
class index_iterator {
public:
  /// What `->` goes through, since there is no element to point to.
  struct pointer {
    Value element;
    [[nodiscard]] constexpr const Value* operator->() const noexcept { return &element; }
  };

  using iterator_category = std::random_access_iterator_tag;
  using value_type = Value;
  using reference = Value;
  using difference_type = std::ptrdiff_t;

  constexpr index_iterator() = default;
  constexpr index_iterator(const Source& source, difference_type index) noexcept
      : source_{&source}, index_{index} {}

  [[nodiscard]] constexpr Value operator*() const { return (*this)[0]; }
  [[nodiscard]] constexpr pointer operator->() const { return {**this}; }
  [[nodiscard]] constexpr Value operator[](difference_type ahead) const {
    return source_->element(static_cast<std::uint64_t>(index_ + ahead));
  }

  constexpr index_iterator& operator+=(difference_type ahead) noexcept {
    index_ += ahead;
    return *this;
  }
  constexpr index_iterator& operator-=(difference_type back) noexcept { return *this += -back; }
  constexpr index_iterator& operator++() noexcept { return *this += 1; }
  constexpr index_iterator& operator--() noexcept { return *this -= 1; }
  constexpr index_iterator operator++(int) noexcept { return {*source_, index_++}; }
  constexpr index_iterator operator--(int) noexcept { return {*source_, index_--}; }

  [[nodiscard]] friend constexpr index_iterator operator+(index_iterator from,
                                                          difference_type ahead) noexcept {
    return from += ahead;
  }
  [[nodiscard]] friend constexpr index_iterator operator+(difference_type ahead,
                                                          index_iterator from) noexcept {
    return from += ahead;
  }
  [[nodiscard]] constexpr index_iterator operator-(difference_type back) const noexcept {
    return *this + -back;
  }
  [[nodiscard]] constexpr difference_type operator-(const index_iterator& other) const noexcept {
    return index_ - other.index_;
  }

  [[nodiscard]] constexpr bool operator==(const index_iterator& other) const noexcept {
    return index_ == other.index_;
  }
  [[nodiscard]] constexpr std::strong_ordering operator<=>(const index_iterator& other) const noexcept {
    return index_ <=> other.index_;
  }

private:
  const Source* source_ = nullptr;
  difference_type index_ = 0;
};

}  // namespace counterfeit::detail
