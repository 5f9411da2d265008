#include "writers/header/pans.hpp"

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

void write_runs(sink& out, const pan_source& source, bool striped) {
  constexpr std::uint64_t row_width = 100;
  const std::uint64_t per_row =
      row_width / ((striped ? 4 : 2) * (std::to_string(source.coins).size() + 2) + 2);
  for (std::size_t pan = 0; pan < 2 * source.weighings; ++pan) {
    out.print("    // {}, {} pan", source.label(pan / 2), pan % 2 == 0 ? "left" : "right");
    std::uint64_t runs = 0;
    each_stripes(source, pan, striped, [&](const stripes& run) {
      out << (runs++ % per_row == 0 ? "\n    {" : " {") << run.first << ", " << run.last;
      if (striped) out << ", " << run.length << ", " << run.period;
      out << "},";
    });
    out << '\n';
  }
}

}  // namespace

void set_pans(skeleton& header, const pan_source& source, language target) {
  constexpr std::uint64_t most_plain_runs = 1000;  // which are easier to read
  const std::vector<std::uint64_t> plain = starts_of(source, false);
  const std::vector<std::uint64_t> merged = starts_of(source, true);
  const bool striped = plain.back() > most_plain_runs && 2 * merged.back() < plain.back();
  const std::vector<std::uint64_t>& starts = striped ? merged : plain;
  const std::uint64_t run_size = striped ? 4 : 2;

  std::size_t checked = 0;
  while (checked < source.weighings && starts[2 * checked + 2] <= self_check_budget) ++checked;

  set_type(header, "coin", source.coins + 1, target);
  set_type(header, "start", starts.back(), target);
  header
      .stream("pan_starts",
              [starts](sink& out) {
                write_numbers(out, starts.size(), [&](std::size_t at) { return starts[at]; });
              })
      .set("pan_start_count", starts.size())
      .set("run_size", run_size)
      .set("run_count", starts.back() + 1)
      .set("checked_weighings", checked)
      .flag("counted", false)
      .set("in_run", "true")
      .set("in_no_run", "false")
      .set("pan_parameters", "pan left, pan right")
      .set("pan_arguments", "left, right")
      .flag("striped", striped)
      .flag("checks_all_pans", checked == source.weighings)
      .stream("runs", [source, striped](sink& out) { write_runs(out, source, striped); });
}

}  // namespace counterfeit::generator
