#include "writers/skeleton.hpp"

#include <algorithm>
#include <cstdint>
#include <sstream>
#include <vector>

#include "base/lines.hpp"
#include "system/warning.hpp"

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
  std::vector<bool> conditions;
  line_reader lines{skeleton_text(file)};
  for (text_line line; lines.next(line);) {
    const std::string_view argument = line.text.substr(line.text.find_last_of(" !") + 1);
    const bool is_written = std::find(conditions.begin(), conditions.end(), false) == conditions.end();
    if (line.text.starts_with("@if "))
      conditions.push_back(is_written && flags_.at(std::string{argument}) != line.text.starts_with("@if !"));
    else if (line.text == "@else")
      conditions.back().flip();
    else if (line.text == "@end")
      conditions.pop_back();
    else if (!is_written)
      continue;
    else if (line.text.starts_with("@include "))
      write(out, argument);
    else if (line.text.starts_with("@array "))
      check_array(line.text.substr(line.text.find(' ') + 1));
    else
      write_line(out, line.text);
  }
}

void skeleton::check_array(std::string_view line) const {
  constexpr std::uint64_t most_bytes = 32'767;
  std::istringstream words{text_of([&](sink& out) { write_line(out, line); })};
  std::string name;
  std::uint64_t bits = 1;
  words >> name;
  for (std::uint64_t factor = 0; words >> factor;) bits *= factor;
  if (bits / 8 > most_bytes)
    warn(
        "{} has {} bytes, so this header will not compile for an AVR, whose arrays must be under 32 KB; for "
        "one, take fewer coins",
        name, bits / 8);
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
