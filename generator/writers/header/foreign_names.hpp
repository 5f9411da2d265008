#pragma once

#include <string_view>

// Names that a user's program may well have already, so that a namespace had better not.

namespace counterfeit::generator {

/// Whether C's standard library, or a common header of POSIX, declares it in the global namespace.
[[nodiscard]] bool is_c_library_name(std::string_view name);

/// Whether it is a macro without parameters, in the C library, <windows.h>, Qt or <Arduino.h>. Of those in
/// capitals, only the best known are listed.
[[nodiscard]] bool is_common_macro(std::string_view name);

}  // namespace counterfeit::generator
