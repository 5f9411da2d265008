#include "subject/procedure.hpp"

#include "subject/words.hpp"

namespace counterfeit::generator {

const coin_names& procedure::names() const {
  return std::visit([](const auto& held) -> const coin_names& { return held.names; }, held_);
}

int procedure::weighings() const {
  return plan() != nullptr ? plan()->plan.weighings() : strategy()->weighings;
}

std::vector<listed_weighing> procedure::log() const {
  return plan() != nullptr ? std::vector<listed_weighing>{} : strategy()->log;
}

std::optional<listed_weighing> procedure::next(const reading_list& seen) const {
  if (strategy() != nullptr) return strategy()->next(as_outcome(seen));
  if (std::ssize(seen) >= weighings()) return std::nullopt;
  const auto index = static_cast<int>(seen.size());
  return listed_weighing{runs_of(plan()->plan.left(index)), runs_of(plan()->plan.right(index)), {}};
}

conclusion procedure::decode(const reading_list& seen) const {
  if (strategy() != nullptr) return strategy()->decode(as_outcome(seen));
  return conclusion::of(plan()->plan.decode(as_outcome(seen)));
}

std::string procedure::size_words() const {
  if (plan() != nullptr) return generator::size_words(*plan());
  if (!size_words_.empty()) return size_words_;
  const std::string_view proven = strategy()->is_proven_shortest() ? ", the fewest possible" : "";
  if (!log().empty()) return size_words_ = fmt::format("{}{}", counted(weighings(), "more weighing"), proven);
  return size_words_ = fmt::format("{}{} (counting bound: {})", counted(weighings(), "weighing"), proven,
                                   question_.counting_bound());
}

}  // namespace counterfeit::generator
