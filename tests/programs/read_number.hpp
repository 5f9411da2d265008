#pragma once

#include <cstdio>
#include <cstdlib>

/// Reads the next word of standard input as a number, and says whether there was one.
inline bool read_number(int& number) {
  char word[8] = {};
  if (std::scanf("%7s", word) != 1) return false;
  number = static_cast<int>(std::strtol(word, nullptr, 10));
  return true;
}
