# find_package(counterfeit) gives counterfeit::counterfeit, counterfeit_generate(), and, if the executable was
# installed, counterfeit::generator.
cmake_policy(VERSION 3.21)
include("${CMAKE_CURRENT_LIST_DIR}/counterfeit-generate.cmake")
if(NOT TARGET counterfeit::counterfeit)
  include("${CMAKE_CURRENT_LIST_DIR}/counterfeit-targets.cmake")
  include("${CMAKE_CURRENT_LIST_DIR}/counterfeit-hana.cmake")
  counterfeit_link_hana(counterfeit::counterfeit NOTICE) # generated headers do without
endif()
