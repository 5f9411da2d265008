include("${CMAKE_CURRENT_LIST_DIR}/counterfeit-host.cmake")

# counterfeit_generate(TARGET <target> OUTPUT <file> [NAMESPACE <name>] [LANGUAGE c++|c] [OPTIONS <option>...])
#
# Generates a header at build time, and puts its folder on the target's include path. OPTIONS are those of
# `counterfeit generate`, and may hold generator expressions; a file after --plan, --puzzle or --code is relative
# to the calling CMakeLists.txt. The header is made again when the options, such a file or the generator change.
function(counterfeit_generate)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "TARGET;OUTPUT;NAMESPACE;LANGUAGE" "OPTIONS")
  if(arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES OR NOT TARGET "${arg_TARGET}" OR NOT arg_OUTPUT)
    message(FATAL_ERROR "counterfeit_generate takes TARGET <an existing target> OUTPUT <file> [NAMESPACE <name>] "
                        "[LANGUAGE c++|c] OPTIONS <option>..., but got: ${ARGV}")
  endif()
  _counterfeit_resolve_files(options inputs ${arg_OPTIONS})
  if(DEFINED arg_NAMESPACE)
    list(APPEND options --namespace ${arg_NAMESPACE})
  endif()
  if(DEFINED arg_LANGUAGE)
    list(APPEND options --language ${arg_LANGUAGE})
  endif()

  # Where one build folder has several configurations, and the options may differ among them, each has its own header.
  get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  set(variant "")
  if(is_multi_config AND options MATCHES "\\$<")
    if(NOT IS_ABSOLUTE "${arg_OUTPUT}")
      set(variant "-$<CONFIG>")
    elseif(options MATCHES "\\$<CONFIG")
      message(FATAL_ERROR "counterfeit_generate: the options vary by configuration, and ${arg_OUTPUT} cannot. Give a relative OUTPUT.")
    endif()
  endif()
  set(include_folder "${CMAKE_CURRENT_BINARY_DIR}/counterfeit_generated/${arg_TARGET}${variant}")
  cmake_path(ABSOLUTE_PATH arg_OUTPUT BASE_DIRECTORY "${include_folder}" NORMALIZE OUTPUT_VARIABLE header)
  if(IS_ABSOLUTE "${arg_OUTPUT}")
    cmake_path(GET header PARENT_PATH include_folder)
  endif()

  # Each header has one step, however many targets ask for it.
  string(MD5 hash "${header}")
  string(SUBSTRING ${hash} 0 12 hash)
  set(step counterfeit_header_${hash})
  if(NOT TARGET ${step})
    _counterfeit_add_step(${step} "${variant}" "${arg_OUTPUT}" "${header}" "${options}" "${inputs}")
    set_target_properties(${step} PROPERTIES COUNTERFEIT_OPTIONS "${options}")
  endif()
  get_target_property(first_options ${step} COUNTERFEIT_OPTIONS)
  if(NOT "${options}" STREQUAL "${first_options}")
    message(FATAL_ERROR "counterfeit_generate: ${header} is already made with other options (${first_options}). Give each its own OUTPUT.")
  endif()
  add_dependencies(${arg_TARGET} ${step})

  get_target_property(type ${arg_TARGET} TYPE)
  set(scope PUBLIC)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  endif()
  target_include_directories(${arg_TARGET} ${scope} "$<BUILD_INTERFACE:${include_folder}>")
endfunction()

# An unchanged header keeps its time, so a stamp records the run. The options are in a file that is rewritten only
# when they change, since Make does not look at a rule's command.
function(_counterfeit_add_step step variant name header options inputs)
  _counterfeit_find_generator(generator)
  cmake_path(GET header PARENT_PATH folder)
  set(record "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${step}${variant}")
  file(GENERATE OUTPUT "${record}.options" CONTENT "${generator};${options}\n")
  add_custom_command(
    OUTPUT "${record}.stamp"
    BYPRODUCTS "${header}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND "${generator}" generate "${options}" -o "${header}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${record}.stamp"
    DEPENDS "${generator}" "${record}.options" ${inputs}
    COMMENT "Generating ${name} with counterfeit"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(${step} DEPENDS "${record}.stamp")
  # Make does not notice a missing byproduct either, so the stamp goes when the header has.
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    file(WRITE "${record}.cmake" "if(NOT EXISTS [==[${header}]==])\n  file(REMOVE [==[${record}.stamp]==])\nendif()\n")
    add_custom_target(${step}_check COMMAND "${CMAKE_COMMAND}" -P "${record}.cmake" VERBATIM)
    add_dependencies(${step} ${step}_check)
  endif()
endfunction()

# Makes the files among the options absolute, and lists them.
function(_counterfeit_resolve_files options_result files_result)
  set(options "")
  set(files "")
  set(before "")
  list(TRANSFORM ARGN REPLACE "^(--plan|--puzzle|--code)=" "\\1;" OUTPUT_VARIABLE words)
  foreach(word IN LISTS words)
    if(word MATCHES "\\$<.*(--plan|--puzzle)")
      message(FATAL_ERROR "counterfeit_generate cannot watch a file whose ${CMAKE_MATCH_1} is inside a generator expression. "
                          "Put the expression around the file's name only.")
    endif()
    if(before MATCHES "^(--plan|--puzzle)$" OR (before STREQUAL "--code" AND NOT word MATCHES "^(hamming|golay|bch)$"))
      if(word MATCHES "^\\$<" AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.24)
        set(word "$<PATH:ABSOLUTE_PATH,${word},${CMAKE_CURRENT_SOURCE_DIR}>")
      else()
        cmake_path(ABSOLUTE_PATH word BASE_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
      endif()
      list(APPEND files "${word}")
    endif()
    list(APPEND options "${word}")
    set(before "${word}")
  endforeach()
  set(${options_result} "${options}" PARENT_SCOPE)
  set(${files_result} "${files}" PARENT_SCOPE)
endfunction()
