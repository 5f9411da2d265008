#include <counterfeit/counterfeit.hpp>

int main() { return counterfeit::plan<3>.decode("RRR") == counterfeit::heavy(9) ? 0 : 1; }
