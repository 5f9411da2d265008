#include "writers/header/common.hpp"

#include <algorithm>

#include <counterfeit/model/table_layout.hpp>

#include "base/ascii.hpp"
#include "base/lines.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// Rows of right-aligned numbers, each with a comment on its first.
template <class Value, class Label>
void write_rows(sink& out, language target, std::uint64_t count, std::uint64_t largest, std::uint64_t per_row,
                Value value, Label label) {
  const std::size_t width = std::to_string(largest).size();
  // A number that already has the type of its array compiles a third faster.
  const std::string_view suffix = largest > 0xffff ? "u," : ",";
  for (std::uint64_t first = 0; first < count; first += per_row) {
    out << "   ";
    for (std::uint64_t at = first; at < std::min(first + per_row, count); ++at) {
      const std::uint64_t number = value(at);
      std::size_t digits = 1;
      for (std::uint64_t rest = number; rest >= 10; rest /= 10) ++digits;
      out << std::string_view{"                     "}.substr(0, 1 + width - digits) << number << suffix;
    }
    end_row(out, target, first + per_row >= count, label(first));
  }
}

void set_table(skeleton& header, table_source& table, language target) {
  std::sort(table.listed.begin(), table.listed.end(), [](const table_entry& a, const table_entry& b) {
    return a.syndrome != b.syndrome ? a.syndrome < b.syndrome : a.entry < b.entry;
  });
  if (table.dense && !table.entry_of)  // it is asked for each syndrome in turn
    table.entry_of = [&table, next = std::size_t{0}](std::uint64_t syndrome) mutable {
      return next < table.listed.size() && table.listed[next].syndrome == syndrome
                 ? table.listed[next++].entry
                 : model::numbering::impossible_entry;
    };

  const std::uint64_t largest = table.largest;
  const std::uint64_t per_row = table.syndromes % 3 == 0 ? 9 : 8;
  const auto syndrome_at = [&table](std::uint64_t at) {
    return table.dense ? at : table.listed[static_cast<std::size_t>(at)].syndrome;
  };
  const auto entry_at = [&table](std::uint64_t at) {
    return table.dense ? table.entry_of(at) : table.listed[static_cast<std::size_t>(at)].entry;
  };
  const auto label_at = [&table, syndrome_at](std::uint64_t at) { return table.label(syndrome_at(at)); };
  header
      .stream("table",
              [=, &table](sink& out) {
                write_rows(out, target, table.size(), largest, per_row, entry_at, label_at);
              })
      .stream("keys", [=, &table](sink& out) {
        write_rows(out, target, table.size(), table.syndromes - 1, per_row, syndrome_at, label_at);
      });
}

}  // namespace

std::string string_literal(std::string_view name) {
  std::string literal{'"'};
  for (const char letter : name) {
    if (is_letter(letter) || is_digit(letter) ||
        std::string_view{" _-.,#+"}.find(letter) != std::string_view::npos)
      literal += letter;
    else
      literal += fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
  }
  return literal + '"';
}

void set_banner(skeleton& header, const header_options& options, std::uint64_t fingerprint) {
  std::string prefix;  // with no "__", which is reserved, even when a name is joined to it
  for (const char letter : options.name)
    if (letter != ':' || !prefix.ends_with('_')) prefix += letter == ':' ? '_' : letter;
  if (prefix.ends_with('_')) prefix.pop_back();
  std::string capitals = prefix;
  for (char& letter : capitals)
    letter = is_letter(letter) ? static_cast<char>(lower(letter) - 'a' + 'A') : letter;

  const std::string command =
      fmt::format("counterfeit generate {}{} --namespace {}", options.subject,
                  options.language == language::c ? " --language c" : "", options.name);
  fingerprint = fingerprint_with(fingerprint, command + version_words());
  header.set("namespace", options.name)
      .set("p", prefix)
      .set("P", capitals)
      .set("command", command)
      .set("version", version_words())
      .set("fingerprint", fmt::format("{:016x}", fingerprint))
      .set("guard", fmt::format("COUNTERFEIT_{}_{:016X}", capitals, fingerprint));
}

