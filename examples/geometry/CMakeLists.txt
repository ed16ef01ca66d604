set(CMAKE_CXX_STANDARD 17)

add_c_example(curve_hits "closest: t = 0.5, at distance 1")

# Only the geometry classes are needed, so the package's own CMake files, which name every toolkit, are not used.
find_path(OCCT_INCLUDE_DIR Geom_BSplineSurface.hxx PATH_SUFFIXES opencascade)
set(occt_libraries)
foreach(toolkit TKG3d TKMath TKernel)
  find_library(OCCT_${toolkit} ${toolkit})
  list(APPEND occt_libraries "${OCCT_${toolkit}}")
endforeach()
if(OCCT_INCLUDE_DIR AND NOT occt_libraries MATCHES NOTFOUND)
  add_cpp_example(open_cascade ${occt_libraries})
  target_include_directories(open_cascade SYSTEM PRIVATE "${OCCT_INCLUDE_DIR}")
else()
  message(STATUS "Skipping open_cascade: it needs Open CASCADE (libocct-modeling-algorithms-dev)")
endif()
