#include <algorithm>
#include <numeric>

#include "search/digital/column_source.hpp"

namespace counterfeit::generator {
namespace {

using column_choices = std::vector<const column_set::keyed_column*>;

/// Goes through the plans up to the order of their coins and of their weighings. Any matrix can be put in an
/// order in which both its columns and its rows fall, as words do in a dictionary, so it tries only those.
class plan_lister {
public:
  plan_lister(const problem& asked, column_set& set, std::size_t weighings, std::uint64_t budget)
      : asked_{asked}, set_{set}, weighings_{weighings}, budget_{budget} {}

  /// Gives the other coins columns from `fitting`, which fall. Bit i of `tied` says that rows i and i + 1 are
  /// the same so far.
  bool complete(const column_choices& fitting, std::uint64_t tied) {
    if (set_.columns.size() == asked_.coins) return true;
    for (auto next = fitting.begin(); next != fitting.end() && set_.work <= budget_; ++next) {
      if (std::cmp_less(fitting.end() - next, lacking())) break;
      const std::optional<std::uint64_t> still_tied = ties_after((*next)->digits, tied);
      if (!still_tied) continue;
      set_.add(**next);
      set_.list_partial_sums();
      column_choices rest;
      if (set_.collisions == 0 && lacking() != 0)
        std::copy_if(next + 1, fitting.end(), std::back_inserter(rest),
                     [&](const auto* each) { return set_.cost_of(*each, 0) == 0; });
      if (set_.collisions == 0 && may_be_held(rest) && complete(rest, *still_tied)) return true;
      set_.take_out(set_.columns.size() - 1);
    }
    return false;
  }

private:
  [[nodiscard]] std::size_t lacking() const {
    return static_cast<std::size_t>(asked_.coins) - set_.columns.size();
  }

  /// Nothing if the column would put two rows out of order.
  static std::optional<std::uint64_t> ties_after(const count_column& added, std::uint64_t tied) {
    for (std::size_t row = 0; row + 1 < added.size(); ++row) {
      if ((tied >> row & 1U) != 0 && added[row] < added[row + 1]) return std::nullopt;
      if (added[row] != added[row + 1]) tied &= ~(std::uint64_t{1} << row);
    }
    return tied;
  }

  /// Whether the pans together have room for the lightest of these columns that would do.
  bool may_be_held(const column_choices& rest) {
    if (rest.size() < lacking()) return false;
    if (asked_.most_on_pan() == detail::countless) return true;
    std::vector<std::uint64_t> loads;
    for (const auto* each : rest) loads.push_back(std::reduce(each->digits.begin(), each->digits.end(), 0U));
    std::ranges::sort(loads);
    loads.resize(lacking());
    std::uint64_t room = 0;
    for (std::size_t place = 0; place != weighings_; ++place)
      room = detail::capped_sum(room, set_.room_in(place));
    set_.work += 4 * rest.size();
    return std::reduce(loads.begin(), loads.end()) <= room;
  }

  const problem& asked_;
  column_set& set_;
  std::size_t weighings_;
  std::uint64_t budget_;
};

}  // namespace

tried_columns try_every_column_set(const problem& asked, int weighings, std::uint64_t budget) {
  constexpr std::uint64_t all_tied = ~std::uint64_t{0};
  column_set set{asked, weighings};
  const column_source source{set, asked, weighings, asked.bag_size};
  if (source.is_random()) return {};
  column_choices fitting;
  for (const column_set::keyed_column& each : source.all())
    if (set.cost_of(each, 0) == 0) fitting.push_back(&each);
  std::ranges::sort(fitting, std::greater{}, &column_set::keyed_column::digits);
  if (plan_lister{asked, set, static_cast<std::size_t>(weighings), budget}.complete(fitting, all_tied))
    return {set.result()};
  return {.is_ruled_out = set.work <= budget};
}

}  // namespace counterfeit::generator
