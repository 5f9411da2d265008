#include "subject/step_words.hpp"

#include <utility>

#include "base/decimal.hpp"
#include "subject/digital/displays.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

void write_counted_pan(auto& out, const listed_weighing& pan, const auto& names) {
  std::string_view gap;
  for (std::size_t run = 0; run != pan.left.size(); ++run)
    words::each_item(run_pan{&pan.left[run], &pan.left[run] + 1}, names,
                     [&](coin_number first, coin_number last) {
                       out << std::exchange(gap, ", ") << std::uint64_t{pan.counts[run]}
                           << (first == last ? " from bag " : " from each of bags ");
                       words::write_item(out, first, last, names);
                     });
}

}  // namespace

std::string one_pan_words(const listed_weighing& pan, const coin_names& names, wording style) {
  return worded(names, style, [&](auto& out, const auto& called) {
    pan.counts.empty() ? words::write_pan(out, as_range(pan.left), called)
                       : write_counted_pan(out, pan, called);
  });
}

std::string weighing_words(const procedure& subject, const listed_weighing& pans, wording style) {
  const std::string left = one_pan_words(pans, subject.names(), style);
  return subject.problem().has_one_pan()
             ? left
             : left + " vs " + one_pan_words({.left = pans.right}, subject.names(), style);
}

std::string total_words(const question& posed, const listed_weighing& pan) {
  const coin_number coins = coins_on_pan(pan);
  if (posed.asked.weight == 0) return counted(coins, "coin");
  return fmt::format("{}; {} if genuine", counted(coins, "coin"),
                     decimal_words(posed.display_with(coins).band_of(0).ideal));
}

std::string logged_words(const procedure& subject, const listed_weighing& made) {
  if (made.shown) return fmt::format("{}: {}", weighing_words(subject, made), decimal_words(*made.shown));
  const std::string_view sign = made.seen == tilt::left ? ">" : made.seen == tilt::right ? "<" : "=";
  return fmt::format("{} {} {}", pan_words(as_range(made.left), subject.names()), sign,
                     pan_words(as_range(made.right), subject.names()));
}

std::string seen_words(const procedure& subject, const reading_list& seen) {
  return subject.digital() != nullptr ? ideal_words(*subject.digital(), seen)
                                      : readings_words(seen, subject.problem().scale);
}

std::string branch_words(const procedure& subject, const tree_node& node) {
  const std::int64_t reading = node.after.back();
  if (subject.problem().scale == scale_kind::balance)
    return reading > 0 ? "if left" : reading < 0 ? "if right" : "if level";
  const std::string all = seen_words(subject, node.after);
  return reading == stray_reading ? "otherwise" : "if " + all.substr(all.rfind(',') + 1);
}

std::string branch_legend(const question& posed) {
  const problem& asked = posed.asked;
  if (asked.scale == scale_kind::balance) return "'if left' is for the left pan going down";
  if (!asked.has_one_pan()) return "'if 1' is for a reading of 1";
  if (asked.has_display())
    return fmt::format(
        "each number is what the display shows{}",
        (asked.tolerance | asked.resolution) == 0 ? "" : ", give or take the tolerances and the rounding");
  return posed.puzzle
             ? "a reading is the sum of the weights on the pan"
             : "a reading is the weight on the pan less that of genuine coins, in units of a fake's offset";
}

std::string node_words(const procedure& subject, const tree_node& node, wording style) {
  if (node.is == tree_node::kind::open) return "undecided";
  if (!node.is_step()) return subject.decode(node.after).words(subject.names(), style);
  std::string pans = weighing_words(subject, node.pans, style);
  if (!subject.problem().has_one_pan()) return pans;
  const std::string total = total_words(subject.question(), node.pans);
  return style == wording::plain ? fmt::format("{} ({})", pans, total)
                                 : fmt::format("weigh {}  # {}", pans, total);
}

}  // namespace counterfeit::generator
