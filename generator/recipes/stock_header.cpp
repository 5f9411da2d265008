#include "recipes/stock_header.hpp"

#include <algorithm>

#include <counterfeit/plan/matrix_plan.hpp>
#include <counterfeit/plan/redundant_plan.hpp>
#include <counterfeit/verify/verify.hpp>

#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

void write_plan(sink& out, const problem& asked, const followed_recipe& found) {
  constexpr coin_number per_line = 14;
  const int weighings = found.how.made.weighings;
  // In rising order, the first weighing is two runs of coins, and the next few are easy to lay out too.
  std::vector<std::uint64_t> syndromes;
  for (const ternary column : found.columns) syndromes.push_back(column.value(weighings));
  std::sort(syndromes.begin(), syndromes.end());

  matrix_plan<> plan{asked, weighings};
  out.print("    {}, {},", asked.coins, weighings);
  for (coin_number coin = 1; coin <= asked.coins; ++coin) {
    plan.set_column(coin, ternary::of(syndromes.at(coin - 1), weighings));
    out << (coin % per_line == 1 ? "\n        " : " ") << syndromes[coin - 1] << ',';
  }
  out << '\n';
  if (!verify(plan)) refuse("the plan for {} coins is faulty", asked.coins);
}

}  // namespace

void write_stock_header(sink& out, const known_plans& known, int fakes) {
  out << "// Written by counterfeit-stock from generator/recipes/recipes.txt. Do not edit: these plans are "
         "released.\n"
         "// Each plan is its coins, its weighings, and each coin's column as a syndrome.\n\n"
         "#pragma once\n\n#include <cstdint>\n\n// clang-format off\nnamespace counterfeit::detail::stocked "
         "{\n";
  for (std::size_t index = 0; index < shelves.size(); ++index) {
    const auto& [name, most] = shelves.at(index);
    if (most.fakes != fakes) continue;
    std::string identifier{name};
    std::replace(identifier.begin(), identifier.end(), '-', '_');
    out.print("\ninline constexpr std::uint32_t {}[] = {{\n", identifier);
    for (const auto& [coins, found] : best_on(index, known)) {
      const problem asked = most.with_coins(coins);
      if (asked.errors() == 0 || !redundant_plan{asked, found->how.made.weighings}.found())
        write_plan(out, asked, *found);
    }
    out << "    0};\n";
  }
  out << "\n}  // namespace counterfeit::detail::stocked\n";
}

}  // namespace counterfeit::generator