void set_coin_names(skeleton& header, const coin_names& names, coin_number coins, language target) {
  std::size_t longest = 0;
  for (coin_number coin = 0; !names.are_default() && coin <= coins; ++coin)
    longest = std::max(longest, names[coin].size());
  header.flag("names", !names.are_default())
      .set("name_rows", coins + 1)
      .set("name_size", longest + 1)
      .stream("names", [&names, coins, target](sink& out) {
        for (coin_number coin = 0; coin <= coins; ++coin)
          end_row(out << "    " << string_literal(names[coin]) << ',', target, coin == coins);
      });
}

void set_verdicts(skeleton& header, const problem& asked, int weighings, language target) {
  set_type(header, "mask", detail::power_of_2(std::min(weighings, most_marked_in_header)) - 1, target);
  header.set("result", "verdict")
      .set("coins", asked.coins)
      .set("weighings", weighings)
      .set("errors", asked.correct_errors)
      .flag("light", asked.direction == direction::light)
      .flag("reference", asked.reference)
      .flag("unequal", asked.has_unequal_fakes())
      .flag("errors", asked.correct_errors > 0)
      .flag("display", asked.has_display())
      .flag("difference", asked.gauge() == gauge_kind::number);
}

void set_entries(skeleton& header, const problem& asked, const model::numbering& numbers, language target) {
  const bool has_unknown = numbers.radix() > 2 * asked.coins + 1;
  set_type(header, "entry", numbers.largest_entry(), target);
  header.set("radix", numbers.radix())
      .set("fakes", asked.fakes)
      .flag("known", asked.knows_direction())
      .flag("unknown", has_unknown)
      .flag("several", asked.fakes > 1 || has_unknown);
}

void end_row(sink& out, language target, bool is_last, std::string_view comment) {
  const bool in_macro = target == language::c;
  if (!comment.empty()) out << (in_macro ? "  /* " : "  // ") << comment << (in_macro ? " */" : "");
  out << (in_macro && !is_last ? " \\\n" : "\n");
}

void write_comment(sink& out, std::string_view text) {
  line_reader lines{text};
  for (text_line line; lines.next(line);) out << (line.text.empty() ? "//" : "//   ") << line.text << '\n';
}

std::uint64_t fingerprint_with(std::uint64_t fingerprint, ternary column) {
  return detail::scrambled(fingerprint + 3 * column.ones + detail::scrambled(column.twos + 1));
}

std::uint64_t fingerprint_with(std::uint64_t fingerprint, std::string_view text) {
  for (const char letter : text)
    fingerprint = fingerprint_with(fingerprint, ternary{static_cast<unsigned char>(letter), 0});
  return fingerprint_with(fingerprint, ternary{});
}

std::uint64_t fingerprint_of(const problem& asked, const coin_names& names) {
  std::uint64_t fingerprint = fingerprint_with(0, problem_words(asked));
  for (coin_number coin = 1; !names.are_default() && coin <= asked.coins; ++coin)
    fingerprint = fingerprint_with(fingerprint, names[coin]);
  return fingerprint;
}

void set_type(skeleton& header, const std::string& name, std::uint64_t largest, language target) {
  const int bits = 8 * model::bytes_for(largest);
  header.set(name + "_bits", bits)
      .set(name + "_type", fmt::format("{}uint{}_t", target == language::cpp ? "std::" : "", bits));
}

void set_common(skeleton& header, const header_options& options, table_source& table,
                std::uint64_t fingerprint) {
  set_banner(header, options, fingerprint);
  set_table(header, table, options.language);
  set_entries(header, table.numbered, model::numbering{table.numbered}, options.language);
  set_type(header, "key", table.syndromes - 1, options.language);
  set_type(header, "index", table.size() + 1, options.language);
  // Wide enough for a syndrome out of range, but on 8-bit targets no wider than it has to be.
  header.set("syndrome_parameter", table.syndromes > 0xffff'ffff ? "unsigned long long" : "unsigned long")
      .set("syndromes", table.syndromes)
      .set("size", table.size())
      .set("entries", table.entries)
      .flag("dense", table.dense);
}

}  // namespace counterfeit::generator
