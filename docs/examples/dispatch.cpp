// A sorter of three parts does something else for each verdict. The handlers have different types, and the
// compiler checks that each verdict of the plan has one.

#include <counterfeit/hana.hpp>
#include <iostream>
#include <string>

namespace hana = boost::hana;
using namespace counterfeit;

namespace {

struct ship {
  [[nodiscard]] static std::string run() { return "ship all three"; }
};

struct regrind {
  int station;
  [[nodiscard]] std::string run() const { return "regrind the part at station " + std::to_string(station); }
};

struct stop_the_line {
  const char* cause;
  [[nodiscard]] std::string run() const { return std::string{"stop the line: "} + cause; }
};

constexpr auto parts = plan_for<problem{.coins = 3, .direction = direction::heavy}>;

constexpr auto handlers = hana::make_map(
    hana::make_pair(verdict_c<verdict::genuine()>, ship{}), hana::make_pair(verdict_c<heavy(1)>, regrind{10}),
    hana::make_pair(verdict_c<heavy(2)>, regrind{20}), hana::make_pair(verdict_c<heavy(3)>, regrind{30}),
    hana::make_pair(verdict_c<verdict::impossible()>, stop_the_line{"check the scale"}));

static_assert(hana::all_of(table<parts>, [](auto found) { return hana::contains(handlers, found); }),
              "a verdict of the plan has no handler");

/// From a verdict at run time to the handler with that key.
std::string handle(const verdict& found) {
  std::string done;
  hana::for_each(handlers, [&](const auto& entry) {
    if (hana::first(entry) == found) done = hana::second(entry).run();
  });
  return done;
}

}  // namespace

int main() {
  const std::string done = handle(parts.decode(outcome_of(parts, heavy(2))));
  std::cout << done << '\n';
  return done == "regrind the part at station 20" ? 0 : 1;
}
