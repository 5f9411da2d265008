#include <cstdio>

#include "coins.hpp"
#include "mine.h"

int main() { std::printf("%u %d\n", coins::coins, MINE_COINS); }
