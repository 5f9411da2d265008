#pragma once

#include <cstddef>
#include <cstdint>

namespace counterfeit {

/// Where a reading leads in a decision tree: to another step, or to an end.
class tree_link {
public:
  enum class kind : std::uint8_t {
    open,        ///< an end that has been given no answer
    impossible,  ///< an end at which no case arrives
    answer,
    step
  };

  tree_link() = default;  // with no value, so that a large array of them is not filled in vain
  constexpr tree_link(kind to, std::uint64_t value) noexcept
      : bits_{value << 2U | static_cast<std::uint64_t>(to)} {}

  [[nodiscard]] constexpr kind to() const noexcept { return static_cast<kind>(bits_ & 3U); }
  [[nodiscard]] constexpr bool is_step() const noexcept { return to() == kind::step; }

  /// The answer, or the number of the step.
  [[nodiscard]] constexpr std::uint64_t value() const noexcept { return bits_ >> 2U; }
  [[nodiscard]] constexpr std::size_t step() const noexcept { return static_cast<std::size_t>(value()); }

  [[nodiscard]] constexpr bool operator==(const tree_link&) const noexcept = default;

private:
  std::uint64_t bits_;
};

}  // namespace counterfeit
