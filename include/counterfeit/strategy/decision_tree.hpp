#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/run_pan.hpp>
#include <counterfeit/support/list.hpp>
#include <counterfeit/support/stack.hpp>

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

namespace detail {

/// The size of a tree, with which it can be a `constexpr` variable. Left as it is, the tree is on the heap.
struct tree_size {
  std::size_t links = dynamic;
  std::size_t pans = dynamic;
  std::size_t runs = dynamic;
};

template <class T, std::size_t Capacity>
using array_for = std::conditional_t<Capacity == dynamic, stack<T>, list<T, Capacity>>;

}  // namespace detail

/// Weighings of which each depends on the readings before it, with an answer at each end. Steps are numbered
/// from 0, and a step comes before those that it leads to.
template <detail::tree_size Size = detail::tree_size{}>
class decision_tree {
public:
  constexpr decision_tree() = default;

  /// A tree with no step yet, with the branches that these cases need.
  explicit constexpr decision_tree(const case_list& cases)
      : widest_{model::widest_reading(cases)}, is_open_ended_{widest_ > cases.largest_reading()} {
    if (cases.problem().has_one_pan()) detail::refuse(obstacle::needs_two_pans);
  }

  template <detail::tree_size Other>
  explicit constexpr decision_tree(const decision_tree<Other>& other)
      : links_(other.links_.begin(), other.links_.size()),
        pan_ends_(other.pan_ends_.begin(), other.pan_ends_.size()),
        runs_(other.runs_.begin(), other.runs_.size()),
        root_{other.root_},
        widest_{other.widest_},
        is_open_ended_{other.is_open_ended_} {}

  [[nodiscard]] constexpr detail::tree_size size() const noexcept {
    return {links_.size(), pan_ends_.size(), runs_.size()};
  }
  [[nodiscard]] constexpr std::size_t steps() const noexcept { return pan_ends_.size() / 2; }

  /// Each step has a branch for each reading from minus this to plus this.
  [[nodiscard]] constexpr int widest_reading() const noexcept { return widest_; }

  /// The place of a reading among the branches of a step, lowest reading first.
  [[nodiscard]] constexpr std::size_t branch_of(int reading) const noexcept {
    return static_cast<std::size_t>(std::int64_t{reading} + widest_);
  }

  /// Whether the outermost branches also take every reading beyond them.
  [[nodiscard]] constexpr bool is_open_ended() const noexcept { return is_open_ended_; }

  [[nodiscard]] constexpr tree_link root() const noexcept { return root_; }

  [[nodiscard]] constexpr tree_link after(std::size_t step, int reading) const noexcept {
    if (reading >= -widest_ && reading <= widest_) return links_[place_of(step, reading)];
    return is_open_ended_ ? after(step, reading < 0 ? -widest_ : widest_)
                          : tree_link{tree_link::kind::impossible, 0};
  }

  /// Where some readings lead. Those after an end are not looked at.
  [[nodiscard]] constexpr tree_link after(const outcome& seen) const {
    tree_link at = root_;
    for (int index = 0; index < seen.size() && at.is_step(); ++index)
      at = after(at.step(), seen.reading(index));
    return at;
  }

  /// How many of the readings are used on the way. Any after those come too late.
  [[nodiscard]] constexpr int readings_used(const outcome& seen) const {
    int used = 0;
    for (tree_link at = root_; at.is_step() && used < seen.size(); ++used)
      at = after(at.step(), seen.reading(used));
    return used;
  }

  /// The end of one whole way through the tree. Readings may go on only after an impossible one.
  [[nodiscard]] constexpr tree_link end_of(const outcome& seen) const {
    const tree_link end = after(seen);
    if (end.to() != tree_link::kind::impossible && (end.is_step() || readings_used(seen) != seen.size()))
      detail::fail(
          "counterfeit: the readings are not one whole way through the strategy; weigh until is_finished(), "
          "and no further");
    return end;
  }

