#include "writers/header/answer_table.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <counterfeit/model/table_layout.hpp>

#include "base/failure.hpp"
#include "writers/header/ends.hpp"

namespace counterfeit::generator {

answer_table::answer_table(const procedure& subject, table_source& table) : subject_{subject}, table_{table} {
  const question& posed = subject.question();
  const std::uint64_t radix = largest_entry(posed) + 1;
  if (posed.asked.correct_errors > 0 &&
      detail::capped_product(radix, detail::power_of_2(subject.weighings())) > UINT32_MAX)
    refuse(
        "the answers and the wrong readings of {} weighings do not fit a table; use --detect-errors, or "
        "leave out --best",
        subject.weighings());
  table.largest = radix - 1;
  subject.each_node([&](const tree_node& node) {
    if (node.is != tree_node::kind::end) return;
    const conclusion found = subject.decode(node.after);
    table_entry listed{0, entry_of(found, posed) + radix * found.wrong_bits()};
    for (const std::int64_t reading : node.after) {
      listed.syndrome = 3 * listed.syndrome + static_cast<std::uint64_t>(reading % 3 + 3) % 3;
      widest_ = std::max(widest_, std::abs(reading));
    }
    table.largest = std::max(table.largest, listed.entry);
    rows_.push_back({listed, node.after});
  });
  std::ranges::stable_sort(rows_, {}, [](const row& each) {
    return std::pair{each.listed.syndrome, each.listed.entry};
  });
  for (const row& each : rows_) table.listed.push_back(each.listed);
  table.entries = rows_.size();
  table.dense = shows_tilts(posed.asked.scale) && model::is_dense(table.syndromes, table.entries);
}

void answer_table::set_in(header_skeleton& header) const {
  constexpr std::uint64_t most_samples = 100;
  set_samples(header, subject_.question().puzzle->puzzle(), subject_.weighings(), most_samples);
  set_checksums(header);
  if (shows_tilts(subject_.problem().scale)) return;
  header.set_type("shown", 2 * static_cast<std::uint64_t>(widest_));
  header.set("widest", widest_)
      .set("reading_type", widest_ > INT16_MAX ? "long" : "int")
      .set("no_reading", -widest_ - 1);
  // A plan with no weighing has a column all the same, since an array cannot be empty.
  const auto columns = static_cast<std::size_t>(std::max(subject_.weighings(), 1));
  header.set("shown_columns", columns);
  header.set_array({"shown", "shown", rows_.size(), columns}, [this, columns](array_rows& rows) {
    for (const row& each : rows_) {
      std::vector<std::int64_t> numbers(columns);
      std::ranges::transform(each.readings, numbers.begin(),
                             [this](std::int64_t reading) { return reading + widest_; });
      rows.add_group(numbers);
      rows.end_row();
    }
  });
}

/// C++ sums the first rows in a constant. C can do that only in a macro, which may have 127 parameters.
void answer_table::set_checksums(header_skeleton& header) const {
  constexpr std::uint64_t most_in_macro = 120;
  constexpr std::uint64_t most_passed_to_macro = 20'000;
  table_checksum whole;
  std::uint64_t in_macro = 0;
  std::string parameters;
  std::string terms;
  for (std::uint64_t at = 0, next = 0; at != std::min(table_.size(), self_check_budget); ++at) {
    const bool is_listed = !table_.dense || (next != rows_.size() &&
                                             rows_[static_cast<std::size_t>(next)].listed.syndrome == at);
    const auto [syndrome, entry] =
        is_listed ? rows_[static_cast<std::size_t>(next++)].listed : table_entry{at, 0};
    const std::array numbers{static_cast<std::int64_t>(syndrome), static_cast<std::int64_t>(entry)};
    whole.add_row(std::span{numbers}.last(table_.dense ? 1 : 2));
    if (at >= most_in_macro) continue;
    in_macro += (at + 1) * entry;
    parameters += fmt::format("e{},{}", at + 1, at % 16 == 15 ? " \\\n    " : " ");
    terms += at == 0 ? "e1" : fmt::format("{}+ {} * e{}", at % 8 == 0 ? " \\\n    " : " ", at + 1, at + 1);
  }
  header.set("summed_rows", whole.rows)
      .set("checksum", whole.sum)
      .flag("sums_all", table_.size() <= self_check_budget)
      .flag("summed", table_.size() <= most_passed_to_macro)
      .set("sum_parameters", parameters)
      .set("sum_terms", terms)
      .set("sum", in_macro);
}

}  // namespace counterfeit::generator
