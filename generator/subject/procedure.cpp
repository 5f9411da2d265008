#include "subject/procedure.hpp"

#include "subject/words.hpp"

namespace counterfeit::generator {

const digital_procedure* procedure::digital() const {
  const auto* const held = std::get_if<std::shared_ptr<const digital_procedure>>(&held_);
  return held == nullptr ? nullptr : held->get();
}

const coin_names& procedure::names() const {
  return plan() != nullptr ? plan()->names : strategy() != nullptr ? strategy()->names : digital()->names;
}

int procedure::weighings() const {
  return plan() != nullptr       ? plan()->plan.weighings()
         : strategy() != nullptr ? strategy()->weighings
                                 : digital()->weighings();
}

std::vector<listed_weighing> procedure::log() const {
  return plan() != nullptr       ? std::vector<listed_weighing>{}
         : strategy() != nullptr ? strategy()->log
                                 : digital()->log;
}

std::optional<listed_weighing> procedure::next(const reading_list& seen) const {
  if (strategy() != nullptr) return strategy()->next(as_outcome(seen));
  if (digital() != nullptr ? digital()->is_finished(seen) : std::ssize(seen) >= weighings())
    return std::nullopt;
  if (digital() != nullptr) return digital()->pan_after(seen);
  const auto index = static_cast<int>(seen.size());
  return listed_weighing{runs_of(plan()->plan.left(index)), runs_of(plan()->plan.right(index)), {}};
}

conclusion procedure::decode(const reading_list& seen) const {
  if (digital() != nullptr) return digital()->decode(seen);
  if (strategy() != nullptr) return strategy()->decode(as_outcome(seen));
  return conclusion::of(plan()->plan.decode(as_outcome(seen)));
}

std::string procedure::size_words() const {
  if (plan() != nullptr) return generator::size_words(*plan());
  if (!size_words_.empty()) return size_words_;
  const bool is_shortest =
      digital() != nullptr ? digital()->is_proven_shortest() : strategy()->is_proven_shortest();
  const std::string_view proven = is_shortest ? ", the fewest possible" : "";
  if (!log().empty()) return size_words_ = fmt::format("{}{}", counted(weighings(), "more weighing"), proven);
  return size_words_ = fmt::format("{}{} (counting bound: {})", counted(weighings(), "weighing"), proven,
                                   question_.counting_bound());
}

void procedure::each_weighing(
    const std::function<void(const reading_list&, const listed_weighing&)>& visit) const {
  for (reading_list before; const std::optional<listed_weighing> pans = next(before); before.push_back(0))
    visit(before, *pans);
}

std::vector<coin_number> procedure::never_weighed() const {
  if (plan() != nullptr) return generator::never_weighed(plan()->plan);
  std::vector<bool> is_weighed(static_cast<std::size_t>(problem().coins) + 1);
  each_weighing([&](const reading_list& /*before*/, const listed_weighing& pan) {
    for (const coin_number coin : as_range(pan.left))
      if (coin < is_weighed.size()) is_weighed[static_cast<std::size_t>(coin)] = true;
  });
  std::vector<coin_number> coins;
  for (std::size_t coin = 1; coin != is_weighed.size(); ++coin)
    if (!is_weighed[coin]) coins.push_back(coin);
  return coins;
}

int procedure::readings_used(const reading_list& seen) const {
  if (strategy() != nullptr) return strategy()->tree.readings_used(as_outcome(seen));
  reading_list used;
  while (used.size() != seen.size() && !digital()->is_finished(used)) used.push_back(seen[used.size()]);
  return static_cast<int>(used.size());
}

std::size_t procedure::steps() const {
  if (strategy() != nullptr) return strategy()->tree.steps();
  std::size_t count = 0;
  each_node([&](const tree_node& node) { count += node.is_step() ? 1U : 0U; });
  return count;
}

void procedure::each_node(const node_visitor& visit) const {
  strategy() != nullptr ? strategy()->each_node(visit) : digital()->each_node(visit);
}

}  // namespace counterfeit::generator
