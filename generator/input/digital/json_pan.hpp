#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <counterfeit/problem/obstacle.hpp>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "subject/listing.hpp"
#include "syntax/json_values.hpp"

namespace counterfeit::generator {

/// Collects the members that a weighing in JSON has for a digital scale: "pan", "counts", and a number as its
/// "reading" or "display".
class json_pan {
public:
  /// Takes a value below a weighing, and returns whether it is one of those.
  bool take(json_path path, const json_value& value) {
    const std::string& key = path[0].key;
    if ((key == "reading" || key == "display") && value.is_number()) {
      if (shown_ || !(shown_ = parse_decimal(value.number_text())))
        refuse(R"(a weighing has one "reading", which is {})", decimal_form);
      return true;
    }
    if (key != "pan" && key != "counts") return false;
    std::optional<std::vector<std::uint32_t>>& list = key == "pan" ? coins_ : counts_;
    if (path.size() == 1 && value.is == json_value::kind::list) list.emplace();
    if (!list || path.size() == 1) return list.has_value();
    const std::uint32_t least = key == "pan" ? 1 : 0;
    const std::uint32_t most = key == "pan" ? max_listed_coins : max_bag_size;
    if (value.is != json_value::kind::whole || value.number < least || value.number > most ||
        list->size() == max_listed_coins)
      refuse(R"("{}" must be a list of whole numbers from {} to {})", key, least, most);
    list->push_back(static_cast<std::uint32_t>(value.number));
    return true;
  }

  /// The same in a file that may be for two pans, where such keys are remarks and may hold anything.
  bool may_take(json_path path, const json_value& value) {
    try {
      return take(path, value);
    } catch (const failure&) {
      is_spoilt_ = true;
      return false;
    }
  }

  [[nodiscard]] bool has_coins() const { return coins_ && !is_spoilt_; }

  /// Moves the pan into a weighing, and returns the highest coin.
  std::uint32_t move_to(listed_weighing& weighing) {
    const std::vector<std::uint32_t> coins = std::exchange(coins_, {}).value_or(std::vector<std::uint32_t>{});
    const std::vector<std::uint32_t> counts =
        std::exchange(counts_, {}).value_or(std::vector<std::uint32_t>(coins.size(), 1));
    if (counts.size() != coins.size())
      refuse(R"(a weighing has {} "counts" for {} numbers in its "pan")", counts.size(), coins.size());
    for (std::size_t at = 0; at != coins.size(); ++at) weighing.add({coins[at], coins[at]}, counts[at]);
    if (weighing.left.empty()) refuse(R"(a weighing needs a list "pan" with a coin in it)");
    weighing.shown = std::exchange(shown_, {});
    return *std::ranges::max_element(coins);
  }

private:
  std::optional<std::vector<std::uint32_t>> coins_;
  std::optional<std::vector<std::uint32_t>> counts_;
  std::optional<std::int64_t> shown_;
  bool is_spoilt_ = false;
};

}  // namespace counterfeit::generator
