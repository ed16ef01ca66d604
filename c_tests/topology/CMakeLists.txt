# Tests of topology in C and C++, and of birur/cgal_arrangement.hpp.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

add_c_test(topology)
add_cpp_test(topology)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL does none of the heavy work here")
find_package(CGAL QUIET)
if(NOT CGAL_FOUND OR NOT CGAL_WITH_GMPXX)
  message(STATUS "Skipping the tests of birur/cgal_arrangement.hpp: they need CGAL and gmpxx (libcgal-dev)")
  return()
endif()

include_directories(SYSTEM ${CGAL_INCLUDE_DIRS})
add_cpp_test(arrangements NATIVE LIBRARIES CGAL::CGAL)
target_compile_definitions(cpp_arrangements PRIVATE "CGAL_SHAPES=\"${CMAKE_CURRENT_SOURCE_DIR}/cgal_shapes.txt\"")
