#include "writers/header/pans.hpp"

#include <array>
#include <optional>

#include "writers/header/common.hpp"

namespace counterfeit::generator {
namespace {

/// From `first` to `last`, the first `length` of every `period` coins. The pans of a large closed form are a
/// few of these, where plain runs would outnumber the entries of the table.
struct stripes {
  coin_number first;
  coin_number last;
  coin_number length;
  coin_number period;
};

template <class Visit>
void each_stripes(const pan_source& source, std::size_t pan, bool merge, Visit visit) {
  std::optional<stripes> open;
  source.each_run(pan / 2, pan % 2 == 0 ? side::left : side::right, [&](coin_number first, coin_number last) {
    const coin_number length = last - first + 1;
    if (merge && open && open->length == length &&
        (open->period == length || open->period == last - open->last)) {
      open = {open->first, last, length, last - open->last};
      return;
    }
    if (open) visit(*open);
    open = {first, last, length, length};
  });
  if (open) visit(*open);
}

/// How many runs come before each pan, and before the end.
std::vector<std::uint64_t> starts_of(const pan_source& source, bool striped) {
  std::vector<std::uint64_t> starts{0};
  for (std::size_t pan = 0; pan < 2 * source.weighings; ++pan) {
    starts.push_back(starts.back());
    each_stripes(source, pan, striped, [&](const stripes& /*run*/) { ++starts.back(); });
  }
  return starts;
}

void write_runs(array_rows& rows, const pan_source& source, bool striped) {
  for (std::size_t pan = 0; pan < 2 * source.weighings; ++pan) {
    rows.end_row(fmt::format("{}, {} pan", source.label(pan / 2), pan % 2 == 0 ? "left" : "right"));
    each_stripes(source, pan, striped, [&](const stripes& run) {
      const std::array numbers{static_cast<std::int64_t>(run.first), static_cast<std::int64_t>(run.last),
                               static_cast<std::int64_t>(run.length), static_cast<std::int64_t>(run.period)};
      rows.add_group(std::span{numbers}.first(striped ? 4 : 2));
    });
    rows.end_row();
  }
}

}  // namespace

void set_pans(header_skeleton& header, const pan_source& source) {
  constexpr std::uint64_t most_plain_runs = 1000;  // which are easier to read
  const std::vector<std::uint64_t> plain = starts_of(source, false);
  const std::vector<std::uint64_t> merged = starts_of(source, true);
  const bool striped = plain.back() > most_plain_runs && 2 * merged.back() < plain.back();
  const std::vector<std::uint64_t>& starts = striped ? merged : plain;

  std::size_t checked = 0;
  while (checked < source.weighings && starts[2 * checked + 2] <= self_check_budget) ++checked;

  header.set_type("coin", source.coins + 1);
  header.set_type("start", starts.back());
  header.set_array({"runs", "coin", starts.back(), striped ? 4U : 2U},
                   [source, striped](array_rows& rows) { write_runs(rows, source, striped); });
  header.set_array({"pan_starts", "start", starts.size()}, [starts](array_rows& rows) {
    for (const std::uint64_t start : starts) rows.add(start);
  });
  header.set("checked_weighings", checked)
      .flag("counted", false)
      .set("load_start", header.prefix() + "_signed_load(weighing, ")
      .set("load_end", ')')
      .set("in_run", "true")
      .set("in_no_run", "false")
      .set("pan_parameters", "pan left, pan right")
      .set("pan_arguments", "left, right")
      .flag("striped", striped)
      .flag("checks_pans", source.has_even_pans && checked != 0)
      .flag("checks_all_pans", checked == source.weighings);
}

}  // namespace counterfeit::generator
