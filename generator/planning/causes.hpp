#pragma once

#include <counterfeit/problem/obstacle.hpp>

#include "base/failure.hpp"
#include "subject/question.hpp"

namespace counterfeit::generator {

/// Why a problem gets no answer. It tells only the cause: the planner adds the remedies that it knows to
/// work.
class dead_end : public failure {
public:
  using failure::failure;
};

/// Throws the dead end of a problem that is past a limit of the program.
template <class... Values>
[[noreturn]] void give_up(fmt::format_string<Values...> cause, Values&&... values) {
  throw dead_end{exit_status::refused, fmt::format(cause, std::forward<Values>(values)...)};
}

/// Throws that of an obstacle, in the words of the command line.
[[noreturn]] void fail_with(obstacle found, const problem& asked);

/// Throws that of a "plan" or a "strategy" that was not found within `asked.weighings`, and is proven to take
/// `at_least`.
[[noreturn]] void fail_for_weighings(std::string_view answer, const problem& asked, int at_least);

/// Refuses a question whose displays would be too large to work with, or that has an offset and no weight.
void require_displayable(const question& posed);

/// Fails for cases with which a digital scale allows no weighing at all.
[[noreturn]] void fail_for_room(const problem& asked, const detail::case_span& span);

/// Fails for a puzzle, or for what is left after a log, that was not solved within `weighings`.
[[noreturn]] void fail_to_finish(std::string_view answer, int weighings, int at_least,
                                 bool is_after_log = false);

/// "this one would take 50". `found` is 0 if nothing was.
[[nodiscard]] std::string length_words(int at_least, int found);

/// For a strategy or a plan that is longer than any may be. It takes `at_least` so many weighings, and one
/// was `found` with so many, unless that is 0.
[[noreturn]] void fail_for_length(const problem& asked, int at_least, int found = 0);
[[noreturn]] void fail_for_plan_length(const problem& asked, int found = 0);

}  // namespace counterfeit::generator
