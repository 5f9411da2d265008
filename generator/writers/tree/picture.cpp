#include <algorithm>
#include <vector>

#include "base/unicode.hpp"
#include "subject/step_words.hpp"
#include "writers/escapes.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {
namespace {

constexpr int row_height = 28;
constexpr int box_height = 22;
constexpr int letter_width = 8;
constexpr int padding = 8;
constexpr int least_edge_width = 76;  // which has room for 8 letters
constexpr int top = 56;               // under the two lines of the caption

struct box {
  std::size_t depth;
  std::size_t parent;
  bool is_step;
  std::string branch;
  std::string text;
  int middle = 0;  ///< its height on the page

  [[nodiscard]] int width() const { return letter_width * static_cast<int>(width_of(text)) + 2 * padding; }
};

/// Each end gets a row, and a step stands level with the middle of its branches.
std::vector<box> boxes_of(const procedure& subject) {
  std::vector<box> boxes;
  std::vector<std::size_t> last_at_depth(max_strategy_weighings + 1);
  subject.each_node([&](const tree_node& node) {
    const std::size_t depth = node.after.size();
    last_at_depth[depth] = boxes.size();
    boxes.push_back({depth, depth == 0 ? 0 : last_at_depth[depth - 1], node.is_step(),
                     depth == 0 ? "" : branch_words(subject, node), node_words(subject, node)});
  });
  int rows = 0;
  for (std::size_t at = 0; at < boxes.size(); ++at)
    if (at + 1 == boxes.size() || boxes[at + 1].depth <= boxes[at].depth)
      boxes[at].middle = top + row_height * rows++ + row_height / 2;
  std::vector<int> lowest_branch(boxes.size());
  for (std::size_t at = boxes.size(); at-- > 0;) {
    if (lowest_branch[at] != 0) boxes[at].middle = (boxes[at + 1].middle + lowest_branch[at]) / 2;
    if (at != 0)
      lowest_branch[boxes[at].parent] = std::max(lowest_branch[boxes[at].parent], boxes[at].middle);
  }
  return boxes;
}

}  // namespace

void write_tree_svg(sink& out, const procedure& subject) {
  const std::vector<box> boxes = boxes_of(subject);
  int edge_width = least_edge_width;
  for (const box& each : boxes)
    edge_width =
        std::max(edge_width, least_edge_width + letter_width * (static_cast<int>(each.branch.size()) - 8));
  std::vector<int> columns{padding};  // where each depth starts
  for (std::size_t depth = 0; depth <= static_cast<std::size_t>(subject.weighings()); ++depth) {
    int widest = 0;
    for (const box& each : boxes)
      widest = std::max(widest, each.depth == depth && each.is_step ? each.width() : 0);
    columns.push_back(columns.back() + widest + edge_width);
  }
  const std::string problem = subject.question().words();
  const std::string size = subject.size_words();
  int width = letter_width * static_cast<int>(std::max(problem.size(), size.size())) + 2 * padding;
  int height = top;
  for (const box& each : boxes) {
    width = std::max(width, columns[each.depth] + each.width() + padding);
    height = std::max(height, each.middle + row_height);
  }

  out.print(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img" font-family="sans-serif" font-size="14" fill="#1c1917">)"
      "\n<title>{2}: {3}</title>\n"
      R"(<rect width="100%" height="100%" fill="#fff"/><text x="{4}" y="22" font-weight="bold">{2}</text><text x="{4}" y="42">{3}</text>)"
      "\n",
      width, height, xml_escaped(problem), size, padding);
  for (const box& each : boxes) {
    const int x = columns[each.depth];
    const box& parent = boxes[each.parent];
    const int bend = x - edge_width + 2 * padding;
    if (each.depth > 0)
      out.print(
          R"(<path d="M{} {}H{}V{}H{}" fill="none" stroke="#78716c"/><text x="{}" y="{}" font-size="12" fill="#57534e">{}</text>)",
          columns[parent.depth] + parent.width(), parent.middle, bend, each.middle, x, bend + padding / 2,
          each.middle - padding / 2, each.branch);
    out.print(
        R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}" stroke="#4a4036"/><text x="{}" y="{}" text-anchor="middle">{}</text>)"
        "\n",
        x, each.middle - box_height / 2, each.width(), box_height, each.is_step ? 3 : box_height / 2,
        each.is_step ? "#bfe3f2" : "#f7dc92", x + each.width() / 2, each.middle + 5, xml_escaped(each.text));
  }
  out << "</svg>\n";
}

}  // namespace counterfeit::generator
