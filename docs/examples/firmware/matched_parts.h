// Finds the one part that has drifted among 12 matched ones, such as resistors switched into a bridge, in
// three comparisons. matched_parts.c does it in C, and matched_parts.cpp in C++. They need, respectively:
//
//   counterfeit generate --coins 12 --namespace parts --language c -o parts.h
//   counterfeit generate --coins 12 --namespace parts -o parts.hpp

#ifndef MATCHED_PARTS_H
#define MATCHED_PARTS_H

#ifdef __cplusplus
extern "C" {
#endif

// The result if the comparisons fit no single drifted part.
enum { inconsistent = 127 };

// Returns n if part n is too high, -n if it is too low, and 0 if all match.
// `compare` gets two sets of parts, with bit 0 for part 1, and returns a number with the sign of left minus
// right.
int find_drifted(int (*compare)(unsigned left, unsigned right));

#ifdef __cplusplus
}
#endif

#endif
