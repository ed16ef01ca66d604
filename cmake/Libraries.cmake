# birur::birur and birur::birur_static. Only the functions of birur.h show in either, so that a host's own GMP, or
# another Rust library, never meets the copies inside.

set(birur_header "${PROJECT_SOURCE_DIR}/include/birur/birur.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${birur_header}")
file(READ "${birur_header}" birur_declarations)
string(REGEX MATCHALL "birur_[a-z0-9_]+\\(" birur_functions "${birur_declarations}")
list(TRANSFORM birur_functions REPLACE "\\(" "")
list(REMOVE_DUPLICATES birur_functions)

if(WIN32)
  include("${CMAKE_CURRENT_LIST_DIR}/WindowsLibraries.cmake")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/ElfLibraries.cmake")
endif()

foreach(library birur birur_static)
  add_library(birur::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES OUTPUT_NAME birur LINKER_LANGUAGE C)
  target_link_libraries(${library} PRIVATE ${birur_system_libraries})
  target_include_directories(${library} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
endforeach()
