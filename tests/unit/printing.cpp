#include <counterfeit/io.hpp>
#include <counterfeit/matrix.hpp>
#include <counterfeit/puzzle.hpp>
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
  CHECK(streamed(digital_outcome{443, -2}) == "443,-2");
  CHECK(streamed(tilt::right) == "right pan down");
  CHECK(streamed(plan<3>.left(0)) == "5-8");
  CHECK(streamed(plan<3>.left(1)) == "2, 8, 11, 12");
  CHECK(streamed(plan_for<problem{.coins = 4, .reference = true}>.right(0)) == "ref, 4");
  CHECK(streamed(plan<3>.problem()) == "12 coins, at most 1 fake, heavy or light");
  CHECK(streamed(problem{.weighings = 5, .direction = direction::light, .fakes = 2, .exactly = true}) ==
        "as many coins as possible in 5 weighings, exactly 2 fakes, light; assumes that the fakes are off by "
        "equal amounts");
}

TEST_CASE("Plans, weighings and matrices print a line for each weighing", "[printing]") {
  CHECK(streamed(plan<3>) == "5-8 vs 9-12\n2, 8, 11, 12 vs 3, 4, 9, 10\n1, 4, 6, 10 vs 3, 7, 9, 12");
  CHECK(streamed(make_plan({.coins = 3})) == "2 vs 3\n1 vs 3");
  CHECK(streamed(plan_for_puzzle<"{1 0}">) == "1 vs 2");
  CHECK(streamed(make_digital_plan({.coins = 7, .scale = scale_kind::digital})) ==
        "4-7\n2, 3, 6, 7\n1, 3, 5, 7");
  CHECK(streamed(plan_for<problem{.coins = 2, .scale = scale_kind::digital, .bag_size = 2}>) ==
        "1 from bag 1, 2 from bag 2");
  CHECK(streamed(versus({7, 5, 6, 9}, {2, reference_coin, 1, 3})) == "5-7, 9 vs ref, 1-3");
  CHECK(streamed(hamming_matrix<2>) == "0111\n1012");
}

#if defined(__cpp_lib_format)
TEST_CASE("std::format takes the same values, with the options of a string", "[printing]") {
  CHECK(std::format("{:>17}|{}", heavy(9), plan<3>.decode(boost::hana::int_c<0>)) ==
        "  coin 9 is heavy|all coins are genuine");
  CHECK(std::format("{} {} {}", outcome{1, 0}, versus({1}, {2}), matrix{"12"}) == "LB 1 vs 2 12");
  CHECK(std::format("{}", plan<2>) == std::format("{}", paper_plan(2)));
}
#endif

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
