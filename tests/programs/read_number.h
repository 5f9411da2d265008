#pragma once

#include <stdio.h>
#include <stdlib.h>

/// Reads the next word of standard input as a number, and says whether there was one.
static int read_number(int* number) {
  char word[8];
  if (scanf("%7s", word) != 1) return 0;
  *number = (int)strtol(word, NULL, 10);
  return 1;
}
