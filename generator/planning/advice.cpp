#include "planning/advice.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <counterfeit/model/bounds.hpp>
#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

#include "planning/weaker.hpp"
#include "subject/problem_options.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::string_view option_for(answer_kind kind) {
  return kind == answer_kind::strategy ? "--adaptive" : kind == answer_kind::best_plan ? "--best" : "";
}

/// Whether --best has a method of its own.
bool can_be_bettered(const problem& asked) {
  return &method_for({asked, answer_kind::best_plan}) != &method_for({asked, answer_kind::plan});
}

/// The options to give, and after "no" those to leave out; then what that takes for granted.
std::string remedy_words(const problem& asked, const problem& changed) {
  const problem_options given = problem_options::between(asked, changed);
  std::string words = (changed.pan_limit == 0 ? given.without("--pan-limit") : given).flags();
  const auto leave_out = [&](bool is_gone, std::string_view option) {
    if (is_gone) words += fmt::format("{}no {}", words.empty() ? "" : ", ", option);
  };
  leave_out(asked.unequal && !changed.unequal, "--unequal");
  leave_out(asked.identify_only && !changed.identify_only, "--identify-only");
  leave_out(asked.pan_limit != 0 && changed.pan_limit == 0, "--pan-limit");
  if (words == "--reference") return words + " (one extra coin known to be genuine)";
  if (words == "--direction heavy") return words + " (or light, if you know which)";
  if (words == "--identify-only --exactly")
    return words + " (a fake surely exists, and its direction need not be told)";
  return words;
}

/// Whether `capacity` has a row to show for a problem without a size.
bool has_quick_capacity(request wanted) {
  std::optional<coin_number> coins = 0;
  while (coins == 0 && ++wanted.asked.weighings <= max_weighings)
    coins = method_for(wanted).quick_capacity(wanted.asked);
  return coins > 0;
}

/// Tries out changes to a request, within one budget of work for them all.
class adviser {
public:
  adviser(request refused, usability can_use) : refused_{std::move(refused)}, can_use_{std::move(can_use)} {}

  /// The same problem, by another kind of answer.
  void try_other_kinds() {
    const std::string_view own = option_for(refused_.kind);
    const std::string instead = own.empty() ? "" : fmt::format(", no {}", own);
    if (refused_.kind != answer_kind::strategy) try_strategy("--adaptive" + instead);
    if (!own.empty() &&
        offer({asked_, answer_kind::plan}, work_for_a_change, fmt::format("no {} (a fixed plan)", own)))
      return;
    if (refused_.kind != answer_kind::best_plan && can_be_bettered(asked_))
      offer({asked_, answer_kind::best_plan}, work_for_a_change,
            "--best" + instead + " (a fixed plan that is not pinned)");
  }

  /// A plan that tells the directions as well, or any answer with the scale that it can use.
  void try_harder_problems() {
    each_harder(asked_, [&](const problem& harder) {
      const method& way = method_for(refused_);
      if (way.obstacle_to(asked_) != obstacle::none && way.obstacle_to(harder) == obstacle::none)
        offer({harder, refused_.kind}, work_for_a_change, remedy_words(asked_, harder));
    });
  }

  void try_more_weighings() {
    constexpr int most_searched_lengths = 3;
    if (asked_.weighings == 0) return;
    const std::uint64_t enough =
        work_left_ - std::min(work_left_, most_searched_lengths * work_for_a_change / 2);
    const int most = refused_.kind == answer_kind::strategy ? asked_.longest_strategy() : max_weighings;
    request longer = refused_;
    while (longer.asked.weighings < most && work_left_ > enough) {
      const int more = ++longer.asked.weighings - asked_.weighings;
      if (offer(longer, work_for_a_change,
                fmt::format("--weighings {}{}", longer.asked.weighings,
                            more == 1 ? " (one more weighing)" : "")))
        return;
    }
    longer.asked.weighings = 0;
    if (asked_.coins != 0) offer(longer, work_for_a_change, "no --weighings (the fewest found)");
  }

  void try_more_coins() {
    request larger = refused_;
    while (asked_.coins != 0 && !is_solvable(larger.asked)) ++larger.asked.coins;
    if (larger.asked != asked_) offer(larger, work_for_a_change, remedy_words(asked_, larger.asked));
  }

