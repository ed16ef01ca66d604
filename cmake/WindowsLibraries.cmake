# The libraries on Windows: birur.dll with its import library and birur.def, and an archive for mingw-w64.

set(birur_system_libraries ntdll userenv ws2_32 dbghelp)

list(JOIN birur_functions "\n  " birur_export_lines)
set(birur_exports "${PROJECT_BINARY_DIR}/birur.def")
file(CONFIGURE OUTPUT "${birur_exports}" CONTENT "LIBRARY birur.dll\nEXPORTS\n  ${birur_export_lines}\n")

# CMake wants a source for each library. This one also makes both follow cargo's archive.
set(birur_stub "${PROJECT_BINARY_DIR}/stub.c")
file(CONFIGURE OUTPUT "${birur_stub}" CONTENT "typedef int birur_stub;\n")
set_source_files_properties("${birur_stub}" PROPERTIES OBJECT_DEPENDS "${birur_rust_archive}")

# -static takes in mingw-w64's own runtime, so that the DLL needs only Windows.
add_library(birur SHARED "${birur_stub}" "${birur_exports}")
set_target_properties(birur PROPERTIES PREFIX "" VERSION ${PROJECT_VERSION})
target_link_libraries(birur PRIVATE "${birur_rust_archive}")
target_link_options(birur PRIVATE -static LINKER:--gc-sections
                    $<$<STREQUAL:${BIRUR_CARGO_PROFILE},release>:LINKER:--strip-debug>)

add_library(birur_static STATIC "${birur_stub}")
add_custom_command(TARGET birur_static POST_BUILD
  COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DINPUT=${birur_rust_archive}"
          "-DOUTPUT=$<TARGET_FILE:birur_static>" -P "${CMAKE_CURRENT_LIST_DIR}/RenamePrivateSymbols.cmake"
  COMMENT "Renaming everything but birur's C functions"
  VERBATIM)

add_dependencies(birur birur_cargo)
add_dependencies(birur_static birur_cargo)
