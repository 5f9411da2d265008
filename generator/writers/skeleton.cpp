#include "writers/skeleton.hpp"

#include <cstdint>
#include <vector>

#include "base/lines.hpp"

namespace counterfeit::generator {

skeleton& skeleton::stream(const std::string& name, std::function<void(sink&)> fill) {
  slots_[name] = std::move(fill);
  return *this;
}

skeleton& skeleton::flag(const std::string& name, bool value) {
  flags_[name] = value;
  return *this;
}

void skeleton::write(sink& out, std::string_view file) const {
  /// Where the lines stand in an `@if`: before the branch that holds, in it, or past it.
  enum class branch : std::uint8_t { before, taken, past };
  std::vector<branch> open{branch::taken};
  line_reader lines{skeleton_text(file)};
  for (text_line line; lines.next(line);) {
    const std::string_view argument = line.text.substr(line.text.find_last_of(" !") + 1);
    const auto holds = [&] {
      return line.text == "@else" ||
             flags_.at(std::string{argument}) != (line.text.find('!') != std::string_view::npos);
    };
    if (line.text.starts_with("@if "))
      open.push_back(open.back() != branch::taken ? branch::past : holds() ? branch::taken : branch::before);
    else if (line.text.starts_with("@elif ") || line.text == "@else")
      open.back() = open.back() != branch::before ? branch::past : holds() ? branch::taken : branch::before;
    else if (line.text == "@end")
      open.pop_back();
    else if (open.back() != branch::taken)
      continue;
    else if (line.text.starts_with("@include "))
      write(out, argument);
    else
      write_line(out, line.text);
  }
}

void skeleton::write_line(sink& out, std::string_view line) const {
  const std::size_t whole = line.size();
  for (std::size_t open = 0; (open = line.find('@')) != std::string_view::npos;) {
    const std::string_view name = line.substr(open + 1, line.find('@', open + 1) - open - 1);
    const auto slot = slots_.find(name);
    if (slot == slots_.end()) {  // such as CSS's @media
      out << line.substr(0, open + 1);
      line.remove_prefix(open + 1);
      continue;
    }
    slot->second(out << line.substr(0, open));
    if (name.size() + 2 == whole) return;
    line.remove_prefix(open + name.size() + 2);
  }
  out << line << '\n';
}

}  // namespace counterfeit::generator
