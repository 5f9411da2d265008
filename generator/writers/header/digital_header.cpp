#include <algorithm>
#include <vector>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "subject/step_words.hpp"
#include "writers/header/ends.hpp"

namespace counterfeit::generator {
namespace {

/// A header takes whole numbers, so the display must show nothing finer.
void require_whole_displays(const problem& asked) {
  const auto is_whole = [](std::uint64_t weight) { return weight % decimal_unit == 0; };
  if (asked.resolution == 0 ? is_whole(asked.weight) && is_whole(asked.offset) && is_whole(asked.tolerance)
                            : is_whole(asked.resolution))
    return;
  refuse(
      "a header takes whole numbers, and this display shows fractions; give a whole --resolution, or all the "
      "weights in a smaller unit");
}

std::int64_t rounded_down(std::int64_t millionths) {
  return millionths / decimal_unit - (millionths % decimal_unit < 0 ? 1 : 0);
}

/// A plan or a strategy as its header has it: steps in the order in which they are written out, each with a
/// band of whole numbers for each branch. The steps of a plan share its pans.
class band_table {
public:
  struct band {
    std::int64_t least;
    std::int64_t most;
    std::uint64_t place;  ///< a step, or if `is_end` an entry
    bool is_end;
    std::uint64_t wrong;
  };

  struct step {
    std::size_t pan;
    std::vector<band> bands{};  ///< lowest first
    band otherwise{0, 0, 0, true, 0};
  };

  std::vector<step> steps;
  std::vector<listed_weighing> pans;
  band start{};
  std::int64_t lowest = 0;  ///< stands for all that is below every end of a band, as `highest` for all above
  std::int64_t highest = 0;

  explicit band_table(const procedure& subject) {
    std::vector<std::size_t> way;  // the steps that lead to a node
    subject.each_node([&](const tree_node& node) {
      const conclusion found = node.is_step() ? conclusion{} : subject.decode(node.after);
      const band next{0, 0, node.is_step() ? steps.size() : entry_of(found, subject.question()),
                      !node.is_step(), found.wrong_readings};
      way.resize(node.after.size());
      way.empty() ? void(start = next) : add_band(subject, steps[way.back()], node, next);
      if (!node.is_step()) return;
      if (!subject.is_fixed() || pans.size() == way.size()) pans.push_back(node.pans);
      steps.push_back({subject.is_fixed() ? way.size() : pans.size() - 1});
      way.push_back(steps.size() - 1);
    });
    for (step& each : steps) std::ranges::reverse(each.bands);
  }

