cmake_minimum_required(VERSION 3.18...3.31)
project(birur_examples LANGUAGES C)

find_package(birur 0.1 REQUIRED)
include(CTest)

# Each example is also a test of the last line that it prints.
function(add_c_example name expected)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE birur::birur)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}\n$")
endfunction()

add_c_example(solve "x = 1.0+, y = 0.0+, multiplicity 2, y - x is negative")
add_c_example(rur "fy = 2\\*T")
add_c_example(batch "pair 2: the system has infinitely many complex solutions")
add_c_example(common_factor "x = 2.0+, y = 1.0+")
add_c_example(time_limit "stopped: the time limit was reached")

include(CheckLanguage)
check_language(CXX)
if(CMAKE_CXX_COMPILER AND EXISTS "${PROJECT_SOURCE_DIR}/cpp/CMakeLists.txt")
  enable_language(CXX)
  add_subdirectory(cpp)
endif()
