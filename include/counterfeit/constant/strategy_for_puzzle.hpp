#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

#include <counterfeit/constant/strategy_for.hpp>
#include <counterfeit/puzzle/cases.hpp>
#include <counterfeit/puzzle/look_alikes.hpp>
#include <counterfeit/puzzle/parse.hpp>

namespace counterfeit {

/// A string literal as a template argument.
template <std::size_t Size>
struct puzzle_text {
  char letters[Size]{};

  constexpr puzzle_text(const char (&literal)[Size]) noexcept {  // NOLINT(google-explicit-constructor)
    std::copy_n(literal, Size, letters);
  }
  [[nodiscard]] constexpr std::string_view view() const noexcept { return {letters, Size - 1}; }
};

/// What the readings say of a puzzle: one of its answers, or impossible.
class puzzle_answer {
public:
  constexpr puzzle_answer() = default;
  constexpr puzzle_answer(std::uint32_t number, std::string_view text) noexcept
      : number_{number}, text_{text} {}

  [[nodiscard]] constexpr bool is_impossible() const noexcept { return number_ == 0; }

  /// From 1, in the order in which the puzzle first has its answers; 0 if it is impossible.
  [[nodiscard]] constexpr std::uint32_t number() const noexcept { return number_; }

  /// Empty if it is impossible.
  [[nodiscard]] constexpr std::string_view text() const noexcept { return text_; }

private:
  std::uint32_t number_ = 0;
  std::string_view text_;
};

namespace misuse {

template <std::int32_t... Weights>
struct weights;

template <class First, class Second>
constexpr void no_weighing_tells_these_cases_apart() noexcept {
  static_assert(std::is_same_v<First, Second>,
                "counterfeit: no weighing can tell two cases of the puzzle apart; give them one answer, or "
                "set .reference, or with whole weights .uneven_pans");
}

}  // namespace misuse

namespace detail {

/// As much of a puzzle as decides the types and the refusals. Each part of the work is an evaluation of its
/// own, so that it has a compiler's whole budget.
struct puzzle_outline {
  puzzle_error error{};
  counterfeit::obstacle obstacle = counterfeit::obstacle::too_large_to_compile;
  std::size_t coins = 0;
  std::size_t answers = 0;
  std::size_t letters = 0;  ///< of all the answers
};

[[nodiscard]] constexpr puzzle_outline outline_of_puzzle(std::string_view text, const problem& rules) {
  const auto [error, read] = try_parse_puzzle(text);
  if (!error.is_none() || read.cases() > most_cases_while_compiling) return {error};
  if (rules.has_one_pan()) return {{}, obstacle::needs_two_pans};
  puzzle_outline found{{}, obstacle_in(read, rules), static_cast<std::size_t>(read.coins()), read.answers()};
  for (std::size_t answer = 0; answer != read.answers(); ++answer)
    found.letters += read.text_of(answer).size();
  return found;
}

/// `Work()`, or `otherwise` if the compiler does not get to the end of that.
template <auto Work>
constexpr auto unless_too_long(const decltype(Work())& otherwise) {
  if constexpr (requires { typename std::bool_constant<(Work(), true)>; }) {
    constexpr auto result = Work();
    return result;
  } else {
    return otherwise;
  }
}

template <puzzle_text Text, problem Rules>
struct puzzle_work {
  static constexpr case_list cases() { return cases_of(parse_puzzle(Text.view()), Rules); }

  static constexpr puzzle_outline outline() { return outline_of_puzzle(Text.view(), Rules); }

  static constexpr std::optional<case_pair> look_alikes() {
    const case_list all = cases();
    return look_alikes_in(all, model::all_open(all));
  }

  static constexpr searched_strategy search() {
    const case_list all = cases();
    const tree_attempt found = shortest_tree(all, position::at_start(all), weighings_allowed(Rules));
    if (found.obstacle != obstacle::none) return {found.obstacle};
    return searched_strategy::of(all.problem(), found.tree);
  }

  static constexpr std::int32_t weight(std::size_t index, std::size_t coin) {
    const puzzle read = parse_puzzle(Text.view());
    return read.weights_of(index)[coin];
  }

