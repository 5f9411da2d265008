#include <counterfeit/codes.hpp>
#include <random>
#include <unordered_set>

#include "support/catch.hpp"

namespace codes_test {

using namespace counterfeit;

namespace {

// The paper's section 3.
using seven_bits = linear_code<7>::word;
static_assert(binary_hamming<3>.encode({1, 1, 0, 0}) == seven_bits{0, 1, 1, 1, 1, 0, 0});
static_assert(binary_hamming<3>.syndrome({0, 1, 1, 1, 0, 0, 0}) == 0b101);
static_assert(binary_hamming<3>.correct({0, 1, 1, 1, 0, 0, 0}).error.coin() == 5);
static_assert(binary_hamming<3>.correct({0, 1, 1, 1, 0, 0, 0}).corrected == seven_bits{0, 1, 1, 1, 1, 0, 0});

static_assert(ternary_hamming<3>.length() == 13 && ternary_hamming<3>.dimension() == 10);
static_assert(ternary_golay.length() == 11 && ternary_golay.dimension() == 6 && ternary_golay.errors() == 2);
static_assert(ternary_bch<3, 2>.checks() == 7 && ternary_bch<4, 2>.checks() == 9 &&
              ternary_bch<3, 3>.checks() == 12);

constexpr linear_code<4> tetracode{field::ternary, {{1, 1, 1, 0}, {0, 1, 2, 1}}, 1};
static_assert(tetracode.correct({0, 0, 2, 0}).error == light(3));

/// Whether no nonzero codeword is lighter than `distance`: such a word would be two halves with one syndrome.
bool has_distance(const detail::list<ternary>& columns, int distance) {
  std::unordered_set<std::uint64_t> sums;
  const auto add = [&](ternary sum, std::uint64_t at, int variant) {
    return sum + columns[at] * (1 + variant);
  };
  const int half = (distance - 1) / 2;
  return detail::choices{columns.size(), 2, 0, half}.each(
             ternary{}, add, [&](ternary sum) { return sums.insert(sum.ones << 32U | sum.twos).second; }) &&
         detail::choices{columns.size(), 2, half + 1, distance - 1 - half}.each(
             ternary{}, add, [&](ternary sum) { return !sums.contains(sum.ones << 32U | sum.twos); });
}

}  // namespace

TEST_CASE("Each code encodes, and corrects as many errors as it says", "[codes]") {
  std::mt19937 random{1};
  for (const linear_code<>& code :
       {hamming_code(field::binary, 2), hamming_code(field::binary, 5), hamming_code(field::ternary, 4),
        golay_code(), bch_code(2, 1), bch_code(2, 3), bch_code(3, 2), bch_code(3, 3), bch_code(3, 4),
        bch_code(4, 2), bch_code(5, 2)}) {
    CAPTURE(code.length(), code.checks());
    CHECK(code.first_confusion().first.is_impossible());
    const auto base = static_cast<unsigned>(code.over());
    for (int trial = 0; trial < 20; ++trial) {
      linear_code<>::word message(code.dimension());
      for (auto& digit : message) digit = static_cast<std::uint8_t>(random() % base);
      const auto sent = code.encode(message);
      for (int place = 0; place < code.checks(); ++place) {
        int sum = 0;
        for (std::size_t at = 0; at < code.length(); ++at) sum += sent[at] * code.columns()[at].digit(place);
        REQUIRE(sum % static_cast<int>(base) == 0);
      }
      auto received = sent;
      for (int error = 0; error < code.errors(); ++error)
        received[random() % code.length()] = static_cast<std::uint8_t>(random() % base);
      REQUIRE((code.correct(received).corrected == sent));
    }
  }
}

TEST_CASE("Each stored generator polynomial has the distance stated, and no more", "[codes]") {
  for (const detail::known_code& known : detail::known_codes) {
    CAPTURE(known.generator);
    const auto columns = detail::powers_of_x(detail::digits(known.generator), known.length);
    CHECK(has_distance(columns, known.distance));
    CHECK_FALSE(has_distance(columns, known.distance + 1));
  }
}

TEST_CASE("A matrix or a word that will not do is refused", "[codes]") {
  CHECK_THROWS_WITH((linear_code<>{field::ternary, {{1, 2, 0}, {1, 2, 1}}, 1}),
                    says("two errors have one syndrome"));
  CHECK_THROWS_WITH((linear_code<>{field::binary, {{1, 2}, {0, 1}}, 1}), says("not in the field"));
  CHECK_THROWS_WITH((linear_code<>{field::binary, {{1, 0}, {1}}, 1}), says("differ in length"));
  CHECK_THROWS_WITH(ternary_golay.encode({1, 2}), says("wrong length"));
  CHECK_THROWS_WITH(tetracode.syndrome({0, 0, 0, 3}), says("not in the field"));
  CHECK((linear_code<>{field::binary, {{1, 1, 0, 0}, {0, 1, 1, 0}, {0, 0, 1, 1}}, 1}
             .correct({1, 1, 0, 0})
             .error.is_impossible()));
}

}  // namespace codes_test
