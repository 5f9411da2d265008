#include <array>

#include <fmt/ranges.h>

#include "base/quotes.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/escapes.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {

void write_tree(sink& out, const procedure& subject, int depth, wording manner) {
  subject.each_node([&](const tree_node& node) {
    if (node.is == tree_node::kind::open || std::ssize(node.after) >= depth + (node.is_step() ? 0 : 1))
      return;
    out << std::string(2 * node.after.size(), ' ');
    if (!node.after.empty()) out.styled(style::faint, branch_words(subject, node) + ": ");
    if (node.after.empty() && !node.is_step()) out << "start: ";
    out.styled(node.is_step() ? style::bold : style::good, node_words(subject, node, manner));
    out << '\n';
  });
}

void write_tree_text(sink& out, const procedure& subject) {
  std::string opening = fmt::format("# {}\n", subject.question().words());
  for (const listed_weighing& made : subject.log())
    opening += fmt::format("# after {}\n", logged_words(subject, made));
  for (const std::string& line :
       {subject.size_words(), phrases_for(subject.question()).legend, subject.question().answer_legend()})
    if (!line.empty()) opening += fmt::format("# {}\n", line);
  out.styled(style::faint, opening + '\n');
  write_tree(out, subject);
}

void write_tree_csv(sink& out, const procedure& subject) {
  const scale_kind scale = subject.problem().scale;
  const auto pans = pan_keys(subject.problem());
  out.print("after,{},{}\n", fmt::join(pans, ","), subject.question().puzzle ? "answer" : "verdict");
  subject.each_node([&](const tree_node& node) {
    const std::string readings = readings_words(node.after, scale);
    out << (node.after.empty() ? "start" : shows_tilts(scale) ? readings : fmt::format("\"[{}]\"", readings));
    for (std::size_t pan = 0; pan != pans.size(); ++pan)
      out << ','
          << (node.is_step()
                  ? in_quotes('[' + pan_words(node.pans, pan, subject.names(), wording::quoted) + ']')
                  : "");
    out << ',' << (node.is_step() ? "" : in_quotes(node_words(subject, node, wording::quoted))) << '\n';
  });
}

void write_tree_markdown(sink& out, const procedure& subject) {
  out.print("# {}\n\n", subject.question().words());
  for (const listed_weighing& made : subject.log())
    out.print("After {}.\n", markdown_escaped(logged_words(subject, made)));
  out.print("{}.\n\n", subject.size_words());
  subject.each_node([&](const tree_node& node) {
    const std::string text = markdown_escaped(node_words(subject, node));
    out.print("{}- {}{}\n", std::string(2 * node.after.size(), ' '),
              node.after.empty() ? "" : branch_words(subject, node) + ": ",
              node.is_step() ? "weigh " + text : fmt::format("**{}**", text));
  });
}

void write_tree_dot(sink& out, const procedure& subject) {
  out.print(
      "digraph strategy {{\n  label=\"{}\\n{}\";\n  labelloc=t;\n  rankdir=LR;\n  node [shape=box, "
      "fontname=\"sans-serif\"];\n",
      subject.question().words(), subject.size_words());
  std::array<std::uint64_t, max_strategy_weighings + 1> parents{};  // the last node at each depth
  std::uint64_t nodes = 0;
  subject.each_node([&](const tree_node& node) {
    const std::size_t depth = node.after.size();
    parents.at(depth) = nodes;
    out.print("  n{} [label=\"{}\"{}];\n", nodes, dot_label(node_words(subject, node)),
              node.is_step() ? "" : ", shape=plaintext");
    if (depth > 0)
      out.print("  n{} -> n{} [label=\"{}\"];\n", parents.at(depth - 1), nodes, branch_words(subject, node));
    ++nodes;
  });
  out << "}\n";
}

}  // namespace counterfeit::generator
