#include <algorithm>

#include <counterfeit/model/bounds.hpp>

#include "search/digital/trees.hpp"

namespace counterfeit::generator {
namespace {

/// Each weighing takes 1 coin from each of a first group of suspects, 2 from a second, and so on. A group is
/// as large as the later weighings can finish, so that a batch with no fake is cleared soon.
class group_splitter {
public:
  explicit group_splitter(const problem& asked) : asked_{asked} {
    while (std::ssize(finishable_) <= counting_bound(asked))
      finishable_.push_back(detail::answers_with_one_more(asked, finishable_.back()));
    tree.root =
        split(1, asked.coins, detail::reserves_zero_column(asked), asked.direction, finishable_.size() - 1);
  }

  digital_tree tree;

private:
  /// The suspects are `count` coins from `first` on. If `must_weigh_all`, the last may not be left over.
  tree_link split(std::uint64_t first, std::uint64_t count, bool must_weigh_all, direction way,
                  std::size_t weighings) {
    const std::uint64_t to_weigh = count - (must_weigh_all ? 0 : 1);
    if (to_weigh == 0) return {tree_link::kind::open, 0};
    while (!must_weigh_all && finishable_[weighings - 1] >= count) --weighings;
    const tree_link added = tree.add({});
    const auto attach = [&](std::int64_t reading, tree_link next) {
      tree.steps[added.step()].branches[reading] = next;
    };
    std::uint64_t weighed = 0;
    std::uint64_t room = asked_.most_on_pan();
    for (std::uint32_t each = 1; each <= asked_.bag_size && each <= room && weighed != to_weigh; ++each) {
      const std::uint64_t group = std::min({finishable_[weighings - 1], room / each, to_weigh - weighed});
      const auto lowest = static_cast<std::uint32_t>(first + weighed);
      add_to_pan(tree.steps[added.step()].pan, {lowest, static_cast<std::uint32_t>(lowest + group - 1)},
                 each);
      for (const direction off : {direction::heavy, direction::light})
        if (way == off || way == direction::either)
          attach((off == direction::heavy ? 1 : -1) * std::int64_t{each},
                 split(lowest, group, false, off, weighings - 1));
      weighed += group;
      room -= group * each;
    }
    attach(0, split(first + weighed, count - weighed, must_weigh_all, way, weighings - 1));
    return added;
  }

  problem asked_;
  std::vector<std::uint64_t> finishable_{1};  // the answers that so many weighings can tell apart
};

}  // namespace

digital_tree tree_for_one_fake(const problem& asked) { return std::move(group_splitter{asked}.tree); }

}  // namespace counterfeit::generator