  [[nodiscard]] constexpr run_pan pan(std::size_t step, side where) const noexcept {
    const std::size_t index = 2 * step + (where == side::left ? 0 : 1);
    return {runs_.begin() + (index == 0 ? 0 : pan_ends_[index - 1]), runs_.begin() + pan_ends_[index]};
  }

  /// The most weighings that any way through the tree takes. It looks at every step.
  [[nodiscard]] constexpr int weighings() const noexcept { return weighings_from(root_); }

  // A tree is built by adding the runs of a left pan, ending it, and doing the same for the right one.

  constexpr void add_run(coin_run run) { runs_.push_back(run); }
  constexpr void end_left_pan() { pan_ends_.push_back(static_cast<std::uint32_t>(runs_.size())); }

  /// Returns the link to the new step, whose own ends are open.
  constexpr tree_link end_right_pan() {
    pan_ends_.push_back(static_cast<std::uint32_t>(runs_.size()));
    for (int reading = -widest_; reading <= widest_; ++reading) links_.push_back({tree_link::kind::open, 0});
    return {tree_link::kind::step, steps() - 1};
  }

  constexpr void set_root(tree_link to) noexcept { root_ = to; }
  constexpr void set(std::size_t step, int reading, tree_link to) noexcept {
    links_[place_of(step, reading)] = to;
  }

  /// Drops the steps from this one on.
  constexpr void truncate(std::size_t step) {
    runs_.resize(step == 0 ? 0 : pan_ends_[2 * step - 1]);
    pan_ends_.resize(2 * step);
    links_.resize(place_of(step, -widest_));
  }

  /// Makes room for the steps of other trees, which `fill` then copies in.
  constexpr void grow_to(detail::tree_size whole) {
    links_.resize(whole.links);
    pan_ends_.resize(whole.pans);
    runs_.resize(whole.runs);
  }

  /// Returns the link to what was the other's root. Several threads may each fill a room of their own.
  constexpr tree_link fill(detail::tree_size start, const decision_tree& other) noexcept {
    const auto moved = [first = start.pans / 2](tree_link to) {
      return to.is_step() ? tree_link{tree_link::kind::step, first + to.value()} : to;
    };
    for (std::size_t at = 0; at < other.links_.size(); ++at)
      links_[start.links + at] = moved(other.links_[at]);
    for (std::size_t at = 0; at < other.pan_ends_.size(); ++at)
      pan_ends_[start.pans + at] = static_cast<std::uint32_t>(start.runs) + other.pan_ends_[at];
    for (std::size_t at = 0; at < other.runs_.size(); ++at) runs_[start.runs + at] = other.runs_[at];
    return moved(other.root_);
  }

  /// Adds the steps of another tree, and returns the link to what was its root.
  constexpr tree_link graft(const decision_tree& other) {
    const detail::tree_size start = size();
    grow_to({start.links + other.links_.size(), start.pans + other.pan_ends_.size(),
             start.runs + other.runs_.size()});
    return fill(start, other);
  }

private:
  template <detail::tree_size>
  friend class decision_tree;

  [[nodiscard]] constexpr std::size_t place_of(std::size_t step, int reading) const noexcept {
    return step * static_cast<std::size_t>(2 * widest_ + 1) + branch_of(reading);
  }

  [[nodiscard]] constexpr int weighings_from(tree_link from) const noexcept {
    int most = 0;
    for (int reading = -widest_; from.is_step() && reading <= widest_; ++reading)
      if (const int more = 1 + weighings_from(after(from.step(), reading)); more > most) most = more;
    return most;
  }

  detail::array_for<tree_link, Size.links> links_;
  detail::array_for<std::uint32_t, Size.pans> pan_ends_;  // where the runs of each pan end
  detail::array_for<coin_run, Size.runs> runs_;
  tree_link root_{tree_link::kind::open, 0};
  int widest_ = 1;
  bool is_open_ended_ = false;
};

}  // namespace counterfeit
