#include "subject/step_words.hpp"

#include <fmt/format.h>

#include "base/decimal.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {

std::span<const std::string_view> pan_keys(const problem& asked) {
  static constexpr std::string_view one[] = {"pan"};
  static constexpr std::string_view two[] = {"left", "right"};
  static constexpr std::span<const std::string_view> by_pans[] = {one, two};
  return by_pans[asked.pans() - 1];
}

std::string pan_words(const listed_weighing& weighing, std::size_t pan, const coin_names& names,
                      wording style) {
  return worded(names, style, [&](auto& out, const auto& called) {
    words::write_counted_pan(out, pan == 0 ? weighing.pans().left : weighing.pans().right, called);
  });
}

std::string weighing_words(const procedure& subject, const listed_weighing& pans, wording style) {
  std::string all;
  for (std::size_t pan = 0; pan != pan_keys(subject.problem()).size(); ++pan) {
    const std::string own = pan_words(pans, pan, subject.names(), style);
    all.append(pan == 0 ? "" : " vs ").append(own.empty() ? "nothing" : own);
  }
  return all;
}

std::string step_words(const procedure& subject, const listed_weighing& weighing, wording style) {
  std::string pans = weighing_words(subject, weighing, style);
  const std::string total = total_words(subject.question(), weighing);
  if (total.empty()) return pans;
  return style == wording::plain ? fmt::format("{} ({})", pans, total)
                                 : fmt::format("weigh {}  # {}", pans, total);
}

std::string logged_words(const procedure& subject, const listed_weighing& made) {
  if (made.shown)
    return fmt::format("{}: {}", weighing_words(subject, made), decimal_words(made.shown->value));
  const std::string_view sign = made.seen == tilt::left ? ">" : made.seen == tilt::right ? "<" : "=";
  return fmt::format("{} {} {}", pan_words(made, 0, subject.names()), sign,
                     pan_words(made, 1, subject.names()));
}

std::string seen_words(const procedure& subject, const reading_list& seen) {
  std::vector<std::int64_t> shown;
  for (reading_list before; const std::int64_t reading : seen) {
    shown.push_back(reading == stray_reading ? reading
                                             : subject.display_after(before).band_of(reading).ideal);
    before.push_back(reading);
  }
  return gauge_of(subject.problem()).outcome_words(shown);
}

std::string branch_words(const procedure& subject, const tree_node& node) {
  if (node.after.back() == stray_reading) return "otherwise";
  const display scale = subject.display_after({node.after.begin(), node.after.end() - 1});
  return "if " + gauge_of(subject.problem()).branch_words(scale.band_of(node.after.back()).ideal);
}

std::string node_words(const procedure& subject, const tree_node& node, wording style) {
  if (node.is == tree_node::kind::open) return "undecided";
  return node.is_step() ? step_words(subject, node.pans, style)
                        : subject.decode(node.after).words(subject.names(), style);
}

}  // namespace counterfeit::generator
