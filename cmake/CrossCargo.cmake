# Extends birur_cargo_options and birur_cargo_environment, so that cargo and GMP's build use CMake's toolchain.

# Cargo would take the first rustc on the PATH, which may belong to another installation.
get_filename_component(birur_cargo_dir "${BIRUR_CARGO}" DIRECTORY)
find_program(BIRUR_RUSTC rustc HINTS "${birur_cargo_dir}" REQUIRED DOC "The rustc that goes with BIRUR_CARGO"
             NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH NO_CMAKE_FIND_ROOT_PATH)
mark_as_advanced(BIRUR_RUSTC)

list(APPEND birur_cargo_options --target ${birur_rust_target} --features gmp-mpfr-sys/force-cross)
if(BIRUR_BUILD_STD)
  list(APPEND birur_cargo_options -Zbuild-std)
  list(APPEND birur_cargo_environment RUSTC_BOOTSTRAP=1)
else()
  execute_process(COMMAND "${BIRUR_RUSTC}" --print target-libdir --target ${birur_rust_target}
                  OUTPUT_VARIABLE birur_std_dir OUTPUT_STRIP_TRAILING_WHITESPACE)
  file(GLOB birur_std "${birur_std_dir}/libstd-*.rlib")
  if(NOT birur_std)
    message(FATAL_ERROR "birur needs Rust's standard library for ${birur_rust_target}, which ${BIRUR_RUSTC} lacks. "
                        "Run `rustup target add ${birur_rust_target}`, or install the library's source and pass "
                        "-DBIRUR_BUILD_STD=ON.")
  endif()
endif()

string(TOUPPER "CARGO_TARGET_${birur_rust_target}" birur_setting)
string(REPLACE "-" "_" birur_setting "${birur_setting}")
string(JOIN " " birur_gmp_compiler "${CMAKE_C_COMPILER}" ${birur_c_options})
list(APPEND birur_cargo_environment "RUSTC=${BIRUR_RUSTC}" "${birur_setting}_LINKER=${CMAKE_C_COMPILER}"
     "CC=${birur_gmp_compiler}" "AR=${CMAKE_AR}" "NM=${CMAKE_NM}" "RANLIB=${CMAKE_RANLIB}")
if(birur_c_options)
  list(JOIN birur_c_options " -Clink-arg=" birur_link_options)
  list(APPEND birur_cargo_environment "${birur_setting}_RUSTFLAGS=-Clink-arg=${birur_link_options}")
endif()
