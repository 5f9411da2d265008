// Counts the syndromes of code.h whose error has that syndrome, and is corrected to zero. See
// test_headers.py.

#include <stdio.h>

#include "code.h"

int main(void) {
  unsigned long syndromes = 1;
  for (int check = 0; check < CODE_CHECKS; ++check) syndromes *= CODE_FIELD;

  int count = 0;
  for (unsigned long syndrome = 0; syndrome <= syndromes; ++syndrome) {
    const code_error error = code_decode(syndrome);
    uint8_t word[CODE_LENGTH] = {0};
    for (int at = 0; at < error.count; ++at) word[error.position[at] - 1] = error.value[at];
    int right = !error.impossible && code_syndrome_of(word) == syndrome && !code_correct(word).impossible;
    for (int at = 0; at < CODE_LENGTH; ++at) right = right && word[at] == 0;
    count += right;
  }
  printf("%d\n", count);
  return 0;
}
