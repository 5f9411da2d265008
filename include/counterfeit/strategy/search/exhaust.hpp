#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// About how many cases a walk through all the weighings would look at.
[[nodiscard]] constexpr std::uint64_t work_to_exhaust(const trial& weighing) noexcept {
  const suspects& among = weighing.among;
  std::uint64_t ways = 1;
  for (std::uint32_t kind = 0; kind < among.kinds() && ways != countless; ++kind) {
    std::uint64_t size = among.size_of(kind);
    if (weighing.is_limited) size = smaller(size, 2 * static_cast<std::uint64_t>(weighing.most_in_pan));
    // The last kind's count on the right follows from the others, but for what the fillers can make up.
    const std::uint64_t rights = kind + 1 == among.kinds()
                                     ? smaller(size + 2, 2 * static_cast<std::uint64_t>(weighing.fillers) + 1)
                                     : size + 2;
    ways = capped_product(ways, ((size + 1) * rights + 1) / 2);
  }
  return capped_product(ways, 1 + among.mentions.size() / (among.coins.size() + 1));
}

/// The same where the pans hold so few coins that this is the closer limit.
[[nodiscard]] constexpr std::uint64_t work_to_fill_small_pans(const trial& weighing) noexcept {
  constexpr std::int64_t largest_pan = 8;
  const suspects& among = weighing.among;
  if (weighing.most_in_pan > largest_pan) return countless;
  std::uint64_t pans = 1;  // the ways to fill one
  for (std::uint64_t coin = 1; coin <= static_cast<std::uint64_t>(weighing.most_in_pan) && pans != countless;
       ++coin)
    pans = capped_product(pans, among.kinds() + coin) / coin;
  return capped_product(capped_product(pans, pans / 2 + 1),
                        1 + among.mentions.size() / (among.coins.size() + 1));
}

/// Goes through every weighing of some suspects, up to swapping the pans or coins of one kind: smallest pans
/// first, and among those, fewest fillers first. Fillers go in the right pan.
class all_weighings {
public:
  /// Calls `visit()` with `weighing` set to each, until it returns true. Returns whether it did.
  template <class Trial, class Visit>
  constexpr bool any_of(Trial& weighing, Visit& visit) {
    for (std::size_t at = 0; at < weighing.among.coins.size(); ++at) weighing.put(at, 0);
    const suspects& among = weighing.among;
    shares_.resize(0);
    for (std::uint32_t kind = 0; kind < among.kinds(); ++kind)
      shares_.push_back({&among.members[among.kind_starts[kind]], among.size_of(kind),
                         static_cast<std::uint32_t>(among.coins.size()) - among.kind_starts[kind + 1], 0, 0});
    used_end_ = shares_.begin();
    const auto coins = static_cast<std::int64_t>(weighing.among.coins.size());
    for (std::int64_t left = 1; left <= coins && left <= weighing.most_in_pan; ++left)
      for (std::int64_t right = left < coins - left ? left : coins - left;
           right >= 0 && left - right <= weighing.fillers; --right)
        if (share_out(weighing, visit, shares_.begin(), static_cast<std::uint32_t>(left),
                      static_cast<std::uint32_t>(right), left == right))
          return true;
    return false;
  }

private:
  /// A kind, and how many of it are in each pan. The left pan takes its first members and the right pan its
  /// last, so that a small change moves few coins.
  struct share {
    const std::uint32_t* members;
    std::uint32_t size;
    std::uint32_t later;  ///< the coins of all the later kinds
    std::uint32_t left;
    std::uint32_t right;
  };

  /// Fills the pans with this many more coins from `kind` and the later kinds, in every way. While the pans
  /// so far are mirror images, a weighing with more on the right is only another with its pans swapped.
  template <class Trial, class Visit>
  constexpr bool share_out(Trial& weighing, Visit& visit, share* kind, std::uint32_t left,
                           std::uint32_t right, bool is_mirrored) {
    ++weighing.work;
    if (left + right == 0) {
      while (used_end_ > kind) set(weighing, *--used_end_, 0, 0);
      return visit();
    }
    for (std::uint32_t here = (left < kind->size ? left : kind->size) + 1;
         here-- > 0 && left - here <= kind->later;) {
      const std::uint32_t room = is_mirrored && 2 * here < kind->size ? here : kind->size - here;
      for (std::uint32_t there = (right < room ? right : room) + 1;
           there-- > 0 && left - here + right - there <= kind->later;) {
        if (here != kind->left || there != kind->right) set(weighing, *kind, here, there);
        if (used_end_ <= kind) used_end_ = kind + 1;
        if (share_out(weighing, visit, kind + 1, left - here, right - there, is_mirrored && here == there))
          return true;
      }
    }
    return false;
  }

  static constexpr void set(auto& weighing, share& kind, std::uint32_t left, std::uint32_t right) {
    while (kind.left > left) weighing.put(kind.members[--kind.left], 0);
    while (kind.right > right) weighing.put(kind.members[kind.size - kind.right--], 0);
    while (kind.left < left) weighing.put(kind.members[kind.left++], 1);
    while (kind.right < right) weighing.put(kind.members[kind.size - ++kind.right], -1);
  }

  stack<share> shares_;
  share* used_end_ = nullptr;  // the kinds from here on have no coin on the scale
};

}  // namespace counterfeit::detail
