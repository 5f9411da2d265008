#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// The one table of the formats of `plan`: what each can show, up to which size, and whether it reads back.

namespace counterfeit::generator {

/// A size of a plan or a strategy.
struct measure {
  std::uint64_t (*at_least)(const question&);  ///< as far as that can be told before any search
  std::uint64_t (*of)(const procedure&);
};

struct size_limit {
  measure what;
  std::uint64_t most;
  std::string_view refusal;  ///< with "{}" for `most`
};

/// What a format does with one kind of procedure.
struct format_use {
  void (*write)(sink&, const procedure&) = nullptr;
  std::vector<size_limit> limits{};
  std::string_view refusal{};  ///< if it has no writer
};

/// Whether --plan reads a format again, and how.
enum class reads_back : std::uint8_t {
  never,
  whole,          ///< so the file has a largest size, and the log is lost
  whole_by_rows,  ///< likewise, and it needs a weighing
  as_stream
};

struct output_format {
  std::string_view name;
  std::vector<format_use> plans;  ///< for one pan, and for two
  format_use strategy;            ///< on any scale
  generator::reads_back reads_back = reads_back::never;

  /// Refuses what it cannot show, as far as that can be told before any search.
  void require_showable(const question& posed, bool is_strategy) const;

  /// The same by the real sizes.
  void require_showable(const procedure& subject) const;

  /// Writes what it can show, and warns if that should read back and will not.
  void write(sink& out, const procedure& subject) const;
};

/// The first is the default.
[[nodiscard]] const std::vector<output_format>& formats();

}  // namespace counterfeit::generator
