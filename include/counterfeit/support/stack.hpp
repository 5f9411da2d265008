#pragma once

#include <cstddef>
#include <utility>

namespace counterfeit::detail {

/// An array that grows at its end, and keeps its memory when it shrinks. It stands in for `std::vector`,
/// which takes several times as many of a compiler's steps, and fills what it adds.
///
/// Its elements are moved by a cast. With `std::move`, a search for a strategy would take 2% more of clang's
/// steps.
template <class T>
class stack {
public:
  constexpr stack() = default;
  constexpr stack(const stack& other) { *this = other; }
  constexpr stack(stack&& other) noexcept { *this = std::move(other); }
  constexpr ~stack() { delete[] items_; }

  constexpr stack& operator=(const stack& other) {
    if (this == &other) return *this;
    resize(other.size_);
    for (std::size_t at = 0; at < size_; ++at) items_[at] = other.items_[at];
    return *this;
  }

  constexpr stack& operator=(stack&& other) noexcept {
    if (this == &other) return *this;
    delete[] items_;
    items_ = other.items_;
    size_ = other.size_;
    room_ = other.room_;
    other.items_ = nullptr;
    other.size_ = other.room_ = 0;
    return *this;
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
  [[nodiscard]] constexpr T& operator[](std::size_t at) noexcept { return items_[at]; }
  [[nodiscard]] constexpr const T& operator[](std::size_t at) const noexcept { return items_[at]; }
  [[nodiscard]] constexpr T* begin() noexcept { return items_; }
  [[nodiscard]] constexpr T* end() noexcept { return items_ + size_; }
  [[nodiscard]] constexpr const T* begin() const noexcept { return items_; }
  [[nodiscard]] constexpr const T* end() const noexcept { return items_ + size_; }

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

private:
  static constexpr std::size_t least_room = 8;

  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t room_ = 0;
};

}  // namespace counterfeit::detail