  template <std::size_t Case, std::size_t... Coins>
  static auto spelled(std::index_sequence<Coins...>) -> misuse::weights<weight(Case, Coins)...>*;
};

template <class Work>
inline constexpr puzzle_outline outlined = unless_too_long<Work::outline>({});

/// Stops the compiler at the first thing that is wrong with a puzzle, and else gives its tree.
template <class Work>
inline constexpr searched_strategy searched_puzzle = [] {
  constexpr const puzzle_outline& read = outlined<Work>;
  if constexpr (misuse::the_puzzle_has_a_mistake_at<
                    misuse::line<read.error.line>, misuse::column<read.error.column>, read.error.mistake>()) {
    return searched_strategy{obstacle::none};
  } else if constexpr (read.obstacle != obstacle::none) {
    return searched_strategy{read.obstacle};
  } else if constexpr (constexpr auto pair = unless_too_long<Work::look_alikes>({}); pair.has_value()) {
    using coins = std::make_index_sequence<outlined<Work>.coins>;
    misuse::no_weighing_tells_these_cases_apart<
        std::remove_pointer_t<decltype(Work::template spelled<pair->first>(coins{}))>,
        std::remove_pointer_t<decltype(Work::template spelled<pair->second>(coins{}))>>();
    return searched_strategy{obstacle::none};
  } else {
    return unless_too_long<Work::search>({});
  }
}();

/// The texts of a puzzle's answers, end to end.
template <std::size_t Answers, std::size_t Letters>
struct answer_texts {
  char letters[Letters + 1]{};
  std::size_t starts[Answers + 1]{};

  explicit constexpr answer_texts(const puzzle& read) {
    for (std::size_t answer = 0; answer != Answers; ++answer) {
      const std::string_view text = read.text_of(answer);
      std::copy(text.begin(), text.end(), letters + starts[answer]);
      starts[answer + 1] = starts[answer] + text.size();
    }
  }

  [[nodiscard]] constexpr puzzle_answer operator[](std::uint32_t answer) const noexcept {
    return {answer + 1, {letters + starts[answer], starts[answer + 1] - starts[answer]}};
  }
};

}  // namespace detail

/// The type of `strategy_for_puzzle`. The object is empty, and has the members of `strategy`.
template <puzzle_text Text, problem Rules>
class puzzle_strategy {
  using work = detail::puzzle_work<Text, Rules>;
  static constexpr const detail::searched_strategy& found = detail::searched_puzzle<work>;
  static_assert(detail::refuse<found.obstacle>() ==
                (found.obstacle == obstacle::none));  // it has its own messages

  static constexpr decision_tree<found.tree.size()> own_tree{found.tree};
  static constexpr detail::answer_texts<detail::outlined<work>.answers, detail::outlined<work>.letters> texts{
      try_parse_puzzle(detail::outlined<work>.answers == 0 ? "" : Text.view()).puzzle};

public:
  [[nodiscard]] static constexpr counterfeit::problem problem() noexcept { return Rules.with_coins(coins()); }
  [[nodiscard]] static constexpr coin_number coins() noexcept { return detail::outlined<work>.coins; }
  [[nodiscard]] static constexpr int weighings() noexcept { return own_tree.weighings(); }
  [[nodiscard]] static constexpr const auto& tree() noexcept { return own_tree; }

  [[nodiscard]] static constexpr bool is_finished(const outcome& seen) {
    return !own_tree.after(seen).is_step();
  }

  [[nodiscard]] static constexpr run_pan next_pan(const outcome& seen, side where) {
    if (is_finished(seen)) detail::fail(detail::already_finished);
    return own_tree.pan(own_tree.after(seen).step(), where);
  }

  /// The answer at the end of one whole way through the tree.
  [[nodiscard]] static constexpr puzzle_answer decode(const outcome& seen) {
    const tree_link end = own_tree.end_of(seen);
    return end.to() == tree_link::kind::answer ? texts[static_cast<std::uint32_t>(end.value())]
                                               : puzzle_answer{};
  }
  [[nodiscard]] static constexpr puzzle_answer decode(const detail::text auto& text) {
    return decode(detail::outcome_in(text, Rules.scale));
  }
};

/// The strategy for a puzzle, searched for while compiling: `strategy_for_puzzle<"{1 0}*3">`. `Rules`
/// describe the scale, as in `problem{.correct_errors = 1}`.
template <puzzle_text Text, problem Rules = problem{}>
inline constexpr puzzle_strategy<Text, Rules> strategy_for_puzzle{};

/// Proves, by weighing each case of the puzzle, that the pans are allowed and that every end has its answer.
template <puzzle_text Text, problem Rules>
[[nodiscard]] constexpr strategy_verification verify(const puzzle_strategy<Text, Rules>& subject) {
  return verify(subject.tree(), detail::puzzle_work<Text, Rules>::cases());
}

}  // namespace counterfeit
