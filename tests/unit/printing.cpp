#include <counterfeit/io.hpp>
#include <iomanip>
#include <sstream>

#include "support/catch.hpp"

namespace printing_test {

using namespace counterfeit;

namespace {

std::string streamed(const auto& value) {
  std::ostringstream out;
  out << std::hex << value;
  return out.str();
}

constexpr auto wrong = plan_from<problem{}, versus({1, 2}, {3, 4}), versus({1}, {3})>;

}  // namespace

TEST_CASE("Values print in the words of the command line", "[printing]") {
  CHECK(streamed(plan<3>.decode("RRR")) == "coin 9 is heavy");
  CHECK(streamed(plan<3>.decode(tilt_c<tilt::right>, tilt_c<tilt::left>, tilt_c<tilt::level>)) ==
        "coin 11 is heavy");
  CHECK(streamed(light(12) + heavy_or_light(3)) == "coin 3 is fake, of unknown direction, coin 12 is light");
  CHECK(streamed(verdict::genuine().despite(0b100, 4)) == "all coins are genuine; reading 2 was wrong");
  CHECK(streamed(outcome{tilt::left, tilt::level, tilt::right}) == "LBR");
  CHECK(streamed(outcome{2, 0, -1}) == "2,0,-1");
  CHECK(to_string(outcome{1, 0}, scale_kind::difference) == "1,0");
  CHECK(streamed(tilt::right) == "right pan down");
  CHECK(streamed(plan<3>.left(0)) == "5-8");
  CHECK(streamed(plan<3>.left(1)) == "2, 8, 11, 12");
  CHECK(streamed(plan_for<problem{.coins = 4, .reference = true}>.right(0)) == "ref, 4");
  CHECK(streamed(plan<3>.problem()) == "12 coins, at most 1 fake, heavy or light");
  CHECK(streamed(problem{.weighings = 5, .direction = direction::light, .fakes = 2, .exactly = true}) ==
        "as many coins as possible in 5 weighings, exactly 2 fakes, light; assumes that the fakes are off by "
        "equal amounts");
}

TEST_CASE("Faults print, and say more with their plan", "[printing]") {
  CHECK(streamed(verify(wrong)) == "1 light looks like 3 heavy");
  CHECK(to_string(verify(wrong).first_fault, wrong) == "1 light looks like 3 heavy: both give RR");
  CHECK(streamed(verify(plan_from<problem{}, versus({1, 2}, {3})>).first_fault) ==
        "weighing 1 has unequal pans: 2 coins on the left, 1 on the right");
  CHECK(streamed(verify(plan_from<problem{.coins = 1}, versus({1}, {2})>)) ==
        "weighing 1 uses coin 2, which the problem lacks");
  CHECK(streamed(verify(paper_plan(3))) == "no fault");
}

TEST_CASE("A width pads the whole phrase", "[printing]") {
  std::ostringstream out;
  out << std::setw(17) << heavy(9);
  CHECK(out.str() == "  coin 9 is heavy");
}

TEST_CASE("Catch2 shows them in a failed check", "[printing]") {
  CHECK(Catch::Detail::stringify(heavy(9)) == "coin 9 is heavy");
  CHECK(Catch::Detail::stringify(plan<3>.left(0)) == "5-8");
  CHECK(Catch::Detail::stringify(verify(wrong)) == "1 light looks like 3 heavy");
}

}  // namespace printing_test
