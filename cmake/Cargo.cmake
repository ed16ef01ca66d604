# The target birur_cargo, which builds ${birur_rust_archive} and ${birur_command} in one run of cargo.

# The one on the PATH comes first, then rustup's, and only then one that a system package left.
set(birur_cargo_home "$ENV{CARGO_HOME}")
if(NOT birur_cargo_home)
  set(birur_cargo_home "$ENV{HOME}/.cargo")
endif()
find_program(BIRUR_CARGO cargo HINTS ENV PATH "${birur_cargo_home}/bin" DOC "Rust's cargo" NO_CMAKE_FIND_ROOT_PATH)
if(NOT BIRUR_CARGO)
  message(FATAL_ERROR "birur needs cargo, which was not found. Install Rust with rustup, "
                      "or pass -DBIRUR_CARGO=/path/to/cargo.")
endif()
foreach(tool m4 make)
  string(TOUPPER "BIRUR_${tool}" variable)
  find_program(${variable} ${tool} DOC "${tool}, for building GMP" NO_CMAKE_FIND_ROOT_PATH)
  mark_as_advanced(${variable})
  if(NOT ${variable})
    message(FATAL_ERROR "birur needs ${tool} to build its own GMP, and it was not found. "
                        "On Debian: apt-get install ${tool}")
  endif()
endforeach()

# Not tied to CMAKE_BUILD_TYPE: a host's debug build still wants a fast solver.
set(BIRUR_CARGO_PROFILE release CACHE STRING "The cargo profile: release, or dev for assertions and line tables")
if(DEFINED ENV{CARGO_TARGET_DIR})
  get_filename_component(birur_target_dir "$ENV{CARGO_TARGET_DIR}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
else()
  set(birur_target_dir "${PROJECT_BINARY_DIR}/cargo")
endif()
set(BIRUR_CARGO_TARGET_DIR "${birur_target_dir}" CACHE PATH "Where cargo builds; share it to reuse earlier builds")

string(REGEX REPLACE "^dev$" "debug" birur_profile_dir "${BIRUR_CARGO_PROFILE}")
get_filename_component(birur_output_dir "${BIRUR_CARGO_TARGET_DIR}/${birur_rust_target}/${birur_profile_dir}" ABSOLUTE)
set(birur_rust_archive "${birur_output_dir}/libbirur.a")
set(birur_command "${birur_output_dir}/birur${CMAKE_EXECUTABLE_SUFFIX}")
if(BIRUR_COMMAND)
  set(birur_cargo_options --lib --bin birur)
else()
  set(birur_cargo_options --lib --no-default-features)
endif()

set(birur_cargo_environment "")
if(birur_rust_target)
  include("${CMAKE_CURRENT_LIST_DIR}/CrossCargo.cmake")
endif()
if(BIRUR_GMP_SELF_TEST)
  if(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "BIRUR_GMP_SELF_TEST needs a native build: GMP's tests do not run in a cross build.")
  endif()
  list(APPEND birur_cargo_environment "RUSTFLAGS=$ENV{RUSTFLAGS} --cfg birur_gmp_self_test")
endif()

# Runs on every build, since only cargo knows what is stale. It cannot reach make's job server.
add_custom_target(birur_cargo
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS ${birur_cargo_environment}
          "${BIRUR_CARGO}" build --locked ${birur_cargo_options} --profile "${BIRUR_CARGO_PROFILE}"
          --target-dir "${BIRUR_CARGO_TARGET_DIR}"
  BYPRODUCTS "${birur_rust_archive}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building birur with cargo (the first build on a machine also compiles GMP, for a few minutes)"
  USES_TERMINAL VERBATIM)
