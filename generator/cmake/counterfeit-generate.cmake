# counterfeit_generate(TARGET <target> OUTPUT <file> [NAMESPACE <name>] [LANGUAGE c++|c] [OPTIONS <option>...])
#
# Generates a header at build time, and puts its folder on the target's include path. OPTIONS are those of
# `counterfeit generate`; a file after --plan or --code is relative to the calling CMakeLists.txt. The header is
# made again when the options, such a file or the generator change. Set COUNTERFEIT_GENERATOR to name the
# executable, as a cross build must.
function(counterfeit_generate)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "TARGET;OUTPUT;NAMESPACE;LANGUAGE" "OPTIONS")
  if(arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES OR NOT TARGET "${arg_TARGET}" OR NOT arg_OUTPUT)
    message(FATAL_ERROR "counterfeit_generate takes TARGET <an existing target> OUTPUT <file> [NAMESPACE <name>] "
                        "[LANGUAGE c++|c] OPTIONS <option>..., but got: ${ARGV}")
  endif()
  _counterfeit_find_generator(generator)
  _counterfeit_resolve_files(options inputs ${arg_OPTIONS})
  if(DEFINED arg_NAMESPACE)
    list(APPEND options --namespace ${arg_NAMESPACE})
  endif()
  if(DEFINED arg_LANGUAGE)
    list(APPEND options --language ${arg_LANGUAGE})
  endif()

  set(include_folder "${CMAKE_CURRENT_BINARY_DIR}/counterfeit_generated/${arg_TARGET}")
  cmake_path(ABSOLUTE_PATH arg_OUTPUT BASE_DIRECTORY "${include_folder}" OUTPUT_VARIABLE header)
  cmake_path(GET header PARENT_PATH folder)
  if(IS_ABSOLUTE "${arg_OUTPUT}")
    set(include_folder "${folder}")
  endif()

  # An unchanged header keeps its time, so a stamp records the run. The options are in a file that is rewritten
  # only when they change, since Make does not look at a rule's command.
  string(MD5 hash "${header}")
  string(SUBSTRING ${hash} 0 8 hash)
  set(step ${arg_TARGET}_counterfeit_${hash})
  set(record "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${step}")
  file(GENERATE OUTPUT "${record}.options" CONTENT "${generator};${options}\n")
  add_custom_command(
    OUTPUT "${record}.stamp"
    BYPRODUCTS "${header}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND "${generator}" generate ${options} -o "${header}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${record}.stamp"
    DEPENDS "${generator}" "${record}.options" ${inputs}
    COMMENT "Generating ${arg_OUTPUT} with counterfeit"
    VERBATIM)
  # Make does not notice a missing byproduct either, so the stamp goes when the header has.
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    file(WRITE "${record}.cmake" "if(NOT EXISTS [[${header}]])\n  file(REMOVE [[${record}.stamp]])\nendif()\n")
    add_custom_target(${step}_check COMMAND "${CMAKE_COMMAND}" -P "${record}.cmake" VERBATIM)
  endif()
  add_custom_target(${step} DEPENDS "${record}.stamp")
  if(TARGET ${step}_check)
    add_dependencies(${step} ${step}_check)
  endif()
  add_dependencies(${arg_TARGET} ${step})

  get_target_property(type ${arg_TARGET} TYPE)
  set(scope PUBLIC)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  endif()
  target_include_directories(${arg_TARGET} ${scope} "$<BUILD_INTERFACE:${include_folder}>")
endfunction()

function(_counterfeit_find_generator result)
  if(COUNTERFEIT_GENERATOR)
    set(${result} "${COUNTERFEIT_GENERATOR}" PARENT_SCOPE)
    return()
  endif()
  # From source, the generator and its dependencies come in only once a header is asked for.
  if(NOT TARGET counterfeit::generator AND NOT CMAKE_CROSSCOMPILING AND EXISTS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../main.cpp")
    add_subdirectory("${counterfeit_SOURCE_DIR}/generator" "${counterfeit_BINARY_DIR}/generator" EXCLUDE_FROM_ALL)
  endif()
  if(TARGET counterfeit::generator AND NOT CMAKE_CROSSCOMPILING)
    set(${result} counterfeit::generator PARENT_SCOPE)
    return()
  endif()
  find_program(COUNTERFEIT_GENERATOR counterfeit NO_CMAKE_FIND_ROOT_PATH DOC "The counterfeit executable, for this machine")
  if(NOT COUNTERFEIT_GENERATOR)
    message(FATAL_ERROR "counterfeit_generate needs the counterfeit executable. Set COUNTERFEIT_GENERATOR to one that "
                        "runs on this machine.")
  endif()
  set(${result} "${COUNTERFEIT_GENERATOR}" PARENT_SCOPE)
endfunction()

# Makes the files among the options absolute, and lists them.
function(_counterfeit_resolve_files options_result files_result)
  set(options "")
  set(files "")
  set(before "")
  list(TRANSFORM ARGN REPLACE "^(--plan|--code)=" "\\1;" OUTPUT_VARIABLE words)
  foreach(word IN LISTS words)
    if(before STREQUAL "--plan" OR (before STREQUAL "--code" AND NOT word MATCHES "^(hamming|golay|bch)$"))
      cmake_path(ABSOLUTE_PATH word BASE_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
      list(APPEND files "${word}")
    endif()
    list(APPEND options "${word}")
    set(before "${word}")
  endforeach()
  set(${options_result} "${options}" PARENT_SCOPE)
  set(${files_result} "${files}" PARENT_SCOPE)
endfunction()
