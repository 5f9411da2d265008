# Finds or builds a counterfeit executable that runs on this machine, whatever the project is built for.

# Sets `result` to its path, or to its target.
function(_counterfeit_find_generator result)
  if(COUNTERFEIT_GENERATOR)
    set(generator "${COUNTERFEIT_GENERATOR}")
    set(type "")
    if(TARGET "${generator}") # as "counterfeit" is, but that is the library
      get_target_property(type "${generator}" TYPE)
    endif()
    if(NOT type STREQUAL "EXECUTABLE" AND NOT IS_ABSOLUTE "${generator}" AND NOT generator MATCHES "^\\$<")
      find_program(_counterfeit_named "${generator}" PATHS "${CMAKE_SOURCE_DIR}" NO_CACHE NO_CMAKE_FIND_ROOT_PATH)
      if(NOT _counterfeit_named)
        message(FATAL_ERROR "COUNTERFEIT_GENERATOR is '${generator}', which is not on the PATH. Give its whole path.")
      endif()
      set(generator "${_counterfeit_named}")
    endif()
    set(${result} "${generator}" PARENT_SCOPE)
    return()
  endif()

  if(TARGET counterfeit::generator AND NOT CMAKE_CROSSCOMPILING)
    set(${result} counterfeit::generator PARENT_SCOPE)
    return()
  endif()
  set(has_source FALSE)
  if(EXISTS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../main.cpp")
    set(has_source TRUE)
  endif()
  if(CMAKE_CROSSCOMPILING OR NOT has_source)
    find_program(COUNTERFEIT_GENERATOR counterfeit NO_CMAKE_FIND_ROOT_PATH DOC "The counterfeit executable, for this machine")
  endif()
  if(COUNTERFEIT_GENERATOR)
    set(${result} "${COUNTERFEIT_GENERATOR}" PARENT_SCOPE)
  elseif(has_source)
    _counterfeit_add_host_build()
    set(${result} counterfeit_host_generator PARENT_SCOPE)
  else()
    message(FATAL_ERROR "counterfeit_generate needs the counterfeit executable. Set COUNTERFEIT_GENERATOR to one that "
                        "runs on this machine.")
  endif()
endfunction()

# Builds it from source as a project of its own, so that none of the parent's languages, flags or toolchain reach it.
function(_counterfeit_add_host_build)
  if(TARGET counterfeit_host_generator)
    return()
  endif()
  set(folder "${counterfeit_BINARY_DIR}/host")
  set(executable "${folder}/counterfeit")
  if(CMAKE_HOST_WIN32)
    string(APPEND executable .exe)
  endif()

  set(options -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON -DCOUNTERFEIT_BUILD_TESTS=OFF -DCOUNTERFEIT_INSTALL=OFF)
  if(NOT CMAKE_HOST_WIN32) # where the compiler may not know the flag
    list(APPEND options -DCMAKE_CXX_FLAGS_RELEASE=-O1) # building it takes far longer than running it
  endif()
  set(passed_on CMAKE_MAKE_PROGRAM COUNTERFEIT_HEADERS_DIR)
  if(NOT CMAKE_CROSSCOMPILING) # these are then for this machine too
    # CXX="ccache g++" is kept as the compiler ccache with the argument g++. As a list, it is taken whole.
    separate_arguments(compiler_arguments NATIVE_COMMAND "${CMAKE_CXX_COMPILER_ARG1}")
    list(APPEND CMAKE_CXX_COMPILER ${compiler_arguments})
    list(APPEND passed_on CMAKE_CXX_COMPILER CMAKE_PREFIX_PATH COUNTERFEIT_HANA_INCLUDE_DIR CLI11_DIR fmt_DIR nlohmann_json_DIR)
  endif()
  foreach(variable IN LISTS passed_on)
    if(${variable})
      string(REPLACE ";" "|" value "${${variable}}")
      list(APPEND options "-D${variable}=${value}")
    endif()
  endforeach()
  set(unset CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS CMAKE_TOOLCHAIN_FILE)
  list(TRANSFORM unset PREPEND --unset=)
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)

  include(ExternalProject)
  ExternalProject_Add(counterfeit_host
    SOURCE_DIR "${counterfeit_SOURCE_DIR}" BINARY_DIR "${folder}" PREFIX "${folder}-steps" LIST_SEPARATOR | DOWNLOAD_COMMAND ""
    # With an old cache, CMake would answer a new compiler by starting again without any of the options.
    CONFIGURE_COMMAND "${CMAKE_COMMAND}" -E rm -rf <BINARY_DIR>/CMakeCache.txt <BINARY_DIR>/CMakeFiles
              COMMAND "${CMAKE_COMMAND}" -E env ${unset} "${CMAKE_COMMAND}" -S <SOURCE_DIR> -B <BINARY_DIR> -G "${CMAKE_GENERATOR}"
                      --no-warn-unused-cli ${options} ${COUNTERFEIT_HOST_OPTIONS}
    BUILD_COMMAND "${CMAKE_COMMAND}" --build <BINARY_DIR> --config Release --target counterfeit_generator --parallel ${cores}
    BUILD_BYPRODUCTS "${executable}" BUILD_ALWAYS ON INSTALL_COMMAND "" EXCLUDE_FROM_ALL ON)
  add_executable(counterfeit_host_generator IMPORTED GLOBAL)
  set_target_properties(counterfeit_host_generator PROPERTIES IMPORTED_LOCATION "${executable}")
  add_dependencies(counterfeit_host_generator counterfeit_host)
  if(NOT TARGET counterfeit::generator)
    add_executable(counterfeit::generator ALIAS counterfeit_host_generator)
  endif()
endfunction()
