#include <vector>

#include <counterfeit/model/table_layout.hpp>

#include "base/failure.hpp"
#include "subject/words.hpp"
#include "writers/header/common.hpp"

namespace counterfeit::generator {
namespace {

void write_matrix(array_rows& rows, const linear_code<>& code) {
  std::vector<std::int64_t> digits(code.length());
  for (int place = code.checks() - 1; place >= 0; --place) {
    for (std::size_t at = 0; at < code.length(); ++at) digits[at] = code.columns()[at].digit(place);
    rows.add_group(digits);
    rows.end_row();
  }
}

/// The stride with which the header's static assertion goes through its table. Through a large one, it is one
/// less than a multiple of 6, so that in either field it meets every last digit.
std::uint64_t check_stride(std::uint64_t entries) {
  constexpr std::uint64_t checked_entries = 256;
  constexpr std::uint64_t both_fields = 2 * 3;
  return entries <= checked_entries ? 1 : (entries / checked_entries / both_fields + 1) * both_fields - 1;
}

}  // namespace

void write_code_header(sink& out, const linear_code<>& code, const header_options& options) {
  const bool binary = code.over() == field::binary;
  table_source table;
  table.numbered = code.as_problem();
  table.largest = model::numbering{table.numbered}.largest_entry();
  table.syndromes = binary ? detail::power_of_2(code.checks()) : detail::power_of_3(code.checks());
  table.entries = case_count(table.numbered);
  table.dense = model::is_dense(table.syndromes, table.entries);
  table.label = [](std::uint64_t syndrome) { return std::to_string(syndrome); };
  if (table.size() > max_table_entries)
    refuse("the table would have {} entries, and the limit is {}; shorten the code, or correct fewer errors",
           table.size(), max_table_entries);
  code.each_error([&](std::uint64_t syndrome, std::uint64_t number) {
    table.listed.push_back({syndrome, number});
    return true;
  });

  std::uint64_t fingerprint = 0;
  for (const ternary column : code.columns()) fingerprint = fingerprint_with(fingerprint, column);
  header_skeleton header{options};
  set_common(header, table, fingerprint);
  header.set("field", static_cast<int>(code.over()))
      .set("result", "error")
      .set("counted_things", "wrong positions")
      .set("most_found", "ERRORS")
      .flag("has_digits", true)
      .flag("errors", false)
      .flag("takes_strays", false)
      .flag("syndrome_suffices", true)
      .set("length", code.length())
      .set("checks", code.checks())
      .set("corrects", counted(code.errors(), "error"));
  set_stride(header, check_stride(table.size()));
  header.set_type("digit", 2);
  header.set_array(
      {"check_matrix", "digit", static_cast<std::uint64_t>(code.checks()), code.length(), "MATRIX"},
      [&code](array_rows& rows) { write_matrix(rows, code); });
  header.write(out, "code");
}

}  // namespace counterfeit::generator
