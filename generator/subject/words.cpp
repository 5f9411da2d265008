#include "subject/words.hpp"

#include <counterfeit/version.hpp>
#include <counterfeit/words/faults.hpp>

#include "base/decimal.hpp"
#include "subject/listed_weighing.hpp"

namespace counterfeit::generator {

std::string version_words() {
  return fmt::format("{}.{}.{}", COUNTERFEIT_VERSION_MAJOR, COUNTERFEIT_VERSION_MINOR,
                     COUNTERFEIT_VERSION_PATCH);
}

std::string problem_words(const problem& asked) {
  return words::phrase([&](auto& out) { words::write_problem(out, asked, decimal_unit); });
}

std::string scale_words(const problem& asked) {
  return words::phrase([&](auto& out) { words::write_scale(out, asked, decimal_unit); });
}

std::string outcome_words(const outcome& seen, scale_kind scale) {
  return words::phrase([&](auto& out) { words::write_outcome(out, seen, scale); });
}

std::string verdict_words(const verdict& found, const coin_names& names) {
  return words::phrase([&](auto& out) { words::write_verdict(out, found, names); });
}

std::string case_words(const verdict& truth, const coin_names& names) {
  return words::phrase([&](auto& out) { words::write_case(out, truth, names); });
}

std::string item_words(const coin_names& names, coin_number first, coin_number last) {
  return words::phrase([&](auto& out) { words::write_item(out, first, last, names); });
}

std::string pan_words(run_pan pan, const coin_names& names) {
  return words::phrase([&](auto& out) { words::write_pan(out, pan, names); });
}

std::string digit_words(ternary word, int size, std::string_view gap) {
  std::string digits;
  for (int place = size - 1; place >= 0; --place)
    digits += fmt::format("{}{}", word.digit(place), place == 0 ? "" : gap);
  return digits;
}

std::string columns_words(const std::vector<coin_number>& coins, const coin_names& names) {
  if (coins.empty()) return "no column";
  listed_pan runs;
  for (const coin_number coin : coins) append(runs, run_of(coin));
  return fmt::format("column{} {}", coins.size() == 1 ? "" : "s", pan_words(as_range(runs), names));
}

std::string shared_outcome_words(const runtime_plan& plan, const fault& look_alike) {
  imbalance shared = model::readings_of(plan, look_alike.first);
  model::each_outcome_of(plan, look_alike.first, [&](const imbalance& readings) {
    if (!model::can_give(plan, look_alike.second, readings)) return true;
    shared = readings;
    return false;
  });
  return outcome_words({shared, plan.weighings()}, plan.problem().scale);
}

std::string fault_words(const runtime_plan& plan, const coin_names& names, const fault& found) {
  const bool lacks_reference = found.kind == fault_kind::unknown_coin && found.coin == reference_coin;
  return words::phrase([&](auto& out) {
    words::write_fault(out, found, names, plan);
    if (lacks_reference) out << ", which takes --reference";
  });
}

}  // namespace counterfeit::generator
