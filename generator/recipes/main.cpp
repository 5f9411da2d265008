// counterfeit-stock finds the stored plans, and writes their headers. It is not installed.
//
//   counterfeit-stock header RECIPES two-fakes|errors OUTPUT   follows the recipes, and writes a header
//   counterfeit-stock explore RECIPES SHELF ATTEMPTS SEED      tries for better plans, and rewrites RECIPES
//   counterfeit-stock records                                  prints a seed for each of search/records.cpp

#include <iostream>
#include <string>
#include <vector>

#include "base/failure.hpp"
#include "recipes/explore.hpp"
#include "recipes/stock_header.hpp"
#include "search/records.hpp"
#include "subject/problem_options.hpp"
#include "system/destination.hpp"

namespace counterfeit::generator {
namespace {

/// The first that works, from the one that each has.
void find_seeds() {
  for (record each : records()) {
    for (const std::uint64_t last = each.seed + 10'000; !run_for(each); ++each.seed)
      if (each.seed == last) refuse("no seed up to {} reaches a record of {} coins", last, each.solved.coins);
    std::cout << problem_options::between({}, each.solved).flags() << ": " << each.seed << std::endl;
  }
}

void run(const std::vector<std::string>& words) {
  if (words.size() == 1 && words[0] == "records") return find_seeds();
  if (words.size() == 4 && words[0] == "header" && (words[2] == "two-fakes" || words[2] == "errors")) {
    const int fakes = words[2] == "two-fakes" ? 2 : 1;
    const known_plans known = read_recipes(words[1], fakes);
    return write_to(words[3], [&](sink& out) { write_stock_header(out, known, fakes); });
  }
  if (words.size() != 5 || words[0] != "explore")
    refuse("usage: header RECIPES two-fakes|errors OUTPUT, explore RECIPES SHELF ATTEMPTS SEED, or records");
  known_plans known = read_recipes(words[1], 0);
  explore(
      shelf_named(words[2]), std::stoull(words[3]), std::stoull(words[4]), known, [&](const recipe& found) {
        std::cout << found.made.coins << " coins in " << found.made.weighings << " weighings" << std::endl;
        write_to(words[1], [&](sink& out) { write_recipes(known, out); });
      });
}

}  // namespace
}  // namespace counterfeit::generator

int main(int count, char** arguments) {
  try {
    counterfeit::generator::run({arguments + 1, arguments + count});
  } catch (const std::exception& error) {
    std::cerr << "counterfeit-stock: " << error.what() << '\n';
    return 2;
  }
}
