// Undoes begin_own_names.inc.

#if defined(__clang__) || defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

#pragma pop_macro("round")
#pragma pop_macro("abs")
#pragma pop_macro("max")
#pragma pop_macro("min")
