set(CMAKE_CXX_STANDARD 17)

add_c_example(topology "component 0 is the point \\(-1.414, 1.000\\)")

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL does none of the heavy work here")
find_package(CGAL QUIET)
if(CGAL_FOUND)
  add_cpp_example(algebraic_arrangement CGAL::CGAL)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
    # The optimiser misreads CGAL's reference counting, system header or not.
    target_compile_options(algebraic_arrangement PRIVATE -Wno-use-after-free)
  endif()
else()
  message(STATUS "Skipping algebraic_arrangement: it needs CGAL (libcgal-dev)")
endif()
