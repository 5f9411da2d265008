#pragma once

#include <bit>
#include <string>

#include <counterfeit/model/scale.hpp>
#include <counterfeit/strategy/branch_fault.hpp>
#include <counterfeit/verify/fault.hpp>
#include <counterfeit/words/phrases.hpp>

// The faults of plans and strategies in words, written as in phrases.hpp.

namespace counterfeit::words {

/// "weighing 2 uses coin 7 twice": as much as a fault can say without its plan.
void write_fault(auto& out, const fault& found, const auto& names) {
  if (found.kind == fault_kind::none) {
    out << "no fault";
    return;
  }
  if (found.kind == fault_kind::look_alike) {
    write_case(out, found.first, names);
    write_case(out << " looks like ", found.second, names);
    return;
  }
  out << "weighing " << std::to_string(found.weighing + 1);
  if (found.kind == fault_kind::unequal_pans) {
    out << " has unequal pans: " << counted(found.left, "coin") << " on the left, " << found.right
        << " on the right";
  } else if (found.kind == fault_kind::overfull_pans) {
    out << " has " << found.left << " coins in each pan, which is over the pan limit";
  } else if (found.kind == fault_kind::coin_used_twice) {
    names.write(out << " uses coin ", found.coin);
    out << " twice";
  } else if (found.coin == reference_coin) {
    out << " uses a reference coin";
  } else {
    names.write(out << " uses coin ", found.coin);
    out << ", which the problem lacks";
  }
}

/// The same with what the plan adds, such as "1 light looks like 3 heavy: both give RR".
void write_fault(auto& out, const fault& found, const auto& names, const auto& plan) {
  const problem& asked = plan.problem();
  if (found.kind == fault_kind::unknown_coin && found.coin != reference_coin) {
    names.write(out << "weighing " << std::to_string(found.weighing + 1) << " uses coin ", found.coin);
    out << ", but the problem has only " << counted(asked.coins, "coin");
    return;
  }
  if (found.kind != fault_kind::look_alike) return write_fault(out, found, names);

  const auto write_unless_apart = [&](const imbalance& readings) {
    if (!model::can_give(plan, found.second, readings)) return true;
    write_fault(out, found, names);
    write_outcome(out << (asked.has_unequal_fakes() ? ": both can give " : ": both give "),
                  {readings, plan.weighings()}, asked.scale);
    return false;
  };
  if (!model::each_outcome_of(plan, found.first, write_unless_apart)) return;
  const outcome first{model::readings_of(plan, found.first), plan.weighings()};
  const outcome second{model::readings_of(plan, found.second), plan.weighings()};
  write_case(out, found.first, names);
  write_outcome(out << " (", first, asked.scale);
  write_case(out << ") and ", found.second, names);
  write_outcome(out << " (", second, asked.scale);
  out << ") differ in only "
      << counted(std::popcount(first.readings().differences(second.readings())), "reading") << ", and need "
      << std::to_string(asked.distance());
}

/// ", the pans are unequal: 2 coins on the left, 1 on the right": a fault of a strategy, without its place.
void write_what_is_wrong(auto& out, const branch_fault& found, const auto& names) {
  if (found.kind == branch_fault_kind::unequal_pans) {
    out << ", the pans are unequal: " << counted(found.left, "coin") << " on the left, " << found.right
        << " on the right";
  } else if (found.kind == branch_fault_kind::overfull_pans && found.coin != 0) {
    names.write(out << ", the weighing takes " << found.left << " coins from bag ", found.coin);
  } else if (found.trouble != pan_trouble::none) {
    out << ", the pan has " << counted(found.left, "coin")
        << (found.trouble == pan_trouble::overloaded ? ", which may overload the scale"
                                                     : ", with which two cases may show the same");
  } else if (found.kind == branch_fault_kind::overfull_pans) {
    out << (found.left == found.right ? ", each pan has " : ", a pan has ")
        << (found.left > found.right ? found.left : found.right) << " coins, which is over the pan limit";
  } else if (found.kind == branch_fault_kind::undecided) {
    out << ", " << found.answers << " cases are left";
    if (found.first.is_impossible()) return;
    write_case(out << (found.answers == 2 ? ": " : ", among them "), found.first, names);
    write_case(out << ", or else ", found.second, names);
  } else if (found.kind == branch_fault_kind::wrong_verdict && found.first.is_impossible()) {
    out << ", the answer is wrong";
  } else if (found.kind == branch_fault_kind::wrong_verdict) {
    out << ", the verdict is " << (found.stated.is_impossible() ? "impossible" : "");
    if (!found.stated.is_impossible()) write_case(out, found.stated, names);
    write_case(out << ", but ", found.first, names);
    out << " gives these readings";
  } else {
    names.write(out << ", the weighing uses coin ", found.coin);
    out << (found.kind == branch_fault_kind::coin_used_twice ? " twice" : ", which the problem lacks");
  }
}

/// The same after its place, such as "after LB".
void write_fault(auto& out, const branch_fault& found, const auto& names, scale_kind scale) {
  if (found.kind == branch_fault_kind::none) {
    out << "no fault";
    return;
  }
  out << (found.after.size() == 0 ? "at the start" : "after ");
  if (found.readings.size() == found.after.size())
    write_readings(out, found.readings, scale);
  else
    write_outcome(out, found.after, scale);  // of a fault that was made by hand
  write_what_is_wrong(out, found, names);
}

}  // namespace counterfeit::words
