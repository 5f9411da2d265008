// The searches for puzzles, for targets on which `std::int32_t` is not `int`.

#include <counterfeit/puzzle.hpp>

using namespace counterfeit;

constexpr auto heaviest = plan_for_puzzle<"{1..3} ? 3">;
static_assert(verify(heaviest) && verify(strategy_for_puzzle<"{1..3} ? 3">));

int main(int count, char** /*arguments*/) { return table<heaviest>[count].is_impossible() ? 0 : 1; }
