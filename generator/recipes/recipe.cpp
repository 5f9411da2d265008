#include "recipes/recipe.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

#include "frozen/annealer.hpp"
#include "recipes/orbit_tally.hpp"
#include "recipes/resized.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {
namespace {

constexpr int most_sweeps = 100'000;

/// A fresh start is heated and cooled over and over. A parent is kept cold, so that its order does not melt.
pace pace_of(const recipe& how, int sweep) {
  constexpr int hottest = 3;  // as a strictness
  constexpr int cold = 6;
  constexpr int sweeps_at_each = 16;
  return {.strictness = how.parent ? cold : hottest + sweep / sweeps_at_each % (cold - hottest),
          .evenness = 2,
          .tries = 320};
}

/// Whether a run is too far from a plan to be worth more sweeps.
bool hopeless(int sweeps, int fewest_flaws) {
  struct checkpoint {
    int sweeps;
    int most_flaws;
  };
  // Each is four times as far as the last, so that only the most promising runs get much time.
  for (const checkpoint due : {checkpoint{48, 6}, checkpoint{192, 3}, checkpoint{768, 2}})
    if (sweeps >= due.sweeps && fewest_flaws > due.most_flaws) return true;
  return false;
}

plan_label read_label(std::istream& words) {
  std::string name;
  plan_label label;
  words >> name >> label.weighings >> label.coins;
  label.shelf = shelf_named(name);
  return label;
}

std::string spelled(const plan_label& label) {
  return fmt::format("{} {} {}", shelves.at(label.shelf).name, label.weighings, label.coins);
}

void write_with_parents(const recipe& how, const known_plans& known, std::set<plan_label>& written,
                        sink& out) {
  if (!written.insert(how.made).second) return;
  if (how.parent) write_with_parents(known.at(*how.parent).how, known, written, out);
  out << spelled(how.made) << " seed " << how.seed;
  if (how.parent) out << " from " << spelled(*how.parent);
  if (!how.cycles.empty()) out << " cycles";
  for (const int cycle : how.cycles) out.print(" {}", cycle);
  out << '\n';
}

}  // namespace

std::size_t shelf_named(std::string_view name) {
  for (std::size_t index = 0; index < shelves.size(); ++index)
    if (shelves.at(index).name == name) return index;
  throw std::runtime_error{fmt::format("there is no shelf '{}'", name)};
}

bool follow_recipe(const recipe& how, int sweeps, known_plans& known) {
  const problem& asked = shelves.at(how.made.shelf).asked;
  const int weighings = how.made.weighings;
  const symmetry group = how.cycles.empty() ? symmetry::none(weighings) : symmetry{how.cycles};
  annealer search{asked, weighings, group, orbit_tally{weighings, group, !asked.knows_direction()}, how.seed};
  if (how.parent)
    for (const ternary column :
         resized(known.at(*how.parent).columns, asked.with_coins(how.made.coins), weighings, ~how.seed))
      search.add(column);
  else
    for (coin_number coins = 0; coins < how.made.coins; coins += static_cast<coin_number>(group.order()))
      search.add_random();

  int fewest_flaws = search.flaws();
  for (int sweep = 0; sweep < sweeps && !search.solved() && !hopeless(sweep, fewest_flaws); ++sweep) {
    search.sweep(pace_of(how, sweep));
    fewest_flaws = std::min(fewest_flaws, search.flaws());
  }
  if (search.solved()) known.try_emplace(how.made, followed_recipe{how, search.columns()});
  return search.solved();
}

known_plans read_recipes(const std::string& path, int fakes) {
  known_plans known;
  std::istringstream in{in_file(path, [&] { return read_bytes(path); })};
  for (std::string line; std::getline(in, line);) {
    if (line.empty() || line.front() == '#') continue;
    std::istringstream words{line};
    recipe how;
    how.made = read_label(words);
    if (fakes != 0 && shelves.at(how.made.shelf).asked.fakes != fakes) continue;
    for (std::string key; words >> key;) {
      if (key == "seed") words >> how.seed;
      if (key == "from") how.parent = read_label(words);
      for (int cycle = 0; key == "cycles" && words >> cycle;) how.cycles.push_back(cycle);
    }
    if (!follow_recipe(how, most_sweeps, known))
      throw std::runtime_error{"this recipe gives no plan: " + line};
  }
  return known;
}

void write_recipes(const known_plans& known, sink& out) {
  out << "# Written by counterfeit-stock explore. Each line is one run of the search that ends in a plan:\n"
         "# SHELF WEIGHINGS COINS seed N [from SHELF WEIGHINGS COINS | cycles LENGTH...]\n";
  std::set<plan_label> written;
  for (std::size_t shelf = 0; shelf < shelves.size(); ++shelf)
    for (const auto& [coins, plan] : best_on(shelf, known))
      write_with_parents(plan->how, known, written, out);
}

std::map<coin_number, const followed_recipe*> best_on(std::size_t shelf, const known_plans& known) {
  std::map<coin_number, const followed_recipe*> best;
  for (const auto& [label, plan] : known)  // fewer weighings come first
    if (label.shelf == shelf && label.coins <= shelves.at(shelf).asked.coins)
      best.try_emplace(label.coins, &plan);
  return best;
}

}  // namespace counterfeit::generator
