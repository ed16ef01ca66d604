# Sets birur_rust_target to the platform that the C compiler builds for, in cargo's spelling, or to nothing if cargo's
# own platform serves. birur_c_options are the compiler's options that choose it.

if(MSVC)
  message(FATAL_ERROR "birur cannot be built with MSVC, because its GMP cannot. Build it with mingw-w64, and link "
                      "birur.dll from MSVC; docs/install.md has the steps.")
endif()

set(birur_c_options "")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID STREQUAL "Clang")
  list(APPEND birur_c_options "--target=${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT)
  list(APPEND birur_c_options "--sysroot=${CMAKE_SYSROOT}")
endif()
execute_process(COMMAND "${CMAKE_C_COMPILER}" ${birur_c_options} -dumpmachine
                OUTPUT_VARIABLE birur_machine OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)

function(birur_processor_name result spelling)
  string(TOLOWER "${spelling}" name)
  string(REGEX REPLACE "-.*" "" name "${name}")
  string(REGEX REPLACE "^(amd64|x64)$" "x86_64" name "${name}")
  string(REGEX REPLACE "^arm64$" "aarch64" name "${name}")
  set(${result} "${name}" PARENT_SCOPE)
endfunction()
birur_processor_name(birur_processor "${CMAKE_SYSTEM_PROCESSOR}")
birur_processor_name(birur_compiler_processor "${birur_machine}")
if(NOT birur_processor)
  set(birur_processor "${birur_compiler_processor}")
endif()

function(birur_refuse_target)
  string(CONCAT cause ${ARGV})
  message(FATAL_ERROR "birur cannot be built for ${CMAKE_SYSTEM_NAME} on ${birur_processor}: ${cause}. It builds for "
                      "Linux on x86-64 or AArch64, and for Windows on x86-64 with mingw-w64.")
endfunction()

if(NOT birur_processor MATCHES "^(x86_64|aarch64)$")
  birur_refuse_target("it cannot guard that processor's floating-point state")
elseif(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  birur_refuse_target("the C compiler builds 32-bit programs")
elseif(birur_machine AND NOT birur_compiler_processor STREQUAL birur_processor)
  birur_refuse_target("the C compiler ${CMAKE_C_COMPILER} builds for ${birur_machine}, so name the compiler, "
                      "CMAKE_SYSTEM_NAME and CMAKE_SYSTEM_PROCESSOR together in a toolchain file")
elseif(WIN32 AND birur_machine MATCHES "^x86_64-.*(mingw32|windows-gnu)$")
  set(birur_rust_target x86_64-pc-windows-gnu)
elseif(WIN32 OR APPLE OR NOT CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  birur_refuse_target("it hides its GMP with GNU binutils, which do not serve that platform")
elseif(NOT CMAKE_CROSSCOMPILING)
  set(birur_rust_target "")
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND birur_machine MATCHES "-linux(-gnu)?$")
  set(birur_rust_target ${birur_processor}-unknown-linux-gnu)
else()
  birur_refuse_target("no Rust target is known for it and the compiler's ${birur_machine}")
endif()
