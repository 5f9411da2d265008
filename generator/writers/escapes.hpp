#pragma once

#include <string>
#include <string_view>

// A user's text, made so that it stays text in each format.

namespace counterfeit::generator {

/// Safe as text and as an attribute, in HTML and SVG.
[[nodiscard]] std::string xml_escaped(std::string_view text);

[[nodiscard]] std::string markdown_escaped(std::string_view text);

/// A cell of CSV. An apostrophe keeps a spreadsheet from taking a name for a formula, a number or a date.
[[nodiscard]] std::string name_cell(const std::string& name);

/// The inside of a string for Graphviz. A long one is broken into lines and joined from several strings,
/// since Graphviz takes none over 16 KB.
[[nodiscard]] std::string dot_label(std::string_view text);

}  // namespace counterfeit::generator
