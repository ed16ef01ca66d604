set(CMAKE_CXX_STANDARD 17)

add_c_test(many_variables)
add_cpp_test(weights)
