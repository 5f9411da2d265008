#pragma once

#include <cstdint>
#include <vector>

#include <counterfeit/model/cases.hpp>
#include <counterfeit/model/scale.hpp>

namespace counterfeit::generator {

/// The other fakes of a case: how they tilt each weighing, and where one more fake cannot undo that.
struct partner {
  ternary tilts;
  ternary firm;

  [[nodiscard]] ternary with(ternary column) const {
    return {firm.ones | (tilts.ones & ~column.twos) | (column.ones & ~tilts.twos),
            firm.twos | (tilts.twos & ~column.ones) | (column.twos & ~tilts.ones)};
  }
};

/// All that can join one coin in a case, and so the outcomes that a column for that coin would claim.
///
/// The coin itself is always taken as heavy: where the direction is unknown, a case and its mirror image
/// count as one.
class partners {
public:
  void gather(const problem& asked, const std::vector<ternary>& others) {
    problem rest = asked.with_coins(others.size());
    rest.fakes -= 1;
    if (rest.knows_direction()) rest.direction = direction::heavy;
    const auto add = [&](const auto& so_far, fake other) {
      return so_far + model::push_of(others[static_cast<std::size_t>(other.coin - 1)], other.direction);
    };
    all_.clear();
    model::each_case(rest, imbalance{}, add, [&](const imbalance& sum) {
      const ternary tilts = sum.signs();
      const std::uint64_t firm = sum.differences(imbalance::of(tilts));
      all_.push_back({tilts, {tilts.ones & firm, tilts.twos & firm}});
      return true;
    });
  }

  /// Calls `visit(word)` for each claim, until it returns false.
  template <class Visit>
  void each_claim(ternary column, Visit visit) const {
    for (const partner& others : all_)
      if (!visit(others.with(column))) return;
  }

private:
  std::vector<partner> all_;
};

}  // namespace counterfeit::generator
