# Tests of birur beside what its hosts bring: processors, macros, rounding modes and number types.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
include_directories(../cpp)

add_c_test(nearest)
add_c_test(kernels NATIVE)
add_c_test(c99 NATIVE)
target_compile_options(c99 PRIVATE -std=c99 -pedantic-errors)
if(NOT WIN32)
  add_c_test(forking NATIVE)
endif()
add_cpp_test(rounding_modes NATIVE)

# Every installed header is found here, so that none can be forgotten.
get_target_property(include_dir birur::birur INTERFACE_INCLUDE_DIRECTORIES)
file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${include_dir}" "${include_dir}/birur/*.h" "${include_dir}/birur/*.hpp")
if(NOT GMP_LIBRARY)
  list(REMOVE_ITEM headers birur/gmp.h)
endif()

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL does none of the heavy work here")
if(GMP_LIBRARY)
  find_package(CGAL QUIET)
endif()
if(CGAL_FOUND)
  include_directories(SYSTEM ${CGAL_INCLUDE_DIRS})
  set(cgal CGAL::CGAL)
  add_cpp_test(boost_coefficients NATIVE LIBRARIES CGAL::CGAL)
else()
  list(FILTER headers EXCLUDE REGEX cgal)
endif()

list(TRANSFORM headers REPLACE ".+" "#include <\\0>")
list(JOIN headers "\n" includes)
file(CONFIGURE OUTPUT public_headers.hpp CONTENT "${includes}\n")
add_cpp_test(host_macros NATIVE LIBRARIES ${cgal} ${GMP_LIBRARY})
target_include_directories(cpp_host_macros PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
