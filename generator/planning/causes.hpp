#pragma once

#include <counterfeit/problem/obstacle.hpp>

#include "base/failure.hpp"
#include "subject/proven_length.hpp"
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

/// Throws that of a "plan" or a "strategy" that was not found within `asked.weighings`.
[[noreturn]] void fail_for_weighings(std::string_view answer, const problem& asked,
                                     const proven_length& needed);

/// Refuses a question whose displays would be too large to work with, or that has an offset and no weight.
void require_displayable(const question& posed);

/// Fails for a search that found no weighings that a display allows, and has no proof that there are none.
[[noreturn]] void fail_for_room(std::string_view answer);

/// Fails for a puzzle, or for what is left after a log, that was not solved within `weighings`.
[[noreturn]] void fail_to_finish(std::string_view answer, int weighings, const proven_length& needed,
                                 bool is_after_log = false);

/// For a strategy or a plan that is longer than any may be. One was `found` with so many weighings, unless
/// that is 0.
[[noreturn]] void fail_for_length(const problem& asked, const proven_length& needed, int found = 0);
[[noreturn]] void fail_for_plan_length(const problem& asked, int found = 0);

}  // namespace counterfeit::generator
