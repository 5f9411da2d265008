#include "writers/formats.hpp"

#include "support/catch.hpp"
#include "support/requests.hpp"

namespace formats_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

const output_format& format_named(std::string_view name) {
  return *std::ranges::find(formats(), name, &output_format::name);
}

}  // namespace

TEST_CASE("Each format writes each kind of procedure, or says what to use instead", "[formats]") {
  for (const output_format& format : formats())
    for (const format_use* const use : {&format.plans.front(), &format.plans.back(), &format.strategy}) {
      CAPTURE(format.name);
      CHECK((use->write != nullptr) == use->refusal.empty());
      if (use->write == nullptr) CHECK_THAT(std::string{use->refusal}, says("use --format"));
    }
}

TEST_CASE("A size that is surely too large is refused before any search", "[formats]") {
  CHECK_NOTHROW(format_named("svg").require_showable({{.coins = 1100}}, false));
  CHECK_THROWS_WITH(format_named("svg").require_showable({{.coins = 1101}}, false),
                    says("at most 1100 coins"));
  CHECK_THROWS_WITH(format_named("svg").require_showable({{.coins = 1101}}, true),
                    says("at most 1100 steps"));
  CHECK_THROWS_WITH(format_named("html").require_showable({{.coins = 300, .fakes = 2}}, false),
                    says("at most 60000 outcomes"));
  CHECK_THROWS_WITH(format_named("html").require_showable({{.coins = 99, .fakes = 2}}, true),
                    says("at most 3300 steps"));
  CHECK_THROWS_WITH(format_named("text").require_showable({{.coins = 1'000'000'001}}, false),
                    says("at most 1000000000 coins"));
}

TEST_CASE("The real size counts where the least one fits", "[formats]") {
  const procedure tree = answer_to(request_of("--adaptive --coins 150 --correct-errors 1"));
  CHECK_NOTHROW(format_named("svg").require_showable(tree.question(), true));
  CHECK_THROWS_WITH(format_named("svg").require_showable(tree), says("at most 1100 steps"));
  CHECK_NOTHROW(format_named("dot").require_showable(tree));
}

}  // namespace formats_test
