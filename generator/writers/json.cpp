#include "writers/json.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include <counterfeit/model/bounds.hpp>

#include "subject/listing.hpp"
#include "subject/problem_options.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

void write_coins(sink& out, const auto& pan) {
  out << '[';
  const std::uint64_t start = out.position();
  pan.each_run([&](coin_number first, coin_number last) {
    for (coin_number coin = first; coin <= last && coin != reference_coin; ++coin)
      (out.position() == start ? out : out << ',') << coin;
  });
  out << ']';
}

void write_pans(sink& out, const auto& left, const auto& right) {
  write_coins(out << "\"left\": ", left);
  write_coins(out << ", \"right\": ", right);
  if (left.contains(reference_coin) || right.contains(reference_coin))
    out << ", \"reference\": " << (left.contains(reference_coin) ? "\"left\"" : "\"right\"");
}

void write_puzzle(sink& out, const puzzle& asked) {
  out << "  \"puzzle\": [";
  for (std::size_t at = 0; at != asked.lines(); ++at) {
    const auto [pattern, answer] = asked.line_at(at);
    out << (at == 0 ? "" : ",") << "\n    {\"pattern\": " << json_string(pattern);
    if (answer) out << ", \"answer\": " << json_string(*answer);
    out << '}';
  }
  out << "\n  ],\n";
}

/// The members that come before the weighings. A file gets the oldest format that can hold it.
void write_opening(sink& out, int least_format, const question& posed, const coin_names& names) {
  const problem& asked = posed.asked;
  out.print("{{\n  \"format\": {},\n  \"coins\": {},\n  \"problem\": {},\n  \"counting_bound\": {},\n",
            std::max({least_format, format_for(asked), posed.puzzle ? 3 : 1}), asked.coins,
            json_problem(posed), posed.counting_bound());
  if (posed.puzzle) write_puzzle(out, posed.puzzle->puzzle());
  if (names.are_default()) return;
  out << "  \"names\": [";
  for (coin_number coin = 1; coin <= asked.coins; ++coin)
    out << (coin == 1 ? "" : ", ") << json_string(names[coin]);
  out << "],\n";
}

}  // namespace

std::string json_string(std::string_view text) { return nlohmann::json(text).dump(); }

std::string json_problem(const question& posed) {
  std::string members;
  for (const problem_field& field : problem_fields()) {
    const std::uint64_t value = field.get(posed.asked);
    if (field.key.empty() || (field.format > 1 && value == field.get({})) ||
        (field.is_about_cases && posed.puzzle))
      continue;
    members += fmt::format("{}\"{}\": {}", members.empty() ? "" : ", ", field.key,
                           field.is_flag()       ? fmt::format("{}", value != 0)
                           : field.words.empty() ? std::to_string(value)
                                                 : json_string(field.words[static_cast<std::size_t>(value)]));
  }
  return '{' + members + '}';
}

void write_json(sink& out, const named_plan& subject) {
  write_opening(out, 1, {subject.plan.problem()}, subject.names);
  out << "  \"weighings\": [";
  subject.plan.visit([&](const auto& plan) {
    for (int weighing = 0; weighing < plan.weighings(); ++weighing) {
      write_pans(out << (weighing == 0 ? "" : ",") << "\n    {", plan.left(weighing), plan.right(weighing));
      out << '}';
    }
  });
  out << "\n  ]\n}";
}

void write_tree_json(sink& out, const procedure& subject) {
  const scale_kind scale = subject.problem().scale;
  const std::vector<listed_weighing> log = subject.log();
  write_opening(out, 2, subject.question(), subject.names());
  for (const listed_weighing& made : log) {
    write_json_pans(out << (&made == log.data() ? "  \"log\": [" : ",") << "\n    {", made);
    out.print(R"(, "reading": "{}"}}{})", readings_words({logged_reading(made)}, scale),
              &made == &log.back() ? "\n  ],\n" : "");
  }
  out << "  \"steps\": [";
  subject.each_node([&](const tree_node& node) {
    if (!node.is_step()) return;
    out << (node.after.empty() ? "" : ",") << "\n    {\"after\": \"" << readings_words(node.after, scale);
    write_json_pans(out << "\", ", node.pans);
    out << '}';
  });
  out << "\n  ]\n}";
}

void write_json_pans(sink& out, const listed_weighing& weighing) {
  write_pans(out, as_range(weighing.left), as_range(weighing.right));
}

void write_json_fakes(sink& out, const verdict& found, const coin_names& names) {
  out << '[';
  for (const fake& each : found) {
    out << (&each == found.begin() ? "" : ", ") << "{\"coin\": " << each.coin << R"(, "direction": ")"
        << (each.direction == direction::either ? "unknown" : words::direction_phrase(each.direction)) << '"';
    if (!names.are_default()) out << ", \"name\": " << json_string(names[each.coin]);
    out << '}';
  }
  out << ']';
}

void write_json_verdict(sink& out, const conclusion& found, const question& posed, const coin_names& names) {
  out << R"("verdict": ")"
      << (found.is_impossible()      ? "impossible"
          : found.answer             ? "solved"
          : found.fakes.is_genuine() ? "genuine"
                                     : "counterfeit")
      << '"';
  if (found.answer) out << R"(, "answer": )" << json_string(found.answer->text);
  if (!posed.puzzle) write_json_fakes(out << R"(, "fakes": )", found.fakes, names);
  if (posed.asked.correct_errors == 0) return;
  out << ", \"wrong_readings\": [";
  for (std::uint64_t rest = found.wrong_readings, number = 1; rest != 0; rest >>= 1U, ++number)
    if ((rest & 1U) != 0) out << number << (rest == 1 ? "" : ", ");
  out << ']';
}

void write_json_undecided(sink& out, const question& posed) {
  out << R"("verdict": "undecided")" << (posed.puzzle ? "" : R"(, "fakes": [])");
}

}  // namespace counterfeit::generator
