#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>

#include "writers/header/arrays.hpp"
#include "writers/header/header.hpp"
#include "writers/skeleton.hpp"

namespace counterfeit::generator {

struct array_shape {
  std::string name;
  std::string element;  ///< a name that `set_type` has had; or "letter", for texts
  std::uint64_t rows = 0;
  std::uint64_t columns = 0;  ///< 0 if it has one dimension

  /// For an array that stands above the plumbing. In C its rows are then the text of this macro, since the
  /// array can be defined only once the plumbing has said where arrays go.
  std::string macro{};
};

/// The skeleton of a header in either language. It keeps track of the header's arrays, so that C can define,
/// read and sum them. Its slots refer to it, so it cannot be copied.
class header_skeleton : public skeleton {
public:
  explicit header_skeleton(const header_options& options);
  header_skeleton(const header_skeleton&) = delete;
  header_skeleton& operator=(const header_skeleton&) = delete;

  [[nodiscard]] bool is_c() const { return options_.language == language::c; }

  /// What the names start with in C, before a '_'.
  [[nodiscard]] const std::string& prefix() const { return prefix_; }
  [[nodiscard]] const std::string& capitals() const { return capitals_; }

  /// Sets the command and the guard. `fingerprint` goes into the guard and into every symbol, so that headers
  /// with one namespace but different contents never share a table.
  void set_banner(std::uint64_t fingerprint);

  /// Sets `name_type` to the narrowest unsigned type that holds `largest`, and `name_bits` to its width.
  void set_type(const std::string& name, std::uint64_t largest);

  /// Sets the slot of its name to its rows, and `name_rows` to their number. In C, `name_array` is its
  /// definition, which has the rows itself unless they are a macro. Warns if it is too large for an AVR.
  void set_array(const array_shape& shape, std::function<void(array_rows&)> fill);

  /// Writes the skeleton of this name in the header's language.
  void write(sink& out, std::string_view kind) const;

private:
  void write_rows(sink& out, const array_shape& shape, const std::function<void(array_rows&)>& fill);
  [[nodiscard]] std::string loop_over(const array_shape& shape) const;

  header_options options_;
  std::string prefix_;
  std::string capitals_;
  std::map<std::string, int> bits_{{"letter", 8}};
  array_sum sum_;      // of the arrays written so far
  std::string loops_;  // that work it out in C
};

struct term {
  std::int64_t factor;
  std::string_view name;  ///< empty for a constant
};

/// A sum as one would write it in a program, with no term that is 0 and no factor 1.
[[nodiscard]] std::string sum_text(std::initializer_list<term> terms);

}  // namespace counterfeit::generator