  [[nodiscard]] std::uint64_t place_of(const band& to) const {
    return to.place + (to.is_end ? steps.size() : 0);
  }

private:
  void add_band(const procedure& subject, step& from, const tree_node& node, band next) {
    if (node.after.back() == stray_reading) return void(from.otherwise = next);
    const coin_number coins = subject.digital()->coins_after({node.after.begin(), node.after.end() - 1});
    const display_band shown = subject.question().display_with(coins).band_of(node.after.back());
    next.least = -rounded_down(-shown.least);
    next.most = rounded_down(shown.most);
    lowest = std::min(lowest, next.least - 1);
    highest = std::max(highest, (shown.most == max_display ? next.least : next.most) + 1);
    from.bands.push_back(next);
  }
};

/// In C the ends of a band count from `lowest`, since its tables have no signs.
void set_bands(skeleton& header, const band_table& table, const problem& asked, language target) {
  const std::int64_t bias = target == language::c ? table.lowest : 0;
  std::vector<std::size_t> starts{0};
  for (const band_table::step& each : table.steps)
    starts.push_back(starts.back() + each.bands.size() + (asked.errors() > 0 ? 1 : 0));
  set_type(header, "band", starts.back() + 1, target);
  header.set("band_count", starts.back() + 1)
      .set("band_size", asked.correct_errors > 0 ? 4 : 3)
      .stream("band_starts",
              [starts](sink& out) {
                write_numbers(out, starts.size(), [&](std::size_t at) { return starts[at]; });
              })
      .stream("bands", [&table, &asked, bias, target](sink& out) {
        const auto write = [&](std::int64_t least, std::int64_t most, const band_table::band& to,
                               std::string_view comment) {
          out.print("    {{{}, {}, {}{}}},", std::max(least, table.lowest) - bias,
                    std::min(most, table.highest) - bias, table.place_of(to),
                    asked.correct_errors > 0 ? fmt::format(", {}", to.wrong) : "");
          end_row(out, target, false, comment);
        };
        for (const band_table::step& each : table.steps) {
          for (const band_table::band& to : each.bands)
            write(to.least, to.most, to,
                  &to == each.bands.data() ? fmt::format("step {}", &each - table.steps.data()) : "");
          if (asked.errors() > 0) write(table.lowest, table.highest, each.otherwise, "otherwise");
        }
        end_row(out << "    {0}", target, true);
      });
}

void set_loads(skeleton& header, const band_table& table, const question& posed, language target) {
  std::vector<std::size_t> starts{0};
  for (const listed_weighing& pan : table.pans) starts.push_back(starts.back() + pan.left.size());
  set_type(header, "coin", posed.asked.coins + 1, target);
  set_type(header, "run", std::max<std::uint64_t>(posed.asked.coins, posed.asked.bag_size), target);
  set_type(header, "start", starts.back() + 1, target);
  header.set("run_count", starts.back() + 1)
      .stream("loads",
              [&table, starts](sink& out) {
                for (const band_table::step& each : table.steps)
                  out.print("    {{{}, {}}},\n", starts[each.pan], starts[each.pan + 1]);
              })
      .stream("runs", [&table](sink& out) {
        for (const listed_weighing& pan : table.pans)
          write_numbers(out, pan.left.size(), [&](std::size_t run) {
            return fmt::format("{{{}, {}, {}}}", pan.left[run].first, pan.left[run].last, pan.count_in(run));
          });
      });
}

void write_digital_comment(sink& out, const procedure& subject, const band_table& table) {
  constexpr coin_number most_coins_listed = 400;
  if (subject.problem().coins > most_coins_listed)
    return void(out << "// The weighings are too long to list here.\n");
  if (!subject.is_fixed()) return write_tree_comment(out, subject);
  for (const listed_weighing& pan : table.pans)
    out.print("//   Weighing {}:  {}  ({})\n", &pan - table.pans.data() + 1,
              weighing_words(subject, pan, wording::numbers), total_words(subject.question(), pan));
}

}  // namespace

void write_digital_header(sink& out, const procedure& subject, const header_options& options) {
  const question& posed = subject.question();
  require_whole_displays(posed.asked);
  if (posed.case_count() > max_digital_header_cases)
    refuse("a header for a digital scale has at most {} cases; the library's plan_for needs no table",
           max_digital_header_cases);
  if (largest_entry(posed) > UINT32_MAX - max_digital_header_cases * max_weighings)
    refuse("the verdicts of so many coins and fakes do not fit a header; split the coins into batches");
  const band_table table{subject};
  std::uint64_t fingerprint = fingerprint_of(posed.asked, subject.names());
  for (const listed_weighing& pan : table.pans)
    fingerprint = fingerprint_with(fingerprint, weighing_words(subject, pan));
  for (const band_table::step& each : table.steps)
    for (const band_table::band& to : each.bands)
      fingerprint = fingerprint_with(fingerprint + table.place_of(to),
                                     ternary{static_cast<std::uint64_t>(to.least), 0});

  skeleton header;
  const std::uint64_t last_place = table.steps.size() + largest_entry(posed);
  const bool is_wide = table.highest - table.lowest > INT32_MAX;
  set_question(header, subject, options, fingerprint);
  set_bands(header, table, posed.asked, options.language);
  set_loads(header, table, posed, options.language);
  set_type(header, "place", last_place, options.language);
  set_type(header, "cell",
           std::max({last_place, static_cast<std::uint64_t>(table.highest - table.lowest),
                     posed.asked.correct_errors > 0 ? detail::bit(subject.weighings()) - 1 : 0}),
           options.language);
  header.set("steps", table.steps.size())
      .set("rows", table.steps.size() + 1)
      .set("start", table.place_of(table.start))
      .set("lowest", table.lowest)
      .set("highest", table.highest)
      .set("number_type", is_wide ? "long long" : "long")
      .set("legend", posed.asked.has_display() ? "what the scale shows, tared, in the unit of --weight"
                                               : "the reading; " + branch_legend(posed))
      .flag("striped", false)
      .flag("biased", table.lowest != 0)
      .flag("otherwise", posed.asked.errors() > 0)
      .stream("listing", [&](sink& text) { write_digital_comment(text, subject, table); })
      .write(out, options.language == language::cpp ? "digital.hpp" : "digital.h");
}

}  // namespace counterfeit::generator
