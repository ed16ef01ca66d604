set(CMAKE_CXX_STANDARD 17)

# Each example is also a test that it prints the text beside it in expected/.
function(add_cpp_example name)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE birur::birur ${ARGN})
  add_test(NAME ${name}
    COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${name}>"
            "-DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/expected/${name}.txt"
            -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_output.cmake")
  # Valgrind would watch CMake rather than the example.
  set_tests_properties(${name} PROPERTIES LABELS native)
endfunction()

add_cpp_example(circle_and_parabola)
add_cpp_example(bezier_intersections)
add_cpp_example(curve_topology)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL does none of the heavy work here")
find_package(CGAL QUIET)
find_library(MPFI_LIBRARY mpfi)
if(CGAL_FOUND AND MPFI_LIBRARY)
  add_cpp_example(cgal_arrangement ${MPFI_LIBRARY} CGAL::CGAL)
  # CGAL's traits for rational functions need MPFI's intervals.
  target_compile_definitions(cgal_arrangement PRIVATE CGAL_USE_MPFI)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
    # The optimiser misreads CGAL's reference counting, system header or not.
    target_compile_options(cgal_arrangement PRIVATE -Wno-use-after-free)
  endif()
else()
  message(STATUS "Skipping cgal_arrangement: it needs CGAL and MPFI (libcgal-dev, libmpfi-dev)")
endif()
