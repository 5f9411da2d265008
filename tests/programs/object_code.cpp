// The functions whose instructions test_object_code.py reads.

#include <counterfeit/counterfeit.hpp>

#include "coins.hpp"

using namespace counterfeit;

extern "C" {
#ifndef AT_RUN_TIME
coin_number from_text() { return plan<40>.decode("RRRRRRRRRRLLLLLLLLLLBBBBBBBBBBRRRRRRRRRR").coin(); }
coin_number from_tilts() { return plan<3>.decode(tilt::right, tilt::level, tilt::right).coin(); }
coin_number from_syndrome() { return plan<12>.decode(12'345).coin(); }
coin_number from_any_count() { return plan_for<problem{.coins = 100}>.decode(77).coin(); }
coin_number from_constants() { return plan<2>.decode(tilt_c<tilt::left>, tilt_c<tilt::left>).coin(); }
coin_number from_table() { return table<plan<7>>[1'000].coin(); }
coin_number from_header() { return coins::decode(1'001).coin(); }
#else
coin_number by_table(std::uint64_t syndrome) { return table<plan<7>>[syndrome].coin(); }
coin_number by_header(std::uint64_t syndrome) { return coins::decode(syndrome).coin(); }
coin_number table_free(std::uint64_t syndrome) { return plan<40>.decode(syndrome).coin(); }
#endif
}
