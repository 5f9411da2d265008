#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <utility>

#include <counterfeit/support/error.hpp>

namespace counterfeit {

/// As a capacity: the size is known only at run time, and the elements live on the heap.
inline constexpr std::size_t dynamic = ~std::size_t{0};

namespace detail {

template <class T, std::size_t Capacity>
class storage {
protected:
  constexpr storage() = default;
  explicit constexpr storage(std::uint64_t size) : size_{static_cast<std::size_t>(size)} {
    if (size > Capacity)
      fail("counterfeit: more elements than the type's capacity; raise it, or use dynamic");
  }

  T items_[Capacity == 0 ? 1 : Capacity]{};
  std::size_t size_ = 0;
};

/// It grows at its end, and keeps its memory when it shrinks. Its elements are moved by a cast: with
/// `std::move`, a search for a strategy would take 2% more of clang's steps.
template <class T>
class storage<T, dynamic> {
public:
  constexpr storage() = default;
  constexpr storage(const storage& other) { *this = other; }
  constexpr storage(storage&& other) noexcept { *this = std::move(other); }
  constexpr ~storage() { delete[] items_; }

  constexpr storage& operator=(const storage& other) {
    if (this == &other) return *this;
    resize(other.size_);
    for (std::size_t at = 0; at < size_; ++at) items_[at] = other.items_[at];
    return *this;
  }

  constexpr storage& operator=(storage&& other) noexcept {
    if (this == &other) return *this;
    delete[] items_;
    items_ = other.items_;
    size_ = other.size_;
    room_ = other.room_;
    other.items_ = nullptr;
    other.size_ = other.room_ = 0;
    return *this;
  }

  constexpr void push_back(T value) {
    if (size_ == room_) reserve(2 * size_ + least_room);
    items_[size_++] = static_cast<T&&>(value);
  }

  constexpr void clear() noexcept { size_ = 0; }

  /// What it adds has no value until it is assigned one.
  constexpr void resize(std::size_t size) {
    if (size > room_) reserve(size > 2 * room_ ? size : 2 * room_);
    size_ = size;
  }

  constexpr void assign(std::size_t size, T value) {
    size_ = 0;
    resize(size);
    for (std::size_t at = 0; at < size; ++at) items_[at] = value;
  }

  constexpr void reserve(std::size_t room) {
    if (room <= room_) return;
    T* const larger = new T[room];
    for (std::size_t at = 0; at < size_; ++at) larger[at] = static_cast<T&&>(items_[at]);
    delete[] items_;
    items_ = larger;
    room_ = room;
  }

protected:
  /// Counts are 64 bits wide on every target, and a size may be narrower.
  explicit constexpr storage(std::uint64_t size) : size_{static_cast<std::size_t>(size)}, room_{size_} {
    if (size_ != size) fail("counterfeit: the problem is too large for this target's memory; lower .coins");
    if (size_ != 0) items_ = new T[size_]{};
  }

  static constexpr std::size_t least_room = 8;

  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t room_ = 0;
};

/// The library's array. With a capacity it can be a `constexpr` variable; `dynamic`, it runs the same code at
/// any size. A `std::vector` takes several times as many of a compiler's steps, and fills what it adds.
template <class T, std::size_t Capacity = dynamic>
class list : public storage<T, Capacity> {
public:
  using value_type = T;

  constexpr list() = default;
  explicit constexpr list(std::uint64_t size) : storage<T, Capacity>(size) {}
  constexpr list(std::initializer_list<T> values) : list(values.begin(), values.size()) {}
  constexpr list(const T* values, std::size_t size) : storage<T, Capacity>(size) {
    for (std::size_t at = 0; at < size; ++at) this->items_[at] = values[at];
  }
  template <std::size_t Other>
  explicit constexpr list(const list<T, Other>& other) : list(other.begin(), other.size()) {}

  [[nodiscard]] constexpr std::size_t size() const noexcept { return this->size_; }
  [[nodiscard]] constexpr T& operator[](std::uint64_t at) noexcept { return this->items_[at]; }
  [[nodiscard]] constexpr const T& operator[](std::uint64_t at) const noexcept { return this->items_[at]; }
  [[nodiscard]] constexpr T* begin() noexcept { return this->items_; }
  [[nodiscard]] constexpr T* end() noexcept { return this->items_ + this->size_; }
  [[nodiscard]] constexpr const T* begin() const noexcept { return this->items_; }
  [[nodiscard]] constexpr const T* end() const noexcept { return this->items_ + this->size_; }

  [[nodiscard]] constexpr bool operator==(const list& other) const noexcept {
    if (size() != other.size()) return false;
    for (std::size_t at = 0; at < size(); ++at)
      if ((*this)[at] != other[at]) return false;
    return true;
  }
};

}  // namespace detail
}  // namespace counterfeit