  void try_weaker_problems() {
    constexpr std::size_t most_tried = 200;
    std::vector<problem> mended;
    std::size_t tried = 0;
    for (const problem& weaker : weaker_than(asked_)) {
      const bool is_implied = std::ranges::any_of(mended, [&](problem other) {
        other.fakes = std::min(other.fakes, weaker.fakes);
        return is_no_harder(weaker, other);
      });
      if (!is_implied && ++tried <= most_tried &&
          offer({weaker, refused_.kind}, work_for_a_change, remedy_words(asked_, weaker)))
        mended.push_back(weaker);
    }
  }

  [[nodiscard]] std::string words() const {
    std::string all = lines_.empty() ? "" : ". Any of these would solve it:" + lines_;
    const bool is_untried =
        lines_.find("--adaptive") == std::string::npos && refused_.kind != answer_kind::strategy;
    if (is_untried && asked_.coins != 0 && obstacle_to_strategy(asked_) == obstacle::none &&
        is_usable({asked_, answer_kind::strategy}) && case_count(asked_) > cases_tried_quickly &&
        (asked_.weighings == 0 ||
         method_for({asked_, answer_kind::strategy}).bound(asked_) <= asked_.weighings))
      all += "\nA strategy may solve it too; only its own longer search can tell.";
    return all;
  }

private:
  static constexpr std::uint64_t work_for_own_problem = 70'000'000;
  static constexpr std::uint64_t work_for_a_change = 16'000'000;
  static constexpr std::uint64_t cases_tried_quickly = 20'000;

  /// If no plan takes the problem at all, a strategy is worth naming even with more weighings.
  void try_strategy(const std::string& options) {
    const std::string note = " (each weighing depends on the readings before it)";
    request adaptive{asked_, answer_kind::strategy};
    if (offer(adaptive, work_for_own_problem, options + note)) return;
    if (asked_.coins == 0 || asked_.weighings == 0 ||
        method_for(refused_).obstacle_to(asked_) == obstacle::none)
      return;
    adaptive.asked.weighings = 0;
    offer(adaptive, work_for_a_change, options + ", no --weighings" + note);
  }

  [[nodiscard]] bool is_usable(request changed) const {
    if (!can_use_) return true;
    if (changed.asked.coins == 0) changed.asked.coins = counting_capacity(changed.asked);
    return is_solvable(changed.asked) && can_use_(changed);
  }

  bool offer(const request& changed, std::uint64_t most_work, const std::string& words) {
    const method& way = method_for(changed);
    const std::uint64_t allowed = std::min(most_work, work_left_);
    std::uint64_t rest = allowed;
    const bool is_sure =
        way.obstacle_to(changed.asked) == obstacle::none && is_usable(changed) &&
        (has_no_size(changed.asked) ? has_quick_capacity(changed) : way.surely_solves(changed.asked, rest));
    work_left_ -= allowed - rest;
    if (is_sure) lines_ += "\n  " + words;
    return is_sure;
  }

  request refused_;
  usability can_use_;
  const problem& asked_ = refused_.asked;
  std::uint64_t work_left_ = 90'000'000;
  std::string lines_;
};

}  // namespace

std::string advice_on(const request& refused, const usability& can_use) {
  adviser advice{refused, can_use};
  advice.try_other_kinds();
  advice.try_harder_problems();
  advice.try_more_weighings();
  advice.try_more_coins();
  advice.try_weaker_problems();
  return advice.words();
}

std::string savings_beside(const procedure& answer, answer_kind kind) {
  std::string words;
  const problem& asked = answer.problem();
  if (answer.question().puzzle) return words;
  for (const answer_kind other : {answer_kind::strategy, answer_kind::best_plan}) {
    const request instead{asked, other};
    const method& way = method_for(instead);
    std::uint64_t no_search = 0;
    const int saved = answer.weighings() - way.bound(asked);
    if (other <= kind || saved <= 0 || (other == answer_kind::best_plan && !can_be_bettered(asked)) ||
        (other == answer_kind::strategy && !way.surely_solves(asked, no_search)))
      continue;
    words += words.empty()
                 ? fmt::format("{} might save up to {}", option_for(other), counted(saved, "weighing"))
                 : fmt::format(", and {} up to {}", option_for(other), saved);
  }
  return words;
}

}  // namespace counterfeit::generator
