set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

add_c_test(geometry_calls)
add_cpp_test(geometry_values)
