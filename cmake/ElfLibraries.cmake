# The libraries on ELF systems. Each wraps one object in which only the functions of birur.h are global.

if(CMAKE_CROSSCOMPILING)
  set(BIRUR_LINKER "${CMAKE_LINKER}" CACHE FILEPATH "GNU ld, for the partial link")
  set(BIRUR_OBJCOPY "${CMAKE_OBJCOPY}" CACHE FILEPATH "objcopy, for hiding symbols")
else()
  find_program(BIRUR_LINKER NAMES ld.bfd ld REQUIRED DOC "GNU ld, for the partial link")
  find_program(BIRUR_OBJCOPY objcopy REQUIRED DOC "objcopy, for hiding symbols")
endif()
mark_as_advanced(BIRUR_LINKER BIRUR_OBJCOPY)

list(TRANSFORM birur_functions PREPEND "--require-defined=" OUTPUT_VARIABLE birur_roots)

# Section groups are dissolved: the host's linker would drop a group whose name it has seen, and with it
# symbols that are now local and cannot be found elsewhere. Names that only discarded code used are stripped,
# or the host would have to provide them. The names of Rust's and GMP's functions stay, for backtraces.
# Each .rodata stays a section of its own: GMP's AArch64 code finds a table through the GOT entry of its section, and
# GNU ld would lose the offset that merging adds, so that division gave wrong results.
set(birur_object "${PROJECT_BINARY_DIR}/birur.o")
add_custom_command(OUTPUT "${birur_object}"
  COMMAND "${BIRUR_LINKER}" -r --gc-sections --force-group-allocation --unique=.rodata -d -z noexecstack
          $<$<STREQUAL:${BIRUR_CARGO_PROFILE},release>:--strip-debug>
          ${birur_roots} "${birur_rust_archive}" -o "${birur_object}"
  COMMAND "${BIRUR_OBJCOPY}" --wildcard --keep-global-symbol=birur_* --strip-unneeded-symbol=*
          --keep-symbol=birur_* --keep-symbol=_ZN* --keep-symbol=_R* --keep-symbol=__gmp*
          --remove-section=.llvmbc --remove-section=.llvmcmd --remove-section=.llvm_addrsig "${birur_object}"
  DEPENDS "${birur_rust_archive}" "${birur_header}"
  COMMENT "Hiding everything but birur's C functions"
  COMMAND_EXPAND_LISTS VERBATIM)

# Only for the shared library: it joins the functions' sections, which a host that links statically may want to drop.
set(birur_sorted_object "${PROJECT_BINARY_DIR}/birur-sorted.o")
set(birur_locality "${CMAKE_CURRENT_LIST_DIR}/locality.ld")
add_custom_command(OUTPUT "${birur_sorted_object}"
  COMMAND "${BIRUR_LINKER}" -r -T "${birur_locality}" --unique=.rodata -z noexecstack
          "${birur_object}" -o "${birur_sorted_object}"
  DEPENDS "${birur_object}" "${birur_locality}"
  COMMENT "Sorting birur's code"
  VERBATIM)
add_custom_target(birur_object DEPENDS "${birur_object}" "${birur_sorted_object}")
add_dependencies(birur_object birur_cargo)

set(birur_system_libraries pthread m ${CMAKE_DL_LIBS})
add_library(birur SHARED "${birur_sorted_object}")
add_library(birur_static STATIC "${birur_object}")
add_dependencies(birur birur_object)
add_dependencies(birur_static birur_object)
# A released function stays, so the SONAME changes only with the major version.
set_target_properties(birur PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(birur PRIVATE LINKER:--no-undefined LINKER:-z,relro LINKER:-z,now)
