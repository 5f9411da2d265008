# Gives an interface target Boost's headers, as system headers. Only the headers are looked for, so that a copy
# of Hana alone will do. `severity` is the kind of message() for their absence.
function(counterfeit_link_hana target severity)
  if(TARGET Boost::hana)
    target_link_libraries(${target} INTERFACE $<BUILD_INTERFACE:Boost::hana>)
    return()
  endif()
  find_path(COUNTERFEIT_HANA_INCLUDE_DIR boost/hana/tuple.hpp
            HINTS ${Boost_INCLUDE_DIR} ${Boost_ROOT} ${BOOST_ROOT} ENV BOOST_ROOT PATH_SUFFIXES include
            DOC "The folder that holds boost/hana")
  if(NOT COUNTERFEIT_HANA_INCLUDE_DIR)
    message(${severity} "counterfeit's library needs Boost.Hana's headers. Install Boost (libboost-dev on Debian and Ubuntu), "
                        "or set COUNTERFEIT_HANA_INCLUDE_DIR to the folder that holds boost/hana.")
    return()
  endif()
  target_include_directories(${target} SYSTEM INTERFACE $<BUILD_INTERFACE:${COUNTERFEIT_HANA_INCLUDE_DIR}>)
endfunction()
