#include <algorithm>
#include <span>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "system/warning.hpp"
#include "writers/header/foreign_names.hpp"
#include "writers/header/header.hpp"

namespace counterfeit::generator {
namespace {

// clang-format off
constexpr std::string_view keywords[] = {
    "alignas", "alignof", "and", "and_eq", "asm", "auto", "bitand", "bitor", "bool", "break", "case",
    "catch", "char", "char8_t", "char16_t", "char32_t", "class", "co_await", "co_return", "co_yield",
    "compl", "concept", "const", "const_cast", "consteval", "constexpr", "constinit", "continue",
    "decltype", "default", "delete", "do", "double", "dynamic_cast", "else", "enum", "explicit", "export",
    "extern", "false", "float", "for", "friend", "goto", "if", "inline", "int", "long", "mutable",
    "namespace", "new", "noexcept", "not", "not_eq", "nullptr", "operator", "or", "or_eq", "private",
    "protected", "public", "register", "reinterpret_cast", "requires", "return", "short", "signed",
    "sizeof", "static", "static_assert", "static_cast", "struct", "switch", "template", "this",
    "thread_local", "throw", "true", "try", "typedef", "typeid", "typename", "typeof", "union", "unsigned",
    "using", "virtual", "void", "volatile", "wchar_t", "while", "xor", "xor_eq"};

/// Names that the standard headers or the compilers have taken.
constexpr std::string_view taken[] = {
    "std", "posix", "main", "linux", "unix", "i386", "NULL", "EOF", "errno", "assert", "offsetof", "size_t",
    "ptrdiff_t", "max_align_t", "intptr_t", "uintptr_t", "intmax_t", "uintmax_t", "int8_t", "int16_t",
    "int32_t", "int64_t", "uint8_t", "uint16_t", "uint32_t", "uint64_t", "SIZE_MAX"};
// clang-format on

bool is_listed(std::span<const std::string_view> list, std::string_view word) {
  return std::ranges::find(list, word) != list.end();
}

/// The other names of <cstddef> and <cstdint>: their macros, and in the global namespace their types.
bool is_from_standard_header(std::string_view part, bool is_global) {
  const auto has_stem = [part](std::initializer_list<std::string_view> stems,
                               std::initializer_list<std::string_view> endings) {
    const auto strip = [](std::string_view& text, std::string_view start) {
      if (text.starts_with(start)) text.remove_prefix(start.size());
    };
    return std::ranges::any_of(stems, [&](std::string_view stem) {
      if (!part.starts_with(stem)) return false;
      std::string_view rest = part.substr(stem.size());
      for (const std::string_view middle :
           {"_fast", "_least", "_FAST", "_LEAST", "PTR", "MAX", "8", "16", "32", "64"})
        strip(rest, middle);
      return std::ranges::find(endings, rest) != endings.end();
    });
  };
  return has_stem({"INT", "UINT", "PTRDIFF", "SIG_ATOMIC", "SIZE", "WCHAR", "WINT"},
                  {"_MIN", "_MAX", "_WIDTH"}) ||
         (is_global && has_stem({"int", "uint", "nullptr", "rsize"}, {"_t"}));
}

std::string_view flaw_of(std::string_view part, bool is_global, language target) {
  const auto is_allowed = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  if (part.empty() || is_digit(part[0]) || !std::all_of(part.begin(), part.end(), is_allowed))
    return "use letters, digits and '_', not starting with a digit, and '::' between nested names";
  if (is_listed(keywords, part)) return "it has a keyword; choose another word";
  if (part[0] == '_' || part.find("__") != std::string_view::npos)
    return "a leading '_' and '__' are reserved; leave them out";
  const bool is_taken =
      is_listed(taken, part) || (target == language::cpp && is_from_standard_header(part, is_global));
  return is_taken ? "the standard library or the compiler has that name; choose another" : "";
}

/// Who else may have a name in a program; empty if nobody is known to.
std::string_view rival_for(std::string_view part, bool is_global) {
  if (is_common_macro(part)) return "a macro of the C library, Windows, Qt or Arduino";
  return is_global && is_c_library_name(part) ? "a name of the C library" : "";
}

}  // namespace

void check_namespace(const std::string& name, language target) {
  for (std::size_t first = 0, end = 0; end != std::string::npos; first = end + 2) {
    end = name.find("::", first);
    const std::string_view part = std::string_view{name}.substr(first, end - first);
    if (const std::string_view flaw = flaw_of(part, first == 0, target); !flaw.empty())
      refuse("the namespace {} is not a valid C++ name: {}", cited(name), flaw);
    // In C it is only the start of longer names.
    if (const std::string_view rival = rival_for(part, first == 0); !rival.empty() && target == language::cpp)
      warn(
          "{} is also {}, and this header will not compile beside that; choose another --namespace, such as "
          "{}_coins",
          cited(part), rival, part);
  }
}

}  // namespace counterfeit::generator
