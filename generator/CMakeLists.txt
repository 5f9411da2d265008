include(cmake/files-in.cmake)
find_package(Threads REQUIRED)
if(COUNTERFEIT_HEADERS_DIR)
  add_library(counterfeit_headers INTERFACE)
  target_include_directories(counterfeit_headers SYSTEM INTERFACE ${COUNTERFEIT_HEADERS_DIR})
  target_compile_definitions(counterfeit_headers INTERFACE FMT_HEADER_ONLY)
  set(formatter counterfeit_headers)
  set(parsers "")
else()
  find_package(CLI11 REQUIRED)
  find_package(fmt REQUIRED)
  find_package(nlohmann_json REQUIRED)
  set(formatter fmt::fmt)
  set(parsers CLI11::CLI11 nlohmann_json::nlohmann_json)
endif()

add_compile_definitions(BOOST_LOCALE_NO_LIB) # only headers of Boost.Locale are used

# Strict warnings are for this project's own targets, and never reach a user's.
add_library(counterfeit_warnings INTERFACE)
if(NOT MSVC)
  target_compile_options(counterfeit_warnings INTERFACE -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow
                         -Wold-style-cast $<$<BOOL:${COUNTERFEIT_WARNINGS_AS_ERRORS}>:-Werror>)
  add_compile_options(-fexceptions -frtti) # whatever a parent has chosen for itself
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

counterfeit_files_in(skeletons "${CMAKE_CURRENT_SOURCE_DIR}" GLOB writers/skeletons/*.in)
add_custom_command(
  OUTPUT skeletons.cpp
  COMMAND ${CMAKE_COMMAND} -D OUTPUT=skeletons.cpp -D FOLDER=${CMAKE_CURRENT_SOURCE_DIR}/writers/skeletons
          -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/embed-skeletons.cmake
  DEPENDS ${skeletons} cmake/embed-skeletons.cmake
  VERBATIM)

if(WIN32)
  set(other_system posix)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
else()
  set(other_system windows)
  add_compile_definitions(_FILE_OFFSET_BITS=64)
endif()

# All but main(), so that tests and the fuzzer can link it.
add_library(counterfeit_commands STATIC skeletons.cpp)
set_target_properties(counterfeit_commands PROPERTIES UNITY_BUILD OFF) # so that the linter can tell that it is generated
target_include_directories(counterfeit_commands PUBLIC .)
target_link_libraries(counterfeit_commands PUBLIC counterfeit::counterfeit ${formatter} counterfeit_warnings
                      PRIVATE Threads::Threads)

# With CMAKE_UNITY_BUILD each layer is one unit, which builds from nothing in a third of the time. The largest come
# first, so that no core waits at the end.
foreach(layer input commands planning writers subject search frozen syntax system base)
  counterfeit_files_in(sources "${CMAKE_CURRENT_SOURCE_DIR}" GLOB_RECURSE ${layer}/*.cpp)
  list(FILTER sources EXCLUDE REGEX ^system/${other_system}/)
  add_library(counterfeit_layer_${layer} OBJECT ${sources})
  set_target_properties(counterfeit_layer_${layer} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(counterfeit_layer_${layer} PRIVATE .)
  target_link_libraries(counterfeit_layer_${layer} PRIVATE counterfeit::counterfeit ${formatter} ${parsers}
                        counterfeit_warnings Threads::Threads)
  target_sources(counterfeit_commands PRIVATE $<TARGET_OBJECTS:counterfeit_layer_${layer}>)
  # File by file, much of the time would go into reading these again and again. None of our own is among them.
  if(NOT CMAKE_UNITY_BUILD AND layer STREQUAL "input")
    target_precompile_headers(counterfeit_layer_input PRIVATE <algorithm> <chrono> <filesystem> <functional> <map>
                              <memory> <optional> <span> <string> <vector> <fmt/format.h>)
  elseif(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(counterfeit_layer_${layer} REUSE_FROM counterfeit_layer_input)
  endif()
endforeach()

add_executable(counterfeit_generator main.cpp)
add_executable(counterfeit::generator ALIAS counterfeit_generator)
set_target_properties(counterfeit_generator PROPERTIES OUTPUT_NAME counterfeit EXPORT_NAME generator
                      RUNTIME_OUTPUT_DIRECTORY $<1:${counterfeit_BINARY_DIR}>) # the same for every configuration
target_link_libraries(counterfeit_generator PRIVATE counterfeit_commands)
if(MINGW)
  target_link_options(counterfeit_generator PRIVATE -static) # so that it runs without the compiler's DLLs
endif()

if(COUNTERFEIT_INSTALL AND NOT WIN32 AND NOT CMAKE_CROSSCOMPILING)
  foreach(kind man bash zsh)
    add_custom_command(TARGET counterfeit_generator POST_BUILD
                       COMMAND counterfeit_generator --print ${kind} > ${counterfeit_BINARY_DIR}/counterfeit.${kind})
  endforeach()
  install(FILES ${counterfeit_BINARY_DIR}/counterfeit.man DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME counterfeit.1)
  install(FILES ${counterfeit_BINARY_DIR}/counterfeit.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME counterfeit)
  foreach(folder site-functions vendor-completions) # Debian's zsh looks only in the second under /usr
    install(FILES ${counterfeit_BINARY_DIR}/counterfeit.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder} RENAME _counterfeit)
  endforeach()
endif()

if(NOT counterfeit_IS_TOP_LEVEL)
  return()
endif()

counterfeit_files_in(stock_sources "${CMAKE_CURRENT_SOURCE_DIR}" GLOB recipes/*.cpp)
add_executable(counterfeit-stock ${stock_sources})
target_link_libraries(counterfeit-stock PRIVATE counterfeit_commands)

set(refresh "")
foreach(coins 3 12 39 120 363)
  list(APPEND refresh COMMAND counterfeit_generator generate --coins ${coins} -o ${PROJECT_SOURCE_DIR}/generated/coins${coins}.hpp)
endforeach()
add_custom_target(refresh-generated ${refresh}
                  COMMAND counterfeit_generator generate --coins 11 --fakes 2 --adaptive --namespace two_among_eleven
                          -o ${PROJECT_SOURCE_DIR}/generated/two_among_eleven.hpp
                  COMMAND counterfeit_generator plan --coins 12 --format svg -o ${PROJECT_SOURCE_DIR}/docs/twelve-coins.svg
                  COMMENT "Refreshing generated/ and the README's picture" VERBATIM)
