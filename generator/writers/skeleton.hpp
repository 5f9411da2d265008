#pragma once

#include <fmt/format.h>

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "system/sink.hpp"

namespace counterfeit::generator {

/// The text of a file in writers/skeletons/, by its name without ".in". The build embeds them.
[[nodiscard]] std::string_view skeleton_text(std::string_view name);

/// Fills in a skeleton. `@name@` is a slot, and if it is alone on its line, its text brings its own newline.
/// The lines `@if flag`, `@if !flag`, `@elif flag`, `@else`, `@end` and `@include file` choose what is
/// written.
class skeleton {
public:
  skeleton& set(const std::string& name, const auto& value) {
    return stream(name, [text = fmt::format("{}", value)](sink& out) { out << text; });
  }

  /// For a slot too large to hold in memory.
  skeleton& stream(const std::string& name, std::function<void(sink&)> fill);

  skeleton& flag(const std::string& name, bool value);

  void write(sink& out, std::string_view file) const;

private:
  void write_line(sink& out, std::string_view line) const;

  std::map<std::string, std::function<void(sink&)>, std::less<>> slots_;
  std::map<std::string, bool> flags_;
};

}  // namespace counterfeit::generator
