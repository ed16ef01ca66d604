# Tests of birur.hpp and cgal.hpp.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

# add_cpp_test(NAME [NATIVE] [SOURCES ...] [LIBRARIES ...]); NATIVE keeps it away from valgrind.
function(add_cpp_test name)
  cmake_parse_arguments(test NATIVE "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(cpp_${name} ${name}.cpp ${test_SOURCES})
  target_link_libraries(cpp_${name} PRIVATE birur::birur Threads::Threads ${test_LIBRARIES})
  # Compiling takes far longer than running. The headers are under test, so their warnings count.
  target_compile_options(cpp_${name} PRIVATE -O0 -g0)
  set_target_properties(cpp_${name} PROPERTIES NO_SYSTEM_FROM_IMPORTED ON)
  add_test(NAME cpp_${name} COMMAND cpp_${name})
  if(test_NATIVE)
    set_tests_properties(cpp_${name} PROPERTIES LABELS native)
  endif()
endfunction()

add_cpp_test(values)
add_cpp_test(systems)
add_cpp_test(contexts)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL does none of the heavy work here")
find_package(CGAL QUIET)
find_library(MPFI_LIBRARY mpfi)
if(NOT CGAL_FOUND OR NOT CGAL_WITH_GMPXX OR NOT MPFI_LIBRARY)
  message(STATUS "Skipping the tests of birur/cgal.hpp: they need CGAL, gmpxx and MPFI (libcgal-dev, libmpfi-dev)")
  return()
endif()

include_directories(SYSTEM ${CGAL_INCLUDE_DIRS})

# CGAL checks at start-up that the rounding mode can be changed, which under valgrind it cannot.
add_library(cgal_without_rounding INTERFACE)
target_link_libraries(cgal_without_rounding INTERFACE CGAL::CGAL)
target_compile_definitions(cgal_without_rounding INTERFACE CGAL_DISABLE_ROUNDING_MATH_CHECK)
add_cpp_test(kernel_edges LIBRARIES cgal_without_rounding)
add_cpp_test(kernel_threads NATIVE LIBRARIES CGAL::CGAL)

# CGAL's own kernel needs MPFI over GMP's types. birur's does not.
add_library(cgal_with_mpfi INTERFACE)
target_link_libraries(cgal_with_mpfi INTERFACE ${MPFI_LIBRARY} CGAL::CGAL)
target_compile_definitions(cgal_with_mpfi INTERFACE CGAL_USE_MPFI CGAL_NDEBUG)
add_cpp_test(same_answers NATIVE SOURCES transcript_of_cgal.cpp LIBRARIES cgal_with_mpfi)
add_cpp_test(same_arrangement NATIVE LIBRARIES cgal_with_mpfi)
