cmake_minimum_required(VERSION 3.21)
project(uses_the_generator CXX)

if(FROM_FOLDER)
  add_subdirectory(${FROM_FOLDER} counterfeit)
else()
  find_package(counterfeit REQUIRED)
endif()

set(COINS 100 CACHE STRING "How many coins")
add_executable(app main.cpp)
target_compile_features(app PRIVATE cxx_std_17)
counterfeit_generate(TARGET app OUTPUT coins.hpp NAMESPACE coins OPTIONS --coins ${COINS})
counterfeit_generate(TARGET app OUTPUT mine.h NAMESPACE mine LANGUAGE c OPTIONS --plan plan.txt)
