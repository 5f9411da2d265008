// Text before it means anything: its encoding, its numbers and its pieces.

#include <string>
#include <vector>

#include "base/decimal.hpp"
#include "base/numbers.hpp"
#include "base/unicode.hpp"
#include "input/lexer.hpp"
#include "support/catch.hpp"

namespace plain_text_test {

using namespace counterfeit::generator;

namespace {

std::string bytes_of(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text)
    for (const unsigned shift : {big_endian ? 8U : 0U, big_endian ? 0U : 8U})
      bytes += static_cast<char>(unit >> shift);
  return bytes;
}

}  // namespace

TEST_CASE("UTF-16 gives the same text as UTF-8, with or without a mark", "[plain_text]") {
  for (const bool big_endian : {false, true}) {
    CHECK(as_text(bytes_of(u"1 \u00fc \U0001fa99\r\n", big_endian)) == "1 \u00fc \U0001fa99\n");
    CHECK(as_text(bytes_of(u"\ufeff\u786c 2", big_endian)) == "\u786c 2");
    CHECK(as_text(bytes_of(std::u16string{u'1', char16_t{0xd83e}, u'2'} + u"\U0001fa99", big_endian)) ==
          "1\ufffd2\U0001fa99");
  }
}

TEST_CASE("What is no printable character is shown by its bytes", "[plain_text]") {
  CHECK(cited("M\u00fcnze \U0001fa99") == "'M\u00fcnze \U0001fa99'");
  CHECK(cited("M\xfc\u00fc") == "'M\\xfc\u00fc'");
  CHECK(cited("\xc0\xaf\xed\xa0\x80\xe2\x82") == R"('\xc0\xaf\xed\xa0\x80\xe2\x82')");
  CHECK(cited("\xc2\x85\x1b") == R"('\xc2\x85\x1b')");
}

TEST_CASE("A number among words is read more strictly than one that stands alone", "[plain_text]") {
  for (const char* const ten : {"10", "010", "10.00", "1.0E+01", "1e+1", "0.1e2"}) {
    CHECK(whole_number(ten) == 10U);
    CHECK(parse_decimal(ten) == 10 * decimal_unit);
  }
  for (const char* const ten : {"10.", "1e1", ".1e2", "100e-1", "+10"}) {
    CHECK(!whole_number(ten));
    CHECK(parse_decimal(ten) == 10 * decimal_unit);
  }
  for (const char* const none : {"", ".", "-", "e5", "1e", "1.0.0", "1 0"})
    CHECK((!whole_number(none) && !parse_decimal(none)));
  CHECK(!whole_number("1.5"));
  CHECK(whole_number("9e+99999999999999999999") == whole_number("99999999999999999999999"));
  CHECK(signed_number("-1.0") == -1);
  CHECK(number_length("1.2.3") == 3);
  CHECK(!parse_decimal("0.0000005"));
  CHECK(parse_decimal("-0.0000005", finer_places::rounded) == -1);
  CHECK(parse_decimal("5e-8", finer_places::rounded) == 0);
  CHECK(!parse_decimal("3e12"));
}

TEST_CASE("The lexer's pieces make up the text", "[plain_text]") {
  using enum token_kind;
  std::vector<token_kind> kinds;
  for (std::string_view rest = "**W1**:(#2-'a b')<>3..4 # 5\n\"6"; !rest.empty();
       rest.remove_prefix(first_piece(rest).text.size()))
    kinds.push_back(first_piece(rest).kind);
  CHECK(kinds == std::vector{ornament, word, ornament, colon, open, ornament, word, hyphen, quoted, close,
                             split, word, through, word, spacing, comment, line_end, unclosed});
}

}  // namespace plain_text_test
