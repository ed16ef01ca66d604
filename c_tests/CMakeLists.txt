# Tests of the installed package. Point CMAKE_PREFIX_PATH at it, build, and run ctest.
# `BIRUR_TEST_LIGHT=1 ctest -T memcheck -LE native` runs smaller versions under valgrind.
cmake_minimum_required(VERSION 3.18...3.31)
project(birur_c_tests LANGUAGES C)

find_package(birur 0.1 REQUIRED)
find_package(Threads REQUIRED)
if(CMAKE_CROSSCOMPILING)
  find_library(GMP_LIBRARY gmp)
else()
  find_library(GMP_LIBRARY gmp REQUIRED)
endif()
include(CTest)

set(CMAKE_C_STANDARD 11)
add_compile_options(-Wall -Wextra -Werror)

add_library(support STATIC support/support.c support/survey.c)
target_include_directories(support PUBLIC support "$<TARGET_PROPERTY:birur::birur,INTERFACE_INCLUDE_DIRECTORIES>")
target_compile_definitions(support PUBLIC _GNU_SOURCE)
target_link_libraries(support PUBLIC Threads::Threads m ${CMAKE_DL_LIBS})

# add_c_test(NAME [NATIVE] [ALSO_STATIC] [LIBRARIES ...]); NATIVE keeps it away from valgrind.
function(add_c_test name)
  cmake_parse_arguments(test "NATIVE;ALSO_STATIC" "" LIBRARIES ${ARGN})
  foreach(suffix "" _static)
    if(suffix STREQUAL "" OR test_ALSO_STATIC)
      add_executable(${name}${suffix} ${name}.c)
      target_link_libraries(${name}${suffix} PRIVATE support birur::birur${suffix} ${test_LIBRARIES})
      add_test(NAME ${name}${suffix} COMMAND ${name}${suffix})
      # The library never prints, and a test prints only to fail.
      set_tests_properties(${name}${suffix} PROPERTIES FAIL_REGULAR_EXPRESSION ".")
      if(test_NATIVE OR suffix)
        set_tests_properties(${name}${suffix} PROPERTIES LABELS native)
      endif()
    endif()
  endforeach()
endfunction()

foreach(name settings numbers polynomials solving representations algebraic bad_input lifetimes stopping
             shared_handles)
  add_c_test(${name})
endforeach()
add_c_test(call_sequences)
file(GLOB interpreter CONFIGURE_DEPENDS sequences/*.c)
target_sources(call_sequences PRIVATE ${interpreter})
target_include_directories(call_sequences PRIVATE sequences)
if(GMP_LIBRARY)
  add_c_test(host_gmp ALSO_STATIC LIBRARIES ${GMP_LIBRARY})
endif()
# Valgrind ignores floating-point controls, and has a stack, an allocator and an address space of its own.
add_c_test(float_state NATIVE ALSO_STATIC)
add_c_test(small_stack NATIVE)
add_c_test(limits NATIVE)
# It caps the address space, of which AddressSanitizer reserves terabytes.
set_property(TEST limits APPEND PROPERTY LABELS unsanitized)
# It watches glibc's threads.
if(NOT WIN32)
  add_c_test(joined_threads)
endif()
# It watches glibc's allocator over a million solves, which is too many for an emulator.
if(NOT WIN32 AND NOT CMAKE_CROSSCOMPILING)
  add_c_test(flat_memory NATIVE)
  # AddressSanitizer replaces that allocator, so there would be nothing to watch.
  set_property(TEST flat_memory APPEND PROPERTY LABELS unsanitized)
endif()

add_executable(unloading unloading.c)
target_compile_definitions(unloading PRIVATE "LIBRARY=\"$<TARGET_FILE:birur::birur>\"")
target_link_libraries(unloading PRIVATE support)
add_test(NAME unloading COMMAND unloading)

add_test(NAME visible_symbols
  COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DOBJDUMP=${CMAKE_OBJDUMP}"
          "-DSHARED=$<TARGET_FILE:birur::birur>"
          "-DSTATIC=$<TARGET_FILE:birur::birur_static>"
          "-DHEADER=$<TARGET_PROPERTY:birur::birur,INTERFACE_INCLUDE_DIRECTORIES>/birur/birur.h"
          -P "${PROJECT_SOURCE_DIR}/visible_symbols.cmake")
set_tests_properties(unloading visible_symbols PROPERTIES LABELS native)

include(CheckLanguage)
check_language(CXX)
if(CMAKE_CXX_COMPILER AND EXISTS "${PROJECT_SOURCE_DIR}/cpp/CMakeLists.txt")
  enable_language(CXX)
  add_subdirectory(cpp)
  foreach(subject geometry groebner hosts topology)
    if(EXISTS "${PROJECT_SOURCE_DIR}/${subject}/CMakeLists.txt")
      add_subdirectory(${subject})
    endif()
  endforeach()
endif()
