# birur::birur and birur::birur_static. Both wrap one object in which only the functions of birur.h are global,
# so that a host's own GMP, or another Rust library, never meets the copies inside.

if(NOT CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  message(FATAL_ERROR "birur's CMake build hides its GMP with GNU binutils, so it needs an ELF system such as Linux.")
endif()
find_program(BIRUR_LINKER NAMES ld.bfd ld REQUIRED DOC "GNU ld, for the partial link")
find_program(BIRUR_OBJCOPY objcopy REQUIRED DOC "objcopy, for hiding symbols")
mark_as_advanced(BIRUR_LINKER BIRUR_OBJCOPY)

set(birur_header "${PROJECT_SOURCE_DIR}/include/birur/birur.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${birur_header}")
file(READ "${birur_header}" birur_declarations)
string(REGEX MATCHALL "birur_[a-z0-9_]+\\(" birur_roots "${birur_declarations}")
list(TRANSFORM birur_roots REPLACE "(.*)\\(" "--require-defined=\\1")

# Section groups are dissolved: the host's linker would drop a group whose name it has seen, and with it
# symbols that are now local and cannot be found elsewhere. Names that only discarded code used are stripped,
# or the host would have to provide them. The names of Rust's and GMP's functions stay, for backtraces.
set(birur_object "${PROJECT_BINARY_DIR}/birur.o")
add_custom_command(OUTPUT "${birur_object}"
  COMMAND "${BIRUR_LINKER}" -r --gc-sections --force-group-allocation -d -z noexecstack
          $<$<STREQUAL:${BIRUR_CARGO_PROFILE},release>:--strip-debug>
          ${birur_roots} "${birur_rust_archive}" -o "${birur_object}"
  COMMAND "${BIRUR_OBJCOPY}" --wildcard --keep-global-symbol=birur_* --strip-unneeded-symbol=*
          --keep-symbol=birur_* --keep-symbol=_ZN* --keep-symbol=_R* --keep-symbol=__gmp*
          --remove-section=.llvmbc --remove-section=.llvmcmd --remove-section=.llvm_addrsig "${birur_object}"
  DEPENDS "${birur_rust_archive}" "${birur_header}"
  COMMENT "Hiding everything but birur's C functions"
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(birur_object DEPENDS "${birur_object}")
add_dependencies(birur_object birur_cargo)

set(birur_system_libraries pthread m ${CMAKE_DL_LIBS})
add_library(birur SHARED "${birur_object}")
add_library(birur_static STATIC "${birur_object}")
foreach(library birur birur_static)
  add_library(birur::${library} ALIAS ${library})
  add_dependencies(${library} birur_object)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME birur LINKER_LANGUAGE C)
  target_link_libraries(${library} PRIVATE ${birur_system_libraries})
  target_include_directories(${library} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
endforeach()
# A released function stays, so the SONAME changes only with the major version.
set_target_properties(birur PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(birur PRIVATE LINKER:--no-undefined LINKER:-z,relro LINKER:-z,now)
