#include "subject/step_words.hpp"

#include "subject/words.hpp"

namespace counterfeit::generator {

std::string weighing_words(const listed_weighing& pans, const coin_names& names, wording style) {
  return worded(names, style, [&](auto& out, const auto& called) {
    words::write_pan(out, as_range(pans.left), called);
    words::write_pan(out << " vs ", as_range(pans.right), called);
  });
}

std::string logged_words(const listed_weighing& made, const coin_names& names) {
  const std::string_view sign = made.seen == tilt::left ? ">" : made.seen == tilt::right ? "<" : "=";
  return fmt::format("{} {} {}", pan_words(as_range(made.left), names), sign,
                     pan_words(as_range(made.right), names));
}

std::string branch_words(const procedure& subject, const tree_node& node) {
  const std::int64_t reading = node.after.back();
  if (subject.problem().scale == scale_kind::difference) return fmt::format("if {}", reading);
  return reading > 0 ? "if left" : reading < 0 ? "if right" : "if level";
}

std::string branch_legend(const problem& asked) {
  return asked.scale == scale_kind::balance ? "'if left' is for the left pan going down"
                                            : "'if 1' is for a reading of 1";
}

std::string node_words(const procedure& subject, const tree_node& node, wording style) {
  if (node.is == tree_node::kind::open) return "undecided";
  return node.is_step() ? weighing_words(node.pans, subject.names(), style)
                        : subject.decode(node.after).words(subject.names(), style);
}

}  // namespace counterfeit::generator
